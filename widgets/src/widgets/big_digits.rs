//! Digits two rows tall.

use charui_core::text;

use super::Align;
use crate::{Canvas, Glyph, Priority, Text};

const fn stroke(column: u8, fallback: char) -> Glyph {
    Glyph::from_columns([column; 5]).with_fallback(fallback).with_priority(Priority::High)
}

const FULL: Glyph = stroke(0xFF, '#');
const TOP: Glyph = stroke(0x03, '^');
const BOTTOM: Glyph = stroke(0xC0, '_');
const BOTH: Glyph = stroke(0xC3, '=');
const DOT: Glyph =
    Glyph::from_columns([0, 0x1C, 0x1C, 0x1C, 0]).with_fallback('.').with_priority(Priority::High);
const POINT: Glyph =
    Glyph::from_columns([0, 0xE0, 0xE0, 0xE0, 0]).with_fallback('.').with_priority(Priority::High);

/// The digits 0 to 9. `#` is a full cell, `^` and `_` a top and a bottom stroke, and `=` both.
#[rustfmt::skip]
const DIGITS: [&[u8; 40]; 2] = [
    b"#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# ",
    b"#_# _#_ #__ __#   # __# #_#   # #_# __# ",
];

/// Digits two rows tall and three cells wide, with `-`, `.` and `:`. Other characters, such as `+` or
/// a unit, keep their size. Where all that does not fit, a minus shrinks, and then all of it is drawn
/// as ordinary text, so that no digit is lost. It takes up to five glyphs, and one more on a ROM with
/// no full block.
///
/// ```
/// use charui::widgets::{Align, BigDigits};
/// use charui::{Canvas, Fixed, text};
///
/// fn temperature(canvas: &Canvas, tenths: i16) {
///     BigDigits::new(text!("{}°C", Fixed::new(tenths).decimals(1))).align(Align::Right).draw(canvas);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct BigDigits<T> {
    text: T,
    align: Align,
}

impl<T: Text> BigDigits<T> {
    /// Text at the left edge.
    pub const fn new(text: T) -> Self {
        Self { text, align: Align::Left }
    }

    /// Sets where it sits.
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Draws it on the top two rows.
    pub fn draw(&self, canvas: &Canvas<'_>) {
        draw(&self.text, self.align, canvas);
    }
}

fn draw(text: &dyn Text, align: Align, canvas: &Canvas<'_>) {
    for minus in [Minus::Big, Minus::Small] {
        let width = lay_out(text, minus, &canvas.area(0, 0, 0, 0));
        if width <= canvas.width() && canvas.height() >= 2 {
            lay_out(text, minus, &canvas.split_left(align.indent(width.into(), canvas)).1);
            return;
        }
    }
    align.print(text, canvas);
}

/// A big minus needs a gap after it, or it would run into the middle stroke of a digit.
#[derive(Clone, Copy, PartialEq)]
enum Minus {
    Big,
    Small,
}

/// Draws from the left edge, and returns the width.
fn lay_out(text: &dyn Text, minus: Minus, canvas: &Canvas<'_>) -> u8 {
    let (mut column, mut after_big) = (0_u8, false);
    text::read(text, |piece| {
        for character in piece.chars() {
            // A point or colon fills the gap that two digits would have between them.
            let is_big = character.is_ascii_digit() || (character == '-' && minus == Minus::Big);
            column = column.saturating_add((is_big && after_big).into());
            column = column.saturating_add(draw_character(character, minus, &canvas.split_left(column).1));
            after_big = is_big;
        }
    });
    column
}

fn draw_character(character: char, minus: Minus, canvas: &Canvas<'_>) -> u8 {
    let (mut top, mut bottom) = (canvas.row(0), canvas.row(1));
    if let Some(digit) = character.to_digit(10) {
        for (row, strokes) in [&mut top, &mut bottom].into_iter().zip(DIGITS) {
            for stroke in strokes.chunks_exact(4).nth(digit as usize).into_iter().flatten().take(3) {
                match stroke {
                    b'#' => row.glyph(&FULL),
                    b'^' => row.glyph(&TOP),
                    b'_' => row.glyph(&BOTTOM),
                    b'=' => row.glyph(&BOTH),
                    _ => row.print(" "),
                };
            }
        }
        return 3;
    }
    match character {
        '-' if minus == Minus::Big => _ = top.glyph(&BOTTOM),
        '.' | ',' => _ = bottom.glyph(&POINT),
        ':' => _ = (top.glyph(&DOT), bottom.glyph(&DOT)),
        _ => return u8::try_from(top.print_line(0, &character)).unwrap_or(u8::MAX),
    }
    1
}
