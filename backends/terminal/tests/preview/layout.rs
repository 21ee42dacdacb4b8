use charui_terminal::ratatui::crossterm::event::KeyCode;
use charui_terminal::ratatui::style::{Color, Modifier};
use charui_terminal::{Colors, Preview};

use crate::{PANEL, counter, press, preview, render, text};

#[test]
fn a_16x2_is_dot_for_dot_in_80x24_with_the_inspector() {
    let mut preview = preview();
    press(&mut preview, KeyCode::Up);
    insta::assert_snapshot!(text(&preview, 80, 24));
}

#[test]
fn three_panels_fit_side_by_side_in_80x24() {
    let mut preview = Preview::side_by_side(PANEL, counter).with_colors(Colors::Plain);
    press(&mut preview, KeyCode::Up);
    insta::assert_snapshot!(text(&preview, 80, 24));
}

#[test]
fn a_small_terminal_gets_text_and_still_lists_the_keys() {
    insta::assert_snapshot!(text(&preview(), 40, 10));
}

#[test]
fn a_terminal_too_small_for_the_keys_still_says_how_to_quit() {
    assert!(text(&preview(), 30, 5).contains("q quit"));
}

#[test]
fn the_glass_grows_with_the_terminal() {
    let preview = preview();
    let bezel_width = |(width, height)| {
        let all = text(&preview, width, height);
        all.lines().find(|line| line.contains(" 16x2 ")).unwrap().trim().chars().count()
    };
    assert_eq!([(30, 8), (80, 24), (120, 40), (210, 50)].map(bezel_width), [20, 52, 101, 200]);
}

#[test]
fn the_inspector_marks_just_the_cells_that_were_written() {
    let mut preview = preview();
    press(&mut preview, KeyCode::Up);
    let buffer = render(&preview, 80, 24);
    let marked = buffer.content.iter().filter(|cell| cell.modifier.contains(Modifier::REVERSED));
    assert_eq!(marked.map(charui_terminal::ratatui::buffer::Cell::symbol).collect::<String>(), "2");
}

#[test]
fn plain_colours_leave_no_colour_anywhere() {
    let is_plain = |colors| {
        let buffer = render(&preview().with_colors(colors), 80, 24);
        buffer.content.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
    };
    assert_eq!([Colors::Plain, Colors::Rgb].map(is_plain), [true, false]);
}

#[test]
fn every_panel_is_safe_at_every_size() {
    let mut preview = Preview::side_by_side(PANEL, counter);
    for _ in 0..9 {
        for width in [0, 1, 19, 52, 53, 80] {
            for height in [0, 1, 3, 8, 15, 24] {
                let shown = text(&preview, width, height);
                assert!(shown.contains("quit") || width < 19 || height < 15, "{shown}");
            }
        }
        press(&mut preview, KeyCode::Tab);
    }
}
