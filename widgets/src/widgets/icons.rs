//! A few glyphs that most devices need. Draw one with [`Canvas::glyph`](crate::Canvas::glyph), or give
//! it a character in a [`font!`](crate::font!) to use it in text.
//!
//! ```
//! use charui::Canvas;
//! use charui::widgets::icons;
//!
//! fn status(canvas: &mut Canvas, charge_percent: u8) {
//!     canvas.glyph(&icons::BELL).print(" 06:30 ").glyph(&icons::battery(charge_percent));
//! }
//! ```

use crate::{Glyph, glyph};

/// A bell.
#[rustfmt::skip]
pub const BELL: Glyph = glyph![
    "..#..",
    ".#.#.",
    ".#.#.",
    ".#.#.",
    "#...#",
    "#####",
    "..#..",
    ".....",
].with_fallback('!');

/// A closed padlock.
#[rustfmt::skip]
pub const LOCK: Glyph = glyph![
    ".###.",
    ".#.#.",
    ".#.#.",
    "#####",
    "##.##",
    "##.##",
    "#####",
    ".....",
].with_fallback('L');

/// A thermometer.
#[rustfmt::skip]
pub const THERMOMETER: Glyph = glyph![
    ".#...",
    ".#.##",
    ".#...",
    ".#.##",
    ".#...",
    "###..",
    "###..",
    "###..",
].with_fallback('T');

/// A battery, filled in five steps.
#[must_use]
pub const fn battery(percent: u8) -> Glyph {
    const SIDE: u8 = 0b1111_1110;
    let (inside, fallback) = match percent {
        0..10 => (0b1000_0011, '0'),
        10..30 => (0b1100_0011, '1'),
        30..50 => (0b1110_0011, '2'),
        50..70 => (0b1111_0011, '3'),
        70..90 => (0b1111_1011, '4'),
        90.. => (0b1111_1111, '5'),
    };
    Glyph::from_columns([SIDE, inside, inside, inside, SIDE]).with_fallback(fallback)
}

/// Signal strength, as up to five rising bars over a base line.
#[must_use]
pub const fn signal(percent: u8) -> Glyph {
    const BASE: u8 = 0b0100_0000;
    let (columns, fallback) = match percent {
        0..10 => ([BASE, 0, BASE, 0, BASE], '0'),
        10..30 => ([0x60, BASE, BASE, BASE, BASE], '1'),
        30..50 => ([0x60, 0x70, BASE, BASE, BASE], '2'),
        50..70 => ([0x60, 0x70, 0x78, BASE, BASE], '3'),
        70..90 => ([0x60, 0x70, 0x78, 0x7C, BASE], '4'),
        90.. => ([0x60, 0x70, 0x78, 0x7C, 0x7E], '5'),
    };
    Glyph::from_columns(columns).with_fallback(fallback)
}
