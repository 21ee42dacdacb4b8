//! Aligned and wrapped text.

use std::cell::Cell;

use charui::widgets::{Align, Line, Paragraph};
use charui::{Panel, text};
use proptest::prelude::*;

use crate::bench::{PANELS, TINY, assert_keeps_to_its_area, drawn, picture, scene, seeded};

/// The rows of all pages of `text`, on one row of `columns` cells.
fn wrapped(text: &str, columns: u8) -> Vec<String> {
    let (panel, pages) = (Panel::new(columns, 1).unwrap(), Cell::new(0));
    drawn(panel, |canvas| pages.set(Paragraph::new(text).pages(canvas)));
    let row = |page| drawn(panel, |canvas| Paragraph::new(text).page(page).draw(canvas)).rows().concat();
    (0..pages.get()).map(|page| row(page).trim_end().to_owned()).collect()
}

#[test]
fn a_line_is_aligned_by_its_cells_and_keeps_its_start_when_clipped() {
    for (align, row) in [(Align::Left, "Tür"), (Align::Center, "  Tür"), (Align::Right, "     Tür")] {
        for spelling in ["Tür", "Tu\u{308}r"] {
            drawn(TINY, |canvas| Line::new(spelling).align(align).draw(canvas)).assert_rows(&[row]);
        }
        drawn(TINY, |canvas| Line::new("Temperature").align(align).draw(canvas)).assert_rows(&["Temperat"]);
    }
}

#[test]
fn a_paragraph_on_the_three_panels() {
    let help = Paragraph::new("Hold the knob to go back").align(Align::Center);
    let page = |page| {
        scene(
            &format!("page {page}"),
            PANELS.into_iter().map(|panel| drawn(panel, |canvas| help.page(page).draw(canvas))),
        )
    };
    insta::assert_snapshot!([0, 1, 2, 3].map(page).concat());
}

#[test]
fn text_keeps_to_its_area() {
    let long = "Hold the knob\nfor twenty-one seconds to go back, or wait";
    assert_keeps_to_its_area(&picture(|canvas| Line::new(long).align(Align::Right).draw(canvas)), "");
    assert_keeps_to_its_area(&picture(|canvas| Paragraph::new(long).align(Align::Center).draw(canvas)), "");
}

#[test]
fn rows_break_at_blanks_and_hyphens_and_inside_only_too_long_a_word() {
    assert_eq!(wrapped("12345678 next", 8), ["12345678", "next"]);
    assert_eq!(wrapped("one      two   ", 8), ["one", "two"]);
    assert_eq!(wrapped("a self-check", 8), ["a self-", "check"]);
    assert_eq!(wrapped("a thermostatic tap", 8), ["a", "thermost", "atic tap"]);
}

#[test]
fn a_minus_sign_and_a_no_break_space_hold_on_to_their_number() {
    assert_eq!(wrapped("It is -12", 8), ["It is", "-12"]);
    assert_eq!(wrapped("Add 20\u{A0}ml", 8), ["Add", "20 ml"]);
}

#[test]
fn line_ends_of_any_kind_break_once() {
    assert_eq!(wrapped("a\n\nb\n", 8), ["a", "", "b"]);
    assert_eq!(wrapped("12345678\r\nb", 8), ["12345678", "b"]);
}

#[test]
fn a_combining_accent_stays_with_its_letter() {
    assert_eq!(wrapped("Menu\u{308}s", 4), ["Menü", "s"]);
}

#[test]
fn a_word_may_come_in_pieces() {
    drawn(Panel::LCD_8X2, |canvas| Paragraph::new(text!("Room {}°C", 1234)).draw(canvas))
        .assert_rows(&["Room", "1234°C"]);
}

#[test]
fn nothing_to_show_or_nowhere_to_show_it_is_one_page() {
    assert_eq!(wrapped("", 8), [""]);
    drawn(TINY, |canvas| _ = canvas.row(0).print(Paragraph::new("a b c").pages(&canvas.area(0, 0, 0, 0))))
        .assert_rows(&["1"]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn words_fill_each_row_greedily(words in prop::collection::vec("[a-z]{1,11}", 1..9), columns in 1..13_u8) {
        let mut rows: Vec<String> = Vec::new();
        for word in &words {
            match rows.last_mut() {
                Some(row) if row.len() + 1 + word.len() <= columns.into() => *row = format!("{row} {word}"),
                _ => {
                    let parts = word.as_bytes().chunks(columns.into());
                    rows.extend(parts.map(|part| str::from_utf8(part).unwrap().into()));
                }
            }
        }
        prop_assert_eq!(wrapped(&words.join(" "), columns), rows);
    }
}
