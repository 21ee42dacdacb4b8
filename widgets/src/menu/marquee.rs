//! The timing of a label that is too long, and of a label and a value that take turns.

use crate::integer::div_rem;
use crate::{Canvas, Millis};

/// Slow enough for glass that takes 300 ms to respond.
const TICK_MS: u16 = 400;
/// How long text rests at each end.
const PAUSE_TICKS: u16 = 3;

/// A moment in a repeating show.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    tick: u16,
    into_tick_ms: u16,
}

/// How many ticks it takes to show a text that is `overflow` cells too long.
pub(super) const fn turn(overflow: u16) -> u16 {
    if overflow == 0 { PAUSE_TICKS } else { overflow.wrapping_add(2 * PAUSE_TICKS - 1) }
}

impl Moment {
    #[expect(clippy::cast_possible_truncation, reason = "remainders of 16-bit divisors")]
    pub(super) fn new(elapsed: Millis, period_ticks: u16) -> Self {
        let (ticks, into_tick_ms) = div_rem(elapsed.0, TICK_MS.into());
        Self { tick: div_rem(ticks, period_ticks.into()).1 as u16, into_tick_ms: into_tick_ms as u16 }
    }

    /// The moment within what follows the first `ticks`, if those are over.
    pub(super) fn after(self, ticks: u16) -> Option<Self> {
        Some(Self { tick: self.tick.checked_sub(ticks)?, ..self })
    }

    /// How far the text has scrolled. Wakes the canvas when that changes, or the turn ends.
    pub(super) fn offset(self, overflow: u16, canvas: &Canvas<'_>) -> u16 {
        let offset = self.tick.saturating_sub(PAUSE_TICKS - 1).min(overflow);
        let changes_at = match offset {
            0 => PAUSE_TICKS,
            _ if offset == overflow => turn(overflow),
            _ => self.tick.wrapping_add(1),
        };
        let wait_ms =
            changes_at.wrapping_sub(self.tick).wrapping_mul(TICK_MS).wrapping_sub(self.into_tick_ms);
        canvas.wake_in(Millis(wait_ms.into()));
        offset
    }
}
