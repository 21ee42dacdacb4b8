//! A jump that waits for its turn, or for a PIN on its way.

use crate::Canvas;
use crate::menu::{Arrival, Items, Label, Menu, Route};

/// Returns whether the user has been taken anywhere.
type Advance<const DEPTH: usize> =
    fn(Jump<DEPTH>, &mut Option<Jump<DEPTH>>, &mut Menu<DEPTH>, &Canvas<'_>, Items<'_>) -> bool;

#[derive(Clone, Debug)]
pub(crate) struct Jump<const DEPTH: usize> {
    route: Route<DEPTH>,
    /// The level on which it has stopped at a PIN.
    barred_at: Option<u8>,
    /// A function pointer, so that a device with no hot keys links no search.
    advance: Advance<DEPTH>,
}

impl<const DEPTH: usize> Jump<DEPTH> {
    pub(crate) fn to(path: &[impl Label]) -> Self {
        Self { route: Route::of(path), barred_at: None, advance: Self::follow }
    }

    /// Whether it is not just waiting for the user to enter a PIN.
    pub(crate) fn is_due(&self, menu: &Menu<DEPTH>) -> bool {
        self.barred_at.is_none() || !menu.is_editing()
    }

    /// Goes as far as it can, and leaves what is still to do in `rest`. Returns whether the user has moved.
    pub(crate) fn advance(
        self,
        rest: &mut Option<Self>,
        menu: &mut Menu<DEPTH>,
        canvas: &Canvas<'_>,
        items: Items<'_>,
    ) -> bool {
        (self.advance)(self, rest, menu, canvas, items)
    }

    fn follow(
        self,
        rest: &mut Option<Self>,
        menu: &mut Menu<DEPTH>,
        canvas: &Canvas<'_>,
        items: Items<'_>,
    ) -> bool {
        let is_given_up = self.barred_at.is_some_and(|depth| menu.depth() <= depth);
        let arrival = if is_given_up { Arrival::Nowhere } else { menu.follow(&self.route, canvas, items) };
        if arrival == Arrival::PinPrompt {
            *rest = Some(Self { barred_at: Some(menu.depth()), ..self });
        }
        arrival != Arrival::Nowhere
    }
}
