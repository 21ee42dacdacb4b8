//! Cutting a text to the cells that it was given, so that what shows never reads as something else.

use super::sharing::Slot;
use super::{Cuts, Look, Mark, Row, RowSink, Style};
use crate::widgets::cut::Abbreviation;

/// The least room for a value: one cell between the marks of two cuts.
const LEAST_PAGE: u8 = 3;

impl<L: Look, S: RowSink> Row<L, S> {
    pub(crate) fn cut_label(&mut self) {
        if L::CUTS == Cuts::AtEdge || self.label.fits() || self.label.room == 0 {
            return self.sink.text(&self.label.span);
        }
        // A question may be about a value, which must not lose its middle.
        if self.spec.style != Style::Answers {
            // The choice is made even while the label scrolls, since its neighbours depend on it.
            let abbreviation = self.sink.abbreviate(&self.label.span, self.label.length);
            if self.label.span.offset == 0 {
                return self.put_abbreviation(abbreviation);
            }
        }
        put_with_marks(&self.label, &mut self.sink);
    }

    pub(crate) fn cut_value(&mut self) {
        // Text that scrolls ends at its cursor, which shows that it goes back further.
        if L::CUTS == Cuts::AtEdge && self.spec.style == Style::Text {
            self.sink.text(&self.value.span);
        } else {
            put_with_marks(&self.value, &mut self.sink);
        }
    }

    /// Picks the cells of the value that show: those with the cursor, or else those for this step of
    /// scrolling.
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

    /// Goes to the page with the cursor, or else to the `wanted` page or the last one. Returns the page's
    /// number.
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

    #[inline(never)]
    fn put_abbreviation(&mut self, Abbreviation { head_width, tail_start, tail_width }: Abbreviation) {
        self.label.span.width = head_width;
        self.put_cut_word();
        let span = &mut self.label.span;
        span.left = self.indent.wrapping_add(self.label.room).wrapping_sub(tail_width);
        (span.width, span.offset) = (tail_width, tail_start);
        if tail_start.wrapping_add(tail_width) == self.label.length {
            self.sink.text(&self.label.span);
        } else if tail_width != 0 {
            self.put_cut_word();
        }
    }

    /// Puts the label's span, with a full stop in place of its last cell and of any blank before that.
    #[inline(never)]
    fn put_cut_word(&mut self) {
        let span = &mut self.label.span;
        let last = span.width.wrapping_sub(1);
        let mut mark = Mark::Abbreviation;
        if self.sink.splits_number(span, span.offset.wrapping_add(last)) {
            // A full stop would make the part of the number look whole.
            mark = Mark::CutAfter;
        } else {
            let follows_blank =
                last != 0 && self.sink.ascii(span, span.offset.wrapping_add(last).wrapping_sub(1)) == b' ';
            span.width = last.wrapping_sub(follows_blank.into());
        }
        self.sink.text(span);
        self.sink.mark(mark, span.left.wrapping_add(span.width.min(last)));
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
