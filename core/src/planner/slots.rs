//! Which CGRAM slot each glyph of a frame gets.

use super::Plan;
use super::sweep::GLYPH_ROWS;
use crate::glyph::Bitmap;
use crate::glyph_table::{SLOTS, is_shown};

const ALL_ROWS: u8 = 0xFF;
/// A cell that shows a slot, but should not, must be written before the slot is, and perhaps again
/// after it: two addresses and two data writes at worst.
const EVICTION_COST: u8 = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    /// What the slot is to hold. Blank if it has never been used.
    pub(super) bitmap: Bitmap,
    /// A bit for each row that the controller does not hold yet.
    pub(super) unsent: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Slots {
    /// Among equal choices slots are reused in turn, which keeps the newest glyphs cached.
    turn: u8,
    slots: [Slot; SLOTS as usize],
}

impl Slots {
    pub(super) const UNUSED: Self =
        Self { turn: 0, slots: [Slot { bitmap: Bitmap::BLANK, unsent: ALL_ROWS }; SLOTS as usize] };

    pub(super) fn doubt(&mut self) {
        self.slots.iter_mut().for_each(|slot| slot.unsent = ALL_ROWS);
    }

    #[expect(clippy::indexing_slicing, reason = "the index is reduced to the length")]
    pub(super) fn get(&mut self, slot: u8) -> &mut Slot {
        &mut self.slots[usize::from(slot % SLOTS)]
    }

    /// Whether a cell with this code shows a slot that is not fully loaded.
    pub(super) fn is_unsent(&self, code: u8) -> bool {
        self.slots.get(usize::from(code)).is_some_and(|slot| slot.unsent != 0)
    }
}

/// The slot of each entry in a frame's glyph table.
#[derive(Clone, Copy, Debug)]
pub(super) struct SlotMap([u8; SLOTS as usize]);

impl SlotMap {
    const UNASSIGNED: u8 = SLOTS;
    pub(super) const NONE: Self = Self([Self::UNASSIGNED; SLOTS as usize]);

    /// The controller's code for a frame's.
    pub(super) fn translate(&self, code: u8) -> u8 {
        self.0.get(usize::from(code)).copied().unwrap_or(code)
    }

    #[expect(clippy::manual_contains, reason = "`contains` links a large `memchr`")]
    #[inline(never)]
    pub(super) fn uses(&self, slot: u8) -> bool {
        self.0.iter().any(|used| *used == slot)
    }

    fn set(&mut self, code: u8, slot: u8) {
        if let Some(entry) = self.0.get_mut(usize::from(code)) {
            *entry = slot;
        }
    }
}

impl<const CELLS: usize> Plan<'_, CELLS> {
    pub(super) fn assign_slots(&mut self) {
        let surface = &self.frame.surface;
        let Ok(table) = surface.glyphs.try_borrow() else { return };
        // Cached glyphs claim their slots before any other glyph can take one.
        for may_load in [false, true] {
            for (code, entry) in (0..table.len).zip(&table.entries) {
                if self.map.translate(code) != SlotMap::UNASSIGNED || !is_shown(code, &surface.cells) {
                    continue;
                }
                let holds_it =
                    |&slot: &u8| self.planner.slots.get(slot).bitmap.rows_unlike(&entry.bitmap) == 0;
                let slot = if may_load {
                    Some(self.reassign(code, &entry.bitmap))
                } else {
                    (0..SLOTS).find(holds_it)
                };
                self.map.set(code, slot.unwrap_or(SlotMap::UNASSIGNED));
            }
        }
    }

    /// Gives the glyph with the frame's `code` the free slot that is cheapest to reload.
    fn reassign(&mut self, code: u8, bitmap: &Bitmap) -> u8 {
        let (mut best, mut least) = (0, u8::MAX);
        for turn in 0..SLOTS {
            let slot = self.planner.slots.turn.wrapping_add(turn) % SLOTS;
            let cost = self.reload_cost(slot, code, bitmap);
            if cost < least && !self.map.uses(slot) {
                (best, least) = (slot, cost);
            }
        }
        self.planner.slots.turn = best.wrapping_add(1);
        let slot = self.planner.slots.get(best);
        slot.unsent |= slot.bitmap.rows_unlike(bitmap);
        slot.bitmap = *bitmap;
        if self.planner.backlog == 0 {
            self.planner.place = GLYPH_ROWS;
        }
        best
    }

    fn reload_cost(&mut self, slot: u8, code: u8, bitmap: &Bitmap) -> u8 {
        let held = *self.planner.slots.get(slot);
        if held.bitmap.rows_unlike(&Bitmap::BLANK) == 0 {
            return 0;
        }
        let mut rows = held.unsent | held.bitmap.rows_unlike(bitmap);
        let mut cost = 1_u8;
        while rows != 0 {
            rows &= rows.wrapping_sub(1);
            cost = cost.wrapping_add(1);
        }
        for (&shown, wanted) in self.planner.codes.iter().zip(&self.frame.surface.cells) {
            if shown == slot && wanted.get() != code {
                cost = cost.min(0x7F).wrapping_add(EVICTION_COST);
            }
        }
        cost
    }
}
