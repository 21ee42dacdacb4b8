//! Numbers of every type, as the few unsigned ones that widgets do their arithmetic in.

mod float;
mod fraction;
mod unsigned;
mod wide;

pub(crate) use self::fraction::Fraction;
pub(crate) use self::unsigned::{Count, Unsigned, div_rem};
pub(crate) use self::wide::{DecimalDigits, Wide};

pub(crate) mod sealed {
    use super::Unsigned;

    /// A number counted in its last digit. Its *ordinal* is that count plus [`ORIGIN`](Self::ORIGIN),
    /// which keeps order and distance and needs no sign.
    pub trait Numeric: Copy + PartialOrd + 'static {
        /// No wider than it must be, which on an 8-bit chip makes the code several times smaller.
        type Ordinal: Unsigned;
        /// What a [`Fixed`](crate::Fixed) keeps of it.
        type Kept: Numeric;

        const ZERO: Self;
        /// The ordinal of zero.
        const ORIGIN: Self::Ordinal;
        /// Whether its ordinal is all there is to it, and does not depend on the decimals.
        const IS_WHOLE: bool;

        fn ordinal(self, decimals: u8) -> Self::Ordinal;

        fn from_ordinal(ordinal: Self::Ordinal, decimals: u8) -> Self;

        /// Its size, without its sign.
        fn kept(self) -> Self::Kept;

        /// Every bit of it. A whole number gives its ordinal.
        fn to_raw(self) -> Self::Ordinal {
            self.ordinal(0)
        }

        fn from_raw(raw: Self::Ordinal) -> Self {
            Self::from_ordinal(raw, 0)
        }

        /// What shows in place of digits, if it has none.
        fn mark(self, _decimals: u8) -> Option<&'static str> {
            None
        }

        /// The nearest other number towards `limit`.
        fn nudged(self, _limit: Self) -> Self {
            self
        }

        /// How far it lies from `start` to `end`.
        fn fraction(self, start: Self, end: Self) -> super::Fraction {
            super::Fraction::between(self.ordinal(0), start.ordinal(0), end.ordinal(0))
        }
    }
}

/// An integer of up to 64 bits, `usize` or `isize`, or an `f32` or `f64`.
#[diagnostic::on_unimplemented(note = "use an integer of up to 64 bits, `f32` or `f64`")]
pub trait Numeric: sealed::Numeric {}

/// `u8`, `u16`, `u32`, `i8`, `i16` or `i32`. Widgets and items take any [`Numeric`].
pub trait Integer: Numeric + sealed::Numeric<Kept = u32> + Ord {}

impl Integer for u8 {}
impl Integer for u16 {}
impl Integer for u32 {}
impl Integer for i8 {}
impl Integer for i16 {}
impl Integer for i32 {}

macro_rules! integers {
    ($ordinal:ty, $kept:ty: $($integer:ty),*) => {$(
        impl Numeric for $integer {}

        #[allow(
            clippy::cast_lossless,
            clippy::cast_possible_truncation,
            clippy::cast_possible_wrap,
            clippy::cast_sign_loss,
            reason = "works on the bits"
        )]
        impl sealed::Numeric for $integer {
            type Ordinal = $ordinal;
            type Kept = $kept;

            const ZERO: Self = 0;
            const ORIGIN: $ordinal = if Self::MIN == 0 { 0 } else { 1 << (<$ordinal>::BITS - 1) };
            const IS_WHOLE: bool = true;

            fn ordinal(self, _: u8) -> $ordinal {
                self as $ordinal ^ Self::ORIGIN
            }

            fn from_ordinal(ordinal: $ordinal, _: u8) -> Self {
                (ordinal ^ Self::ORIGIN) as Self
            }

            fn kept(self) -> $kept {
                self.abs_diff(0) as $kept
            }
        }
    )*};
}

integers!(u16, u32: u8, u16, i8, i16);
integers!(u32, u32: u32, i32);
integers!(u64, u64: u64, i64);
#[cfg(target_pointer_width = "16")]
integers!(u16, u32: usize, isize);
#[cfg(target_pointer_width = "32")]
integers!(u32, u32: usize, isize);
#[cfg(target_pointer_width = "64")]
integers!(u64, u64: usize, isize);
