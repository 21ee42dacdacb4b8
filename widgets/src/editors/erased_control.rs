//! The control for any editor: its fields, its typing, and what each key does to them.

use charui_core::text::Writer;

use super::bits::Bits;
use super::control::{BarSpace, Control, DraftStatus, KeyResult, LongRow, OpenView, RichControl, width};
use super::dyn_editor::{Change, DynEditor, Extent, Reconcile, Typing, TypingResult, View};
use super::session::Session;
use super::step::Step;
use crate::label::{self, DynLabel, Form};
use crate::{Canvas, Key};

/// A value and its editor, with their types erased.
pub(crate) struct ErasedControl<'a> {
    editor: &'a dyn DynEditor,
    stored: Bits,
    shown: Bits,
    typed_field: Option<u8>,
    /// The field that has the cursor.
    field: u8,
    /// The fields that show, if some have been left out.
    window: Option<Extent>,
}

impl<'a> ErasedControl<'a> {
    pub(crate) fn new(editor: &'a dyn DynEditor, mut stored: Bits) -> Self {
        editor.keep(&mut stored, Reconcile::Anchor);
        Self { editor, stored, shown: stored, typed_field: None, field: 0, window: None }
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

    fn apply(&mut self, step: Step, session: &mut Session) -> KeyResult {
        let (key, field, count) = (step.key(), session.field(), self.editor.fields().count);
        let next = field.wrapping_add(1);
        match key {
            Key::Select | Key::Right if next < count => self.go_to(next, session),
            Key::Select | Key::Commit => {
                // What is committed must have shown, so a correction waits for another key.
                if self.is_settled(Change::Settle, session) {
                    return KeyResult::Commit { is_changed: self.shown != self.stored };
                }
            }
            Key::Left if count > 1 => self.go_to(field.saturating_sub(1), session),
            Key::Delete if field > 0 && !session.is_being_typed() => {
                self.go_to(field.wrapping_sub(1), session);
            }
            Key::Right if count > 1 => {}
            Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise | Key::Left | Key::Right => {
                if !session.is_being_typed() || self.is_settled(Change::SettleField, session) {
                    self.step(field, step);
                }
            }
            _ => return self.type_in(key, session),
        }
        KeyResult::Continue
    }

    fn step(&mut self, field: u8, step: Step) {
        let (editor, before) = (self.editor, self.shown);
        let stepped = |mut bits, step| {
            editor.step(&mut bits, field, step);
            editor.keep(&mut bits, Reconcile::Constrain);
            bits
        };
        if !step.wraps() || stepped(before, step) != before {
            return editor.step(&mut self.shown, field, step);
        }
        // There is no key for the other way, and the editor stops at its end. So it goes to its other end.
        for _ in 0..u16::MAX {
            let next = stepped(self.shown, Step::DOWN);
            if next == self.shown || next == before {
                break;
            }
            self.shown = next;
        }
    }

    fn type_in(&mut self, key: Key, session: &mut Session) -> KeyResult {
        let ascii = if key == Key::Delete { Typing::BACKSPACE } else { key as u8 };
        loop {
            let (field, mut typing) = (session.field(), session.typing().unwrap_or(Typing::START));
            let outcome = self.editor.change(&mut self.shown, field, Change::Type(ascii, &mut typing));
            match outcome {
                TypingResult::Refused if key == Key::Delete => self.go_to(field.saturating_sub(1), session),
                TypingResult::Refused => return KeyResult::Ignored,
                _ => session.set_typing(typing),
            }
            let next = field.wrapping_add(1);
            if matches!(outcome, TypingResult::Done | TypingResult::Refused)
                || next >= self.editor.fields().count
            {
                return KeyResult::Continue;
            }
            self.go_to(next, session);
            if outcome == TypingResult::FieldFull {
                return KeyResult::Continue;
            }
        }
    }

    fn go_to(&mut self, field: u8, session: &mut Session) {
        if session.is_being_typed() {
            self.editor.change(&mut self.shown, session.field(), Change::SettleField);
        }
        self.typed_field = None;
        session.go_to(field);
    }

    /// Ends any typing, and makes `change`. Returns whether the value still reads the same.
    fn is_settled(&mut self, change: Change<'_>, session: &mut Session) -> bool {
        let before = (self as &dyn DynLabel).name();
        self.go_to(session.field(), session);
        if session.is_touched() {
            self.editor.change(&mut self.shown, session.field(), change);
            self.editor.keep(&mut self.shown, Reconcile::Constrain);
        }
        (self as &dyn DynLabel).name() == before
    }
}

impl DynLabel for ErasedControl<'_> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        if let Some(last) = self.editor.fields().count.checked_sub(1) {
            match self.window {
                Some(window) => self.write_fields(window, Form::Full, out),
                None => self.write_fields(Extent::Fields { first: 0, last }, form, out),
            }
        }
    }
}

impl Control for ErasedControl<'_> {
    fn resume(&mut self, session: &mut Session) -> DraftStatus {
        let reconcile = if session.take_translation() { Reconcile::Anchor } else { Reconcile::Follow };
        let (is_touched, typed_field) =
            (session.is_touched(), session.is_being_typed().then_some(session.field()));
        let bits = session.follow(&self.stored);
        // A value that is not touched stays as it is, even outside its range.
        if is_touched && !self.editor.keep(bits, reconcile) {
            return DraftStatus::Gone;
        }
        if is_touched && typed_field.is_none() {
            self.editor.keep(bits, Reconcile::Constrain);
        }
        (self.shown, self.typed_field, self.field) = (*bits, typed_field, session.field());
        DraftStatus::of(self.shown != self.stored)
    }

    fn press(&mut self, step: &Step, session: &mut Session) -> KeyResult {
        let (result, field_size) = (self.apply(*step, session), self.editor.fields().field_size);
        session.change_to(&self.shown, field_size);
        if session.is_touched() && !session.is_being_typed() {
            self.editor.keep(&mut self.shown, Reconcile::Constrain);
            session.change_to(&self.shown, field_size);
        }
        result
    }
}

impl RichControl for ErasedControl<'_> {
    fn opens_on_typing(&self) -> bool {
        true
    }

    fn show_open(&mut self, canvas: &Canvas<'_>, long_row: LongRow) -> OpenView {
        let (field, count) = (self.field, self.editor.fields().count);
        if count <= 1 {
            return if self.editor.draw_bar(&self.shown, None) { OpenView::Bar } else { OpenView::Plain };
        }
        let cells =
            |extent| width(&label::from_fn(|_, out| self.write_fields(extent, Form::Full, out)), canvas);
        let fits = |&(first, last): &_| {
            long_row == LongRow::Whole || cells(Extent::Fields { first, last }) <= canvas.width()
        };
        let mut windows = (0..=field).flat_map(|first| (field..count).rev().map(move |last| (first, last)));
        let (first, last) = windows.find(fits).unwrap_or((field, field));
        let cursor = cells(Extent::ToCursor { first, last: field }).wrapping_sub(1);
        self.window = Some(Extent::Fields { first, last });
        OpenView::Fields { cursor }
    }

    fn draw_bar(&self, canvas: &Canvas<'_>, space: BarSpace) {
        // A number that is only half typed has no place on the bar.
        if self.typed_field.is_none() {
            self.editor.draw_bar(&self.shown, Some(&space.on(canvas)));
        }
    }
}
