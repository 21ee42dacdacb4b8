//! The arithmetic of ordinals.

/// The arithmetic that stepping and formatting need. No operation can panic.
pub trait Count: Copy + Ord + From<u8> {
    /// The number of decimal digits in the largest value.
    const DIGITS: u8;

    fn is_zero(&self) -> bool;

    /// Adds two numbers whose sum is known to fit.
    fn sum(self, other: Self) -> Self;

    /// Subtracts two numbers whose difference is known to fit.
    fn difference(self, other: Self) -> Self;

    /// Halves the number up to seven `times`.
    fn halved(self, times: u8) -> Self;

    fn distance(self, other: Self) -> Self;

    fn tenfold(self) -> Option<Self>;

    /// Returns the quotient and the remainder.
    fn div_rem(self, divisor: Self) -> (Self, Self);

    /// Returns a function that gives the digit for each power of ten. Call it for every place in turn, from the
    /// highest down.
    fn digits(self) -> impl FnMut(u8) -> u8;
}

/// `u16`, `u32` or `u64`.
pub trait Unsigned: Count + Into<u64> + TryFrom<u64> {
    /// Little-endian, with zeros above.
    fn to_bytes(self) -> [u8; 8];

    /// Replaces only as many bytes as it has.
    fn put_bytes(self, bytes: &mut [u8; 8]);

    fn from_bytes(bytes: &[u8; 8]) -> Self;
}

macro_rules! unsigned {
    ($($unsigned:ty),*) => {$(
        impl Count for $unsigned {
            const DIGITS: u8 = Self::MAX.ilog10().to_le_bytes()[0] + 1;

            fn is_zero(&self) -> bool {
                *self == 0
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

            fn digits(mut self) -> impl FnMut(u8) -> u8 {
                // Repeated subtraction needs no division and no buffer.
                move |place| {
                    let (mut power, mut digit): (Self, u8) = (1, 0);
                    for _ in 0..place {
                        if power > self || place >= Self::DIGITS {
                            return 0;
                        }
                        power = power.wrapping_mul(10);
                    }
                    while let Some(less) = self.checked_sub(power) {
                        (self, digit) = (less, digit.wrapping_add(1));
                    }
                    digit
                }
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
        }

        impl Unsigned for $unsigned {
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

/// Returns the quotient and the remainder. Dividing by zero divides by one.
pub(crate) fn div_rem(number: u32, divisor: u32) -> (u32, u32) {
    number.div_rem(divisor)
}
