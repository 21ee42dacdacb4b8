//! When the driver next has work of its own: a repair, or the rest of a flush.

use core::ops::Add;

use charui_core::{Instant, Millis};

use crate::link::Link;

/// Enough instructions for a repair and a whole frame on any panel. Until they are sent, or the
/// glass is up to date, no periodic repair starts: on a small budget it would never end.
const REPAIR_INSTRUCTIONS: u16 = 400;
/// A deadline any further ahead would read as past on a clock that wraps.
const LONGEST_PERIOD: Millis = Millis(u32::MAX / 2);

#[derive(Clone, Copy, Debug, PartialEq)]
enum NextRepair {
    Unplanned,
    /// The firmware has asked for one since it last told the time.
    Asked,
    /// The second half of one that was asked for. A controller that had just lost its power missed the first.
    Repeat(Instant),
    Periodic(Instant),
}

#[derive(Clone, Copy, Debug)]
enum NextFlush {
    Unplanned,
    /// Sooner does no harm.
    By(Instant),
    /// The controller is busy until then.
    After(Instant),
}

/// Function pointers, so that firmware that never sets a deadline links none of this.
#[derive(Debug)]
struct Duties {
    tick: fn(&mut Schedule, &mut Link, Instant),
    is_due: fn(&Schedule, Instant) -> bool,
}

const DUTIES: Option<&Duties> = Some(&Duties {
    tick: Schedule::repair_if_due,
    is_due: |schedule, now| schedule.deadline(now).is_some_and(|deadline| has_come(deadline, now)),
});

#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    duties: Option<&'static Duties>,
    period: Option<Millis>,
    repair: NextRepair,
    flush: NextFlush,
    unsent: u16,
}

impl Schedule {
    pub(crate) const fn new() -> Self {
        Self {
            duties: None,
            period: None,
            repair: NextRepair::Unplanned,
            flush: NextFlush::Unplanned,
            unsent: 0,
        }
    }

    pub(crate) const fn repair_every(&mut self, period: Millis) {
        self.duties = DUTIES;
        self.period = Some(if period.0 < LONGEST_PERIOD.0 { period } else { LONGEST_PERIOD });
        self.repair = NextRepair::Unplanned;
    }

    pub(crate) fn repeat_repair(&mut self) {
        self.duties = DUTIES;
        self.repair = NextRepair::Asked;
    }

    pub(crate) fn tick(&mut self, link: &mut Link, now: Instant) {
        if let Some(duties) = self.duties {
            (duties.tick)(self, link, now);
        }
    }

    pub(crate) fn count_sent(&mut self, instructions: u16) {
        self.unsent = self.unsent.saturating_sub(instructions);
    }

    pub(crate) fn count_all_sent(&mut self) {
        self.unsent = 0;
    }

    pub(crate) fn flush_by(&mut self, deadline: Instant) {
        self.duties = DUTIES;
        self.flush = NextFlush::By(deadline);
    }

    pub(crate) fn end_flush(&mut self) {
        self.flush = NextFlush::Unplanned;
    }

    /// Whether a pause has passed. It counts from the first call, whose `now` is the first time that
    /// is known to lie after the write that caused it.
    pub(crate) fn has_paused(&mut self, pause: Millis, now: Instant) -> bool {
        if let NextFlush::After(end) = self.flush {
            return has_come(end, now);
        }
        // The clock may be about to tick.
        self.duties = DUTIES;
        self.flush = NextFlush::After(now.add(pause).add(Millis(1)));
        false
    }

    /// A repair waits for a flush that is under way. `present` stands for "at once".
    pub(crate) fn deadline(&self, present: Instant) -> Option<Instant> {
        match (&self.flush, &self.repair) {
            (NextFlush::By(deadline) | NextFlush::After(deadline), _)
            | (_, NextRepair::Repeat(deadline) | NextRepair::Periodic(deadline)) => Some(*deadline),
            (_, NextRepair::Asked) => Some(present),
            (_, NextRepair::Unplanned) => None,
        }
    }

    pub(crate) fn is_due(&self, now: Instant) -> bool {
        self.duties.is_some_and(|duties| (duties.is_due)(self, now))
    }

    fn repair_if_due(&mut self, link: &mut Link, now: Instant) {
        let starts = match self.repair {
            NextRepair::Asked => {
                self.repair = NextRepair::Repeat(now.add(Millis(link.timing.power_on_ms.into())));
                return;
            }
            NextRepair::Repeat(due) | NextRepair::Periodic(due) if !has_come(due, now) => return,
            NextRepair::Repeat(_) => true,
            NextRepair::Periodic(_) => self.unsent == 0,
            NextRepair::Unplanned => false,
        };
        if starts {
            self.unsent = REPAIR_INSTRUCTIONS;
            link.doubt();
        }
        self.repair =
            self.period.map_or(NextRepair::Unplanned, |period| NextRepair::Periodic(now.add(period)));
    }
}

/// Whether a deadline lies in the 24.8 days up to now.
pub(crate) fn has_come(deadline: Instant, now: Instant) -> bool {
    now.since(deadline) <= LONGEST_PERIOD
}
