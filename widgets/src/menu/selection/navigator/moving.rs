//! Moving the selection and scrolling, once the items of a level have been counted.

use super::Navigator;
use crate::menu::selection::level::{Direction, at_most};
use crate::menu::selection::path::LastShown;

impl Navigator<'_> {
    pub(crate) fn step(&mut self, direction: Direction) {
        self.stride(direction, 1);
    }

    /// Scrolls as little as shows the selection and leaves no row empty. Returns whether it did.
    #[inline(never)]
    pub(crate) fn scroll(&mut self) -> bool {
        self.level.fit(self.scan.count, self.rows)
    }

    /// Whether there are items above the top row, or below the bottom one.
    pub(crate) fn has_more(&self, direction: Direction) -> bool {
        match direction {
            Direction::Previous => self.level.scrolled() != 0,
            Direction::Next => self.scan.count.wrapping_sub(self.level.scrolled()) > self.rows.into(),
        }
    }

    pub(crate) fn stride(&mut self, direction: Direction, places: u16) {
        let place = match self.place_at(direction, places) {
            Some(place) => place,
            None if !self.path.wraps() => return,
            None if direction == Direction::Next => 1,
            // On an empty level, that is the last of the items to come.
            None if self.scan.count == 0 => u16::MAX,
            None => self.scan.count,
        };
        self.path.set_last_shown(LastShown::Plain);
        self.level.select(place, direction, at_most(places, u8::MAX));
    }

    /// So many places from the selected one, if the level reaches that far.
    pub(crate) fn place_at(&self, direction: Direction, places: u16) -> Option<u16> {
        let place = self.level.selected().wrapping_add(if direction == Direction::Next {
            places
        } else {
            places.wrapping_neg()
        });
        (place.wrapping_sub(1) < self.scan.count).then_some(place)
    }
}
