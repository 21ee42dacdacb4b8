//! The editor for numbers.

use core::ops::RangeInclusive;

use charui_core::text::{self, Writer};

use super::scale::{Scale, Unit};
use super::{Conversion, Converted, Editor};
use crate::decimal::{Decimal, capped};
use crate::editors::{Change, Step, TypingResult};
use crate::numeric::Unsigned;
use crate::widgets::Bar;
use crate::{Canvas, FlashStr, Numeric, Text};

/// The range, step and look of a number. See [`Ui::number`](crate::Ui::number).
///
/// On a range of 128 steps or more, a held key or a quickly turned encoder speeds up. A value outside the range
/// shows as it is, and moves into the range with the first step.
///
/// ```
/// use charui::{Number, Ui};
///
/// fn items(ui: &mut Ui, tenths: &mut i16, gain: &mut f32, heading: &mut u16, volume: &mut u8) {
///     ui.number("Gain", gain, Number::new(0.0..=9.99).step(0.05).decimals(2));
///     ui.number("Target", tenths, Number::new(-200..=350).step(5).decimals(1).unit("°C"));
///     ui.number("Heading", heading, Number::new(0..=359).wrap().digits(3));
///     ui.number("Volume", volume, Number::new(0..=100).unit("%").bar());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Number<'a, T> {
    min: T,
    max: T,
    step: T,
    decimals: u8,
    digits: u8,
    wraps: bool,
    accelerates: bool,
    unit: Unit<'a>,
    /// Function pointers, so that firmware links none of these unless it asks for it.
    bar: Option<DrawBar<T>>,
    typing: Option<TypeIn<T>>,
}

type DrawBar<T> = fn(&Number<'_, T>, T, &Canvas<'_>);
type TypeIn<T> = fn(&Number<'_, T>, &mut T, Change<'_>) -> TypingResult;

impl<'a, T: Numeric> Number<'a, T> {
    /// Steps of one last digit within `range`, whose ends may come in either order.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            step: T::ZERO,
            decimals: 0,
            digits: 1,
            wraps: false,
            accelerates: true,
            unit: Unit::Plain(""),
            bar: None,
            typing: None,
        }
    }

    /// Sets how much a key changes it. Its sign does not count, and it is at least one last digit.
    pub const fn step(self, step: T) -> Self {
        Self { step, ..self }
    }

    /// Shows `decimals` digits after a point. An integer counts in its last digit, range and step too.
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals: capped(decimals), ..self }
    }

    /// Adds leading zeros up to `digits` digits before the point.
    pub const fn digits(self, digits: u8) -> Self {
        Self { digits: capped(digits), ..self }
    }

    /// Sets the text after the number.
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { unit: Unit::Plain(unit), ..self }
    }

    /// Like [`unit`](Self::unit), for a [`flash!`](crate::flash!) string.
    pub const fn flash_unit(self, unit: FlashStr) -> Self {
        Self { unit: Unit::flash(unit), ..self }
    }

    /// Makes a step past one end land on the other.
    pub const fn wrap(self) -> Self {
        Self { wraps: true, ..self }
    }

    /// Keeps the step the same however fast the keys come.
    pub const fn steady(self) -> Self {
        Self { accelerates: false, ..self }
    }

    /// Shows a bar beside the number while it is edited.
    #[expect(clippy::redundant_closure_for_method_calls, reason = "the pointer is for any lifetime")]
    pub const fn bar(self) -> Self {
        Self { bar: Some(|number, value, area| number.draw_bar(value, area)), ..self }
    }

    /// Lets a keypad type it. The point is optional once the whole part can grow no more: up to 40.0,
    /// `215` is 21.5. What lies outside the range moves into it, and shows so before it is committed.
    #[expect(clippy::redundant_closure_for_method_calls, reason = "the pointer is for any lifetime")]
    pub const fn typed(self) -> Self {
        Self { typing: Some(|number, draft, change| number.change(draft, change)), ..self }
    }

    /// Shows it in another unit than it is stored in. The range stays in the stored unit.
    pub const fn shown_as(self, conversion: Conversion<'a>) -> Converted<'a, T> {
        Converted::new(self.unit(conversion.unit()), conversion)
    }

    /// A value as this editor shows it, for a reading or a home screen.
    pub fn show(self, value: T) -> impl Text + Copy {
        let (digits, unit) = (self.digits_of(value), self.unit);
        text::from_fn(move |out| {
            out.print(digits);
            unit.write(out);
        })
    }

    /// Whether it has no bar and no typing, so that its [scale](Self::scale) will do for an integer.
    pub(crate) fn is_plain(&self) -> bool {
        self.bar.is_none() && self.typing.is_none()
    }

    pub(crate) fn accelerates(&self) -> bool {
        self.accelerates
    }

    pub(crate) const fn is_typed(&self) -> bool {
        self.typing.is_some()
    }

    /// Takes typing, whether or not it is [typed](Self::typed), as a field of another editor does.
    pub(crate) fn change(&self, draft: &mut T, change: Change<'_>) -> TypingResult {
        match change {
            Change::Type(ascii, typing) => {
                let Some((typed, outcome)) =
                    self.scale().type_in(draft.ordinal(self.decimals), ascii, typing)
                else {
                    return TypingResult::Refused;
                };
                *draft = T::from_ordinal(typed, self.decimals);
                return outcome;
            }
            Change::SettleField => *draft = self.inside(*draft),
            Change::Settle => {}
        }
        TypingResult::Done
    }

    fn digits_of(&self, value: T) -> impl Text + Copy + use<T> {
        let Self { decimals, digits, .. } = *self;
        text::from_fn(move |out| match value.mark(decimals) {
            Some(mark) => _ = out.print(mark),
            None => _ = out.print(Decimal::at(value.ordinal(decimals), T::ORIGIN, decimals, digits)),
        })
    }

    fn draw_bar(&self, value: T, area: &Canvas<'_>) {
        let [min, max] = self.limits();
        // The bar keeps one length, whatever the width of the number beside it.
        let width = |value| area.measure(&self.digits_of(value));
        let slack = width(min).max(width(max)).saturating_sub(width(value));
        let (bar, _) = area.split_right(u8::try_from(slack).unwrap_or(u8::MAX));
        area.clear();
        Bar::new(value, min..=max).draw(&bar);
    }

    pub(crate) fn limits(&self) -> [T; 2] {
        if self.max < self.min { [self.max, self.min] } else { [self.min, self.max] }
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "it folds to constants at the item")]
    pub(crate) fn scale(&self) -> Scale<'a, T::Ordinal> {
        let Self { decimals, digits, wraps, accelerates, unit, .. } = *self;
        let [min, max] = self.limits();
        let (low, high) = (min.ordinal(decimals), max.ordinal(decimals));
        let step = self.step.ordinal(decimals).distance(T::ORIGIN).max(1.into());
        let scale = Scale { low, high, step, origin: T::ORIGIN, decimals, digits, wraps, faster: None, unit };
        if accelerates { scale.accelerated() } else { scale }
    }

    /// The nearest number in the range. NaN counts as zero.
    pub(crate) fn inside(&self, number: T) -> T {
        let ([min, max], number) =
            (self.limits(), if number.partial_cmp(&number).is_some() { number } else { T::ZERO });
        if number < min {
            min
        } else if number > max {
            max
        } else {
            number
        }
    }
}

impl<T: Numeric> Editor for Number<'_, T> {
    type Value = T;
    type Draft = T;

    fn load(&self, value: &T) -> T {
        *value
    }

    fn store(&self, draft: T, value: &mut T) {
        *value = draft;
    }

    fn adjust(&self, draft: T, _: u8, step: Step) -> T {
        let (inside, [min, max]) = (self.inside(draft), self.limits());
        if inside != draft {
            return inside;
        }
        let next = self
            .inside(T::from_ordinal(self.scale().step(draft.ordinal(self.decimals), &step), self.decimals));
        // A large float may have no neighbour as near as the step.
        if next == draft { draft.nudged(if step.is_up() { max } else { min }) } else { next }
    }

    fn write(&self, draft: T, _: u8, out: &mut Writer<'_>) {
        out.print(self.digits_of(draft));
    }

    fn suffix(&self, _: u8) -> &str {
        if let Unit::Plain(unit) = self.unit { unit } else { "" }
    }

    fn constrain(&self, draft: T) -> T {
        self.inside(draft)
    }

    fn extremes(&self) -> Option<[T; 2]> {
        Some(self.limits())
    }

    fn __change(&self, draft: &mut T, _: u8, change: Change<'_>) -> TypingResult {
        self.typing.map_or(TypingResult::Refused, |type_in| type_in(self, draft, change))
    }

    fn __write_suffix(&self, _: u8, out: &mut Writer<'_>) {
        self.unit.write(out);
    }

    fn __draw_bar(&self, draft: T, area: Option<&Canvas<'_>>) -> bool {
        if let (Some(draw), Some(area)) = (self.bar, area) {
            draw(self, draft, area);
        }
        self.bar.is_some()
    }
}
