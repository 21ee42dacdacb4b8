//! The looks of a menu, as tables of function pointers.
//!
//! A menu points to one table, so firmware links only the code of the look that it uses. That keeps the
//! readable look and two-key mode, about 5 KB on AVR, out of the smallest build.

use super::roles::Row;
use super::row::layout::{Classic, Readable};
use super::row::painting::{More, PaintRow, Painter};
use super::visitor::Visitor;
use crate::label::DynLabel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Look {
    Classic,
    Readable,
    /// The readable look with one item on each screen, for a wizard.
    Steps,
}

/// The keys that a device has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keys {
    All,
    DownAndSelect,
}

#[derive(Debug)]
pub(super) struct LookHooks {
    pub(super) look: Look,
    pub(super) keys: Keys,
    pub(super) paint_row: PaintRow,
    pub(super) mark_more: fn(&mut Painter<'_>, More),
    /// Paints the title of a submenu, on a display that has room for one.
    pub(super) paint_title: Option<fn(&mut Painter<'_>, &dyn DynLabel)>,
    /// Paints the question whether to keep a changed value.
    pub(super) ask_to_keep: Option<fn(&mut Row<'_, '_>, &dyn DynLabel)>,
    /// Runs after the last item of each level. A heading sets the same hook for its own level.
    pub(super) end_of_level: Option<fn(&mut Visitor<'_>)>,
}

#[expect(clippy::redundant_closure_for_method_calls, reason = "the pointers must accept any lifetime")]
impl LookHooks {
    pub(super) const CLASSIC: Self = Self {
        look: Look::Classic,
        keys: Keys::All,
        paint_row: |painter, content, marquee| painter.paint::<Classic>(content, marquee),
        mark_more: |painter, more| painter.mark_more::<Classic>(more),
        paint_title: None,
        ask_to_keep: None,
        end_of_level: None,
    };
    pub(super) const READABLE: Self = Self {
        look: Look::Readable,
        paint_row: |painter, content, marquee| painter.paint::<Readable>(content, marquee),
        mark_more: |painter, more| painter.mark_more::<Readable>(more),
        paint_title: Some(|painter, label| painter.title(label)),
        ..Self::CLASSIC
    };
    pub(super) const TWO_KEYS: Self = Self {
        keys: Keys::DownAndSelect,
        ask_to_keep: Some(|row, value| row.confirmation(value)),
        end_of_level: Some(|visitor| visitor.complete_level()),
        ..Self::READABLE
    };

    pub(super) const STEPS: Self = Self { look: Look::Steps, ..Self::READABLE };
    pub(super) const TWO_KEY_STEPS: Self = Self { look: Look::Steps, ..Self::TWO_KEYS };

    pub(super) const fn has_two_keys(&self) -> bool {
        matches!(self.keys, Keys::DownAndSelect)
    }
}
