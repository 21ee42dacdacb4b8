//! The commands and queries through which a device drives its menu.
//!
//! A command takes effect at once and draws nothing. [`Menu::run`] is a command followed by a draw.

use super::look::LookHooks;
use super::run::Run;
use super::{Command, Event, Items, Menu, Outcome};
use crate::kind::Kind;
use crate::{Canvas, Instant, Millis};

impl<const DEPTH: usize> Menu<DEPTH> {
    /// Carries out `command`. The canvas tells the time and the size of the display.
    pub(crate) fn send(&mut self, command: Command, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        let mut run = self.start_run(canvas, items);
        run.send(command);
        run.outcome()
    }

    /// Acts on the timeout, and draws on a blank canvas.
    pub(crate) fn draw(&mut self, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        let mut run = self.start_run(canvas, items);
        run.draw();
        run.outcome()
    }

    /// Undoes the live edit that a [reset](Self::reset) has cancelled, if there is one.
    pub(crate) fn finish_reset(&mut self, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        let mut run = self.start_run(canvas, items);
        run.finish_reset();
        run.outcome()
    }

    /// Returns the oldest event that the app has not been given yet.
    pub(crate) fn take_event(&mut self) -> Option<Event> {
        let event = self.state.events.take();
        if event.is_some_and(Event::is_departure) {
            self.state.timer.stop();
        }
        event
    }

    /// Tells the menu that it stays on the display after `event`, since there is no other screen to go to.
    pub(crate) fn stay_after(&mut self, event: Option<Event>, canvas: &Canvas<'_>) {
        match event {
            Some(Event::Exited) => self.state.timer.stay_after_exit(canvas),
            Some(Event::TimedOut) => self.state.timer.stay_after_timeout(),
            _ => {}
        }
    }

    /// Tells the menu that another screen shows. Its timeout waits meanwhile, except behind a PIN.
    pub(crate) fn hide(&mut self) {
        self.state.timer.rewind_message();
        if !self.path().is_behind_lock() {
            self.state.timer.stop();
        }
    }

    /// Counts a key that went to another screen towards the timeout.
    pub(crate) fn note_key(&mut self, now: Instant) {
        self.state.timer.note_key(now);
    }

    /// Sets the timeout, unless the app has set one.
    pub(crate) const fn set_default_timeout(&mut self, timeout: Millis) {
        if !self.state.timer.has_own_timeout() {
            self.state.timer.set_timeout(timeout);
        }
    }

    pub(crate) const fn remove_timeout(&mut self) {
        self.state.timer.set_timeout(Millis(0));
    }

    /// Makes this menu show one item at a time, with the keys and the theme of `other`.
    pub(crate) fn show_steps_like<const OTHER: usize>(&mut self, other: &Menu<OTHER>) {
        self.state.look = if other.has_two_keys() { &LookHooks::TWO_KEY_STEPS } else { &LookHooks::STEPS };
        self.state.theme = self.state.theme.or(other.state.theme);
    }

    pub(crate) fn has_two_keys(&self) -> bool {
        self.state.look.has_two_keys()
    }

    pub(crate) fn has_timed_out(&self, now: Instant) -> bool {
        self.state.timer.has_run_out(now)
    }

    /// Whether the open page or submenu has asked not to time out.
    pub(crate) fn is_held_open(&self) -> bool {
        self.state.timer.is_held()
    }

    pub(crate) fn has_message(&self) -> bool {
        self.state.timer.has_message()
    }

    /// Whether a live editor is open, so that a value may yet be changed back.
    pub(crate) fn has_preview(&self) -> bool {
        self.is_editing() && self.state.editing.has_undo()
    }

    /// How many submenus the user is inside.
    pub(crate) fn depth(&self) -> u8 {
        if self.path().is_closed() { 0 } else { self.path().depth() }
    }

    /// The kind of the selected item, once a pass has seen it.
    pub(crate) fn selected_kind(&self) -> Option<Kind> {
        self.path().selected(self.depth()).map(|id| id.kind)
    }

    pub(super) fn start_run<'a>(&'a mut self, canvas: &'a Canvas<'a>, items: Items<'a>) -> Run<'a> {
        Run::new(&mut self.state, &mut self.path, canvas, items)
    }
}
