//! The key of a run, and what is still to be done about it.

use crate::Key;
use crate::editors::Step;
use crate::menu::selection::{Direction, SelectionStatus};

/// What a run can do in place of a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    /// Opening the selected item, if it is one that does.
    Open,
    /// Cancelling everything, and selecting the first item.
    Reset,
    /// Going into the selected submenu, once the pass is over.
    OpenLevel,
}

#[derive(Clone, Debug)]
pub(crate) struct Answer {
    /// Until something takes it. To an item, an order is the Right key or the Back key.
    key: Option<Key>,
    order: Option<Command>,
    /// It outlasts the run, since the next key may repeat it.
    step: Step,
}

impl Answer {
    pub(crate) const NONE: Self = Self { key: None, order: None, step: Step::UP };

    pub(crate) fn force_forward(&mut self) {
        self.step.force_forward();
    }

    pub(crate) fn receive(&mut self, key: Key, gap_ms: u8) {
        self.key = Some(key);
        self.step.advance(key, gap_ms);
    }

    pub(crate) const fn give(&mut self, order: Command) {
        self.order = Some(order);
        self.key = match order {
            Command::Open => Some(Key::Right),
            Command::Reset => Some(Key::Back),
            Command::OpenLevel => None,
        };
    }

    pub(crate) fn replace(&mut self, key: Key) {
        self.key = Some(key);
        self.step.replace_key(key);
    }

    pub(crate) fn consume(&mut self) {
        self.key = None;
    }

    pub(crate) fn end(&mut self) {
        (self.key, self.order) = (None, None);
    }

    pub(crate) fn key(&self) -> Option<Key> {
        self.key
    }

    /// The same, unless it stands for an order.
    pub(crate) fn users_key(&self) -> Option<Key> {
        self.key.filter(|_| self.order.is_none())
    }

    pub(crate) fn order(&self) -> Option<Command> {
        self.order
    }

    pub(crate) fn step(&self) -> &Step {
        &self.step
    }

    /// What the key does if no item takes it.
    pub(crate) fn motion(&self) -> Motion {
        match self.key {
            Some(Key::Up | Key::CounterClockwise) => Motion::Previous,
            Some(Key::Down | Key::Clockwise) => Motion::Next,
            Some(Key::Back | Key::Left) => Motion::Out,
            _ => Motion::Nowhere,
        }
    }

    /// Whether the key still holds after the `loss` of the selected item.
    pub(crate) fn outlives(&self, loss: SelectionStatus) -> bool {
        match self.motion() {
            Motion::Previous | Motion::Next => loss == SelectionStatus::Relabelled,
            Motion::Out => loss != SelectionStatus::Closed,
            Motion::Nowhere => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    Previous,
    Next,
    Out,
    Nowhere,
}

impl Motion {
    pub(crate) fn direction(self) -> Option<Direction> {
        match self {
            Self::Previous => Some(Direction::Previous),
            Self::Next => Some(Direction::Next),
            Self::Out | Self::Nowhere => None,
        }
    }
}
