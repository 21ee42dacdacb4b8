//! Typing a number.

use super::scale::Scale;
use crate::decimal::{Decimal, power_of_ten};
use crate::editors::{Place, Typing, TypingResult};
use crate::numeric::Unsigned;

impl<U: Unsigned> Scale<'_, U> {
    /// The ordinal after a character, unless that means nothing here. It may fall short of the range.
    pub(crate) fn type_in(&self, ordinal: U, ascii: u8, typing: &mut Typing) -> Option<(U, TypingResult)> {
        let (has_begun, mut size) = (typing.place != Place::Whole(0), ordinal.distance(self.origin));
        let mut outcome = TypingResult::Done;
        match ascii {
            b'0'..=b'9' => {
                if self.has_every_digit(*typing) {
                    *typing = Typing::START;
                }
                size = self.with_digit(size, ascii.wrapping_sub(b'0'), typing);
                if self.is_full(size, *typing) {
                    outcome = TypingResult::FieldFull;
                }
            }
            b'-' if self.low < self.origin => typing.is_negative = !typing.is_negative,
            b'.' | b',' if self.decimals != 0 => {
                size = if has_begun { size } else { 0.into() };
                if let Place::Whole(_) = typing.place {
                    typing.place = Place::Decimals(0);
                }
            }
            // A separator ends a field that has fewer digits than it could.
            b'.' | b',' | b':' | b'/' | b'-' | b' ' if has_begun => outcome = TypingResult::FieldFull,
            Typing::BACKSPACE => size = self.without_digit(size, typing),
            _ => return None,
        }
        let size = size.min(self.largest(*typing));
        let typed = if self.is_negative(*typing) { self.origin.minus(size) } else { self.origin.plus(size) };
        Some((typed?, outcome))
    }

    fn with_digit(&self, size: U, digit: u8, typing: &mut Typing) -> U {
        let (kept, exponent);
        (kept, exponent, typing.place) = match typing.place {
            Place::Whole(0) => (Some(0.into()), self.decimals, Place::Whole(1)),
            Place::Whole(digits) if self.decimals == 0 || self.can_grow(size, digits, *typing) => {
                (size.tenfold(), self.decimals, Place::Whole(digits.wrapping_add(1)))
            }
            Place::Whole(_) => (Some(size), self.decimals.saturating_sub(1), Place::Decimals(1)),
            Place::Decimals(digits) => {
                let digits = digits.wrapping_add(1);
                (Some(size), self.decimals.saturating_sub(digits), Place::Decimals(digits))
            }
        };
        (0..digit).fold(kept, |sum, _| sum?.plus(power_of_ten(exponent)?)).unwrap_or(U::MAX)
    }

    fn without_digit(&self, size: U, typing: &mut Typing) -> U {
        let cut_below =
            |size: U, exponent| power_of_ten(exponent).and_then(|power| size.minus(size.div_rem(power).1));
        let rest;
        (rest, typing.place) = match typing.place {
            Place::Whole(0 | 1) => (None, Place::Whole(0)),
            Place::Whole(digits) => {
                (cut_below(size.div_rem(10.into()).0, self.decimals), Place::Whole(digits.wrapping_sub(1)))
            }
            Place::Decimals(digits @ 2..) => {
                let digits = digits.wrapping_sub(1);
                (cut_below(size, self.decimals.saturating_sub(digits)), Place::Decimals(digits))
            }
            Place::Decimals(_) => (cut_below(size, self.decimals), Place::Whole(self.whole_digits(size))),
        };
        rest.unwrap_or(0.into())
    }

    /// Only then does another digit start afresh. Before, too large a number stops at the limit.
    fn has_every_digit(&self, typing: Typing) -> bool {
        match typing.place {
            Place::Whole(digits) => self.decimals == 0 && digits >= self.whole_digits(self.largest(typing)),
            Place::Decimals(digits) => digits >= self.decimals,
        }
    }

    fn is_full(&self, size: U, typing: Typing) -> bool {
        match typing.place {
            Place::Whole(digits) => self.decimals == 0 && !self.can_grow(size, digits, typing),
            Place::Decimals(digits) => digits >= self.decimals,
        }
    }

    /// Whether a whole part of so many `digits` has room for another.
    fn can_grow(&self, size: U, digits: u8, typing: Typing) -> bool {
        let largest = self.largest(typing);
        digits < self.whole_digits(largest) && size.tenfold().is_some_and(|grown| grown <= largest)
    }

    fn whole_digits(&self, size: U) -> u8 {
        Decimal::at(size, 0.into(), self.decimals, 1).places().wrapping_sub(self.decimals)
    }

    /// A range that lies below zero needs no minus typed.
    fn is_negative(&self, typing: Typing) -> bool {
        typing.is_negative || self.high <= self.origin
    }

    fn largest(&self, typing: Typing) -> U {
        if self.is_negative(typing) { self.low } else { self.high }.distance(self.origin)
    }
}
