//! The dial for any editor: its fields, its typing, and what each key does to them.

use charui_core::text::Writer;

use super::bits::Bits;
use super::control::{Control, DraftStatus, KeyResult};
use super::dyn_editor::{Change, DynEditor, Extent, Reconcile, Typing, TypingResult, View};
use super::session::Session;
use super::step::Step;
use crate::Key;
use crate::label::{DynLabel, Form};

/// A value and its editor, with their types erased.
pub(crate) struct ErasedControl<'a> {
    editor: &'a dyn DynEditor,
    stored: Bits,
    shown: Bits,
    typed_field: Option<u8>,
}

impl<'a> ErasedControl<'a> {
    pub(crate) fn new(editor: &'a dyn DynEditor, mut stored: Bits) -> Self {
        editor.keep(&mut stored, Reconcile::Anchor);
        Self { editor, stored, shown: stored, typed_field: None }
    }

    pub(crate) fn editor(&self) -> &'a dyn DynEditor {
        self.editor
    }

    pub(crate) fn shown(&self) -> &Bits {
        &self.shown
    }

    pub(crate) fn write_fields(&self, extent: Extent, form: Form, out: &mut Writer<'_>) {
        let (Extent::Fields { first, last } | Extent::ToCursor { first, last }) = extent;
        for field in first..last.saturating_add(1) {
            let view = if self.typed_field == Some(field) { View::Typed } else { View::Settled(form) };
            self.editor.write(&self.shown, field, view, out);
            if field != last || matches!(extent, Extent::Fields { .. }) {
                self.editor.write_suffix(field, out);
            }
        }
    }

    fn press(&mut self, step: Step, draft: &mut Session) -> KeyResult {
        let (key, field, count) = (step.key(), draft.field(), self.editor.fields().count);
        let next = field.wrapping_add(1);
        match key {
            Key::Select | Key::Right if next < count => self.go_to(next, draft),
            Key::Select | Key::Commit => {
                // What is committed must have shown, so a correction waits for another key.
                if self.is_settled(Change::Settle, draft) {
                    return KeyResult::commit(self.shown != self.stored);
                }
            }
            Key::Left if count > 1 => self.go_to(field.saturating_sub(1), draft),
            Key::Delete if field > 0 && !draft.is_being_typed() => self.go_to(field.wrapping_sub(1), draft),
            Key::Right if count > 1 => {}
            Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise | Key::Left | Key::Right => {
                if !draft.is_being_typed() || self.is_settled(Change::SettleField, draft) {
                    self.editor.step(&mut self.shown, field, step);
                }
            }
            _ => return self.type_in(key, draft),
        }
        KeyResult::Continue
    }

    fn type_in(&mut self, key: Key, draft: &mut Session) -> KeyResult {
        let ascii = if key == Key::Delete { Typing::BACKSPACE } else { key as u8 };
        loop {
            let (field, mut typing) = (draft.field(), draft.typing().unwrap_or(Typing::START));
            let outcome = self.editor.change(&mut self.shown, field, Change::Type(ascii, &mut typing));
            match outcome {
                TypingResult::Refused if key == Key::Delete => self.go_to(field.saturating_sub(1), draft),
                TypingResult::Refused => return KeyResult::Ignored,
                _ => draft.set_typing(typing),
            }
            let next = field.wrapping_add(1);
            if matches!(outcome, TypingResult::Done | TypingResult::Refused)
                || next >= self.editor.fields().count
            {
                return KeyResult::Continue;
            }
            self.go_to(next, draft);
            if outcome == TypingResult::FieldFull {
                return KeyResult::Continue;
            }
        }
    }

    fn go_to(&mut self, field: u8, draft: &mut Session) {
        if draft.is_being_typed() {
            self.editor.change(&mut self.shown, draft.field(), Change::SettleField);
        }
        self.typed_field = None;
        draft.go_to(field);
    }

    /// Ends any typing, and makes `change`. Returns whether the value still reads the same.
    fn is_settled(&mut self, change: Change<'_>, draft: &mut Session) -> bool {
        let before = (self as &dyn DynLabel).name();
        self.go_to(draft.field(), draft);
        if draft.is_touched() {
            self.editor.change(&mut self.shown, draft.field(), change);
            self.editor.keep(&mut self.shown, Reconcile::Constrain);
        }
        (self as &dyn DynLabel).name() == before
    }
}

impl DynLabel for ErasedControl<'_> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        if let Some(last) = self.editor.fields().count.checked_sub(1) {
            self.write_fields(Extent::Fields { first: 0, last }, form, out);
        }
    }
}

impl Control for ErasedControl<'_> {
    fn resume(&mut self, draft: &mut Session) -> DraftStatus {
        let reconcile = if draft.take_translation() { Reconcile::Anchor } else { Reconcile::Follow };
        let (is_touched, typed_field) = (draft.is_touched(), draft.is_being_typed().then_some(draft.field()));
        let bits = draft.follow(&self.stored);
        // A value that is not touched stays as it is, even outside its range.
        if is_touched && !self.editor.keep(bits, reconcile) {
            return DraftStatus::Gone;
        }
        if is_touched && typed_field.is_none() {
            self.editor.keep(bits, Reconcile::Constrain);
        }
        (self.shown, self.typed_field) = (*bits, typed_field);
        DraftStatus::of(self.shown != self.stored)
    }

    fn take(&mut self, step: &Step, draft: &mut Session) -> KeyResult {
        let (result, field_size) = (self.press(*step, draft), self.editor.fields().field_size);
        draft.change_to(&self.shown, field_size);
        if draft.is_touched() && !draft.is_being_typed() {
            self.editor.keep(&mut self.shown, Reconcile::Constrain);
            draft.change_to(&self.shown, field_size);
        }
        result
    }
}
