//! Where the label, the value and the markers of one item go.
//!
//! [`arrange`] turns the widths of an item's texts, a [`Look`] and the time into spans of cells. It
//! [shares](sharing) the cells out, decides whose [turn](turns) it is, and [cuts](cutting) each text to its
//! share. It reaches the texts and the display only through a trait, so it is tested without either.

mod cutting;
mod look;
mod marquee;
mod sharing;
mod spec;
#[cfg(test)]
mod tests;
mod turns;

use core::marker::PhantomData;
use core::ops::Range;

pub(crate) use self::look::{Classic, Cuts, Look, Margin, Overflow, Readable};
pub(crate) use self::marquee::{Marquee, Part, Phase, StepCount};
use self::sharing::{RESERVED_MARGIN, Slot};
pub(crate) use self::spec::{Focus, RowSpec, Shape, Style};
use crate::label::Form;
use crate::widgets::cut::Abbreviation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Selection,
    PassiveSelection,
    OpenBracket,
    CloseBracket,
    /// This goes before an open value that has no room for brackets.
    Equals,
    /// This replaces the first or the last cell of a span whose text continues.
    CutBefore,
    CutAfter,
    /// A word of the label is cut short.
    Abbreviation,
}

/// Cells of one row, and the part of a text that goes there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Span<T> {
    pub(crate) text: T,
    pub(crate) form: Form,
    pub(crate) left: u8,
    pub(crate) width: u8,
    /// How many cells of the text lie before it.
    pub(crate) offset: u8,
}

/// What layout needs from its caller: facts about the texts and the time, and somewhere to put the spans.
pub(crate) trait RowSink {
    type Text: Copy;

    /// Returns the number of cells that the whole of a span's text would take.
    fn length(&self, span: &Span<Self::Text>) -> u8;

    /// Returns the ASCII character on a cell of that text, or some other byte if it is not ASCII.
    fn ascii(&self, span: &Span<Self::Text>, cell: u8) -> u8;

    /// Returns the current point of a cycle with these steps.
    fn phase(&mut self, label: StepCount, value: StepCount) -> Phase;

    /// How to abbreviate a label of `length` cells to the width of its span.
    fn abbreviate(&mut self, label: &Span<Self::Text>, length: u8) -> Abbreviation;

    /// Whether a mark on a cell of a span's text would split a number.
    fn splits_number(&self, span: &Span<Self::Text>, cell: u8) -> bool;

    /// Clears the list, so that the item has the whole screen from its top row on.
    fn take_over(&mut self);

    /// Moves to the row below.
    fn next_row(&mut self);

    fn text(&mut self, span: &Span<Self::Text>);

    fn mark(&mut self, mark: Mark, column: u8);

    fn cursor(&mut self, column: u8);

    /// The row's last cell is free for the marker for more items.
    fn spare_cell(&mut self);
}

/// Lays out one item. Returns the columns between the selection marker and the value, if that shows.
pub(crate) fn arrange<L: Look, S: RowSink>(
    spec: RowSpec,
    label: S::Text,
    value: S::Text,
    sink: S,
) -> Option<Range<u8>> {
    let (label, value) = (Slot::of(label), Slot::of(value));
    let mut row =
        Row::<L, S> { sink, spec, label, value, indent: 0, margin: 0, takes_turns: false, look: PhantomData };
    row.share();
    row.take_turns();
    row.put_label();
    row.put_value();
    let is_label_alone = L::OVERFLOW == Overflow::NoStubs && row.value.room == 0;
    (!is_label_alone).then_some(row.indent..row.value.span.left)
}

/// One item while it is laid out. Each stage is a separate function, so that an AVR works on these fields in
/// place and does not copy them to the stack.
#[repr(C)]
struct Row<L, S: RowSink> {
    sink: S,
    spec: RowSpec,
    label: Slot<S::Text>,
    value: Slot<S::Text>,
    /// The cells that stay free to the left of the label and to the right of the value.
    indent: u8,
    margin: u8,
    takes_turns: bool,
    look: PhantomData<L>,
}

impl<L: Look, S: RowSink> Row<L, S> {
    fn put_label(&mut self) {
        (self.label.span.left, self.label.span.width) = (self.indent, self.label.room);
        self.cut_label();
        if self.spec.shape == Shape::Stack {
            if L::MARGIN == Margin::LeftOver && !self.spec.style.is_open() && self.label.has_spare_cell() {
                self.sink.spare_cell();
            }
            self.sink.next_row();
        }
    }

    fn put_value(&mut self) {
        self.value.span.left = self.right().wrapping_sub(self.value.span.width);
        self.cut_value();
        let is_open = self.spec.style.is_open();
        if L::OVERFLOW == Overflow::NoStubs && self.spec.shape == Shape::Field {
            if !is_open && self.value.span.left != 0 {
                self.mark_selection(self.before_value());
            }
        } else if self.indent != 0 {
            self.mark_selection(0);
        }
        if self.has_spare_cell() {
            self.sink.spare_cell();
        }
        if self.spec.style.is_open() && self.value.room != 0 {
            self.mark_editor();
        }
    }

    fn mark_selection(&mut self, column: u8) {
        match self.spec.focus {
            Focus::Unselected => {}
            Focus::Passive if L::CUTS == Cuts::ByMeaning => self.sink.mark(Mark::PassiveSelection, column),
            _ => self.sink.mark(Mark::Selection, column),
        }
    }

    fn mark_editor(&mut self) {
        if L::OVERFLOW == Overflow::NoStubs && self.spec.style == Style::Answers {
            return;
        }
        if self.margin != 0 {
            self.sink.mark(Mark::OpenBracket, self.before_value());
            self.sink.mark(Mark::CloseBracket, self.right());
        } else if L::MARGIN == Margin::LeftOver && self.value.span.left != 0 && self.has_neighbour() {
            self.sink.mark(Mark::Equals, self.before_value());
        }
        let Span { left, width, offset, .. } = self.value.span;
        let along = match self.spec.cursor() {
            Some(cell) => cell.wrapping_sub(offset),
            // With no room for brackets, the cursor is what shows that the editor is open.
            None if self.margin == 0 => width.wrapping_sub(1),
            None => return,
        };
        if along < width {
            self.sink.cursor(left.wrapping_add(along));
        }
    }

    /// Whether the last cell of the value's row is free.
    fn has_spare_cell(&self) -> bool {
        match L::MARGIN {
            Margin::Reserved => self.margin == RESERVED_MARGIN,
            Margin::LeftOver if self.spec.style.is_open() || self.spec.shape == Shape::Field => false,
            Margin::LeftOver if self.value.length == 0 && self.spec.shape != Shape::Stack => {
                self.label.has_spare_cell()
            }
            Margin::LeftOver => self.margin != 0,
        }
    }

    /// Whether the value has other text to its left.
    fn has_neighbour(&self) -> bool {
        self.spec.shape == Shape::Field || self.spec.shape != Shape::Stack && self.label.room != 0
    }

    fn before_value(&self) -> u8 {
        self.value.span.left.wrapping_sub(1)
    }

    /// The column after the value.
    fn right(&self) -> u8 {
        self.spec.columns.wrapping_sub(self.margin)
    }
}
