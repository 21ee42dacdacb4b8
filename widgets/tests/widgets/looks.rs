//! How every kind of item looks, closed and open, on every panel.

use std::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Date, TextBuffer, TextEntry, Theme, Time, TimeEditor};
use charui::{App, Item, Menu, Number, Panel, Ui};
use charui_sim::Harness;
use insta::assert_snapshot;

use crate::bench::{
    Device, NARROW, PANELS, TINY, WIDE, assert_keeps_to_its_area, on_three_panels, side_by_side,
};
use crate::everything;

#[test]
fn a_number() {
    let device = Device::new(215_i16, |ui, tenths| {
        ui.number("Target", tenths, Number::new(50..=350).step(5).decimals(1).unit("°C"));
    });
    assert_snapshot!(on_three_panels(&device, "1200ms select up select 1200ms"));
}

#[test]
fn a_number_with_a_bar() {
    let device = Device::new(50_u8, |ui, volume| {
        ui.number("Volume", volume, Number::new(0..=100).step(25).unit("%").bar());
    });
    assert_snapshot!(on_three_panels(&device, "select up up down*4 back"));
}

#[test]
fn a_toggle_and_a_choice() {
    let device = Device::new((false, 'a'), |ui, (heater, mode)| {
        ui.toggle("Heater", heater);
        ui.choice("Mode", mode, &[("Auto", 'a'), ("Eco", 'e'), ("Boost", 'b')]);
    });
    assert_snapshot!(on_three_panels(&device, "select down select up up up select"));
}

#[test]
fn actions() {
    let device = Device::new((), |ui, ()| {
        _ = ui.action("Start").selected();
        _ = ui.action("Erase").confirmed();
        ui.back();
    });
    assert_snapshot!(on_three_panels(&device, "down select up select down"));
}

#[test]
fn headings_readings_and_disabled_items() {
    let device = Device::new(false, |ui, boost| {
        ui.heading("Air");
        ui.value("Room", "19°C");
        ui.toggle(Item::new("Fan").enabled(false), boost);
        ui.heading("Water");
        ui.value("Tank", 80_u8);
    });
    assert_snapshot!(on_three_panels(&device, "down down down down up up up up"));
}

#[test]
fn submenus_and_pages() {
    let device = Device::new((), |ui, ()| {
        ui.submenu("Display", |ui| ui.value("Dots", 40_u8));
        ui.submenu("Empty", |_| {});
        ui.page("About", |canvas, _| _ = canvas.print("charui\nv1"));
    });
    assert_snapshot!(on_three_panels(&device, "select back down select select down select back"));
}

#[test]
fn times() {
    let device = Device::new(Time::new(6, 30, 15).unwrap(), |ui, time| {
        ui.time("Wake", time);
        ui.edit("Clock", time, TimeEditor::new().seconds());
    });
    assert_snapshot!(on_three_panels(&device, "select up select select down select select select"));
}

#[test]
fn a_date() {
    let device = Device::new(Date::new(2031, 12, 24).unwrap(), |ui, date| _ = ui.date("Date", date));
    assert_snapshot!(on_three_panels(&device, "1200ms 1200ms 400ms select select select select"));
}

#[test]
fn an_address() {
    let device = Device::new(Ipv4Addr::new(192, 168, 100, 254), |ui, address| _ = ui.ipv4("IP", address));
    assert_snapshot!(on_three_panels(&device, "1200ms select select select select up*2 select"));
}

#[test]
fn text() {
    let name = String::<10>::try_from("KITCHE").unwrap();
    let device = Device::new((name, TextBuffer::<10>::new()), |ui, (name, buffer)| {
        ui.text("Name", name, TextEntry::new(buffer));
    });
    assert_snapshot!(on_three_panels(&device, "select up*14 select up select down select up select"));
}

#[test]
fn a_short_label_stands_in_where_the_full_one_does_not_fit() {
    let device = Device::new(true, |ui, on| _ = ui.toggle(Item::new("Backlight").short("Lamp"), on));
    device.clone().on(WIDE).assert_rows(&[">Backlight  On", ""]);
    device.clone().on(NARROW).assert_rows(&["Lamp", "    On"]);
    device.on(TINY).assert_rows(&["Lamp  On"]);
}

#[test]
fn the_whole_value_shows_while_it_is_edited_under_a_long_label() {
    let device = Device::new(100_u8, |ui, level| {
        ui.number("Backlight level", level, Number::new(0..=100).unit("%"));
    });
    let screens: [&[&str]; 3] = [&[">Backligh[100%]", ""], &["Backligh", "  [100%]"], &["  [100%]"]];
    for (panel, rows) in PANELS.into_iter().zip(screens) {
        let mut lcd = device.clone().on(panel);
        lcd.play("select").assert_rows(rows);
        for _ in 0..20 {
            assert!(lcd.play("400ms").screen().rows().concat().contains("[100%]"), "{}", lcd.screen());
        }
    }
}

#[test]
fn an_open_value_gives_up_its_brackets_before_any_digit() {
    let device = Device::new(999_999_u32, |ui, count| _ = ui.number("N", count, Number::new(0..=u32::MAX)));
    let mut lcd = device.on(TINY);
    lcd.play("select").assert_screen("┌────────┐\n│[999999]│\n└────────┘");
    lcd.play("up").assert_screen(
        "┌────────┐
         │ 1000000│
         └───────^┘
         cursor: underline at column 7, row 0",
    );
}

#[test]
fn four_rows_show_four_items() {
    let device = everything::device();
    let panels = [Panel::LCD_20X4, Panel::LCD_16X1];
    assert_snapshot!(side_by_side(&panels, &device, "select back down*3 down select back down*4 up*4"));
}

#[test]
fn a_menu_keeps_to_its_area_at_every_size() {
    assert_keeps_to_its_area(&everything::device(), everything::TOUR);
}

#[test]
fn keys_do_the_same_at_every_size_down_to_nothing() {
    for (width, height) in [(0, 0), (0, 2), (16, 0), (1, 1), (2, 2), (3, 4), (8, 1), (12, 2), (20, 4)] {
        let mut device = everything::device();
        Harness::from_fn(Panel::LCD_20X4, |canvas, key| {
            device.draw(&mut canvas.area(0, 0, width, height), key);
        })
        .play(everything::TOUR);
        everything::assert_toured(&device);
    }
}

fn themed(ui: &mut Ui<'_>, on: &mut bool) {
    ui.toggle("Licht", on);
    _ = ui.action("Los").confirmed();
    ui.submenu("Mehr", |_| {});
    ui.back();
}

#[test]
fn a_theme_sets_every_marker_and_word() {
    static GERMAN: Theme = Theme::new()
        .on_off("Ein", "Aus")
        .yes_no("Ja", "Nein")
        .back("Zurück")
        .selection("→")
        .editing("<", ">")
        .more("+", "-", "*")
        .submenu("..");
    let device = Device::new(false, themed).with(Menu::new().with_theme(&GERMAN));
    assert_snapshot!(on_three_panels(&device, "select down select up back down select back down"));
}

#[test]
fn drawn_arrows_mark_more_items() {
    static ARROWS: Theme = Theme::new().arrows();
    let device = Device::new(false, themed).with(Menu::new().with_theme(&ARROWS));
    assert_snapshot!(on_three_panels(&device, "down down down"));
}

#[test]
fn a_new_theme_keeps_the_selection() {
    static FRENCH: Theme = Theme::new().back("Retour");
    let mut lcd = Device::new(false, themed).on(WIDE);
    lcd.play("down*3").app_mut().menu.set_theme(&FRENCH);
    lcd.redraw().assert_rows(&[" Mehr        > ^", ">Retour"]);
}
