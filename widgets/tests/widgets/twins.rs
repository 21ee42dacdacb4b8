//! Items with equal labels and no ids: a key or an edit lands in the one that showed, or nowhere.

use charui::heapless::String;
use charui::menu::{TextBuffer, TextEntry};
use charui::{Item, Number, Ui};

use crate::bench::{Items, NARROW, WIDE, assert_shows, in_both_looks};

/// Three twins between two other rows. Each counts up from the same value, so that only its place tells.
#[derive(Clone, Default)]
struct Rows {
    hidden: [bool; 5],
    values: [u8; 5],
    buffer: TextBuffer<4>,
}

impl Rows {
    fn each(&mut self, ui: &mut Ui<'_>, twin: fn(&mut Ui<'_>, &mut u8, &mut TextBuffer<4>)) {
        for row in (0..5).filter(|&row| !self.hidden[row]) {
            match row {
                0 => ui.value("First", 0),
                4 => ui.value("Last", 0),
                _ => twin(ui, &mut self.values[row], &mut self.buffer),
            }
        }
    }
}

fn number(ui: &mut Ui<'_>, value: &mut u8, _: &mut TextBuffer<4>) {
    ui.number("Limit", value, Number::new(0..=9));
}

/// Goes to each twin, plays `before`, hides or shows each row or two, and plays `after`.
#[track_caller]
fn assert_no_twin_is_written(items: Items<Rows>, before: &str, after: &str) {
    let changes =
        (0..5).flat_map(|row| [(row, false, row), (row, true, row)]).chain([(0, false, 4), (4, false, 0)]);
    for (own, (row, appears, other)) in
        (1..=3).flat_map(|own| changes.clone().map(move |change| (own, change)))
    {
        let mut rows = Rows::default();
        // Where one row goes and another comes, the level stays as long as it was.
        rows.hidden[other] = appears || other != row;
        if rows.hidden[own] {
            continue;
        }
        let steps = rows.hidden[..own].iter().filter(|&&hidden| !hidden).count();
        for mut lcd in in_both_looks(&[WIDE], rows, items) {
            lcd.play(&"down ".repeat(steps)).play(before);
            lcd.app_mut().state.hidden[other] = false;
            lcd.app_mut().state.hidden[row] = !appears;
            let values = lcd.play(after).app().state.values;
            let is_own = |row| row == own || values[row] == 0;
            assert!(
                (0..5).all(is_own),
                "{values:?} for twin {own}, as row {row} changed (appears: {appears})"
            );
        }
    }
}

#[test]
fn a_number_never_lands_in_a_twin() {
    assert_no_twin_is_written(|ui, rows| rows.each(ui, number), "select up", "select");
}

#[test]
fn a_live_step_never_lands_in_a_twin() {
    let items: Items<Rows> = |ui, rows| {
        rows.each(ui, |ui, value, _| _ = ui.number(Item::new("Limit").live(), value, Number::new(0..=9)));
    };
    assert_no_twin_is_written(items, "select", "up");
    assert_no_twin_is_written(items, "select up", "up");
}

#[test]
fn a_text_never_lands_in_a_twin() {
    let items: Items<Rows> = |ui, rows| {
        rows.each(ui, |ui, value, buffer| {
            *value += u8::from(ui.text("Name", &mut String::<4>::new(), TextEntry::new(buffer)).changed());
        });
    };
    assert_no_twin_is_written(items, "select up select", "select");
}

#[test]
fn select_never_flips_a_twin() {
    let items: Items<Rows> =
        |ui, rows| rows.each(ui, |ui, value, _| *value += u8::from(ui.toggle("Pump", &mut false).changed()));
    assert_no_twin_is_written(items, "0ms", "select");
}

#[test]
fn a_yes_never_goes_to_a_twin() {
    let items: Items<Rows> =
        |ui, rows| rows.each(ui, |ui, value, _| *value += u8::from(ui.action("Delete").confirmed()));
    assert_no_twin_is_written(items, "select up", "select");
}

#[test]
fn an_edit_never_lands_in_the_twin_of_its_submenu() {
    let items: Items<Rows> =
        |ui, rows| rows.each(ui, |ui, value, buffer| ui.submenu("Zone", |ui| number(ui, value, buffer)));
    assert_no_twin_is_written(items, "select select up", "select");
}

#[test]
fn twins_that_hold_still_are_edited_like_any_item() {
    for mut lcd in in_both_looks(&[WIDE, NARROW], Rows::default(), |ui, rows| rows.each(ui, number)) {
        lcd.play("down select up select down select up up select down select down back");
        assert_eq!(lcd.app().state.values, [0, 1, 2, 0, 0]);
    }
}

#[test]
fn an_edit_follows_its_item_among_labels_that_start_alike() {
    let heating: Items<(bool, u8, u8)> = |ui, (has_status, limit, offset)| {
        ui.submenu("Heating", |ui| {
            if *has_status {
                ui.value("Status", "On");
            }
            ui.number("Max limit", limit, Number::new(0..=99));
            ui.number("Max offset", offset, Number::new(0..=99));
        });
    };
    for mut lcd in in_both_looks(&[WIDE], (true, 5, 5), heating) {
        lcd.play("select down select up").app_mut().state.0 = false;
        assert_shows(lcd.redraw(), "[6]");
        assert_eq!(lcd.play("select").app().state, (false, 6, 5));
    }
}

#[test]
fn select_never_fires_a_twin() {
    let items: Items<Rows> =
        |ui, rows| rows.each(ui, |ui, value, _| *value += u8::from(ui.action("Delete").selected()));
    assert_no_twin_is_written(items, "0ms", "select");
}
