//! A date, and its editor.

use core::ops::RangeInclusive;

use charui_core::text::Writer;
use ufmt::{Formatter, uDisplay, uWrite, uwrite};

use super::fields::TypeIn;
use super::{Editor, Number};
use crate::decimal::Decimal;
use crate::editors::Step;
use crate::editors::{Change, TypingResult};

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
        let [month, day] = [self.month, self.day].map(|field| Decimal::padded(field, 2));
        uwrite!(f, "{}-{}-{}", Decimal::padded(self.year, 4), month, day)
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

#[derive(Clone, Copy, Debug)]
enum DatePart {
    Year,
    Month,
    Day,
}

/// Edits a [`Date`] as `YYYY-MM-DD`, or in another order.
///
/// ```
/// use charui::Ui;
/// use charui::menu::{Date, DateEditor};
///
/// fn items(ui: &mut Ui, born: &mut Date) {
///     ui.edit("Born", born, DateEditor::new().years(1900..=2099).day_first("."));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DateEditor {
    years: Number<'static, u16>,
    order: [DatePart; 3],
    separator: &'static str,
    typing: Option<TypeIn<Self>>,
}

impl DateEditor {
    const LONGEST_MONTH: u8 = 31;

    /// The years 2000 to 2099.
    pub const fn new() -> Self {
        Self {
            years: Number::new(2000..=2099),
            order: [DatePart::Year, DatePart::Month, DatePart::Day],
            separator: "-",
            typing: None,
        }
    }

    /// Sets the years on offer.
    pub const fn years(self, years: RangeInclusive<u16>) -> Self {
        Self { years: Number::new(years), ..self }
    }

    /// Shows day, month and year, with `separator` between them.
    pub const fn day_first(self, separator: &'static str) -> Self {
        Self { order: [DatePart::Day, DatePart::Month, DatePart::Year], separator, ..self }
    }

    /// Shows month, day and year, with `separator` between them.
    pub const fn month_first(self, separator: &'static str) -> Self {
        Self { order: [DatePart::Month, DatePart::Day, DatePart::Year], separator, ..self }
    }

    /// Lets a keypad type it.
    pub const fn typed(self) -> Self {
        Self { typing: Some(Self::type_in), ..self }
    }

    fn type_in(&self, draft: &mut [u16; 2], field: u8, change: Change<'_>) -> TypingResult {
        let (editor, mut number) = self.field(*draft, field);
        let outcome = editor.change(&mut number, change);
        *draft = self.with_field(*draft, field, number);
        outcome
    }

    /// The draft as it shows. A day that comes before its month or year may be past the month's end
    /// until the edit is committed, or the 31st could not be reached from February.
    fn shown(&self, draft @ [year, month_and_day]: [u16; 2]) -> (Date, u8) {
        let [month, day] = month_and_day.to_be_bytes();
        if matches!(self.order, [.., DatePart::Day]) {
            let date = Date::from_draft(draft);
            (date, date.days_in_month())
        } else {
            (Date { year, month, day }, Self::LONGEST_MONTH)
        }
    }

    /// The editor of one field, and the number in it.
    fn field(&self, draft: [u16; 2], field: u8) -> (Number<'static, u16>, u16) {
        let (date, last_day) = self.shown(draft);
        let up_to = |last: u8| Number::new(1..=last.into()).wrap().digits(2);
        match self.order.get(usize::from(field)) {
            Some(DatePart::Year) => (self.years, date.year),
            Some(DatePart::Month) => (up_to(12), date.month.into()),
            _ => (up_to(last_day), date.day.into()),
        }
    }

    fn with_field(&self, [year, month_and_day]: [u16; 2], field: u8, number: u16) -> [u16; 2] {
        let ([month, day], [_, small]) = (month_and_day.to_be_bytes(), number.to_be_bytes());
        match self.order.get(usize::from(field)) {
            Some(DatePart::Year) => [number, month_and_day],
            Some(DatePart::Month) => [year, u16::from_be_bytes([small, day])],
            _ => [year, u16::from_be_bytes([month, small])],
        }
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
        let (editor, number) = self.field(draft, field);
        self.with_field(draft, field, editor.adjust(number, 0, step))
    }

    fn write(&self, draft: [u16; 2], field: u8, out: &mut Writer<'_>) {
        let (editor, number) = self.field(draft, field);
        editor.write(number, 0, out);
    }

    fn fields(&self) -> u8 {
        3
    }

    fn suffix(&self, field: u8) -> &str {
        if field < 2 { self.separator } else { "" }
    }

    fn extremes(&self) -> Option<[[u16; 2]; 2]> {
        let [first, last] = self.years.extremes()?;
        Some(
            [Date { year: first, month: 1, day: 1 }, Date { year: last, month: 12, day: 31 }]
                .map(|date| self.load(&date)),
        )
    }

    fn __change(&self, draft: &mut [u16; 2], field: u8, change: Change<'_>) -> TypingResult {
        match change {
            Change::Settle if self.shown(*draft).0 != Date::from_draft(*draft) => {
                *draft = self.load(&Date::from_draft(*draft));
            }
            Change::Type(..) | Change::SettleField => {
                return self
                    .typing
                    .map_or(TypingResult::Refused, |type_in| type_in(self, draft, field, change));
            }
            Change::Settle => {}
        }
        TypingResult::Done
    }
}
