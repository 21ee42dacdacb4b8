//! What the app learns from a menu.

/// What happened to the menu as a whole.
///
/// A run returns one. If there were two, it asks to be drawn again at once, and the next run returns the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// The user committed a value, changed or not, or flipped a toggle.
    Committed,
    /// An action fired.
    Fired,
    /// Back was pressed at the top level. The menu has drawn itself all the same.
    Exited,
    /// The [timeout](super::Menu::with_timeout) ran out.
    TimedOut,
    /// The path of a [jump](super::Menu::jump) leads to no item, so the user has stayed where they were.
    Gone,
}

impl Event {
    /// Whether the app may now show something else than the menu.
    pub(crate) fn is_departure(self) -> bool {
        matches!(self, Self::Exited | Self::TimedOut)
    }
}

/// The events that the app has not been given yet, and whether its settings may have changed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Events {
    done: Option<Event>,
    /// It waits behind the commit or the action that led to it.
    departure: Option<Event>,
    has_change: bool,
}

impl Events {
    pub(crate) const EMPTY: Self = Self { done: None, departure: None, has_change: false };

    pub(crate) fn post(&mut self, event: Event) {
        if event.is_departure() { self.departure = Some(event) } else { self.done = Some(event) }
    }

    pub(crate) fn post_change(&mut self) {
        self.has_change = true;
    }

    pub(crate) fn has_departure(self) -> bool {
        self.departure.is_some()
    }

    pub(crate) fn take_event(&mut self) -> Option<Event> {
        self.done.take().or_else(|| self.departure.take())
    }

    pub(crate) fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_change)
    }
}

/// What just happened to the value of one item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Edit {
    committed: bool,
    changed: bool,
}

impl Edit {
    pub(crate) const NONE: Self = Self { committed: false, changed: false };
    pub(crate) const COMMITTED: Self = Self { committed: true, changed: false };

    pub(crate) const fn with_change(self, changed: bool) -> Self {
        Self { changed, ..self }
    }

    /// The user committed it, changed or not.
    #[must_use]
    pub const fn committed(self) -> bool {
        self.committed
    }

    /// The menu wrote another value: a commit, a step of a [live](super::Item::live) preview, or the
    /// undoing of one.
    #[must_use]
    pub const fn changed(self) -> bool {
        self.changed
    }
}
