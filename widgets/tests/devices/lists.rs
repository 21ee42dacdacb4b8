//! Long lists, folders and logs.

use std::ops::Range;

use charui::widgets::LogView;
use charui::{Canvas, Item, Key, Menu, MenuApp, Number, Panel, Ui, text};
use charui_sim::Harness;
use proptest::prelude::*;

use crate::bench::{WIDE, glass, keys, menu, seeded};

const KEYS: &[Key] = &[Key::Up, Key::Down, Key::Down, Key::Select, Key::Back];

#[derive(Default)]
struct Card {
    count: usize,
    fetches: usize,
    opened: Vec<usize>,
}

impl Card {
    fn file(&mut self, ui: &mut Ui<'_>, index: usize) {
        self.fetches += 1;
        if index % 3 == 2 {
            ui.submenu(text!("Dir {}", index), |ui| ui.value("In", index));
        } else if ui.action(text!("File {}", index)).selected() {
            self.opened.push(index);
        }
    }
}

fn listed(count: usize) -> Harness<MenuApp<Card>> {
    menu(Card { count, ..Card::default() }, |ui, card| ui.list(card.count, |ui, index| card.file(ui, index)))
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn a_list_behaves_as_a_loop_does(count in 0..9_usize, keys in keys(KEYS, 40), wraps: bool) {
        let on = |items| {
            let menu = if wraps { Menu::new().with_two_keys() } else { Menu::new().readable() };
            Harness::new(WIDE, MenuApp::new(Card { count, ..Card::default() }, items).with_menu(menu))
        };
        let mut list = on(|ui, card| {
            ui.heading("Card");
            ui.list(card.count, |ui, index| card.file(ui, index));
            ui.value("Free", 0);
        });
        let mut model = on(|ui, card| {
            ui.heading("Card");
            (0..card.count).for_each(|index| card.file(ui, index));
            ui.value("Free", 0);
        });
        for key in keys {
            prop_assert_eq!(list.press(key).screen().rows(), model.press(key).screen().rows());
        }
        prop_assert_eq!(&list.app().state().opened, &model.app().state().opened);
    }
}

#[test]
fn a_key_fetches_at_most_twice_as_many_names_as_there_are_rows() {
    for panel in [WIDE, Panel::LCD_20X4, Panel::LCD_8X2, Panel::LCD_8X1] {
        let mut lcd = listed(2000);
        lcd.switch_to(panel);
        for key in "down select down select back down down down down up up up up up up up".split(' ') {
            lcd.app_mut().state_mut().fetches = 0;
            let fetches = lcd.play(key).app().state().fetches;
            assert!(fetches <= 2 * usize::from(panel.rows()), "{key} fetched {fetches}:\n{}", lcd.screen());
        }
    }
}

#[test]
fn a_spun_knob_crosses_a_long_list_and_a_calm_one_takes_each_item() {
    assert_eq!(listed(2000).play(&"150ms cw ".repeat(10)).play("select").app().state().opened, [10]);
    assert_eq!(listed(2000).play(&"15ms cw ".repeat(80)).play("select").app().state().opened, [1999]);
}

#[test]
fn a_list_that_shrinks_under_the_user_fires_no_other_item() {
    let mut lcd = listed(2000);
    lcd.play("down*100").app_mut().state_mut().count = 2;
    assert_eq!(glass(lcd.play("select")), "File 0 >File 1");
    assert_eq!(lcd.app().state().opened, []);
}

fn folder(ui: &mut Ui<'_>, depth: u8) {
    ui.list(500, |ui, index| ui.submenu(text!("{}-{}", depth, index), |ui| folder(ui, depth + 1)));
}

#[test]
fn folders_nest_to_the_depth_of_the_menu_and_going_up_lands_on_the_one_that_was_left() {
    let app = MenuApp::new((), |ui, ()| folder(ui, 0)).with_menu(Menu::<6>::with_depth().readable());
    let mut lcd = Harness::new(WIDE, app);
    let way_down = [1, 2, 3, 4, 5, 6].map(|downs| {
        let shown = glass(lcd.play(&format!("down*{downs}")));
        lcd.play("select");
        shown
    });
    assert_eq!(glass(&lcd), "5-5 > >5-6 >");
    for shown in way_down[..5].iter().rev() {
        assert_eq!(&glass(lcd.play("back")), shown);
    }
}

struct Log(LogView, Range<usize>);

impl charui::App for Log {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self.0.draw(canvas, key, self.1.clone(), |number, out| _ = out.print(number));
    }
}

#[test]
fn a_log_follows_its_last_line_until_the_user_scrolls() {
    let mut lcd = Harness::new(WIDE, Log(LogView::new(), 0..0));
    let steps = [
        (0..0, "up", ""),
        (0..1, "up", "0"),
        (0..5, "down", "3 4"),
        (0..5, "up", "2 3"),
        (1..9, "left", "2 3"),
        (4..9, "left", "4 5"),
        (4..9, "down*3", "7 8"),
        (4..12, "left", "10 11"),
        (4..12, "up up select", "10 11"),
        (4..13, "left", "11 12"),
    ];
    for (lines, keys, expected) in steps {
        lcd.app_mut().1 = lines;
        assert_eq!(glass(lcd.play(keys)), expected);
    }
}

/// The level of each channel, and whether they are live.
type Channels = (Vec<u8>, bool);

/// Three channels in a list, in both looks.
fn channels(is_live: bool) -> [Harness<MenuApp<Channels>>; 2] {
    let app = MenuApp::new((vec![10; 3], is_live), |ui, (levels, is_live)| {
        ui.list(levels.len(), |ui, index| {
            let label = Item::new(text!("Ch {}", index));
            ui.number(if *is_live { label.live() } else { label }, &mut levels[index], Number::new(0..=99));
        });
    });
    [Menu::new(), Menu::new().readable()].map(|look| Harness::new(WIDE, app.clone().with_menu(look)))
}

#[test]
fn an_edit_can_be_committed_or_undone_after_a_row_is_appended() {
    for (is_live, key, level) in [(false, "select", 11), (true, "select", 11), (true, "back", 10)] {
        for redraws in [false, true] {
            for mut lcd in channels(is_live) {
                lcd.play("select up").app_mut().state_mut().0.push(10);
                if redraws {
                    lcd.redraw();
                }
                assert_eq!(lcd.play(key).app().state().0, [level, 10, 10, 10]);
            }
        }
    }
}

#[test]
fn an_open_editor_in_a_list_follows_what_the_app_writes() {
    for mut lcd in channels(false) {
        lcd.play("select").app_mut().state_mut().0[0] = 20;
        assert_eq!(lcd.redraw().screen().rows()[0].split_whitespace().last(), Some("[20]"));
    }
}

#[test]
fn select_fires_its_row_in_the_frame_in_which_another_is_appended() {
    let mut lcd = listed(2);
    lcd.play("down").app_mut().state_mut().count = 3;
    assert_eq!(lcd.play("select").app().state().opened, [1]);
}
