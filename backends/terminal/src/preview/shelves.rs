//! Places boxes side by side, and on further shelves where the width runs out.

use ratatui::layout::{Constraint, Flex, Layout, Rect, Size};

const GAP: u16 = 2;

/// Boxes, grouped by shelf.
pub(super) struct Shelves(Vec<Vec<Size>>);

impl Shelves {
    pub(super) fn new(boxes: impl IntoIterator<Item = Size>, width: u16) -> Self {
        let mut shelves: Vec<Vec<Size>> = Vec::new();
        for size in boxes {
            match shelves.last_mut() {
                Some(shelf) if extent(shelf).width + GAP + size.width <= width => shelf.push(size),
                _ => shelves.push(vec![size]),
            }
        }
        Self(shelves)
    }

    pub(super) fn height(&self) -> u16 {
        self.0.iter().map(|shelf| extent(shelf).height).sum()
    }

    pub(super) fn fit(&self, room: Size) -> bool {
        self.height() <= room.height && self.0.iter().all(|shelf| extent(shelf).width <= room.width)
    }

    /// Where each box goes, with each shelf in the middle of `area`.
    pub(super) fn places(&self, area: Rect) -> Vec<Rect> {
        let rows =
            Layout::vertical(self.0.iter().map(|shelf| extent(shelf).height)).flex(Flex::Center).split(area);
        let mut places = Vec::new();
        for (shelf, &row) in self.0.iter().zip(rows.iter()) {
            let columns = Layout::horizontal(shelf.iter().map(|size| size.width))
                .spacing(GAP)
                .flex(Flex::Center)
                .split(row);
            let boxes = columns.iter().zip(shelf);
            places.extend(
                boxes.map(|(column, size)| column.centered_vertically(Constraint::Length(size.height))),
            );
        }
        places
    }
}

fn extent(shelf: &[Size]) -> Size {
    let width: u16 = shelf.iter().map(|size| size.width + GAP).sum();
    Size::new(width.saturating_sub(GAP), shelf.iter().map(|size| size.height).max().unwrap_or(0))
}
