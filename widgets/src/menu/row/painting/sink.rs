//! Gives row layout the texts of an item, and draws the spans that it yields.

use core::marker::PhantomData;

use charui_core::text;

use super::Painter;
use crate::Cursor;
use crate::label::DynLabel;
use crate::menu::row::layout::{Cuts, Look, Mark, Marquee, Phase, RowSink, Span, StepCount};
use crate::menu::row::theme::Marker;
use crate::symbols;

pub(crate) struct CanvasSink<'r, 'a, L> {
    painter: &'r mut Painter<'a>,
    marquee: &'r mut Marquee,
    look: PhantomData<L>,
}

impl<'r, 'a, L> CanvasSink<'r, 'a, L> {
    pub(crate) fn new(painter: &'r mut Painter<'a>, marquee: &'r mut Marquee) -> Self {
        Self { painter, marquee, look: PhantomData }
    }
}

impl<'r, L: Look> RowSink for CanvasSink<'r, '_, L> {
    type Text = &'r dyn DynLabel;

    fn length(&self, span: &Span<Self::Text>) -> u8 {
        self.painter.print(span, 0)
    }

    /// It counts a cell for each character. Where that is off, a cut is still marked.
    #[inline(never)]
    fn ascii(&self, span: &Span<Self::Text>, cell: u8) -> u8 {
        let mut search = (cell, 0);
        let (ahead, found) = &mut search;
        text::read(&span.text.text(span.form), |piece| {
            for first_byte in piece.bytes().filter(|byte| !matches!(byte, 0x80..0xC0)) {
                if *ahead == 0 {
                    *found = first_byte;
                }
                *ahead = ahead.wrapping_sub(1);
            }
        });
        search.1
    }

    fn phase(&mut self, label: StepCount, value: StepCount) -> Phase {
        let canvas = self.painter.canvas;
        canvas.wake_in(self.marquee.advance(canvas.now(), label, value, L::CUTS));
        self.marquee.phase()
    }

    fn take_over(&mut self) {
        self.painter.cover();
    }

    fn next_row(&mut self) {
        self.painter.picture.row = 1;
    }

    fn text(&mut self, span: &Span<Self::Text>) {
        self.painter.print(span, span.width);
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "each call is for one mark, and keeps only its arm")]
    fn mark(&mut self, mark: Mark, column: u8) {
        let painter = &*self.painter;
        match mark {
            Mark::Selection => painter.mark(Marker::Selection, column),
            Mark::OpenBracket => painter.mark(Marker::Open, column),
            Mark::CloseBracket => painter.mark(Marker::Close, column),
            Mark::PassiveSelection => painter.draw(symbols::PASSIVE, column),
            Mark::CutBefore | Mark::CutAfter if L::CUTS == Cuts::ByMeaning => {
                painter.draw(symbols::ELLIPSIS, column);
            }
            Mark::CutBefore => painter.put(b'<', column),
            Mark::CutAfter => painter.put(b'>', column),
            Mark::Equals => painter.put(b'=', column),
            Mark::Abbreviation => painter.put(b'.', column),
        }
    }

    fn cursor(&mut self, column: u8) {
        self.painter.picture.cursor = column;
        self.painter.set_cursor(Cursor::Underline);
    }

    fn spare_cell(&mut self) {
        self.painter.note_spare_cell();
    }
}
