//! Writing text and glyphs on a canvas.

use core::cell::Cell;
use core::convert::Infallible;
use core::fmt;

use super::Canvas;
use crate::frame::BLANK;
use crate::glyph::Bitmap;
use crate::glyph_table::Entry;
use crate::text::{REPLACEMENT, Writer};
use crate::{Glyph, Text};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    /// Goes on counting outside the canvas, which is how text is measured and scrolled.
    column: i16,
    row: u8,
    newline: Newline,
    /// The letter that a combining accent would go on. Those that take one are all below U+10000.
    pub(crate) letter: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Newline {
    NextRow,
    Blank,
}

impl Pen {
    pub(super) const HOME: Self = Self { column: 0, row: 0, newline: Newline::NextRow, letter: 0 };
}

impl<'a> Canvas<'a> {
    /// Moves the pen.
    pub fn move_to(&mut self, column: u8, row: u8) -> &mut Self {
        self.pen = Pen { column: column.into(), row, ..Pen::HOME };
        self
    }

    /// Writes at the pen, and moves it on. `\n` starts the next row; nothing else wraps.
    pub fn print(&mut self, text: impl Text) -> &mut Self {
        text.write_to(&mut Writer::new(self));
        self
    }

    /// Writes on the top row from `column`, which is negative for text scrolled off to the left.
    /// `\n` is a blank. Returns the width of the whole text in cells.
    pub fn print_line(&self, column: i16, text: &dyn Text) -> u16 {
        let pen = Pen { column, newline: Newline::Blank, ..Pen::HOME };
        let mut line = Self { pen, ..*self };
        text.write_to(&mut Writer::new(&mut line));
        line.pen.column.wrapping_sub(column).cast_unsigned()
    }

    /// How many cells [`print_line`](Self::print_line) would take. Counts up to 32,000.
    #[must_use]
    pub fn measure(&self, text: &dyn Text) -> u16 {
        self.print_line(u8::MAX.into(), text)
    }

    /// Draws a glyph at the pen, and moves it on.
    pub fn glyph(&mut self, glyph: &Glyph) -> &mut Self {
        self.pen.letter = 0;
        let Some(cell) = self.advance() else { return self };
        // The glyph that was here may have been the last use of its entry.
        cell.set(BLANK);
        let rom = &self.surface.panel.rom;
        if let Some(block) = rom.full_block
            && glyph.bitmap.rows_unlike(&Bitmap::FULL) == 0
        {
            cell.set(block.get());
        } else if glyph.bitmap.rows_unlike(&Bitmap::BLANK) != 0
            && let Ok(mut table) = self.surface.glyphs.try_borrow_mut()
        {
            let fallback = rom.code(glyph.fallback).unwrap_or(REPLACEMENT);
            let entry = Entry { bitmap: glyph.bitmap, priority: glyph.priority, fallback };
            cell.set(table.insert(&entry, &self.surface.cells));
        }
        self
    }

    /// Writes a ROM code, and returns whether it was inside the canvas.
    pub(crate) fn put(&mut self, code: u8) -> bool {
        self.advance().map(|cell| cell.set(code)).is_some()
    }

    pub(crate) fn new_line(&mut self) {
        match self.pen.newline {
            Newline::NextRow => _ = self.move_to(0, self.pen.row.saturating_add(1)),
            Newline::Blank => _ = self.put(BLANK),
        }
    }

    pub(crate) fn step_back(&mut self) {
        self.pen.column = self.pen.column.saturating_sub(1);
    }

    /// Moves the pen on, and returns the cell that it was on.
    #[inline(never)]
    fn advance(&mut self) -> Option<&'a Cell<u8>> {
        let column = self.pen.column;
        self.pen.column = column.checked_add(1)?;
        self.cell(u8::try_from(column).ok()?, self.pen.row)
    }
}

impl crate::text::Sink for Canvas<'_> {
    fn take(&mut self, piece: &str) {
        self.surface.panel.rom.spelling.write(self, piece);
    }
}

impl ufmt::uWrite for Canvas<'_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.print(text);
        Ok(())
    }

    fn write_char(&mut self, character: char) -> Result<(), Infallible> {
        self.print(character);
        Ok(())
    }
}

impl fmt::Write for Canvas<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
