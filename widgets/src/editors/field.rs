//! A small numeric field, of which times, dates and addresses are rows.

use charui_core::text::Writer;

use super::keypad::{self, Keypad, TypeIn};
use super::scale::Scale;
use super::typing::{self, Typing, TypingResult};
use super::{Bits, Step};

/// The code that types into the editor `E`, which its `typed` method supplies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Typist<E> {
    pub(super) keypad: Keypad,
    pub(super) type_in: TypeIn<E>,
}

impl<E> Typist<E> {
    #[expect(clippy::unnecessary_wraps, reason = "an editor keeps it as an option")]
    pub(super) const fn some(type_in: TypeIn<E>) -> Option<Self> {
        Some(Self { keypad: keypad::press, type_in })
    }
}

/// One field of a draft: its scale, the number that it shows, and where that is kept.
pub(super) struct Field {
    pub(super) number: u16,
    offset: u8,
    size: u8,
    pub(super) scale: Scale<'static, u16>,
}

impl Field {
    /// The byte at `offset`, which wraps around between `low` and `high`.
    #[inline(never)]
    pub(super) fn byte(bits: &Bits, offset: u8, low: u8, high: u8, digits: u8) -> Self {
        let scale = Scale::field(low.into(), high.into(), digits, true);
        Self { number: bits.byte(offset).into(), offset, size: 1, scale }
    }

    /// The first two bytes, which stop at `low` and `high`.
    pub(super) fn word(bits: &Bits, low: u16, high: u16) -> Self {
        Self { number: bits.number(), offset: 0, size: 2, scale: Scale::field(low, high, 1, false) }
    }

    pub(super) fn write(&self, out: &mut Writer<'_>) {
        self.scale.write_digits(self.number, out);
    }

    pub(super) fn step(&self, bits: &mut Bits, step: &Step) {
        self.store(bits, self.scale.step(self.number, step));
    }

    #[inline(never)]
    pub(super) fn type_in(&mut self, bits: &mut Bits, ascii: u8, typing: &mut Typing) -> TypingResult {
        let result = typing::type_small(&self.scale, &mut self.number, ascii, typing);
        if result != TypingResult::Refused {
            self.store(bits, self.number);
        }
        result
    }

    #[inline(never)]
    pub(super) fn store(&self, bits: &mut Bits, number: u16) {
        let [low, high] = number.to_le_bytes();
        bits.set_byte(self.offset, low);
        if self.size == 2 {
            bits.set_byte(1, high);
        }
    }
}
