//! Fields on a screen of the app's own.

use charui::{MenuApp, Number, Panel, Ui};
use charui_sim::Harness;

use crate::bench::{glass, menu};

pub(crate) type Supply = (u16, u16, bool);

pub(crate) fn supply(ui: &mut Ui<'_>, (volts, amps, is_on): &mut Supply) {
    ui.backdrop(|canvas| _ = canvas.move_to(9, 1).print("CV"));
    ui.at(0, 0, 8).number("Voltage", volts, Number::new(0..=300).decimals(1).unit("V").typed());
    ui.at(8, 0, 8).number("Current", amps, Number::new(0..=50).decimals(1).unit("A"));
    ui.at(0, 1, 6).toggle("Output", is_on);
}

fn bench() -> Harness<MenuApp<Supply>> {
    menu((120, 15, false), supply)
}

#[test]
fn the_focus_moves_among_fields_that_stay_in_place() {
    for (onwards, backwards) in [("down", "up"), ("right", "left"), ("cw", "ccw")] {
        let mut lcd = bench();
        lcd.assert_rows(&[" >12.0V    1.5A", "  Off    CV"]);
        lcd.play(onwards).assert_rows(&["  12.0V   >1.5A", "  Off    CV"]);
        lcd.play(onwards).assert_rows(&["  12.0V    1.5A", " >Off    CV"]);
        lcd.play(backwards).assert_rows(&["  12.0V   >1.5A", "  Off    CV"]);
    }
}

#[test]
fn each_is_edited_in_place_with_its_ordinary_editor() {
    let mut lcd = bench();
    lcd.play(r#""5.5" select right select right"#).assert_rows(&["   5.5V   [1.6A]", "  Off    CV"]);
    assert_eq!(lcd.play("back right select").app().state(), &(55, 15, true));
}

#[test]
fn a_field_that_lies_off_the_panel_takes_the_whole_screen() {
    let mut lcd = bench();
    assert_eq!(glass(lcd.switch_to(Panel::LCD_8X2).play("down select up")), "Current [1.6A]");
}

#[test]
fn an_item_before_the_first_field_shows_while_it_is_selected() {
    let mut lcd = menu((0, 120_u16), |ui, (resets, volts)| {
        *resets += u8::from(ui.action("Reset").selected());
        ui.at(0, 0, 8).number("Voltage", volts, Number::new(0..=300).decimals(1).unit("V"));
    });
    for (key, shown) in [("0ms", ">Reset"), ("down", ">12.0V"), ("up", ">Reset")] {
        assert_eq!(glass(lcd.play(key)), shown);
    }
    assert_eq!(lcd.play("select").app().state().0, 1);
}
