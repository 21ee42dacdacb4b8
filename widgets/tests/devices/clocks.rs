//! Durations, twelve-hour times, and dates in each order.

use charui::Key;
use charui::menu::{Date, DateEditor, DurationEditor, Time, TimeEditor};
use proptest::prelude::*;

use crate::bench::{Editing, keys, seeded};

const ARROWS: &[Key] = &[Key::Up, Key::Up, Key::Down, Key::Down, Key::Left, Key::Right, Key::Right];

/// Three fields and a cursor.
struct Fields {
    numbers: [u16; 3],
    at: usize,
}

impl Fields {
    /// Each field has its lowest and highest number, and whether it goes round.
    fn press(&mut self, key: Key, limits: [(u16, u16, bool); 3]) {
        let ((low, high, wraps), number) = (limits[self.at], &mut self.numbers[self.at]);
        match key {
            Key::Left => self.at = self.at.saturating_sub(1),
            Key::Right => self.at = (self.at + 1).min(2),
            Key::Up if *number < high => *number += 1,
            Key::Down if *number > low => *number -= 1,
            _ if wraps => *number = low + high - *number,
            _ => {}
        }
    }
}

fn twelve_hour(time: Time) -> String {
    let half = if time.hour() < 12 { "am" } else { "pm" };
    format!("{}:{:02}{half}", (time.hour() + 11) % 12 + 1, time.minute())
}

fn date([day, month, year]: [u16; 3]) -> Date {
    let [day, month] = [day, month].map(|field| u8::try_from(field).unwrap());
    (1..=day).rev().find_map(|day| Date::new(year, month, day)).unwrap()
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn a_duration_is_the_sum_of_its_fields(start in 5..=9000_u16, keys in keys(ARROWS, 30)) {
        let mut editing = Editing::open(DurationEditor::hours_minutes_seconds(5..=9000), start);
        let mut model = Fields { numbers: [start / 3600, start / 60 % 60, start % 60], at: 0 };
        for key in keys {
            model.press(key, [(0, 2, false), (0, 59, true), (0, 59, true)]);
            let [hours, minutes, seconds] = model.numbers;
            prop_assert_eq!(editing.press(key).shown(), format!("{hours}h{minutes:02}m{seconds:02}s"));
        }
        let total = model.numbers.iter().fold(0, |sum, number| sum * 60 + number);
        prop_assert_eq!(editing.commit(), total.clamp(5, 9000));
    }

    #[test]
    fn a_twelve_hour_clock_turns_through_the_day(hour in 0..24_u8, minute in 0..60_u8, keys in keys(ARROWS, 30)) {
        let mut time = Time::new(hour, minute, 17).unwrap();
        let (mut editing, mut field) = (Editing::open(TimeEditor::new().twelve_hour(), time), 0_usize);
        for key in keys {
            let [hours, minutes] = match key {
                Key::Up => [[1, 0], [0, 1], [12, 0]][field],
                Key::Down => [[23, 0], [0, 59], [12, 0]][field],
                _ => {
                    field = if key == Key::Left { field.saturating_sub(1) } else { (field + 1).min(2) };
                    [0, 0]
                }
            };
            time = Time::new((time.hour() + hours) % 24, (time.minute() + minutes) % 60, 17).unwrap();
            prop_assert_eq!(editing.press(key).shown(), twelve_hour(time));
        }
        prop_assert_eq!(editing.commit(), time);
    }

    #[test]
    fn a_time_is_typed_as_it_shows(hour in 0..24_u8, minute in 0..60_u8) {
        let time = Time::new(hour, minute, 0).unwrap();
        for (editor, typed) in [
            (TimeEditor::new().typed().twelve_hour(), twelve_hour(time)),
            (TimeEditor::new().typed(), format!("{hour:02}{minute:02}")),
            (TimeEditor::new().typed(), format!("{hour}:{minute:02}")),
        ] {
            let mut editing = Editing::open(editor, Time::new(15, 45, 0).unwrap());
            prop_assert_eq!(editing.play(&format!("\"{typed}\"")).commit(), time);
        }
    }

    #[test]
    fn a_day_keeps_its_number_until_the_commit(day in 27..=31_u16, is_day_first: bool, keys in keys(ARROWS, 30)) {
        let years = DateEditor::new().years(2027..=2029);
        let editor = if is_day_first { years.day_first("/") } else { years.month_first("/") };
        let mut editing = Editing::open(editor, date([day, 1, 2028]));
        let order = if is_day_first { [0, 1, 2] } else { [1, 0, 2] };
        let mut model = Fields { numbers: order.map(|part| [day, 1, 2028][part]), at: 0 };
        for key in keys {
            model.press(key, order.map(|part| [(1, 31, true), (1, 12, true), (2027, 2029, false)][part]));
            let [first, second, year] = model.numbers;
            prop_assert_eq!(editing.press(key).shown(), format!("{first:02}/{second:02}/{year}"));
        }
        prop_assert_eq!(editing.commit(), date(order.map(|part| model.numbers[part])));
    }

    #[test]
    fn a_date_is_typed_in_each_order(day in 1..=31_u16, month in 1..=12_u16, year in 2000..=2099_u16) {
        let wanted = date([day, month, year]);
        let day = wanted.day();
        for (editor, typed) in [
            (DateEditor::new().typed(), format!("{year}{month:02}{day:02}")),
            (DateEditor::new().typed().day_first("."), format!("{day}.{month}.{year}")),
            (DateEditor::new().typed().month_first("/"), format!("{month:02}/{day:02}/{year}")),
        ] {
            let mut editing = Editing::open(editor, date([10, 2, 2001]));
            prop_assert_eq!(editing.play(&format!("\"{typed}\" select")).value(), wanted);
        }
    }
}

#[test]
fn a_duration_is_typed_field_by_field() {
    let typed = |script| Editing::open(DurationEditor::hours_minutes(0..=1440), 0_u16).play(script).commit();
    assert_eq!([r#""0130""#, r#""1:30""#, r#""1" select "5""#, r#""2459""#].map(typed), [90, 90, 65, 1440]);
}
