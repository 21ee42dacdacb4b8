//! The editor for integers.

use core::ops::RangeInclusive;

use charui_core::text::{self, Writer};

use super::{Editor, Step};
use crate::fixed::{Decimal, capped};
use crate::integer::sealed::Unsigned;
use crate::widgets::Bar;
use crate::{Integer, Ui};

/// A held key takes this many steps of one size before they grow tenfold.
const REPEATS_A_GEAR: u8 = 8;

/// The range, step and look of a number. See [`Ui::number`](crate::Ui::number).
///
/// On a range of 128 steps or more, a held key or a spun knob speeds up. A value outside the range
/// shows as it is, and moves into the range with the first step.
///
/// ```
/// use charui::{Number, Ui};
///
/// fn items(ui: &mut Ui, tenths: &mut i16, heading: &mut u16, volume: &mut u8) {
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
    unit: &'a str,
    /// A function pointer, so that a menu with no bars links none.
    bar: Option<fn(&Number<'_, T>, T, &Ui<'_>)>,
}

impl<'a, T: Integer> Number<'a, T> {
    /// Steps of one within `range`, whose ends may come in either order.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        let (min, max) = (*range.start(), *range.end());
        Self {
            min,
            max,
            step: T::ONE,
            decimals: 0,
            digits: 1,
            wraps: false,
            accelerates: true,
            unit: "",
            bar: None,
        }
    }

    /// Sets how much a key changes it. Its sign does not count, and zero counts as one.
    pub const fn step(self, step: T) -> Self {
        Self { step, ..self }
    }

    /// Shows the last `decimals` digits after a point. Range and step still count in the integer.
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals: capped(decimals), ..self }
    }

    /// Adds leading zeros up to `digits` digits before the point.
    pub const fn digits(self, digits: u8) -> Self {
        Self { digits: capped(digits), ..self }
    }

    /// Sets the text after the number.
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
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
    pub const fn bar(self) -> Self {
        Self { bar: Some(draw_bar), ..self }
    }

    pub(super) fn limits(&self) -> [T; 2] {
        if self.min <= self.max { [self.min, self.max] } else { [self.max, self.min] }
    }

    #[expect(clippy::arithmetic_side_effects, reason = "the shifts are shorter than any integer")]
    fn stride(&self, mut repeats: u8) -> T::Distance {
        let span = distance(self.min, self.max);
        let mut stride = self.step.distance(T::ZERO).max(1.into());
        if self.accelerates && span >> 7 >= stride {
            // The fastest gear still takes eight steps to cross the range.
            while repeats >= REPEATS_A_GEAR
                && let Some(faster) = stride.tenfold()
                && faster <= span >> 3
            {
                (repeats, stride) = (repeats.wrapping_sub(REPEATS_A_GEAR), faster);
            }
        }
        stride
    }
}

impl<T: Integer> Editor for Number<'_, T> {
    type Value = T;
    type Draft = T;

    fn load(&self, value: &T) -> T {
        *value
    }

    fn store(&self, draft: T, value: &mut T) {
        *value = draft;
    }

    fn adjust(&self, draft: T, _: u8, step: Step) -> T {
        let (near, far) =
            if step.is_up() == (self.min < self.max) { (self.max, self.min) } else { (self.min, self.max) };
        let inside = self.constrain(draft);
        if inside != draft {
            inside
        } else if draft == near && self.wraps {
            far
        } else {
            draft.towards(near, self.stride(step.repeats()).min(distance(draft, near)))
        }
    }

    fn write(&self, draft: T, _: u8, out: &mut Writer<'_>) {
        out.print(Decimal::new(draft, self.decimals, self.digits));
    }

    fn suffix(&self, _: u8) -> &str {
        self.unit
    }

    #[inline(never)]
    fn constrain(&self, draft: T) -> T {
        let [min, max] = self.limits();
        draft.max(min).min(max)
    }

    fn __decorate(&self, draft: T, ui: &Ui<'_>) {
        if let Some(bar) = self.bar {
            bar(self, draft, ui);
        }
    }

    fn extremes(&self) -> Option<[T; 2]> {
        Some(self.limits())
    }
}

#[inline(never)]
fn distance<T: Integer>(from: T, to: T) -> T::Distance {
    from.distance(to)
}

fn draw_bar<T: Integer>(number: &Number<'_, T>, value: T, ui: &Ui<'_>) {
    let Some(area) = ui.beside_open_value() else { return };
    // The bar keeps one length, whatever the width of the number beside it.
    let width = |value| area.measure(&text::from_fn(|out| number.write(value, 0, out)));
    let slack = width(number.min).max(width(number.max)).saturating_sub(width(value));
    let (bar, _) = area.split_right(u8::try_from(slack).unwrap_or(u8::MAX));
    area.clear();
    let [min, max] = number.limits();
    Bar::new(value, min..=max).draw(&bar);
}
