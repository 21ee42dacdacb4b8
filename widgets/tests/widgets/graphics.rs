//! Bars, sparklines, big digits and icons.

use std::collections::HashSet;

use charui::heapless::HistoryBuf;
use charui::widgets::{Align, Bar, BigDigits, Sparkline, icons};
use charui::{Canvas, Frame, Glyph, Instant, Panel, Rom};
use charui_sim::Screen;
use insta::assert_snapshot;

use crate::bench::{NARROW, PANELS, TINY, WIDE, assert_keeps_to_its_area, drawn, picture, scene};

type Draw = fn(&Canvas<'_>);

const EXHIBITS: [(&str, Draw); 9] = [
    ("bar", |canvas| Bar::new(33, 0..=100).draw(canvas)),
    ("bar above zero", |canvas| Bar::new(30, -50..=50).from_zero().draw(canvas)),
    ("bar below zero", |canvas| Bar::new(-50, -50..=50).from_zero().draw(canvas)),
    ("vertical bar", |canvas| Bar::new(70, 0..=100).vertical().draw(canvas)),
    ("vertical bar below zero", |canvas| Bar::new(-50, -50..=50).vertical().from_zero().draw(canvas)),
    ("sparkline", |canvas| Sparkline::new(&[16, 0, 2, 4, 6, 8, 10, 12, 14, 16], 0..=16).draw(canvas)),
    ("big time", |canvas| BigDigits::new("12:34").draw(canvas)),
    ("big negative", |canvas| BigDigits::new("-5.6").align(Align::Right).draw(canvas)),
    ("big with a unit", |canvas| BigDigits::new("7°C").align(Align::Center).draw(canvas)),
];

#[test]
fn every_graphic_on_the_three_panels() {
    let scenes = EXHIBITS.map(|(name, draw)| scene(name, PANELS.into_iter().map(|panel| drawn(panel, draw))));
    assert_snapshot!(scenes.concat());
}

#[test]
fn every_graphic_keeps_to_its_area() {
    for (_, draw) in EXHIBITS {
        assert_keeps_to_its_area(&picture(draw), "");
    }
}

/// Which dots of the top row of dots are lit, counted from the left.
fn lit_across(screen: &Screen) -> Vec<u8> {
    let is_lit = |dot: &u8| screen.glyph(dot / 5, 0).unwrap().rows()[0] & (0b10000 >> (dot % 5)) != 0;
    (0..screen.panel().columns() * 5).filter(is_lit).collect()
}

#[test]
fn a_bar_grows_dot_by_dot_on_every_rom() {
    for rom in [Rom::A00, Rom::A02, Rom::ST7066_0B] {
        for value in 0..=40 {
            let screen = drawn(TINY.with_rom(rom), |canvas| Bar::new(value, 0..=40).draw(canvas));
            assert_eq!(lit_across(&screen), (0..value).collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_bar_from_zero_grows_either_way_and_marks_zero_with_a_line() {
    for value in -20..=20_i8 {
        let screen = drawn(TINY, |canvas| Bar::new(value, -20..=20).from_zero().draw(canvas));
        let tip = 20_u8.wrapping_add_signed(value);
        let expected = if value == 0 { 20..21 } else { tip.min(20)..tip.max(20) };
        assert_eq!(lit_across(&screen), expected.collect::<Vec<_>>());
    }
}

#[test]
fn a_vertical_bar_rises_dot_by_dot() {
    for value in 0..=16_u8 {
        let screen = drawn(NARROW, |canvas| Bar::new(value, 0..=16).vertical().draw(canvas));
        let from_the_top = [0, 1].map(|row| screen.glyph(0, row).unwrap().rows()).concat();
        let expected: Vec<_> = (0..16).rev().map(|height| if height < value { 0b11111 } else { 0 }).collect();
        assert_eq!(from_the_top, expected);
    }
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "that is a case under test")]
fn a_bar_takes_any_value_and_any_range() {
    for (bar, row) in [
        (Bar::new(200, 0..=100), "████████"),
        (Bar::new(-1, 0..=100), ""),
        (Bar::new(0, i32::MIN..=i32::MAX), "████"),
        (Bar::new(u32::MAX, 0..=u32::MAX), "████████"),
        (Bar::new(75, 100..=0), "██"),
        (Bar::new(5, 5..=5), ""),
        (Bar::new(15, 10..=20).from_zero(), "████"),
        (Bar::new(0, -9..=0).from_zero(), "       ▕"),
    ] {
        drawn(TINY, |canvas| bar.draw(canvas)).assert_rows(&[row]);
    }
}

#[test]
fn a_sparkline_shows_the_newest_samples_of_a_history() {
    let mut history = HistoryBuf::<u16, 300>::new();
    drawn(TINY, |canvas| Sparkline::new(history.oldest_ordered(), 0..=8).draw(canvas)).assert_rows(&[""]);
    history.extend((0..=404).map(|sample| sample % 9));
    drawn(TINY, |canvas| Sparkline::new(history.oldest_ordered(), 0..=8).draw(canvas))
        .assert_rows(&["▁▂▃▄▅▆▇█"]);
}

#[test]
fn the_fullest_graphics_fit_the_eight_glyphs_on_a_rom_with_no_full_block() {
    let draws: [Draw; 2] = [
        |canvas| Sparkline::new(&[0, 1, 2, 3, 4, 5, 6, 7, 8], 0..=8).draw(canvas),
        |canvas| BigDigits::new("-2:0.4").draw(canvas),
    ];
    for (draw, panel) in draws.into_iter().zip([Panel::LCD_16X1, WIDE]) {
        let mut frame = Frame::new(panel.with_rom(Rom::A02));
        frame.draw(Instant::ZERO, |canvas| draw(canvas));
        assert!(!frame.losses().glyph_overflow());
    }
}

#[test]
fn all_ten_big_digits() {
    drawn(Panel::LCD_40X2, |canvas| BigDigits::new("0123456789").draw(canvas))
        .assert_rows(&["█▀█ ▀█  ══█ ══█ █▂█ █══ █══ ▀▀█ █═█ █═█", "█▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█"]);
}

#[test]
fn big_digits_shrink_the_minus_first_and_never_lose_a_digit() {
    let in_columns =
        |columns| drawn(WIDE, |canvas| BigDigits::new("-2.0").draw(&canvas.split_left(columns).0));
    in_columns(9).assert_rows(&["▂ ══█ █▀█", "  █▂▂▖█▂█"]);
    in_columns(8).assert_rows(&["-══█ █▀█", " █▂▂▖█▂█"]);
    in_columns(7).assert_rows(&["-2.0", ""]);
}

#[test]
fn the_icons() {
    assert_snapshot!(drawn(TINY, |canvas| {
        let mut row = canvas.row(0);
        row.glyph(&icons::BELL).glyph(&icons::LOCK).glyph(&icons::THERMOMETER);
        row.glyph(&icons::battery(0)).glyph(&icons::battery(60));
        row.glyph(&icons::signal(0)).glyph(&icons::signal(60)).glyph(&icons::signal(100));
    }));
}

#[test]
fn battery_and_signal_only_ever_gain_dots_in_five_steps() {
    for icon in [icons::battery as fn(u8) -> Glyph, icons::signal] {
        let looks: Vec<_> = (0..=255).map(|percent| u64::from_le_bytes(icon(percent).rows())).collect();
        assert!(looks.windows(2).all(|pair| pair[0] & !pair[1] == 0));
        assert_eq!(looks.iter().collect::<HashSet<_>>().len(), 6);
        assert_eq!(looks[100], looks[255]);
    }
}
