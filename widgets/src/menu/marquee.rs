//! The timing of text that is too long, and of a label and a value that take turns.

use core::num::NonZeroU16;

use crate::{Instant, Millis};

/// Slow enough for glass that takes 300 ms to respond.
const STEP_MS: u16 = 400;
/// How long text rests at each end.
const PAUSE_MS: u16 = 1200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Turn {
    Label,
    Value,
}

/// At how many offsets a text shows in its turn.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Steps(u8);

impl Steps {
    pub(super) const NONE: Self = Self(0);
    pub(super) const STILL: Self = Self(1);

    /// For a text of `width` cells in `room`: `self` if it fits.
    pub(super) fn or_scrolling(self, width: u8, room: u8) -> Self {
        if width <= room { self } else { Self(width.wrapping_sub(room).saturating_add(1)) }
    }
}

/// A place in the repeating show: the label scrolls to its end, and then the value does.
///
/// It moves on step by step, since working the place out from the time would take a division.
#[derive(Clone, Copy, Debug)]
pub(super) struct Marquee {
    pub(super) turn: Turn,
    /// How far the text whose turn it is has scrolled.
    pub(super) offset: u8,
    since_ms: u16,
}

impl Marquee {
    pub(super) const fn starting(now: Instant) -> Self {
        Self { turn: Turn::Label, offset: 0, since_ms: low_bits(now) }
    }

    /// Catches up with `now`, and returns the time to the next step. One turn must have some steps.
    pub(super) fn advance(&mut self, now: Instant, label: Steps, value: Steps) -> Millis {
        loop {
            let steps = if self.turn == Turn::Label { label } else { value };
            if let Some(left_ms) = NonZeroU16::new(self.step_if_due(low_bits(now), steps)) {
                return Millis(left_ms.get().into());
            }
        }
    }

    /// Takes one step, or else returns how long that must wait.
    fn step_if_due(&mut self, now_ms: u16, Steps(steps): Steps) -> u16 {
        let next = self.offset.wrapping_add(1);
        let lasts_ms = match (steps, self.offset) {
            (0, _) => 0,
            (_, 1..) if next < steps => STEP_MS,
            _ => PAUSE_MS,
        };
        let passed_ms = now_ms.wrapping_sub(self.since_ms);
        if passed_ms < lasts_ms {
            return lasts_ms.wrapping_sub(passed_ms);
        }
        self.since_ms = self.since_ms.wrapping_add(lasts_ms);
        if next < steps {
            self.offset = next;
        } else {
            (self.turn, self.offset) = (if self.turn == Turn::Label { Turn::Value } else { Turn::Label }, 0);
        }
        0
    }
}

const fn low_bits(time: Instant) -> u16 {
    let [low, high, ..] = time.as_millis().to_le_bytes();
    u16::from_le_bytes([low, high])
}
