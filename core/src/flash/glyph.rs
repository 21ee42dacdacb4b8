//! A glyph that stays in flash as nine bytes, and is copied out when it is drawn.

use super::Bytes;
use crate::Glyph;
use crate::glyph::{Bitmap, Rank};
use crate::unicode::CodePoint;

/// A glyph in flash, such as one of the menu's markers. [`__flash_glyph!`](crate::__flash_glyph!) makes
/// one.
#[derive(Clone, Copy, Debug)]
pub struct FlashGlyph(pub Bytes);

impl FlashGlyph {
    pub const SIZE: usize = 9;

    #[must_use]
    pub const fn pack(glyph: &Glyph) -> [u8; Self::SIZE] {
        let ([first, second, third, fourth, fifth], [low, high, plane]) =
            (glyph.bitmap.0, glyph.fallback.bytes());
        [first, second, third, fourth, fifth, glyph.rank.0, low, high, plane]
    }

    #[must_use]
    pub fn get(mut self) -> Glyph {
        Self::read_from(&mut self.0)
    }

    pub(crate) fn read_from(table: &mut Bytes) -> Glyph {
        Glyph {
            bitmap: Bitmap([table.read(), table.read(), table.read(), table.read(), table.read()]),
            rank: Rank(table.read()),
            fallback: CodePoint::from_bytes([table.read(), table.read(), table.read()]),
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __flash_glyph {
    ($glyph:expr) => {
        $crate::__flash::FlashGlyph($crate::__flash_bytes!(
            $crate::__flash::FlashGlyph::SIZE,
            $crate::__flash::FlashGlyph::pack(&$glyph)
        ))
    };
}
