//! The description of an item that layout works from.

/// Narrower than this, a label and a value seldom share a row.
pub(crate) const LIST_COLUMNS: u8 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// Each row has one item, after the selection marker.
    List,
    /// The screen has one item, with its label above its value.
    Stack,
    /// The screen has one item, on one row.
    Single,
    /// The value stands alone, in some cells of the app's own screen.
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
    /// It is a marker, which needs no gap after the label.
    Marker,
    Closed,
    Open,
    /// It is open, with a bar beside it.
    Bar,
    /// It lists the answers to a question, which have their own brackets.
    Answers,
    /// It is open, and has several fields and a cursor.
    Fields,
    /// It is open, with a cursor that can be on any cell.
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
    /// The item is selected, but Select does nothing.
    Passive,
    /// The item is selected. If it is open, no key has changed it yet.
    Active,
    /// The item is open, and a key has changed it.
    Busy,
}

/// One item, and the cells that are available to it.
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
