//! The timing of text that is too long, and of a label and a value that take turns.

use super::Ui;
use crate::Millis;
use crate::integer::divide;

/// Slow enough for glass that takes 300 ms to respond.
const TICK_MS: u16 = 400;
/// How long text rests at each end.
const PAUSE_TICKS: u8 = 3;
/// Text scrolls no further, so that a turn can be counted in a byte.
const LONGEST_SCROLL: u8 = 120;

/// The time in which a text shows, and scrolls to its end if it is too long.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Turn {
    ticks: u8,
}

impl Turn {
    pub(super) const NONE: Self = Self { ticks: 0 };
    pub(super) const STILL: Self = Self { ticks: PAUSE_TICKS };

    /// For a text of `width` cells in `room`: `otherwise` if it fits.
    #[inline(never)]
    pub(super) fn scrolling(width: u8, room: u8, otherwise: Self) -> Self {
        if width <= room {
            return otherwise;
        }
        Self { ticks: width.wrapping_sub(room).min(LONGEST_SCROLL).wrapping_add(2 * PAUSE_TICKS - 1) }
    }
}

/// A moment in the repeating show.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub(super) is_values_turn: bool,
    /// How far the text whose turn it is has scrolled.
    pub(super) offset: u8,
}

impl Ui<'_> {
    /// Where the show is now. Wakes the canvas when that changes.
    #[inline(never)]
    #[expect(clippy::cast_possible_truncation, reason = "remainders of small divisors")]
    pub(super) fn marquee(&mut self, label: Turn, value: Turn) -> Moment {
        let mut ticks = self.elapsed().0;
        let into_tick_ms = divide(&mut ticks, TICK_MS.into()) as u16;
        let mut tick = divide(&mut ticks, label.ticks.wrapping_add(value.ticks).into()) as u8;

        let mut is_values_turn = self.state.value_first;
        let (mut turn, second) = if is_values_turn { (value, label) } else { (label, value) };
        if tick >= turn.ticks {
            (tick, turn, is_values_turn) = (tick.wrapping_sub(turn.ticks), second, !is_values_turn);
        }
        let last_pause = turn.ticks.wrapping_sub(PAUSE_TICKS);
        let (shown_since, changes_at) = if tick < PAUSE_TICKS {
            (PAUSE_TICKS - 1, PAUSE_TICKS)
        } else if tick < last_pause {
            (tick, tick.wrapping_add(1))
        } else {
            (last_pause, turn.ticks)
        };
        let wait_ms = u16::from(changes_at.wrapping_sub(tick)).wrapping_mul(TICK_MS);
        self.canvas.wake_in(Millis(wait_ms.wrapping_sub(into_tick_ms).into()));
        Moment { is_values_turn, offset: shown_since.wrapping_sub(PAUSE_TICKS - 1) }
    }
}
