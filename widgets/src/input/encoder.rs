//! A quadrature encoder.

use crate::Key;

/// How often the two contacts change from one detent to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Transitions {
    /// Once. Contact bounce then shows as a step forth and back, so filter the pins.
    One = 1,
    /// Twice, as when there are twice as many detents as pulses.
    Two = 2,
    /// Four times, as on most panel encoders.
    Four = 4,
}

/// Turns the levels of a quadrature encoder into one [`Key`] a detent. Bounce cancels itself out.
///
/// Clockwise is when A changes before B. If it runs the wrong way, swap them.
///
/// ```
/// use charui::Key;
/// use charui::input::{Encoder, Transitions};
///
/// let mut encoder = Encoder::new(Transitions::Four, true, true);
/// let keys = [(false, true), (false, false), (true, false), (true, true)].map(|(a, b)| encoder.update(a, b));
/// assert_eq!(keys, [None, None, None, Some(Key::Clockwise)]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Encoder {
    per_detent: Transitions,
    detent: Phase,
    phase: Phase,
    /// Transitions since the last detent, clockwise.
    travel: i8,
}

/// A place in the cycle of four level pairs.
#[derive(Clone, Copy, Debug)]
struct Phase(u8);

impl Phase {
    const fn of(a_high: bool, b_high: bool) -> Self {
        Self((b_high as u8) << 1 | (a_high != b_high) as u8)
    }

    /// How many transitions clockwise it lies from `other`, counted round every `cycle`.
    const fn past(self, other: Self, cycle: Transitions) -> u8 {
        self.0.wrapping_sub(other.0) & (cycle as u8).wrapping_sub(1)
    }
}

impl Encoder {
    /// Takes the levels of A and B while the knob rests in a detent.
    #[must_use]
    pub const fn new(per_detent: Transitions, a_high: bool, b_high: bool) -> Self {
        let phase = Phase::of(a_high, b_high);
        Self { per_detent, detent: phase, phase, travel: 0 }
    }

    /// Takes the levels. Call it on each edge, or at least once between two.
    pub fn update(&mut self, a_high: bool, b_high: bool) -> Option<Key> {
        let step = self.follow(a_high, b_high);
        if step == 0 || !self.is_in_detent() {
            return None;
        }
        match core::mem::take(&mut self.travel) {
            0 => None,
            1.. => Some(Key::Clockwise),
            _ => Some(Key::CounterClockwise),
        }
    }

    /// Follows the contacts but sends nothing. A nudge that springs back later sends nothing either.
    pub(super) fn hold(&mut self, a_high: bool, b_high: bool) {
        self.follow(a_high, b_high);
        if self.per_detent == Transitions::One {
            self.travel = self.travel.signum();
        } else if self.is_in_detent() {
            self.travel = 0;
        }
    }

    fn is_in_detent(self) -> bool {
        self.phase.past(self.detent, self.per_detent) == 0
    }

    fn follow(&mut self, a_high: bool, b_high: bool) -> i8 {
        let phase = Phase::of(a_high, b_high);
        let step = match phase.past(self.phase, Transitions::Four) {
            1 => 1,
            3 => -1,
            // A transition was missed. Most likely the knob kept its direction.
            2 => self.travel.signum().wrapping_mul(2),
            _ => 0,
        };
        (self.phase, self.travel) = (phase, self.travel.saturating_add(step));
        step
    }
}
