//! Moving the selection and scrolling, once the items of a level have been counted.

use super::Navigator;
use crate::menu::navigation::level::{Way, at_most};
use crate::menu::navigation::path::Footing;

impl Navigator<'_> {
    pub(in crate::menu) fn step(&mut self, way: Way) {
        self.stride(way, 1);
    }

    /// Scrolls as little as shows the selection and leaves no row empty. Returns whether it did.
    #[inline(never)]
    pub(in crate::menu) fn scroll(&mut self) -> bool {
        self.level.fit(self.scan.count, self.rows)
    }

    /// Whether there are items above the top row, or below the bottom one.
    pub(in crate::menu) fn has_more(&self, way: Way) -> bool {
        match way {
            Way::Previous => self.level.scrolled() != 0,
            Way::Next => self.scan.count.wrapping_sub(self.level.scrolled()) > self.rows.into(),
        }
    }

    pub(super) fn stride(&mut self, way: Way, places: u16) {
        let place = match self.place_at(way, places) {
            Some(place) => place,
            None if !self.path.wraps() => return,
            None if way == Way::Next => 1,
            // On an empty level, that is the last of the items to come.
            None if self.scan.count == 0 => u16::MAX,
            None => self.scan.count,
        };
        self.path.set_footing(Footing::Plain);
        self.level.select(place, way, at_most(places, u8::MAX));
    }

    /// So many places from the selected one, if the level reaches that far.
    pub(super) fn place_at(&self, way: Way, places: u16) -> Option<u16> {
        let place =
            self.level.selected().wrapping_add(if way == Way::Next { places } else { places.wrapping_neg() });
        (place.wrapping_sub(1) < self.scan.count).then_some(place)
    }
}
