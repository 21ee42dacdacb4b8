//! A time of day, and its editor.

use charui_core::text::Writer;
use ufmt::{Formatter, uDisplay, uWrite, uwrite};

use super::fields::{TypeIn, type_into};
use super::{Editor, Number};
use crate::decimal::Decimal;
use crate::editors::Step;
use crate::editors::{Change, TypingResult};

const NOON: u8 = 12;

/// A time of day. It prints as `HH:MM`.
///
/// ```
/// use charui::menu::Time;
///
/// assert_eq!(Time::new(6, 30, 0).map(Time::minute), Some(30));
/// assert_eq!(Time::new(24, 0, 0), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    hour: u8,
    minute: u8,
    second: u8,
}

impl Time {
    /// 00:00:00.
    pub const MIDNIGHT: Self = Self { hour: 0, minute: 0, second: 0 };

    /// The time, if a 24-hour clock can show it.
    #[must_use]
    pub const fn new(hour: u8, minute: u8, second: u8) -> Option<Self> {
        if hour < 24 && minute < 60 && second < 60 { Some(Self { hour, minute, second }) } else { None }
    }

    /// 0 to 23.
    #[must_use]
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// 0 to 59.
    #[must_use]
    pub const fn minute(self) -> u8 {
        self.minute
    }

    /// 0 to 59.
    #[must_use]
    pub const fn second(self) -> u8 {
        self.second
    }
}

impl uDisplay for Time {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        uwrite!(f, "{}:{}", Decimal::padded(self.hour, 2), Decimal::padded(self.minute, 2))
    }
}

/// Edits a [`Time`] as `HH:MM`, and leaves its seconds alone.
///
/// ```
/// use charui::Ui;
/// use charui::menu::{Time, TimeEditor};
///
/// fn items(ui: &mut Ui, alarm: &mut Time) {
///     ui.edit("Alarm", alarm, TimeEditor::new().twelve_hour());
/// }
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct TimeEditor {
    has_seconds: bool,
    has_twelve_hours: bool,
    typing: Option<TypeIn<Self>>,
}

impl TimeEditor {
    const SIXTY: Number<'static, u8> = Number::new(0..=59).wrap().digits(2);
    const FIELDS: [Number<'static, u8>; 3] = [Number::new(0..=23).wrap().digits(2), Self::SIXTY, Self::SIXTY];
    const CLOCK_HOURS: Number<'static, u8> = Number::new(1..=NOON);

    /// Hours and minutes.
    pub const fn new() -> Self {
        Self { has_seconds: false, has_twelve_hours: false, typing: None }
    }

    /// Adds a field for the seconds.
    pub const fn seconds(self) -> Self {
        Self { has_seconds: true, ..self }
    }

    /// Shows `6:30pm`. The hour turns through the whole day, and a last field flips `am` and `pm`.
    pub const fn twelve_hour(self) -> Self {
        Self { has_twelve_hours: true, ..self }
    }

    /// Lets a keypad type it.
    pub const fn typed(self) -> Self {
        Self { typing: Some(Self::type_in), ..self }
    }

    fn type_in(&self, draft: &mut [u8; 3], field: u8, change: Change<'_>) -> TypingResult {
        let [hour, ..] = draft;
        let (mut shown, mut is_afternoon, mut outcome) =
            (to_twelve_hour(*hour), *hour >= NOON, TypingResult::Done);
        match change {
            Change::Type(b'a' | b'A', _) if self.has_twelve_hours => is_afternoon = false,
            Change::Type(b'p' | b'P', _) if self.has_twelve_hours => is_afternoon = true,
            Change::Type(ascii, typing) if self.has_twelve_hours && field == 0 => {
                // A leading zero is kept as twelve.
                shown = if shown == NOON { 0 } else { shown };
                outcome = Self::CLOCK_HOURS.change(&mut shown, Change::Type(ascii, typing));
            }
            Change::Type(..) if field >= self.numbers() => outcome = TypingResult::Refused,
            _ => return type_into(&Self::FIELDS, draft, field, change),
        }
        *hour = from_twelve_hour(shown, is_afternoon);
        outcome
    }

    fn numbers(self) -> u8 {
        if self.has_seconds { 3 } else { 2 }
    }
}

/// What the hour hand points at, from 1 to 12.
fn to_twelve_hour(hour: u8) -> u8 {
    let since_top = hour.checked_sub(NOON).unwrap_or(hour);
    if since_top == 0 { NOON } else { since_top }
}

fn from_twelve_hour(to_twelve_hour: u8, is_afternoon: bool) -> u8 {
    let since_top = if to_twelve_hour < NOON { to_twelve_hour } else { 0 };
    if is_afternoon { since_top.wrapping_add(NOON) } else { since_top }
}

impl Editor for TimeEditor {
    type Value = Time;
    type Draft = [u8; 3];

    fn load(&self, value: &Time) -> [u8; 3] {
        [value.hour, value.minute, value.second]
    }

    fn store(&self, [hour, minute, second]: [u8; 3], value: &mut Time) {
        *value = Time::new(hour, minute, second).unwrap_or(*value);
    }

    fn adjust(&self, draft @ [hour, minute, second]: [u8; 3], field: u8, step: Step) -> [u8; 3] {
        if field < self.numbers() {
            Self::FIELDS.adjust(draft, field, step)
        } else {
            [from_twelve_hour(to_twelve_hour(hour), hour < NOON), minute, second]
        }
    }

    fn write(&self, draft @ [hour, ..]: [u8; 3], field: u8, out: &mut Writer<'_>) {
        match field {
            0 if self.has_twelve_hours => Self::CLOCK_HOURS.write(to_twelve_hour(hour), 0, out),
            _ if field < self.numbers() => Self::FIELDS.write(draft, field, out),
            _ => _ = out.print(if hour < NOON { "am" } else { "pm" }),
        }
    }

    fn fields(&self) -> u8 {
        self.numbers().wrapping_add(self.has_twelve_hours.into())
    }

    fn suffix(&self, field: u8) -> &str {
        if field.saturating_add(1) < self.numbers() { ":" } else { "" }
    }

    fn extremes(&self) -> Option<[[u8; 3]; 2]> {
        Self::FIELDS.extremes()
    }

    fn __change(&self, draft: &mut [u8; 3], field: u8, change: Change<'_>) -> TypingResult {
        self.typing.map_or(TypingResult::Refused, |type_in| type_in(self, draft, field, change))
    }
}
