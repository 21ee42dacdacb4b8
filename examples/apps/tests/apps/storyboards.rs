//! Every screen of two demos. Each line is one item: all that shows in turn, and after `⏎` the same once
//! Select has been pressed.

use charui::{App, Canvas, Event, Key, Menu, Millis, Panel, Ui};
use charui_apps::{fermenter, gallery};
use charui_sim::Harness;
use insta::assert_snapshot;

const PANELS: [Panel; 4] = [Panel::LCD_8X1, Panel::LCD_8X2, Panel::LCD_16X2, Panel::LCD_20X4];
/// Enough for any label and value, and for the start of an animation.
const MOST_FRAMES: usize = 5;
/// The gallery's card has thousands of files.
const LAST_FILE: &str = "LOG0002";

type Frame = Vec<String>;

#[derive(Clone)]
struct Demo<S> {
    menu: Menu,
    event: Option<Event>,
    state: S,
    items: fn(&mut Ui<'_>, &mut S),
}

impl<S> App for Demo<S> {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self.event = self.menu.run(canvas, key, |ui| (self.items)(ui, &mut self.state));
    }
}

/// The same device, to try something on.
fn copy<A: App + Clone>(lcd: &Harness<A>) -> Harness<A> {
    Harness::new_at(lcd.module(), lcd.now(), lcd.app().clone())
}

fn film(mut lcd: Harness<impl App>) -> Vec<Frame> {
    let mut frames = vec![lcd.screen().rows()];
    while let Some(steady) = lcd.steady_for().filter(|_| frames.len() < MOST_FRAMES) {
        let rows = lcd.wait(steady).screen().rows();
        if frames.contains(&rows) {
            break;
        }
        frames.push(rows);
    }
    frames
}

fn strip(closed: &[Frame], opened: &[Frame]) -> String {
    let side_by_side = |frames: &[Frame], row: usize| -> Vec<_> {
        frames.iter().map(|frame| format!("│{}│", frame[row])).collect()
    };
    let lines = (0..closed[0].len()).map(|row| {
        let key = if row == 0 && !opened.is_empty() { "⏎" } else { " " };
        let line =
            format!("{} {key} {}", side_by_side(closed, row).join(" "), side_by_side(opened, row).join(" "));
        line.trim_end().to_owned() + "\n"
    });
    lines.collect::<String>() + if closed[0].len() > 1 { "\n" } else { "" }
}

/// Whether Back closes a level, and leads to this screen.
fn goes_back_to<S>(rows: &Frame, mut lcd: Harness<Demo<S>>) -> bool {
    !lcd.app().menu.is_editing()
        && lcd.wait(Millis::from_secs(10)).press(Key::Back).screen().rows() == *rows
        && lcd.app().event.is_none()
}

fn walk<S: Clone>(mut lcd: Harness<Demo<S>>, board: &mut String) {
    loop {
        let (closed, mut selected) = (lcd.screen().rows(), copy(&lcd));
        let has_reacted = selected.press(Key::Select).screen().rows() != closed;
        let is_submenu = has_reacted && goes_back_to(&closed, copy(&selected));
        let opened = if has_reacted && !is_submenu { film(copy(&selected)) } else { Vec::new() };
        *board += &strip(&film(copy(&lcd)), &opened);
        if is_submenu {
            walk(selected, board);
        }
        if closed.concat().contains(LAST_FILE) || lcd.press(Key::Down).screen().rows() == closed {
            return;
        }
    }
}

fn storyboard<S: Clone + Default>(panel: Panel, items: fn(&mut Ui<'_>, &mut S)) -> String {
    let mut board = String::new();
    walk(
        Harness::new(panel, Demo { menu: Menu::new().readable(), event: None, state: S::default(), items }),
        &mut board,
    );
    board
}

fn name(demo: &str, panel: Panel) -> String {
    format!("{demo}_on_{}x{}", panel.columns(), panel.rows())
}

#[test]
fn every_screen_of_the_fermenter() {
    for panel in PANELS {
        let home = strip(&[Harness::new(panel, fermenter::app()).screen().rows()], &[]);
        assert_snapshot!(name("fermenter", panel), home + &storyboard(panel, fermenter::menu));
    }
}

#[test]
fn every_screen_of_the_gallery() {
    for panel in PANELS {
        assert_snapshot!(name("gallery", panel), storyboard(panel, gallery::menu));
    }
}
