//! The digits of a number, found with no division and no buffer.

use ufmt::{Formatter, uDisplay, uWrite};

use crate::numeric::Unsigned;

const MOST_DIGITS: u8 = 100;

/// Keeps the length of a number within a byte.
pub(crate) const fn capped(digits: u8) -> u8 {
    if digits < MOST_DIGITS { digits } else { MOST_DIGITS }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Unmarked,
    Plus,
    Minus,
}

/// A count of last digits, with its sign and its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal<U> {
    pub(crate) magnitude: U,
    pub(crate) sign: Sign,
    pub(crate) decimals: u8,
    /// The least number of digits before the point.
    pub(crate) digits: u8,
}

impl Decimal<u16> {
    /// A whole number with leading zeros.
    pub(crate) fn padded(magnitude: impl Into<u16>, digits: u8) -> Self {
        Self { magnitude: magnitude.into(), sign: Sign::Unmarked, decimals: 0, digits }
    }
}

impl<U: Unsigned> Decimal<U> {
    /// The number that lies as far from zero as `ordinal` does from `origin`.
    pub(crate) fn at(ordinal: U, origin: U, decimals: u8, digits: u8) -> Self {
        let sign = if ordinal < origin { Sign::Minus } else { Sign::Unmarked };
        Self { magnitude: ordinal.distance(origin), sign, decimals, digits }
    }

    fn sign(&self) -> Option<u8> {
        match self.sign {
            Sign::Plus if self.magnitude != 0.into() => Some(b'+'),
            Sign::Minus if self.magnitude != 0.into() => Some(b'-'),
            _ => None,
        }
    }

    /// How many digits show.
    pub(crate) fn places(&self) -> u8 {
        let mut places = self.decimals.wrapping_add(self.digits.max(1));
        while power_of_ten(places).is_some_and(|power: U| power <= self.magnitude) {
            places = places.wrapping_add(1);
        }
        places
    }

    pub(crate) fn cells(&self) -> u8 {
        self.places().wrapping_add((self.decimals > 0).into()).wrapping_add(self.sign().is_some().into())
    }

    /// Rounds half away from zero.
    pub(crate) fn rounded_to(self, decimals: u8) -> Self {
        let (mut kept, mut first_dropped) = (self.magnitude, U::from(0));
        for _ in decimals..self.decimals {
            (kept, first_dropped) = kept.div_rem(10.into());
        }
        let carry = u8::from(first_dropped >= 5.into());
        Self { magnitude: kept.plus(carry.into()).unwrap_or(kept), decimals, ..self }
    }
}

/// Ten to the power of `exponent`, if that fits.
#[inline(never)]
pub(crate) fn power_of_ten<U: Unsigned>(exponent: u8) -> Option<U> {
    (0..exponent).try_fold(U::from(1), |power, _| power.tenfold())
}

/// Splits off the ASCII digit at `place`, above which `rest` has none.
fn split_digit<U: Unsigned>(mut rest: U, place: u8) -> (U, u8) {
    let (mut power, mut digit) = (U::from(1), b'0');
    for _ in 0..place {
        if power > rest || place >= U::DIGITS {
            return (rest, digit);
        }
        power = power.known_tenfold();
    }
    while let Some(less) = rest.minus(power) {
        (rest, digit) = (less, digit.wrapping_add(1));
    }
    (rest, digit)
}

#[inline(never)]
fn put<W: uWrite + ?Sized>(f: &mut Formatter<'_, W>, ascii: u8) -> Result<(), W::Error> {
    f.write_str(char::from(ascii & 0x7F).encode_utf8(&mut [0]))
}

impl<U: Unsigned> uDisplay for Decimal<U> {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        if let Some(sign) = self.sign() {
            put(f, sign)?;
        }
        let least = self.decimals.wrapping_add(self.digits.max(1));
        let (mut rest, mut place) = (self.magnitude, least.max(U::DIGITS));
        while place != 0 {
            if place == self.decimals {
                put(f, b'.')?;
            }
            place = place.wrapping_sub(1);
            let digit;
            (rest, digit) = split_digit(rest, place);
            if place < least || rest != self.magnitude {
                put(f, digit)?;
            }
        }
        Ok(())
    }
}
