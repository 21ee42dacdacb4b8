//! What layout is told about an item.

/// Narrower than this, a label and a value seldom share a row.
pub(crate) const LIST_COLUMNS: u8 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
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
    pub(crate) fn of(columns: u8, rows: u8) -> Self {
        match (columns, rows) {
            (_, 0 | 1) => Self::Single,
            (LIST_COLUMNS.., _) => Self::List,
            _ => Self::Stack,
        }
    }
}

/// How a value shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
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
    pub(crate) fn is_open(self) -> bool {
        !matches!(self, Self::Marker | Self::Closed)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Focus {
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
pub(crate) struct RowSpec {
    pub(crate) columns: u8,
    pub(crate) shape: Shape,
    pub(crate) style: Style,
    pub(crate) focus: Focus,
    /// The cell of the value that has the cursor, in a style with one.
    pub(crate) cursor: u8,
}

impl RowSpec {
    pub(crate) fn cursor(&self) -> Option<u8> {
        matches!(self.style, Style::Fields | Style::Text).then_some(self.cursor)
    }
}
