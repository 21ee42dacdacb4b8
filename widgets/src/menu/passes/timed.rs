//! What time alone does to a run: a message ends, or the menu times out.

use super::{Command, Pass, Run};
use crate::Millis;
use crate::menu::event::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Start,
    BeforePainting,
    AfterRun,
}

/// A menu points to the one that it needs, so firmware links no word wrap without a message, and no
/// timeout without either.
pub(crate) type TimerHook = fn(&mut Run<'_>, Stage);

impl Run<'_> {
    #[inline(never)]
    pub(crate) fn keep_time(&mut self, stage: Stage) {
        if let Some(timer_hook) = self.state.timer_hook() {
            timer_hook(self, stage);
        }
    }
}

pub(crate) fn timeout(run: &mut Run<'_>, stage: Stage) {
    let canvas = run.canvas();
    match (stage, run.state.clock().time_left(canvas.now())) {
        (Stage::BeforePainting, Some(Millis(0))) => {
            run.state.events().post(Event::TimedOut);
            run.state.clock().restart(canvas);
            run.state.order(Command::Reset);
            run.start_answer();
        }
        (Stage::BeforePainting, _) => run.state.clock().release(),
        (Stage::AfterRun, Some(left)) => canvas.wake_in(left),
        _ => {}
    }
}

pub(crate) fn message_and_timeout(run: &mut Run<'_>, stage: Stage) {
    let (canvas, has_key) = (run.canvas(), run.state.answer().users_key().is_some());
    let elapsed = run.state.clock().elapsed(canvas.now());
    let Some(message) = run.state.message() else { return timeout(run, stage) };
    match stage {
        // A key acts on what the glass shows, so one that meets a message only dismisses it.
        Stage::Start if has_key && message.has_shown() => {
            *run.state.message() = None;
            run.state.answer().consume();
        }
        Stage::Start | Stage::AfterRun => {}
        Stage::BeforePainting if message.draw(canvas, elapsed) => run.pass = Pass::Finished,
        Stage::BeforePainting => {
            *run.state.message() = None;
            run.state.clock().restart(canvas);
        }
    }
}
