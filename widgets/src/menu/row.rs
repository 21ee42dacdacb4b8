//! Laying out one item. The value always wins the space.

use super::Ui;
use super::label::{Caption, Form};
use super::marquee::Turn;
use super::theme::{Mark, More};
use crate::{Canvas, Cursor};

/// Narrower than this, a label and a value seldom share a row.
const LIST_COLUMNS: u8 = 12;
/// With this many cells, a label can scroll beside its value instead of taking turns with it.
const SCROLLING_LABEL: u8 = 6;
/// Fewer letters than this say nothing, so the label is left out.
const LABEL_STUB: u8 = 3;
/// The marker for more items, and before it a blank or the closing bracket.
const MORE_MARGIN: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// An item a row, between the markers for the selection and for more items.
    List,
    /// One item: its label above its value.
    Stack,
    /// One item on one row.
    Single,
}

impl Layout {
    pub(super) fn of(canvas: &Canvas<'_>) -> Self {
        match (canvas.width(), canvas.height()) {
            (_, 0 | 1) => Self::Single,
            (LIST_COLUMNS.., _) => Self::List,
            _ => Self::Stack,
        }
    }
}

/// How a value shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub(super) enum Style {
    /// A marker, which needs no gap after the label.
    Marker,
    Plain,
    /// In its editor.
    Open,
    /// In its editor, with the cursor on the last cell of its short form.
    OpenAtField,
}

/// Some cells of the row that is being painted, and how far their text has scrolled.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub(super) left: u8,
    pub(super) width: u8,
    offset: u8,
}

/// The row that is being painted, or was last.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Line {
    pub(super) row: u8,
    pub(super) label: Span,
    pub(super) value: Span,
    /// The cells kept free right of the value.
    margin: u8,
    pub(super) cursor: u8,
}

impl Line {
    /// How many cells lie between the selection marker and an open value's bracket.
    pub(super) fn beside(&self) -> u8 {
        self.value.left.saturating_sub(self.label.left.wrapping_add(1))
    }
}

pub(super) type Part<'a> = Option<&'a dyn Caption>;

impl Ui<'_> {
    /// Draws the current item, if it shows.
    #[inline(never)]
    pub(super) fn paint(&mut self, label: &dyn Caption, value: Part<'_>, style: Style) {
        if !self.item.shows {
            return;
        }
        self.inked = true;
        let mut label = Some(label);
        if self.layout == Layout::Stack {
            self.paint_line(label.take(), None, Style::Plain);
            self.line.row = 1;
        }
        self.paint_line(label, value, style);
    }

    #[inline(never)]
    fn paint_line(&mut self, label: Part<'_>, value: Part<'_>, style: Style) {
        self.line.value.width = self.measure(value, Form::Full);
        self.place_value(style);
        let mut form = Form::Full;
        let mut label_width = self.measure(label, form);
        if label_width > self.line.label.width {
            form = Form::Short;
            label_width = self.measure(label, form);
        }
        self.line.cursor = if style == Style::OpenAtField { self.measure(value, Form::Short) } else { 0 };
        self.share_row(label_width, style);
        self.print(label, form, self.line.label);
        self.print(value, Form::Full, self.line.value);
        self.paint_marks(style);
    }

    /// Takes the value's width, and sets the margins and what they leave for the label.
    #[inline(never)]
    fn place_value(&mut self, style: Style) {
        let line = &mut self.line;
        let spare = self.canvas.width().saturating_sub(line.value.width);
        (line.label.left, line.margin) = match style >= Style::Open {
            // An open value gives up the list's markers first, and then its brackets.
            true if spare < 2 => (0, 0),
            true if spare < 2 + MORE_MARGIN || self.layout != Layout::List => (0, 1),
            _ if self.layout == Layout::List => (1, MORE_MARGIN),
            _ => (0, 0),
        };
        let gap = u8::from(style != Style::Marker && line.value.width != 0);
        line.label.width = spare.saturating_sub(line.label.left.wrapping_add(line.margin).wrapping_add(gap));
    }

    /// Decides what shows of label and value at this moment, and where.
    #[inline(never)]
    fn share_row(&mut self, mut label_width: u8, style: Style) {
        let is_open = style >= Style::Open;
        let room = self.canvas.width().wrapping_sub(self.line.margin).wrapping_sub(self.line.label.left);
        let (beside, value_width) = (self.line.label.width, self.line.value.width);
        let cramped = label_width > beside && beside < SCROLLING_LABEL && value_width != 0;
        let take_turns = cramped && !is_open;
        let mut label_alone = take_turns && beside < LABEL_STUB;
        (self.line.label.offset, self.line.value.offset) = (0, 0);

        if self.line.cursor != 0 {
            self.line.value.offset = self.line.cursor.saturating_sub(room);
        } else if self.item.selected {
            let (label_room, at_least) = if take_turns { (room, Turn::STILL) } else { (beside, Turn::NONE) };
            let label = Turn::scrolling(if is_open { 0 } else { label_width }, label_room, at_least);
            let value = Turn::scrolling(value_width, room, at_least);
            if label != Turn::NONE || value != Turn::NONE {
                let moment = self.marquee(label, value);
                label_alone = take_turns && !moment.is_values_turn;
                let span = if moment.is_values_turn { &mut self.line.value } else { &mut self.line.label };
                span.offset = moment.offset;
            }
        }

        let line = &mut self.line;
        if label_alone {
            (line.label.width, line.value.width) = (room, 0);
        } else if cramped && (is_open || beside < LABEL_STUB) {
            (line.label.width, label_width) = (0, 0);
        }
        line.value.width = line.value.width.min(room);
        line.value.left = line.label.left.wrapping_add(room).wrapping_sub(line.value.width);
        // Where only one item shows, the marker for more items takes only cells that are left over.
        if line.margin == 0 && !is_open && label_width.saturating_add(MORE_MARGIN) <= line.label.width {
            line.margin = MORE_MARGIN;
            line.value.left = line.value.left.wrapping_sub(MORE_MARGIN);
        }
    }

    #[inline(never)]
    fn paint_marks(&mut self, style: Style) {
        if self.item.selected && self.line.label.left != 0 {
            self.mark(Mark::Selection, 0);
        }
        if style < Style::Open {
            return;
        }
        let Span { left, width, offset } = self.line.value;
        let mut reach = self.line.cursor.wrapping_sub(offset);
        if self.line.margin != 0 {
            self.mark(Mark::OpenBracket, left.wrapping_sub(1));
            self.mark(Mark::CloseBracket, left.wrapping_add(width));
        } else if style == Style::Open {
            // With no room for brackets, the cursor is what shows that the editor is open.
            reach = width;
        }
        if reach != 0 {
            self.line.cursor = left.wrapping_add(reach).wrapping_sub(1);
            self.canvas.set_cursor(self.line.cursor, self.line.row, Cursor::Underline);
        }
    }

    /// Draws what belongs to no item: the markers for more items, or the way out of an empty level.
    #[inline(never)]
    pub(super) fn paint_surroundings(&mut self) {
        if self.scan.count == 0 {
            self.line.row = 0;
            self.print(Some(&self.state.theme.back), Form::Full, Span { left: 0, width: u8::MAX, offset: 0 });
        }
        if self.line.margin != MORE_MARGIN {
            return;
        }
        let target = &self.scan.target;
        let top = target.index.wrapping_sub(target.row.into());
        let (above, below) = (top != 0, self.scan.count.wrapping_sub(top) > self.rows.into());
        let is_list = self.layout == Layout::List;
        if below {
            self.mark_more(if above && !is_list { More::Both } else { More::Below });
        }
        if is_list {
            self.line.row = 0;
        } else if below {
            return;
        }
        if above {
            self.mark_more(More::Above);
        }
    }

    #[inline(never)]
    fn mark_more(&mut self, more: More) {
        let column = self.canvas.width().wrapping_sub(1);
        match self.state.theme.draw_arrow {
            Some(draw) => draw(self.canvas, column, self.line.row, more),
            None => self.mark(more.mark(), column),
        }
    }

    #[inline(never)]
    fn mark(&self, mark: Mark, column: u8) {
        self.print(Some(self.state.theme.mark(mark)), Form::Full, Span { left: column, width: 1, offset: 0 });
    }

    #[inline(never)]
    pub(super) fn measure(&self, part: Part<'_>, form: Form) -> u8 {
        self.print(part, form, Span::default())
    }

    /// Returns the width of the whole text.
    #[inline(never)]
    fn print(&self, part: Part<'_>, form: Form, span: Span) -> u8 {
        let Some(part) = part else { return 0 };
        let cells = self.canvas.area(span.left, self.line.row, span.width, 1);
        let width = cells.print_line(i16::from(span.offset).wrapping_neg(), &part.text(form));
        u8::try_from(width).unwrap_or(u8::MAX)
    }
}
