//! Items with an editor. What depends on the value's type only loads and stores.

use core::net::Ipv4Addr;

use super::Ui;
use crate::Numeric;
use crate::editors::{
    Choice, Date, DateEditor, Editor, ErasedChoice, IntegerControl, Ipv4Editor, Number, Scale, Time,
    TimeEditor, operating,
};
use crate::editors::{Control, Keys};
use crate::label::{self, DynLabel, Label};
use crate::menu::event::Edit;
use crate::menu::kind::Kind;
use crate::menu::passes::Role;

#[expect(clippy::inline_always, reason = "a label's options and a number's limits fold only at the call")]
impl Ui<'_> {
    /// A number, perhaps shown with decimals and a unit.
    #[inline(always)]
    pub fn number<T: Numeric>(&mut self, label: impl Label, value: &mut T, number: Number<'_, T>) -> Edit {
        if !T::IS_WHOLE || !self.has_plain_dial(&label) {
            return self.edit(label, value, number);
        }
        if let Some(edit) = number.full_editor() {
            return edit(&mut self.run, &label, value, &{ number });
        }
        self.plain_number(&label, value, &number.scale())
    }

    /// One of several named values. For one that wraps round, pass a [`Choice`] to [`edit`](Self::edit).
    #[inline(always)]
    pub fn choice<T: Copy + PartialEq, L: Label>(
        &mut self,
        label: impl Label,
        value: &mut T,
        options: &[(L, T)],
    ) -> Edit {
        if self.has_plain_dial(&label) {
            self.plain_choice(&label, &Choice::new(options).of(value))
        } else {
            self.edit(label, value, Choice::new(options))
        }
    }

    /// Hours and minutes. For seconds, a 12-hour clock or a keypad, pass a [`TimeEditor`] to [`edit`](Self::edit).
    pub fn time(&mut self, label: impl Label, value: &mut Time) -> Edit {
        self.edit(label, value, TimeEditor::new())
    }

    /// A date from 2000 to 2099. For other years, other orders or a keypad, pass a [`DateEditor`] to [`edit`](Self::edit).
    pub fn date(&mut self, label: impl Label, value: &mut Date) -> Edit {
        self.edit(label, value, DateEditor::new())
    }

    /// An IPv4 address. For a keypad, pass an [`Ipv4Editor`] to [`edit`](Self::edit).
    pub fn ipv4(&mut self, label: impl Label, value: &mut Ipv4Addr) -> Edit {
        self.edit(label, value, Ipv4Editor::new())
    }

    /// A value with any [`Editor`]. Select opens it, goes from field to field, and commits after the
    /// last. Back cancels.
    #[inline(always)]
    pub fn edit<E: Editor>(&mut self, label: impl Label, value: &mut E::Value, editor: E) -> Edit {
        if label::is_live(&label) {
            self.edit_live(&label, value, &editor)
        } else {
            operating::edit(&mut self.run, &label, value, &editor)
        }
    }

    /// Integers and choices have dials of their own, so a menu of only these links no fields, typing or previews.
    fn has_plain_dial(&mut self, label: &impl Label) -> bool {
        #[cfg(feature = "__inspect")]
        if self.run.inspector().is_some() {
            return false;
        }
        !label::is_live(label)
    }

    #[inline(never)]
    fn plain_number<T: Numeric>(
        &mut self,
        label: &dyn DynLabel,
        value: &mut T,
        scale: &Scale<'_, T::Ordinal>,
    ) -> Edit {
        let mut control = IntegerControl::new(scale, value.to_raw());
        let edit = self.turn(label, &mut control, Kind::Value);
        if edit.changed() {
            *value = T::from_raw(control.shown());
        }
        edit
    }

    #[inline(never)]
    fn plain_choice(&mut self, label: &dyn DynLabel, setting: &dyn ErasedChoice) -> Edit {
        let mut control = setting.control();
        let edit = self.turn(label, &mut control, Kind::Choice);
        if edit.changed() {
            setting.choose(control.place());
        }
        edit
    }

    /// An item with a plain dial.
    #[inline(never)]
    fn turn(&mut self, label: &dyn DynLabel, control: &mut dyn Control, kind: Kind) -> Edit {
        if !self.run.visit(label, kind) {
            return Edit::NONE;
        }
        let status = self.run.resume(control);
        match self.run.role() {
            Role::Answer(input) => return input.work(control, Keys::Steps, status),
            Role::Paint(mut painting) => painting.value(label, control),
            #[cfg(feature = "__inspect")]
            Role::Inspect(_) => {}
        }
        Edit::NONE
    }
}
