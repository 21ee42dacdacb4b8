//! Asking for several values in turn.

use crate::menu::items::Items;
use crate::menu::kind::Kind;
use crate::menu::passes::{Command, State};
use crate::menu::{Event, Menu, Ui};
use crate::{Canvas, Key};

/// How far a [wizard](super::Screens::wizard) has got.
#[derive(Clone, Debug)]
pub struct Wizard {
    menu: Menu<1>,
    /// Until its first step has shown, no key is meant for it.
    has_shown: bool,
}

/// How a wizard has ended. The values that were committed on the way stay either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ending {
    /// The last step was done.
    Finished,
    /// The user went back from the first step.
    Cancelled,
}

impl Wizard {
    /// At its first step.
    #[must_use]
    pub const fn new() -> Self {
        Self { menu: Menu::with_depth().readable(), has_shown: false }
    }

    /// Takes the keys and the theme of the device's menu.
    pub(crate) fn resemble(&mut self, menu: &State) {
        let own = self.menu.state_mut();
        own.set_look(menu.look());
        let words = own.words().or(menu.words());
        own.set_words(words);
    }

    pub(crate) fn state(&mut self) -> &mut State {
        self.menu.state_mut()
    }

    pub(crate) fn answer(&mut self, key: Key, canvas: &Canvas<'_>, steps: Items<'_>) -> Option<Ending> {
        if !self.has_shown || self.state().message().take().is_some() {
            return None;
        }
        let direction = self.way_after(key, canvas, steps)?;
        let before = self.menu.path().place();
        self.state().cancel();
        self.press(direction, canvas, steps);
        if self.menu.path().place() != before {
            return None;
        }
        self.has_shown = false;
        Some(if direction == Key::Down { Ending::Finished } else { Ending::Cancelled })
    }

    /// Gives the key to the step. Returns Down or Up if that step is over.
    fn way_after(&mut self, key: Key, canvas: &Canvas<'_>, steps: Items<'_>) -> Option<Key> {
        let kind = self.menu.path().selected(0).map(|id| id.kind);
        if self.menu.is_editing() && (kind, key) != (Some(Kind::Page), Key::Select) {
            let event = self.press(key, canvas, steps);
            return (!self.menu.is_editing()).then_some(if event.is_some() { Key::Down } else { Key::Up });
        }
        match (key, kind) {
            (Key::Back | Key::Left, _) => return Some(Key::Up),
            (Key::Select, Some(Kind::Action)) => _ = self.press(key, canvas, steps),
            (Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise, Some(Kind::Toggle)) => {
                self.press(Key::Select, canvas, steps);
            }
            _ => {}
        }
        matches!(key, Key::Select | Key::Commit).then_some(Key::Down)
    }

    pub(crate) fn draw(&mut self, canvas: &Canvas<'_>, steps: Items<'_>) {
        if !core::mem::replace(&mut self.has_shown, true) {
            // Learns the language first, since that would close an editor that has never been drawn.
            self.execute(Command::Reset, canvas, steps);
        }
        if !self.menu.is_editing() && self.state().message().is_none() && self.may_open() {
            self.execute(Command::Open, canvas, steps);
        }
        self.ui(canvas).show(None, steps);
    }

    /// A step that has nothing to open would have its clock started again in every frame.
    fn may_open(&self) -> bool {
        let kind = self.menu.path().selected(0).map(|id| id.kind);
        !matches!(
            kind,
            Some(Kind::Heading | Kind::Reading | Kind::Action | Kind::Toggle | Kind::Back | Kind::Submenu)
        )
    }

    fn press(&mut self, key: Key, canvas: &Canvas<'_>, steps: Items<'_>) -> Option<Event> {
        self.ui(canvas).answer(key, steps)
    }

    fn execute(&mut self, order: Command, canvas: &Canvas<'_>, steps: Items<'_>) {
        self.state().order(order);
        self.ui(canvas).execute(steps);
    }

    fn ui<'a>(&'a mut self, canvas: &'a Canvas<'a>) -> Ui<'a> {
        self.menu.ui(canvas).step_by_step()
    }
}

impl Default for Wizard {
    fn default() -> Self {
        Self::new()
    }
}
