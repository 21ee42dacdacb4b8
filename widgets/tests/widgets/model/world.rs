//! A menu whose items, labels, options and values the app changes at any moment.

use charui::{Item, Key, Millis, Number, Ui, text};
use proptest::prelude::*;
use proptest::sample::select;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Choice,
    Toggle,
    /// It shows a message.
    Action,
    Submenu,
}

pub(super) struct Row {
    pub(super) letter: char,
    pub(super) kind: Kind,
    pub(super) is_live: bool,
}

const fn plain(letter: char, kind: Kind) -> Row {
    Row { letter, kind, is_live: false }
}

const fn live(letter: char, kind: Kind) -> Row {
    Row { letter, kind, is_live: true }
}

/// No row has an id. Those with one letter are twins, and those after the submenu are inside it.
pub(super) const ROWS: [Row; 11] = [
    live('L', Kind::Number),
    live('D', Kind::Choice),
    plain('T', Kind::Number),
    plain('T', Kind::Number),
    plain('M', Kind::Action),
    plain('S', Kind::Submenu),
    plain('C', Kind::Choice),
    live('U', Kind::Number),
    live('U', Kind::Number),
    plain('P', Kind::Toggle),
    plain('N', Kind::Number),
];
pub(super) const SUBMENU: usize = 5;
pub(super) const MESSAGE: &str = "!!!";

const VALUES_A_ROW: u16 = 5;

/// The values of a row, which are also the names of its options. Each tells whose it is.
fn value(row: usize, nth: u16) -> u16 {
    (u16::try_from(row).unwrap() + 10) * 10 + nth
}

pub(super) fn owner(value: u16) -> usize {
    usize::from(value / 10 - 10)
}

pub(super) fn is_twin(row: usize) -> bool {
    ROWS.iter().filter(|other| other.letter == ROWS[row].letter).count() > 1
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct World {
    pub(super) values: [u16; ROWS.len()],
    pub(super) hidden: [bool; ROWS.len()],
    pub(super) renamed: [bool; ROWS.len()],
    /// Those of every choice.
    options: Vec<u16>,
    is_reversed: bool,
    /// The rows that have said they were committed or fired.
    pub(super) done: Vec<usize>,
    /// The rows that have said they were changed.
    pub(super) changed: Vec<usize>,
}

impl World {
    pub(super) fn new() -> Self {
        Self {
            values: std::array::from_fn(|row| value(row, 1)),
            hidden: [false; ROWS.len()],
            renamed: [false; ROWS.len()],
            options: (0..VALUES_A_ROW).collect(),
            is_reversed: false,
            done: Vec::new(),
            changed: Vec::new(),
        }
    }

    /// The rows that show on the level of `row`, in order.
    pub(super) fn level_of(&self, row: usize) -> Vec<usize> {
        let all = if row <= SUBMENU { 0..SUBMENU + 1 } else { SUBMENU + 1..ROWS.len() };
        let mut rows: Vec<_> = all.filter(|&row| !self.hidden[row]).collect();
        if self.is_reversed {
            rows.reverse();
        }
        rows
    }

    pub(super) fn offers(&self, value: u16) -> bool {
        ROWS[owner(value)].kind != Kind::Choice || self.options.contains(&(value % 10))
    }

    pub(super) fn undergo(&mut self, change: Change) {
        match change {
            Change::HideOrShow(row) => self.hidden[row] ^= true,
            Change::Rename(row) => self.renamed[row] ^= true,
            Change::Reverse => self.is_reversed ^= true,
            Change::Write(value) => self.values[owner(value)] = value,
            Change::AddOrDropOption(option) if self.options.contains(&option) => {
                self.options.retain(|&other| other != option);
            }
            Change::AddOrDropOption(option) => self.options.insert(0, option),
        }
    }
}

pub(super) fn items(ui: &mut Ui<'_>, world: &mut World) {
    level(ui, world, 0);
}

fn level(ui: &mut Ui<'_>, world: &mut World, first: usize) {
    for row in world.level_of(first) {
        let (Row { letter, kind, is_live }, suffix) =
            (&ROWS[row], if world.renamed[row] { "y" } else { "x" });
        let label = Item::new(text!("{}{}", *letter, suffix));
        let label = if *is_live { label.live() } else { label };
        let stored = &mut world.values[row];
        let edit = match kind {
            Kind::Number => {
                ui.number(label, stored, Number::new(value(row, 0)..=value(row, VALUES_A_ROW - 1)))
            }
            Kind::Choice => {
                let options: Vec<_> =
                    world.options.iter().map(|&nth| (value(row, nth), value(row, nth))).collect();
                ui.choice(label, stored, &options)
            }
            Kind::Toggle => {
                let mut is_on = *stored % 2 == 1;
                let edit = ui.toggle(label, &mut is_on);
                *stored = *stored & !1 | u16::from(is_on);
                edit
            }
            Kind::Action => {
                if ui.action(label).selected() {
                    world.done.push(row);
                    ui.show_message(MESSAGE, Millis(1000));
                }
                continue;
            }
            Kind::Submenu => {
                ui.submenu(label, |ui| level(ui, world, SUBMENU + 1));
                continue;
            }
        };
        world.done.extend(edit.committed().then_some(row));
        world.changed.extend(edit.changed().then_some(row));
    }
}

/// What the app does behind the menu's back.
#[derive(Clone, Copy, Debug)]
pub(super) enum Change {
    HideOrShow(usize),
    Rename(usize),
    Reverse,
    Write(u16),
    AddOrDropOption(u16),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Happening {
    Key(Key),
    Wait(u32),
    Redraw,
    Message,
    Change(Change),
}

pub(super) fn happenings() -> impl Strategy<Value = Vec<Happening>> {
    use Key::{Back, Down, Select, Up};
    let change = prop_oneof![
        4 => (0..ROWS.len()).prop_map(Change::HideOrShow),
        1 => (0..ROWS.len()).prop_map(Change::Rename),
        1 => Just(Change::Reverse),
        4 => (0..ROWS.len(), 0..VALUES_A_ROW).prop_map(|(row, nth)| Change::Write(value(row, nth))),
        2 => (0..VALUES_A_ROW).prop_map(Change::AddOrDropOption),
    ];
    let happening = prop_oneof![
        30 => select(&[Up, Up, Down, Down, Down, Down, Select, Select, Select, Back][..]).prop_map(Happening::Key),
        1 => (0..4000_u32).prop_map(Happening::Wait),
        3 => Just(Happening::Redraw),
        1 => Just(Happening::Message),
        15 => change.prop_map(Happening::Change),
    ];
    prop::collection::vec(happening, 0..160)
}
