//! Finding the next cell or glyph row to write.

use super::{Job, Plan};
use crate::frame::BLANK;

/// Where the 64 CGRAM addresses start in the sweep, past the last cell of any panel.
pub(super) const GLYPH_ROWS: u8 = 0xC0;
const ROWS_A_SLOT: u8 = 8;

impl<const CELLS: usize> Plan<'_, CELLS> {
    /// The code that a cell should hold, and the code that it does.
    pub(super) fn codes(&self, index: u8) -> Option<(u8, u8)> {
        let wanted = self.frame.surface.cells.get(usize::from(index))?.get();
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

    pub(super) fn doubted_cell(&self) -> Option<Job> {
        let index = self.planner.doubted_from;
        let (wanted, shown) = self.codes(index).filter(|_| index < self.frame.panel().cell_count())?;
        Some(Job::Cell { index, code: self.writable(wanted, shown) })
    }

    /// The first job from the sweep's place on, once round.
    pub(super) fn sweep(&mut self) -> Option<Job> {
        // Starting within the cells or the glyph rows, it takes three stretches to see all of both.
        for _ in 0..3 {
            let job = if self.planner.place < GLYPH_ROWS { self.next_cell() } else { self.next_glyph_row() };
            if job.is_some() {
                return job;
            }
        }
        None
    }

    fn next_cell(&mut self) -> Option<Job> {
        for index in self.planner.place..self.frame.panel().cell_count() {
            let Some((wanted, shown)) = self.codes(index) else { break };
            if wanted != shown {
                let code = self.writable(wanted, shown);
                if code != shown {
                    self.planner.place = index;
                    return Some(Job::Cell { index, code });
                }
            }
        }
        self.planner.place = GLYPH_ROWS;
        None
    }

    pub(super) fn next_glyph_row(&mut self) -> Option<Job> {
        while let Some(address) = self.planner.place.checked_sub(GLYPH_ROWS) {
            let index = address / ROWS_A_SLOT;
            let slot = *self.planner.slots.get(index);
            if slot.unsent == 0 || !self.map.uses(index) || self.shows_wrongly(index) {
                self.planner.place |= ROWS_A_SLOT - 1;
            } else if slot.unsent & row_bit(address) != 0 {
                return Some(Job::GlyphRow { address, dots: slot.bitmap.row(row_bit(address)) });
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

    pub(super) fn wrote_cell(&mut self, index: u8, code: u8) {
        let planner = &mut *self.planner;
        planner.set_code(index, code);
        planner.place = index.wrapping_add(1);
        if planner.doubted_from == index {
            planner.doubted_from = planner.place;
        }
    }

    pub(super) fn wrote_glyph_row(&mut self, address: u8) {
        self.planner.slots.get(address / ROWS_A_SLOT).unsent &= !row_bit(address);
        self.planner.place = self.planner.place.wrapping_add(1);
    }
}

impl<const CELLS: usize> super::Planner<CELLS> {
    pub(super) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.codes.get_mut(usize::from(index)) {
            *cell = code;
        }
    }
}

fn row_bit(address: u8) -> u8 {
    1 << (address % ROWS_A_SLOT)
}
