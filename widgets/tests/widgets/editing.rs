//! What all editors have in common: commit, cancel and live preview.

use charui::menu::{Choice, Editor, Step};
use charui::text::Writer;
use charui::{Event, Item, Menu, Millis, Number, Ui};

use crate::bench::{Device, PANELS, Reads, TINY, WIDE, looks};

/// A value, and what it was each time that its item reported something.
#[derive(Clone, Debug, Default)]
struct Watched {
    value: u8,
    is_live: bool,
    commits: Vec<u8>,
    changes: Vec<u8>,
}

fn watched(is_live: bool) -> Device<Watched> {
    let device = Device::new(Watched { value: 20, is_live, ..Watched::default() }, |ui, s| {
        let item = if s.is_live { Item::new("Set").live() } else { Item::new("Set") };
        let edit = ui.number(item, &mut s.value, Number::new(0..=99));
        s.commits.extend(edit.committed().then_some(s.value));
        s.changes.extend(edit.changed().then_some(s.value));
    });
    device.with(Menu::new().with_timeout(Millis(10_000)))
}

#[test]
fn a_value_is_written_and_reported_once_at_the_commit() {
    for look in looks() {
        for panel in PANELS {
            let mut lcd = watched(false).in_look(look).on(panel);
            assert_eq!(lcd.play("select up*5").app().state.value, 20);
            assert!(lcd.app().menu.is_editing());
            let app = lcd.play("select 5s").redraw().app();
            assert_eq!((&app.state.commits, &app.state.changes), (&vec![25], &vec![25]));
            assert_eq!(app.events, [Event::Committed]);
            assert!(!app.menu.is_editing());
        }
    }
}

#[test]
fn committing_the_old_value_is_a_commit_but_no_change() {
    for look in looks() {
        let mut lcd = watched(false).in_look(look).on(WIDE);
        let state = &lcd.play("select up down select").app().state;
        assert_eq!((&state.commits, &state.changes), (&vec![20], &vec![]));
    }
}

#[test]
fn back_or_a_timeout_leaves_the_value_as_it_was() {
    for look in looks() {
        for (cancel, events) in [("back", &[][..]), ("10s", &[Event::TimedOut])] {
            for (is_live, changes) in [(false, &[][..]), (true, &[21, 22, 23, 24, 25, 20])] {
                let mut lcd = watched(is_live).in_look(look).on(WIDE);
                lcd.play("select up*5").assert_reads(look, &[">Set       [25]", ""]);
                lcd.play(cancel).assert_reads(look, &[">Set        20", ""]);
                let app = lcd.app();
                assert_eq!((app.state.value, app.state.commits.len()), (20, 0));
                assert_eq!(app.state.changes, changes);
                assert_eq!(app.events, events);
            }
        }
    }
}

#[test]
fn a_live_preview_reports_each_step_and_then_one_commit() {
    for look in looks() {
        let mut lcd = watched(true).in_look(look).on(TINY);
        let app = lcd.play("select up 1s up down select").app();
        assert_eq!((&app.state.commits, &app.state.changes), (&vec![21], &vec![21, 22, 21]));
        assert_eq!(app.events, [Event::Committed]);
    }
}

#[test]
fn cancelling_keeps_what_the_app_wrote_meanwhile() {
    for look in looks() {
        let mut lcd = watched(false).in_look(look).on(WIDE);
        lcd.play("select up").app_mut().state.value = 70;
        lcd.redraw().assert_reads(look, &[">Set       [21]", ""]);
        lcd.play("back").assert_reads(look, &[">Set        70", ""]);
    }
}

#[test]
fn clockwise_raises_a_value_and_down_lowers_it() {
    for look in looks() {
        let mut lcd = watched(false).in_look(look).on(TINY);
        lcd.play("select cw*3").assert_rows(&["Set [23]"]);
        lcd.play("down").assert_rows(&["Set [22]"]);
        lcd.play("ccw").assert_rows(&["Set [21]"]);
    }
}

#[test]
fn a_toggle_flips_and_is_reported_once() {
    for look in looks() {
        let device = Device::new((false, Vec::new()), |ui, (on, seen)| {
            let edit = ui.toggle("Light", on);
            assert_eq!(edit.changed(), edit.committed());
            seen.extend(edit.committed().then_some(*on));
        });
        let mut lcd = device.in_look(look).on(TINY);
        assert_eq!(lcd.play("select 3s up select select").app().state.1, [true, false, true]);
        assert_eq!(lcd.app().events, [Event::Committed; 3]);
    }
}

const MODES: [(&str, char); 3] = [("Auto", 'a'), ("Eco", 'e'), ("Boost", 'b')];

#[test]
fn a_choice_stops_at_its_ends_unless_it_wraps() {
    for look in looks() {
        let stopping = Device::new('a', |ui, mode| _ = ui.choice("Mode", mode, &MODES));
        let wrapping = Device::new('a', |ui, mode| _ = ui.edit("Mode", mode, Choice::new(&MODES).wrap()));
        for (keys, stopped, wrapped) in [("down", 'a', 'b'), ("up", 'e', 'e'), ("up*3", 'b', 'a')] {
            let script = format!("select {keys} select");
            assert_eq!(stopping.clone().in_look(look).on(TINY).play(&script).app().state, stopped, "{keys}");
            assert_eq!(wrapping.clone().in_look(look).on(TINY).play(&script).app().state, wrapped, "{keys}");
        }
    }
}

#[test]
fn a_value_that_is_no_option_stays_until_one_is_picked() {
    for look in looks() {
        let mut lcd = Device::new('x', |ui, mode| _ = ui.choice("Mode", mode, &MODES)).in_look(look).on(TINY);
        lcd.assert_reads(look, &["Mode ?"]);
        assert_eq!(lcd.play("select select").app().state, 'x');
        assert_eq!(lcd.play("select up select").app().state, 'a');
    }
}

#[test]
fn a_choice_with_no_options_changes_nothing() {
    for look in looks() {
        let mut lcd =
            Device::new('x', |ui, mode| _ = ui.choice("Mode", mode, &MODES[..0])).in_look(look).on(TINY);
        lcd.play("select up down down").assert_rows(&["Mode [?]"]);
        assert_eq!(lcd.play("select").app().state, 'x');
    }
}

#[test]
fn options_that_vanish_during_an_edit_cannot_be_committed() {
    for look in looks() {
        let device = Device::new(('a', 3), |ui, (mode, count)| _ = ui.choice("Mode", mode, &MODES[..*count]));
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select up up").app_mut().state.1 = 2;
        lcd.redraw().assert_reads(look, &[">Mode     Auto", ""]);
        assert_eq!((lcd.app().state.0, lcd.app().menu.is_editing()), ('a', false));
    }
}

#[test]
fn an_array_of_numbers_edits_field_by_field_and_back_drops_them_all() {
    for look in looks() {
        fn items(ui: &mut Ui<'_>, range: &mut [i16; 2]) {
            ui.edit("T", range, [Number::new(-300..=0).unit(".."), Number::new(0..=300).step(100)]);
        }
        let mut lcd = Device::new([-299, 200], items).in_look(look).on(WIDE);
        lcd.play("select down*2 select up*2").assert_reads(look, &[">T  [-300..300]", ""]);
        assert_eq!(lcd.play("back").app().state, [-299, 200]);
        assert_eq!(lcd.play("select up select down select").app().state, [-298, 100]);
        assert_eq!(lcd.app().events, [Event::Committed]);
    }
}

/// Edits a chess square as a letter and a digit.
struct Square;

impl Editor for Square {
    type Value = (char, u8);
    type Draft = [u8; 2];

    fn load(&self, &(file, rank): &(char, u8)) -> [u8; 2] {
        [file as u8 - b'a', rank - 1]
    }

    fn store(&self, [file, rank]: [u8; 2], value: &mut (char, u8)) {
        *value = ((b'a' + file).into(), rank + 1);
    }

    fn adjust(&self, mut draft: [u8; 2], field: u8, step: Step) -> [u8; 2] {
        let place = &mut draft[usize::from(field)];
        *place = (*place + if step.is_up() { 1 } else { 7 }) % 8;
        draft
    }

    fn write(&self, draft: [u8; 2], field: u8, out: &mut Writer<'_>) {
        let field = usize::from(field);
        out.print(char::from(b"a1"[field] + draft[field]));
    }

    fn fields(&self) -> u8 {
        2
    }
}

#[test]
fn an_editor_of_ones_own_works_like_the_built_in_ones() {
    let mut lcd = Device::new(('e', 1), |ui, square| _ = ui.edit("Go", square, Square)).on(TINY);
    lcd.assert_rows(&["Go  e1"]);
    lcd.play("select up select down").assert_screen(
        "┌────────┐
         │Go  [f8]│
         └──────^─┘
         cursor: underline at column 6, row 0",
    );
    assert_eq!(lcd.play("select").app().state, ('f', 8));
}
