//! The glyphs of one frame. A cell code below eight is an index into its table.

use core::cell::Cell;

use crate::Priority;
use crate::frame::Surface;
use crate::glyph::Bitmap;

/// How many glyphs the controller holds.
pub(crate) const MOST_GLYPHS: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub(crate) bitmap: Bitmap,
    pub(crate) priority: Priority,
    /// The ROM code that its cells get if it loses its place.
    pub(crate) fallback: u8,
}

impl Entry {
    pub(crate) const FREE: Self = Self { bitmap: Bitmap::BLANK, priority: Priority::Lowest, fallback: 0 };

    /// A total order, so that the same glyphs lose whichever is drawn first.
    fn outranks(&self, other: &Self) -> bool {
        if self.priority != other.priority {
            return self.priority > other.priority;
        }
        let mut columns = self.bitmap.0.iter().zip(&other.bitmap.0);
        columns.find(|(own, other)| own != other).is_some_and(|(own, other)| own > other)
    }
}

impl Surface<'_> {
    /// Returns the code for a cell that shows `new`. If that evicts a glyph, its cells fall back.
    pub(crate) fn insert_glyph(&self, new: &Entry) -> u8 {
        let (shown, mut unused) = (Codes::shown_in(self.cells), None);
        let (mut weakest, mut weakest_place) = (*new, None);
        for (code, place) in (0..u8::MAX).zip(self.glyphs) {
            let entry = place.get();
            if !shown.contains(code) {
                unused.get_or_insert((code, place));
            } else if entry.bitmap.rows_unlike(&new.bitmap) == 0 {
                place.set(Entry { priority: entry.priority.max(new.priority), ..entry });
                return code;
            } else if weakest.outranks(&entry) {
                (weakest, weakest_place) = (entry, Some((code, place)));
            }
        }
        if unused.is_none() {
            self.head.glyph_overflow.set(true);
            let loses = |cell: &&Cell<u8>| weakest_place.is_some_and(|(code, _)| cell.get() == code);
            self.cells.iter().filter(loses).for_each(|cell| cell.set(weakest.fallback));
        }
        let Some((code, place)) = unused.or(weakest_place) else { return new.fallback };
        place.set(*new);
        code
    }
}

/// A set of glyph codes.
#[derive(Clone, Copy)]
pub(crate) struct Codes(u8);

impl Codes {
    /// An entry is in use only while a cell shows it, so a glyph that was drawn over needs no slot.
    pub(crate) fn shown_in(cells: &[Cell<u8>]) -> Self {
        Self(cells.iter().fold(0, |codes, cell| codes | Self::bit(cell.get())))
    }

    pub(crate) fn contains(self, code: u8) -> bool {
        self.0 & Self::bit(code) != 0
    }

    fn bit(code: u8) -> u8 {
        1_u8.unbounded_shl(code.into())
    }
}
