//! A length of time, in hours, minutes and seconds.

use core::ops::RangeInclusive;

use charui_core::text::{self, Writer};

use super::{Editor, Number};
use crate::editors::Step;
use crate::editors::{Change, TypingResult};
use crate::numeric::Unsigned;
use crate::{Numeric, Text};

const SIXTY: u64 = 60;

/// Edits a count of seconds or of minutes in fields, as `1h30m`. Less than zero shows as zero.
///
/// ```
/// use charui::Ui;
/// use charui::menu::DurationEditor;
///
/// fn items(ui: &mut Ui, minutes: &mut u16, seconds: &mut u32) {
///     ui.edit("Hold", minutes, DurationEditor::hours_minutes(0..=24 * 60));
///     ui.edit("Delay", seconds, DurationEditor::minutes_seconds(5..=600));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DurationEditor<T> {
    range: Number<'static, T>,
    /// The unit of each field. Each but the first counts to sixty.
    units: &'static [&'static str],
}

impl<T: Numeric> DurationEditor<T> {
    /// For a value in minutes.
    pub const fn hours_minutes(minutes: RangeInclusive<T>) -> Self {
        Self { range: Number::new(minutes), units: &["h", "m"] }
    }

    /// For a value in seconds.
    pub const fn minutes_seconds(seconds: RangeInclusive<T>) -> Self {
        Self { range: Number::new(seconds), units: &["m", "s"] }
    }

    /// For a value in seconds.
    pub const fn hours_minutes_seconds(seconds: RangeInclusive<T>) -> Self {
        Self { range: Number::new(seconds), units: &["h", "m", "s"] }
    }

    /// A value as this editor shows it, for a reading or a home screen.
    pub fn show(self, value: T) -> impl Text + Copy {
        text::from_fn(move |out| {
            for field in 0..self.fields() {
                self.write(self.load(&value), field, out);
                out.print(self.suffix(field));
            }
        })
    }

    /// The editor of one field, the number in it, and what one of that is worth.
    fn field(&self, draft: u64, field: u8) -> (Number<'static, u64>, u64, u64) {
        let worth =
            (field.saturating_add(1)..self.fields()).fold(1, |worth: u64, _| worth.wrapping_mul(SIXTY));
        let (count, _) = draft.div_rem(worth);
        if field == 0 {
            let [least, most] = self.limits().map(|limit| limit.div_rem(worth).0);
            (Number::new(least..=most), count, worth)
        } else {
            (Number::new(0..=59).wrap().digits(2), count.div_rem(SIXTY).1, worth)
        }
    }

    fn change_field(&self, draft: u64, field: u8, change: impl FnOnce(Number<'_, u64>, &mut u64)) -> u64 {
        let (editor, before, worth) = self.field(draft, field);
        let mut after = before;
        change(editor, &mut after);
        draft.wrapping_sub(before.wrapping_mul(worth)).saturating_add(after.saturating_mul(worth))
    }

    fn limits(&self) -> [u64; 2] {
        self.range.limits().map(|limit| self.load(&limit))
    }

    fn inside(&self, draft: u64) -> u64 {
        let [least, most] = self.limits();
        draft.max(least).min(most)
    }
}

impl<T: Numeric> Editor for DurationEditor<T> {
    type Value = T;
    type Draft = u64;

    fn load(&self, value: &T) -> u64 {
        value.ordinal(0).minus(T::ORIGIN).map_or(0, Into::into)
    }

    fn store(&self, draft: u64, value: &mut T) {
        if let Some(ordinal) = self.inside(draft).try_into().ok().and_then(|count| T::ORIGIN.plus(count)) {
            *value = T::from_ordinal(ordinal, 0);
        }
    }

    fn adjust(&self, draft: u64, field: u8, step: Step) -> u64 {
        self.change_field(draft, field, |editor, number| *number = editor.adjust(*number, 0, step))
    }

    fn write(&self, draft: u64, field: u8, out: &mut Writer<'_>) {
        let (editor, number, _) = self.field(draft, field);
        editor.write(number, 0, out);
    }

    fn fields(&self) -> u8 {
        self.units.len().try_into().unwrap_or(0)
    }

    fn suffix(&self, field: u8) -> &str {
        self.units.get(usize::from(field)).unwrap_or(&"")
    }

    fn extremes(&self) -> Option<[u64; 2]> {
        Some(self.limits())
    }

    fn __change(&self, draft: &mut u64, field: u8, change: Change<'_>) -> TypingResult {
        let mut outcome = TypingResult::Done;
        *draft = match change {
            Change::Settle => self.inside(*draft),
            _ => self.change_field(*draft, field, |editor, number| outcome = editor.change(number, change)),
        };
        outcome
    }
}
