//! Finding an item by its path, and telling whether the user is inside one.

use crate::Canvas;
use crate::label::{DynLabel, Label, Name};
use crate::menu::items::Items;
use crate::menu::kind::Kind;
use crate::menu::passes::Command;
use crate::menu::selection::Id;
use crate::menu::{Event, Menu};

/// The user has gone into or out of a submenu or a page. See [`Menu::crossing`](super::Menu::crossing).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Crossing {
    /// It was closed, and is now open.
    Entered,
    /// It was open, and is now closed.
    Left,
}

/// Remembers whether the user was inside a submenu or a page when the app last asked.
#[derive(Clone, Copy, Debug, Default)]
pub struct Doorway {
    was_inside: bool,
}

impl Doorway {
    /// With the user outside.
    #[must_use]
    pub const fn new() -> Self {
        Self { was_inside: false }
    }

    pub(crate) fn crossing(&mut self, is_inside: bool) -> Option<Crossing> {
        (core::mem::replace(&mut self.was_inside, is_inside) != is_inside).then_some(if is_inside {
            Crossing::Entered
        } else {
            Crossing::Left
        })
    }
}

/// The names on the way to an item.
#[derive(Clone, Debug)]
pub(crate) struct Route<const DEPTH: usize>(heapless::Vec<Name, DEPTH, u8>);

impl<const DEPTH: usize> Route<DEPTH> {
    /// A path that is deeper than the menu leads nowhere, like an empty one.
    pub(crate) fn of(path: &[impl Label]) -> Self {
        let mut names = heapless::Vec::new();
        if path.iter().any(|label| names.push((label as &dyn DynLabel).name()).is_err()) {
            names.clear();
        }
        Self(names)
    }

    /// How many of its first steps are open levels, and `with_item` the selected item below them.
    pub(crate) fn open_steps(&self, menu: &Menu<DEPTH>, with_item: bool) -> usize {
        let open = 0..menu.path().depth().wrapping_add((with_item && !asks_for_pin(menu)).into());
        open.zip(&self.0)
            .take_while(|&(depth, name)| menu.path().selected(depth).is_some_and(|id| id.name == *name))
            .count()
    }

    /// Makes `scout` select the item at the end, or a PIN that the user is not yet behind. Returns how
    /// many steps lead there.
    fn explore(&self, scout: &mut Menu<DEPTH>, canvas: &Canvas<'_>, items: Items<'_>) -> Option<usize> {
        let open_steps = self.open_steps(scout, false);
        for ((steps, depth), &name) in (1..).zip(0..).zip(&self.0) {
            let is_last = steps == self.0.len();
            let mut kinds = Kind::SELECTABLE.into_iter().filter(|kind| is_last || kind.is_level());
            let kind = kinds.find(|&kind| scout.ui(canvas).scout(depth, Id { kind, name }, items))?;
            if is_last || kind == Kind::Locked && steps > open_steps {
                return Some(steps);
            }
        }
        None
    }
}

/// Whoever is being asked for a PIN is still outside.
pub(crate) fn asks_for_pin<const DEPTH: usize>(menu: &Menu<DEPTH>) -> bool {
    menu.is_editing() && menu.path().selected(menu.path().depth()).is_some_and(|id| id.kind == Kind::Locked)
}

/// Takes the user along `route`, or else posts [`Event::Gone`]. Returns whether they went.
pub(crate) fn follow<const DEPTH: usize>(
    menu: &mut Menu<DEPTH>,
    canvas: &Canvas<'_>,
    route: &Route<DEPTH>,
    items: Items<'_>,
) -> bool {
    let mut scout = menu.clone();
    let Some(steps) = route.explore(&mut scout, canvas, items) else {
        menu.state.events().post(Event::Gone);
        return false;
    };
    let is_open_already = steps <= route.open_steps(menu, false);
    *menu.state.message() = None;
    menu.execute(Command::Reset, canvas, items);
    menu.path = scout.path;
    if is_open_already {
        // Whoever is behind a PIN already is not asked for it again.
        menu.path_mut().open_level();
    } else {
        menu.execute(Command::Open, canvas, items);
    }
    true
}
