//! Random frames, glyphs, cursors and budgets on every geometry, against a model of the glass.

use charui_core::instruction::Instruction;
use charui_core::{Canvas, Cursor, Glyph, Panel, Rom};
use proptest::prelude::*;

use crate::bench::{Bench, PANELS, fresh, icon, seeded};

#[derive(Clone, Copy, Debug)]
enum Cell {
    Letter(u8),
    /// One of the eight glyphs of the frame.
    Glyph(u8),
}

#[derive(Clone, Debug)]
enum Change {
    Write(u8, u8, Vec<Cell>),
    Slide(bool, Cell),
    Palette(u8, u8),
    Cursor(u8, u8, Cursor),
    Repair,
}

/// The picture, kept as plainly as can be.
struct Model {
    cells: Vec<Vec<Cell>>,
    palette: [u8; 8],
    cursor: (u8, u8, Cursor),
}

impl Model {
    fn apply(&mut self, change: Change, panel: &Panel) {
        let (columns, rows) = (panel.columns(), panel.rows());
        match change {
            Change::Write(column, row, cells) => {
                let row = &mut self.cells[usize::from(row % rows)];
                row.iter_mut().skip((column % columns).into()).zip(cells).for_each(|(old, new)| *old = new);
            }
            Change::Slide(left, incoming) => {
                for row in &mut self.cells {
                    let (leaves, comes) = if left { (0, row.len() - 1) } else { (row.len() - 1, 0) };
                    row.remove(leaves);
                    row.insert(comes, incoming);
                }
            }
            Change::Palette(place, number) => self.palette[usize::from(place)] = number,
            Change::Cursor(column, row, look) => self.cursor = (column % columns, row % rows, look),
            Change::Repair => {}
        }
    }

    fn glyph(&self, place: u8) -> Glyph {
        // Some glyphs are close relatives, so that partial reloads happen too.
        let number = self.palette[usize::from(place)];
        let mut rows = icon(number / 2).rows();
        rows[3] ^= number % 2 * 0x1F;
        Glyph::from_rows(rows)
    }

    fn draw(&self, canvas: &mut Canvas) {
        for row in &self.cells {
            for cell in row {
                match *cell {
                    Cell::Letter(letter) => canvas.print(char::from(letter)),
                    Cell::Glyph(place) => canvas.glyph(&self.glyph(place)),
                };
            }
            canvas.print("\n");
        }
        canvas.set_cursor(self.cursor.0, self.cursor.1, self.cursor.2);
    }

    fn assert_shown(&self, bench: &Bench) {
        let letters: Vec<char> = bench.rows().concat().chars().collect();
        for ((cell, look), letter) in self.cells.iter().flatten().zip(bench.looks()).zip(letters) {
            match *cell {
                Cell::Letter(expected) => assert_eq!(letter, char::from(expected)),
                Cell::Glyph(place) => assert_eq!(look, self.glyph(place).rows()),
            }
        }
        assert_eq!(bench.screen().cursor(), Some(self.cursor).filter(|cursor| cursor.2 != Cursor::Hidden));
    }
}

fn change() -> impl Strategy<Value = Change> {
    let cell = || prop_oneof![1 => Just(Cell::Letter(b' ')), 4 => (b'a'..b'h').prop_map(Cell::Letter), 3 => (0..8_u8).prop_map(Cell::Glyph)];
    let looks = prop::sample::select(vec![Cursor::Hidden, Cursor::Hidden, Cursor::Underline, Cursor::Blink]);
    prop_oneof![
        8 => (any::<(u8, u8)>(), prop::collection::vec(cell(), 1..16)).prop_map(|((column, row), cells)| Change::Write(column, row, cells)),
        8 => (any::<bool>(), cell()).prop_map(|(left, cell)| Change::Slide(left, cell)),
        6 => (0..8_u8, 0..28_u8).prop_map(|(place, number)| Change::Palette(place, number)),
        2 => (any::<(u8, u8)>(), looks).prop_map(|((column, row), look)| Change::Cursor(column, row, look)),
        1 => Just(Change::Repair),
    ]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn any_frames_and_budgets_end_on_the_right_screen_with_nothing_wrong_between(
        panel in prop::sample::select(PANELS.to_vec()),
        rom in prop::sample::select(vec![Rom::A00, Rom::A02]),
        frames in prop::collection::vec((prop::collection::vec(change(), 1..3), prop::option::of(0..14_usize)), 1..30),
    ) {
        let panel = panel.with_rom(rom);
        let mut bench = Bench::new(panel);
        let cells = vec![vec![Cell::Letter(b' '); panel.columns().into()]; panel.rows().into()];
        let mut model = Model { cells, palette: [0, 1, 2, 3, 4, 5, 6, 7], cursor: (0, 0, Cursor::Hidden) };
        let mut repairing = false;
        for (changes, budget) in frames {
            for change in changes {
                if matches!(change, Change::Repair) {
                    bench.planner.repair();
                    repairing = true;
                }
                model.apply(change, &panel);
            }
            bench.draw(|canvas| model.draw(canvas));
            let limit = budget.unwrap_or(usize::MAX);
            // A repair undoes the shift, which shows.
            let sent = if repairing {
                bench.flush(limit, |_| {})
            } else {
                bench.flush_cleanly(limit, &fresh(panel, |canvas| model.draw(canvas)))
            };
            prop_assert!(!sent.contains(&Instruction::ClearDisplay));
            if budget.is_none() {
                repairing = false;
                model.assert_shown(&bench);
                prop_assert_eq!(bench.flush(1, |_| {}), []);
            }
        }
        while !bench.flush(3, |_| {}).is_empty() {}
        model.assert_shown(&bench);
    }
}
