//! Integers of every type up to 32 bits, and the little arithmetic that widgets do on them.

use core::num::NonZeroU32;
use core::ops::RangeInclusive;

pub(crate) mod sealed {
    pub trait Integer: Copy {
        const ONE: Self;
        /// The ordinal of zero.
        const ZERO_ORDINAL: u32;

        /// The place among all 32-bit integers of its signedness, which keeps order and distance.
        fn ordinal(self) -> u32;

        /// Only the bits that the type has count.
        fn from_ordinal(ordinal: u32) -> Self;

        fn is_negative(self) -> bool {
            self.ordinal() < Self::ZERO_ORDINAL
        }

        fn magnitude(self) -> u32 {
            self.ordinal().abs_diff(Self::ZERO_ORDINAL)
        }
    }
}

/// `u8`, `u16`, `u32`, `i8`, `i16` or `i32`.
#[diagnostic::on_unimplemented(
    note = "use an integer of up to 32 bits; for decimals, count tenths or hundredths and set `.decimals(..)`"
)]
pub trait Integer: sealed::Integer {}

macro_rules! integers {
    ($zero:expr => $($integer:ty),*) => {$(
        impl Integer for $integer {}

        #[allow(clippy::cast_lossless, clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss, reason = "works on the bits")]
        impl sealed::Integer for $integer {
            const ONE: Self = 1;
            const ZERO_ORDINAL: u32 = $zero;

            fn ordinal(self) -> u32 {
                self as u32 ^ Self::ZERO_ORDINAL
            }

            fn from_ordinal(ordinal: u32) -> Self {
                (ordinal ^ Self::ZERO_ORDINAL) as Self
            }
        }
    )*};
}

integers!(0 => u8, u16, u32);
integers!(1 << 31 => i8, i16, i32);

/// Quotient and remainder. On AVR the `/` operator links a routine of over a kilobyte that can
/// panic. This one is tiny, and quick for small quotients. Dividing by zero divides by one.
#[inline(never)]
pub(crate) fn div_rem(mut dividend: u32, divisor: u32) -> (u32, u32) {
    let (mut divisor, mut steps) = (NonZeroU32::new(divisor).map_or(1, NonZeroU32::get), 1_u8);
    while divisor <= dividend >> 1 {
        (divisor, steps) = (divisor << 1, steps.wrapping_add(1));
    }
    let mut quotient = 0;
    for _ in 0..steps {
        quotient <<= 1;
        if let Some(rest) = dividend.checked_sub(divisor) {
            (dividend, quotient) = (rest, quotient | 1);
        }
        divisor >>= 1;
    }
    (quotient, dividend)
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
