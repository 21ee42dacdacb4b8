//! What an editor may keep in the menu.

use crate::Numeric;
use crate::editors::{Bits, Parts};

/// What fits in the eight bytes of a menu's draft: a [`Numeric`], or an array of them.
pub trait Draft: sealed::Draft {}

pub(crate) mod sealed {
    use super::{Bits, Parts};

    pub trait Draft: Copy + PartialEq {
        const PARTS: Parts;

        fn pack(self) -> Bits;

        fn unpack(bits: &Bits) -> Self;
    }
}

impl<T: Numeric> Draft for T {}

impl<T: Numeric> sealed::Draft for T {
    const PARTS: Parts = Parts::WHOLE;

    fn pack(self) -> Bits {
        Bits::of(self.to_raw())
    }

    fn unpack(bits: &Bits) -> Self {
        Self::from_raw(bits.number())
    }
}

impl<T: Numeric, const N: usize> Draft for [T; N] {}

impl<T: Numeric, const N: usize> sealed::Draft for [T; N] {
    const PARTS: Parts = Parts::of_size(size_of::<T>());

    fn pack(self) -> Bits {
        const { assert!(size_of::<Self>() <= size_of::<Bits>(), "the fields of an editor share eight bytes") };
        let mut bits = Bits::ZERO;
        let (mut offset, size) = (0_u8, size_of_field::<T>());
        for field in &self {
            bits.set_part(offset, size, &field.pack());
            offset = offset.wrapping_add(size);
        }
        bits
    }

    fn unpack(bits: &Bits) -> Self {
        let (mut fields, mut offset, size) = ([T::ZERO; N], 0_u8, size_of_field::<T>());
        for field in &mut fields {
            (*field, offset) = (T::unpack(&bits.part(offset, size)), offset.wrapping_add(size));
        }
        fields
    }
}

pub(super) const fn size_of_field<T: Numeric>() -> u8 {
    size_of::<T>().to_le_bytes()[0]
}
