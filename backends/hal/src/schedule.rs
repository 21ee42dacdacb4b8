//! Tracks when the driver next has work of its own: a repair, or the rest of a flush.
//!
//! The driver has no clock. It learns the time from `draw` and `flush_some`, and reports its deadline
//! through `next_draw`, so that the firmware can sleep until then.

use core::ops::Add;

use charui_core::{Instant, Millis};

use crate::link::Link;

/// Enough instructions for a repair and a whole frame on any panel. No periodic repair starts until this
/// many have been sent or the display is up to date. Otherwise, on a small budget, repairs would never
/// finish.
const REPAIR_INSTRUCTIONS: u16 = 400;
/// A deadline any further ahead would read as past on a clock that wraps.
const MAX_PERIOD: Millis = Millis(u32::MAX / 2);

#[derive(Clone, Copy, Debug, PartialEq)]
enum NextRepair {
    NotScheduled,
    /// The firmware has requested a repair since it last passed the time in.
    Requested,
    /// A requested repair runs again at this time, because a controller that had just lost power missed the
    /// first.
    Repeat(Instant),
    Periodic(Instant),
}

#[derive(Clone, Copy, Debug)]
enum NextFlush {
    NotScheduled,
    /// The next flush is due at this time, and may come sooner.
    By(Instant),
    /// The controller is busy until then.
    After(Instant),
}

/// These are function pointers, so that firmware that never sets a deadline links none of the scheduling
/// code.
#[derive(Debug)]
struct Hooks {
    tick: fn(&mut Schedule, &mut Link, Instant),
    is_due: fn(&Schedule, Instant) -> bool,
}

const HOOKS: Option<&Hooks> = Some(&Hooks {
    tick: Schedule::repair_if_due,
    is_due: |schedule, now| schedule.deadline(now).is_some_and(|deadline| has_passed(deadline, now)),
});

#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    hooks: Option<&'static Hooks>,
    period: Option<Millis>,
    repair: NextRepair,
    flush: NextFlush,
    /// How many of the [`REPAIR_INSTRUCTIONS`] are left before another periodic repair may start.
    unsent: u16,
}

impl Schedule {
    pub(crate) const fn new() -> Self {
        Self {
            hooks: None,
            period: None,
            repair: NextRepair::NotScheduled,
            flush: NextFlush::NotScheduled,
            unsent: 0,
        }
    }

    pub(crate) const fn repair_every(&mut self, period: Millis) {
        self.hooks = HOOKS;
        self.period = Some(if period.0 < MAX_PERIOD.0 { period } else { MAX_PERIOD });
        self.repair = NextRepair::NotScheduled;
    }

    pub(crate) fn repeat_repair(&mut self) {
        self.hooks = HOOKS;
        self.repair = NextRepair::Requested;
    }

    pub(crate) fn tick(&mut self, link: &mut Link, now: Instant) {
        if let Some(hooks) = self.hooks {
            (hooks.tick)(self, link, now);
        }
    }

    pub(crate) fn count_sent(&mut self, instructions: u16) {
        self.unsent = self.unsent.saturating_sub(instructions);
    }

    pub(crate) fn count_all_sent(&mut self) {
        self.unsent = 0;
    }

    pub(crate) fn flush_by(&mut self, deadline: Instant) {
        self.hooks = HOOKS;
        self.flush = NextFlush::By(deadline);
    }

    pub(crate) fn end_flush(&mut self) {
        self.flush = NextFlush::NotScheduled;
    }

    /// Whether a pause is over. The pause starts at the first call, because that call's `now` is the first
    /// time that is known to lie after the write that caused it.
    pub(crate) fn is_pause_over(&mut self, pause: Millis, now: Instant) -> bool {
        if let NextFlush::After(end) = self.flush {
            return has_passed(end, now);
        }
        // The extra millisecond allows for a clock that is about to tick.
        self.hooks = HOOKS;
        self.flush = NextFlush::After(now.add(pause).add(Millis(1)));
        false
    }

    /// Returns when the driver next has work, or `now` if that is at once. A repair waits for a flush that
    /// is in progress.
    pub(crate) fn deadline(&self, now: Instant) -> Option<Instant> {
        match (&self.flush, &self.repair) {
            (NextFlush::By(deadline) | NextFlush::After(deadline), _)
            | (_, NextRepair::Repeat(deadline) | NextRepair::Periodic(deadline)) => Some(*deadline),
            (_, NextRepair::Requested) => Some(now),
            (_, NextRepair::NotScheduled) => None,
        }
    }

    pub(crate) fn is_due(&self, now: Instant) -> bool {
        self.hooks.is_some_and(|hooks| (hooks.is_due)(self, now))
    }

    fn repair_if_due(&mut self, link: &mut Link, now: Instant) {
        let starts = match self.repair {
            NextRepair::Requested => {
                self.repair = NextRepair::Repeat(now.add(Millis(link.timing.power_on_ms.into())));
                return;
            }
            NextRepair::Repeat(due) | NextRepair::Periodic(due) if !has_passed(due, now) => return,
            NextRepair::Repeat(_) => true,
            NextRepair::Periodic(_) => self.unsent == 0,
            NextRepair::NotScheduled => false,
        };
        if starts {
            self.unsent = REPAIR_INSTRUCTIONS;
            link.request_repair();
        }
        self.repair =
            self.period.map_or(NextRepair::NotScheduled, |period| NextRepair::Periodic(now.add(period)));
    }
}

/// Whether a deadline lies in the 24.8 days up to now.
pub(crate) fn has_passed(deadline: Instant, now: Instant) -> bool {
    now.since(deadline) <= MAX_PERIOD
}
