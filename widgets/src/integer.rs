//! Integers of every type up to 32 bits, and the little arithmetic that widgets do on them.

use core::ops::RangeInclusive;

pub(crate) mod sealed {
    /// Arithmetic stays in the type's own width, which on an 8-bit chip is several times smaller.
    pub trait Integer: Copy + Ord {
        /// The unsigned type of the same width.
        type Distance: Unsigned;

        const ZERO: Self;
        const ONE: Self;
        /// The ordinal of zero.
        const ZERO_ORDINAL: u32;

        /// The place among all 32-bit integers of its signedness, which keeps order and distance.
        fn ordinal(self) -> u32;

        /// Only the bits that the type has count.
        fn from_ordinal(ordinal: u32) -> Self;

        fn distance(self, other: Self) -> Self::Distance;

        /// Moves `distance` nearer to `limit`, which must be at least that far away.
        fn towards(self, limit: Self, distance: Self::Distance) -> Self;
    }

    pub trait Unsigned: Copy + Ord + From<u8> + Into<u32> + core::ops::Shr<u8, Output = Self> {
        fn tenfold(self) -> Option<Self>;

        fn minus(self, other: Self) -> Option<Self>;
    }
}

/// `u8`, `u16`, `u32`, `i8`, `i16` or `i32`.
#[diagnostic::on_unimplemented(
    note = "use an integer of up to 32 bits; for decimals, count tenths or hundredths and set `.decimals(..)`"
)]
pub trait Integer: sealed::Integer {}

macro_rules! integers {
    ($zero:expr => $($integer:ty: $distance:ty),*) => {$(
        impl Integer for $integer {}

        #[allow(clippy::cast_lossless, clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss, reason = "works on the bits")]
        impl sealed::Integer for $integer {
            type Distance = $distance;

            const ZERO: Self = 0;
            const ONE: Self = 1;
            const ZERO_ORDINAL: u32 = $zero;

            fn ordinal(self) -> u32 {
                self as u32 ^ Self::ZERO_ORDINAL
            }

            fn from_ordinal(ordinal: u32) -> Self {
                (ordinal ^ Self::ZERO_ORDINAL) as Self
            }

            fn distance(self, other: Self) -> $distance {
                self.abs_diff(other)
            }

            fn towards(self, limit: Self, distance: $distance) -> Self {
                if self < limit { self.wrapping_add(distance as Self) } else { self.wrapping_sub(distance as Self) }
            }
        }
    )*};
}

integers!(0 => u8: u8, u16: u16, u32: u32);
integers!(1 << 31 => i8: u8, i16: u16, i32: u32);

macro_rules! unsigned {
    ($($unsigned:ty),*) => {$(
        impl sealed::Unsigned for $unsigned {
            fn tenfold(self) -> Option<Self> {
                (self <= Self::MAX / 10).then(|| self.wrapping_mul(10))
            }

            fn minus(self, other: Self) -> Option<Self> {
                self.checked_sub(other)
            }
        }
    )*};
}

unsigned!(u8, u16, u32);

/// Quotient and remainder. Dividing by zero divides by one.
///
/// On AVR, `/` on 32 bits links a routine of over a kilobyte that can panic.
pub(crate) fn div_rem(mut number: u32, divisor: u32) -> (u32, u32) {
    let (divisor, mut remainder, mut bits) = (divisor.max(1), 0_u32, 32_u8);
    while bits != 0 && number >> 24 == 0 {
        (number, bits) = (number << 8, bits.wrapping_sub(8));
    }
    // The dividend leaves `number` at the top as the quotient comes in at the bottom.
    for _ in 0..bits {
        (remainder, number) = (remainder << 1 | number >> 31, number << 1);
        if remainder >= divisor {
            (remainder, number) = (remainder.wrapping_sub(divisor), number | 1);
        }
    }
    (number, remainder)
}

/// How far along a range a value lies.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fraction {
    part: u32,
    whole: u32,
}

impl Fraction {
    /// A value outside the range counts as the nearer end. A range that runs downwards works too.
    pub(crate) fn new<T: Integer>(value: T, range: &RangeInclusive<T>) -> Self {
        let (value, start, end) = (value.ordinal(), range.start().ordinal(), range.end().ordinal());
        let part = if start <= end { value.saturating_sub(start) } else { start.saturating_sub(value) };
        let whole = start.abs_diff(end);
        Self { part: part.min(whole), whole }
    }

    /// This much of `total`, to the nearest whole number.
    pub(crate) fn of(mut self, total: u16) -> u16 {
        while self.whole > u16::MAX.into() {
            self = Self { part: self.part >> 1, whole: self.whole >> 1 };
        }
        let rounded = self.part.wrapping_mul(total.into()).wrapping_add(self.whole >> 1);
        u16::try_from(div_rem(rounded, self.whole).0).unwrap_or(total)
    }
}
