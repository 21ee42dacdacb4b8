//! Knows only what the glass showed and what the app did, and judges each frame by that.

use charui::{Event, Key, Millis};
use charui_sim::Harness;

use super::world::{Change, Happening, Kind, MESSAGE, ROWS, SUBMENU, World, is_twin, owner};
use crate::bench::Device;

/// One item on the glass.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Shown {
    row: usize,
    value: Option<u16>,
    is_selected: bool,
    is_open: bool,
}

impl Shown {
    fn all(rows: &[String]) -> Vec<Self> {
        rows.iter().filter_map(|text| Self::read(text)).collect()
    }

    fn read(text: &str) -> Option<Self> {
        let digits = text.trim_matches(|cell: char| !cell.is_ascii_digit());
        let value = digits.parse().ok();
        let by_label = ROWS.iter().position(|row| text.chars().nth(1) == Some(row.letter))?;
        let row = value.map_or(by_label, owner);
        assert_eq!(ROWS[row].letter, ROWS[by_label].letter, "the value of another item: `{text}`");
        Some(Self { row, value, is_selected: text.starts_with('>'), is_open: text.contains('[') })
    }
}

pub(super) struct Witness {
    lcd: Harness<Device<World>>,
    glass: Vec<Shown>,
    /// The world as it was last drawn.
    drawn: World,
    /// What the app last wrote or the user last committed, to which a preview goes back.
    settled: [u16; ROWS.len()],
    /// The rows whose preview can no longer be told from the app's own value.
    untraceable: [bool; ROWS.len()],
    /// Whether the user has stepped in the editor that is open.
    has_stepped: bool,
    /// Whether a twin has come, gone or moved since the last frame.
    twins_differ: bool,
    /// Whether any row has since the user chose the selected one, which may cost a twin its next key.
    rows_differ: bool,
}

impl Witness {
    pub(super) fn new(lcd: Harness<Device<World>>) -> Self {
        let drawn = lcd.app().state.clone();
        Self {
            glass: Shown::all(&lcd.screen().rows()),
            lcd,
            settled: drawn.values,
            drawn,
            untraceable: [false; ROWS.len()],
            has_stepped: false,
            twins_differ: false,
            rows_differ: false,
        }
    }

    pub(super) fn follow(&mut self, happening: Happening) {
        match happening {
            Happening::Key(key) => self.judge(Some(key), |lcd| _ = lcd.press(key)),
            Happening::Wait(time) => self.judge(None, |lcd| _ = lcd.redraw().wait(Millis(time))),
            Happening::Redraw => self.judge(None, |lcd| _ = lcd.redraw()),
            Happening::Message => self.lcd.app_mut().menu.show_message(MESSAGE, Millis(1000)),
            Happening::Change(change) => self.change(change),
        }
    }

    fn world(&self) -> &World {
        &self.lcd.app().state
    }

    fn selected(&self) -> Option<Shown> {
        self.glass.iter().copied().find(|item| item.is_selected)
    }

    fn change(&mut self, change: Change) {
        match change {
            // No menu could notice the app writing what was there already.
            Change::Write(value) if value == self.drawn.values[owner(value)] => return,
            Change::Write(value) => self.settled[owner(value)] = value,
            // Nor could it notice one twin taking the very place of another.
            Change::HideOrShow(row) | Change::Rename(row) if is_twin(row) && self.twins_differ => return,
            Change::HideOrShow(row) | Change::Rename(row) => self.twins_differ |= is_twin(row),
            Change::Reverse | Change::AddOrDropOption(_) => {}
        }
        self.rows_differ |= matches!(change, Change::HideOrShow(_) | Change::Rename(_) | Change::Reverse);
        self.lcd.app_mut().state.undergo(change);
    }

    fn judge(&mut self, key: Option<Key>, draw: impl FnOnce(&mut Harness<Device<World>>)) {
        let (seen, before) = (self.selected(), self.world().clone());
        self.note_untraceable_previews();
        draw(&mut self.lcd);
        let rows = self.lcd.screen().rows();
        self.glass = Shown::all(&rows);
        self.check_writes(key, seen, &before);
        self.check_glass();
        self.check_events(key, seen);
        if let Some((key, seen)) = key.zip(seen) {
            self.check_key_is_not_lost(key, seen, &before);
        }
        let has_moved = seen.zip(self.selected()).is_some_and(|(old, new)| old.row != new.row);
        self.rows_differ &= !(has_moved && before == self.drawn);
        let Device { state, events, menu, .. } = self.lcd.app_mut();
        state.done.clear();
        state.changed.clear();
        events.clear();
        let is_step = matches!(key, Some(Key::Up | Key::Down)) && seen.is_some_and(|seen| seen.is_open);
        self.has_stepped = menu.is_editing() && (self.has_stepped || is_step);
        if !rows.concat().contains(MESSAGE) {
            (self.drawn, self.twins_differ) = (self.world().clone(), false);
        }
    }

    /// A preview is undone if its item, its option and its old option are still known, and at most
    /// one other waits.
    fn note_untraceable_previews(&mut self) {
        let world = &self.lcd.app().state;
        let previews: Vec<_> =
            (0..ROWS.len()).filter(|&row| world.values[row] != self.settled[row]).collect();
        for &row in &previews {
            let is_renamed = |row: usize| world.renamed[row] != self.drawn.renamed[row];
            self.untraceable[row] |= is_twin(row)
                || is_renamed(row)
                || !world.offers(world.values[row])
                || !world.offers(self.settled[row])
                || previews.len() > 1;
        }
    }

    /// The menu writes only in answer to a key, only what the user changed, and only where they saw it.
    fn check_writes(&mut self, key: Option<Key>, seen: Option<Shown>, before: &World) {
        let after = &self.lcd.app().state;
        for (row, kind) in ROWS.iter().enumerate() {
            let (old, new) = (before.values[row], after.values[row]);
            assert_eq!(owner(new), row, "the edit of another item");
            assert_eq!(after.changed.contains(&row), old != new, "row {row} misreports a change");
            let seen = seen.filter(|seen| seen.row == row);
            let is_open = seen.is_some_and(|seen| seen.is_open);
            if after.done.contains(&row) {
                // To a choice, a value that has become an option is one that the app has written.
                let is_written =
                    old != self.drawn.values[row] || before.offers(old) != self.drawn.offers(old);
                let is_overruled = kind.is_live && is_written;
                let expected = match kind.kind {
                    Kind::Toggle => old ^ 1,
                    _ if !self.has_stepped || is_overruled => old,
                    // A step against the end of a range changes nothing, so the draft may still follow the app.
                    _ if new == old
                        && seen.unwrap().value.is_none_or(|shown| shown == self.drawn.values[row]) =>
                    {
                        old
                    }
                    _ => seen.unwrap().value.unwrap(),
                };
                assert_eq!(new, expected, "row {row} committed what did not show");
                (self.settled[row], self.untraceable[row]) = (new, false);
            } else if old != new && new != self.settled[row] && !self.untraceable[row] {
                assert!(
                    kind.is_live && is_open && matches!(key, Some(Key::Up | Key::Down)),
                    "row {row} was written"
                );
            }
        }
    }

    /// What shows is the value, and a closed item holds no preview.
    fn check_glass(&mut self) {
        for Shown { row, value, is_open, .. } in self.glass.clone() {
            let (world, kind) = (&self.lcd.app().state, &ROWS[row]);
            let stored = world.values[row];
            assert!(!world.hidden[row], "row {row} shows");
            if is_open && kind.is_live && !is_twin(row) && kind.kind == Kind::Number {
                assert_eq!(value, Some(stored), "row {row} is not live");
            }
            if !is_open && matches!(kind.kind, Kind::Number | Kind::Choice) {
                assert_eq!(value, world.offers(stored).then_some(stored), "row {row} shows another value");
                assert!(stored == self.settled[row] || self.untraceable[row], "row {row} keeps its preview");
                self.settled[row] = stored;
            }
        }
    }

    fn check_events(&self, key: Option<Key>, seen: Option<Shown>) {
        let Device { state: World { done, .. }, events, .. } = self.lcd.app();
        let announced = events.iter().filter(|event| matches!(event, Event::Committed | Event::Fired));
        assert_eq!(done.len(), announced.count(), "{done:?} against {events:?}");
        if !done.is_empty() {
            assert_eq!((done.as_slice(), key), (&[seen.unwrap().row][..], Some(Key::Select)));
        }
    }

    /// A key has its effect if the item that it was meant for is still there to be known.
    fn check_key_is_not_lost(&self, key: Key, seen: Shown, before: &World) {
        let is_same = |row: usize| !before.hidden[row] && before.renamed[row] == self.drawn.renamed[row];
        let is_known = is_same(seen.row)
            && (seen.row <= SUBMENU || is_same(SUBMENU))
            && !(is_twin(seen.row) && (self.rows_differ || before.values != self.drawn.values))
            && seen.value.is_none_or(|value| before.offers(value));
        if !is_known {
            return;
        }
        let (Device { state, menu, .. }, level) = (self.lcd.app(), before.level_of(seen.row));
        let place = level.iter().position(|&row| row == seen.row).unwrap();
        let selected = self.selected().map(|item| item.row);
        let is_at = |place: usize| selected.is_none_or(|row| row == level[place.min(level.len() - 1)]);
        let has_acted = match (key, seen.is_open, ROWS[seen.row].kind) {
            (Key::Select, true, _) | (Key::Select, _, Kind::Toggle | Kind::Action) => {
                state.done == [seen.row]
            }
            (Key::Select, _, Kind::Submenu) => selected.is_none_or(|row| row > SUBMENU),
            (Key::Back, ..) => {
                !menu.is_editing() && (seen.is_open || selected.is_none_or(|row| row <= SUBMENU))
            }
            (Key::Select, ..) | (_, true, _) => menu.is_editing() && is_at(place),
            (Key::Down, ..) => is_at(place + 1),
            _ => is_at(place.saturating_sub(1)),
        };
        assert!(has_acted, "{key:?} on {seen:?} was lost:\n{}", self.lcd.screen());
    }
}
