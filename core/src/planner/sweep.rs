//! Finding the next cell or glyph row to write.

use super::Plan;
use super::controller::Address;
use crate::frame::BLANK;
use crate::instruction::{Direction, Encoded, Register};

/// Where the 64 CGRAM addresses start in the sweep, past the last cell of any panel.
pub(super) const GLYPH_ROWS: u8 = 0xC0;
const ROWS_A_SLOT: u8 = 8;

/// A byte to write at the sweep's place: a cell's code or a glyph row's dots.
#[derive(Clone, Copy)]
pub(super) struct Job(u8);

impl<const CELLS: usize, const GLYPHS: usize> Plan<'_, CELLS, GLYPHS> {
    /// The code that a cell should hold, and the code that it does.
    pub(super) fn codes(&self, index: u8) -> Option<(u8, u8)> {
        let wanted = self.frame.cells.get(usize::from(index))?.get();
        Some((self.map.translate(wanted), *self.planner.codes.get(usize::from(index))?))
    }

    /// The code that can go into a cell now.
    fn writable(&self, wanted: u8, shown: u8) -> u8 {
        let slots = &self.planner.slots;
        if wanted == shown || !slots.is_unsent(wanted) {
            wanted
        } else if slots.is_unsent(shown) || self.planner.backlog == u8::MAX {
            // It makes way for a reload, or its glyph keeps changing faster than it can be sent.
            BLANK
        } else {
            shown
        }
    }

    /// Moves the sweep on to its next job, going once round at most.
    #[inline]
    pub(super) fn sweep(&mut self) -> Option<Job> {
        // Starting within the cells or the glyph rows, it takes three stretches to see all of both.
        for _ in 0..3_u8 {
            let job = if self.planner.place < GLYPH_ROWS { self.next_cell() } else { self.next_glyph_row() };
            if job.is_some() {
                return job;
            }
        }
        None
    }

    #[inline]
    pub(super) fn work_on(&mut self, Job(byte): Job) -> Encoded {
        let (panel, planner) = (self.frame.panel(), &mut *self.planner);
        let place = planner.place;
        let glyph_row = place.checked_sub(GLYPH_ROWS).filter(|_| GLYPHS != 0);
        let address =
            glyph_row.map_or_else(|| planner.controller.cell_address(panel, place), Address::glyph_row);
        let instruction = Self::write(planner, panel.line_mode(), address, byte, Direction::Right);
        if instruction.register() == Register::Data {
            planner.place = place.wrapping_add(1);
            if planner.doubted_from == place {
                planner.doubted_from = planner.place;
            }
            match glyph_row.and_then(|address| planner.slots.get(address / ROWS_A_SLOT)) {
                Some(slot) => slot.unsent &= !row_bit(place),
                None => planner.set_code(place, byte),
            }
        }
        instruction
    }

    #[inline]
    fn next_cell(&mut self) -> Option<Job> {
        let (first, doubted_from) = (self.planner.place, self.planner.doubted_from);
        let cells = self.frame.cells.get(usize::from(first)..).unwrap_or_default();
        let codes = self.planner.codes.get(usize::from(first)..).unwrap_or_default();
        for (index, (wanted, &shown)) in (first..self.frame.panel().cell_count()).zip(cells.iter().zip(codes))
        {
            let code = self.writable(self.map.translate(wanted.get()), shown);
            if code != shown || index == doubted_from {
                self.planner.place = index;
                return Some(Job(code));
            }
        }
        self.planner.place = GLYPH_ROWS;
        None
    }

    pub(super) fn next_glyph_row(&mut self) -> Option<Job> {
        while let Some(address) = self.planner.place.checked_sub(GLYPH_ROWS) {
            let index = address / ROWS_A_SLOT;
            let Some(&mut slot) = self.planner.slots.get(index) else {
                self.planner.place = 0;
                break;
            };
            if slot.unsent == 0 || !self.map.uses(index) || self.shows_wrongly(index) {
                self.planner.place |= ROWS_A_SLOT - 1;
            } else if slot.unsent & row_bit(address) != 0 {
                return Some(Job(slot.bitmap.row(row_bit(address))));
            }
            self.planner.place = self.planner.place.wrapping_add(1);
        }
        None
    }

    /// Whether reloading `slot` would put its glyph in a cell that should not have it.
    fn shows_wrongly(&self, slot: u8) -> bool {
        (0..u8::MAX)
            .map_while(|index| self.codes(index))
            .any(|(wanted, shown)| shown == slot && wanted != slot)
    }
}

impl<const CELLS: usize, const GLYPHS: usize> super::Planner<CELLS, GLYPHS> {
    pub(super) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.codes.get_mut(usize::from(index)) {
            *cell = code;
        }
    }
}

fn row_bit(address: u8) -> u8 {
    1 << (address % ROWS_A_SLOT)
}
