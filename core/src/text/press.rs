//! Putting text and glyphs on one row of a page.

use core::cell::Cell;

use super::{Font, REPLACEMENT, Rom, stand_in};
use crate::__flash::FlashGlyph;
use crate::Glyph;
use crate::losses::Loss;
use crate::page::{BLANK, Page};
use crate::pen::Pen;
use crate::unicode::{Point, Points};

/// All that a panel can show of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Characters {
    pub(crate) rom: Rom,
    pub(crate) font: Font,
}

/// A page, and the characters of its panel.
#[derive(Debug)]
pub(crate) struct Paper<'a> {
    pub(crate) characters: &'a Characters,
    pub(crate) page: Page<'a>,
}

impl Paper<'_> {
    /// The code for a printable ASCII character.
    pub(crate) fn ascii(&self, ascii: u8) -> u8 {
        self.characters.rom.find(Point::of(ascii.into())).unwrap_or_else(|| {
            self.page.note(Loss::Replacement);
            REPLACEMENT
        })
    }

    #[inline(never)]
    pub(crate) fn put_glyph(&self, cell: &Cell<u8>, glyph: &Glyph) {
        // The glyph that was here may have been the last use of its entry.
        cell.set(BLANK);
        let (somewhere, everywhere) = glyph.bitmap.rows_lit();
        if let (u8::MAX, Some(block)) = (everywhere, self.characters.rom.full_block) {
            cell.set(block.get());
        } else if somewhere != 0 {
            let fallback = self.characters.rom.find(glyph.fallback).unwrap_or(REPLACEMENT);
            cell.set(self.page.insert_glyph(glyph, fallback));
        }
    }

    #[inline(never)]
    pub(crate) fn put_sign(&self, cell: &Cell<u8>, sign: FlashGlyph) {
        self.put_glyph(cell, &sign.get());
    }
}

/// A pen, and what it writes with.
pub(crate) struct Press<'a> {
    pub(crate) pen: Pen<'a>,
    paper: &'a Paper<'a>,
}

impl<'a> Press<'a> {
    pub(crate) fn new(paper: &'a Paper<'a>, pen: Pen<'a>) -> Self {
        Self { pen, paper }
    }

    pub(super) fn rom(&self) -> &'a Rom {
        &self.paper.characters.rom
    }

    pub(super) fn font(&self) -> &'a Font {
        &self.paper.characters.font
    }

    #[inline(never)]
    pub(crate) fn write(&mut self, utf8: &[u8]) {
        let rest = self.pen.copy(utf8);
        if !rest.is_empty() {
            self.spell(Points(rest));
        }
    }

    /// Kept apart, so that plain text saves no registers for it.
    fn spell(&mut self, mut rest: Points<'_>) {
        while let Some(point) = rest.next() {
            self.rom().spelling.write(self, point);
        }
    }

    /// Returns whether the ROM has exactly this character.
    pub(super) fn write_from_rom(&mut self, point: Point) -> bool {
        self.rom().find(point).map(|code| self.pen.put(code)).is_some()
    }

    /// Returns whether the font has exactly this character.
    pub(super) fn write_from_font(&mut self, point: Point) -> bool {
        self.font().write(self, point)
    }

    /// Writes a code that stands in for something else.
    pub(super) fn put_lossy(&mut self, code: u8, loss: Loss) {
        if self.pen.put(code) {
            self.paper.page.note(loss);
        }
    }

    fn put_glyph(&mut self, glyph: &Glyph) {
        if let Some(cell) = self.pen.advance() {
            self.paper.put_glyph(cell, glyph);
        }
    }

    pub(super) fn put_sign(&mut self, sign: FlashGlyph) {
        if let Some(cell) = self.pen.advance() {
            self.paper.put_sign(cell, sign);
        }
    }

    /// Draws the font's glyph for a character.
    pub(super) fn write_glyph(&mut self, point: Point, mut glyph: Glyph) {
        if let Some(letter) = point.letter() {
            stand_in::prefer_own_alphabet(self.rom(), letter, &mut glyph);
        }
        self.put_glyph(&glyph);
    }
}
