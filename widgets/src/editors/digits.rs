//! Entering a number digit by digit.

use core::ops::RangeInclusive;

use charui_core::text::Writer;

use super::{Editor, Number};
use crate::Numeric;
use crate::decimal::{Decimal, capped, power_of_ten};
use crate::editors::Step;
use crate::editors::{Change, TypingResult};
use crate::numeric::Unsigned;

const GROUP_DIGITS: u8 = 3;
/// The bit of a draft that is its sign, for a type that has one. The rest is its size.
const MINUS: u64 = 1 << 63;
/// The draft of a float that has no digits, such as NaN. It changes as zero would.
const BLANK: u64 = u64::MAX;

/// A number with a field for each digit, and for the sign if its range goes below zero.
///
/// Each digit turns on its own. A number that ends up outside the range moves into it, and shows so
/// before it is committed.
///
/// ```
/// use charui::Ui;
/// use charui::menu::Digits;
///
/// fn items(ui: &mut Ui, hertz: &mut u32) {
///     ui.edit("Frequency", hertz, Digits::new(100_000..=30_000_000).grouped(".").unit(" Hz").carry());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Digits<'a, T> {
    range: Number<'a, T>,
    decimals: u8,
    separator: &'a str,
    carries: bool,
}

#[derive(Clone, Copy)]
struct Signed {
    is_negative: bool,
    size: u64,
}

impl<'a, T: Numeric> Digits<'a, T> {
    /// As many digits as the ends of `range` have.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        Self { range: Number::new(range), decimals: 0, separator: "", carries: false }
    }

    /// Shows `decimals` digits after a point. An integer counts in its last digit.
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals: capped(decimals), ..self }
    }

    /// Puts `separator` between each three digits before the point.
    pub const fn grouped(self, separator: &'a str) -> Self {
        Self { separator, ..self }
    }

    /// Sets the text after the number.
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { range: self.range.unit(unit), ..self }
    }

    /// Makes a digit that passes 9 or 0 carry into the next, as on a radio's dial. A step that would
    /// leave the range stops at its end.
    pub const fn carry(self) -> Self {
        Self { carries: true, ..self }
    }

    fn signed(&self, number: T) -> Signed {
        let ordinal = number.ordinal(self.decimals);
        Signed { is_negative: ordinal < T::ORIGIN, size: ordinal.distance(T::ORIGIN).into() }
    }

    fn ordinal(Signed { is_negative, size }: Signed) -> u64 {
        let origin: u64 = T::ORIGIN.into();
        if is_negative { origin.saturating_sub(size) } else { origin.saturating_add(size) }
    }

    /// The number in the range that is nearest to an ordinal.
    fn inside(&self, ordinal: u64) -> T {
        let [low, high] = self.range.limits().map(|limit| limit.ordinal(self.decimals));
        let ordinal = ordinal.try_into().unwrap_or(high).max(low).min(high);
        self.range.inside(T::from_ordinal(ordinal, self.decimals))
    }

    fn pack(Signed { is_negative, size }: Signed) -> u64 {
        if T::ORIGIN == 0.into() { size } else { size.min(!MINUS) | if is_negative { MINUS } else { 0 } }
    }

    fn unpack(draft: u64) -> Signed {
        let draft = if Self::is_blank(draft) { 0 } else { draft };
        let is_negative = T::ORIGIN != 0.into() && draft & MINUS != 0;
        Signed { is_negative, size: if is_negative { draft & !MINUS } else { draft } }
    }

    fn is_blank(draft: u64) -> bool {
        !T::IS_WHOLE && draft == BLANK
    }

    fn has_sign(&self) -> bool {
        self.range.limits().into_iter().any(|limit| limit < T::ZERO)
    }

    /// The power of ten of the digit in `field`, or none for the sign.
    fn exponent(&self, field: u8) -> Option<u8> {
        (field != 0 || !self.has_sign()).then(|| self.fields().saturating_sub(field).saturating_sub(1))
    }

    /// The digit at `exponent`, with all above it.
    fn from_digit_up(size: u64, exponent: u8) -> u64 {
        power_of_ten(exponent).map_or(0, |power| size.div_rem(power).0)
    }

    fn with_digit(size: u64, exponent: u8, change: impl FnOnce(usize) -> usize) -> u64 {
        let (_, digit) = Self::from_digit_up(size, exponent).div_rem(10);
        let other = change(digit.try_into().unwrap_or(0)).try_into().unwrap_or(0);
        let changed = power_of_ten(exponent).and_then(|power: u64| {
            size.checked_sub(digit.checked_mul(power)?)?.checked_add(power.checked_mul(other)?)
        });
        // A digit that the type cannot hold goes round to zero early.
        changed.unwrap_or_else(|| {
            size.saturating_sub(power_of_ten(exponent).unwrap_or(0_u64).saturating_mul(digit))
        })
    }
}

impl<T: Numeric> Editor for Digits<'_, T> {
    type Value = T;
    type Draft = u64;

    fn load(&self, value: &T) -> u64 {
        if value.mark(self.decimals).is_some() { BLANK } else { Self::pack(self.signed(*value)) }
    }

    fn store(&self, draft: u64, value: &mut T) {
        *value = self.inside(Self::ordinal(Self::unpack(draft)));
    }

    fn adjust(&self, draft: u64, field: u8, step: Step) -> u64 {
        let mut number = Self::unpack(draft);
        match self.exponent(field) {
            None => number.is_negative = !number.is_negative,
            // With no key for the other way, a carry could not be taken back.
            Some(exponent) if self.carries && !step.wraps() => {
                let (from, stride) = (Self::ordinal(number), power_of_ten(exponent).unwrap_or(u64::MAX));
                number = self.signed(self.inside(if step.is_up() {
                    from.saturating_add(stride)
                } else {
                    from.saturating_sub(stride)
                }));
            }
            Some(exponent) => {
                number.size = Self::with_digit(number.size, exponent, |digit| step.wrapped(digit, 9));
            }
        }
        Self::pack(number)
    }

    fn write(&self, draft: u64, field: u8, out: &mut Writer<'_>) {
        if Self::is_blank(draft) {
            out.print("-");
            return;
        }
        let Signed { is_negative, size } = Self::unpack(draft);
        if field == 0 && (is_negative || self.has_sign()) {
            out.print(if is_negative { "-" } else { "+" });
        }
        if let Some(exponent) = self.exponent(field) {
            // The first digit shows all that is above it, in case the value lies outside the range.
            let digits = Self::from_digit_up(size, exponent);
            let is_first = field == u8::from(self.has_sign());
            out.print(Decimal::at(if is_first { digits } else { digits.div_rem(10).1 }, 0, 0, 1));
        }
    }

    fn fields(&self) -> u8 {
        let [low, high] = self.range.limits().map(|limit| self.signed(limit).size);
        Decimal::at(low.max(high), 0, self.decimals, 1).places().wrapping_add(self.has_sign().into())
    }

    fn suffix(&self, field: u8) -> &str {
        match self.exponent(field).map(|exponent| (exponent, exponent.checked_sub(self.decimals))) {
            Some((0, _)) => self.range.suffix(0),
            Some((_, Some(0))) => ".",
            Some((_, Some(whole))) if whole.is_multiple_of(GROUP_DIGITS) => self.separator,
            _ => "",
        }
    }

    fn extremes(&self) -> Option<[u64; 2]> {
        Some(self.range.limits().map(|limit| self.load(&limit)))
    }

    fn __change(&self, draft: &mut u64, field: u8, change: Change<'_>) -> TypingResult {
        let mut number = Self::unpack(*draft);
        let outcome = match (change, self.exponent(field)) {
            (Change::Type(ascii @ b'0'..=b'9', _), Some(exponent)) => {
                number.size = Self::with_digit(number.size, exponent, |_| ascii.wrapping_sub(b'0').into());
                TypingResult::FieldFull
            }
            (Change::Type(sign @ (b'-' | b'+'), _), exponent) if self.has_sign() => {
                number.is_negative = sign == b'-';
                if exponent.is_none() { TypingResult::FieldFull } else { TypingResult::Done }
            }
            (Change::Type(b'0'..=b'9', _), None) => TypingResult::ForNextField,
            (Change::Type(..), _) => return TypingResult::Refused,
            (Change::Settle, _) => {
                number = self.signed(self.inside(Self::ordinal(number)));
                TypingResult::Done
            }
            _ => return TypingResult::Done,
        };
        *draft = Self::pack(number);
        outcome
    }
}
