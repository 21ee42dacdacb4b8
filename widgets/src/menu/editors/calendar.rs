//! Times of day and dates, and their editors.

use core::ops::RangeInclusive;

use charui_core::text::Writer;
use ufmt::{Formatter, uDisplay, uWrite, uwrite};

use super::{Editor, Number, Step};
use crate::fixed::Decimal;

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
        uwrite!(f, "{}:{}", Decimal::new(self.hour, 0, 2), Decimal::new(self.minute, 0, 2))
    }
}

/// Edits a [`Time`] as `HH:MM`, and leaves its seconds alone.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct TimeEditor {
    has_seconds: bool,
}

impl TimeEditor {
    const SIXTY: Number<'static, u8> = Number::new(0..=59).wrap().digits(2);
    const FIELDS: [Number<'static, u8>; 3] = [Number::new(0..=23).wrap().digits(2), Self::SIXTY, Self::SIXTY];

    /// Hours and minutes.
    pub const fn new() -> Self {
        Self { has_seconds: false }
    }

    /// Adds a field for the seconds.
    pub const fn seconds(mut self) -> Self {
        self.has_seconds = true;
        self
    }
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

    fn adjust(&self, draft: [u8; 3], field: u8, step: Step) -> [u8; 3] {
        Self::FIELDS.adjust(draft, field, step)
    }

    fn write(&self, draft: [u8; 3], field: u8, out: &mut Writer<'_>) {
        Self::FIELDS.write(draft, field, out);
    }

    fn fields(&self) -> u8 {
        if self.has_seconds { 3 } else { 2 }
    }

    fn suffix(&self, field: u8) -> &str {
        if field == 0 || (field == 1 && self.has_seconds) { ":" } else { "" }
    }

    fn extremes(&self) -> Option<[[u8; 3]; 2]> {
        Self::FIELDS.extremes()
    }
}

/// A day of the Gregorian calendar. It prints as `YYYY-MM-DD`.
///
/// ```
/// use charui::menu::Date;
///
/// assert!(Date::new(2028, 2, 29).is_some());
/// assert!(Date::new(2100, 2, 29).is_none());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl uDisplay for Date {
    fn fmt<W: uWrite + ?Sized>(&self, f: &mut Formatter<'_, W>) -> Result<(), W::Error> {
        let [month, day] = [self.month, self.day].map(|field| Decimal::new(field, 0, 2));
        uwrite!(f, "{}-{}-{}", Decimal::new(self.year, 0, 4), month, day)
    }
}

impl Date {
    /// The date, if there is such a day.
    #[must_use]
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, day };
        if matches!(month, 1..=12) && day >= 1 && day <= date.days_in_month() { Some(date) } else { None }
    }

    /// The year.
    #[must_use]
    pub const fn year(self) -> u16 {
        self.year
    }

    /// 1 to 12.
    #[must_use]
    pub const fn month(self) -> u8 {
        self.month
    }

    /// 1 to 31.
    #[must_use]
    pub const fn day(self) -> u8 {
        self.day
    }

    const fn days_in_month(self) -> u8 {
        let is_leap =
            self.year.is_multiple_of(4) && (!self.year.is_multiple_of(100) || self.year.is_multiple_of(400));
        match self.month {
            2 if is_leap => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    /// A draft keeps its day while shorter months go by, so it may be past the end of its month.
    fn from_draft([year, month_and_day]: [u16; 2]) -> Self {
        let [month, day] = month_and_day.to_be_bytes();
        let date = Self { year, month, day };
        Self { day: day.min(date.days_in_month()), ..date }
    }
}

impl Default for Date {
    /// 2000-01-01.
    fn default() -> Self {
        Self { year: 2000, month: 1, day: 1 }
    }
}

/// Edits a [`Date`] as `YYYY-MM-DD`.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DateEditor {
    years: Number<'static, u16>,
}

impl DateEditor {
    const MONTHS: Number<'static, u8> = Number::new(1..=12).wrap().digits(2);

    /// The years 2000 to 2099.
    pub const fn new() -> Self {
        Self { years: Number::new(2000..=2099) }
    }

    /// Sets the years on offer.
    pub const fn years(mut self, years: RangeInclusive<u16>) -> Self {
        self.years = Number::new(years);
        self
    }

    fn days(date: Date) -> Number<'static, u8> {
        Number::new(1..=date.days_in_month()).wrap().digits(2)
    }
}

impl Default for DateEditor {
    fn default() -> Self {
        Self::new()
    }
}

impl Editor for DateEditor {
    type Value = Date;
    type Draft = [u16; 2];

    fn load(&self, value: &Date) -> [u16; 2] {
        [value.year, u16::from_be_bytes([value.month, value.day])]
    }

    fn store(&self, draft: [u16; 2], value: &mut Date) {
        let Date { year, month, day } = Date::from_draft(draft);
        *value = Date::new(year, month, day).unwrap_or(*value);
    }

    fn adjust(&self, draft: [u16; 2], field: u8, step: Step) -> [u16; 2] {
        let ([mut year, month_and_day], date) = (draft, Date::from_draft(draft));
        let [mut month, mut day] = month_and_day.to_be_bytes();
        match field {
            0 => year = self.years.adjust(year, 0, step),
            1 => month = Self::MONTHS.adjust(month, 0, step),
            _ => day = Self::days(date).adjust(date.day, 0, step),
        }
        self.load(&Date { year, month, day })
    }

    fn write(&self, draft: [u16; 2], field: u8, out: &mut Writer<'_>) {
        let date = Date::from_draft(draft);
        match field {
            0 => self.years.write(date.year, 0, out),
            1 => Self::MONTHS.write(date.month, 0, out),
            _ => Self::days(date).write(date.day, 0, out),
        }
    }

    fn fields(&self) -> u8 {
        3
    }

    fn suffix(&self, field: u8) -> &str {
        if field < 2 { "-" } else { "" }
    }

    fn extremes(&self) -> Option<[[u16; 2]; 2]> {
        let [first, last] = self.years.extremes()?;
        Some(
            [Date { year: first, month: 1, day: 1 }, Date { year: last, month: 12, day: 31 }]
                .map(|date| self.load(&date)),
        )
    }
}
