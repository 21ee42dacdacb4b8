//! The app's clock, and when it is drawn during a wait.

use charui_core::{Instant, Millis};

/// So many deadlines of one wait are all met. That is five minutes of a ticker.
const EXACT_DRAWS: u32 = 1000;
/// Later draws may be late by this fraction of the time to the nearer end of the wait.
const LATENESS_DIVISOR: u32 = 128;

#[derive(Clone, Copy, Debug)]
pub(super) struct Clock {
    pub(super) now: Instant,
    /// The time left until the app's next deadline.
    pub(super) due_in: Option<Millis>,
}

/// A wait in progress.
///
/// An app that animates has millions of deadlines in a long wait. Jumping to the end would start
/// whatever a timeout sets off at the wrong time. So the draws thin out towards the middle, as in
/// firmware that is busy, and close up again towards the end, which is what the test looks at.
pub(super) struct Wait {
    passed: u32,
    left: u32,
    draws: u32,
}

impl Wait {
    pub(super) fn new(length: Millis) -> Self {
        Self { passed: 0, left: length.0, draws: 0 }
    }

    /// Moves the clock to the next draw and returns `true`, or to the end and returns `false`.
    pub(super) fn advance(&mut self, clock: &mut Clock) -> bool {
        let stride = if self.draws < EXACT_DRAWS { 0 } else { self.passed.min(self.left) / LATENESS_DIVISOR };
        let to_draw = clock.due_in.filter(|due| due.0 <= self.left).map(|due| due.0.max(stride));
        let step = to_draw.unwrap_or(self.left);
        clock.now = clock.now + Millis(step);
        clock.due_in = clock.due_in.map(|due| Millis(due.0.saturating_sub(step)));
        (self.passed, self.left, self.draws) = (self.passed + step, self.left - step, self.draws + 1);
        to_draw.is_some()
    }
}
