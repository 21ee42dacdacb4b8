//! The pass in which the selected item acts on a key. It draws nothing.

use super::answer::Order;
use super::state::State;
use crate::Key;
use crate::menu::editing::{Dial, Draft, Keys, Standing, Step, Verdict};
use crate::menu::event::{Edit, Event};
use crate::menu::layout::Turn;

/// The key, as the selected item has it. That is enabled, and if it is open the key is not Back.
pub(in crate::menu) struct Answering<'r>(&'r mut State);

impl<'r> Answering<'r> {
    pub(super) fn new(state: &'r mut State) -> Self {
        Self(state)
    }

    pub(in crate::menu) fn is_open(&self) -> bool {
        self.0.is_editing()
    }

    pub(in crate::menu) fn has_two_keys(&self) -> bool {
        self.0.manner().has_two_keys()
    }

    /// For an item that acts at once, so that nothing less deliberate will do.
    pub(in crate::menu) fn take_select(&mut self) -> bool {
        self.take_if(|key| key == Key::Select)
    }

    /// Takes any key, for an item that is open.
    pub(in crate::menu) fn take(&mut self) -> Option<Step> {
        self.take_if(|_| true).then(|| *self.0.answer().step())
    }

    /// Opens the item, if the key is one that does. Returns whether it did.
    pub(in crate::menu) fn open_on_key(&mut self) -> bool {
        let opens = self.take_opener();
        if opens {
            // Whoever has opened it knows its label already.
            if self.0.answer().order().is_none() {
                self.show_first(Turn::Value);
            }
            self.0.open();
        }
        opens
    }

    /// Opens a closed item if the key is a character, which it leaves to be taken. Returns whether it did.
    pub(in crate::menu) fn open_on_character(&mut self) -> bool {
        let opens = !self.is_open() && self.0.answer().key().and_then(Key::character).is_some();
        if opens {
            self.0.open();
        }
        opens
    }

    pub(in crate::menu) fn open_level_on_key(&mut self) {
        if self.take_opener() {
            self.open_level();
        }
    }

    pub(in crate::menu) fn open_level(&mut self) {
        self.0.order(Order::OpenLevel);
    }

    /// Opens the editor, or gives it the key. If the edit has changed the value, the dial has the new one.
    pub(in crate::menu) fn work(mut self, dial: &mut dyn Dial, keys: Keys, standing: Standing) -> Edit {
        let Some((step, draft)) = self.0.take_key_for_draft() else {
            self.open_on_key();
            return Edit::NONE;
        };
        let verdict = match step.key() {
            _ if keys == Keys::AllButBack || step.is_turn() => dial.take(step, draft),
            Key::Select | Key::Commit => Verdict::commit(standing == Standing::Changed),
            _ => Verdict::Ignored,
        };
        match verdict {
            Verdict::Ignored => {}
            Verdict::GoesOn => draft.note_key(),
            _ => return self.commit_or_ask(verdict),
        }
        Edit::NONE
    }

    /// The same for a dial that takes characters, of which the first opens it.
    #[inline(never)]
    pub(in crate::menu) fn work_with_typing(mut self, dial: &mut dyn Dial, standing: Standing) -> Edit {
        let is_typed_at = self.open_on_character();
        if is_typed_at && self.0.editing().draft().is_some_and(|draft| dial.resume(draft) == Standing::Gone) {
            self.close();
        }
        let edit = Answering(self.0).work(dial, Keys::AllButBack, standing);
        let has_ignored_it = is_typed_at && self.0.editing().draft().is_some_and(|draft| draft.is_fresh());
        if has_ignored_it {
            self.close();
        }
        edit
    }

    /// With two keys there is none to cancel with, so the user is asked first.
    fn commit_or_ask(mut self, verdict: Verdict) -> Edit {
        if self.has_two_keys() && self.0.editing().draft().is_some_and(|draft| draft.asks_to_keep(verdict)) {
            return Edit::NONE;
        }
        self.commit(verdict == Verdict::Store)
    }

    /// The user is at work on the open item, and need not be told its label again.
    pub(in crate::menu) fn note_key(&mut self) {
        self.0.editing().draft().into_iter().for_each(Draft::note_key);
    }

    /// Opens a question with No showing, or takes a key for it. Returns whether Yes was chosen.
    pub(in crate::menu) fn confirm(&mut self) -> bool {
        let Some(says_yes) = self.0.editing().draft().map(|draft| draft.answer() == Some(true)) else {
            if self.open_on_key() {
                self.ask(false, Turn::Label);
            }
            return false;
        };
        match self.take().map(Step::key) {
            Some(Key::Select | Key::Commit) => {
                self.close();
                return says_yes;
            }
            Some(key) if key.character().is_none() => self.ask(!says_yes, Turn::Value),
            _ => {}
        }
        false
    }

    pub(in crate::menu) fn close(&mut self) {
        self.0.cancel();
    }

    pub(in crate::menu) fn commit(&mut self, changed: bool) -> Edit {
        self.close();
        self.show_first(Turn::Value);
        self.0.outbox().post(Event::Committed);
        if changed {
            self.0.outbox().post_change();
        }
        Edit::COMMITTED.with_change(changed)
    }

    pub(in crate::menu) fn fire(&mut self) {
        self.0.outbox().post(Event::Fired);
        self.0.outbox().post_change();
    }

    pub(super) fn ask(&mut self, answer: bool, first: Turn) {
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
            answer.spend();
        }
        is_taken
    }

    fn show_first(&mut self, turn: Turn) {
        self.0.clock().marquee().give_turn_to(turn);
    }
}
