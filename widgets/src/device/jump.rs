//! A jump that waits until nothing covers the menu, or until the user has entered a PIN on its way.

use crate::Canvas;
use crate::menu::{Effect, Items, Label, Menu, Outcome, Route};

#[derive(Clone, Debug)]
pub(super) struct Jump<const DEPTH: usize> {
    route: Route<DEPTH>,
    /// The level on which the jump has stopped to ask for a PIN.
    stopped_at: Option<u8>,
    /// A function pointer, so that a device without hot keys links no code for jumps.
    follow: fn(&mut Menu<DEPTH>, &Route<DEPTH>, &Canvas<'_>, Items<'_>) -> Outcome,
}

impl<const DEPTH: usize> Jump<DEPTH> {
    pub(super) fn to(path: &[impl Label]) -> Self {
        Self { route: Route::of(path), stopped_at: None, follow: Menu::follow }
    }

    /// Whether the jump can go on. It cannot while the user is entering the PIN.
    pub(super) fn is_due(&self, menu: &Menu<DEPTH>) -> bool {
        self.stopped_at.is_none() || !menu.is_editing()
    }

    /// Goes as far as it can, and leaves what is still to do in `rest`.
    pub(super) fn advance(
        self,
        rest: &mut Option<Self>,
        menu: &mut Menu<DEPTH>,
        canvas: &Canvas<'_>,
        items: Items<'_>,
    ) -> Outcome {
        let has_given_up_pin = self.stopped_at.is_some_and(|depth| menu.depth() <= depth);
        if has_given_up_pin {
            return Outcome::NONE;
        }
        let outcome = (self.follow)(menu, &self.route, canvas, items);
        if outcome.effect == Effect::Moved && menu.asks_for_pin() {
            *rest = Some(Self { stopped_at: Some(menu.depth()), ..self });
        }
        outcome
    }
}
