//! Headings, which a list passes over, and the way out of a level.

use super::Navigator;
use crate::menu::kind::Kind;
use crate::menu::selection::level::{Direction, Target};

#[derive(Debug)]
pub(crate) struct Headings {
    count: u16,
    /// The place of the last one above the selection, and how many in a row end there.
    last_above: u16,
    run_above: u8,
    /// How many in a row follow the selection.
    run_below: u8,
    has_back_item: bool,
}

impl Headings {
    pub(crate) const NONE: Self =
        Self { count: 0, last_above: 0, run_above: 0, run_below: 0, has_back_item: false };
}

impl Navigator<'_> {
    /// The item that was just counted in is a heading.
    pub(crate) fn note_heading(&mut self) {
        if !self.is_counting() {
            return;
        }
        let (place, headings) = (self.scan.count, &mut self.scan.headings);
        headings.count = headings.count.wrapping_add(1);
        if place < self.level.selected() {
            let continues = place.wrapping_sub(1) == headings.last_above;
            headings.run_above = if continues { headings.run_above.saturating_add(1) } else { 1 };
            headings.last_above = place;
        } else if place.wrapping_sub(self.level.selected()).wrapping_sub(1) == headings.run_below.into() {
            headings.run_below = headings.run_below.saturating_add(1);
        }
    }

    pub(crate) fn note_back_item(&mut self) {
        self.scan.headings.has_back_item = true;
    }

    /// Whether the selection is on a heading, as it is only to bring that into view.
    pub(crate) fn is_on_heading(&self) -> bool {
        self.level.kind() == Some(Kind::Heading)
    }

    /// Whether the level has only headings, or `needs_back_item` and has none. An empty one needs nothing.
    pub(crate) fn lacks_way_out(&self, needs_back_item: bool) -> bool {
        let Headings { count, has_back_item, .. } = self.scan.headings;
        self.scan.count != 0 && (count == self.scan.count || needs_back_item && !has_back_item)
    }

    /// Steps to the next item that is no heading, or else to a heading that is out of sight.
    pub(crate) fn step_over_headings(&mut self, direction: Direction) {
        let places = self.places_to_item(direction);
        if self.place_at(direction, places).is_some() || !self.has_more(direction) {
            return self.stride(direction, places);
        }
        let row = self.level.row();
        self.stride(
            direction,
            if direction == Direction::Next { self.rows.wrapping_sub(row) } else { row.wrapping_add(1) }
                .into(),
        );
        self.level.aim_at(Target::OfKind(Kind::Heading));
    }

    /// If the selection has come to rest on a heading, moves it on, or else back.
    pub(crate) fn slip_off_heading(&mut self) {
        let mut directions = [Direction::Next, Direction::Previous].into_iter();
        if self.level.kind().is_none()
            && let Some(direction) = directions
                .find(|&direction| self.place_at(direction, self.places_to_item(direction)).is_some())
        {
            self.stride(direction, self.places_to_item(direction));
        }
    }

    /// Scrolls the heading of a selected top row into view. Returns whether it did.
    pub(crate) fn show_heading(&mut self) -> bool {
        let is_hidden =
            self.level.row() == 0 && self.rows > 1 && self.places_to_item(Direction::Previous) > 1;
        let scrolls = is_hidden && !self.is_on_heading();
        if scrolls {
            self.level.show_on(1);
        }
        scrolls
    }

    fn places_to_item(&self, direction: Direction) -> u16 {
        let Headings { last_above, run_above, run_below, .. } = self.scan.headings;
        let run = match direction {
            Direction::Previous if last_above == self.level.selected().wrapping_sub(1) => run_above,
            Direction::Previous => 0,
            Direction::Next => run_below,
        };
        u16::from(run).wrapping_add(1)
    }
}
