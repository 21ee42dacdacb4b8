//! What layout is told about an item.

/// Narrower than this, a label and a value seldom share a row.
pub(super) const LIST_COLUMNS: u8 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Shape {
    /// An item a row, after the selection marker.
    List,
    /// One item: its label above its value.
    Stack,
    /// One item on one row.
    Single,
    /// The value alone, in some cells of the app's own screen.
    Field,
}

impl Shape {
    pub(in crate::menu) fn of(columns: u8, rows: u8) -> Self {
        match (columns, rows) {
            (_, 0 | 1) => Self::Single,
            (LIST_COLUMNS.., _) => Self::List,
            _ => Self::Stack,
        }
    }
}

/// How a value shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Style {
    /// A marker, which needs no gap after the label.
    Marker,
    Closed,
    Open,
    /// Open, with a bar beside it.
    Bar,
    /// The answers to a question, which bring their own brackets.
    Answers,
    /// Open, with a cursor, and with several fields.
    Fields,
    /// Open, with a cursor that can be on any cell.
    Text,
}

impl Style {
    pub(in crate::menu) fn is_open(self) -> bool {
        !matches!(self, Self::Marker | Self::Closed)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Focus {
    Unselected,
    /// Selected, but Select does nothing.
    Passive,
    /// Selected, and if it is open no key has changed it yet.
    Active,
    /// Open, and the user is at work on it.
    Busy,
}

/// One item, and the cells that it has.
#[derive(Clone, Copy, Debug)]
pub(in crate::menu) struct Request {
    pub(in crate::menu) columns: u8,
    pub(in crate::menu) shape: Shape,
    pub(in crate::menu) style: Style,
    pub(in crate::menu) focus: Focus,
    /// The cell of the value that has the cursor, in a style with one.
    pub(in crate::menu) cursor: u8,
}

impl Request {
    pub(super) fn cursor(&self) -> Option<u8> {
        matches!(self.style, Style::Fields | Style::Text).then_some(self.cursor)
    }
}
