//! The open levels, and what the user last saw of the deepest.

use super::level::{Id, Level, Target};
use crate::label::Name;
use crate::menu::kind::Kind;

/// A sum over the twins of the selected items of all open levels. While it stays, so do those items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Duplicates(u8);

impl Duplicates {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ABOVE: Self = Self(0x10);
    pub(crate) const ANYWHERE: Self = Self(0x01);

    /// Twins are not looked for in a long list, so its length stands in for them.
    pub(crate) const fn of_list(length: u16) -> Self {
        Self(length.to_le_bytes()[0])
    }

    pub(crate) const fn and(self, more: Self) -> Self {
        Self(self.0.wrapping_add(more.0))
    }
}

/// What is known about the selected item, besides its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LastShown {
    Plain,
    /// A key could write to it, so a search has counted its twins.
    Counted(Duplicates),
    /// Every label has changed since the last picture.
    Translated,
    /// The last picture had no item, so no key is meant for it.
    Unseen,
}

#[derive(Clone, Debug)]
pub(crate) struct Path<L: ?Sized = [Level]> {
    /// The level that shows, counted from zero.
    depth: u8,
    wraps: bool,
    /// How many items that had in the last picture, modulo 256.
    length: u8,
    last_shown: LastShown,
    levels: L,
}

impl<const DEPTH: usize> Path<[Level; DEPTH]> {
    pub(crate) const fn new() -> Self {
        let mut path = Self {
            depth: 0,
            wraps: false,
            length: 0,
            last_shown: LastShown::Plain,
            levels: [Level::UNUSED; DEPTH],
        };
        if let Some(top) = path.levels.first_mut() {
            *top = Level::FIRST;
        }
        path
    }
}

impl Path {
    pub(crate) const fn wrap_round(&mut self) {
        self.wraps = true;
    }

    pub(crate) const fn depth(&self) -> u8 {
        self.depth
    }

    /// The selected item of an open level, once a pass has seen it.
    pub(crate) fn selected(&self, depth: u8) -> Option<Id> {
        let level = self.levels.get(usize::from(depth)).filter(|_| depth <= self.depth)?;
        if let Target::Item(id) = level.target() { Some(*id) } else { None }
    }

    /// That of the selected item, on the level that shows.
    pub(crate) fn place(&self) -> Option<u16> {
        self.levels.get(usize::from(self.depth)).map(Level::selected)
    }

    pub(crate) fn is_behind_lock(&self) -> bool {
        (0..self.depth).filter_map(|depth| self.selected(depth)).any(|id| id.kind == Kind::Locked)
    }

    /// Stands for an item on the open level at `depth`, among the items of all levels.
    pub(crate) fn address(&self, depth: u8, name: Name) -> Name {
        (0..depth)
            .filter_map(|depth| self.selected(depth))
            .fold(name, |address, parent| address.within(parent.name))
    }

    pub(crate) fn address_of_selected(&self) -> Option<Name> {
        Some(self.address(self.depth, self.selected(self.depth)?.name))
    }

    /// Whether the selected item is known to have twins, or to lie in a submenu that has.
    pub(crate) fn has_duplicates(&self) -> bool {
        matches!(self.last_shown, LastShown::Counted(duplicates) if duplicates != Duplicates::NONE)
    }

    pub(crate) fn showed_no_item(&self) -> bool {
        self.last_shown == LastShown::Unseen
    }

    /// Opens the selected item as a level, if there is room for one more.
    pub(crate) fn open_level(&mut self) {
        self.start_level(self.depth.wrapping_add(1));
    }

    pub(crate) fn go_to_start(&mut self) {
        self.start_level(0);
    }

    /// Returns whether there was a level above.
    pub(crate) fn close_level(&mut self) -> bool {
        self.depth.checked_sub(1).map(|parent| self.show_level(parent)).is_some()
    }

    /// Makes each open level keep its place by position, as all labels are about to change.
    pub(crate) fn translate(&mut self) {
        self.last_shown = LastShown::Translated;
        for level in &mut self.levels {
            level.aim_at(level.kind().map_or(Target::Any, Target::OfKind));
        }
    }

    pub(crate) const fn wraps(&self) -> bool {
        self.wraps
    }

    pub(crate) const fn last_shown(&self) -> LastShown {
        self.last_shown
    }

    pub(crate) const fn set_last_shown(&mut self, last_shown: LastShown) {
        self.last_shown = last_shown;
    }

    pub(crate) const fn had_length(&self, count: u16) -> bool {
        self.length == count.to_le_bytes()[0]
    }

    pub(crate) const fn note_length(&mut self, count: u16) {
        [self.length, _] = count.to_le_bytes();
    }

    pub(crate) const fn show_level(&mut self, depth: u8) {
        (self.depth, self.last_shown) = (depth, LastShown::Plain);
    }

    pub(crate) fn level(&mut self, depth: u8) -> Option<&mut Level> {
        self.levels.get_mut(usize::from(depth))
    }

    #[inline(never)]
    pub(crate) fn start_level(&mut self, depth: u8) {
        if let Some(level) = self.level(depth) {
            *level = Level::FIRST;
            self.show_level(depth);
        }
    }
}
