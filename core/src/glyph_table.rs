//! The glyphs of one frame. A cell code below eight is an index into this table.

use core::cell::Cell;

use crate::Priority;
use crate::glyph::Bitmap;

/// How many glyphs the controller holds.
pub(crate) const SLOTS: u8 = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub(crate) bitmap: Bitmap,
    pub(crate) priority: Priority,
    /// The ROM code that its cells get if it loses its place.
    pub(crate) fallback: u8,
}

impl Entry {
    pub(crate) const FREE: Self = Self { bitmap: Bitmap::BLANK, priority: Priority::Lowest, fallback: b' ' };

    /// A total order, so that the same glyphs lose whichever is drawn first.
    fn outranks(&self, other: &Self) -> bool {
        if self.priority != other.priority {
            return self.priority > other.priority;
        }
        let mut columns = self.bitmap.0.iter().zip(&other.bitmap.0);
        columns.find(|(own, other)| own != other).is_some_and(|(own, other)| own > other)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct GlyphTable {
    pub(crate) entries: [Entry; SLOTS as usize],
    /// How many entries this frame has filled.
    pub(crate) len: u8,
    pub(crate) overflowed: bool,
}

impl GlyphTable {
    pub(crate) const EMPTY: Self = Self { entries: [Entry::FREE; SLOTS as usize], len: 0, overflowed: false };

    pub(crate) fn clear(&mut self) {
        self.len = 0;
        self.overflowed = false;
    }

    /// Returns the code for a cell that shows `new`. If that evicts a glyph, its `cells` fall back.
    pub(crate) fn insert(&mut self, new: &Entry, cells: &[Cell<u8>]) -> u8 {
        let mut free = self.len;
        let (mut weakest, mut weakest_code) = (*new, SLOTS);
        for (code, entry) in (0..self.len).zip(&mut self.entries) {
            if entry.bitmap.rows_unlike(&new.bitmap) == 0 {
                entry.priority = entry.priority.max(new.priority);
                return code;
            }
            if self.len == SLOTS && !is_shown(code, cells) {
                free = code;
            } else if weakest.outranks(entry) {
                (weakest, weakest_code) = (*entry, code);
            }
        }
        if free == SLOTS {
            self.overflowed = true;
            free = weakest_code;
            cells.iter().filter(|cell| cell.get() == free).for_each(|cell| cell.set(weakest.fallback));
        } else if free == self.len {
            self.len = free.wrapping_add(1);
        }
        let Some(entry) = self.entries.get_mut(usize::from(free)) else {
            return new.fallback;
        };
        *entry = *new;
        free
    }
}

/// A glyph that was drawn over needs neither an entry nor a slot.
#[inline(never)]
pub(crate) fn is_shown(code: u8, cells: &[Cell<u8>]) -> bool {
    cells.iter().any(|cell| cell.get() == code)
}
