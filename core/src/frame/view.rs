//! A frame as its canvases see it.
//!
//! [`Frame`](super::Frame) is generic over its size. A [`FrameView`] borrows the same data as slices, so the
//! drawing code exists only once in the firmware. Everything is in a `Cell`, which lets several canvases
//! draw on one frame at the same time.

use core::cell::Cell;

use super::{BLANK, FrameState};
use crate::__flash::FlashGlyph;
use crate::Glyph;
use crate::glyph_table::{self, GlyphEntry};
use crate::losses::Loss;
use crate::text::REPLACEMENT;
use crate::unicode::CodePoint;

/// A borrowed frame with no size in its type.
#[derive(Debug)]
pub(crate) struct FrameView<'a> {
    pub(crate) state: &'a FrameState,
    cells: &'a [Cell<u8>],
    glyphs: &'a [GlyphEntry],
}

impl<'a> FrameView<'a> {
    pub(crate) fn new(state: &'a FrameState, cells: &'a [Cell<u8>], glyphs: &'a [GlyphEntry]) -> Self {
        Self { state, cells, glyphs }
    }

    pub(crate) fn cells(&self, first: u8, count: u8) -> &'a [Cell<u8>] {
        let first = usize::from(first);
        self.cells.get(first..first.wrapping_add(count.into())).unwrap_or_default()
    }

    /// Returns the index of `cell`, which must belong to this frame.
    pub(crate) fn index_of(&self, cell: &Cell<u8>) -> u8 {
        cell.as_ptr().addr().wrapping_sub(self.cells.as_ptr().addr()).to_le_bytes()[0]
    }

    /// Whether the cursor's position is one of `cells`, which must belong to this frame.
    pub(crate) fn has_cursor(&self, cells: &[Cell<u8>]) -> bool {
        let offset_from = |first| self.state.cursor_index.get().wrapping_sub(self.index_of(first));
        cells.first().is_some_and(|first| usize::from(offset_from(first)) < cells.len())
    }

    pub(crate) fn record_loss(&self, loss: Loss) {
        self.state.losses.update(|losses| losses.with(loss));
    }

    /// Returns the ROM code for a printable ASCII character, or `?` if the ROM lacks it.
    pub(crate) fn ascii_code(&self, ascii: u8) -> u8 {
        self.state.panel.rom.find(CodePoint::of(ascii.into())).unwrap_or_else(|| {
            self.record_loss(Loss::Replacement);
            REPLACEMENT
        })
    }

    /// Shows `glyph` in `cell`. A blank glyph needs no CGRAM slot, nor does a full block that the ROM has.
    pub(crate) fn put_glyph(&self, cell: &Cell<u8>, glyph: &Glyph) {
        // Blanking the cell first frees the table entry of its old glyph, if no other cell shows that.
        cell.set(BLANK);
        let rom = &self.state.panel.rom;
        let (rows_with_dots, full_rows) = glyph.bitmap.rows_lit();
        if let (u8::MAX, Some(block)) = (full_rows, rom.full_block) {
            cell.set(block.get());
        } else if rows_with_dots != 0 {
            let fallback = rom.find(glyph.fallback).unwrap_or(REPLACEMENT);
            let overflow = || self.record_loss(Loss::Glyph);
            cell.set(glyph_table::insert(self.glyphs, self.cells, glyph, fallback, overflow));
        }
    }

    pub(crate) fn put_flash_glyph(&self, cell: &Cell<u8>, glyph: FlashGlyph) {
        self.put_glyph(cell, &glyph.get());
    }
}
