//! How the selected item handles a command. Nothing is drawn here.

use crate::Key;
use crate::editors::{Control, DraftStatus, KeyResult, Step};
use crate::menu::command::{Command, Edit, Effect, Event, Outcome};
use crate::menu::edit::Answer;
use crate::menu::row::layout::Part;
use crate::menu::state::State;

/// A command on its way through the passes, and what has come of it so far.
pub(crate) struct Request {
    /// It is `None` once an item has used it.
    command: Option<Command>,
    outcome: Outcome,
}

impl Request {
    pub(crate) fn new(command: Option<Command>, outcome: Outcome) -> Self {
        Self { command, outcome }
    }

    pub(crate) fn command(&self) -> Option<Command> {
        self.command
    }

    pub(crate) fn outcome(&self) -> Outcome {
        self.outcome
    }

    pub(crate) fn replace(&mut self, command: Command) {
        self.command = Some(command);
    }

    /// Makes the command do nothing more. An input pass still runs, to undo a live edit.
    pub(crate) fn abandon(&mut self) {
        self.command = self.command.and(Some(Command::Cancel));
    }

    /// Marks the command as used.
    pub(crate) fn finish(&mut self, effect: Effect) {
        (self.command, self.outcome.effect) = (None, effect);
    }

    /// Reports `effect`, unless something has been reported before.
    pub(crate) fn report(&mut self, effect: Effect) {
        if self.outcome.effect == Effect::None {
            self.outcome.effect = effect;
        }
    }

    pub(crate) fn note_change(&mut self) {
        self.outcome.has_change = true;
    }
}

/// The command, as the selected item sees it. If the item is open, the key is never Back.
pub(crate) struct Input<'r> {
    state: &'r mut State,
    request: &'r mut Request,
}

impl<'r> Input<'r> {
    pub(crate) fn new(state: &'r mut State, request: &'r mut Request) -> Self {
        Self { state, request }
    }

    pub(crate) fn is_open(&self) -> bool {
        self.state.editing.is_open()
    }

    pub(crate) fn has_two_keys(&self) -> bool {
        self.state.look.has_two_keys()
    }

    /// Uses the command if it is Select. An item that acts at once accepts no other key.
    pub(crate) fn take_select(&mut self) -> bool {
        let is_select = self.key() == Some(Key::Select);
        if is_select {
            self.request.finish(Effect::None);
        }
        is_select
    }

    /// Uses the command if it is any key. This is for an item that is open.
    pub(crate) fn take_key(&mut self) -> Option<Step> {
        self.key()?;
        self.request.finish(Effect::Adjusted);
        Some(self.state.step)
    }

    /// Opens the item if the command asks for that, and returns whether it did.
    pub(crate) fn try_open(&mut self) -> bool {
        let opens = self.asks_to_open();
        if opens {
            if self.key().is_some() {
                // A user who has opened the item by hand has already seen its label.
                self.state.marquee.show_first(Part::Value);
            }
            self.state.editing.open();
            self.request.finish(Effect::Opened);
        }
        opens
    }

    /// Opens the item if the key is a character, and returns whether it did. The key is left to be taken.
    pub(crate) fn try_open_by_typing(&mut self) -> bool {
        let opens = self.key().and_then(Key::character).is_some();
        if opens {
            self.state.editing.open();
        }
        opens
    }

    /// Goes into the item's submenu if the command asks for that.
    pub(crate) fn try_enter(&mut self) {
        if self.asks_to_open() {
            self.enter();
        }
    }

    /// Goes into the item's submenu once this pass is over.
    pub(crate) fn enter(&mut self) {
        self.state.close();
        self.request.finish(Effect::Entered);
    }

    /// Closes the open item without accepting it.
    pub(crate) fn cancel(&mut self) {
        self.state.close();
        self.request.finish(Effect::Cancelled);
    }

    /// Notes that the user is at work on the open item, so that its label need not show again.
    pub(crate) fn note_activity(&mut self) {
        self.state.editing.note_activity();
    }

    /// Opens the editor of `control`, or gives it the key. `status` compares its draft with the app's value.
    pub(crate) fn edit(mut self, control: &mut dyn Control, status: DraftStatus) -> Edit {
        let was_open = self.is_open();
        if !was_open {
            if self.try_open() || !control.opens_on_typing() || !self.try_open_by_typing() {
                return Edit::NONE;
            }
            if self.state.editing.resume(control, false) == DraftStatus::Gone {
                self.state.editing.close();
                return Edit::NONE;
            }
        }
        let Some(mut step) = self.take_key() else { return Edit::NONE };

        // With two keys there is none to cancel with, so the user is asked whether to keep a change.
        let was_asked = self.state.editing.answer().is_some();
        if was_asked {
            match self.answer(step.key()) {
                Some(Answer::Yes) => step = step.with_key(Key::Commit),
                Some(Answer::No) => self.cancel(),
                None => return Edit::NONE,
            }
        }

        let is_changed = match self.state.editing.press(control, step) {
            None => return Edit::NONE,
            Some(KeyResult::Commit { is_changed }) => is_changed,
            Some(KeyResult::Ignored) if matches!(step.key(), Key::Select | Key::Commit) => {
                status == DraftStatus::Changed
            }
            Some(KeyResult::Ignored) => {
                if !was_open {
                    self.state.editing.close();
                }
                self.request.finish(Effect::None);
                return Edit::NONE;
            }
            Some(KeyResult::Continue) => {
                self.note_activity();
                return Edit::NONE;
            }
        };
        if self.has_two_keys() && !was_asked && (is_changed || self.state.editing.is_touched()) {
            self.state.editing.ask(Answer::Yes);
            return Edit::NONE;
        }
        self.commit(is_changed)
    }

    /// Opens a question with No selected, or gives it the key. Returns whether the user has chosen Yes.
    pub(crate) fn confirm(&mut self) -> bool {
        if !self.is_open() {
            if self.try_open() {
                self.state.editing.ask(Answer::No);
                self.state.marquee.show_first(Part::Label);
            }
            return false;
        }
        let Some(answer) = self.take_key().and_then(|step| self.answer(step.key())) else { return false };
        self.state.close();
        self.request.finish(Effect::Accepted);
        answer == Answer::Yes
    }

    /// Ends the edit, and tells the app.
    pub(crate) fn commit(&mut self, is_changed: bool) -> Edit {
        self.state.editing.close();
        self.state.marquee.show_first(Part::Value);
        self.accept(Event::Committed, is_changed);
        Edit::COMMITTED.with_change(is_changed)
    }

    /// Tells the app that an action has fired. The menu cannot see what it does, so it counts as a change.
    pub(crate) fn fire(&mut self) {
        self.accept(Event::Fired, true);
    }

    fn accept(&mut self, event: Event, is_change: bool) {
        self.state.events.post(event);
        self.request.finish(Effect::Accepted);
        if is_change {
            self.request.note_change();
        }
    }

    /// Gives a key to the open question, and returns the answer if the key picks one.
    fn answer(&mut self, key: Key) -> Option<Answer> {
        let selected = self.state.editing.answer()?;
        if matches!(key, Key::Select | Key::Commit) {
            return Some(selected);
        }
        if key.character().is_none() {
            self.state.editing.ask(selected.other());
            self.state.marquee.show_first(Part::Value);
        }
        None
    }

    fn asks_to_open(&self) -> bool {
        matches!(self.request.command, Some(Command::Open | Command::Key(Key::Select | Key::Right)))
    }

    fn key(&self) -> Option<Key> {
        if let Some(Command::Key(key)) = self.request.command { Some(key) } else { None }
    }
}
