//! The selection on one level. Items have *places*, which count from one.

use crate::label::Name;
use crate::menu::kind::Kind;

/// Tells an item from the others on its level. Items with equal ids are *twins*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Id {
    pub(crate) kind: Kind,
    pub(crate) name: Name,
}

/// A way through a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Previous,
    Next,
}

/// Which item must be at the selected place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// Any, until a pass has seen which it is.
    Any,
    /// One of this kind, whatever its label.
    OfKind(Kind),
    Item(Id),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    target: Target,
    selected: u16,
    /// Where that shows.
    row: u8,
}

impl Level {
    /// One that is not open. Zeros take less code to set up.
    pub(crate) const UNUSED: Self = Self { selected: 0, ..Self::FIRST };
    pub(crate) const FIRST: Self = Self { target: Target::Any, selected: 1, row: 0 };

    pub(crate) const fn target(&self) -> &Target {
        &self.target
    }

    pub(crate) const fn kind(&self) -> Option<Kind> {
        match self.target {
            Target::Any => None,
            Target::OfKind(kind) | Target::Item(Id { kind, .. }) => Some(kind),
        }
    }

    pub(crate) const fn selected(&self) -> u16 {
        self.selected
    }

    /// How many items lie above the top row, once it has been [fitted](Self::fit).
    pub(crate) fn scrolled(&self) -> u16 {
        self.above().wrapping_sub(self.row.into())
    }

    pub(crate) const fn aim_at(&mut self, target: Target) {
        self.target = target;
    }

    /// The selected item is now at `place`, and stays on its row.
    pub(crate) const fn follow(&mut self, place: u16) {
        self.selected = place;
    }

    /// Selects whichever item is at `place`, so many `rows` further that `way`.
    #[inline(never)]
    pub(crate) fn select(&mut self, place: u16, direction: Direction, rows: u8) {
        (self.target, self.selected) = (Target::Any, place);
        self.row = if direction == Direction::Next {
            self.row.saturating_add(rows)
        } else {
            self.row.saturating_sub(rows)
        };
    }

    pub(crate) const fn show_on(&mut self, row: u8) {
        self.row = row;
    }

    pub(crate) const fn row(&self) -> u8 {
        self.row
    }

    /// Scrolls as little as shows the selection and leaves no row empty. Returns whether it did.
    pub(crate) fn fit(&mut self, count: u16, rows: u8) -> bool {
        let last_row = rows.wrapping_sub(1);
        let filling_row = last_row.wrapping_sub(at_most(count.wrapping_sub(self.selected), last_row));
        let row = at_most(self.above(), self.row.max(filling_row).min(last_row));
        core::mem::replace(&mut self.row, row) != row
    }

    const fn above(&self) -> u16 {
        self.selected.wrapping_sub(1)
    }
}

pub(crate) fn at_most(number: u16, limit: u8) -> u8 {
    u8::try_from(number).map_or(limit, |number| number.min(limit))
}
