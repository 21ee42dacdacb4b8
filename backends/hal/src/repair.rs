//! When the periodic repair is due.

use charui_core::{Canvas, Instant, Millis};

use crate::link::Link;

/// Enough instructions for a repair and a whole frame on any panel. Until they are sent, or the
/// glass is up to date, no new repair starts: on a small budget it would never end.
const REPAIR_INSTRUCTIONS: u16 = 400;

#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    /// A function pointer, so that firmware that asks for no repair links none of this.
    tick: Option<fn(&mut Self, &mut Link, &Canvas<'_>)>,
    period: Millis,
    started: Option<Instant>,
    unsent: u16,
}

impl Schedule {
    pub(crate) const NEVER: Self = Self { tick: None, period: Millis(0), started: None, unsent: 0 };

    pub(crate) const fn every(period: Millis) -> Self {
        Self { tick: Some(Self::start_if_due), period, ..Self::NEVER }
    }

    pub(crate) fn tick(&mut self, link: &mut Link, canvas: &Canvas<'_>) {
        if let Some(tick) = self.tick {
            tick(self, link, canvas);
        }
    }

    pub(crate) fn count_sent(&mut self, instructions: u16) {
        self.unsent = self.unsent.saturating_sub(instructions);
    }

    fn start_if_due(&mut self, link: &mut Link, canvas: &Canvas<'_>) {
        let now = canvas.now();
        let passed = now.since(*self.started.get_or_insert(now));
        if passed < self.period {
            canvas.wake_in(Millis(self.period.0.saturating_sub(passed.0)));
            return;
        }
        if self.unsent == 0 {
            self.unsent = REPAIR_INSTRUCTIONS;
            link.doubt();
        }
        self.started = Some(now);
        canvas.wake_in(self.period);
    }
}
