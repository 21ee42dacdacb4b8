//! What a menu keeps between frames, besides the user's position.

use super::command::Event;
use super::edit::{Answer, Editing};
use super::look::LookHooks;
use super::passes::Run;
use super::row::layout::{Marquee, Part};
use super::row::theme::ActiveTheme;
use super::selection::Path;
use super::timer::Timer;
use crate::editors::Step;
use crate::{Canvas, Instant, Key, Millis};

/// The parts of a menu. Each part keeps its own fields private.
#[derive(Clone, Debug)]
#[repr(C)] // An AVR reaches only the first 64 bytes directly, so the largest part comes last.
pub(super) struct State {
    pub(super) look: &'static LookHooks,
    pub(super) theme: ActiveTheme,
    /// Draws the items. A timeout or a message replaces it with a function that also runs their timers, so
    /// that other firmware links none of that code.
    pub(super) draw: fn(&mut Run<'_>),
    pub(super) marquee: Marquee,
    /// The latest key. It is kept so that a held key can speed up.
    pub(super) step: Step,
    pub(super) events: Events,
    pub(super) timer: Timer,
    pub(super) editing: Editing,
}

impl State {
    pub(super) const fn new() -> Self {
        Self {
            look: &LookHooks::CLASSIC,
            theme: ActiveTheme::PLAIN,
            draw: Run::draw_items,
            marquee: Marquee::starting(Instant::ZERO),
            step: Step::UP,
            events: Events { result: None, departure: None },
            timer: Timer::NEW,
            editing: Editing::CLOSED,
        }
    }

    pub(super) const fn set_timeout(&mut self, timeout: Millis) {
        if !self.timer.has_message() {
            self.draw = Run::draw_with_timeout;
        }
        self.timer.set_timeout(timeout);
    }

    pub(super) fn show_message(&mut self, text: &'static str, page_time: Millis) {
        self.timer.show_message(text, page_time);
        self.draw = Run::draw_with_message;
    }

    /// Starts the timeout and the scrolling text again. Returns the time since they last started, up to
    /// 255 ms.
    #[inline(never)]
    pub(super) fn restart(&mut self, canvas: &Canvas<'_>) -> u8 {
        self.marquee = Marquee::starting(canvas.now());
        self.timer.restart(canvas.now())
    }

    /// Reports that the timeout has run out, and closes what is open. The caller closes the path.
    #[inline(never)]
    pub(super) fn time_out(&mut self) {
        self.events.post(Event::TimedOut);
        self.timer.stop();
        self.timer.end_message();
        self.editing.close();
    }

    /// Notes that a message or another screen covers the items. The timeout waits meanwhile, except behind a
    /// PIN, which must lock again.
    pub(super) fn hide(&mut self, path: &Path, canvas: &Canvas<'_>) {
        if path.is_behind_lock() { self.timer.wake_at_timeout(canvas) } else { self.timer.pause() }
    }

    /// Gives a key to the open question, and returns the answer if the key picks one.
    pub(super) fn answer_question(&mut self, key: Key) -> Option<Answer> {
        let selected = self.editing.answer()?;
        if matches!(key, Key::Select | Key::Commit) {
            return Some(selected);
        }
        if key.character().is_none() {
            self.editing.ask(selected.other());
            self.marquee.show_first(Part::Value);
        }
        None
    }

    /// Closes the open item. Where its label and value take turns, the value then shows first.
    #[inline(never)]
    pub(super) fn close(&mut self) {
        if self.editing.is_open() {
            self.editing.close();
            self.marquee.show_first(Part::Value);
        }
    }
}

/// The events that the app has not been given yet.
#[derive(Clone, Copy, Debug)]
pub(super) struct Events {
    result: Option<Event>,
    /// A departure waits behind the commit or the action that led to it.
    departure: Option<Event>,
}

impl Events {
    pub(super) fn post(&mut self, event: Event) {
        if event.is_departure() { self.departure = Some(event) } else { self.result = Some(event) }
    }

    pub(super) fn has_departure(self) -> bool {
        self.departure.is_some()
    }

    pub(super) fn take(&mut self) -> Option<Event> {
        self.result.take().or_else(|| self.departure.take())
    }
}
