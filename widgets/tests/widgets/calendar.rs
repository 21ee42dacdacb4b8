//! The editors for times, dates and addresses.

use std::net::Ipv4Addr;

use charui::menu::{Date, DateEditor, Time, TimeEditor};

use crate::bench::{Device, NARROW, TINY, WIDE, looks, same_in_both_looks};

/// The date that is committed after some keys in each of the three fields.
fn edited((year, month, day): (u16, u8, u8), keys: [&str; 3]) -> (u16, u8, u8) {
    let device = Device::new(Date::new(year, month, day).unwrap(), |ui, date| {
        ui.edit("Date", date, DateEditor::new().years(1900..=2400));
    });
    let script = format!("select {} select", keys.join(" select "));
    let date = same_in_both_looks(|look| device.clone().in_look(look).on(WIDE).play(&script).app().state);
    (date.year(), date.month(), date.day())
}

#[test]
fn the_day_goes_round_at_the_end_of_its_month() {
    for (month, last) in (1..).zip([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) {
        assert_eq!(edited((2027, month, 1), ["", "", "down"]), (2027, month, last));
        assert_eq!(edited((2027, month, last), ["", "", "up"]), (2027, month, 1));
        assert_eq!(Date::new(2027, month, last + 1), None);
    }
}

#[test]
fn february_follows_the_gregorian_leap_years() {
    for (year, last) in [(1900, 28), (2000, 29), (2026, 28), (2028, 29), (2100, 28), (2400, 29)] {
        assert_eq!(edited((year, 2, 1), ["", "", "down"]), (year, 2, last));
    }
}

#[test]
fn a_day_that_its_new_month_lacks_becomes_the_last() {
    assert_eq!(edited((2027, 1, 31), ["", "up", ""]), (2027, 2, 28));
    assert_eq!(edited((2027, 1, 31), ["", "up", "down"]), (2027, 2, 27));
    assert_eq!(edited((2028, 2, 29), ["up", "", ""]), (2029, 2, 28));
}

#[test]
fn a_day_survives_the_shorter_months_on_the_way() {
    assert_eq!(edited((2027, 1, 31), ["", "up*2", ""]), (2027, 3, 31));
    assert_eq!(edited((2028, 2, 29), ["up*4", "", ""]), (2032, 2, 29));
}

#[test]
fn months_go_round_and_years_stop() {
    assert_eq!(edited((2400, 12, 5), ["up", "up", ""]), (2400, 1, 5));
    assert_eq!(edited((1900, 1, 5), ["down", "down", ""]), (1900, 12, 5));
}

#[test]
fn a_year_outside_the_range_stays_until_it_is_stepped() {
    assert_eq!(edited((1815, 6, 18), ["", "", ""]), (1815, 6, 18));
    assert_eq!(edited((1815, 6, 18), ["down", "", ""]), (1900, 6, 18));
}

#[test]
fn a_live_date_is_put_back_whole() {
    for look in looks() {
        let start = Date::new(2027, 1, 31).unwrap();
        let mut lcd = Device::new(start, |ui, date| _ = ui.date(charui::Item::new("D").live(), date))
            .in_look(look)
            .on(WIDE);
        assert_eq!(Some(lcd.play("select select up").app().state), Date::new(2027, 2, 28));
        assert_eq!(lcd.play("back").app().state, start);
    }
}

#[test]
fn impossible_dates_and_times_cannot_be_made() {
    assert_eq!([(0, 1), (13, 1), (1, 0)].map(|(month, day)| Date::new(2030, month, day)), [None; 3]);
    assert_eq!([(24, 0, 0), (0, 60, 0), (0, 0, 60)].map(|(h, m, s)| Time::new(h, m, s)), [None; 3]);
}

#[test]
fn the_fields_of_a_time_go_round_without_carrying() {
    for look in looks() {
        let start = Time::new(23, 0, 59).unwrap();
        let mut lcd = Device::new(start, |ui, time| _ = ui.time("At", time)).in_look(look).on(TINY);
        assert_eq!(Some(lcd.play("select up select down select").app().state), Time::new(0, 59, 59));

        let mut lcd = Device::new(start, |ui, time| _ = ui.edit("At", time, TimeEditor::new().seconds()))
            .in_look(look)
            .on(TINY);
        assert_eq!(Some(lcd.play("select*3 up select").app().state), Time::new(23, 0, 0));
    }
}

#[test]
fn an_octet_goes_round() {
    for look in looks() {
        let mut lcd = Device::new(Ipv4Addr::new(255, 0, 7, 9), |ui, address| _ = ui.ipv4("IP", address))
            .in_look(look)
            .on(TINY);
        let address = lcd.play("select up select down select select up select").app().state;
        assert_eq!(address, Ipv4Addr::new(0, 255, 7, 10));
    }
}

#[test]
fn eight_columns_drop_whole_octets_and_keep_the_cursor_on_the_open_one() {
    for lengths in 0..81 {
        let octets = [0, 1, 2, 3].map(|place| [1, 20, 130][lengths / 3_usize.pow(place.into()) % 3] + place);
        let names = octets.map(|octet: u8| octet.to_string());
        for panel in [NARROW, TINY] {
            let mut lcd = Device::new(octets.into(), |ui, address| _ = ui.ipv4("Address", address)).on(panel);
            for name in &names {
                let screen = lcd.play("select").screen();
                let (column, row, _) = screen.cursor().unwrap();
                let row = &screen.rows()[usize::from(row)];
                let shown: Vec<_> =
                    row.split(|cell: char| !cell.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
                assert!(names.windows(shown.len()).any(|run| run == shown), "{octets:?}\n{screen}");
                assert!(row[..=column.into()].ends_with(name), "{octets:?}\n{screen}");
            }
        }
    }
}

#[test]
fn times_and_dates_print_as_their_editors_show_them() {
    let device = Device::new((), |ui, ()| {
        ui.value("At", Time::new(6, 5, 59).unwrap());
        ui.value("On", Date::new(987, 2, 3).unwrap());
    });
    device.on(WIDE).assert_rows(&[">At      06:05", " On 0987-02-03"]);
}
