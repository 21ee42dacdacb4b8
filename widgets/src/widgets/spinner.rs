//! A sign of life.

use crate::{Canvas, Font, Glyph, Millis};

/// A power of two, so that the turn goes on smoothly when the clock wraps.
const STEP_MS: u32 = 256;

/// ROM A00 has none.
const BACKSLASH: Glyph = Font::ALL.glyph('\\').unwrap().with_fallback('|');

/// A turning line, one cell in size.
///
/// ```
/// use charui::widgets::Spinner;
/// use charui::{Millis, Panel};
///
/// let mut lcd = charui_sim::Harness::from_fn(Panel::LCD_8X1, |canvas, _| {
///     Spinner::new().draw(&canvas.print("Wait").split_right(1).1);
/// });
/// lcd.wait(Millis(300)).assert_rows(&["Wait   /"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
#[non_exhaustive]
pub struct Spinner;

impl Spinner {
    /// A spinner that takes four steps a second.
    pub const fn new() -> Self {
        Self
    }

    /// Draws it in the top left cell.
    pub fn draw(self, canvas: &Canvas<'_>) {
        let (mut cell, now) = (canvas.area(0, 0, 1, 1), canvas.now().as_millis());
        match now / STEP_MS % 4 {
            0 => cell.print("|"),
            1 => cell.print("/"),
            2 => cell.print("-"),
            _ => cell.glyph(&BACKSLASH),
        };
        if cell.width() > 0 && cell.height() > 0 {
            canvas.wake_in(Millis(STEP_MS.wrapping_sub(now % STEP_MS)));
        }
    }
}
