//! What an editor may keep in the menu.

use crate::Numeric;
use crate::editors::{Bits, FieldSize};

/// What fits in the eight bytes of a menu's draft: a [`Numeric`], or an array of them.
pub trait Draft: sealed::Draft {}

pub(crate) mod sealed {
    use super::{Bits, FieldSize};

    pub trait Draft: Copy + PartialEq {
        const FIELD_SIZE: FieldSize;

        fn pack(self) -> Bits;

        fn unpack(bits: &Bits) -> Self;
    }
}

impl<T: Numeric> Draft for T {}

impl<T: Numeric> sealed::Draft for T {
    const FIELD_SIZE: FieldSize = FieldSize::Whole;

    fn pack(self) -> Bits {
        Bits::of(self.to_raw())
    }

    fn unpack(bits: &Bits) -> Self {
        Self::from_raw(bits.number())
    }
}

impl<T: Numeric, const N: usize> Draft for [T; N] {}

impl<T: Numeric, const N: usize> sealed::Draft for [T; N] {
    const FIELD_SIZE: FieldSize = match size_of::<T>() {
        1 => FieldSize::Byte,
        2 => FieldSize::TwoBytes,
        4 => FieldSize::FourBytes,
        _ => FieldSize::Whole,
    };

    fn pack(self) -> Bits {
        const { assert!(size_of::<Self>() <= size_of::<Bits>(), "the fields of an editor share eight bytes") };
        let mut bits = Bits::ZERO;
        for (place, field) in self.into_iter().enumerate() {
            bits.set_part(place, size_of::<T>(), &field.pack());
        }
        bits
    }

    fn unpack(bits: &Bits) -> Self {
        core::array::from_fn(|place| T::unpack(&bits.part(place, size_of::<T>())))
    }
}
