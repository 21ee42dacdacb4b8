//! Decimal numbers with no floats.

use ufmt::{Formatter, uDisplay, uWrite};

use crate::Integer;
use crate::integer::{div_rem, divide};

const MOST_DIGITS: usize = 10;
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
pub struct Fixed {
    magnitude: u32,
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
        let sign = if value < T::ZERO { Sign::Minus } else { Sign::Unmarked };
        Self { magnitude: value.distance(T::ZERO).into(), sign, decimals: 0, digits: 1 }
    }

    /// Puts the point before the last `decimals` digits.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// Adds leading zeros up to `digits` digits before the point.
    #[must_use]
    pub const fn digits(self, digits: u8) -> Self {
        Self { digits: if digits == 0 { 1 } else { digits }, ..self }
    }

    /// Writes `+` before a number above zero.
    #[must_use]
    pub const fn plus(self) -> Self {
        Self { sign: if matches!(self.sign, Sign::Minus) { Sign::Minus } else { Sign::Plus }, ..self }
    }

    /// Makes it exactly `width` cells wide, aligned to the right.
    ///
    /// Decimals that do not fit are rounded away. If the sign and the whole part still do not fit,
    /// every cell shows `#`.
    #[must_use]
    pub const fn width(self, width: u8) -> Padded {
        Padded { number: self, width }
    }

    fn sign(&self) -> &'static str {
        match self.sign {
            Sign::Plus if self.magnitude != 0 => "+",
            Sign::Minus if self.magnitude != 0 => "-",
            _ => "",
        }
    }

    /// The digits, last first, and how many to show.
    fn split(&self, digits: &mut [u8; MOST_DIGITS]) -> u8 {
        let (mut rest, mut count) = (self.magnitude, 0_u8);
        for digit in digits {
            if rest == 0 {
                break;
            }
            [*digit, ..] = divide(&mut rest, 10).to_le_bytes();
            count = count.wrapping_add(1);
        }
        count.max(self.decimals.saturating_add(self.digits))
    }

    fn cells(&self) -> u8 {
        let marks = u8::from(self.decimals > 0).wrapping_add(u8::from(!self.sign().is_empty()));
        self.split(&mut [0; _]).saturating_add(marks)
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

impl uDisplay for Fixed {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        if !self.sign().is_empty() {
            f.write_str(self.sign())?;
        }
        let mut digits = [0; MOST_DIGITS];
        for place in (0..self.split(&mut digits)).rev() {
            let digit = digits.get(usize::from(place)).map_or(0, |digit| digit & 0x0F);
            f.write_str(char::from(b'0' | digit).encode_utf8(&mut [0; 4]))?;
            if place == self.decimals && place != 0 {
                f.write_str(".")?;
            }
        }
        Ok(())
    }
}

/// A [`Fixed`] number of a set width. See [`Fixed::width`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Padded {
    number: Fixed,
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
