//! The editor for integers.

use std::fmt::{Debug, Display};

use charui::{Integer, Number, Panel};

use crate::bench::{Device, Reads, TINY, WIDE, looks, same_in_both_looks};

fn editing<T: Integer>(value: T, number: Number<'static, T>) -> Device<(T, Number<'static, T>)> {
    Device::new((value, number), |ui, (value, number)| _ = ui.number("N", value, *number))
}

/// What is committed after `keys`.
fn after<T: Integer + Debug>(value: T, number: Number<'static, T>, keys: &str) -> T {
    same_in_both_looks(|look| {
        editing(value, number).in_look(look).on(WIDE).play("select").play(keys).play("select").app().state.0
    })
}

/// A key that comes `times` times, `gap` ms apart.
fn held(key: &str, times: usize, gap: u32) -> String {
    format!("{key} {gap}ms ").repeat(times)
}

#[test]
fn a_step_that_would_pass_an_end_lands_on_it() {
    assert_eq!(after(5_u8, Number::new(0..=100).step(10), "down"), 0);
    assert_eq!(after(250_u8, Number::new(0..=255).step(10), "up"), 255);
}

#[test]
fn opening_and_confirming_changes_no_value_on_a_step_or_off_it() {
    for value in i8::MIN..=i8::MAX {
        assert_eq!(after(value, Number::new(-100..=100).step(7), ""), value);
    }
}

#[test]
fn every_integer_type_shows_stops_and_wraps_at_its_extremes() {
    fn check<T: Integer + Debug + Display>(min: T, max: T) {
        let whole = Number::new(min..=max);
        for (end, other_end, outwards, inwards) in [(min, max, "down", "up"), (max, min, "up", "down")] {
            let mut lcd = editing(end, whole).on(Panel::LCD_20X2);
            lcd.assert_rows(&[&format!(">N{end:>16}"), ""]);
            lcd.play("select").assert_rows(&[&format!(">N{:>17}", format!("[{end}]")), ""]);
            assert_eq!(after(end, whole, outwards), end);
            assert_eq!(after(end, whole.wrap(), outwards), other_end);
            assert_eq!(after(end, whole.step(max), &format!("{inwards}*3")), other_end);
            assert_eq!(after(end, whole, &held(inwards, 120, 50)), other_end);
        }
    }
    check(u8::MIN, u8::MAX);
    check(i8::MIN, i8::MAX);
    check(u16::MIN, u16::MAX);
    check(i16::MIN, i16::MAX);
    check(u32::MIN, u32::MAX);
    check(i32::MIN, i32::MAX);
}

#[test]
fn a_wrapping_number_visits_its_end_before_it_goes_round() {
    let number = Number::new(0..=25_u8).step(10).wrap();
    assert_eq!(["up", "up*2", "up*3"].map(|keys| after(20, number, keys)), [25, 0, 10]);
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "that is the case under test")]
fn odd_ranges_and_steps_do_the_obvious() {
    assert_eq!(after(5_i8, Number::new(9..=1), "up*9"), 9);
    assert_eq!(after(5_i8, Number::new(5..=5).wrap(), "up"), 5);
    assert_eq!(after(5_i8, Number::new(0..=9).step(0), "up"), 6);
    assert_eq!(after(5_i8, Number::new(0..=9).step(-2), "up"), 7);
    assert_eq!(after(-128_i8, Number::new(-128..=127).step(-128), "up"), 0);
}

#[test]
fn a_stored_value_outside_the_range_shows_as_it_is_until_the_first_step() {
    for look in looks() {
        let number = Number::new(10..=50_u8);
        let mut lcd = editing(255, number).in_look(look).on(TINY);
        lcd.assert_reads(look, &["N  255"]);
        lcd.play("select").assert_reads(look, &["N  [255]"]);
        assert_eq!(lcd.play("select").app().state.0, 255);
        for key in ["up", "down"] {
            assert_eq!((after(255, number, key), after(0, number.wrap(), key)), (50, 10));
        }
    }
}

#[test]
fn a_range_that_shrinks_during_an_edit_takes_the_value_with_it() {
    for look in looks() {
        let mut lcd = editing(20_u8, Number::new(0..=50)).in_look(look).on(TINY);
        lcd.play("select up*9").app_mut().state.1 = Number::new(0..=25);
        assert_eq!(lcd.play("select").app().state.0, 25);
    }
}

#[test]
fn tenths_pass_through_zero_with_no_negative_zero() {
    for look in looks() {
        let mut lcd = editing(1_i8, Number::new(-10..=10).decimals(1)).in_look(look).on(TINY);
        lcd.play("select").assert_rows(&["N  [0.1]"]);
        lcd.play("down").assert_rows(&["N  [0.0]"]);
        lcd.play("down").assert_rows(&["N [-0.1]"]);
    }
}

#[test]
fn a_held_key_reaches_the_top_of_a_wide_range_in_seconds() {
    for look in looks() {
        let mut lcd = editing(40_000_u32, Number::new(0..=999_999).decimals(2)).in_look(look).on(WIDE);
        lcd.play("select").assert_reads(look, &[">N     [400.00]", ""]);
        lcd.play(&held("up", 60, 100)).assert_reads(look, &[">N    [9999.99]", ""]);
    }
}

#[test]
fn steps_grow_tenfold_after_every_eight_quick_keys() {
    let after_holding = |times| after(0_u16, Number::new(0..=9999), &held("up", times, 150));
    assert_eq!([8, 9, 16, 17].map(after_holding), [8, 18, 88, 188]);
}

#[test]
fn a_pause_or_a_turn_brings_back_the_smallest_step() {
    let (wide, fast) = (Number::new(0..=9999_u16), held("up", 10, 100));
    assert_eq!(after(0, wide, &fast), 28);
    assert_eq!(after(0, wide, &format!("{fast} 100ms up")), 29);
    assert_eq!(after(0, wide, &format!("{fast} down")), 27);
}

#[test]
fn slow_keys_narrow_ranges_and_steady_numbers_never_speed_up() {
    let wide = Number::new(0..=9999_u16);
    assert_eq!(after(0, wide, &held("up", 30, 151)), 30);
    assert_eq!(after(0, wide, "up*30"), 30);
    assert_eq!(after(0, wide.steady(), &held("up", 30, 50)), 30);
    assert_eq!(after(0_u16, Number::new(0..=127), &held("up", 30, 50)), 30);
    assert_eq!(after(0, wide.step(100), &held("up", 30, 50)), 3000);
}
