//! Things to do, at once or after a question.

use super::Ui;
use crate::label::{DynLabel, Label};
use crate::menu::kind::Kind;
use crate::menu::passes::Role;

/// An action that is not in the menu until one of its methods is called. See [`Ui::action`].
#[derive(Debug)]
#[must_use = "an action shows only if you ask `.selected()` or `.confirmed()`"]
pub struct Action<'ui, 'a, L> {
    ui: &'ui mut Ui<'a>,
    label: L,
}

impl<L: Label> Action<'_, '_, L> {
    /// Whether Select was just pressed on it.
    #[must_use]
    pub fn selected(self) -> bool {
        self.ui.fires(&self.label)
    }

    /// Makes Select ask No or Yes, and returns whether Yes was just chosen.
    #[must_use]
    pub fn confirmed(self) -> bool {
        self.ui.fires_if_confirmed(&self.label)
    }
}

impl<'a> Ui<'a> {
    /// An action. Ask the result whether it was [`selected`](Action::selected), or
    /// [`confirmed`](Action::confirmed) for one that asks first.
    pub fn action<L: Label>(&mut self, label: L) -> Action<'_, 'a, L> {
        Action { ui: self, label }
    }

    fn fires(&mut self, label: &dyn DynLabel) -> bool {
        let fires = self.run.button(label, Kind::Action);
        if fires && let Role::Answer(mut input) = self.run.role() {
            input.fire();
        }
        fires
    }

    fn fires_if_confirmed(&mut self, label: &dyn DynLabel) -> bool {
        if !self.run.visit(label, Kind::Confirmation) {
            return false;
        }
        #[cfg(feature = "__inspect")]
        let words = self.run.words();
        match self.run.role() {
            Role::Answer(mut input) => {
                if input.confirm() {
                    input.fire();
                    return true;
                }
            }
            Role::Paint(painting) => painting.confirmation(label),
            #[cfg(feature = "__inspect")]
            Role::Inspect(inspector) => {
                inspector.options(&words.yes_no(false), [false, true].map(|yes| words.yes_no(yes)));
            }
        }
        false
    }
}
