//! Numbers from a keypad.

use std::net::Ipv4Addr;

use charui::menu::Ipv4Editor;
use charui::{Menu, Number};
use proptest::prelude::*;

use crate::bench::{Editing, menu, seeded, written};

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_number_in_the_range_can_be_typed_as_it_shows(
        low in -30_000..0_i16,
        high in 1..30_000_i16,
        pick: prop::sample::Index,
        decimals in 0..3_u8,
    ) {
        let wanted = (low..=high).nth(pick.index((low..=high).len())).unwrap();
        let number = Number::new(low..=high).decimals(decimals).typed();
        let script = format!("\"{}\" select", written(number.show(wanted)));
        prop_assert_eq!(Editing::open(number, 1).play(&script).value(), wanted);

        let float = |count| f32::from(count) / 10_f32.powi(decimals.into());
        let number = Number::new(float(low)..=float(high)).decimals(decimals).typed();
        prop_assert_eq!(Editing::open(number, 0.0).play(&script).value().to_bits(), float(wanted).to_bits());
    }

    #[test]
    fn whatever_is_typed_what_is_committed_has_shown_and_is_in_range(typed in "[0-9.x-]{1,8}", low in -50..50_i16) {
        let number = Number::new(low..=400).decimals(1).typed();
        let mut editing = Editing::open(number, 100);
        for character in typed.chars() {
            editing.play(&if character == 'x' { "delete".into() } else { format!("\"{character}\"") });
        }
        let mut last_shown = String::new();
        while editing.is_open() {
            last_shown = editing.shown();
            editing.play("select");
        }
        prop_assert!((low..=400).contains(&editing.value()));
        prop_assert_eq!(written(number.show(editing.value())), last_shown);
    }
}

#[test]
fn too_large_a_number_stops_at_the_limit_and_a_further_digit_starts_afresh() {
    let typed = |digits| Editing::open(Number::new(0..=100).typed(), 5_u8).play(digits).shown();
    assert_eq!(
        [r#""150""#, r#""999""#, r#""1507""#, r#""42" delete "7""#].map(typed),
        ["100", "100", "7", "47"]
    );
}

#[test]
fn the_point_is_optional_once_the_whole_part_is_complete() {
    let mut editing = Editing::open(Number::new(50..=400).decimals(1).typed(), 100);
    assert_eq!(editing.play(r#""215" select"#).value(), 215);
}

#[test]
fn a_digit_opens_a_closed_number_and_a_letter_does_not() {
    let mut editing = Editing::closed(Menu::new(), Number::new(0..=u64::MAX).typed(), 5);
    assert!(!editing.play(r#""A""#).is_open());
    assert_eq!(editing.play(r#""18446744073709551615" select"#).value(), u64::MAX);
}

#[test]
fn an_address_is_typed_as_it_is_written() {
    for address in ["192.168.1.20", "10.0.0.1", "172.30.99.255", "0.0.0.0"] {
        let mut lcd =
            menu(Ipv4Addr::LOCALHOST, |ui, address| _ = ui.edit("IP", address, Ipv4Editor::new().typed()));
        assert_eq!(lcd.play(&format!("\"{address}\" select")).app().state().to_string(), address);
    }
}

#[test]
fn an_editor_that_is_not_typed_stays_closed_at_a_digit() {
    let mut lcd = menu(Ipv4Addr::LOCALHOST, |ui, address| _ = ui.ipv4("IP", address));
    lcd.play(r#""10""#).assert_rows(&[">IP   127.0.0.1 ", ""]);
}
