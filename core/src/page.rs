//! What is written on a frame: its cells, the glyphs that they show, and what was lost on the way.

use core::cell::Cell;

use crate::Glyph;
use crate::glyph_table::{self, Entry};
use crate::losses::{Loss, LossSet};

pub(crate) const BLANK: u8 = b' ';

#[derive(Debug)]
pub(crate) struct Page<'a> {
    cells: &'a [Cell<u8>],
    glyphs: &'a [Entry],
    losses: &'a Cell<LossSet>,
}

impl<'a> Page<'a> {
    pub(crate) fn new(cells: &'a [Cell<u8>], glyphs: &'a [Entry], losses: &'a Cell<LossSet>) -> Self {
        Self { cells, glyphs, losses }
    }

    pub(crate) fn cells(&self) -> &'a [Cell<u8>] {
        self.cells
    }

    pub(crate) fn note(&self, loss: Loss) {
        self.losses.update(|losses| losses.with(loss));
    }

    /// Returns the code for a cell that shows `glyph`. If that evicts a glyph, its cells fall back.
    #[inline(never)]
    pub(crate) fn insert_glyph(&self, glyph: &Glyph, fallback: u8) -> u8 {
        glyph_table::insert(self.glyphs, self.cells, glyph, fallback, || self.note(Loss::Glyph))
    }
}
