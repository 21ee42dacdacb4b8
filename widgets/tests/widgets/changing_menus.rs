//! Random keys on a menu that changes under them, checked against what the glass showed.

use charui::{Event, Item, Key, Menu, MenuApp, Millis, Number, Panel, Ui, text};
use charui_sim::Harness;
use proptest::prelude::*;
use proptest::sample::select;

use crate::bench::{BEFORE_WRAP, Device, Look, NARROW, WIDE, seeded};

/// Five items on the top level, of which the last is a submenu with five more.
const ITEMS: usize = 10;
const SUBMENU: usize = 4;

#[derive(Clone, Debug, Default)]
struct World {
    hidden: [bool; ITEMS],
    disabled: [bool; ITEMS],
    is_reversed: bool,
    /// Part of every label.
    suffix: u8,
    levels: [u8; ITEMS],
    flags: [bool; ITEMS],
    /// The items that have said they were committed or fired.
    reports: Vec<usize>,
}

fn letter(item: usize) -> char {
    b"ABCDEFGHIJ"[item].into()
}

/// No two items have a value in common, so a draft that lands in another shows.
fn range(item: usize) -> std::ops::RangeInclusive<u8> {
    let lowest = u8::try_from(item).unwrap() * 10;
    lowest..=lowest + 4
}

fn is_live(item: usize) -> bool {
    item == 9
}

fn level(ui: &mut Ui<'_>, world: &mut World, first: usize) {
    for place in 0..5 {
        let item = first + if world.is_reversed { 4 - place } else { place };
        if world.hidden[item] {
            continue;
        }
        let (letter, suffix) = (letter(item), world.suffix);
        let label = Item::new(text!("{}{}", letter, suffix)).id(letter.into()).enabled(!world.disabled[item]);
        let reported = match item {
            SUBMENU => {
                ui.submenu(label, |ui| level(ui, world, SUBMENU + 1));
                false
            }
            1 | 6 => ui.toggle(label, &mut world.flags[item]).committed(),
            2 => ui.action(label).selected(),
            7 => ui.action(label).confirmed(),
            _ => {
                let label = if is_live(item) { label.live() } else { label };
                ui.number(label, &mut world.levels[item], Number::new(range(item))).committed()
            }
        };
        world.reports.extend(reported.then_some(item));
    }
}

#[derive(Clone, Copy, Debug)]
enum Happening {
    Key(Key),
    Wait(u32),
    Redraw,
    HideOrShow(usize),
    DisableOrEnable(usize),
    Reverse,
    Rename,
}

fn happening() -> impl Strategy<Value = Happening> {
    use Key::{Back, Clockwise, CounterClockwise, Down, Select, Up};
    prop_oneof![
        20 => select(&[Up, Down, Down, Clockwise, CounterClockwise, Select, Select, Select, Select, Back][..])
            .prop_map(Happening::Key),
        1 => (0..4000_u32).prop_map(Happening::Wait),
        1 => Just(Happening::Redraw),
        4 => (0..ITEMS).prop_map(Happening::HideOrShow),
        1 => (0..ITEMS).prop_map(Happening::DisableOrEnable),
        1 => Just(Happening::Reverse),
        1 => Just(Happening::Rename),
    ]
}

type Lcd = Harness<Device<World>>;

/// The item that the user sees selected, and the number that it shows in brackets.
fn seen(lcd: &Lcd) -> (Option<usize>, Option<u8>) {
    let rows = lcd.screen().rows();
    // In the readable look, a confirmation takes the whole screen.
    let is_confirmation = !rows[0].starts_with([' ', '>']) && rows.concat().contains('?');
    let is_list = rows[0].chars().count() > 8 && !is_confirmation;
    let text = if is_list {
        rows.into_iter().filter(|row| row.starts_with(['>', '▷'])).collect()
    } else {
        rows.concat()
    };
    let name = text.trim_start_matches(['>', '▷', '(']);
    let item = (0..ITEMS).find(|&item| name.starts_with(letter(item)) && !name.starts_with("Back"));
    (item, text.split(['[', ']']).nth(1).and_then(|draft| draft.parse().ok()))
}

/// With four rows, the readable look puts the title of a submenu on top.
fn has_title(lcd: &Lcd) -> bool {
    lcd.screen().rows()[0].contains("--")
}

fn check_draw(lcd: &mut Lcd, key: Option<Key>, draw: impl FnOnce(&mut Lcd)) {
    let ((selected, draft), before) = (seen(lcd), lcd.app().state.clone());
    draw(lcd);
    let events = std::mem::take(&mut lcd.app_mut().events);
    let reports = std::mem::take(&mut lcd.app_mut().state.reports);
    let after = &lcd.app().state;

    let announced = events.iter().filter(|event| matches!(event, Event::Committed | Event::Fired)).count();
    assert_eq!(reports.len(), announced, "{reports:?} against {events:?}");
    if let Some(&item) = reports.first() {
        assert_eq!((reports.len(), Some(item), key), (1, selected, Some(Key::Select)));
        assert!(!before.disabled[item]);
        assert!(draft.is_none_or(|draft| after.levels[item] == draft), "committed what did not show");
    }
    if key == Some(Key::Select) && selected == Some(2) && !before.hidden[2] && !before.disabled[2] {
        assert_eq!(reports, [2], "an action on the glass did not fire");
    }
    for item in 0..ITEMS {
        let reported = reports.contains(&item);
        assert!(range(item).contains(&after.levels[item]));
        assert!(reported || is_live(item) || after.levels[item] == before.levels[item]);
        assert_eq!(after.flags[item] != before.flags[item], reported && matches!(item, 1 | 6));
    }
    let shows = |item: usize| !after.hidden[item] && (item <= SUBMENU || !after.hidden[SUBMENU]);
    if key.is_some() {
        let is_empty =
            lcd.screen().rows()[usize::from(has_title(lcd))].trim_start_matches('>').starts_with("Back");
        assert!(seen(lcd).0.map_or(is_empty, shows), "no item is selected:\n{}", lcd.screen());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn keys_act_once_and_only_on_the_item_that_showed(
        panel in select(&[WIDE, NARROW, Panel::LCD_20X4][..]),
        wraps: bool,
        look in select(&[Look::Classic, Look::Readable][..]),
        happenings in prop::collection::vec(happening(), 0..200),
    ) {
        let world = World { levels: std::array::from_fn(|item| range(item).start() + 2), ..World::default() };
        let menu = if wraps { Menu::new().with_wrap() } else { Menu::new() };
        let device = Device::new(world, |ui, world| level(ui, world, 0)).with(menu.with_timeout(Millis(3000)));
        let mut lcd = Harness::new_at(panel, BEFORE_WRAP, device.in_look(look));
        for happening in happenings {
            let world = &mut lcd.app_mut().state;
            match happening {
                Happening::Key(key) => check_draw(&mut lcd, Some(key), |lcd| _ = lcd.press(key)),
                Happening::Wait(time) => check_draw(&mut lcd, None, |lcd| _ = lcd.wait(Millis(time))),
                Happening::Redraw => check_draw(&mut lcd, None, |lcd| _ = lcd.redraw()),
                Happening::HideOrShow(item) => world.hidden[item] ^= true,
                Happening::DisableOrEnable(item) => world.disabled[item] ^= true,
                Happening::Reverse => world.is_reversed ^= true,
                Happening::Rename => world.suffix = (world.suffix + 1) % 10,
            }
        }
    }
}

#[test]
fn the_item_that_takes_the_place_of_an_open_one_shows_its_label_first() {
    let app = MenuApp::new(true, |ui, can_erase| {
        if *can_erase {
            _ = ui.action("Erase").confirmed();
        }
        ui.value("Frequency", "12 Hz");
    });
    let mut lcd = Harness::new(Panel::new(10, 1).unwrap(), app);
    *lcd.play("select down").app_mut().state_mut() = false;
    lcd.redraw().assert_rows(&["Frequency"]);
}

#[test]
fn up_on_an_empty_level_that_wraps_selects_the_last_of_the_items_to_come() {
    let app = MenuApp::new(0_u8, |ui, count| (0..*count).for_each(|index| ui.value(index, "")));
    let mut lcd = Harness::new(WIDE, app.with_menu(Menu::new().with_wrap()));
    *lcd.play("up").app_mut().state_mut() = 2;
    lcd.redraw().assert_rows(&[" 0", ">1"]);
}
