//! What the selected item has open, and what the user has done to its value so far.

#[cfg(test)]
mod tests;
mod undo;

pub(crate) use self::undo::{LiveItem, UndoLog};
use crate::editors::Session;

#[derive(Clone, Debug)]
pub(crate) enum Editing {
    Closed,
    /// An editor, a question or a page.
    Open(Session),
}

impl Editing {
    pub(crate) const fn is_open(&self) -> bool {
        matches!(self, Self::Open(_))
    }

    pub(crate) fn open(&mut self) {
        *self = Self::Open(Session::BLANK);
    }

    /// Returns whether anything was open.
    pub(crate) fn close(&mut self) -> bool {
        let was_open = self.is_open();
        *self = Self::Closed;
        was_open
    }

    pub(crate) fn draft(&mut self) -> Option<&mut Session> {
        if let Self::Open(draft) = self { Some(draft) } else { None }
    }
}
