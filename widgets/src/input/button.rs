//! One push button.

use core::ops::Add;

use crate::{Instant, Key, Millis};

/// What holding the button does.
#[derive(Clone, Copy, Debug)]
enum Hold<K> {
    Nothing,
    Repeats,
    Sends(K),
}

/// A debounced push button that sends a [`Key`], or an event type of your own.
///
/// ```
/// use charui::input::Button;
/// use charui::{Instant, Key};
///
/// let mut select = Button::new(Key::Select).long_press(Key::Back);
/// let mut at = |millis, pressed| select.update(Instant::from_millis(millis), pressed);
/// assert_eq!([at(0, true), at(100, false), at(120, false)], [None, None, Some(Key::Select)]);
/// assert_eq!([at(1000, true), at(1700, true), at(1800, false)], [None, Some(Key::Back), None]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Button<K = Key> {
    key: K,
    hold: Hold<K>,
    debounce: Millis,
    hold_time: Millis,
    repeat_time: Millis,
    /// The last level seen, and since when.
    contact: (bool, Instant),
    /// The last level that lasted.
    pressed: bool,
    /// When holding it next does something.
    due: Option<Instant>,
}

impl<K: Copy> Button<K> {
    /// Sends `key` once the button has been down for 10 ms.
    pub const fn new(key: K) -> Self {
        Self {
            key,
            hold: Hold::Nothing,
            debounce: Millis(10),
            hold_time: Millis(500),
            repeat_time: Millis(100),
            contact: (false, Instant::ZERO),
            pressed: false,
            due: None,
        }
    }

    /// Sends its key again and again while it is held.
    pub const fn repeating(mut self) -> Self {
        self.hold = Hold::Repeats;
        self
    }

    /// Sends `key` when it is held. A short press then sends its own key on release.
    pub const fn long_press(mut self, key: K) -> Self {
        self.hold = Hold::Sends(key);
        self
    }

    /// Sets how long a level must last to count.
    pub const fn debounce(mut self, time: Millis) -> Self {
        self.debounce = time;
        self
    }

    /// Sets how long a press must be to count as long, or to start repeating. The default is 500 ms.
    pub const fn hold_time(mut self, time: Millis) -> Self {
        self.hold_time = time;
        self
    }

    /// Sets the time between repeats. The default is 100 ms; past 150 ms, numbers do not speed up.
    pub const fn repeat_time(mut self, time: Millis) -> Self {
        self.repeat_time = time;
        self
    }

    /// Takes the button's level. Call it often, or on each edge and at [`next_update`](Self::next_update).
    pub fn update(&mut self, now: Instant, pressed: bool) -> Option<K> {
        // The old level lasted until now, so it is judged first.
        let key = self.settle(now).or_else(|| self.held(now));
        if pressed != self.contact.0 {
            self.contact = (pressed, now);
        }
        key
    }

    /// When it needs an update even if the level stays, or `None` to sleep until an edge.
    #[must_use]
    pub fn next_update(&self) -> Option<Instant> {
        let (contact, since) = self.contact;
        if contact == self.pressed { self.due } else { Some(since.add(self.debounce)) }
    }

    /// Whether it is down, or was a moment ago.
    pub(super) fn is_touched(&self) -> bool {
        self.pressed || self.contact.0
    }

    fn settle(&mut self, now: Instant) -> Option<K> {
        let (contact, since) = self.contact;
        if contact == self.pressed || now.since(since) < self.debounce {
            return None;
        }
        self.pressed = contact;
        let was_short = self.due.take().is_some();
        if contact && !matches!(self.hold, Hold::Nothing) {
            self.due = Some(since.add(self.hold_time));
        }
        let sends = if matches!(self.hold, Hold::Sends(_)) { was_short } else { contact };
        sends.then_some(self.key)
    }

    fn held(&mut self, now: Instant) -> Option<K> {
        self.due.filter(|&due| self.contact.0 && now.until(due) == Millis(0))?;
        if let Hold::Sends(key) = self.hold {
            self.due = None;
            return Some(key);
        }
        self.due = Some(now.add(self.repeat_time));
        Some(self.key)
    }
}
