//! Moves the whole picture by one column with the controller's display shift.
//!
//! Each line of DDRAM is a ring, of which the display usually shows only a part. When a frame equals the
//! current picture moved by one column, the planner writes the incoming column out of view and then shifts.
//! It does so only if that takes fewer instructions than rewriting the cells.

use super::Plan;
use super::sweep::SweepPosition;
use crate::Panel;
use crate::frame::BLANK;
use crate::instruction::{Direction, Encoded, Register};

/// A shift changes nothing on the display until its last instruction. If frames keep coming before that is
/// sent, the planner gives up after this many instructions and writes cells instead.
const MAX_SHIFT_BACKLOG: u8 = 32;

const MIN_RING_SIZE: usize = 40;

/// A shift that is being prepared.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scroll {
    direction: Option<Direction>,
    /// For each line, the code in the incoming column, once that has been written.
    incoming: [Option<u8>; 2],
}

impl Scroll {
    pub(super) const fn new(direction: Option<Direction>) -> Self {
        Self { direction, incoming: [None; 2] }
    }

    pub(super) fn direction(self) -> Option<Direction> {
        self.direction
    }

    fn incoming(&mut self, line: u8) -> &mut Option<u8> {
        let [first, second] = &mut self.incoming;
        if line == 0 { first } else { second }
    }
}

/// Returns the column in which new cells appear.
fn incoming_column(panel: &Panel, direction: Direction) -> u8 {
    match direction {
        Direction::Left => panel.columns().wrapping_sub(1),
        Direction::Right => 0,
    }
}

impl<const CELLS: usize, const GLYPHS: usize> Plan<'_, CELLS, GLYPHS> {
    pub(super) fn detect_scroll(&mut self) {
        let (panel, planner) = (self.frame.panel(), &*self.planner);
        let mut direction = None;
        // On any other panel a line holds parts of several rows, or a row parts of both lines.
        if panel.line_width() == panel.columns() && planner.backlog < MAX_SHIFT_BACKLOG && !planner.rewriting
        {
            direction = self.cheaper_shift();
        }
        if direction != planner.scroll.direction {
            self.planner.scroll = Scroll::new(direction);
        }
        if GLYPHS != 0 && direction.is_some() {
            self.planner.position = SweepPosition::GlyphRow(0);
        }
    }

    fn cheaper_shift(&self) -> Option<Direction> {
        // If the picture matches in both directions, shifting left costs no more than shifting right.
        let direction = if self.is_shifted_copy(Direction::Left) {
            Direction::Left
        } else if self.is_shifted_copy(Direction::Right) {
            Direction::Right
        } else {
            return None;
        };
        self.is_shift_cheaper(direction).then_some(direction)
    }

    /// Whether no column is out of view, as on a 40x2 panel. The column that leaves is then the one that
    /// comes in.
    fn fills_ring(&self) -> bool {
        let panel = self.frame.panel();
        CELLS >= MIN_RING_SIZE && panel.columns() == panel.ring_size()
    }

    /// Whether the frame equals the current picture moved by one column, apart from the incoming column.
    fn is_shifted_copy(&self, direction: Direction) -> bool {
        let panel = self.frame.panel();
        (1..panel.cell_count()).all(|right| {
            let left = right.wrapping_sub(1);
            let (shown, wanted) = if direction == Direction::Left { (right, left) } else { (left, right) };
            right == panel.columns() || self.holds_code_of(shown, wanted)
        })
    }

    /// Whether the display's cell `shown` holds the code that the frame has in cell `wanted`.
    fn holds_code_of(&self, shown: u8, wanted: u8) -> bool {
        match (self.codes(shown), self.codes(wanted)) {
            (Some((_, shown)), Some((wanted, _))) => shown == wanted,
            _ => false,
        }
    }

    fn is_shift_cheaper(&self, direction: Direction) -> bool {
        let panel = self.frame.panel();
        let mut changed = 0_u8;
        for (wanted, &shown) in self.frame.cells.iter().zip(&self.planner.codes) {
            if self.planner.slots.is_unsent(shown) {
                return false;
            }
            if self.map.translate(wanted.get()) != shown {
                changed = changed.wrapping_add(1);
            }
        }
        // At worst a shift costs its own instruction, and an address and a data write for each row, or
        // twice that if the ring is full. A single row that moves right reverses the entry mode and
        // restores it, which costs as much as a second row.
        let rows = if direction == Direction::Right { 2 } else { panel.rows() };
        changed > rows.wrapping_mul(if self.fills_ring() { 4 } else { 2 })
    }

    /// Returns the next instruction of a shift: first any new glyph rows, then the incoming column, and
    /// last the shift itself.
    pub(super) fn scroll_step(&mut self, direction: Direction) -> Encoded {
        if GLYPHS != 0
            && let Some(row) = self.next_glyph_row()
        {
            return self.load_glyph_row(row);
        }
        let (panel, fills_ring) = (self.frame.panel(), self.fills_ring());
        let incoming_column = incoming_column(panel, direction);
        let column =
            if direction == Direction::Left { panel.columns() } else { panel.ring_size().wrapping_sub(1) };
        // One row that keeps moving right needs no addresses if the counter runs backwards.
        let backwards = direction == Direction::Right && panel.rows() == 1;
        let write_direction = if backwards { Direction::Left } else { Direction::Right };

        let mut start = 0_u8;
        for line in 0..panel.rows() {
            let wanted = self
                .frame
                .cells
                .get(usize::from(start.wrapping_add(incoming_column)))
                .filter(|_| !fills_ring);
            let code = wanted.map_or(BLANK, |wanted| self.map.translate(wanted.get()));
            let planner = &mut *self.planner;
            if *planner.scroll.incoming(line) != Some(code) {
                let address = planner.registers.address(panel, line, column);
                let instruction =
                    planner.registers.write(self.without_cursor, address, code, write_direction);
                if instruction.register() == Register::Data {
                    *planner.scroll.incoming(line) = Some(code);
                    if fills_ring {
                        let leaving = panel.columns().wrapping_sub(1).wrapping_sub(incoming_column);
                        planner.set_code(start.wrapping_add(leaving), code);
                    }
                }
                return instruction;
            }
            start = panel.columns();
        }
        self.shift(direction)
    }

    fn shift(&mut self, direction: Direction) -> Encoded {
        let (panel, fills_ring) = (self.frame.panel(), self.fills_ring());
        let planner = &mut *self.planner;
        if let Some(instruction) = planner.registers.set_display_control(self.without_cursor) {
            return instruction;
        }
        for (shown, wanted) in planner.codes.iter_mut().zip(&self.frame.cells) {
            *shown = self.map.translate(wanted.get());
        }
        if fills_ring {
            (0..panel.rows())
                .for_each(|row| planner.set_code(panel.index(incoming_column(panel, direction), row), BLANK));
        }
        planner.scroll.direction = None;
        planner.registers.shift(panel, direction)
    }
}
