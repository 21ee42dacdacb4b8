//! A number that shows in another unit than it is stored in.

use crate::Canvas;
use charui_core::text::{self, Writer};

use super::scale::Scale;
use super::{Editor, Number};
use crate::decimal::power_of_ten;
use crate::editors::{Change, Place, Step, TypingResult, View};
use crate::numeric::Unsigned;
use crate::{Numeric, Text};

/// A float is converted with this many decimals more than show.
const GUARD_DIGITS: u8 = 3;
/// The ordinal of zero, in the unit that shows.
const ORIGIN: u64 = 1 << 63;

/// From the unit that a value is stored in to the one that shows. See [`Number::shown_as`].
///
/// ```
/// use charui::menu::Conversion;
/// use charui::{Number, Ui};
///
/// const INCHES: Conversion = Conversion::new(10, 254, "in");
///
/// fn items(ui: &mut Ui, tenths: &mut i16, is_fahrenheit: bool, millimetres: &mut f32) {
///     let degrees = if is_fahrenheit { Conversion::FAHRENHEIT } else { Conversion::CELSIUS };
///     ui.edit("Target", tenths, Number::new(50..=350).decimals(1).step(5).shown_as(degrees));
///     ui.edit("Depth", millimetres, Number::new(0.0..=300.0).decimals(2).shown_as(INCHES));
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Conversion<'a> {
    times: u32,
    per: u32,
    offset: i32,
    unit: &'a str,
}

impl<'a> Conversion<'a> {
    /// Degrees Celsius, as they are.
    pub const CELSIUS: Self = Self::new(1, 1, "°C");
    /// Degrees Celsius, shown as Fahrenheit.
    pub const FAHRENHEIT: Self = Self::new(9, 5, "°F").plus(32);

    /// Shows the value multiplied by `times` and divided by `per`, before `unit`. Zero counts as one.
    pub const fn new(times: u32, per: u32, unit: &'a str) -> Self {
        Self {
            times: if times == 0 { 1 } else { times },
            per: if per == 0 { 1 } else { per },
            offset: 0,
            unit,
        }
    }

    /// Then adds `offset` whole units.
    pub const fn plus(self, offset: i32) -> Self {
        Self { offset, ..self }
    }

    pub(crate) const fn unit(&self) -> &'a str {
        self.unit
    }
}

/// A [`Number`] with a [`Conversion`]. Its step counts in the unit that shows, and lands on the stored
/// value that is nearest to a multiple of it.
///
/// What shows is what a commit stores, so nothing creeps. A [typed](Number::typed) number that the stored
/// unit cannot hold moves to the nearest that it can, and shows so before it is committed.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Converted<'a, T> {
    number: Number<'a, T>,
    conversion: Conversion<'a>,
    /// A function pointer, so that firmware links no typing unless the number asks for it.
    typing: Option<TypeIn<T>>,
}

type TypeIn<T> = fn(&Converted<'_, T>, &mut u64, Change<'_>) -> TypingResult;

impl<'a, T: Numeric> Converted<'a, T> {
    const GUARD: u8 = if T::IS_WHOLE { 0 } else { GUARD_DIGITS };

    pub(crate) const fn new(number: Number<'a, T>, conversion: Conversion<'a>) -> Self {
        let typing: TypeIn<T> = |editor, draft, change| editor.type_in(draft, change);
        Self { typing: if number.is_typed() { Some(typing) } else { None }, number, conversion }
    }

    /// A stored value as this editor shows it, for a reading or a home screen.
    pub fn show(self, value: T) -> impl Text + Copy {
        text::from_fn(move |out| {
            self.write_stored(value, out);
            out.print(self.conversion.unit);
        })
    }

    fn value_of(draft: u64) -> T {
        T::from_raw(Unsigned::from_bytes(&draft.to_le_bytes()))
    }

    fn write_stored(&self, value: T, out: &mut Writer<'_>) {
        let scale = self.scale();
        match value.mark(scale.decimals.wrapping_add(Self::GUARD)) {
            Some(mark) => _ = out.print(mark),
            None => scale.write_digits(self.shown(value), out),
        }
    }

    fn next(&self, from: T, step: Step) -> T {
        let (inside, [min, max]) = (self.number.inside(from), self.number.limits());
        if inside != from {
            return inside;
        }
        let (scale, behind) = (self.scale(), if step.is_up() { multiple_below } else { multiple_above });
        let mut shown = behind(self.shown(from), scale.step);
        // The first multiple may be the one that the value stands for.
        for _ in 0..2 {
            shown = scale.step(shown, &step);
            let next = match shown {
                _ if shown == scale.high => max,
                _ if shown == scale.low => min,
                _ => self.number.inside(self.stored(shown)),
            };
            if next != from {
                return next;
            }
        }
        // The stored unit is coarser than the step.
        self.number.step(T::ZERO).steady().adjust(from, 0, step)
    }

    fn type_in(&self, draft: &mut u64, change: Change<'_>) -> TypingResult {
        match change {
            Change::Type(ascii, typing) => {
                let so_far = if typing.place == Place::Whole(0) { ORIGIN } else { *draft };
                let Some((typed, outcome)) = self.scale().type_in(so_far, ascii, typing) else {
                    return TypingResult::Refused;
                };
                *draft = typed;
                return outcome;
            }
            Change::SettleField => *draft = self.load(&self.stored(*draft)),
            Change::Settle => {}
        }
        TypingResult::Done
    }

    fn scale(&self) -> Scale<'a, u64> {
        let Scale { step, decimals, digits, wraps, unit, .. } = self.number.scale();
        let ([min, max], step) = (self.number.limits(), step.into());
        let (low, high) = (multiple_below(self.shown(min), step), multiple_above(self.shown(max), step));
        let scale = Scale { low, high, step, origin: ORIGIN, decimals, digits, wraps, faster: None, unit };
        if self.number.accelerates() { scale.accelerated() } else { scale }
    }

    /// The decimals that show, and how many stored counts make so many counts that show.
    fn rates(&self) -> (u8, u64, u64) {
        let per = product(self.conversion.per.into(), power_of_ten(Self::GUARD).unwrap_or(1));
        (self.number.scale().decimals, per, self.conversion.times.into())
    }

    fn offset(&self, decimals: u8) -> i64 {
        let last_digits = power_of_ten::<u64>(decimals).and_then(|power| power.try_into().ok());
        i64::from(self.conversion.offset).saturating_mul(last_digits.unwrap_or(i64::MAX))
    }

    fn shown(&self, stored: T) -> u64 {
        let (decimals, per, times) = self.rates();
        let (ordinal, origin) = (stored.ordinal(decimals.wrapping_add(Self::GUARD)).into(), T::ORIGIN.into());
        rescaled(ordinal, origin, ORIGIN, times, per).saturating_add_signed(self.offset(decimals))
    }

    fn stored(&self, shown: u64) -> T {
        let (decimals, per, times) = self.rates();
        let shown = shown.saturating_add_signed(self.offset(decimals).saturating_neg());
        let [low, high] = self.number.limits().map(|limit| limit.ordinal(decimals.wrapping_add(Self::GUARD)));
        let ordinal = rescaled(shown, ORIGIN, T::ORIGIN.into(), per, times).try_into().unwrap_or(high);
        T::from_ordinal(ordinal.max(low).min(high), decimals.wrapping_add(Self::GUARD))
    }
}

/// It saturates. An AVR takes some hundred bytes for each copy of that.
#[inline(never)]
fn product(first: u64, second: u64) -> u64 {
    first.saturating_mul(second)
}

fn multiple_below(shown: u64, step: u64) -> u64 {
    let (_, rest) = shown.abs_diff(ORIGIN).div_rem(step);
    shown.saturating_sub(if shown < ORIGIN && rest != 0 { step.wrapping_sub(rest) } else { rest })
}

fn multiple_above(shown: u64, step: u64) -> u64 {
    multiple_below(shown.saturating_add(step.saturating_sub(1)), step)
}

/// Multiplies the distance from `origin` by a fraction, and rounds half away from zero. It saturates.
fn rescaled(ordinal: u64, origin: u64, new_origin: u64, times: u64, per: u64) -> u64 {
    let (wholes, rest) = ordinal.abs_diff(origin).div_rem(per);
    let (part, _) = product(rest, times).saturating_add(per >> 1).div_rem(per);
    let size = product(wholes, times).saturating_add(part);
    if ordinal < origin { new_origin.saturating_sub(size) } else { new_origin.saturating_add(size) }
}

/// The draft has the bits of the stored value, and only while it is typed the ordinal that shows.
impl<T: Numeric> Editor for Converted<'_, T> {
    type Value = T;
    type Draft = u64;

    fn load(&self, value: &T) -> u64 {
        value.to_raw().into()
    }

    fn store(&self, draft: u64, value: &mut T) {
        *value = Self::value_of(draft);
    }

    fn adjust(&self, draft: u64, _: u8, step: Step) -> u64 {
        self.load(&self.next(Self::value_of(draft), step))
    }

    fn write(&self, draft: u64, _: u8, out: &mut Writer<'_>) {
        self.write_stored(Self::value_of(draft), out);
    }

    fn suffix(&self, _: u8) -> &str {
        self.conversion.unit
    }

    fn constrain(&self, draft: u64) -> u64 {
        self.load(&self.number.inside(Self::value_of(draft)))
    }

    fn extremes(&self) -> Option<[u64; 2]> {
        Some(self.number.limits().map(|limit| self.load(&limit)))
    }

    fn __change(&self, draft: &mut u64, _: u8, change: Change<'_>) -> TypingResult {
        self.typing.map_or(TypingResult::Refused, |type_in| type_in(self, draft, change))
    }

    fn __write(&self, draft: u64, _: u8, view: View, out: &mut Writer<'_>) {
        match view {
            View::Typed => self.scale().write_digits(draft, out),
            View::Settled(_) => self.write(draft, 0, out),
        }
    }

    fn __draw_bar(&self, draft: u64, area: Option<&Canvas<'_>>) -> bool {
        self.number.__draw_bar(Self::value_of(draft), area)
    }
}
