//! Asking for several values in turn.

use crate::kind::Kind;
use crate::menu::{Command, Direction, Effect, Items, Menu};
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
    pub(crate) fn resemble<const DEPTH: usize>(&mut self, menu: &Menu<DEPTH>) {
        self.menu.show_steps_like(menu);
    }

    pub(crate) fn has_preview(&self) -> bool {
        self.menu.has_preview()
    }

    /// Also returns whether a value has changed.
    pub(crate) fn answer(
        &mut self,
        key: Key,
        canvas: &Canvas<'_>,
        steps: Items<'_>,
    ) -> (Option<Ending>, bool) {
        if !self.has_shown {
            return (None, false);
        }
        let (kind, is_editing) = (self.menu.selected_kind(), self.menu.is_editing());
        let is_for_step =
            self.menu.has_message() || is_editing && (kind, key) != (Some(Kind::Page), Key::Select);
        let sent = match (key, kind) {
            _ if is_for_step => Some(key),
            (Key::Select, Some(Kind::Action)) => Some(key),
            (Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise, Some(Kind::Toggle)) => {
                Some(Key::Select)
            }
            _ => None,
        };
        let outcome = sent.map(|key| self.menu.send(Command::Key(key), canvas, steps));
        let has_change = outcome.is_some_and(|outcome| outcome.has_change);
        let direction = match (outcome.filter(|_| is_for_step).map(|outcome| outcome.effect), key) {
            (Some(Effect::Accepted), _) | (None, Key::Select | Key::Commit) => Direction::Next,
            (Some(Effect::Cancelled), _) | (None, Key::Back | Key::Left) => Direction::Previous,
            _ => return (None, has_change),
        };
        self.menu.send(Command::Cancel, canvas, steps);
        if self.menu.send(Command::Move(direction), canvas, steps).effect == Effect::Moved {
            return (None, has_change);
        }
        self.has_shown = false;
        (Some(if direction == Direction::Next { Ending::Finished } else { Ending::Cancelled }), has_change)
    }

    pub(crate) fn draw(&mut self, canvas: &Canvas<'_>, steps: Items<'_>) {
        if !core::mem::replace(&mut self.has_shown, true) {
            self.menu.reset();
            // This pass learns the language, which would otherwise close an editor that has never been drawn.
            self.menu.send(Command::Cancel, canvas, steps);
        }
        if !self.menu.is_editing() && !self.menu.has_message() {
            self.menu.send(Command::Open, canvas, steps);
        }
        self.menu.draw(canvas, steps);
    }
}

impl Default for Wizard {
    fn default() -> Self {
        Self::new()
    }
}
