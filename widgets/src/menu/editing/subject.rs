//! The dial for any editor: its fields, its typing, and what each key does to them.

use charui_core::text::Writer;

use super::bits::Bits;
use super::dial::{Dial, Standing, Verdict};
use super::draft::Draft;
use super::rules::{Change, Extent, Outcome, Rules, Typing, Upkeep, View};
use super::step::Step;
use crate::Key;
use crate::menu::label::{Caption, Form};

/// A value and its editor, with their types erased.
pub(in crate::menu) struct Subject<'a> {
    rules: &'a dyn Rules,
    stored: Bits,
    shown: Bits,
    typed_field: Option<u8>,
}

impl<'a> Subject<'a> {
    pub(in crate::menu) fn new(rules: &'a dyn Rules, mut stored: Bits) -> Self {
        rules.keep(&mut stored, Upkeep::Anchor);
        Self { rules, stored, shown: stored, typed_field: None }
    }

    pub(in crate::menu) fn rules(&self) -> &'a dyn Rules {
        self.rules
    }

    pub(in crate::menu) fn shown(&self) -> &Bits {
        &self.shown
    }

    pub(in crate::menu) fn write_fields(&self, extent: Extent, form: Form, out: &mut Writer<'_>) {
        let (Extent::Fields { first, last } | Extent::ToCursor { first, last }) = extent;
        for field in first..last.saturating_add(1) {
            let view = if self.typed_field == Some(field) { View::Typed } else { View::Settled(form) };
            self.rules.write(&self.shown, field, view, out);
            if field != last || matches!(extent, Extent::Fields { .. }) {
                self.rules.write_suffix(field, out);
            }
        }
    }

    fn press(&mut self, step: Step, draft: &mut Draft) -> Verdict {
        let (key, field, count) = (step.key(), draft.field(), self.rules.fields().count);
        let next = field.wrapping_add(1);
        match key {
            Key::Select | Key::Right if next < count => self.go_to(next, draft),
            Key::Select | Key::Commit => {
                // What is committed must have shown, so a correction waits for another key.
                if self.is_settled(Change::Settle, draft) {
                    return Verdict::commit(self.shown != self.stored);
                }
            }
            Key::Left if count > 1 => self.go_to(field.saturating_sub(1), draft),
            Key::Delete if field > 0 && !draft.is_being_typed() => self.go_to(field.wrapping_sub(1), draft),
            Key::Right if count > 1 => {}
            Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise | Key::Left | Key::Right => {
                if !draft.is_being_typed() || self.is_settled(Change::SettleField, draft) {
                    self.rules.step(&mut self.shown, field, step);
                }
            }
            _ => return self.type_in(key, draft),
        }
        Verdict::GoesOn
    }

    fn type_in(&mut self, key: Key, draft: &mut Draft) -> Verdict {
        let ascii = if key == Key::Delete { Typing::RUB_OUT } else { key as u8 };
        loop {
            let (field, mut typing) = (draft.field(), draft.typing().unwrap_or(Typing::START));
            let outcome = self.rules.change(&mut self.shown, field, Change::Type(ascii, &mut typing));
            match outcome {
                Outcome::Refused if key == Key::Delete => self.go_to(field.saturating_sub(1), draft),
                Outcome::Refused => return Verdict::Ignored,
                _ => draft.set_typing(typing),
            }
            let next = field.wrapping_add(1);
            if matches!(outcome, Outcome::Done | Outcome::Refused) || next >= self.rules.fields().count {
                return Verdict::GoesOn;
            }
            self.go_to(next, draft);
            if outcome == Outcome::FieldFull {
                return Verdict::GoesOn;
            }
        }
    }

    fn go_to(&mut self, field: u8, draft: &mut Draft) {
        if draft.is_being_typed() {
            self.rules.change(&mut self.shown, draft.field(), Change::SettleField);
        }
        self.typed_field = None;
        draft.go_to(field);
    }

    /// Ends any typing, and makes `change`. Returns whether the value still reads the same.
    fn is_settled(&mut self, change: Change<'_>, draft: &mut Draft) -> bool {
        let before = (self as &dyn Caption).name();
        self.go_to(draft.field(), draft);
        if draft.is_touched() {
            self.rules.change(&mut self.shown, draft.field(), change);
            self.rules.keep(&mut self.shown, Upkeep::Constrain);
        }
        (self as &dyn Caption).name() == before
    }
}

impl Caption for Subject<'_> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        if let Some(last) = self.rules.fields().count.checked_sub(1) {
            self.write_fields(Extent::Fields { first: 0, last }, form, out);
        }
    }
}

impl Dial for Subject<'_> {
    fn resume(&mut self, draft: &mut Draft) -> Standing {
        let upkeep = if draft.take_translation() { Upkeep::Anchor } else { Upkeep::Follow };
        let (is_touched, typed_field) = (draft.is_touched(), draft.is_being_typed().then_some(draft.field()));
        let bits = draft.follow(&self.stored);
        // A value that is not touched stays as it is, even outside its range.
        if is_touched && !self.rules.keep(bits, upkeep) {
            return Standing::Gone;
        }
        if is_touched && typed_field.is_none() {
            self.rules.keep(bits, Upkeep::Constrain);
        }
        (self.shown, self.typed_field) = (*bits, typed_field);
        Standing::of(self.shown != self.stored)
    }

    fn take(&mut self, step: &Step, draft: &mut Draft) -> Verdict {
        let (verdict, grain) = (self.press(*step, draft), self.rules.fields().grain);
        draft.change_to(&self.shown, grain);
        if draft.is_touched() && !draft.is_being_typed() {
            self.rules.keep(&mut self.shown, Upkeep::Constrain);
            draft.change_to(&self.shown, grain);
        }
        verdict
    }
}
