//! Two buttons, one button, and a telephone's keypad.

use std::collections::BTreeSet;

use charui::input::{Button, Keypad};
use charui::menu::{Conversion, Date, DateEditor, Digits, DurationEditor, Editor, Step, Time, TimeEditor};
use charui::text::Writer;
use charui::{Device, Key, Menu, MenuApp, Millis, Number};
use charui_sim::Harness;

use crate::bench::{Editing, WIDE, glass};
use crate::oven::{Lcd, oven_on};

const TWO_KEYS: Menu = Menu::new().with_two_keys();

/// How many values Down leads through in `field`, before it is back at the first.
fn round<E: Editor<Value: Copy> + Copy>(editor: E, value: E::Value, field: usize) -> usize {
    let mut editing = Editing::closed(TWO_KEYS, editor, value);
    let first = editing.play(&"select ".repeat(field + 1)).shown();
    let mut seen = BTreeSet::from([first.clone()]);
    while seen.insert(editing.press(Key::Down).shown()) {}
    assert_eq!(editing.shown(), first);
    seen.len()
}

#[test]
fn down_alone_goes_through_every_value() {
    assert_eq!(round(Number::new(-3..=20), 18_i8, 0), 24);
    assert_eq!(round(Number::new(0..=25).step(10), 20_u8, 0), 4);
    assert_eq!(round(Number::new(0.0..=1.0).decimals(1), 0.7_f32, 0), 11);
    assert_eq!(round(Number::new(0..=10).shown_as(Conversion::FAHRENHEIT), 4_u8, 0), 11);
    assert_eq!(round(Digits::new(0..=999).carry(), 500_u16, 1), 10);
    assert_eq!(round(DurationEditor::hours_minutes(0..=300), 90_u16, 0), 6);
    assert_eq!(round(TimeEditor::new().twelve_hour(), Time::MIDNIGHT, 0), 24);
    assert_eq!(round(DateEditor::new().years(1999..=2003), Date::default(), 0), 5);

    let app = MenuApp::new(2, |ui, gear| _ = ui.choice("Gear", gear, &[("a", 0), ("b", 1), ("c", 2)]));
    assert_eq!(
        Harness::new(WIDE, app.with_menu(TWO_KEYS)).play("select down select select").app().state(),
        &0
    );
}

#[test]
fn no_cancels_an_edit_and_an_untouched_one_asks_nothing() {
    let mut editing = Editing::closed(TWO_KEYS, TimeEditor::new(), Time::MIDNIGHT);
    assert!(!editing.play("select*3").is_open());
    assert_eq!(editing.play("select down select select down select").value(), Time::MIDNIGHT);
    assert!(!editing.is_open());
    assert_eq!(editing.play("select down select*3").value(), Time::new(1, 0, 0).unwrap());
}

/// Sets the target, cancels a live edit, visits a page, passes the PIN, and returns home.
fn tour(mut operate: impl FnMut(&mut Lcd, Key)) -> Lcd {
    let mut lcd = oven_on(Device::with_menu(TWO_KEYS));
    let legs = [
        ("S S D S S", ">Target 201 Fan >"),
        ("D S S D S D S", ">Speed 3 Monitor >"),
        ("D S", "Watching"),
        ("S D D S", "Target 201 >Fan >"),
        ("D S S S D S D D S", ">Gain 5 Calibrate"),
        ("D D S D D S", "Home 201"),
    ];
    for (keys, expected) in legs {
        for key in keys.split(' ') {
            operate(&mut lcd, if key == "S" { Key::Select } else { Key::Down });
        }
        assert_eq!(glass(&lcd), expected);
    }
    lcd
}

/// Closes a contact for `length`, and polls it until a double click can no longer come.
fn hold(lcd: &mut Lcd, length: u32, mut poll: impl FnMut(&Lcd, bool) -> Option<Key>) {
    for time in (0..length + 300).step_by(20) {
        if let Some(key) = poll(lcd.wait(Millis(20)), time < length) {
            lcd.press(key);
        }
    }
}

#[test]
fn two_buttons_work_a_whole_device() {
    tour(|lcd, key| _ = lcd.press(key));
}

#[test]
fn one_button_works_a_whole_device() {
    let mut button = Button::new(Key::Down).long_press(Key::Select);
    tour(|lcd, key| {
        hold(lcd, if key == Key::Down { 80 } else { 600 }, |lcd, is_down| button.poll(lcd.now(), is_down));
    });
}

#[test]
fn a_telephone_keypad_works_a_whole_device_and_types_its_numbers() {
    let mut keypad = Keypad::matrix_3x4(Key::Down, Key::Select).long_press(Key::Down, Key::Back);
    let mut finger = |lcd: &mut Lcd, legend: char, length| {
        let place = "123456789*0#".find(legend).unwrap();
        hold(lcd, length, |lcd, is_down| {
            let mut closed = [[false; 3]; 4];
            closed[place / 3][place % 3] = is_down;
            keypad.poll(lcd.now(), closed)
        });
    };
    let mut lcd = tour(|lcd, key| finger(lcd, if key == Key::Down { '*' } else { '#' }, 80));
    "#175##".chars().for_each(|legend| finger(&mut lcd, legend, 80));
    finger(&mut lcd, '*', 600);
    assert_eq!(glass(&lcd), "Home 175");
}

/// An editor that stops at its ends, and may or may not name them.
#[derive(Clone, Copy)]
struct Baud(Option<[u32; 2]>);

impl Editor for Baud {
    type Value = u32;
    type Draft = u32;

    fn load(&self, value: &u32) -> u32 {
        *value
    }

    fn store(&self, draft: u32, value: &mut u32) {
        *value = draft;
    }

    fn adjust(&self, draft: u32, _field: u8, step: Step) -> u32 {
        if step.is_up() { draft * 2 } else { draft / 2 }.clamp(300, 38_400)
    }

    fn write(&self, draft: u32, _field: u8, out: &mut Writer<'_>) {
        out.print(draft);
    }

    fn extremes(&self) -> Option<[u32; 2]> {
        self.0
    }
}

#[test]
fn down_alone_goes_through_every_value_of_a_custom_editor() {
    for extremes in [None, Some([300, 38_400])] {
        let mut editing = Editing::closed(TWO_KEYS.readable(), Baud(extremes), 9600);
        editing.press(Key::Select);
        let shown = [(); 8].map(|()| editing.press(Key::Down).shown());
        assert_eq!(shown, ["19200", "38400", "300", "600", "1200", "2400", "4800", "9600"]);
    }
}
