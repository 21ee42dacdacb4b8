//! Floats, counted in their last decimal.
//!
//! The count comes from the float's bits by integer arithmetic, so it is rounded once and exactly.

use core::cmp::Ordering;

use super::{Fraction, Numeric, sealed};

const NOT_A_NUMBER: &str = "---";
const TOO_HIGH: &str = "###";
const TOO_LOW: &str = "-###";

macro_rules! floats {
    ($($float:ty: $bits:ty, $product:ty;)*) => {$(
        impl Numeric for $float {}

        #[allow(
            clippy::cast_lossless,
            clippy::cast_possible_truncation,
            clippy::cast_possible_wrap,
            clippy::cast_precision_loss,
            clippy::cast_sign_loss,
            reason = "works on the bits, and casts from floats saturate"
        )]
        impl sealed::Numeric for $float {
            type Ordinal = u64;
            type Kept = Self;

            const ZERO: Self = 0.0;
            const ORIGIN: u64 = 1 << 63;
            const IS_WHOLE: bool = false;

            /// Rounds half away from zero, and saturates. NaN counts as zero.
            fn ordinal(self, decimals: u8) -> u64 {
                const FRACTION_BITS: u32 = <$float>::MANTISSA_DIGITS - 1;
                const LOWEST_EXPONENT: i16 = (<$float>::MIN_EXP - <$float>::MANTISSA_DIGITS as i32) as i16;

                let bits = if self.is_nan() { 0 } else { self.abs().to_bits() };
                let (fraction, biased) = (bits & ((1 << FRACTION_BITS) - 1), (bits >> FRACTION_BITS) as i16);
                let mut count = <$product>::from(if biased == 0 { fraction } else { fraction | 1 << FRACTION_BITS });
                let mut exponent = LOWEST_EXPONENT.wrapping_add(biased.max(1).wrapping_sub(1));
                for _ in 0..decimals {
                    // Only decimals far past the type's precision drop any bits here.
                    while count > <$product>::MAX / 8 {
                        (count, exponent) = (count >> 1, exponent.wrapping_add(1));
                    }
                    (count, exponent) = (count.wrapping_mul(5), exponent.wrapping_add(1));
                }
                // Half counts, so that the last bit says which way to round.
                count = count.unbounded_shr((!exponent).try_into().unwrap_or(0));
                for _ in -1..exponent {
                    count = count.saturating_add(count);
                }
                let count = i64::try_from((count >> 1).wrapping_add(count & 1)).unwrap_or(i64::MAX);
                Self::ORIGIN.wrapping_add_signed(if self.is_sign_negative() { count.wrapping_neg() } else { count })
            }

            fn from_ordinal(ordinal: u64, decimals: u8) -> Self {
                (ordinal ^ Self::ORIGIN) as i64 as Self / (0..decimals).fold(1.0, |scale, _| scale * 10.0)
            }

            fn kept(self) -> Self {
                self
            }

            fn to_raw(self) -> u64 {
                self.to_bits().into()
            }

            fn from_raw(raw: u64) -> Self {
                Self::from_bits(raw as $bits)
            }

            fn mark(self, decimals: u8) -> Option<&'static str> {
                match self.ordinal(decimals) {
                    _ if self.is_nan() => Some(NOT_A_NUMBER),
                    u64::MAX => Some(TOO_HIGH),
                    0 | 1 => Some(TOO_LOW),
                    _ => None,
                }
            }

            /// Among numbers of one sign, neighbours have neighbouring bits.
            fn nudged(self, limit: Self) -> Self {
                let bits = self.to_bits();
                match self.partial_cmp(&limit) {
                    Some(Ordering::Equal) | None => self,
                    _ if self == 0.0 => Self::from_bits(1).copysign(limit),
                    Some(order) if order.is_lt() == self.is_sign_positive() => Self::from_bits(bits.wrapping_add(1)),
                    Some(_) => Self::from_bits(bits.wrapping_sub(1)),
                }
            }

            fn fraction(self, start: Self, end: Self) -> Fraction {
                // Halved, so that the widest range does not overflow.
                let share = (self / 2.0 - start / 2.0) / (end / 2.0 - start / 2.0);
                Fraction::between((share * Self::from(u16::MAX) + 0.5) as u16, 0, u16::MAX)
            }
        }
    )*};
}

floats! {
    f32: u32, u64;
    f64: u64, u128;
}
