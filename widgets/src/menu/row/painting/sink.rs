//! The painter's side of row layout: it supplies the texts of an item, and draws the resulting spans.

use core::marker::PhantomData;

use super::Painter;
use crate::Cursor;
use crate::label::DynLabel;
use crate::menu::row::layout::{Cuts, Look, Mark, Marquee, Phase, RowSink, Span, StepCount};
use crate::menu::row::theme::Marker;
use crate::symbols;
use crate::widgets::cut::{Abbreviation, Cutter};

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

    #[inline(never)]
    fn ascii(&self, span: &Span<Self::Text>, cell: u8) -> u8 {
        Cutter(&span.text.text(span.form), self.painter.canvas()).byte(cell)
    }

    fn splits_number(&self, span: &Span<Self::Text>, cell: u8) -> bool {
        Cutter(&span.text.text(span.form), self.painter.canvas()).splits_number(cell)
    }

    /// If the best abbreviation looks like that of another row, more of the label's start shows instead.
    #[inline(never)]
    fn abbreviate(&mut self, label: &Span<Self::Text>, length: u8) -> Abbreviation {
        let text = label.text.text(label.form);
        let (cutter, plain_cut) =
            (Cutter(&text, self.painter.canvas()), Abbreviation::head_only(label.width));
        let plain_digest = cutter.digest(plain_cut);
        let best = cutter.abbreviate(length, label.width);
        if !self.painter.is_ambiguous(cutter.digest(best), plain_digest) {
            return best;
        }
        let head = Abbreviation::head_only(cutter.head(label.width));
        if self.painter.is_ambiguous(cutter.digest(head), plain_digest) { plain_cut } else { head }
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
