//! What a menu keeps between frames, besides the user's position.

use super::command::Event;
use super::edit::Editing;
use super::look::LookHooks;
use super::row::layout::{Marquee, Part};
use super::row::theme::ActiveTheme;
use super::timer::Timer;
use crate::editors::Step;
use crate::{Canvas, Instant};

/// The parts of a menu. Each part keeps its own fields private.
#[derive(Clone, Debug)]
#[repr(C)] // An AVR reaches only the first 64 bytes directly, so the largest part comes last.
pub(super) struct State {
    pub(super) look: &'static LookHooks,
    pub(super) theme: ActiveTheme,
    pub(super) marquee: Marquee,
    /// The latest key. It is kept so that a held key can speed up.
    pub(super) step: Step,
    pub(super) events: Events,
    pub(super) timer: Timer,
    pub(super) editing: Editing,
}

impl State {
    pub(super) const NEW: Self = Self {
        look: &LookHooks::CLASSIC,
        theme: ActiveTheme::PLAIN,
        marquee: Marquee::starting(Instant::ZERO),
        step: Step::UP,
        events: Events { result: None, departure: None },
        timer: Timer::NEW,
        editing: Editing::CLOSED,
    };

    /// Starts the timeout and the scrolling text again. Returns the time since they last started, up to
    /// 255 ms.
    #[inline(never)]
    pub(super) fn restart(&mut self, canvas: &Canvas<'_>) -> u8 {
        self.marquee = Marquee::starting(canvas.now());
        self.timer.restart(canvas.now())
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
