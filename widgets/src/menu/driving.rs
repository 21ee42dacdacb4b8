//! The commands and queries through which a device drives its menu.
//!
//! A command takes effect at once and draws nothing. [`Menu::run`] is a command followed by a draw.

use super::look::LookHooks;
use super::passes::Run;
use super::selection::Id;
use super::{Command, Event, Items, Menu, Outcome};
use crate::inspector::Inspector;
use crate::kind::Kind;
use crate::{Canvas, Millis};

/// The identity of an item, by which a wizard finds a step again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bookmark(Id);

#[derive(Clone, Copy)]
enum Task {
    Send(Command),
    Draw,
    FinishReset,
}

impl<const DEPTH: usize> Menu<DEPTH> {
    /// Carries out `command`. The canvas tells the time and the size of the display.
    pub(crate) fn send(&mut self, command: Command, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        self.drive(Task::Send(command), canvas, items)
    }

    /// Acts on the timeout, and draws on a blank canvas.
    pub(crate) fn draw(&mut self, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        self.drive(Task::Draw, canvas, items)
    }

    /// Undoes the live edit that a [reset](Self::reset) has cancelled, if there is one.
    pub(crate) fn finish_reset(&mut self, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        self.drive(Task::FinishReset, canvas, items)
    }

    /// A `Run` takes much code to set up, so these three tasks share one place that does it.
    #[inline(never)]
    fn drive(&mut self, task: Task, canvas: &Canvas<'_>, items: Items<'_>) -> Outcome {
        let mut run = self.start_run(canvas, items);
        match task {
            Task::Send(command) => run.send(command),
            Task::Draw => run.draw(),
            Task::FinishReset => _ = run.finish_reset(),
        }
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
    pub(crate) fn hide(&mut self, canvas: &Canvas<'_>) {
        self.state.timer.rewind_message();
        self.state.hide(&self.path, canvas);
    }

    /// Resets the menu if its timeout has run out, whether or not it shows. Returns whether it has.
    pub(crate) fn time_out_if_due(&mut self, canvas: &Canvas<'_>) -> bool {
        let is_due = self.state.timer.has_run_out(canvas);
        if is_due {
            self.state.time_out();
            self.reset();
        }
        is_due
    }

    pub(crate) fn wake_at_timeout(&self, canvas: &Canvas<'_>) {
        self.state.timer.wake_at_timeout(canvas);
    }

    /// Returns true once if a live edit has closed but could not be undone, so that its value needs saving.
    pub(crate) fn strand_preview(&mut self) -> bool {
        self.state.editing.strand_preview()
    }

    /// Whether a reset has cancelled a live edit, which [`finish_reset`](Self::finish_reset) must undo.
    pub(crate) fn awaits_undo(&self) -> bool {
        self.path().is_closed() && self.state.editing.has_undo()
    }

    /// Remembers the selected item of the top level.
    pub(crate) fn bookmark(&self) -> Option<Bookmark> {
        self.path().selected(0).map(Bookmark)
    }

    /// Selects the bookmarked item, and returns whether it is still there.
    pub(crate) fn return_to(
        &mut self,
        Bookmark(id): Bookmark,
        canvas: &Canvas<'_>,
        items: Items<'_>,
    ) -> bool {
        self.start_run(canvas, items).find(0, id)
    }

    /// Describes `items` to the audit, as they would look in this menu.
    #[cfg_attr(
        not(feature = "__inspect"),
        expect(unused_variables, clippy::unused_self, reason = "there is no audit")
    )]
    pub(crate) fn inspect(&self, audit: &mut dyn Inspector, items: Items<'_>) {
        #[cfg(feature = "__inspect")]
        super::inspect::walk(super::inspect::Appearance::of(self), audit, |ui| items.describe(ui));
    }

    /// Counts a key that went to another screen towards the timeout.
    pub(crate) fn note_key(&mut self, canvas: &Canvas<'_>) {
        self.state.timer.note_key(canvas);
    }

    /// Sets the timeout, unless the app has set one.
    pub(crate) const fn set_default_timeout(&mut self, timeout: Millis) {
        if !self.state.timer.has_own_timeout() {
            self.state.set_timeout(timeout);
        }
    }

    pub(crate) const fn remove_timeout(&mut self) {
        self.state.set_timeout(Millis(0));
    }

    /// Makes this menu show one item at a time, with the keys and the theme of `other`.
    pub(crate) fn show_steps_like<const OTHER: usize>(&mut self, other: &Menu<OTHER>) {
        self.state.look = other.state.look.for_steps.unwrap_or(&LookHooks::STEPS);
        self.state.theme = self.state.theme.or(other.state.theme);
    }

    /// A value that changes when the language does.
    pub(crate) fn language(&self) -> impl PartialEq + use<DEPTH> {
        self.state.theme.address()
    }

    pub(crate) fn has_two_keys(&self) -> bool {
        self.state.look.has_two_keys()
    }

    /// Whether the open page or submenu has asked not to time out.
    pub(crate) fn is_held_open(&self) -> bool {
        self.state.timer.is_held()
    }

    pub(crate) fn end_message(&mut self) {
        self.state.timer.end_message();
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
