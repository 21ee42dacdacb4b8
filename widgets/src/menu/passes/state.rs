//! What a menu keeps between frames, besides the user's place.

use super::answer::{Answer, Command};
use super::clock::Clock;
use super::look::LookHooks;
use super::message::Message;
use super::timed::{self, TimerHook};
use crate::editors::{Session, Step};
use crate::menu::edit::{Editing, UndoLog};
use crate::menu::event::Events;
use crate::menu::row::layout::Part;
use crate::menu::row::theme::ActiveTheme;
use crate::menu::selection::SelectionStatus;
use crate::{Canvas, Key, Millis};

#[derive(Clone, Debug)]
#[repr(C)] // An AVR reaches only the first 64 bytes directly, so what is seldom needed comes last.
pub(crate) struct State {
    look: &'static LookHooks,
    words: ActiveTheme,
    timer_hook: Option<TimerHook>,
    clock: Clock,
    editing: Editing,
    answer: Answer,
    events: Events,
    undo_log: UndoLog,
    message: Option<Message>,
}

impl State {
    pub(crate) const fn new() -> Self {
        Self {
            editing: Editing::Closed,
            answer: Answer::NONE,
            events: Events::EMPTY,
            clock: Clock::NEW,
            look: &LookHooks::CLASSIC,
            words: ActiveTheme::PLAIN,
            timer_hook: None,
            undo_log: UndoLog::NONE,
            message: None,
        }
    }

    pub(crate) const fn look(&self) -> &'static LookHooks {
        self.look
    }

    pub(crate) const fn set_look(&mut self, look: &'static LookHooks) {
        self.look = look;
    }

    pub(crate) const fn words(&self) -> ActiveTheme {
        self.words
    }

    pub(crate) const fn set_words(&mut self, words: ActiveTheme) {
        self.words = words;
    }

    pub(crate) fn show_message(&mut self, text: &'static str, duration: Millis) {
        let has_shown = self.message.is_some_and(|message| message.has_shown());
        self.message = Some(Message::new(text, duration, has_shown));
        self.timer_hook = Some(timed::message_and_timeout);
    }

    pub(crate) const fn set_timeout(&mut self, idle: Millis) {
        self.clock.set_timeout(idle);
        if self.timer_hook.is_none() {
            self.timer_hook = Some(timed::timeout);
        }
    }

    /// The next run carries it out, and drops its key.
    pub(crate) const fn order(&mut self, order: Command) {
        self.answer.give(order);
    }

    pub(crate) const fn is_editing(&self) -> bool {
        self.editing.is_open()
    }

    /// Whether a value holds a live step that has not been committed.
    pub(crate) fn has_preview(&self) -> bool {
        self.is_editing() && self.undo_log.has_latest()
    }

    pub(crate) const fn clock(&mut self) -> &mut Clock {
        &mut self.clock
    }

    pub(crate) fn events(&mut self) -> &mut Events {
        &mut self.events
    }

    pub(crate) fn message(&mut self) -> &mut Option<Message> {
        &mut self.message
    }

    /// Closes what is open, after which its value shows first. A key that came for it is spent.
    #[inline(never)]
    pub(crate) fn cancel(&mut self) {
        if self.editing.close() {
            self.answer.consume();
            self.clock.marquee().give_turn_to(Part::Value);
        }
    }

    /// Starts the clock again if there is a key or an order, or if it has been stopped.
    #[inline(never)]
    pub(crate) fn receive(&mut self, key: Option<Key>, canvas: &Canvas<'_>) {
        let is_ordered = self.answer.key().is_some();
        if key.is_some() | is_ordered | self.clock.is_stopped() {
            let gap_ms = self.clock.restart(canvas);
            if let Some(key) = key.filter(|_| !is_ordered) {
                self.answer.receive(key, gap_ms);
            }
        }
    }

    #[inline(never)]
    pub(crate) fn open(&mut self) {
        self.editing.open();
    }

    pub(crate) fn take_key_for_draft(&mut self) -> Option<(&Step, &mut Session)> {
        let (draft, _) = (self.editing.draft()?, self.answer.key()?);
        self.answer.consume();
        Some((self.answer.step(), draft))
    }

    pub(crate) fn leave(&mut self) {
        if self.answer.key().is_none() && !self.editing.close() {
            self.answer.replace(Key::Back);
        }
    }

    /// The item that the user saw is gone, or cannot be told from a twin. No other gets its edit.
    /// Returns whether the key still holds.
    pub(crate) fn lose_selection(&mut self, loss: SelectionStatus) -> bool {
        self.undo_log.lose_selection();
        let was_open = self.editing.close();
        if was_open {
            self.clock.marquee().give_turn_to(Part::Label);
        }
        !was_open && self.answer.outlives(loss) || self.answer.order() == Some(Command::Reset)
    }

    /// Every label is about to change.
    pub(crate) fn translate(&mut self, words: ActiveTheme) {
        self.words = words;
        if let Some(draft) = self.editing.draft() {
            draft.translate();
        }
        self.undo_log.translate();
    }

    pub(crate) fn timer_hook(&self) -> Option<TimerHook> {
        self.timer_hook
    }

    pub(crate) fn answer(&mut self) -> &mut Answer {
        &mut self.answer
    }

    pub(crate) fn editing(&mut self) -> &mut Editing {
        &mut self.editing
    }

    pub(crate) fn undo_log(&self) -> &UndoLog {
        &self.undo_log
    }

    pub(crate) fn previews_and_draft(&mut self) -> (&mut UndoLog, Option<&mut Session>) {
        (&mut self.undo_log, self.editing.draft())
    }
}
