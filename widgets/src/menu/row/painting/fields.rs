//! Painting a form, which is a level whose items go where the app places them.

use core::num::NonZeroU8;

use super::{Content, Painter, RowContent};
use crate::Canvas;
use crate::menu::row::layout::{Focus, Marquee, Readable, Shape, Style};

/// Some cells of one row.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    column: u8,
    row: u8,
    width: NonZeroU8,
}

/// Whether a form has started. A level is known to be one only when its first field or its backdrop is visited.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FormStart {
    NotYet,
    Started,
    /// The selected item was already painted as a row, so the screen must be painted again as a form.
    FromFirstItem,
}

impl<'a> Painter<'a> {
    /// Returns the whole canvas, unless one item has taken it.
    pub(crate) fn begin_form(&mut self, has_passed_selection: bool) -> Option<Canvas<'a>> {
        if self.form == FormStart::NotYet {
            self.form = if has_passed_selection { FormStart::FromFirstItem } else { FormStart::Started };
            self.picture.is_outdated |= has_passed_selection;
        }
        self.paint_row = |painter, content, marquee| painter.paint_field(content, marquee);
        if self.picture.state == Content::Rows {
            self.cover();
            self.picture.state = Content::Fields;
        }
        (self.picture.state == Content::Fields).then(|| self.canvas.area(0, 0, u8::MAX, u8::MAX))
    }

    /// Makes the next item a field in these cells, if all of them are on the canvas.
    pub(crate) fn place(&mut self, column: u8, row: u8, width: u8) {
        let cells = self.canvas.area(column, row, width, 1);
        let width = NonZeroU8::new(width).filter(|width| cells.width() == width.get() && cells.height() == 1);
        self.picture.field = width.map(|width| Field { column, row, width });
    }

    /// An item with no place of its own, or that needs more room, takes the screen while it is selected.
    /// Fields have the readable look in any menu.
    fn paint_field(&mut self, content: &RowContent<'_>, marquee: &mut Marquee) {
        let (needs_screen, cursor) =
            (matches!(content.style, Style::Answers | Style::Text), self.picture.cursor);
        match self.picture.field.take() {
            Some(Field { column, row, width }) if !needs_screen => {
                let cells = self.canvas.area(column, row, width.get(), 1);
                let mut field =
                    Painter { shape: Shape::Field, ..Painter::new(&cells, self.theme, self.paint_row) };
                field.put_cursor(cursor);
                field.paint::<Readable>(content, marquee);
            }
            _ if content.focus == Focus::Unselected => {}
            _ => {
                self.cover();
                self.put_cursor(cursor);
                self.paint::<Readable>(content, marquee);
            }
        }
    }
}
