//! Decimal numbers with no floats.

use ufmt::{Formatter, uDisplay, uWrite};

use crate::Integer;
use crate::integer::div_rem;
use crate::integer::sealed::Unsigned;

const MOST_DIGITS: u8 = 100;
const OVERFLOW: &str = "#";

/// An integer shown with a decimal point: 215 with one decimal is `21.5`.
///
/// ```
/// use charui::{Fixed, Panel};
///
/// let lcd = charui_sim::Harness::from_fn(Panel::LCD_16X2, |canvas, _| {
///     canvas.print(Fixed::new(-5).decimals(1)).print(" ").print(Fixed::new(7).digits(2));
///     canvas.move_to(0, 1).print(Fixed::new(112_345).decimals(3).width(5));
/// });
/// lcd.assert_rows(&["-0.5 07         ", "112.3           "]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed(Decimal<u32>);

/// A [`Fixed`] number that keeps its integer's width, so that a small one is quick to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal<U> {
    magnitude: U,
    sign: Sign,
    decimals: u8,
    digits: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sign {
    Unmarked,
    Plus,
    Minus,
}

impl Fixed {
    /// A whole number, until [`decimals`](Self::decimals) says otherwise.
    pub fn new<T: Integer>(value: T) -> Self {
        let Decimal { magnitude, sign, decimals, digits } = Decimal::new(value, 0, 1);
        Self(Decimal { magnitude: magnitude.into(), sign, decimals, digits })
    }

    /// Puts the point before the last `decimals` digits, at most 100.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self(Decimal { decimals: capped(decimals), ..self.0 })
    }

    /// Adds leading zeros up to `digits` digits before the point, at most 100.
    #[must_use]
    pub const fn digits(self, digits: u8) -> Self {
        Self(Decimal { digits: capped(digits), ..self.0 })
    }

    /// Writes `+` before a number above zero.
    #[must_use]
    pub const fn plus(self) -> Self {
        let sign = if matches!(self.0.sign, Sign::Minus) { Sign::Minus } else { Sign::Plus };
        Self(Decimal { sign, ..self.0 })
    }

    /// Makes it exactly `width` cells wide, aligned to the right.
    ///
    /// Decimals that do not fit are rounded away. If the sign and the whole part still do not fit,
    /// every cell shows `#`.
    #[must_use]
    pub const fn width(self, width: u8) -> Padded {
        Padded { number: self.0, width }
    }
}

impl uDisplay for Fixed {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        self.0.fmt(f)
    }
}

/// Keeps the length of a number within a byte.
pub(crate) const fn capped(digits: u8) -> u8 {
    if digits < MOST_DIGITS { digits } else { MOST_DIGITS }
}

impl<U: Unsigned> Decimal<U> {
    pub(crate) fn new<T: Integer<Distance = U>>(value: T, decimals: u8, digits: u8) -> Self {
        let sign = if value < T::ZERO { Sign::Minus } else { Sign::Unmarked };
        Self { magnitude: value.distance(T::ZERO), sign, decimals, digits }
    }

    fn sign(&self) -> Option<u8> {
        match self.sign {
            Sign::Plus if self.magnitude != 0.into() => Some(b'+'),
            Sign::Minus if self.magnitude != 0.into() => Some(b'-'),
            _ => None,
        }
    }

    /// How many digits show.
    fn places(&self) -> u8 {
        let (mut places, mut power) = (0_u8, Some(U::from(1)));
        while let Some(reached) = power.filter(|&power| power <= self.magnitude) {
            (places, power) = (places.wrapping_add(1), reached.tenfold());
        }
        places.max(self.decimals.wrapping_add(self.digits.max(1)))
    }

    fn characters(&self) -> Characters<U> {
        Characters { mark: self.sign(), rest: self.magnitude, places: self.places(), decimals: self.decimals }
    }
}

/// The ASCII characters of a number, found with no division and no buffer.
struct Characters<U> {
    /// The sign or the point, if that comes next.
    mark: Option<u8>,
    rest: U,
    places: u8,
    decimals: u8,
}

impl<U: Unsigned> Iterator for Characters<U> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        if let Some(mark) = self.mark.take() {
            return Some(mark);
        }
        self.places = self.places.checked_sub(1)?;
        if self.places == self.decimals && self.places != 0 {
            self.mark = Some(b'.');
        }
        let mut digit = b'0';
        if let Some(power) = (0..self.places).try_fold(U::from(1), |power, _| power.tenfold()) {
            while let Some(rest) = self.rest.minus(power) {
                (self.rest, digit) = (rest, digit.wrapping_add(1));
            }
        }
        Some(digit)
    }
}

impl Decimal<u32> {
    fn cells(&self) -> u8 {
        self.places().wrapping_add((self.decimals > 0).into()).wrapping_add(self.sign().is_some().into())
    }

    /// Rounds half away from zero.
    fn rounded_to(self, decimals: u8) -> Self {
        let (mut kept, mut first_dropped) = (self.magnitude, 0);
        for _ in decimals..self.decimals {
            (kept, first_dropped) = div_rem(kept, 10);
        }
        Self { magnitude: kept.saturating_add((first_dropped >= 5).into()), decimals, ..self }
    }
}

impl<U: Unsigned> uDisplay for Decimal<U> {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        for ascii in &mut self.characters() {
            f.write_str(char::from(ascii & 0x7F).encode_utf8(&mut [0]))?;
        }
        Ok(())
    }
}

/// A [`Fixed`] number of a set width. See [`Fixed::width`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Padded {
    number: Decimal<u32>,
    width: u8,
}

impl uDisplay for Padded {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        for decimals in (0..=self.number.decimals.min(self.width)).rev() {
            let number = self.number.rounded_to(decimals);
            if let Some(blanks) = self.width.checked_sub(number.cells()) {
                (0..blanks).try_for_each(|_| f.write_str(" "))?;
                return number.fmt(f);
            }
        }
        (0..self.width).try_for_each(|_| f.write_str(OVERFLOW))
    }
}
