//! The key of a run, and what is still to be done about it.

use crate::Key;
use crate::menu::editing::Step;
use crate::menu::navigation::{Way, Whereabouts};

/// What a run can do in place of a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Order {
    /// Opening the selected item, if it is one that does.
    Open,
    /// Cancelling everything, and selecting the first item.
    Reset,
    /// Going into the selected submenu, once the pass is over.
    OpenLevel,
}

#[derive(Clone, Debug)]
pub(super) struct Answer {
    /// Until something takes it. To an item, an order is the Right key or the Back key.
    key: Option<Key>,
    order: Option<Order>,
    /// It outlasts the run, since the next key may repeat it.
    step: Step,
}

impl Answer {
    pub(super) const NONE: Self = Self { key: None, order: None, step: Step::UP };

    pub(super) fn go_onwards(&mut self) {
        self.step.go_onwards();
    }

    pub(super) fn hear(&mut self, key: Key, gap_ms: u8) {
        self.key = Some(key);
        self.step.go_on(key, gap_ms);
    }

    pub(super) const fn give(&mut self, order: Order) {
        self.order = Some(order);
        self.key = match order {
            Order::Open => Some(Key::Right),
            Order::Reset => Some(Key::Back),
            Order::OpenLevel => None,
        };
    }

    pub(super) fn replace(&mut self, key: Key) {
        self.key = Some(key);
        self.step.replace_key(key);
    }

    pub(super) fn spend(&mut self) {
        self.key = None;
    }

    pub(super) fn end(&mut self) {
        (self.key, self.order) = (None, None);
    }

    pub(super) fn key(&self) -> Option<Key> {
        self.key
    }

    /// The same, unless it stands for an order.
    pub(super) fn users_key(&self) -> Option<Key> {
        self.key.filter(|_| self.order.is_none())
    }

    pub(super) fn order(&self) -> Option<Order> {
        self.order
    }

    pub(super) fn step(&self) -> &Step {
        &self.step
    }

    /// What the key does if no item takes it.
    pub(super) fn motion(&self) -> Motion {
        match self.key {
            Some(Key::Up | Key::CounterClockwise) => Motion::Previous,
            Some(Key::Down | Key::Clockwise) => Motion::Next,
            Some(Key::Back | Key::Left) => Motion::Out,
            _ => Motion::Nowhere,
        }
    }

    /// Whether the key still holds after the `loss` of the selected item.
    pub(super) fn outlives(&self, loss: Whereabouts) -> bool {
        match self.motion() {
            Motion::Previous | Motion::Next => loss == Whereabouts::Relabelled,
            Motion::Out => loss != Whereabouts::Closed,
            Motion::Nowhere => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Motion {
    Previous,
    Next,
    Out,
    Nowhere,
}

impl Motion {
    pub(super) fn way(self) -> Option<Way> {
        match self {
            Self::Previous => Some(Way::Previous),
            Self::Next => Some(Way::Next),
            Self::Out | Self::Nowhere => None,
        }
    }
}
