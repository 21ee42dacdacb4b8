//! The glyphs of one frame. A cell code below eight is an index into its table.

use core::cell::Cell;
use core::cmp::Ordering;

use crate::Glyph;
use crate::glyph::{Bitmap, Rank};
use crate::panel::CGRAM_SLOTS;

/// How many glyphs the controller holds.
pub(crate) const MAX_GLYPHS: usize = CGRAM_SLOTS as usize;

/// Each byte is a `Cell` of its own, so that it can be compared where it lies.
#[derive(Clone, Debug)]
pub(crate) struct GlyphEntry {
    columns: [Cell<u8>; 5],
    rank: Cell<Rank>,
    /// The ROM code that its cells get if it loses its place.
    fallback: Cell<u8>,
}

impl GlyphEntry {
    pub(crate) const fn free() -> Self {
        Self { columns: [const { Cell::new(0) }; 5], rank: Cell::new(Rank::UNUSED), fallback: Cell::new(0) }
    }

    pub(crate) fn bitmap(&self) -> Bitmap {
        let mut bitmap = Bitmap(Default::default());
        bitmap.0.iter_mut().zip(&self.columns).for_each(|(dots, column)| *dots = column.get());
        bitmap
    }

    #[inline(never)]
    fn set(&self, glyph: &Glyph, fallback: u8) {
        self.columns.iter().zip(&glyph.bitmap.0).for_each(|(column, dots)| column.set(*dots));
        self.rank.set(glyph.rank);
        self.fallback.set(fallback);
    }

    #[inline(never)]
    fn compare_bitmaps(&self, other: &Self) -> Ordering {
        let mut columns = self.columns.iter().zip(&other.columns);
        columns.find(|(own, other)| own != other).map_or(Ordering::Equal, |(own, other)| own.cmp(other))
    }

    /// A total order of the entries in use, so that the same glyphs lose whichever is drawn first.
    fn outranks(&self, other: &Self) -> bool {
        if self.rank == other.rank {
            self.is_used() && self.compare_bitmaps(other).is_gt()
        } else {
            self.rank > other.rank
        }
    }

    fn is_used(&self) -> bool {
        self.rank.get() != Rank::UNUSED
    }
}

/// Returns the code for a cell that shows `glyph`. If that evicts a glyph, its cells fall back.
pub(crate) fn insert(
    table: &[GlyphEntry],
    cells: &[Cell<u8>],
    glyph: &Glyph,
    fallback: u8,
    overflow: impl FnOnce(),
) -> u8 {
    let new = GlyphEntry::free();
    new.set(glyph, fallback);
    let (mut weakest, mut weakest_code) = (&new, fallback);
    let (mut shown, mut code) = (CodeSet::shown_in(cells), 0_u8);
    for entry in table {
        if !shown.take_first() {
            entry.rank.set(Rank::UNUSED);
        } else if entry.compare_bitmaps(&new).is_eq() {
            entry.rank.update(|rank| rank.max(new.rank.get()));
            return code;
        }
        if weakest.outranks(entry) {
            (weakest, weakest_code) = (entry, code);
        }
        code = code.wrapping_add(1);
    }
    if weakest.is_used() {
        overflow();
        cells
            .iter()
            .filter(|cell| cell.get() == weakest_code)
            .for_each(|cell| cell.set(weakest.fallback.get()));
    }
    weakest.set(glyph, fallback);
    weakest_code
}

/// A set of glyph codes, or of slots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CodeSet(u8);

impl CodeSet {
    pub(crate) const NONE: Self = Self(0);

    /// An entry is in use only while a cell shows it, so a glyph that was drawn over needs no slot.
    #[inline(never)]
    pub(crate) fn shown_in(cells: &[Cell<u8>]) -> Self {
        let glyphs = cells.iter().map(Cell::get).filter(|&code| usize::from(code) < MAX_GLYPHS);
        glyphs.fold(Self::NONE, Self::with)
    }

    pub(crate) fn with(self, code: u8) -> Self {
        Self(self.0 | bit(code))
    }

    /// Whether it has the first code. The others then move down by one.
    pub(crate) fn take_first(&mut self) -> bool {
        let has_first = self.0 & 1 != 0;
        self.0 >>= 1;
        has_first
    }

    pub(crate) fn contains(self, code: u8) -> bool {
        self.0 & bit(code) != 0
    }
}

/// `1 << code`, or zero past the last bit. An AVR would shift in a loop, one bit at a time.
#[inline(never)]
pub(crate) fn bit(code: u8) -> u8 {
    if code >= CGRAM_SLOTS {
        return 0;
    }
    let mut bits = const {
        crate::__flash::allow_unsafe!(crate::__flash_bytes!(MAX_GLYPHS, [1, 2, 4, 8, 16, 32, 64, 128]))
    };
    bits.skip(code.into());
    bits.read()
}
