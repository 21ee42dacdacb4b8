//! Where the headings of a level lie, so that the selection can pass over them.

use super::path::Direction;

/// What one pass has learnt about the headings and the Back item of a level.
#[derive(Debug)]
pub(super) struct Headings {
    count: u16,
    /// The position of the last heading above the selection, and how many in a row end there.
    last_above: u16,
    run_above: u8,
    /// How many headings in a row follow the selection.
    run_below: u8,
    has_back_item: bool,
}

impl Headings {
    pub(super) const NONE: Self =
        Self { count: 0, last_above: 0, run_above: 0, run_below: 0, has_back_item: false };

    pub(super) fn note_heading(&mut self, position: u16, selected: u16) {
        self.count = self.count.wrapping_add(1);
        if position < selected {
            let continues = position.wrapping_sub(1) == self.last_above;
            self.run_above = if continues { self.run_above.saturating_add(1) } else { 1 };
            self.last_above = position;
        } else if position.wrapping_sub(selected).wrapping_sub(1) == self.run_below.into() {
            self.run_below = self.run_below.saturating_add(1);
        }
    }

    pub(super) fn note_back_item(&mut self) {
        self.has_back_item = true;
    }

    /// Whether a level of `length` items has only headings, or `needs_back_item` and has none. An empty
    /// level needs nothing, since it shows the word for Back anyway.
    pub(super) fn lack_way_out(&self, length: u16, needs_back_item: bool) -> bool {
        length != 0 && (self.count == length || needs_back_item && !self.has_back_item)
    }

    /// How far it is from the `selected` position to the next item that is not a heading.
    pub(super) fn distance_to_item(&self, direction: Direction, selected: u16) -> u16 {
        let run = match direction {
            Direction::Previous if self.last_above == selected.wrapping_sub(1) => self.run_above,
            Direction::Previous => 0,
            Direction::Next => self.run_below,
        };
        u16::from(run).wrapping_add(1)
    }
}
