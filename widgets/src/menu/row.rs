//! Laying out one item. The value always wins the space.

use super::Ui;
use super::label::Spec;
use super::marquee::{Moment, turn};
use super::scan::Visit;
use crate::{Canvas, Cursor, Glyph, Text};

/// Narrower than this, a label and a value seldom share a row.
const LIST_COLUMNS: u8 = 12;
/// With this many cells, a label can scroll beside its value instead of taking turns with it.
const SCROLLING_LABEL: u16 = 6;
/// Fewer letters than this say nothing, so the label is left out.
const LABEL_STUB: u16 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// An item a row, between a column for the selection and one for "more".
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// A marker, which needs no gap after the label.
    Marker,
    /// An ordinary value.
    Plain,
    /// A value in its editor. If it has parts, `cursor` is the width up to the end of the current one.
    Open { cursor: Option<u16> },
}

/// A label or a value, with its width in cells.
#[derive(Clone, Copy)]
struct Part<'a> {
    text: &'a dyn Text,
    width: u16,
}

impl<'a> Part<'a> {
    const NONE: Self = Self { text: &"", width: 0 };

    fn new(text: &'a dyn Text, canvas: &Canvas<'_>) -> Self {
        Self { text, width: canvas.measure(text) }
    }

    /// The full label if it fits in `room`, else the short one.
    fn label(spec: &Spec<'a>, room: u16, canvas: &Canvas<'_>) -> Self {
        let full = Self::new(spec.text, canvas);
        spec.short.filter(|_| full.width > room).map_or(full, |short| Self::new(short, canvas))
    }
}

fn cells(count: u16) -> u8 {
    u8::try_from(count).unwrap_or(u8::MAX)
}

impl<'a> Ui<'a> {
    /// Draws an item if it shows. Returns the cells left of an open value, for a picture of it.
    pub(super) fn paint(
        &mut self,
        visit: Visit,
        spec: &Spec<'_>,
        value: Option<&dyn Text>,
        style: Style,
    ) -> Option<Canvas<'a>> {
        let mut row = visit.row?;
        self.inked = true;
        let canvas = self.canvas;
        let value = value.map_or(Part::NONE, |value| Part::new(value, canvas));
        let mut label = Some(spec);
        if self.layout == Layout::Stack {
            self.browse_line(&canvas.row(0), label.take(), Part::NONE, Style::Plain, true);
            (row, self.room_for_more) = (1, true);
        }
        let is_open = matches!(style, Style::Open { .. });
        let crowds_out_marker = is_open && value.width.saturating_add(2) >= canvas.width().into();
        let indent = u8::from(self.layout == Layout::List && !crowds_out_marker);
        if indent != 0 && visit.selected {
            self.state.theme.selection.draw(canvas, 0, row);
        }
        let line = canvas.area(indent, row, u8::MAX, 1);
        if let Style::Open { cursor } = style {
            return Some(self.open_line(&line, label, value, cursor));
        }
        self.browse_line(&line, label, value, style, visit.selected);
        None
    }

    fn browse_line(
        &mut self,
        line: &Canvas<'_>,
        spec: Option<&Spec<'_>>,
        mut value: Part<'_>,
        style: Style,
        selected: bool,
    ) {
        let is_list = self.layout == Layout::List;
        let mut room = u16::from(line.width().saturating_sub(is_list.into()));
        let gap = u16::from(style == Style::Plain && value.width != 0 && spec.is_some());
        let mut taken = value.width.saturating_add(gap);
        let beside = room.saturating_sub(taken);
        let mut label = spec.map_or(Part::NONE, |spec| Part::label(spec, beside, line));
        let value_overflow = value.width.saturating_sub(room);
        let (mut label_offset, mut value_offset) = (0, 0);

        if label.width > beside && beside < SCROLLING_LABEL && value.width != 0 {
            let label_overflow = label.width.saturating_sub(room);
            let mut shows_value = beside >= LABEL_STUB;
            if selected {
                let turns = (turn(label_overflow), turn(value_overflow));
                let moment = Moment::new(self.elapsed(), turns.0.wrapping_add(turns.1));
                let value_first = self.state.value_first;
                let second = moment.after(if value_first { turns.1 } else { turns.0 });
                shows_value = second.is_some() != value_first;
                let (offset, overflow) = if shows_value {
                    (&mut value_offset, value_overflow)
                } else {
                    (&mut label_offset, label_overflow)
                };
                *offset = second.unwrap_or(moment).offset(overflow, line);
            }
            if !shows_value {
                (value, taken) = (Part::NONE, 0);
            } else if beside < LABEL_STUB {
                (label, taken) = (Part::NONE, value.width);
            }
        } else if selected {
            label_offset = self.scrolled(label.width.saturating_sub(beside));
            value_offset = self.scrolled(value_overflow);
        }

        if !is_list {
            self.room_for_more = label.width.saturating_add(taken) < room;
            room = room.wrapping_sub(self.room_for_more.into());
        }
        print(line, 0, room.saturating_sub(taken), label, label_offset);
        print(line, room.saturating_sub(value.width), value.width.min(room), value, value_offset);
    }

    fn open_line(
        &mut self,
        line: &Canvas<'a>,
        spec: Option<&Spec<'_>>,
        value: Part<'_>,
        cursor: Option<u16>,
    ) -> Canvas<'a> {
        let room = u16::from(line.width());
        let bracketed = value.width.saturating_add(2) <= room;
        let start = room.saturating_sub(value.width).saturating_sub(bracketed.into());
        let offset = match cursor {
            Some(cursor) => cursor.saturating_sub(room),
            None => self.scrolled(value.width.saturating_sub(room)),
        };
        print(line, start, room, value, offset);
        let beside = start.saturating_sub(1);
        if bracketed {
            self.state.theme.open_bracket.draw(line, cells(beside), 0);
            self.state.theme.close_bracket.draw(line, line.width().wrapping_sub(1), 0);
        }
        // With no room for brackets, the cursor is what shows that the editor is open.
        if let Some(end) = cursor.map(|cursor| start.wrapping_add(cursor)).or((!bracketed).then_some(room)) {
            line.set_cursor(cells(end.min(room)).wrapping_sub(1), 0, Cursor::Underline);
        }
        if let Some(spec) = spec.filter(|_| beside >= LABEL_STUB) {
            print(line, 0, beside, Part::label(spec, beside, line), 0);
        }
        line.area(0, 0, cells(beside), 1)
    }

    /// Draws a glyph over the last cell of an open value that is `width` cells wide.
    pub(super) fn paint_last_cell(&self, row: u8, width: u16, glyph: &Glyph) {
        let row = if self.layout == Layout::Stack { 1 } else { row };
        let bracket = u8::from(width.saturating_add(2) <= self.canvas.width().into());
        self.canvas
            .clone()
            .move_to(self.canvas.width().wrapping_sub(1).wrapping_sub(bracket), row)
            .glyph(glyph);
    }

    fn scrolled(&mut self, overflow: u16) -> u16 {
        if overflow == 0 {
            0
        } else {
            Moment::new(self.elapsed(), turn(overflow)).offset(overflow, self.canvas)
        }
    }

    /// Draws what belongs to no item: the markers for more above and below, or the way out of an empty level.
    pub(super) fn paint_surroundings(&self) {
        let (canvas, theme, target) = (self.canvas, self.state.theme, self.scan.target);
        if self.scan.count == 0 {
            canvas.print_line(0, &theme.back);
        }
        if self.state.is_open || !self.room_for_more {
            return;
        }
        let top = target.index.wrapping_sub(target.row.into());
        let (above, below) =
            (top != 0 && self.scan.found, self.scan.count.saturating_sub(top) > self.rows.into());
        let column = canvas.width().wrapping_sub(1);
        let bottom = if self.layout == Layout::Stack { 1 } else { self.rows.wrapping_sub(1) };
        if above {
            theme.above.draw(canvas, column, if self.layout == Layout::List { 0 } else { bottom });
        }
        if below {
            let mark =
                if above && self.layout != Layout::List { &theme.above_and_below } else { &theme.below };
            mark.draw(canvas, column, bottom);
        }
    }
}

#[inline(never)]
fn print(line: &Canvas<'_>, column: u16, width: u16, part: Part<'_>, offset: u16) {
    line.area(cells(column), 0, cells(width), 1).print_line(offset.wrapping_neg().cast_signed(), part.text);
}
