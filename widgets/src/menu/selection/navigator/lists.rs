//! Long lists, most of whose items are counted without being described.

use core::ops::Range;

use super::{Finding, Navigator, Search};
use crate::menu::selection::level::Direction;
use crate::menu::selection::path::Duplicates;

/// How far from its place a vanished item is looked for.
const NEIGHBOURHOOD: u16 = 8;

impl Navigator<'_> {
    /// Which of the next `length` items a pass needs, which `paints` them or not. It counts in those before.
    pub(crate) fn begin_list(&mut self, length: u16, paints: bool) -> Range<u16> {
        let (before, index) = (self.scan.count, self.level.selected().wrapping_sub(1));
        let needed = match self.search {
            _ if !self.is_counting() => 0..0,
            Search::Scout if self.is_on_shown_level() => 0..u16::MAX,
            Search::Hunt => {
                index.saturating_sub(NEIGHBOURHOOD)..self.level.selected().saturating_add(NEIGHBOURHOOD)
            }
            Search::Census if self.is_on_shown_level() => {
                // The pass that answers reads the selected label anyway.
                if index.wrapping_sub(before) < length {
                    (self.scan.found, self.duplicates) =
                        (Finding::Item, self.duplicates.and(Duplicates::of_list(length)));
                }
                0..0
            }
            _ if paints => {
                let top = index.saturating_sub(self.level.row().into());
                top..top.saturating_add(self.rows.into()).max(self.level.selected())
            }
            _ => index..self.level.selected(),
        };
        let [start, end] = [needed.start, needed.end].map(|index| index.saturating_sub(before).min(length));
        self.skip(start);
        start..end
    }

    /// Counts in `count` items, unseen.
    pub(crate) fn skip(&mut self, count: u16) {
        if self.is_counting() {
            self.scan.count = self.scan.count.saturating_add(count);
        }
    }

    /// Moves up to `places` within the last `length` items. Returns whether the selection is among them, and
    /// had room to move.
    pub(crate) fn leap(&mut self, length: u16, direction: Direction, places: u16) -> bool {
        let below = self.scan.count.checked_sub(self.level.selected()).filter(|_| self.has_found());
        let Some((below, above)) = below
            .zip(length.checked_sub(1))
            .and_then(|(below, others)| Some((below, others.checked_sub(below)?)))
        else {
            return false;
        };
        let places = places.min(if direction == Direction::Next { below } else { above });
        if places != 0 {
            self.stride(direction, places);
        }
        places != 0
    }
}
