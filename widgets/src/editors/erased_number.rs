//! The erased forms of a [`Number`](super::Number): one for integers of up to 16 bits, and one for all else.

use charui_core::text::Writer;

use super::bits::Bits;
use super::dyn_editor::{DynEditor, Layout, Reconcile, View};
use super::keypad::{self, Keypad};
use super::limits::Limits;
use super::scale::{Scale, Unit};
use super::sealed::Draft as _;
use super::step::Step;
use super::typing::{self, Typing, TypingResult};
use crate::decimal::{Decimal, Format};
use crate::numeric::Wide;
use crate::widgets::Bar;
use crate::{Canvas, Numeric};

/// A float's step may have this many decimals more than show.
const HIDDEN_DECIMALS: u8 = 3;

/// The options of a number that do not depend on its type.
#[derive(Clone, Copy, Debug)]
pub(super) struct Style<'a> {
    pub(super) format: Format,
    pub(super) wraps: bool,
    pub(super) accelerates: bool,
    pub(super) unit: Unit<'a>,
    pub(super) bar: Option<DrawBar>,
    pub(super) keypad: Option<&'static NumberKeypad>,
}

/// The code that types into a number.
#[derive(Debug)]
pub(super) struct NumberKeypad {
    pub(super) press: Keypad,
    type_small: fn(&Scale<'_, u16>, &mut Bits, u8, &mut Typing) -> TypingResult,
    type_wide: fn(&WideNumber<'_>, &mut Bits, u8, &mut Typing) -> TypingResult,
}

impl NumberKeypad {
    const SMALL: &Self =
        &Self { press: keypad::press, type_small, type_wide: |_, _, _, _| TypingResult::Refused };
    const WIDE: &Self =
        &Self { press: keypad::press, type_small: |_, _, _, _| TypingResult::Refused, type_wide };

    /// The keypad with only the code that `T` needs.
    pub(super) const fn of<T: Numeric>() -> &'static Self {
        if is_small::<T>() { Self::SMALL } else { Self::WIDE }
    }
}

/// Whether a number of this type is a [`SmallNumber`].
pub(super) const fn is_small<T: Numeric>() -> bool {
    size_of::<T::Ordinal>() == size_of::<u16>()
}

fn type_small(scale: &Scale<'_, u16>, bits: &mut Bits, ascii: u8, typing: &mut Typing) -> TypingResult {
    let mut ordinal = bits.number();
    let result = typing::type_small(scale, &mut ordinal, ascii, typing);
    bits.set_number(ordinal);
    result
}

fn type_wide(number: &WideNumber<'_>, bits: &mut Bits, ascii: u8, typing: &mut Typing) -> TypingResult {
    let decimals = number.style.format.decimals;
    let mut count = number.limits.count(bits, decimals);
    let result = typing::type_wide(&number.own_scale(decimals), &mut count, ascii, typing);
    if result != TypingResult::Refused {
        *bits = number.limits.value(&count, decimals);
    }
    result
}

/// Draws the bar of an editor, from its value and the ends of its range.
type DrawBar = fn(&dyn DynEditor, &Bits, &[Bits; 2], &Canvas<'_>);

pub(super) fn draw_bar<T: Numeric>(
    editor: &dyn DynEditor,
    value: &Bits,
    ends: &[Bits; 2],
    area: &Canvas<'_>,
) {
    let bar = Bar::new(T::unpack(value), T::unpack(&ends[0])..=T::unpack(&ends[1]));
    draw_steady_bar(&bar, editor, value, ends, area);
}

/// The bar keeps one length, whatever the width of the number beside it.
#[inline(never)]
fn draw_steady_bar(
    bar: &Bar,
    editor: &dyn DynEditor,
    value: &Bits,
    [min, max]: &[Bits; 2],
    area: &Canvas<'_>,
) {
    let width = |value| width_of(editor, value, area);
    let slack = width(min).max(width(max)).saturating_sub(width(value));
    area.clear();
    bar.draw(&area.split_right(slack).0);
}

#[inline(never)]
fn width_of(editor: &dyn DynEditor, value: &Bits, area: &Canvas<'_>) -> u8 {
    super::control::width(
        &crate::label::from_fn(|form, out| editor.write(value, 0, View::Settled(form), out)),
        area,
    )
}

pub(super) struct SmallNumber<'a> {
    pub(super) scale: Scale<'a, u16>,
    pub(super) style: &'a Style<'a>,
}

impl DynEditor for SmallNumber<'_> {
    fn layout(&self) -> Layout {
        Layout::single(self.style.keypad.map(|keypad| keypad.press))
    }

    fn write(&self, bits: &Bits, _: u8, view: View, out: &mut Writer<'_>) {
        if view == View::Suffix {
            self.scale.unit.write(out);
        } else {
            self.scale.write_digits(bits.number(), out);
        }
    }

    fn step(&self, bits: &mut Bits, _: u8, step: &Step) {
        bits.set_number(self.scale.step(bits.number(), step));
    }

    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        if matches!(reconcile, Reconcile::Constrain | Reconcile::EndTyping(_)) {
            bits.set_number(self.scale.inside(bits.number()));
        }
        true
    }

    fn type_in(&self, bits: &mut Bits, _: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
        self.style
            .keypad
            .map_or(TypingResult::Refused, |keypad| (keypad.type_small)(&self.scale, bits, ascii, typing))
    }

    fn draw_bar(&self, bits: &Bits, area: Option<&Canvas<'_>>) -> bool {
        if let (Some(draw), Some(area)) = (self.style.bar, area) {
            draw(self, bits, &[Bits::of(self.scale.low), Bits::of(self.scale.high)], area);
        }
        self.style.bar.is_some()
    }
}

#[derive(Clone, Copy)]
pub(super) struct WideNumber<'a> {
    pub(super) style: &'a Style<'a>,
    pub(super) limits: Limits,
    pub(super) step: Bits,
}

impl<'a> WideNumber<'a> {
    /// The size of a step, which is at least one count.
    #[inline(never)]
    pub(super) fn step_size(&self, decimals: u8) -> Wide {
        let size = self.limits.count(&self.step, decimals).abs();
        if size.is_zero() { 1.into() } else { size }
    }

    /// The scale from `low` to `high`, with the number's step and options.
    #[inline(never)]
    pub(super) fn scale(&self, low: &Wide, high: &Wide, decimals: u8) -> Scale<'a, Wide> {
        let mut scale = Scale::field(*low, *high, 1, self.style.wraps);
        (scale.step, scale.format) = (self.step_size(decimals), self.style.format);
        if self.style.accelerates {
            scale.accelerate();
        }
        scale
    }

    /// Writes a count, or else the `mark` that a value without digits has.
    #[inline(never)]
    pub(super) fn write_count(&self, count: &Wide, mark: Option<&str>, out: &mut Writer<'_>) {
        match mark {
            Some(mark) => _ = out.print(mark),
            None => write_wide(count, self.style.format, out),
        }
    }

    fn own_scale(&self, decimals: u8) -> Scale<'a, Wide> {
        self.scale(&self.limits.low(decimals), &self.limits.high(decimals), decimals)
    }

    /// The decimals in which steps are counted. They are more than show if a float's step has more, as 0.0125 has
    /// beside three. Rounding such a step would make the value drift.
    fn step_decimals(&self) -> u8 {
        let shown = self.style.format.decimals;
        if !self.limits.is_float() {
            return shown;
        }
        let mut decimals = shown.wrapping_add(HIDDEN_DECIMALS);
        let is_whole_count = self.limits.value(&self.limits.count(&self.step, shown), shown) == self.step;
        let mut fine_step = self.step_size(decimals);
        if is_whole_count || fine_step < typing::digit_at(1, HIDDEN_DECIMALS) {
            return shown;
        }
        while decimals > shown && fine_step.divide(10) == 0 {
            decimals = decimals.wrapping_sub(1);
        }
        decimals
    }
}

#[inline(never)]
pub(super) fn write_wide(count: &Wide, format: Format, out: &mut Writer<'_>) {
    match count.small() {
        // Most numbers are small, and this way is several times faster.
        Some(small) => _ = out.print(Decimal::unsigned(small, format)),
        None => _ = out.print(Decimal::at(*count, 0.into(), format)),
    }
}

impl DynEditor for WideNumber<'_> {
    fn layout(&self) -> Layout {
        Layout::single(self.style.keypad.map(|keypad| keypad.press))
    }

    fn write(&self, bits: &Bits, _: u8, view: View, out: &mut Writer<'_>) {
        if view == View::Suffix {
            return self.style.unit.write(out);
        }
        let decimals = self.style.format.decimals;
        self.write_count(&self.limits.count(bits, decimals), self.limits.mark(bits, decimals), out);
    }

    fn step(&self, bits: &mut Bits, _: u8, step: &Step) {
        if self.limits.constrain(bits) {
            return;
        }
        let decimals = self.step_decimals();
        let before = self.limits.count(bits, decimals);
        let count = self.own_scale(decimals).step(before, step);
        let next = self.limits.nearest(&count, decimals);
        if count == before {
            // The value reads as the end of the range, which for a float may lie between two counts.
            *bits = if step.is_up() { self.limits.ends[1] } else { self.limits.ends[0] };
        } else if next == *bits {
            // A large float may have no neighbour as near as the step.
            self.limits.nudge(bits, step.is_up());
        } else {
            *bits = next;
        }
    }

    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        if matches!(reconcile, Reconcile::Constrain | Reconcile::EndTyping(_)) {
            self.limits.constrain(bits);
        }
        true
    }

    fn type_in(&self, bits: &mut Bits, _: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
        self.style
            .keypad
            .map_or(TypingResult::Refused, |keypad| (keypad.type_wide)(self, bits, ascii, typing))
    }

    fn draw_bar(&self, bits: &Bits, area: Option<&Canvas<'_>>) -> bool {
        if let (Some(draw), Some(area)) = (self.style.bar, area) {
            draw(self, bits, &self.limits.ends, area);
        }
        self.style.bar.is_some()
    }
}
