//! Every heading can be seen, and a level of nothing else can be left.

use charui::{Event, Panel, Ui, text};

use crate::bench::{Items, NARROW, TINY, WIDE, assert_shows, in_both_looks};

const PANELS: [Panel; 4] = [WIDE, NARROW, TINY, Panel::LCD_20X4];

fn logs(ui: &mut Ui<'_>, count: &mut u8) {
    ui.heading("Logs");
    (0..*count).for_each(|log| ui.value(text!("Log {}", log), ""));
}

fn logs_in_submenu(ui: &mut Ui<'_>, count: &mut u8) {
    ui.submenu("Files", |ui| logs(ui, count));
}

#[test]
fn a_list_that_empties_under_its_heading_shows_the_heading_and_a_way_out() {
    for script in ["select", "select down", "select down*9"] {
        for mut lcd in in_both_looks(&PANELS, 6, logs_in_submenu) {
            lcd.play(script).app_mut().state = 0;
            assert_shows(lcd.redraw().play("up"), "Logs");
            assert_shows(lcd.play("down"), "Back");
            assert!(!lcd.play("select").app().menu.is_inside(&["Files"]), "{script}");
        }
    }
}

#[test]
fn a_top_level_that_empties_is_never_blank_and_fills_again() {
    for mut lcd in in_both_looks(&PANELS, 6, logs) {
        lcd.play("down*9").app_mut().state = 0;
        assert_shows(lcd.redraw(), "Back");
        assert_eq!(lcd.play("select").app().events, [Event::Exited]);
        lcd.app_mut().state = 1;
        assert_shows(lcd.redraw(), "Log 0");
    }
}

#[test]
fn headings_at_either_end_scroll_into_view_until_no_marker_promises_more() {
    // Capitals are headings.
    let level: Items<&str> = |ui, rows| {
        for row in rows.chars() {
            if row.is_uppercase() { ui.heading(text!("#{}", row)) } else { ui.value(text!("#{}", row), "") }
        }
    };
    for rows in ["abcdE", "aBCDEF", "ABCDEf", "ABcDefGH", "ABCDE"] {
        for mut lcd in in_both_looks(&PANELS, rows, level) {
            let mut seen = lcd.screen().rows().concat();
            for (key, promises) in [("down", ['v', '↓', '|', '↕']), ("up", ['^', '↑', '|', '↕'])] {
                (0..=rows.len()).for_each(|_| seen += &lcd.play(key).screen().rows().concat());
                assert!(!lcd.screen().rows().concat().contains(promises), "{rows}, {key}:\n{}", lcd.screen());
            }
            assert!(rows.chars().all(|row| seen.contains(&format!("#{row}"))), "{rows}: {seen}");
        }
    }
}
