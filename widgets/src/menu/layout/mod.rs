//! Where the label, the value and the markers of one item go.
//!
//! [`arrange`] is a pure function from widths, a [`Look`] and the time to spans. It [shares](sharing) the
//! cells out, decides whose [turn](turns) it is, and [cuts](cutting) each text to its share.

mod cutting;
mod look;
mod marquee;
mod request;
mod sharing;
#[cfg(test)]
mod tests;
mod turns;

use core::marker::PhantomData;
use core::ops::Range;

pub(super) use self::look::{Classic, Crowding, Cuts, Look, Margin, Readable};
pub(super) use self::marquee::{Marquee, Phase, Steps, Turn};
pub(super) use self::request::{Focus, Request, Shape, Style};
use self::sharing::{RESERVED_MARGIN, Share};
use super::label::Form;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Selection,
    PassiveSelection,
    OpenBracket,
    CloseBracket,
    /// Before an open value that has no room for brackets.
    Equals,
    /// In place of the first or the last cell of a span, whose text goes on.
    CutBefore,
    CutAfter,
    /// A word of the label is cut short.
    Abbreviation,
}

/// Cells of one row, and the part of a text that goes there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub(super) struct Span<T> {
    pub(super) text: T,
    pub(super) form: Form,
    pub(super) left: u8,
    pub(super) width: u8,
    /// How many cells of the text lie before it.
    pub(super) offset: u8,
}

/// What knows the texts and the time, and takes the spans.
pub(super) trait Sheet {
    type Text: Copy;

    /// The cells that all of a span's text would take.
    fn length(&self, span: &Span<Self::Text>) -> u8;

    /// The ASCII character on a cell of that text, or another byte.
    fn ascii(&self, span: &Span<Self::Text>, cell: u8) -> u8;

    /// Where a show with so many steps has got to.
    fn phase(&mut self, label: Steps, value: Steps) -> Phase;

    /// The item takes the place of the whole list, from its top row on.
    fn take_over(&mut self);

    /// What follows goes on the row below.
    fn next_row(&mut self);

    fn text(&mut self, span: &Span<Self::Text>);

    fn mark(&mut self, mark: Mark, column: u8);

    fn cursor(&mut self, column: u8);

    /// The row's last cell is free for the marker for more items.
    fn spare_cell(&mut self);
}

/// Lays out one item. Returns the columns between the selection marker and the value, if that shows.
pub(super) fn arrange<L: Look, S: Sheet>(
    request: Request,
    label: S::Text,
    value: S::Text,
    sheet: S,
) -> Range<u8> {
    let (label, value) = (Share::of(label), Share::of(value));
    let mut row = Row::<L, S> {
        sheet,
        request,
        label,
        value,
        indent: 0,
        margin: 0,
        takes_turns: false,
        look: PhantomData,
    };
    row.share();
    row.take_turns();
    row.put_label();
    row.put_value();
    let is_label_alone = L::CROWDING == Crowding::NoStubs && row.value.room == 0;
    row.indent..if is_label_alone { 0 } else { row.value.span.left }
}

/// One item while it is laid out. Each stage is a function of its own, so that an AVR works on these
/// fields where they lie, and does not spill copies of them.
#[repr(C)]
struct Row<L, S: Sheet> {
    sheet: S,
    request: Request,
    label: Share<S::Text>,
    value: Share<S::Text>,
    /// The cells kept free left of the label, and right of the value.
    indent: u8,
    margin: u8,
    takes_turns: bool,
    look: PhantomData<L>,
}

impl<L: Look, S: Sheet> Row<L, S> {
    fn put_label(&mut self) {
        (self.label.span.left, self.label.span.width) = (self.indent, self.label.room);
        self.cut_label();
        if self.request.shape == Shape::Stack {
            if L::MARGIN == Margin::LeftOver && !self.request.style.is_open() && self.label.has_spare_cell() {
                self.sheet.spare_cell();
            }
            self.sheet.next_row();
        }
    }

    fn put_value(&mut self) {
        self.value.span.left = self.right().wrapping_sub(self.value.span.width);
        self.cut_value();
        let is_open = self.request.style.is_open();
        if L::CROWDING == Crowding::NoStubs && self.request.shape == Shape::Field {
            if !is_open && self.value.span.left != 0 {
                self.mark_selection(self.before_value());
            }
        } else if self.indent != 0 {
            self.mark_selection(0);
        }
        if self.has_spare_cell() {
            self.sheet.spare_cell();
        }
        if self.request.style.is_open() && self.value.room != 0 {
            self.mark_editor();
        }
    }

    fn mark_selection(&mut self, column: u8) {
        match self.request.focus {
            Focus::Unselected => {}
            Focus::Passive if L::CUTS == Cuts::ByMeaning => self.sheet.mark(Mark::PassiveSelection, column),
            _ => self.sheet.mark(Mark::Selection, column),
        }
    }

    fn mark_editor(&mut self) {
        if L::CROWDING == Crowding::NoStubs && self.request.style == Style::Answers {
            return;
        }
        if self.margin != 0 {
            self.sheet.mark(Mark::OpenBracket, self.before_value());
            self.sheet.mark(Mark::CloseBracket, self.right());
        } else if L::MARGIN == Margin::LeftOver && self.value.span.left != 0 && self.has_neighbour() {
            self.sheet.mark(Mark::Equals, self.before_value());
        }
        let Span { left, width, offset, .. } = self.value.span;
        let along = match self.request.cursor() {
            Some(cell) => cell.wrapping_sub(offset),
            // With no room for brackets, the cursor is what shows that the editor is open.
            None if self.margin == 0 => width.wrapping_sub(1),
            None => return,
        };
        if along < width {
            self.sheet.cursor(left.wrapping_add(along));
        }
    }

    /// Whether the last cell of the value's row is free.
    fn has_spare_cell(&self) -> bool {
        match L::MARGIN {
            Margin::Reserved => self.margin == RESERVED_MARGIN,
            Margin::LeftOver if self.request.style.is_open() || self.request.shape == Shape::Field => false,
            Margin::LeftOver if self.value.length == 0 && self.request.shape != Shape::Stack => {
                self.label.has_spare_cell()
            }
            Margin::LeftOver => self.margin != 0,
        }
    }

    /// Whether the value has other text to its left.
    fn has_neighbour(&self) -> bool {
        self.request.shape == Shape::Field || self.request.shape != Shape::Stack && self.label.room != 0
    }

    fn before_value(&self) -> u8 {
        self.value.span.left.wrapping_sub(1)
    }

    /// The column after the value.
    fn right(&self) -> u8 {
        self.request.columns.wrapping_sub(self.margin)
    }
}
