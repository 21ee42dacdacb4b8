//! What the selected item has open, and what the user has done to its value so far.

mod bits;
mod dial;
mod draft;
mod preview;
mod rules;
mod step;
mod subject;
#[cfg(test)]
mod tests;

pub(super) use self::bits::{Bits, Grain};
pub(super) use self::dial::{Dial, Keys, Standing, Verdict};
pub(super) use self::draft::Draft;
pub(super) use self::preview::{LiveItem, Previews};
pub(super) use self::rules::{Change, Extent, Fields, Outcome, Place, Rules, Typing, Upkeep, View};
pub use self::step::Step;
pub(super) use self::subject::Subject;

#[derive(Clone, Debug)]
#[repr(u8)] // A blank draft is all zeros, with the tag beside it.
pub(super) enum Editing {
    Closed,
    /// An editor, a question or a page.
    Open(Draft),
}

impl Editing {
    pub(super) const fn is_open(&self) -> bool {
        matches!(self, Self::Open(_))
    }

    pub(super) fn open(&mut self) {
        *self = Self::Open(Draft::BLANK);
    }

    /// Returns whether anything was open.
    pub(super) fn close(&mut self) -> bool {
        let was_open = self.is_open();
        *self = Self::Closed;
        was_open
    }

    pub(super) fn draft(&mut self) -> Option<&mut Draft> {
        if let Self::Open(draft) = self { Some(draft) } else { None }
    }
}
