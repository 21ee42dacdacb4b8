//! The pass in which the selected item acts on a key. It draws nothing.

use super::answer::Command;
use super::state::State;
use crate::Key;
use crate::editors::{Control, DraftStatus, KeyResult, Keys, Session, Step};
use crate::menu::event::{Edit, Event};
use crate::menu::row::layout::Part;

/// The key, as the selected item has it. That is enabled, and if it is open the key is not Back.
pub(crate) struct Input<'r>(&'r mut State);

impl<'r> Input<'r> {
    pub(crate) fn new(state: &'r mut State) -> Self {
        Self(state)
    }

    pub(crate) fn is_open(&self) -> bool {
        self.0.is_editing()
    }

    pub(crate) fn has_two_keys(&self) -> bool {
        self.0.look().has_two_keys()
    }

    /// For an item that acts at once, so that nothing less deliberate will do.
    pub(crate) fn take_select(&mut self) -> bool {
        self.take_if(|key| key == Key::Select)
    }

    /// Takes any key, for an item that is open.
    pub(crate) fn take(&mut self) -> Option<Step> {
        self.take_if(|_| true).then(|| *self.0.answer().step())
    }

    /// Opens the item, if the key is one that does. Returns whether it did.
    pub(crate) fn open_on_key(&mut self) -> bool {
        let opens = self.take_opener();
        if opens {
            // Whoever has opened it knows its label already.
            if self.0.answer().order().is_none() {
                self.show_first(Part::Value);
            }
            self.0.open();
        }
        opens
    }

    /// Opens a closed item if the key is a character, which it leaves to be taken. Returns whether it did.
    pub(crate) fn open_on_character(&mut self) -> bool {
        let opens = !self.is_open() && self.0.answer().key().and_then(Key::character).is_some();
        if opens {
            self.0.open();
        }
        opens
    }

    pub(crate) fn open_level_on_key(&mut self) {
        if self.take_opener() {
            self.open_level();
        }
    }

    pub(crate) fn open_level(&mut self) {
        self.0.order(Command::OpenLevel);
    }

    /// Opens the editor, or gives it the key. If the edit has changed the value, the dial has the new one.
    pub(crate) fn work(mut self, control: &mut dyn Control, keys: Keys, status: DraftStatus) -> Edit {
        let Some((step, draft)) = self.0.take_key_for_draft() else {
            self.open_on_key();
            return Edit::NONE;
        };
        let result = match step.key() {
            _ if keys == Keys::AllButBack || step.is_direction() => control.take(step, draft),
            Key::Select | Key::Commit => KeyResult::commit(status == DraftStatus::Changed),
            _ => KeyResult::Ignored,
        };
        match result {
            KeyResult::Ignored => {}
            KeyResult::Continue => draft.note_key(),
            _ => return self.commit_or_ask(result),
        }
        Edit::NONE
    }

    /// The same for a dial that takes characters, of which the first opens it.
    #[inline(never)]
    pub(crate) fn work_with_typing(mut self, control: &mut dyn Control, status: DraftStatus) -> Edit {
        let is_typed_at = self.open_on_character();
        if is_typed_at
            && self.0.editing().draft().is_some_and(|draft| control.resume(draft) == DraftStatus::Gone)
        {
            self.close();
        }
        let edit = Input(self.0).work(control, Keys::AllButBack, status);
        let has_ignored_it = is_typed_at && self.0.editing().draft().is_some_and(|draft| draft.is_fresh());
        if has_ignored_it {
            self.close();
        }
        edit
    }

    /// With two keys there is none to cancel with, so the user is asked first.
    fn commit_or_ask(mut self, result: KeyResult) -> Edit {
        if self.has_two_keys() && self.0.editing().draft().is_some_and(|draft| draft.asks_to_keep(result)) {
            return Edit::NONE;
        }
        self.commit(result == KeyResult::Store)
    }

    /// The user is at work on the open item, and need not be told its label again.
    pub(crate) fn note_key(&mut self) {
        self.0.editing().draft().into_iter().for_each(Session::note_key);
    }

    /// Opens a question with No showing, or takes a key for it. Returns whether Yes was chosen.
    pub(crate) fn confirm(&mut self) -> bool {
        let Some(says_yes) = self.0.editing().draft().map(|draft| draft.answer() == Some(true)) else {
            if self.open_on_key() {
                self.ask(false, Part::Label);
            }
            return false;
        };
        match self.take().map(Step::key) {
            Some(Key::Select | Key::Commit) => {
                self.close();
                return says_yes;
            }
            Some(key) if key.character().is_none() => self.ask(!says_yes, Part::Value),
            _ => {}
        }
        false
    }

    pub(crate) fn close(&mut self) {
        self.0.cancel();
    }

    pub(crate) fn commit(&mut self, changed: bool) -> Edit {
        self.close();
        self.show_first(Part::Value);
        self.0.events().post(Event::Committed);
        if changed {
            self.0.events().post_change();
        }
        Edit::COMMITTED.with_change(changed)
    }

    pub(crate) fn fire(&mut self) {
        self.0.events().post(Event::Fired);
        self.0.events().post_change();
    }

    pub(crate) fn ask(&mut self, answer: bool, first: Part) {
        self.0.editing().draft().into_iter().for_each(|draft| draft.ask(answer));
        self.show_first(first);
    }

    fn take_opener(&mut self) -> bool {
        self.take_if(|key| matches!(key, Key::Select | Key::Right))
    }

    fn take_if(&mut self, is_wanted: impl FnOnce(Key) -> bool) -> bool {
        let answer = self.0.answer();
        let is_taken = answer.key().is_some_and(is_wanted);
        if is_taken {
            answer.consume();
        }
        is_taken
    }

    fn show_first(&mut self, turn: Part) {
        self.0.clock().marquee().give_turn_to(turn);
    }
}
