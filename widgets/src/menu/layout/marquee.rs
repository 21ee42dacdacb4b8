//! The timing of text that is too long, and of a label and a value that take turns.

use super::Cuts;
use crate::{Instant, Millis};

/// Slow enough for glass that takes 300 ms to respond.
const STEP_MS: u16 = 400;
/// How long text rests at each end, and on each page.
const PAUSE_MS: u16 = 1200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Turn {
    Label,
    Value,
}

/// In how many ways a text shows in its turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) struct Steps(u8);

impl Steps {
    pub(super) const NONE: Self = Self(0);
    pub(super) const STILL: Self = Self(1);

    pub(super) const fn through(last: u8) -> Self {
        Self(last.wrapping_add(1))
    }

    /// For a text of `length` cells that does not fit `room`.
    pub(super) const fn scrolling(length: u8, room: u8) -> Self {
        Self::through(length.wrapping_sub(room))
    }
}

/// A place in the repeating show: the label scrolls to its end, and then the value does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) struct Phase {
    pub(super) turn: Turn,
    /// How far the text whose turn it is has got.
    pub(super) step: u8,
}

impl Phase {
    pub(super) const fn first_of(turn: Turn) -> Self {
        Self { turn, step: 0 }
    }
}

/// It moves on step by step, since working the phase out from the time would take a division.
#[derive(Clone, Copy, Debug)]
pub(in crate::menu) struct Marquee {
    phase: Phase,
    since_ms: u16,
}

impl Marquee {
    pub(in crate::menu) const fn starting(now: Instant) -> Self {
        Self { phase: Phase::first_of(Turn::Label), since_ms: low_bits(now) }
    }

    pub(in crate::menu) const fn phase(&self) -> Phase {
        self.phase
    }

    pub(in crate::menu) const fn give_turn_to(&mut self, turn: Turn) {
        self.phase.turn = turn;
    }

    /// Catches up with `now`, and returns the time to the next step. One turn must have some steps.
    pub(in crate::menu) fn advance(
        &mut self,
        now: Instant,
        label: Steps,
        value: Steps,
        cuts: Cuts,
    ) -> Millis {
        Millis(self.catch_up(low_bits(now), label, value, cuts).into())
    }

    fn catch_up(&mut self, now_ms: u16, label: Steps, value: Steps, cuts: Cuts) -> u16 {
        loop {
            let Phase { turn, step } = self.phase;
            let Steps(count) = if turn == Turn::Label { label } else { value };
            let (next, is_paged) = (step.wrapping_add(1), turn == Turn::Value && cuts == Cuts::ByMeaning);
            let lasts_ms = match (count, step) {
                (0, _) => 0,
                (_, 1..) if next < count && !is_paged => STEP_MS,
                _ => PAUSE_MS,
            };
            let passed_ms = now_ms.wrapping_sub(self.since_ms);
            if passed_ms < lasts_ms {
                return lasts_ms.wrapping_sub(passed_ms);
            }
            self.since_ms = self.since_ms.wrapping_add(lasts_ms);
            self.phase = match turn {
                _ if next < count => Phase { turn, step: next },
                Turn::Label => Phase::first_of(Turn::Value),
                Turn::Value => Phase::first_of(Turn::Label),
            };
        }
    }
}

const fn low_bits(time: Instant) -> u16 {
    let [low, high, ..] = time.as_millis().to_le_bytes();
    u16::from_le_bytes([low, high])
}
