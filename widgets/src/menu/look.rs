//! The looks of a menu, as tables of function pointers.
//!
//! A menu points to one table, so firmware links only the code of the look that it uses. That keeps the
//! readable look and two-key mode, about 5 KB on AVR, out of the smallest build.

use super::command::Command;
use super::edit::Answer;
use super::passes::Visitor;
use super::row::layout::{Classic, Readable};
use super::row::painting::{More, PaintRow, Painter};
use super::selection::Path;
use super::state::State;
use crate::Key;
use crate::kind::Kind;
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

type TranslateKey = fn(&mut State, &Path, Key) -> Option<Command>;

#[derive(Debug)]
pub(super) struct LookHooks {
    pub(super) look: Look,
    pub(super) keys: Keys,
    pub(super) paint_row: PaintRow,
    pub(super) mark_more: fn(&mut Painter<'_>, More),
    /// Paints the title of a submenu, on a display that has room for one.
    pub(super) paint_title: Option<fn(&mut Painter<'_>, &dyn DynLabel)>,
    /// Translates a key before the items see it.
    pub(super) translate_key: Option<TranslateKey>,
    /// Paints the question whether to keep a changed value.
    pub(super) ask_to_keep: Option<fn(&mut Visitor<'_>, &dyn DynLabel)>,
    /// Hashes the words of a label, by which a wizard tells a new step from one whose label shows a reading.
    pub(super) words_of: Option<fn(&dyn DynLabel) -> u16>,
    /// The hooks for this menu's wizards, if they are not `STEPS`. A device with all its keys thus links none of
    /// two-key mode.
    pub(super) for_steps: Option<&'static Self>,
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
        translate_key: None,
        ask_to_keep: None,
        words_of: None,
        for_steps: None,
        end_of_level: None,
    };
    pub(super) const READABLE: Self = Self {
        look: Look::Readable,
        paint_row: |painter, content, marquee| painter.paint::<Readable>(content, marquee),
        mark_more: |painter, more| painter.mark_more::<Readable>(more),
        paint_title: Some(|painter, label| painter.title(label)),
        ..Self::CLASSIC
    };
    pub(super) const TWO_KEYS: Self = Self { for_steps: Some(&Self::TWO_KEY_STEPS), ..Self::TWO_KEY_ITEMS };
    const TWO_KEY_ITEMS: Self = Self {
        keys: Keys::DownAndSelect,
        translate_key: Some(translate_for_two_keys),
        ask_to_keep: Some(|visitor, value| visitor.paint_question(value)),
        end_of_level: Some(|visitor| visitor.complete_level()),
        ..Self::READABLE
    };

    pub(super) const STEPS: Self =
        Self { look: Look::Steps, words_of: Some(|label| label.words().halved()), ..Self::READABLE };
    const TWO_KEY_STEPS: Self =
        Self { look: Look::Steps, words_of: Self::STEPS.words_of, ..Self::TWO_KEY_ITEMS };

    pub(super) const fn has_two_keys(&self) -> bool {
        matches!(self.keys, Keys::DownAndSelect)
    }
}

/// Makes Down go through every value, and answers the question whether to keep a change. Returns the command
/// that is left to carry out.
fn translate_for_two_keys(state: &mut State, path: &Path, key: Key) -> Option<Command> {
    state.step.force_forward();
    let is_confirmation = path.selected(path.depth()).is_some_and(|id| id.kind == Kind::Confirmation);
    if state.editing.answer().is_none() || key == Key::Back || is_confirmation {
        return Some(Command::Key(key));
    }
    Some(match state.answer_question(key)? {
        Answer::Yes => {
            state.step = state.step.with_key(Key::Commit);
            Command::Key(Key::Commit)
        }
        Answer::No => Command::Cancel,
    })
}
