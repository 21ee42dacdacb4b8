//! Numbers with a fixed number of decimals.

use ufmt::{Formatter, uDisplay, uWrite};

use crate::Numeric;
use crate::decimal::{Decimal, Format, Point, Sign, capped};
use crate::numeric::sealed;

const OVERFLOW: &str = "#";

/// A number with a fixed number of decimals.
///
/// An integer counts in its last digit: 215 with one decimal is `21.5`. A float is rounded, half away
/// from zero. NaN shows as `---`, and a float with more than 18 digits as `###`. Zero has no sign.
///
/// ```
/// use charui::{Fixed, Panel};
///
/// let lcd = charui_sim::Harness::from_fn(Panel::LCD_16X2, |canvas, _| {
///     canvas.print(Fixed::new(-5).decimals(1)).print(" ").print(Fixed::new(7).digits(2));
///     canvas.print(" ").print(Fixed::new(19.46_f32).decimals(1));
///     canvas.move_to(0, 1).print(Fixed::new(112_345).decimals(3).width(5));
/// });
/// lcd.assert_rows(&["-0.5 07 19.5    ", "112.3           "]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed<T = u32> {
    kept: T,
    sign: Sign,
    format: Format,
}

impl Fixed {
    /// A whole number, until [`decimals`](Self::decimals) says otherwise.
    pub fn new<T: Numeric>(value: T) -> Fixed<T::Kept> {
        let sign = if value < T::ZERO { Sign::Minus } else { Sign::Unmarked };
        Fixed { kept: value.kept(), sign, format: Format::WHOLE }
    }
}

impl<T: Copy> Fixed<T> {
    /// Shows `decimals` digits after the point, at most 100.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { format: Format { decimals: capped(decimals), ..self.format }, ..self }
    }

    /// Adds leading zeros up to `digits` digits before the point, at most 100.
    #[must_use]
    pub const fn digits(self, digits: u8) -> Self {
        Self { format: Format { digits: capped(digits), ..self.format }, ..self }
    }

    /// Writes a comma in place of the point, as in `21,5`.
    #[must_use]
    pub const fn decimal_comma(self) -> Self {
        Self { format: Format { point: Point::Comma, ..self.format }, ..self }
    }

    /// Writes `+` before a number above zero.
    #[must_use]
    pub const fn plus(self) -> Self {
        let sign = if matches!(self.sign, Sign::Minus) { Sign::Minus } else { Sign::Plus };
        Self { sign, ..self }
    }

    /// Makes it exactly `width` cells wide, aligned to the right.
    ///
    /// Decimals that do not fit are rounded away. If the sign and the whole part still do not fit,
    /// every cell shows `#`.
    #[must_use]
    pub const fn width(self, width: u8) -> Padded<T> {
        Padded { number: self, width }
    }
}

impl<T: sealed::Numeric> Fixed<T> {
    fn decimal(&self, decimals: u8) -> Decimal<T::Ordinal> {
        Decimal {
            sign: self.sign,
            ..Decimal::at(self.kept.ordinal(decimals), T::ORIGIN, Format { decimals, ..self.format })
        }
    }

    /// A float is rounded straight to fewer decimals, since rounding twice can go the wrong way.
    fn shortened(&self, decimals: u8) -> Decimal<T::Ordinal> {
        if T::IS_WHOLE {
            self.decimal(self.format.decimals).rounded_to(decimals)
        } else {
            self.decimal(decimals)
        }
    }
}

impl<T: sealed::Numeric> uDisplay for Fixed<T> {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        match self.kept.mark(self.format.decimals) {
            Some(mark) => f.write_str(mark),
            None => self.decimal(self.format.decimals).fmt(f),
        }
    }
}

/// A [`Fixed`] number of a set width. See [`Fixed::width`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Padded<T = u32> {
    number: Fixed<T>,
    width: u8,
}

impl<T: sealed::Numeric> uDisplay for Padded<T> {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        let Self { number, width } = self;
        let pad = |f: &mut Formatter<'_, W>, blanks| (0..blanks).try_for_each(|_| f.write_str(" "));
        if let Some(mark) = number.kept.mark(0)
            && let Some(blanks) = usize::from(*width).checked_sub(mark.len())
        {
            pad(f, blanks)?;
            return f.write_str(mark);
        }
        for decimals in (0..=number.format.decimals.min(*width)).rev() {
            let decimal = number.shortened(decimals);
            if let (None, Some(blanks)) = (number.kept.mark(decimals), width.checked_sub(decimal.cells())) {
                pad(f, blanks.into())?;
                return decimal.fmt(f);
            }
        }
        (0..*width).try_for_each(|_| f.write_str(OVERFLOW))
    }
}
