//! The open levels, and what the user last saw of the deepest.

use super::level::{Id, Level, Target};
use crate::menu::kind::Kind;
use crate::menu::label::Name;

/// A sum over the twins of the selected items of all open levels. While it stays, so do those items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Twins(u8);

impl Twins {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ABOVE: Self = Self(0x10);
    pub(super) const ANYWHERE: Self = Self(0x01);

    /// Twins are not looked for in a long list, so its length stands in for them.
    pub(super) const fn of_list(length: u16) -> Self {
        Self(length.to_le_bytes()[0])
    }

    pub(super) const fn and(self, more: Self) -> Self {
        Self(self.0.wrapping_add(more.0))
    }
}

/// What is known about the selected item, besides its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Footing {
    Plain,
    /// A key could write to it, so a search has counted its twins.
    Counted(Twins),
    /// Every label has changed since the last picture.
    Translated,
    /// The last picture had no item, so no key is meant for it.
    Unseen,
}

#[derive(Clone, Debug)]
pub(in crate::menu) struct Path<L: ?Sized = [Level]> {
    /// The level that shows, counted from zero.
    depth: u8,
    wraps: bool,
    /// How many items that had in the last picture, modulo 256.
    length: u8,
    footing: Footing,
    levels: L,
}

impl<const DEPTH: usize> Path<[Level; DEPTH]> {
    pub(in crate::menu) const fn new() -> Self {
        let mut path = Self {
            depth: 0,
            wraps: false,
            length: 0,
            footing: Footing::Plain,
            levels: [Level::UNUSED; DEPTH],
        };
        if let Some(top) = path.levels.first_mut() {
            *top = Level::FIRST;
        }
        path
    }
}

impl Path {
    pub(in crate::menu) const fn wrap_round(&mut self) {
        self.wraps = true;
    }

    pub(in crate::menu) const fn depth(&self) -> u8 {
        self.depth
    }

    /// The selected item of an open level, once a pass has seen it.
    pub(in crate::menu) fn selected(&self, depth: u8) -> Option<Id> {
        let level = self.levels.get(usize::from(depth)).filter(|_| depth <= self.depth)?;
        if let Target::Item(id) = level.target() { Some(*id) } else { None }
    }

    /// That of the selected item, on the level that shows.
    pub(in crate::menu) fn place(&self) -> Option<u16> {
        self.levels.get(usize::from(self.depth)).map(Level::selected)
    }

    pub(in crate::menu) fn is_behind_lock(&self) -> bool {
        (0..self.depth).filter_map(|depth| self.selected(depth)).any(|id| id.kind == Kind::Locked)
    }

    /// Stands for an item on the open level at `depth`, among the items of all levels.
    pub(in crate::menu) fn address(&self, depth: u8, name: Name) -> Name {
        (0..depth)
            .filter_map(|depth| self.selected(depth))
            .fold(name, |address, parent| address.within(parent.name))
    }

    pub(in crate::menu) fn address_of_selected(&self) -> Option<Name> {
        Some(self.address(self.depth, self.selected(self.depth)?.name))
    }

    /// Whether the selected item is known to have twins, or to lie in a submenu that has.
    pub(in crate::menu) fn has_twins(&self) -> bool {
        matches!(self.footing, Footing::Counted(twins) if twins != Twins::NONE)
    }

    pub(in crate::menu) fn showed_no_item(&self) -> bool {
        self.footing == Footing::Unseen
    }

    /// Opens the selected item as a level, if there is room for one more.
    pub(in crate::menu) fn open_level(&mut self) {
        self.start_level(self.depth.wrapping_add(1));
    }

    pub(in crate::menu) fn go_to_start(&mut self) {
        self.start_level(0);
    }

    /// Returns whether there was a level above.
    pub(in crate::menu) fn close_level(&mut self) -> bool {
        self.depth.checked_sub(1).map(|parent| self.show_level(parent)).is_some()
    }

    /// Makes each open level keep its place by position, as all labels are about to change.
    pub(super) fn translate(&mut self) {
        self.footing = Footing::Translated;
        for level in &mut self.levels {
            level.aim_at(level.kind().map_or(Target::Whichever, Target::OfKind));
        }
    }

    pub(super) const fn wraps(&self) -> bool {
        self.wraps
    }

    pub(super) const fn footing(&self) -> Footing {
        self.footing
    }

    pub(super) const fn set_footing(&mut self, footing: Footing) {
        self.footing = footing;
    }

    pub(super) const fn had_length(&self, count: u16) -> bool {
        self.length == count.to_le_bytes()[0]
    }

    pub(super) const fn note_length(&mut self, count: u16) {
        [self.length, _] = count.to_le_bytes();
    }

    pub(super) const fn show_level(&mut self, depth: u8) {
        (self.depth, self.footing) = (depth, Footing::Plain);
    }

    pub(super) fn level(&mut self, depth: u8) -> Option<&mut Level> {
        self.levels.get_mut(usize::from(depth))
    }

    #[inline(never)]
    pub(super) fn start_level(&mut self, depth: u8) {
        if let Some(level) = self.level(depth) {
            *level = Level::FIRST;
            self.show_level(depth);
        }
    }
}
