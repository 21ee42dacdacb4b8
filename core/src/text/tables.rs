//! The two table formats that hold the Unicode data: lists of characters, and maps of ranges.
//!
//! Macros pack both into flash at compile time, and a lookup reads them from the start.

use crate::__flash::{Bytes, Packer};
use crate::unicode::{Char16, CodePoints};

const END: [u8; 2] = [0; 2];

/// Characters in this range take one byte, which makes the tables a fifth smaller. Any other character
/// takes two bytes, high byte first.
const FIRST_SHORT: u8 = 0x40;
const LAST_SHORT: u8 = 0xFA;

/// A list of characters, often used as pairs of a key and a value. Reading advances through it.
#[derive(Clone, Copy)]
pub(super) struct CharList(pub(super) Bytes);

/// Makes a [`CharList`] from a string.
macro_rules! char_list {
    ($text:expr) => {
        $crate::text::tables::CharList($crate::__flash::allow_unsafe!($crate::__flash_table!(
            $crate::text::tables::CharList::pack,
            $text
        )))
    };
}
pub(super) use char_list;

impl CharList {
    #[expect(clippy::panic, reason = "it runs only while compiling")]
    pub(super) const fn pack<const SIZE: usize>(text: &str) -> Packer<SIZE> {
        let (mut table, mut points) = (Packer::EMPTY, CodePoints::of(text));
        while let Some(point) = points.next() {
            let [low, high, plane] = point.bytes();
            match (plane, high, low) {
                (0, 0, FIRST_SHORT..=LAST_SHORT) => table.push(&[low]),
                (1.., ..) | (_, FIRST_SHORT..=LAST_SHORT, _) => {
                    panic!("a letter is below U+4000, or from U+FB00 to U+FFFF")
                }
                _ => table.push(&[high, low]),
            }
        }
        table.push(&END);
        table
    }

    pub(super) const fn next_pair(&mut self) -> Option<(Char16, Char16)> {
        let first @ Char16(1..) = self.read() else { return None };
        Some((first, self.read()))
    }

    /// Reads the next character, which is zero at the end of the list.
    const fn read(&mut self) -> Char16 {
        match self.0.read() {
            short @ FIRST_SHORT..=LAST_SHORT => Char16(short as u16),
            high => Char16((high as u16) << 8 | self.0.read() as u16),
        }
    }

    /// Returns the value of the first pair whose key is `key`.
    pub(super) const fn get(mut self, key: Char16) -> Option<Char16> {
        while let Some((first, second)) = self.next_pair() {
            if first.0 == key.0 {
                return Some(second);
            }
        }
        None
    }

    /// Returns the index of `wanted` in the list.
    pub(super) const fn position(mut self, wanted: Char16) -> Option<u16> {
        let mut before = 0_u16;
        while let letter @ Char16(1..) = self.read() {
            if letter.0 == wanted.0 {
                return Some(before);
            }
            before = before.wrapping_add(1);
        }
        None
    }
}

/// Maps ranges of at most 255 characters to one character each.
#[derive(Clone, Copy)]
pub(super) struct RangeMap(pub(super) Bytes);

/// Makes a [`RangeMap`] from arms such as `'a'..='z' => 'x'`.
macro_rules! range_map {
    ($($($first:literal..=$last:literal)|+ => $value:expr),+ $(,)?) => {
        $crate::text::tables::RangeMap($crate::__flash::allow_unsafe!($crate::__flash_table!(
            $crate::text::tables::RangeMap::pack,
            &[$($(($first, $last, $value)),+),+]
        )))
    };
}
pub(super) use range_map;

impl RangeMap {
    pub(super) const fn pack<const SIZE: usize>(mut ranges: &[(char, char, char)]) -> Packer<SIZE> {
        let mut table = Packer::EMPTY;
        while let [(first, last, value), rest @ ..] = ranges {
            let [length, more] = Char16::of(*last).rebase(*first, '\u{1}').0.to_le_bytes();
            assert!(more == 0, "a range has at most 255 letters");
            table.push(&[length]);
            table.push(&Char16::of(*first).0.to_le_bytes());
            table.push(&Char16::of(*value).0.to_le_bytes());
            ranges = rest;
        }
        table.push(&[0]);
        table
    }

    /// Returns the value of the first range that contains `letter`.
    pub(super) const fn get(mut self, letter: Char16) -> Option<Char16> {
        while let length @ 1.. = self.0.read() {
            let (first, value) = (self.0.read_word(), self.0.read_word());
            if letter.0.wrapping_sub(first) < length as u16 {
                return Some(Char16(value));
            }
        }
        None
    }
}
