//! Push buttons, alone and on a resistor ladder.

use charui::Key::{Back, Down, Select, Up};
use charui::input::{Button, Ladder};
use charui::{Instant, Key, Millis};

/// Five milliseconds of contact bounce.
const BOUNCE: [u32; 4] = [1, 1, 2, 1];

/// The keys that a button sends, and when, while it is down and up in turn for `times`.
///
/// Firmware that polls and firmware that sleeps must see the same, also across the clock's wrap.
#[track_caller]
fn sent(button: Button, times: &[u32]) -> Vec<(u32, Key)> {
    let run = |start: Instant, polls: bool| {
        let (mut button, mut keys, mut time) = (button, Vec::new(), 0);
        for (&length, pressed) in times.iter().zip([true, false].into_iter().cycle()) {
            for since_edge in 0..length {
                let now = start + Millis(time);
                if polls || since_edge == 0 || button.next_update() == Some(now) {
                    keys.extend(button.update(now, pressed).map(|key| (time, key)));
                }
                time += 1;
            }
        }
        keys
    };
    let polled = run(Instant::ZERO, true);
    assert_eq!(run(Instant::ZERO, false), polled, "asleep between edges");
    for before_wrap in [5, 300, 650] {
        assert_eq!(run(Instant::from_millis(u32::MAX - before_wrap), false), polled, "across the wrap");
    }
    polled
}

#[test]
fn a_press_that_bounces_at_both_ends_is_one_key() {
    let press = [&BOUNCE[..], &[100], &BOUNCE, &[100]].concat();
    assert_eq!(sent(Button::new(Up), &press), [(15, Up)]);
    assert_eq!(sent(Button::new(Up).repeating(), &press), [(15, Up)]);
    assert_eq!(sent(Button::new(Select).long_press(Back), &press), [(120, Select)]);
}

#[test]
fn a_spike_shorter_than_the_debounce_time_is_no_key() {
    assert_eq!(sent(Button::new(Up), &[9, 100]), []);
    assert_eq!(sent(Button::new(Up), &[10, 100]), [(10, Up)]);
    assert_eq!(sent(Button::new(Up).debounce(Millis(30)), &[29, 50, 30, 50]), [(109, Up)]);
}

#[test]
fn a_plain_button_sends_one_key_however_long_it_is_held() {
    assert_eq!(sent(Button::new(Up), &[3000, 50, 50, 50]), [(10, Up), (3060, Up)]);
}

#[test]
fn a_long_press_is_sent_while_held_and_its_release_is_silent() {
    let button = Button::new(Select).long_press(Back);
    assert_eq!(sent(button, &[499, 100]), [(509, Select)]);
    assert_eq!(sent(button, &[2000, 100]), [(500, Back)]);
    assert_eq!(sent(button.hold_time(Millis(900)), &[800, 200, 1000, 100]), [(810, Select), (1900, Back)]);
}

#[test]
fn a_contact_that_lifts_for_a_moment_does_not_end_a_long_press() {
    assert_eq!(sent(Button::new(Select).long_press(Back), &[300, 3, 400, 100]), [(500, Back)]);
}

#[test]
fn a_held_button_repeats_until_it_is_released() {
    let button = Button::new(Up).repeating();
    assert_eq!(sent(button, &[750, 500]), [10, 500, 600, 700].map(|time| (time, Up)));
    let brisk = button.hold_time(Millis(200)).repeat_time(Millis(40));
    assert_eq!(sent(brisk, &[300, 500]), [10, 200, 240, 280].map(|time| (time, Up)));
}

#[test]
fn a_late_update_sends_one_repeat_and_no_burst() {
    let mut button = Button::new(Up).repeating();
    let keys = [0, 10, 5000, 5001, 5100].map(|time| button.update(Instant::from_millis(time), true));
    assert_eq!(keys, [None, Some(Up), Some(Up), None, Some(Up)]);
}

#[test]
fn a_button_at_rest_lets_the_firmware_sleep() {
    let mut button = Button::new('x').repeating();
    assert_eq!(button.next_update(), None);
    let keys = [(0, true), (50, false), (60, false)]
        .map(|(time, down)| button.update(Instant::from_millis(time), down));
    assert_eq!((keys, button.next_update()), ([None, Some('x'), None], None));
}

/// The keys for readings that each last some milliseconds, taken every two.
fn keys_of<const N: usize, K: Copy>(mut ladder: Ladder<N, K>, readings: &[(u16, usize)]) -> Vec<K> {
    let samples = readings.iter().flat_map(|&(reading, time)| std::iter::repeat_n(reading, time));
    let timed = (0..).zip(samples).step_by(2);
    timed.filter_map(|(time, reading)| ladder.update(Instant::from_millis(time), reading)).collect()
}

#[test]
fn the_keypad_shield_reads_alike_in_both_of_its_common_versions() {
    for readings in [[0, 144, 329, 504, 741], [0, 99, 255, 409, 639]] {
        let presses = readings.map(|reading| [(reading, 40), (1023, 40)]).concat();
        assert_eq!(keys_of(Ladder::LCD_SHIELD, &presses), [Select, Up, Down, Back, Select]);
    }
}

#[test]
fn the_levels_that_the_voltage_passes_through_send_nothing() {
    let slope = [(741, 4), (504, 4), (329, 4)];
    let press = [&slope[..], &[(140, 20), (150, 20)], &[slope[2], slope[1], slope[0], (1023, 50)]].concat();
    assert_eq!(keys_of(Ladder::LCD_SHIELD, &press), [Up]);
}

#[test]
fn a_held_ladder_key_repeats() {
    assert_eq!(keys_of(Ladder::LCD_SHIELD, &[(329, 650), (1023, 300)]), [Down; 3]);
}

#[test]
fn rungs_may_come_in_any_order_and_include_their_highest_reading() {
    let ladder = Ladder::new([(3000, Button::new('b')), (1000, Button::new('a'))]);
    assert_eq!(keys_of(ladder, &[(1000, 20), (1001, 20), (3001, 20), (3000, 20)]), ['a', 'b', 'b']);
}

#[test]
fn sliding_from_one_ladder_key_to_the_next_loses_neither() {
    let ladder = Ladder::new([(100, Button::new(Select).long_press(Back)), (200, Button::new(Up))]);
    assert_eq!(keys_of(ladder, &[(50, 40), (150, 40), (1023, 40)]), [Select, Up]);
}
