//! What shows never reads as another value.

use std::net::Ipv4Addr;

use charui::widgets::Paragraph;
use charui::{Millis, Panel, Ui};

use crate::bench::{Items, NARROW, PANELS, TINY, WIDE, assert_shows, drawn, in_both_looks, screens_within};

const CUT_MARKS: [char; 3] = ['<', '>', '…'];

fn between_others(ui: &mut Ui<'_>, item: impl FnOnce(&mut Ui<'_>)) {
    ui.value("One", "");
    ui.value("Two", "");
    item(ui);
    ui.value("Three", "");
    ui.value("Four", "");
}

#[test]
fn no_marker_covers_an_open_value_on_either_row() {
    let address: Items<Ipv4Addr> = |ui, address| between_others(ui, |ui| _ = ui.ipv4("IP", address));
    for text in ["192.168.100.201", "192.168.100.20", "192.168.10.20", "192.168.1.20", "10.0.0.1"] {
        for script in ["down down select", "down down down up select"] {
            for mut lcd in in_both_looks(&[WIDE], text.parse().unwrap(), address) {
                assert_shows(lcd.play(script), text);
            }
        }
    }
}

#[test]
fn an_open_value_that_fits_the_panel_shows_whole() {
    let choice: Items<&str> =
        |ui, name| between_others(ui, |ui| _ = ui.choice("Mode", &mut 0, &[(*name, 0)]));
    for panel in PANELS {
        for name in (1..=panel.columns().into()).map(|width| &"1234567890123456"[..width]) {
            for mut lcd in in_both_looks(&[panel], name, choice) {
                assert_shows(lcd.play("down down down up select"), name);
            }
        }
    }
}

/// The digits and separators on a row, and whether a cut is marked before and after them.
fn number_in(row: &str) -> Option<(bool, &str, bool)> {
    let is_part = |cell: char| cell.is_ascii_digit() || "-.".contains(cell);
    let digit = row.find(|cell: char| cell.is_ascii_digit())?;
    let before = row[..digit].trim_end_matches(is_part);
    let after = row[digit..].trim_start_matches(is_part);
    // In the first column, `>` is the selection marker.
    let is_cut_before = before.ends_with(['<', '…']);
    Some((is_cut_before, &row[before.len()..row.len() - after.len()], after.starts_with(CUT_MARKS)))
}

#[test]
fn each_cut_end_of_a_closed_value_is_marked_and_both_ends_come_into_view() {
    let reading: Items<&str> = |ui, value| between_others(ui, |ui| ui.value("Now", *value));
    for value in ["192.168.100.200", "14.074.000", "2000-01-01", "-123456789", "12345678901234567890"] {
        for mut lcd in in_both_looks(&PANELS, value, reading) {
            let selected = screens_within(lcd.play("down down"), Millis(12_000)).concat();
            let unselected = lcd.play("down").screen().rows();
            for row in selected.iter().chain(&unselected) {
                let Some((is_cut_before, part, is_cut_after)) = number_in(row) else { continue };
                assert!(value.contains(part), "`{row}`");
                assert!(is_cut_before || value.starts_with(part), "`{row}` for {value}");
                assert!(is_cut_after || value.ends_with(part), "`{row}` for {value}");
            }
            let parts = || selected.iter().filter_map(|row| number_in(row));
            assert!(parts().any(|part| !part.0) && parts().any(|part| !part.2), "{selected:#?}");
        }
    }
}

#[test]
fn the_readable_look_cuts_a_value_between_its_fields() {
    let reading: Items<()> = |ui, ()| ui.value("Date", "2028-01-31");
    let mut lcd = in_both_looks(&[NARROW], (), reading).last().unwrap();
    lcd.assert_rows(&["Date    ", "2028-01…"]);
    lcd.wait(Millis(1200)).assert_rows(&["Date    ", "  …01-31"]);
}

#[test]
fn a_sign_stays_with_its_number_when_a_paragraph_wraps() {
    for (text, number) in [
        ("Frost (-12°C)", "-12"),
        ("Limit T=-5 reached", "-5"),
        ("Offset:-0.5", "-0.5"),
        ("Range -10..-20", "-20"),
        ("Warming [+3°C]", "+3"),
    ] {
        for columns in 6..=16 {
            let rows =
                drawn(Panel::LCD_20X4, |canvas| Paragraph::new(text).draw(&canvas.area(0, 0, columns, 4)))
                    .rows();
            assert!(rows.iter().any(|row| row.contains(&number[..2])), "{columns} columns: {rows:?}");
        }
    }
    drawn(TINY, |canvas| Paragraph::new("Frost (-12°C)").page(1).draw(canvas)).assert_rows(&["(-12°C) "]);
}
