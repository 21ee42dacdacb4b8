//! Working a whole menu from pin levels, with each kind of control.

use charui::Key::{Back, Clockwise, CounterClockwise, Down, Select, Up};
use charui::input::{Button, Ladder, Transitions};
use charui::{Instant, Key, Millis, Number};
use charui_sim::{Script, Step};

use crate::bench::{Device, PANELS, TINY, looks};
use crate::encoders::Hand;
use crate::everything::{self, TOUR};

const TAP_MS: u32 = 60;
const HOLD_MS: u32 = 700;

/// Takes the tour on every panel. `operate` is given the key that the user means, and returns the
/// keys that the decoders make of it.
#[track_caller]
fn assert_can_tour(has_knob: bool, mut operate: impl FnMut(Key) -> Vec<Key>) {
    for (panel, look) in PANELS.into_iter().flat_map(|panel| looks().map(move |look| (panel, look))) {
        let mut lcd = everything::device().in_look(look).on(panel);
        for step in TOUR.parse::<Script>().unwrap().steps() {
            let Step::Press(key) = step else { continue };
            let meant = match (key, lcd.app().menu.is_editing()) {
                _ if has_knob => key,
                (Clockwise, true) | (CounterClockwise, false) => Up,
                (Clockwise, false) | (CounterClockwise, true) => Down,
                _ => key,
            };
            for key in operate(meant) {
                lcd.press(key);
            }
        }
        everything::assert_toured(lcd.app());
    }
}

/// Polls `decode` through a bouncing press of `length` ms and the rest after it.
fn press(now: &mut Instant, length: u32, mut decode: impl FnMut(Instant, bool) -> Option<Key>) -> Vec<Key> {
    let levels =
        (0..length + 30).map(|time| (time < length) != [1, 3, length + 1, length + 3].contains(&time));
    let polled = levels.filter_map(|is_down| {
        *now = *now + Millis(1);
        decode(*now, is_down)
    });
    polled.collect()
}

#[test]
fn four_buttons_work_every_item() {
    let mut buttons = [Up, Down, Select, Back].map(|key| (key, Button::new(key)));
    let mut now = Instant::ZERO;
    assert_can_tour(false, |meant| {
        let (_, button) = buttons.iter_mut().find(|(key, _)| *key == meant).unwrap();
        press(&mut now, TAP_MS, |now, is_down| button.update(now, is_down))
    });
}

#[test]
fn three_buttons_work_every_item() {
    let [mut up, mut down] = [Up, Down].map(|key| Button::new(key).repeating());
    let (mut select, mut now) = (Button::new(Select).long_press(Back), Instant::ZERO);
    assert_can_tour(false, |meant| {
        let (button, length) = match meant {
            Up => (&mut up, TAP_MS),
            Down => (&mut down, TAP_MS),
            Select => (&mut select, TAP_MS),
            _ => (&mut select, HOLD_MS),
        };
        press(&mut now, length, |now, is_down| button.update(now, is_down))
    });
}

#[test]
fn the_keypad_shield_works_every_item() {
    let (mut keypad, mut now) = (Ladder::LCD_SHIELD, Instant::ZERO);
    assert_can_tour(false, |meant| {
        let readings = [(Up, 144), (Down, 329), (Back, 504), (Select, 741)];
        let (_, reading) = readings.into_iter().find(|(key, _)| *key == meant).unwrap();
        press(&mut now, TAP_MS, |now, is_down| keypad.update(now, if is_down { reading } else { 1023 }))
    });
}

#[test]
fn a_push_encoder_alone_works_every_item() {
    for kind in [Transitions::One, Transitions::Two, Transitions::Four] {
        let mut hand = Hand::on(kind, 0);
        assert_can_tour(true, |meant| {
            match meant {
                Clockwise => hand.turn(1),
                CounterClockwise => hand.turn(-1),
                Select => hand.click(TAP_MS),
                _ => hand.click(HOLD_MS),
            };
            std::mem::take(&mut hand.keys)
        });
    }
}

#[test]
fn a_button_held_with_the_default_times_speeds_a_number_up() {
    let device = Device::new(0_u32, |ui, count| _ = ui.number("N", count, Number::new(0..=999_999)));
    let (mut lcd, mut button) = (device.on(TINY), Button::new(Up).repeating());
    lcd.press(Select);
    for _ in 0..600 {
        if let Some(key) = button.update(lcd.wait(Millis(10)).now(), true) {
            lcd.press(key);
        }
    }
    lcd.assert_rows(&["[999999]"]);
}
