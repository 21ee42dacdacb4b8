//! A value of any type, as the menu keeps it.

use crate::numeric::Unsigned;

/// The bytes of a [`Draft`](crate::menu::Draft).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits([u8; 8]);

/// Some of the bytes of [`Bits`], the first in the lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ByteMask(u8);

/// Tells any two values of up to two bytes apart, and nearly any others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digest([u8; 2]);

/// How [`Bits`] divide into parts that change on their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldSize {
    Byte = 1,
    TwoBytes = 2,
    FourBytes = 4,
    Whole = 8,
}

impl Bits {
    pub(crate) const ZERO: Self = Self([0; 8]);

    /// The one at `place` among parts of `size` bytes, with zeros after it.
    pub(crate) fn part(&self, place: usize, size: usize) -> Self {
        let mut part = Self::ZERO;
        copy(&mut part.0, 0, &self.0, place.wrapping_mul(size), size);
        part
    }

    pub(crate) fn set_part(&mut self, place: usize, size: usize, part: &Self) {
        copy(&mut self.0, place.wrapping_mul(size), &part.0, 0, size);
    }

    pub(crate) fn of(number: impl Unsigned) -> Self {
        Self(number.to_bytes())
    }

    pub(crate) fn number<U: Unsigned>(&self) -> U {
        U::from_bytes(&self.0)
    }

    /// Replaces a number of the same type.
    pub(crate) fn set_number<U: Unsigned>(&mut self, number: U) {
        number.put_bytes(&mut self.0);
    }

    pub(crate) const fn words(&self) -> [u16; 4] {
        let ([first, second, third, fourth], _) = self.0.as_chunks() else { return [0; 4] };
        [
            u16::from_le_bytes(*first),
            u16::from_le_bytes(*second),
            u16::from_le_bytes(*third),
            u16::from_le_bytes(*fourth),
        ]
    }

    pub(crate) const fn set_words(&mut self, words: [u16; 3]) {
        if let ([first, second, third, _], _) = self.0.as_chunks_mut() {
            (*first, *second, *third) =
                (words[0].to_le_bytes(), words[1].to_le_bytes(), words[2].to_le_bytes());
        }
    }

    /// The bytes of every part in which the two differ.
    pub(crate) fn differences(&self, other: &Self, field_size: FieldSize) -> ByteMask {
        let (mut differing, mut bit) = (0, 1_u8);
        for (own, other) in self.0.iter().zip(&other.0) {
            (differing, bit) = (if own == other { differing } else { differing | bit }, bit << 1);
        }
        let (mut part, mut parts) = (!u8::MAX.unbounded_shl(field_size as u32), 0);
        while part != 0 {
            if differing & part != 0 {
                parts |= part;
            }
            part = part.unbounded_shl(field_size as u32);
        }
        ByteMask(parts)
    }

    pub(crate) fn digest(&self) -> Digest {
        Digest(self.0.iter().fold([0, 0], |[even, odd], byte| [odd, even.rotate_left(1) ^ byte]))
    }

    /// Takes all but the bytes to `keep` from `other`.
    #[inline(never)]
    pub(crate) fn follow(&mut self, other: &Self, ByteMask(mut keep): ByteMask) {
        for (own, other) in self.0.iter_mut().zip(&other.0) {
            if keep & 1 == 0 {
                *own = *other;
            }
            keep >>= 1;
        }
    }
}

/// Copies `count` bytes, unless some lie outside.
fn copy(target: &mut [u8; 8], to: usize, source: &[u8; 8], from: usize, count: usize) {
    if let (Some(target), Some(source)) =
        (target.get_mut(to..to.wrapping_add(count)), source.get(from..from.wrapping_add(count)))
    {
        target.iter_mut().zip(source).for_each(|(place, byte)| *place = *byte);
    }
}

impl ByteMask {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ALL: Self = Self(u8::MAX);

    pub(crate) fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn others(self) -> Self {
        Self(!self.0)
    }
}
