//! Text that is cut or marked must not read as something else.

use charui::widgets::LogView;
use charui::{Menu, MenuApp, Panel};
use charui_sim::Harness;

use crate::bench::WIDE;

/// The rows of two actions, of which the first is selected.
fn rows(panel: Panel, labels: [&'static str; 2]) -> Vec<String> {
    let app =
        MenuApp::new(labels, |ui, labels| labels.iter().for_each(|label| _ = ui.action(*label).selected()));
    let rows = Harness::new(panel, app.with_menu(Menu::new().readable())).screen().rows();
    rows[..2].iter().map(|row| row.trim().into()).collect()
}

#[test]
fn an_abbreviation_neither_splits_nor_joins_numbers_and_keeps_their_signs() {
    let shown = [
        (WIDE, "Offset voltage -15"),
        (WIDE, "Symphony No. 9 in D minor, Op. 125"),
        (WIDE, "Benchy_0.15mm_1h32m.gcode"),
        (Panel::LCD_20X4, "bracket_v2_0.15mm_PETG_11h3m.gcode"),
    ]
    .map(|(panel, label)| rows(panel, ["Back", label]).remove(1));
    assert_eq!(shown, ["Offset vol. -15", "Symphony No. 9.", "Benchy_0.15mm_.", "bracket_v2_0.15mm_."]);
}

#[test]
fn an_abbreviation_hides_no_difference_that_a_plain_cut_would_show() {
    let files = ["part_0.2mm_PLA_left_v2.gcode", "part_0.2mm_PLA_right_v2.gcode"];
    assert_eq!(rows(Panel::LCD_20X4, files), [">part_0.2mm_PLA_lef.", "part_0.2mm_PLA_rig."]);
}

fn log(lines: [&'static str; 3]) -> Harness<impl charui::App> {
    let mut view = LogView::new();
    Harness::from_fn(Panel::LCD_8X2, move |canvas, key| {
        view.draw(canvas, key, 0..3, |number, out| _ = out.print(lines[number]));
    })
}

#[test]
fn the_arrow_of_a_log_covers_no_digit() {
    log(["Temp 100", "Temp 105", "Temp 110"]).play("up").assert_rows(&["Temp 100", "Temp 105"]);
    log(["Temp 99", "Temp 105", "Temp 110"]).play("up").assert_rows(&["Temp 99↓", "Temp 105"]);
}

#[test]
fn a_long_line_of_a_log_is_marked_as_cut() {
    let mut lcd = log(["Started", "Heating up", "Temp 1050"]);
    lcd.assert_rows(&["Heating…", "Temp …"]);
    lcd.play("up").assert_rows(&["Started", "Heatin…↓"]);
}
