//! The kinds of item, and of screen.

/// Part of an item's identity, so that an open editor never passes to an item of another kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Something to do.
    Action = 2, // With the first two values to spare, a level with no item is all zeros.
    /// On or off.
    Toggle,
    /// Text between items.
    Heading,
    /// A value that is only shown.
    Reading,
    /// An action that asks first.
    Confirmation,
    /// One of several options.
    Choice,
    /// A value with any other editor.
    Value,
    /// A string with a text editor.
    Text,
    /// A level of further items.
    Submenu,
    /// A submenu that asks for a PIN.
    Locked,
    /// A screen that the app draws.
    Page,
    /// The item that goes up a level.
    Back,
    /// The screen in front of the menu.
    Home,
    /// Text over the other screens, which stays until it is acknowledged.
    Alarm,
    /// Text over the other screens, for a moment.
    Notice,
    /// Text over the other screens, with answers.
    Question,
    /// Items that are asked for in turn.
    Wizard,
}

impl Kind {
    /// Those that a jump can lead to.
    pub(crate) const SELECTABLE: [Self; 11] = [
        Self::Submenu,
        Self::Locked,
        Self::Page,
        Self::Value,
        Self::Choice,
        Self::Text,
        Self::Toggle,
        Self::Action,
        Self::Confirmation,
        Self::Reading,
        Self::Back,
    ];

    pub(crate) fn is_level(self) -> bool {
        matches!(self, Self::Submenu | Self::Locked)
    }

    /// Whether Select changes the app's state without opening anything first.
    pub(crate) fn acts_at_once(self) -> bool {
        matches!(self, Self::Action | Self::Toggle)
    }
}
