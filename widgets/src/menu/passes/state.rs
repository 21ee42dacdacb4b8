//! What a menu keeps between frames, besides the user's place.

use super::answer::{Answer, Order};
use super::clock::Clock;
use super::manner::Manner;
use super::message::Message;
use super::timed::{self, Timekeeper};
use crate::menu::editing::{Draft, Editing, Previews, Step};
use crate::menu::event::Outbox;
use crate::menu::layout::Turn;
use crate::menu::navigation::Whereabouts;
use crate::menu::theme::Words;
use crate::{Canvas, Key, Millis};

#[derive(Clone, Debug)]
#[repr(C)] // An AVR reaches only the first 64 bytes directly, so what is seldom needed comes last.
pub(in crate::menu) struct State {
    manner: &'static Manner,
    words: Words,
    timekeeper: Option<Timekeeper>,
    clock: Clock,
    editing: Editing,
    answer: Answer,
    outbox: Outbox,
    previews: Previews,
    message: Option<Message>,
}

impl State {
    pub(in crate::menu) const fn new() -> Self {
        Self {
            editing: Editing::Closed,
            answer: Answer::NONE,
            outbox: Outbox::EMPTY,
            clock: Clock::NEW,
            manner: &Manner::CLASSIC,
            words: Words::PLAIN,
            timekeeper: None,
            previews: Previews::NONE,
            message: None,
        }
    }

    pub(in crate::menu) const fn manner(&self) -> &'static Manner {
        self.manner
    }

    pub(in crate::menu) const fn set_manner(&mut self, manner: &'static Manner) {
        self.manner = manner;
    }

    pub(in crate::menu) const fn words(&self) -> Words {
        self.words
    }

    pub(in crate::menu) const fn set_words(&mut self, words: Words) {
        self.words = words;
    }

    pub(in crate::menu) fn show_message(&mut self, text: &'static str, duration: Millis) {
        let has_shown = self.message.is_some_and(|message| message.has_shown());
        self.message = Some(Message::new(text, duration, has_shown));
        self.timekeeper = Some(timed::message_and_timeout);
    }

    pub(in crate::menu) const fn set_timeout(&mut self, idle: Millis) {
        self.clock.set_timeout(idle);
        if self.timekeeper.is_none() {
            self.timekeeper = Some(timed::timeout);
        }
    }

    /// The next run carries it out, and drops its key.
    pub(in crate::menu) const fn order(&mut self, order: Order) {
        self.answer.give(order);
    }

    pub(in crate::menu) const fn is_editing(&self) -> bool {
        self.editing.is_open()
    }

    /// Whether a value holds a live step that has not been committed.
    pub(in crate::menu) fn has_preview(&self) -> bool {
        self.is_editing() && self.previews.has_latest()
    }

    pub(in crate::menu) const fn clock(&mut self) -> &mut Clock {
        &mut self.clock
    }

    pub(in crate::menu) fn outbox(&mut self) -> &mut Outbox {
        &mut self.outbox
    }

    pub(in crate::menu) fn message(&mut self) -> &mut Option<Message> {
        &mut self.message
    }

    /// Closes what is open, after which its value shows first. A key that came for it is spent.
    #[inline(never)]
    pub(in crate::menu) fn cancel(&mut self) {
        if self.editing.close() {
            self.answer.spend();
            self.clock.marquee().give_turn_to(Turn::Value);
        }
    }

    /// Starts the clock again if there is a key or an order, or if it has been stopped.
    #[inline(never)]
    pub(super) fn hear(&mut self, key: Option<Key>, canvas: &Canvas<'_>) {
        let is_ordered = self.answer.key().is_some();
        if key.is_some() | is_ordered | self.clock.is_stopped() {
            let gap_ms = self.clock.restart(canvas);
            if let Some(key) = key.filter(|_| !is_ordered) {
                self.answer.hear(key, gap_ms);
            }
        }
    }

    #[inline(never)]
    pub(super) fn open(&mut self) {
        self.editing.open();
    }

    pub(super) fn take_key_for_draft(&mut self) -> Option<(&Step, &mut Draft)> {
        let (draft, _) = (self.editing.draft()?, self.answer.key()?);
        self.answer.spend();
        Some((self.answer.step(), draft))
    }

    pub(super) fn leave(&mut self) {
        if self.answer.key().is_none() && !self.editing.close() {
            self.answer.replace(Key::Back);
        }
    }

    /// The item that the user saw is gone, or cannot be told from a twin. No other gets its edit.
    /// Returns whether the key still holds.
    pub(super) fn lose_selection(&mut self, loss: Whereabouts) -> bool {
        self.previews.lose_selection();
        let was_open = self.editing.close();
        if was_open {
            self.clock.marquee().give_turn_to(Turn::Label);
        }
        !was_open && self.answer.outlives(loss) || self.answer.order() == Some(Order::Reset)
    }

    /// Every label is about to change.
    pub(super) fn translate(&mut self, words: Words) {
        self.words = words;
        if let Some(draft) = self.editing.draft() {
            draft.translate();
        }
        self.previews.translate();
    }

    pub(super) fn timekeeper(&self) -> Option<Timekeeper> {
        self.timekeeper
    }

    pub(super) fn answer(&mut self) -> &mut Answer {
        &mut self.answer
    }

    pub(super) fn editing(&mut self) -> &mut Editing {
        &mut self.editing
    }

    pub(super) fn previews(&self) -> &Previews {
        &self.previews
    }

    pub(super) fn previews_and_draft(&mut self) -> (&mut Previews, Option<&mut Draft>) {
        (&mut self.previews, self.editing.draft())
    }
}
