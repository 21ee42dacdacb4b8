//! Several buttons on one analogue pin.

use super::Button;
use crate::{Instant, Key};

/// Buttons on a resistor ladder. Each is debounced, so the levels that the voltage passes through on
/// its way send nothing.
///
/// ```
/// use charui::input::Ladder;
/// use charui::{Instant, Key};
///
/// let mut keypad = Ladder::LCD_SHIELD;
/// keypad.update(Instant::from_millis(0), 329);
/// assert_eq!(keypad.update(Instant::from_millis(10), 331), Some(Key::Down));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Ladder<const N: usize, K = Key> {
    rungs: [(u16, Button<K>); N],
}

impl Ladder<5> {
    /// The common Arduino LCD keypad shield, read with 10 bits. Right selects too, and Left is Back.
    pub const LCD_SHIELD: Self = Self::new([
        (50, Button::new(Key::Select)),
        (195, Button::new(Key::Up).repeating()),
        (380, Button::new(Key::Down).repeating()),
        (555, Button::new(Key::Back)),
        (790, Button::new(Key::Select)),
    ]);
}

impl<const N: usize, K: Copy> Ladder<N, K> {
    /// Takes, in any order, each button with the highest reading that means it. Readings above all of
    /// them mean that none is down.
    #[must_use]
    pub const fn new(rungs: [(u16, Button<K>); N]) -> Self {
        Self { rungs }
    }

    /// Takes a reading. Call it every few milliseconds.
    pub fn update(&mut self, now: Instant, reading: u16) -> Option<K> {
        let down = self.rungs.iter().map(|(highest, _)| *highest).filter(|&highest| reading <= highest).min();
        // If two buttons have something to send, the second sends it at the next reading.
        self.rungs.iter_mut().find_map(|(highest, button)| button.update(now, down == Some(*highest)))
    }
}
