//! Cutting a text to its share, so that what shows never reads as something else.

use super::sharing::{STUB, Slot};
use super::{Cuts, Look, Mark, Row, RowSink, Style};

/// A cell of a value, between the marks of two cuts.
const LEAST_PAGE: u8 = 3;
/// A blank, an initial and a full stop.
const SHORTEST_TAIL: u8 = 3;

impl<L: Look, S: RowSink> Row<L, S> {
    pub(crate) fn cut_label(&mut self) {
        if L::CUTS == Cuts::AtEdge || self.label.fits() || self.label.room == 0 {
            self.sink.text(&self.label.span);
        } else if self.label.span.offset == 0 && self.spec.style != Style::Answers {
            self.abbreviate();
        } else {
            // A question may be about a value, which must not lose its middle.
            put_with_marks(&self.label, &mut self.sink);
        }
    }

    pub(crate) fn cut_value(&mut self) {
        // Text that scrolls ends at its cursor, which shows that it goes back further.
        if L::CUTS == Cuts::AtEdge && self.spec.style == Style::Text {
            self.sink.text(&self.value.span);
        } else {
            put_with_marks(&self.value, &mut self.sink);
        }
    }

    /// Picks the cells of the value that show at this step, or else that have the cursor.
    pub(crate) fn go_to_step(&mut self, step: u8) {
        let Slot { length, room, .. } = self.value;
        if self.value.fits() {
            (self.value.span.offset, self.value.span.width) = (0, length);
        } else if L::CUTS == Cuts::ByMeaning {
            self.go_to_page(step);
        } else {
            let after_cursor = if self.spec.style == Style::Text { 1 } else { 2 };
            let offset =
                self.spec.cursor().map_or(step, |cell| cell.wrapping_add(after_cursor).saturating_sub(room));
            (self.value.span.offset, self.value.span.width) = (offset.min(length.wrapping_sub(room)), room);
        }
    }

    /// Turns to the page with the cursor, or else to the `wanted` one or the last. Returns its number.
    #[inline(never)]
    pub(crate) fn go_to_page(&mut self, wanted: u8) -> u8 {
        let mut number = 0;
        self.value.span.offset = 0;
        while let Some(end) = self.fill_page()
            && self.spec.cursor().map_or(number != wanted, |cell| cell >= end)
        {
            // The mark hides the separator, or else a cell that the last page has shown.
            self.value.span.offset = if self.is_separator(end) { end } else { end.wrapping_sub(1) };
            number = number.wrapping_add(1);
        }
        number
    }

    /// Takes as many whole fields as fit from the offset on. Returns the cell at which the value is cut,
    /// unless this is the last page, which reaches back as far as it can.
    #[inline(never)]
    fn fill_page(&mut self) -> Option<u8> {
        let (Slot { length, room, .. }, offset) = (&self.value, self.value.span.offset);
        let (length, room, earliest) = (*length, *room, length.wrapping_sub(*room));
        if room < LEAST_PAGE {
            self.value.span.width = room.min(1);
            self.value.span.offset = length.wrapping_sub(room.min(1));
            return None;
        }
        if offset >= earliest {
            let start =
                (earliest..offset.wrapping_add(1)).find(|&cell| self.is_separator(cell)).unwrap_or(earliest);
            (self.value.span.offset, self.value.span.width) = (start, length.wrapping_sub(start));
            return None;
        }
        let limit = offset.wrapping_add(room);
        let mut ends = (offset.wrapping_add(2)..limit).rev();
        let end = ends.find(|&cell| self.is_separator(cell)).unwrap_or(limit.wrapping_sub(1));
        self.value.span.width = end.wrapping_sub(offset).wrapping_add(1);
        Some(end)
    }

    /// A dash that follows no digit may be a sign, which stays with its number.
    #[inline(never)]
    fn is_separator(&self, cell: u8) -> bool {
        let ascii = |cell| self.sink.ascii(&self.value.span, cell);
        self.spec.style != Style::Text
            && match ascii(cell) {
                b' ' | b'.' | b',' | b':' | b'/' => true,
                b'-' => ascii(cell.wrapping_sub(1)).is_ascii_digit(),
                _ => false,
            }
    }

    /// Keeps something of the last word or number, which is what tells `Offset A` from `Offset B`.
    #[inline(never)]
    fn abbreviate(&mut self) {
        let tail = self.last_word();
        let (room, whole) = (self.label.room, self.label.length.wrapping_sub(tail));
        let (least, most) = (whole.min(SHORTEST_TAIL), room.saturating_sub(STUB + 1));
        let kept = match tail.saturating_add(least) > room {
            _ if whole <= most => whole,
            true if least <= most => least,
            _ => 0,
        };
        self.label.span.width = room.wrapping_sub(kept);
        self.put_cut_word();
        let span = &mut self.label.span;
        (span.left, span.width, span.offset) =
            (self.indent.wrapping_add(room).wrapping_sub(kept), kept, tail);
        if kept == whole {
            self.sink.text(&self.label.span);
        } else if kept != 0 {
            self.put_cut_word();
        }
    }

    /// The blank before the label's last word, the start of its last number, or else its end.
    fn last_word(&self) -> u8 {
        let (mut start, mut follows_digit) = (self.label.length, true);
        for cell in 0..self.label.length {
            let ascii = self.sink.ascii(&self.label.span, cell);
            if cell != 0 && (ascii == b' ' || ascii.is_ascii_digit() && !follows_digit) {
                start = cell;
            }
            follows_digit = ascii.is_ascii_digit();
        }
        start
    }

    /// Puts the label's span, with a full stop for its last cell and for any blank before that.
    #[inline(never)]
    fn put_cut_word(&mut self) {
        let span = &mut self.label.span;
        span.width = span.width.wrapping_sub(1);
        if span.width != 0
            && self.sink.ascii(span, span.offset.wrapping_add(span.width).wrapping_sub(1)) == b' '
        {
            span.width = span.width.wrapping_sub(1);
        }
        self.sink.text(span);
        self.sink.mark(Mark::Abbreviation, span.left.wrapping_add(span.width));
    }
}

fn put_with_marks<S: RowSink>(Slot { span, length, .. }: &Slot<S::Text>, sink: &mut S) {
    if span.width == 0 {
        return;
    }
    sink.text(span);
    if span.offset != 0 {
        sink.mark(Mark::CutBefore, span.left);
    }
    if span.offset.wrapping_add(span.width) < *length {
        sink.mark(Mark::CutAfter, span.left.wrapping_add(span.width).wrapping_sub(1));
    }
}
