//! Readings, headings, toggles and the Back item.

use super::Ui;
use crate::Text;
use crate::label::{DynLabel, Label};
use crate::menu::event::Edit;
use crate::menu::kind::Kind;
use crate::menu::passes::Role;

impl Ui<'_> {
    /// On or off. Select flips it.
    pub fn toggle(&mut self, label: impl Label, value: &mut bool) -> Edit {
        self.any_toggle(&label, value)
    }

    /// A value that is only shown, such as a sensor's reading.
    pub fn value(&mut self, label: impl Label, value: impl Text) {
        self.any_reading(&label, &value);
    }

    /// A title for the items below it. A list passes over it; where only one item shows, it is a stop.
    pub fn heading(&mut self, title: impl Text) {
        if self.run.meet_heading(&title)
            && let Role::Paint(mut painting) = self.run.role()
        {
            painting.heading(&title);
        }
    }

    /// An item that does what the Back key does, for devices where that is a long press.
    pub fn back(&mut self) {
        self.run.back_item();
    }

    #[inline(never)]
    fn any_toggle(&mut self, label: &dyn DynLabel, value: &mut bool) -> Edit {
        if !self.run.visit(label, Kind::Toggle) {
            return Edit::NONE;
        }
        let words = self.run.words();
        match self.run.role() {
            Role::Answer(mut input) => {
                if input.take_select() {
                    *value = !*value;
                    return input.commit(true);
                }
            }
            Role::Paint(mut painting) => painting.toggle(label, words.on_off(*value)),
            #[cfg(feature = "__inspect")]
            Role::Inspect(inspector) => {
                inspector.options(&words.on_off(*value), [true, false].map(|on| words.on_off(on)));
            }
        }
        Edit::NONE
    }

    #[inline(never)]
    fn any_reading(&mut self, label: &dyn DynLabel, value: &dyn DynLabel) {
        if self.run.visit(label, Kind::Reading) {
            match self.run.role() {
                Role::Paint(mut painting) => painting.reading(label, value),
                #[cfg(feature = "__inspect")]
                Role::Inspect(inspector) => inspector.options(value, []),
                Role::Answer(_) => {}
            }
        }
    }
}
