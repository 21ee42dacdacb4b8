//! The markers and glyphs that the menu draws.

pub(crate) use charui_core::__flash::FlashGlyph;
use charui_core::__flash_glyph;

use crate::{Canvas, Font, Glyph, Priority};

#[expect(clippy::unwrap_used, reason = "it runs only at compile time")]
const fn sign(character: char, fallback: char) -> Glyph {
    Font::ALL.glyph(character).unwrap().with_fallback(fallback)
}

/// Markers have the lowest priority, so the app's own glyphs get the display's slots first.
const fn marker(glyph: Glyph) -> Glyph {
    glyph.with_priority(Priority::Lowest)
}

pub(crate) const CHECKMARK: FlashGlyph = __flash_glyph!(sign('✓', '='));
pub(crate) const BACKSPACE: FlashGlyph = __flash_glyph!(sign('←', '<'));
pub(crate) const DELETE: FlashGlyph = __flash_glyph!(sign('✗', '#'));
pub(crate) const INSERT: FlashGlyph = __flash_glyph!(sign('↔', '+'));
pub(crate) const ELLIPSIS: FlashGlyph = __flash_glyph!(marker(sign('…', '*')));
pub(crate) const PASSIVE: FlashGlyph = __flash_glyph!(marker(sign('▷', ':')));

const ABOVE: FlashGlyph = __flash_glyph!(marker(sign('↑', ' ')));
const BELOW: FlashGlyph = __flash_glyph!(marker(sign('↓', ' ')));
const BOTH: FlashGlyph = __flash_glyph!(marker(sign('↕', ' ')));

/// A marker that a theme can change. Each variant's value is its default ASCII character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Marker {
    /// There are more items in that direction.
    Above = b'^',
    Below = b'v',
    Both = b'|',
    Selection = b'>',
    /// The brackets around a value that is being edited.
    Open = b'[',
    Close = b']',
}

impl Marker {
    pub(crate) const fn plain(self) -> u8 {
        self as u8
    }
}

/// The arrows for more items. If no glyph slot is free they are blank, because a letter would read as a unit.
pub(crate) fn arrow(marker: Marker) -> FlashGlyph {
    match marker {
        Marker::Above => ABOVE,
        Marker::Below => BELOW,
        _ => BOTH,
    }
}

pub(crate) fn draw_arrow_or_letter(canvas: &Canvas<'_>, column: u8, row: u8, marker: Marker) {
    canvas.__put_glyph(column, row, &arrow(marker).get().with_fallback(marker.plain().into()));
}

/// Puts a mark on the first cell of `canvas`. On a display without custom glyphs, the mark is `>`.
pub(crate) fn put_mark(mark: FlashGlyph, canvas: &Canvas<'_>) {
    if canvas.panel().glyphs() == 0 {
        canvas.__put_ascii(0, 0, b'>');
    } else {
        canvas.__put_glyph(0, 0, &mark.get().with_fallback('>'));
    }
}
