//! Paths of labels: jumping to the item at the end of one, and telling whether the user is inside one.

use super::selection::{Id, Path};
use super::{Command, Effect, Event, Items, Menu, Outcome};
use crate::Canvas;
use crate::kind::{Kind, OnSelect};
use crate::label::{DynLabel, Label, Name};

/// The user has entered or left a submenu or a page. See [`Menu::crossing`](super::Menu::crossing).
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
    /// Creates a doorway with the user outside.
    #[must_use]
    pub const fn new() -> Self {
        Self { was_inside: false }
    }

    pub(super) fn crossing(&mut self, is_inside: bool) -> Option<Crossing> {
        (core::mem::replace(&mut self.was_inside, is_inside) != is_inside).then_some(if is_inside {
            Crossing::Entered
        } else {
            Crossing::Left
        })
    }
}

/// The names of the submenus that lead to an item, and then the item's own.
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
}

/// Whether the user was already inside the item at which a route ends.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RouteEnd {
    WasOpen,
    WasClosed,
}

impl<const DEPTH: usize> Menu<DEPTH> {
    /// Takes the user along `route`, or else posts [`Event::Gone`]. The effect is [`Effect::Moved`] if
    /// the user has gone anywhere, which may be only as far as a PIN.
    pub(crate) fn follow(&mut self, route: &Route<DEPTH>, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        let mut has_change = self.finish_reset(canvas, items).has_change;
        // The route is tried on a copy, so that the user stays where they are if it leads nowhere.
        let mut copy = self.clone();
        let Some(end) = copy.select_end_of(route, self.path(), canvas, items) else {
            self.state.events.post(Event::Gone);
            return Outcome { has_change, ..Outcome::NONE };
        };

        self.state.timer.end_message();
        self.reset();
        has_change |= self.finish_reset(canvas, items).has_change;
        (self.path, self.state.theme) = (copy.path, copy.state.theme);
        if end == RouteEnd::WasOpen {
            // A user who is already behind this PIN is not asked for it again.
            Path::open_level(&mut self.path);
        } else {
            has_change |= self.send(Command::Open, canvas, items).has_change;
        }
        Outcome { effect: Effect::Moved, has_change, ..Outcome::NONE }
    }

    /// Counts the leading steps of `route` that are open levels. With `with_item`, the selected item counts
    /// too.
    pub(super) fn open_steps(&self, route: &Route<DEPTH>, with_item: bool) -> usize {
        let open = 0..self.depth().wrapping_add(with_item.into());
        open.zip(&route.0)
            .take_while(|&(depth, name)| self.path().selected(depth).is_some_and(|id| id.name == *name))
            .count()
    }

    /// Whether the user is being asked for a PIN. They are still outside its lock.
    pub(crate) fn asks_for_pin(&self) -> bool {
        self.is_editing() && self.selected_kind() == Some(Kind::Locked)
    }

    /// Selects the item at the end of `route`, or else the first lock on it that the user is not behind.
    /// `origin` is where the user is now.
    fn select_end_of(
        &mut self,
        route: &Route<DEPTH>,
        origin: &Path,
        canvas: &Canvas<'_>,
        items: Items<'_>,
    ) -> Option<RouteEnd> {
        let mut run = self.start_run(canvas, items);
        let mut was_open = true;
        for ((steps, depth), &name) in (1..).zip(0..).zip(&route.0) {
            let is_last = steps == route.0.len();
            let mut kinds = Kind::ALL.iter().copied().filter(|kind| match kind.on_select() {
                OnSelect::OpensLevel => true,
                OnSelect::Acts | OnSelect::IsHarmless => is_last,
                OnSelect::NotSelectable => false,
            });
            let kind = kinds.find(|&kind| run.find(depth, Id { kind, name }))?;
            was_open &= depth < origin.depth() && origin.selected(depth) == Some(Id { kind, name });
            if is_last || kind == Kind::Locked && !was_open {
                return Some(if was_open { RouteEnd::WasOpen } else { RouteEnd::WasClosed });
            }
        }
        None
    }
}
