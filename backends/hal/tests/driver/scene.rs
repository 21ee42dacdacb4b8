//! Pictures that can be both drawn on a canvas and read back off the emulated glass.

use charui_core::{Canvas, Cursor, Glyph, Panel, glyph};
use charui_sim::emulator::Controller;

const GLYPHS: [(char, Glyph); 2] = [
    ('♪', glyph!["..#..", "..##.", "..#.#", "..#..", ".##..", "###..", ".#...", "....."]),
    ('♥', glyph![".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "#...#"]),
];
const TICKER: [&str; 2] = ["A♪bcdef♥ghijklm", "Nop♥qrstuv♪wxyz01"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scene {
    pub(crate) rows: Vec<String>,
    /// Column and row of an underline.
    pub(crate) cursor: Option<(u8, u8)>,
}

impl Scene {
    pub(crate) fn text<const ROWS: usize>(rows: [&str; ROWS]) -> Self {
        Self { rows: rows.map(String::from).into(), cursor: None }
    }

    /// Text and glyphs that move one column left with each step, under a cursor that stays.
    pub(crate) fn ticker(panel: Panel, step: usize) -> Self {
        let row = |row: usize| {
            TICKER[row % 2].chars().cycle().skip(step + row / 2).take(panel.columns().into()).collect()
        };
        Self { rows: (0..panel.rows().into()).map(row).collect(), cursor: Some((3, panel.rows() - 1)) }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas<'_>) {
        for (row, text) in (0..).zip(&self.rows) {
            canvas.move_to(0, row);
            for character in text.chars() {
                match GLYPHS.iter().find(|(name, _)| *name == character) {
                    Some((_, glyph)) => canvas.glyph(glyph),
                    None => canvas.print(character),
                };
            }
        }
        if let Some((column, row)) = self.cursor {
            canvas.set_cursor(column, row, Cursor::Underline);
        }
    }

    /// What the glass shows, with `·` for an undriven cell and `▒` for a damaged glyph.
    pub(crate) fn on(controller: &Controller, panel: Panel) -> Self {
        let place = |column: u8, row: u8| match (panel.is_split(), column.checked_sub(8)) {
            (true, Some(offset)) => (1, offset),
            _ => (row % 2, row / 2 * panel.columns() + column),
        };
        let character = |(line, offset)| {
            let Some(code) = controller.code_at(line, offset) else { return '·' };
            let Some(dots) = controller.glyph(code) else { return code.into() };
            GLYPHS.iter().find(|(_, glyph)| glyph.rows() == dots).map_or('▒', |(name, _)| *name)
        };
        let row = |row| (0..panel.columns()).map(|column| character(place(column, row))).collect();
        let cursor = controller.cursor().map(|cursor| {
            let mut cells = (0..panel.rows()).flat_map(|row| (0..panel.columns()).map(move |x| (x, row)));
            let found = cells.find(|&(column, row)| place(column, row) == (cursor.line, cursor.offset));
            found.filter(|_| !cursor.blink).unwrap_or((u8::MAX, u8::MAX))
        });
        Self { rows: (0..panel.rows()).map(row).collect(), cursor }
    }
}
