//! The open levels of a menu, and what the user last saw of the deepest one.

use crate::kind::Kind;
use crate::label::Name;

/// What tells an item from the others on its level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Id {
    pub(crate) kind: Kind,
    pub(crate) name: Name,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Previous,
    Next,
}

/// Which item must be at the selected position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    /// Any item will do, until a pass has seen which one it is.
    Any,
    /// An item of this kind will do, whatever its label.
    OfKind(Kind),
    Item(Id),
}

/// The selection on one level.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    pub(super) target: Target,
    pub(super) position: u16,
    /// The row on which the selected item shows.
    pub(super) row: u8,
}

impl Level {
    /// A level that is not open. Zeros take less code to set up.
    pub(super) const UNUSED: Self = Self { position: 0, ..Self::FIRST };
    pub(super) const FIRST: Self = Self { target: Target::Any, position: 1, row: 0 };

    pub(super) const fn kind(&self) -> Option<Kind> {
        match self.target {
            Target::Any => None,
            Target::OfKind(kind) | Target::Item(Id { kind, .. }) => Some(kind),
        }
    }

    /// How many items lie above the selected one.
    pub(super) const fn index(&self) -> u16 {
        self.position.wrapping_sub(1)
    }

    /// How many items lie above the top row.
    pub(super) fn scrolled(&self) -> u16 {
        self.index().wrapping_sub(self.row.into())
    }
}

/// A checksum over the duplicates of the selected items on all open levels. While it stays the same, no
/// duplicate has come, gone or changed sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Duplicates(u8);

impl Duplicates {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ABOVE: Self = Self(0x10);
    pub(super) const ANYWHERE: Self = Self(0x01);

    pub(super) const fn add(&mut self, more: Self) {
        self.0 = self.0.wrapping_add(more.0);
    }
}

/// What is known about the selected item of the last picture, besides its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LastShown {
    Item,
    /// A key could write to the item, so a search has counted its duplicates.
    Counted(Duplicates),
    /// Every label has changed since that picture.
    Translated,
    /// The picture had no item, so Select must not act on one that has appeared since.
    Nothing,
}

#[derive(Clone, Debug)]
pub(crate) struct Path<L: ?Sized = [Level]> {
    /// The level that shows, counted from zero.
    depth: u8,
    wraps: bool,
    /// The user has been taken out of the menu. The levels are kept only until a pass has followed them
    /// once more, to undo a live edit.
    is_closed: bool,
    /// How many items the shown level had in the last picture, modulo 256.
    length: u8,
    last_shown: LastShown,
    /// A lock is open only while it holds this number. See `items/lock.rs`.
    pins_accepted: u16,
    levels: L,
}

impl<const DEPTH: usize> Path<[Level; DEPTH]> {
    pub(crate) const fn new() -> Self {
        Self {
            depth: 0,
            wraps: false,
            is_closed: false,
            length: 0,
            last_shown: LastShown::Item,
            pins_accepted: 0,
            levels: [Level::FIRST; DEPTH],
        }
    }
}

impl Path {
    pub(crate) const fn enable_wrap(&mut self) {
        self.wraps = true;
    }

    pub(crate) const fn depth(&self) -> u8 {
        self.depth
    }

    /// The selected item of the level at `depth`, if the user is on or below that level and a pass has seen
    /// the item.
    pub(crate) fn selected(&self, depth: u8) -> Option<Id> {
        self.id_at(depth).filter(|_| !self.is_closed)
    }

    /// The position of the selected item on the level that shows.
    #[cfg(test)]
    pub(crate) fn position(&self) -> Option<u16> {
        self.levels.get(usize::from(self.depth)).map(|level| level.position)
    }

    pub(crate) fn is_behind_lock(&self) -> bool {
        (0..self.depth).filter_map(|depth| self.selected(depth)).any(|id| id.kind == Kind::Locked)
    }

    /// Whether every label has changed since the last picture.
    pub(crate) fn is_translated(&self) -> bool {
        self.last_shown == LastShown::Translated
    }

    /// Whether a search has counted the duplicates of the selected item.
    pub(crate) fn is_counted(&self) -> bool {
        matches!(self.last_shown, LastShown::Counted(_))
    }

    /// Takes the user out of every level at once. [`go_to_start`](Self::go_to_start) must follow before the
    /// next picture.
    pub(crate) const fn close(&mut self) {
        self.is_closed = true;
    }

    pub(crate) const fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub(crate) fn go_to_start(&mut self) {
        self.is_closed = false;
        self.start_level(0);
    }

    /// Opens the selected item as a level, if there is room for one more.
    pub(crate) fn open_level(&mut self) {
        self.start_level(self.depth.wrapping_add(1));
    }

    /// Shows the level at `depth`, and makes the next search look for `id` on it.
    pub(crate) fn open_at(&mut self, depth: u8, id: Id) {
        self.start_level(depth);
        self.store(depth, Level { target: Target::Item(id), ..Level::FIRST });
    }

    /// A name for an item on the open level at `depth` that differs from those on other levels.
    pub(super) fn address(&self, depth: u8, name: Name) -> Name {
        (0..depth)
            .filter_map(|depth| self.id_at(depth))
            .fold(name, |address, parent| address.within(parent.name))
    }

    pub(super) fn address_of_selected(&self) -> Option<Name> {
        Some(self.address(self.depth, self.id_at(self.depth)?.name))
    }

    pub(crate) const fn pins_accepted(&self) -> u16 {
        self.pins_accepted
    }

    pub(super) fn note_pin_accepted(&mut self) {
        self.pins_accepted = self.pins_accepted.wrapping_add(1).max(1);
    }

    pub(super) const fn wraps(&self) -> bool {
        self.wraps
    }

    pub(super) const fn last_shown(&self) -> LastShown {
        self.last_shown
    }

    pub(super) const fn set_last_shown(&mut self, last_shown: LastShown) {
        self.last_shown = last_shown;
    }

    pub(super) const fn had_length(&self, count: u16) -> bool {
        self.length == count.to_le_bytes()[0]
    }

    pub(super) const fn note_length(&mut self, count: u16) {
        [self.length, _] = count.to_le_bytes();
    }

    pub(super) const fn show_level(&mut self, depth: u8) {
        (self.depth, self.last_shown) = (depth, LastShown::Item);
    }

    pub(super) fn level(&self, depth: u8) -> Option<&Level> {
        self.levels.get(usize::from(depth))
    }

    pub(super) fn store(&mut self, depth: u8, level: Level) {
        if let Some(stored) = self.levels.get_mut(usize::from(depth)) {
            *stored = level;
        }
    }

    fn id_at(&self, depth: u8) -> Option<Id> {
        let level = self.level(depth).filter(|_| depth <= self.depth)?;
        if let Target::Item(id) = level.target { Some(id) } else { None }
    }

    #[inline(never)]
    fn start_level(&mut self, depth: u8) {
        if let Some(level) = self.levels.get_mut(usize::from(depth)) {
            *level = Level::FIRST;
            self.show_level(depth);
        }
    }
}
