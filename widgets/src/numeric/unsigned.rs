//! The arithmetic of ordinals.

/// `u16`, `u32` or `u64`, with operations that cannot panic.
pub trait Unsigned:
    Copy + Ord + From<u8> + Into<u64> + TryFrom<u64> + core::ops::Shr<u8, Output = Self>
{
    const MAX: Self;
    /// How many that has.
    const DIGITS: u8;

    fn plus(self, other: Self) -> Option<Self>;

    fn minus(self, other: Self) -> Option<Self>;

    /// Like [`plus`](Self::plus) and [`minus`](Self::minus), where the result is known to fit.
    fn sum(self, other: Self) -> Self;

    fn difference(self, other: Self) -> Self;

    fn halved(self, times: u8) -> Self;

    fn distance(self, other: Self) -> Self;

    fn tenfold(self) -> Option<Self>;

    /// The same, where it is known to fit.
    fn known_tenfold(self) -> Self;

    /// Quotient and remainder. Dividing by zero divides by one.
    fn div_rem(self, divisor: Self) -> (Self, Self);

    /// Little-endian, with zeros above.
    fn to_bytes(self) -> [u8; 8];

    /// Replaces only as many bytes as it has.
    fn put_bytes(self, bytes: &mut [u8; 8]);

    fn from_bytes(bytes: &[u8; 8]) -> Self;
}

macro_rules! unsigned {
    ($($unsigned:ty),*) => {$(
        impl Unsigned for $unsigned {
            const MAX: Self = Self::MAX;
            const DIGITS: u8 = Self::MAX.ilog10().to_le_bytes()[0] + 1;

            fn plus(self, other: Self) -> Option<Self> {
                self.checked_add(other)
            }

            fn minus(self, other: Self) -> Option<Self> {
                self.checked_sub(other)
            }

            fn sum(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            fn difference(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            fn halved(self, times: u8) -> Self {
                self.unbounded_shr(times.into())
            }

            fn distance(self, other: Self) -> Self {
                self.abs_diff(other)
            }

            fn tenfold(self) -> Option<Self> {
                (self <= Self::MAX / 10).then(|| self.wrapping_mul(10))
            }

            fn known_tenfold(self) -> Self {
                self.wrapping_mul(10)
            }

            // On AVR, `/` links a routine of up to a kilobyte that can panic.
            #[inline(never)]
            fn div_rem(mut self, divisor: Self) -> (Self, Self) {
                let (divisor, mut remainder): (Self, Self) = (divisor.max(1), 0);
                // The dividend leaves `self` at the top as the quotient comes in at the bottom.
                for _ in 0..const { size_of::<Self>().to_le_bytes()[0] * 8 } {
                    remainder <<= 1;
                    if self > Self::MAX >> 1 {
                        remainder |= 1;
                    }
                    self <<= 1;
                    if remainder >= divisor {
                        (remainder, self) = (remainder.wrapping_sub(divisor), self | 1);
                    }
                }
                (self, remainder)
            }

            fn to_bytes(self) -> [u8; 8] {
                u64::from(self).to_le_bytes()
            }

            fn put_bytes(self, bytes: &mut [u8; 8]) {
                if let Some(low) = bytes.first_chunk_mut() {
                    *low = self.to_le_bytes();
                }
            }

            fn from_bytes(bytes: &[u8; 8]) -> Self {
                bytes.first_chunk().map_or(0, |low| Self::from_le_bytes(*low))
            }
        }
    )*};
}

unsigned!(u16, u32, u64);

/// See [`Unsigned::div_rem`].
pub(crate) fn div_rem(number: u32, divisor: u32) -> (u32, u32) {
    number.div_rem(divisor)
}
