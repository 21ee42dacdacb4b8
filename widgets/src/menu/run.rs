//! The loop that runs the menu function, and the only place that chooses a pass.
//!
//! A *pass* is one call of the app's menu function, with one purpose. [`Run::send`] carries out a command
//! in an input pass, and [`Run::draw`] draws in a paint pass. Either pass may find that the selected item
//! is not where it was. [`Run::run_until_done`] then adds search passes, and tries again.

use super::command::{Command, Effect, Event, Outcome};
use super::items::{Items, Ui};
use super::selection::{Id, PassResult, Path, Search};
use super::state::State;
use super::timer::Due;
use super::visitor::{Pass, Visitor};
use crate::{Canvas, Key};

/// A menu function that describes the same items each time needs at most three passes for each open
/// level, and these.
const SPARE_PASSES: u8 = 16;

/// A menu and its function, for one command or one draw.
pub(super) struct Run<'a> {
    state: &'a mut State,
    path: &'a mut Path,
    canvas: &'a Canvas<'a>,
    items: Items<'a>,
    outcome: Outcome,
}

impl<'a> Run<'a> {
    pub(super) fn new(
        state: &'a mut State,
        path: &'a mut Path,
        canvas: &'a Canvas<'a>,
        items: Items<'a>,
    ) -> Self {
        Self { state, path, canvas, items, outcome: Outcome::NONE }
    }

    pub(super) fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// Carries out `command`, and draws nothing.
    pub(super) fn send(&mut self, mut command: Command) {
        if self.path.is_closed() {
            self.finish_reset();
            if let Command::Key(_) = command {
                // The key was meant for the screen before the reset.
                return;
            }
        }
        if command != Command::Open {
            let gap_ms = self.state.restart(self.canvas);
            if let Command::Key(key) = command {
                self.state.step.advance(key, gap_ms);
                if self.state.look.has_two_keys() {
                    self.state.step.force_forward();
                }
                if self.state.timer.shows_message() {
                    self.state.timer.end_message();
                    self.outcome.effect = Effect::MessageEnded;
                    return;
                }
                if key == Key::Back && self.state.editing.is_open() {
                    command = Command::Cancel;
                }
            }
        }
        if command == Command::Cancel && self.state.editing.is_open() {
            self.state.close();
            self.outcome.effect = Effect::Cancelled;
        }
        self.run_until_done(Some(command));
    }

    /// Acts on the timers, and draws the message or the items.
    pub(super) fn draw(&mut self) {
        self.finish_reset();
        if self.state.timer.is_stopped() {
            self.state.restart(self.canvas);
        }
        let due = self.state.timer.before_draw(self.canvas);
        match due {
            Due::Nothing => {}
            Due::MessageDrawn => return,
            Due::MessageEnded => _ = self.state.restart(self.canvas),
            Due::TimedOut => {
                self.state.events.post(Event::TimedOut);
                self.state.editing.close();
                self.path.close();
                self.finish_reset();
                self.outcome.effect = Effect::TimedOut;
            }
        }
        self.run_until_done(None);
        if due == Due::MessageEnded && self.outcome.effect == Effect::None {
            self.outcome.effect = Effect::MessageEnded;
        }
        if self.state.timer.has_message() {
            // The menu function has just asked for it.
            self.canvas.clear();
            self.state.timer.before_draw(self.canvas);
        } else if !self.state.events.has_departure() {
            self.state.timer.wake_at_timeout(self.canvas);
        }
    }

    /// Does the part of a reset that needs the menu function, which is to undo a live edit.
    #[inline(never)]
    pub(super) fn finish_reset(&mut self) {
        if self.path.is_closed() {
            if self.state.editing.has_undo() {
                self.run_until_done(Some(Command::Cancel));
            }
            self.path.go_to_start();
            self.state.restart(self.canvas);
        }
    }

    /// Runs passes until an input pass has carried out `command`, or until a paint pass has drawn the
    /// items if there is no command.
    fn run_until_done(&mut self, command: Option<Command>) {
        let goal = if command.is_some() { Pass::Input } else { Pass::Paint };
        let passes = self.path.depth().wrapping_mul(3).wrapping_add(SPARE_PASSES);

        // Before a value is written, a search makes sure that no duplicate has taken the item's place.
        let may_write = command.is_some_and(|command| {
            let only_moves = matches!(command.for_navigation(), Command::Move(_))
                || matches!(command, Command::Cancel | Command::Key(Key::Back));
            !only_moves || self.state.editing.has_undo()
        });
        let mut pass =
            if may_write && self.path.is_counted() { Pass::Search(Search::Duplicates) } else { goal };

        let mut ui = Ui::new(Visitor::new(self.state, self.path, self.canvas, command, self.outcome));
        let mut is_painted = false;
        for _ in 0..passes {
            let result = ui.run_pass(pass, self.items);
            if result == PassResult::Done && (pass == goal || is_painted) {
                self.outcome = ui.outcome();
                return;
            }
            is_painted = pass == Pass::Paint && result == PassResult::Uncounted;
            pass = match result {
                PassResult::Missing => Pass::Search(Search::Nearby),
                PassResult::Uncounted => Pass::Search(Search::Duplicates),
                PassResult::Done | PassResult::Repeat | PassResult::Lost(_) => goal,
            };
        }

        // The menu function describes other items in every pass. The command is dropped, the picture shows
        // whichever item is at the selected position, and Select will not act on that.
        ui.forget_selection();
        if goal == Pass::Paint {
            ui.run_pass(Pass::Paint, self.items);
            ui.forget_selection();
        }
        self.outcome = ui.outcome();
    }

    /// Shows the level at `depth`, and selects its first item with `id`. Returns whether there is one.
    pub(super) fn find(&mut self, depth: u8, id: Id) -> bool {
        self.path.open_at(depth, id);
        let mut ui = Ui::new(Visitor::new(self.state, self.path, self.canvas, None, self.outcome));
        matches!(ui.run_pass(Pass::Search(Search::Everywhere), self.items), PassResult::Done)
    }

    /// Runs the audit's pass, in which every item reports to `inspector` and none acts.
    #[cfg(feature = "__inspect")]
    pub(super) fn inspect(&mut self, inspector: &mut dyn crate::inspector::Inspector) {
        let visitor = Visitor::new(self.state, self.path, self.canvas, None, self.outcome);
        Ui::new(visitor.reporting_to(inspector)).run_pass(Pass::Inspect, self.items);
    }
}
