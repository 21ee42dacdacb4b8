//! The markers for more items above and below.

use super::{Content, Painter};
use crate::menu::row::layout::{Look, Margin};
use crate::menu::row::theme::{Marker, MoreMarkers};
use crate::symbols;

/// The directions in which there are more items, and whether the selected item is open.
#[derive(Clone, Copy)]
pub(crate) struct More {
    pub(crate) above: bool,
    pub(crate) below: bool,
    pub(crate) is_open: bool,
}

impl Painter<'_> {
    pub(crate) fn mark_more<L: Look>(&mut self, More { mut above, below, is_open }: More) {
        let (first, end) = (self.picture.spare_rows.start, self.picture.spare_rows.end);
        let Some(last) = end.checked_sub(1) else { return };
        if L::MARGIN == Margin::Reserved {
            // A reserved column has markers only on its top and bottom rows.
            above &= first == 0 || !self.is_list();
            if last != self.picture.row {
                return;
            }
        } else if is_open || self.is_step || self.picture.state != Content::Rows {
            // While an item is open the keys do not scroll, so an arrow would mislead.
            return;
        }
        if above {
            self.mark_way::<L>(Marker::Above, first);
        }
        if below {
            self.mark_way::<L>(if above && first == last { Marker::Both } else { Marker::Below }, last);
        }
    }

    pub(crate) fn note_spare_cell(&mut self) {
        let (row, rows) = (self.picture.row, &mut self.picture.spare_rows);
        if rows.end == 0 {
            rows.start = row;
        }
        rows.end = row.wrapping_add(1);
    }

    fn mark_way<L: Look>(&mut self, marker: Marker, row: u8) {
        let column = self.canvas.width().wrapping_sub(1);
        self.picture.row = row;
        match self.theme.more() {
            MoreMarkers::Written => self.mark(marker, column),
            _ if L::MARGIN == Margin::LeftOver => self.draw(symbols::arrow(marker), column),
            MoreMarkers::Drawn(draw) => draw(self.canvas, column, row, marker),
            MoreMarkers::OfTheLook => self.mark(marker, column),
        }
    }
}
