//! The timing of text that scrolls, and of a label and a value that take turns.

use super::Cuts;
use crate::{Instant, Millis};

/// The time of one step of scrolling. It is slow enough for a display that takes 300 ms to respond.
const STEP_MS: u16 = 400;
/// How long text rests at each end, and on each page.
const PAUSE_MS: u16 = 1200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Label,
    Value,
}

/// The number of positions or pages that a text goes through in its turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StepCount(u8);

impl StepCount {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const STILL: Self = Self(1);

    pub(crate) const fn through(last: u8) -> Self {
        Self(last.wrapping_add(1))
    }

    /// Counts the steps of a text of `length` cells that does not fit `room`.
    pub(crate) const fn scrolling(length: u8, room: u8) -> Self {
        Self::through(length.wrapping_sub(room))
    }
}

/// A point in the repeating cycle, in which the label scrolls to its end and then the value does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Phase {
    pub(crate) turn: Part,
    /// How far the text whose turn it is has got.
    pub(crate) step: u8,
}

impl Phase {
    pub(crate) const fn first_of(turn: Part) -> Self {
        Self { turn, step: 0 }
    }
}

/// The state of the cycle. It advances step by step, because computing it from the time would take a
/// division.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Marquee {
    phase: Phase,
    since_ms: u16,
}

impl Marquee {
    pub(crate) const fn starting(now: Instant) -> Self {
        Self { phase: Phase::first_of(Part::Label), since_ms: low_bits(now) }
    }

    pub(crate) const fn phase(&self) -> Phase {
        self.phase
    }

    pub(crate) const fn show_first(&mut self, turn: Part) {
        self.phase.turn = turn;
    }

    /// Advances to `now`, and returns the time until the next step. At least one of the turns must have
    /// steps.
    pub(crate) fn advance(&mut self, now: Instant, label: StepCount, value: StepCount, cuts: Cuts) -> Millis {
        Millis(self.catch_up(low_bits(now), label, value, cuts).into())
    }

    fn catch_up(&mut self, now_ms: u16, label: StepCount, value: StepCount, cuts: Cuts) -> u16 {
        loop {
            let Phase { turn, step } = self.phase;
            let StepCount(count) = if turn == Part::Label { label } else { value };
            let (next, is_paged) = (step.wrapping_add(1), turn == Part::Value && cuts == Cuts::ByMeaning);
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
                Part::Label => Phase::first_of(Part::Value),
                Part::Value => Phase::first_of(Part::Label),
            };
        }
    }
}

const fn low_bits(time: Instant) -> u16 {
    let [low, high, ..] = time.as_millis().to_le_bytes();
    u16::from_le_bytes([low, high])
}
