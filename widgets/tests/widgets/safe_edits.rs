//! The menu writes only in answer to a key, and only what the user changed.

use std::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Date, TextBuffer, TextEditor, TextEntry, Time, TimeEditor};
use charui::{Event, Item, Millis, Number, Ui};

use crate::bench::{Items, PANELS, WIDE, assert_shows, in_both_looks};

/// A value, and how often the menu has said that it changed it.
#[derive(Clone, Debug, PartialEq)]
struct Watched<T> {
    value: T,
    changes: u32,
}

fn watched<T>(value: T) -> Watched<T> {
    Watched { value, changes: 0 }
}

fn item<const LIVE: bool>(label: &str) -> Item<&str> {
    if LIVE { Item::new(label).live() } else { Item::new(label) }
}

fn power<const LIVE: bool>(ui: &mut Ui<'_>, power: &mut Watched<u8>) {
    let edit = ui.number(item::<LIVE>("Power"), &mut power.value, Number::new(10..=250));
    power.changes += u32::from(edit.changed());
}

fn clock<const LIVE: bool>(ui: &mut Ui<'_>, clock: &mut Watched<Time>) {
    clock.changes += u32::from(ui.time(item::<LIVE>("Clock"), &mut clock.value).changed());
}

fn calendar<const LIVE: bool>(ui: &mut Ui<'_>, date: &mut Watched<Date>) {
    date.changes += u32::from(ui.date(item::<LIVE>("Date"), &mut date.value).changed());
}

fn time(hour: u8, minute: u8, second: u8) -> Time {
    Time::new(hour, minute, second).unwrap()
}

fn date(year: u16, month: u8, day: u8) -> Date {
    Date::new(year, month, day).unwrap()
}

#[test]
fn a_cut_off_by_the_app_outlasts_a_live_edit_however_that_ends() {
    for opening in ["select", "select up", "select up down"] {
        for (ending, is_drawn) in
            ["back", "select", "40s"].into_iter().flat_map(|end| [(end, true), (end, false)])
        {
            for mut lcd in in_both_looks(&[WIDE], watched(200), power::<true>) {
                lcd.app_mut().menu = lcd.app().menu.clone().with_timeout(Millis(30_000));
                lcd.redraw().play(opening).app_mut().state = watched(0);
                if is_drawn {
                    assert_shows(lcd.redraw(), "[0]");
                }
                lcd.play(ending).redraw();
                assert_eq!(lcd.app().state, watched(0), "{opening}, then {ending}");
                assert!(!lcd.app().menu.is_editing());
            }
        }
    }
}

#[test]
fn a_step_after_the_app_has_written_starts_there_and_is_undone_to_there() {
    for mut lcd in in_both_looks(&PANELS, watched(200), power::<true>) {
        lcd.play("select up").app_mut().state.value = 50;
        assert_eq!(lcd.play("up").app().state.value, 51);
        assert_eq!(lcd.play("back").app().state.value, 50);
    }
}

#[test]
fn an_editor_that_was_not_touched_writes_nothing() {
    for items in [clock::<false>, clock::<true>] {
        for mut lcd in in_both_looks(&PANELS, watched(time(10, 59, 50)), items) {
            lcd.play("select").app_mut().state.value = time(11, 0, 20);
            lcd.play("select select");
            assert_eq!(lcd.app().state, watched(time(11, 0, 20)));
            assert_eq!(lcd.app().events, [Event::Committed]);
        }
    }
    for items in [power::<false>, power::<true>] {
        for mut lcd in in_both_looks(&[WIDE], watched(200), items) {
            lcd.play("select").app_mut().state.value = 255;
            assert_eq!(lcd.play("select").app().state, watched(255), "not even to bring it within range");
        }
    }
}

#[test]
fn a_text_that_was_not_touched_follows_the_app() {
    type Name = (Watched<String<8>>, TextBuffer<8>);
    let entry: Items<Name> = |ui, (name, buffer)| {
        name.changes += u32::from(ui.text("Name", &mut name.value, TextEntry::new(buffer)).changed());
    };
    let editor: Items<Name> = |ui, (name, buffer)| {
        name.changes +=
            u32::from(ui.string("Name", &mut name.value, TextEditor::new(buffer).typed()).changed());
    };
    let [old, new] = ["CELLAR", "LOFT"].map(|name| watched(String::try_from(name).unwrap()));
    for (items, ending) in [(entry, "select"), (editor, "commit")] {
        for mut lcd in in_both_looks(&[WIDE], (old.clone(), TextBuffer::new()), items) {
            lcd.play("select").app_mut().state.0 = new.clone();
            assert_shows(lcd.redraw(), "LOFT");
            assert_eq!(lcd.play(ending).app().state.0, new);
            assert_eq!(lcd.app().events, [Event::Committed]);
        }
    }
}

#[test]
fn fields_that_the_user_left_alone_keep_running() {
    let with_seconds: Items<Watched<Time>> =
        |ui, clock| _ = ui.edit("Clock", &mut clock.value, TimeEditor::new().seconds());
    for (items, ending) in [
        (clock::<false> as Items<_>, "select select"),
        (clock::<true>, "select select"),
        (with_seconds, "select select select"),
    ] {
        for mut lcd in in_both_looks(&PANELS, watched(time(10, 30, 50)), items) {
            let clock = &mut lcd.play("select up").app_mut().state.value;
            *clock = time(clock.hour(), 31, 20);
            assert_eq!(lcd.play(ending).app().state.value, time(11, 31, 20));
        }
    }
}

#[test]
fn cancelling_a_live_edit_undoes_only_the_fields_that_it_wrote() {
    for mut lcd in in_both_looks(&PANELS, watched(time(10, 30, 50)), clock::<true>) {
        lcd.play("select up").app_mut().state.value = time(11, 31, 20);
        assert_eq!(lcd.play("back").app().state.value, time(10, 31, 20));
    }
    let address: Items<Ipv4Addr> = |ui, address| _ = ui.ipv4(Item::new("IP").live(), address);
    for mut lcd in in_both_looks(&[WIDE], Ipv4Addr::new(10, 0, 0, 1), address) {
        lcd.play("select up select up").app_mut().state = Ipv4Addr::new(11, 7, 0, 9);
        assert_eq!(lcd.play("back").app().state, Ipv4Addr::new(10, 7, 0, 9));
    }
}

#[test]
fn a_live_step_that_the_editor_corrects_is_one_change() {
    for (start, script, stored) in [
        (date(2028, 1, 31), "select select up", date(2028, 2, 29)),
        (date(2028, 2, 29), "select up", date(2029, 2, 28)),
    ] {
        for mut lcd in in_both_looks(&[WIDE], watched(start), calendar::<true>) {
            lcd.play(script);
            (0..100).for_each(|_| _ = lcd.redraw());
            assert_eq!(lcd.app().state, Watched { value: stored, changes: 1 });
            assert_eq!(lcd.play("back").app().state, Watched { value: start, changes: 2 });
        }
    }
}

#[test]
fn passing_through_a_short_month_does_not_change_the_day() {
    for items in [calendar::<false>, calendar::<true>] {
        for mut lcd in in_both_looks(&[WIDE], watched(date(2028, 1, 31)), items) {
            lcd.play("select select up up select select");
            assert_eq!(lcd.app().state.value, date(2028, 3, 31));
        }
    }
}

#[derive(Clone)]
struct Places {
    options: Vec<(&'static str, char)>,
    chosen: char,
}

const HOUSE: (&str, char) = ("House", 'h');
const BARN: (&str, char) = ("Barn", 'b');
const SHED: (&str, char) = ("Shed", 's');
const ATTIC: (&str, char) = ("Attic", 'a');

fn place<const LIVE: bool>(ui: &mut Ui<'_>, places: &mut Places) {
    ui.choice(item::<LIVE>("Place"), &mut places.chosen, &places.options);
}

#[test]
fn a_draft_follows_its_option_and_is_dropped_if_that_is_gone() {
    let cases = [
        (vec![ATTIC, HOUSE, BARN, SHED], 'b'),
        (vec![BARN, SHED], 'b'),
        (vec![SHED, HOUSE, BARN], 'b'),
        (vec![HOUSE, SHED], 'h'),
        (vec![HOUSE, ATTIC, SHED], 'h'),
        (vec![HOUSE], 'h'),
        (vec![], 'h'),
        (vec![HOUSE, ("Barn", 'x'), BARN, SHED], 'h'),
    ];
    for ((options, expected), is_drawn) in cases.iter().flat_map(|case| [(case, false), (case, true)]) {
        let places = Places { options: vec![HOUSE, BARN, SHED], chosen: 'h' };
        for mut lcd in in_both_looks(&[WIDE], places, place::<false>) {
            assert_shows(lcd.play("select up"), "[Barn]");
            lcd.app_mut().state.options.clone_from(options);
            if is_drawn {
                assert_eq!(lcd.redraw().app().menu.is_editing(), *expected == 'b', "{options:?}");
            }
            assert_eq!(lcd.play("select").app().state.chosen, *expected, "{options:?}");
            assert_eq!(lcd.app().events.len(), usize::from(*expected == 'b'));
        }
    }
}

#[test]
fn a_live_choice_goes_back_to_its_own_option_wherever_that_now_is() {
    for options in [vec![ATTIC, HOUSE, BARN], vec![BARN, HOUSE], vec![BARN, SHED, HOUSE]] {
        let places = Places { options: vec![HOUSE, BARN], chosen: 'h' };
        for mut lcd in in_both_looks(&[WIDE], places, place::<true>) {
            assert_eq!(lcd.play("select up").app().state.chosen, 'b');
            lcd.app_mut().state.options.clone_from(&options);
            assert_eq!(lcd.redraw().play("back").app().state.chosen, 'h', "{options:?}");
        }
    }
}

#[test]
fn a_value_that_is_no_option_survives_all_but_the_commit_of_another() {
    for items in [place::<false>, place::<true>] {
        for (script, expected) in [
            ("select up back", '?'),
            ("select down down back", '?'),
            ("select select", '?'),
            ("select up select", 'h'),
        ] {
            for mut lcd in in_both_looks(&[WIDE], Places { options: vec![HOUSE, BARN], chosen: '?' }, items) {
                assert_eq!(lcd.play(script).app().state.chosen, expected, "{script}");
            }
        }
    }
}

#[derive(Clone)]
struct Lamps {
    levels: [u8; 3],
    hidden: [bool; 3],
}

fn lamps<const OTHERS_LIVE: bool>(ui: &mut Ui<'_>, lamps: &mut Lamps) {
    let labels = [item::<true>("Red"), item::<OTHERS_LIVE>("Green"), item::<OTHERS_LIVE>("Blue")];
    for ((label, level), _) in
        labels.into_iter().zip(&mut lamps.levels).zip(lamps.hidden).filter(|lamp| !lamp.1)
    {
        ui.number(label, level, Number::new(0..=99));
    }
}

const LAMPS: Lamps = Lamps { levels: [10, 20, 30], hidden: [false; 3] };

#[test]
fn a_preview_whose_item_was_away_is_undone_whatever_was_edited_meanwhile() {
    for items in [lamps::<false>, lamps::<true>] {
        for (meanwhile, others) in [
            ("select back", [20, 30]),
            ("select up back", [20, 30]),
            ("select up select down select down select", [21, 29]),
            ("select select select select select select", [20, 30]),
        ] {
            for mut lcd in in_both_looks(&PANELS, LAMPS, items) {
                lcd.play("select up").app_mut().state.hidden[0] = true;
                lcd.redraw().play(meanwhile).app_mut().state.hidden[0] = false;
                assert_eq!(lcd.redraw().app().state.levels, [10, others[0], others[1]], "{meanwhile}");
            }
        }
    }
}

#[test]
fn two_previews_whose_items_were_away_are_both_undone() {
    for mut lcd in in_both_looks(&[WIDE], LAMPS, lamps::<true>) {
        lcd.play("select up").app_mut().state.hidden[0] = true;
        lcd.redraw().play("select up").app_mut().state.hidden[1] = true;
        lcd.redraw().app_mut().state.hidden = [false; 3];
        assert_eq!(lcd.redraw().app().state.levels, LAMPS.levels);
    }
}

#[test]
fn a_preview_is_not_undone_over_what_the_app_wrote_while_its_item_was_away() {
    for mut lcd in in_both_looks(&[WIDE], LAMPS, lamps::<true>) {
        lcd.play("select up").app_mut().state.hidden[0] = true;
        lcd.redraw().app_mut().state = Lamps { levels: [0, 20, 30], ..LAMPS };
        assert_eq!(lcd.redraw().app().state.levels, [0, 20, 30]);
    }
}

#[test]
fn a_live_editor_that_wrote_nothing_does_not_displace_a_preview() {
    for mut lcd in in_both_looks(&[WIDE], LAMPS, lamps::<true>) {
        lcd.play("select up").app_mut().state.hidden[0] = true;
        lcd.redraw().play("select").app_mut().state.hidden[1] = true;
        lcd.redraw().play("select up back").app_mut().state.hidden = [false; 3];
        assert_eq!(lcd.redraw().app().state.levels, LAMPS.levels);
    }
}

#[test]
fn an_editor_stays_live_when_its_item_moves() {
    for (ending, expected) in [("0ms", 21), ("up", 22), ("up back", 20), ("up select", 22)] {
        for mut lcd in in_both_looks(&[WIDE], LAMPS, lamps::<true>) {
            lcd.play("down select up").app_mut().state.hidden[0] = true;
            assert_eq!(lcd.redraw().play(ending).app().state.levels, [10, expected, 30], "{ending}");
        }
    }
}
