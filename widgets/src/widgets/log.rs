//! Lines that keep coming.

use core::ops::Range;

use charui_core::text::{self, Writer};

use super::cut;
use crate::{Canvas, Font, Glyph, Key};

const NEWER: Glyph = Font::ALL.glyph('↓').unwrap().with_fallback('v');

/// Shows the last lines of a log, and follows new ones until the user scrolls.
///
/// While it does not follow, an arrow shows that there are newer lines, unless every row is exactly full.
/// Scrolling to the end, or Select, makes it follow again. A line that is too long ends in `…`.
///
/// ```
/// use charui::widgets::LogView;
/// use charui::{Key, Panel};
///
/// let (lines, mut view) = (["Started", "Heating", "Holding"], LogView::new());
/// let mut lcd = charui_sim::Harness::from_fn(Panel::LCD_8X2, |canvas, key| {
///     view.draw(canvas, key, 0..lines.len(), |number, out| _ = out.print(lines[number]));
/// });
/// lcd.assert_rows(&["Heating ", "Holding "]);
/// lcd.press(Key::Up).assert_rows(&["Started ", "Heating↓"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct LogView {
    /// The number of the line on the top row, if the user has scrolled there.
    top: Option<usize>,
}

impl LogView {
    /// At the last line.
    #[must_use]
    pub const fn new() -> Self {
        Self { top: None }
    }

    /// Takes `key`, and draws the lines in view. `lines` are the numbers of those that exist, and `write`
    /// writes one. If a line keeps its number while older ones are dropped, it keeps its place too.
    pub fn draw(
        &mut self,
        canvas: &Canvas<'_>,
        key: Option<Key>,
        lines: Range<usize>,
        write: impl Fn(usize, &mut Writer<'_>),
    ) {
        let last_top = lines.end.saturating_sub(canvas.height().into()).max(lines.start);
        let top = self.top.map_or(last_top, |top| top.max(lines.start).min(last_top));
        let top = match key {
            Some(Key::Up | Key::CounterClockwise) => top.saturating_sub(1).max(lines.start),
            Some(Key::Down | Key::Clockwise) => top.saturating_add(1).min(last_top),
            Some(Key::Select) => last_top,
            _ => top,
        };
        self.top = (top != last_top).then_some(top);
        let mut lacks_arrow = self.top.is_some();
        for row in (0..canvas.height()).rev() {
            let Some(number) = top.checked_add(row.into()).filter(|&number| number < lines.end) else {
                continue;
            };
            let (line, row) = (text::from_fn(|out| write(number, out)), canvas.row(row));
            // The arrow goes on the lowest line that has a free cell, or that is cut anyway.
            let has_arrow = lacks_arrow && row.measure(&line) != row.width().into();
            let (room, mut last_cell) = row.split_right(has_arrow.into());
            cut::print(&line, &room);
            last_cell.glyph(&NEWER);
            lacks_arrow &= !has_arrow;
        }
    }
}
