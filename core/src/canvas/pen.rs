//! Filling the cells of one row, left to right.

use core::cell::Cell;

use crate::Glyph;
use crate::frame::{BLANK, Head, Surface};
use crate::glyph::Bitmap;
use crate::glyph_table::Entry;
use crate::text::{REPLACEMENT, is_universal};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// Goes on counting outside the canvas, which is how text is measured and scrolled.
    pub(crate) column: i16,
    /// The letter that a combining accent would go on. Those that take one are all below U+10000.
    pub(crate) letter: u16,
}

impl Place {
    pub(crate) const fn at(column: i16) -> Self {
        Self { column, letter: 0 }
    }
}

pub(crate) struct Pen<'a> {
    pub(super) surface: &'a Surface<'a>,
    pub(super) cells: &'a [Cell<u8>],
    pub(crate) place: Place,
}

impl<'a> Pen<'a> {
    pub(crate) fn head(&self) -> &'a Head {
        self.surface.head
    }

    /// Text that needs no spelling is copied, in loops that are short enough for AVR's registers.
    pub(crate) fn write(&mut self, text: &str) {
        let (bytes, column) = (text.as_bytes(), usize::from(self.place.column.cast_unsigned()));
        let (mut rest, mut last) = (bytes, self.place.letter);
        while let [byte, tail @ ..] = rest
            && is_universal(*byte)
        {
            (rest, last) = (tail, (*byte).into());
        }
        // Neither is near overflowing, and the text is not scrolled off to the left.
        if !rest.is_empty() || bytes.len() | column >= 0x4000 {
            return self.head().panel.rom.spelling.write(self, bytes);
        }
        let [low, high, ..] = column.wrapping_add(bytes.len()).to_le_bytes();
        self.place = Place { column: i16::from_le_bytes([low, high]), letter: last };
        if let Some(cells) = self.cells.get(column..) {
            for (cell, byte) in cells.iter().zip(bytes) {
                cell.set(*byte);
            }
        }
    }

    /// Writes a ROM code, and returns whether it was inside the canvas.
    #[inline(never)]
    pub(crate) fn put(&mut self, code: u8) -> bool {
        self.advance().map(|cell| cell.set(code)).is_some()
    }

    pub(crate) fn glyph(&mut self, glyph: &Glyph) {
        self.place.letter = 0;
        let Some(cell) = self.advance() else { return };
        // The glyph that was here may have been the last use of its entry.
        cell.set(BLANK);
        let rom = &self.head().panel.rom;
        if let Some(block) = rom.full_block
            && glyph.bitmap.rows_unlike(&Bitmap::FULL) == 0
        {
            cell.set(block.get());
        } else if glyph.bitmap.rows_unlike(&Bitmap::BLANK) != 0 {
            let fallback = rom.code(glyph.fallback).unwrap_or(REPLACEMENT);
            let entry = Entry { bitmap: glyph.bitmap, priority: glyph.priority, fallback };
            cell.set(self.surface.insert_glyph(&entry));
        }
    }

    pub(crate) fn step_back(&mut self) {
        self.place.column = self.place.column.saturating_sub(1);
    }

    /// Moves on, and returns the cell that it was on.
    fn advance(&mut self) -> Option<&'a Cell<u8>> {
        let column = self.place.column;
        if column != i16::MAX {
            self.place.column = column.wrapping_add(1);
        }
        self.cells.get(usize::from(column.cast_unsigned()))
    }
}
