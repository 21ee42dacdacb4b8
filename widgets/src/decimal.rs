//! Writing a number in decimal.

use ufmt::{Formatter, uDisplay, uWrite};

use crate::numeric::Count;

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

/// The character between the whole part and the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Point {
    FullStop = b'.',
    Comma = b',',
}

/// How a fixed-point number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Format {
    pub(crate) decimals: u8,
    /// The least number of digits before the point.
    pub(crate) digits: u8,
    pub(crate) point: Point,
}

impl Format {
    pub(crate) const WHOLE: Self = Self::padded(1);

    /// A whole number with leading zeros.
    pub(crate) const fn padded(digits: u8) -> Self {
        Self { decimals: 0, digits, point: Point::FullStop }
    }

    fn least_places(self) -> u8 {
        self.decimals.wrapping_add(self.digits.max(1))
    }
}

/// A fixed-point number, ready to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal<U> {
    pub(crate) magnitude: U,
    pub(crate) sign: Sign,
    pub(crate) format: Format,
}

impl Decimal<u16> {
    /// A whole number with leading zeros.
    pub(crate) fn padded(magnitude: impl Into<u16>, digits: u8) -> Self {
        Self::unsigned(magnitude.into(), Format::padded(digits))
    }
}

impl<U: Count> Decimal<U> {
    pub(crate) fn unsigned(magnitude: U, format: Format) -> Self {
        Self { magnitude, sign: Sign::Unmarked, format }
    }

    /// The number that lies as far from zero as `ordinal` does from `origin`.
    pub(crate) fn at(ordinal: U, origin: U, format: Format) -> Self {
        let sign = if ordinal < origin { Sign::Minus } else { Sign::Unmarked };
        Self { magnitude: ordinal.distance(origin), sign, format }
    }

    fn sign(&self) -> Option<u8> {
        match self.sign {
            Sign::Plus if !self.magnitude.is_zero() => Some(b'+'),
            Sign::Minus if !self.magnitude.is_zero() => Some(b'-'),
            _ => None,
        }
    }

    /// How many digits show.
    #[inline(never)]
    pub(crate) fn places(&self) -> u8 {
        let mut digit_at = self.magnitude.digits();
        let highest = (0..U::DIGITS).rev().find(|&place| digit_at(place) != 0);
        highest.map_or(0, |place| place.wrapping_add(1)).max(self.format.least_places())
    }

    pub(crate) fn cells(&self) -> u8 {
        self.places()
            .wrapping_add((self.format.decimals > 0).into())
            .wrapping_add(self.sign().is_some().into())
    }

    /// Rounds half away from zero.
    pub(crate) fn rounded_to(self, decimals: u8) -> Self {
        let (mut kept, mut first_dropped) = (self.magnitude, U::from(0));
        for _ in decimals..self.format.decimals {
            (kept, first_dropped) = kept.div_rem(10.into());
        }
        let carry = u8::from(first_dropped >= 5.into());
        Self { magnitude: kept.sum(carry.into()), format: Format { decimals, ..self.format }, ..self }
    }
}

#[inline(never)]
fn put<W: uWrite + ?Sized>(f: &mut Formatter<'_, W>, ascii: u8) -> Result<(), W::Error> {
    f.write_str(char::from(ascii & 0x7F).encode_utf8(&mut [0]))
}

impl<U: Count> uDisplay for Decimal<U> {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        if let Some(sign) = self.sign() {
            put(f, sign)?;
        }
        let (mut shown_places, mut digit_at) = (self.format.least_places(), self.magnitude.digits());
        let mut place = shown_places.max(U::DIGITS);
        while place != 0 {
            if place == self.format.decimals {
                put(f, self.format.point as u8)?;
            }
            place = place.wrapping_sub(1);
            let digit = digit_at(place);
            if place < shown_places || digit != 0 {
                shown_places = place;
                put(f, digit | b'0')?;
            }
        }
        Ok(())
    }
}
