//! Moving the whole picture by one column with the controller's display shift.

use super::controller::ring;
use super::sweep::GLYPH_ROWS;
use super::{Job, Plan};
use crate::Panel;
use crate::frame::BLANK;
use crate::instruction::Direction;

/// A code that the planner never writes: it is an alias of slot 0.
const UNWRITTEN: u8 = 0x08;
/// A shift changes nothing on the glass until its last instruction. When frames come faster than
/// that, the planner gives up on it after this many instructions and writes cells instead.
const PATIENCE: u8 = 32;

/// A shift that is being prepared.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scroll {
    direction: Option<Direction>,
    /// What the column that is about to come in holds, on each line.
    incoming: [u8; 2],
}

impl Scroll {
    pub(super) const NONE: Self = Self { direction: None, incoming: [UNWRITTEN; 2] };

    /// How far right of the glass's left edge the incoming column lies on the ring.
    pub(super) fn column(self, panel: &Panel) -> u8 {
        match self.direction {
            Some(Direction::Left) => panel.columns(),
            _ => ring(panel).wrapping_sub(1),
        }
    }

    fn incoming(&mut self, line: u8) -> &mut u8 {
        let [first, second] = &mut self.incoming;
        if line == 0 { first } else { second }
    }
}

/// On a 40x2 panel no column is out of sight: the one that leaves is the one that comes in.
fn fills_ring(panel: &Panel) -> bool {
    panel.columns() == ring(panel)
}

/// The columns at which cells leave and come in.
fn edges(panel: &Panel, direction: Direction) -> (u8, u8) {
    let last = panel.columns().wrapping_sub(1);
    match direction {
        Direction::Left => (0, last),
        Direction::Right => (last, 0),
    }
}

/// The index of the cell that moves into cell `index`.
fn source(index: u8, direction: Direction) -> u8 {
    match direction {
        Direction::Left => index.wrapping_add(1),
        Direction::Right => index.wrapping_sub(1),
    }
}

impl<const CELLS: usize> Plan<'_, CELLS> {
    pub(super) fn detect_scroll(&mut self) {
        let panel = self.frame.panel();
        let planner = &*self.planner;
        // On any other panel a line holds parts of several rows, or a row parts of both lines.
        let possible = panel.line_width() == panel.columns()
            && planner.backlog < PATIENCE
            && self.doubted_cell().is_none();
        let direction =
            [Direction::Left, Direction::Right].into_iter().find(|&way| possible && self.pays_to_shift(way));
        if direction != planner.scroll.direction {
            self.planner.scroll = Scroll { direction, ..Scroll::NONE };
        }
        if direction.is_some() {
            self.planner.place = GLYPH_ROWS;
        }
    }

    fn pays_to_shift(&self, direction: Direction) -> bool {
        let panel = self.frame.panel();
        let (_, edge) = edges(panel, direction);
        let mut changed = 0_u8;
        for index in 0..panel.cell_count() {
            let Some((wanted, shown)) = self.codes(index) else { return false };
            let comes_in = index == edge || index == panel.index(edge, 1);
            let moves =
                comes_in || self.planner.codes.get(usize::from(source(index, direction))) == Some(&wanted);
            if !moves || self.planner.slots.is_unsent(shown) {
                return false;
            }
            changed = changed.wrapping_add(u8::from(wanted != shown));
        }
        // At worst the shift, and on each row an address and a cell: twice if the ring is full. One
        // row going right turns the entry mode round and back, which costs as much as a second row.
        let rows = if direction == Direction::Right { 2 } else { panel.rows() };
        changed > rows.wrapping_mul(if fills_ring(panel) { 4 } else { 2 })
    }

    /// One row that keeps moving right needs no addresses if the counter runs backwards.
    pub(super) fn entry_direction(&self, job: Job) -> Direction {
        let backwards = matches!(job, Job::Incoming { .. })
            && self.planner.scroll.direction == Some(Direction::Right)
            && self.frame.panel().rows() == 1;
        if backwards { Direction::Left } else { Direction::Right }
    }

    pub(super) fn scroll_job(&mut self) -> Option<Job> {
        let direction = self.planner.scroll.direction?;
        if let Some(job) = self.next_glyph_row() {
            return Some(job);
        }
        let panel = self.frame.panel();
        let (_, edge) = edges(panel, direction);
        for line in 0..panel.rows() {
            let (wanted, _) = self.codes(panel.index(edge, line))?;
            let code = if fills_ring(panel) { BLANK } else { wanted };
            if *self.planner.scroll.incoming(line) != code {
                return Some(Job::Incoming { line, code });
            }
        }
        Some(Job::Shift(direction))
    }

    pub(super) fn wrote_incoming(&mut self, line: u8, code: u8) {
        let panel = self.frame.panel();
        *self.planner.scroll.incoming(line) = code;
        if let Some(direction) = self.planner.scroll.direction.filter(|_| fills_ring(panel)) {
            self.planner.set_code(panel.index(edges(panel, direction).0, line), code);
        }
    }

    /// Every cell now holds what the frame wants, but for the incoming column of a full ring.
    pub(super) fn finish_scroll(&mut self, direction: Direction) {
        let panel = self.frame.panel();
        for (shown, wanted) in self.planner.codes.iter_mut().zip(&self.frame.surface.cells) {
            *shown = self.map.translate(wanted.get());
        }
        for line in 0..panel.rows() {
            let code = *self.planner.scroll.incoming(line);
            self.planner.set_code(panel.index(edges(panel, direction).1, line), code);
        }
        self.planner.scroll = Scroll::NONE;
    }
}
