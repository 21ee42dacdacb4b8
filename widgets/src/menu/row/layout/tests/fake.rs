//! A fake display that panics if two things share a cell, or if one leaves its row.

extern crate std;

use std::string::String;
use std::vec::Vec;

use crate::label::Form;
use crate::menu::row::layout::{
    Cuts, Look, Mark, Marquee, Phase, RowSink, RowSpec, Shape, Span, StepCount, arrange,
};
use crate::widgets::cut::{Abbreviation, Cutter};
use crate::{Instant, Millis};

pub(crate) const MOST_COLUMNS: u8 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Label,
    Value,
}

/// An item with ASCII texts, each in its full and its short form.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Case<'a> {
    pub(crate) spec: RowSpec,
    pub(crate) label: [&'a str; 2],
    pub(crate) value: [&'a str; 2],
}

impl Case<'_> {
    fn text(&self, span: &Span<Part>) -> &[u8] {
        let forms = if span.text == Part::Label { &self.label } else { &self.value };
        forms[usize::from(span.form == Form::Short)].as_bytes()
    }

    /// Each picture of the item's show, until that repeats.
    pub(crate) fn film<L: Look>(&self, mut look_at: impl FnMut(&Picture)) {
        let mut sink = Fake {
            case: self,
            picture: Picture::BLANK,
            cuts: L::CUTS,
            last: None,
            now: Instant::ZERO,
            marquee: Marquee::starting(Instant::ZERO),
        };
        let mut first = None;
        loop {
            arrange::<L, _>(self.spec, Part::Label, Part::Value, &mut sink);
            if first == Some(sink.marquee.phase()) {
                return;
            }
            look_at(&sink.picture);
            let Some(wait) = sink.picture.lasts else { return };
            first.get_or_insert(sink.marquee.phase());
            (sink.now, sink.picture) = (sink.now + wait, Picture::BLANK);
        }
    }

    pub(crate) fn rows<L: Look>(&self) -> Vec<String> {
        let mut rows = Vec::new();
        self.film::<L>(|picture| rows.push(picture.text(self.spec.columns)));
        rows
    }
}

/// A row, and a column of it.
pub(crate) type Place = (u8, u8);

#[derive(Clone, Copy)]
pub(crate) struct Picture {
    cells: [[u8; MOST_COLUMNS as usize]; 2],
    /// A bit for each cell that has been given out.
    taken: [u32; 2],
    row: u8,
    /// A bit for each cell of the label that shows, and the place after the last.
    pub(crate) label: u32,
    pub(crate) label_end: Option<Place>,
    pub(crate) value: Option<(u8, Span<Part>)>,
    marks: [Option<Place>; 8],
    pub(crate) cursor: Option<Place>,
    pub(crate) has_taken_over: bool,
    pub(crate) lasts: Option<Millis>,
}

impl Picture {
    const BLANK: Self = Self {
        cells: [[b' '; MOST_COLUMNS as usize]; 2],
        taken: [0; 2],
        row: 0,
        label: 0,
        label_end: None,
        value: None,
        marks: [None; 8],
        cursor: None,
        has_taken_over: false,
        lasts: None,
    };

    pub(crate) fn place_of(&self, mark: Mark) -> Option<Place> {
        self.marks[mark as usize]
    }

    /// The rows with `|` between them. `v` is a spare cell, and `_` follows the cell with the cursor.
    pub(crate) fn text(&self, columns: u8) -> String {
        let rows = (0..=self.row).map(|row| {
            let mut text = String::from_utf8(self.cells[usize::from(row)][..columns.into()].into()).unwrap();
            if let Some((_, column)) = self.cursor.filter(|cursor| cursor.0 == row) {
                text.insert(usize::from(column) + 1, '_');
            }
            text
        });
        rows.collect::<Vec<_>>().join("|")
    }
}

pub(crate) const fn bits(first: u8, count: u8) -> u32 {
    (!u32::MAX.unbounded_shl(count as u32)).unbounded_shl(first as u32)
}

struct Fake<'a> {
    case: &'a Case<'a>,
    picture: Picture,
    cuts: Cuts,
    last: Option<Span<Part>>,
    now: Instant,
    marquee: Marquee,
}

impl Fake<'_> {
    fn note(&mut self, span: Span<Part>) {
        self.last = Some(span);
        if span.text == Part::Label {
            self.picture.label |= bits(span.offset, span.width);
            self.picture.label_end = Some((self.picture.row, span.left + span.width));
        } else {
            self.picture.value = Some((self.picture.row, span));
        }
    }

    /// The mark of a cut takes the first or the last cell of the span before it.
    fn give_up_end(&mut self, mark: Mark, column: u8) {
        let whole = self.last.unwrap();
        self.picture.taken[usize::from(self.picture.row)] &= !bits(column, 1);
        if whole.width == 0 {
            return;
        }
        let skipped = u8::from(mark == Mark::CutBefore);
        let rest = Span {
            left: whole.left + skipped,
            offset: whole.offset + skipped,
            width: whole.width - 1,
            ..whole
        };
        assert_eq!(column, if skipped == 1 { whole.left } else { rest.left + rest.width }, "{:?}", self.case);
        if whole.text == Part::Label {
            self.picture.label &= !bits(whole.offset, whole.width);
        }
        self.note(rest);
    }

    fn put(&mut self, left: u8, width: u8, text: &[u8]) {
        let (row, start) = (usize::from(self.picture.row), usize::from(left));
        assert!(left.saturating_add(width) <= self.case.spec.columns, "off the row: {:?}", self.case);
        assert!(self.picture.taken[row] & bits(left, width) == 0, "column {left} twice: {:?}", self.case);
        self.picture.taken[row] |= bits(left, width);
        self.picture.cells[row][start..start + text.len()].copy_from_slice(text);
    }
}

impl RowSink for &mut Fake<'_> {
    type Text = Part;

    fn length(&self, span: &Span<Part>) -> u8 {
        self.case.text(span).len().try_into().unwrap()
    }

    fn ascii(&self, span: &Span<Part>, cell: u8) -> u8 {
        self.case.text(span).get(usize::from(cell)).copied().unwrap_or(0)
    }

    fn phase(&mut self, label: StepCount, value: StepCount) -> Phase {
        self.picture.lasts = Some(self.marquee.advance(self.now, label, value, self.cuts));
        self.marquee.phase()
    }

    fn abbreviate(&mut self, label: &Span<Part>, length: u8) -> Abbreviation {
        Cutter(&str::from_utf8(self.case.text(label)).unwrap(), &OneCellEach).abbreviate(length, label.width)
    }

    fn splits_number(&self, span: &Span<Part>, cell: u8) -> bool {
        Cutter(&str::from_utf8(self.case.text(span)).unwrap(), &OneCellEach).splits_number(cell)
    }

    fn take_over(&mut self) {
        assert!(self.case.spec.shape == Shape::List, "there is no list: {:?}", self.case);
        self.picture.has_taken_over = true;
    }

    fn next_row(&mut self) {
        let has_two_rows = self.picture.has_taken_over || self.case.spec.shape == Shape::Stack;
        assert!(has_two_rows && self.picture.row == 0, "there is no other row: {:?}", self.case);
        self.picture.row = 1;
    }

    fn text(&mut self, span: &Span<Part>) {
        let (case, start) = (self.case, usize::from(span.offset));
        let text = case.text(span).get(start..).unwrap_or_default();
        let span = Span { width: span.width.min(text.len().try_into().unwrap()), ..*span };
        if span.width != 0 {
            self.put(span.left, span.width, &text[..span.width.into()]);
            self.note(span);
        }
    }

    fn mark(&mut self, mark: Mark, column: u8) {
        let sign = match mark {
            Mark::Selection => b'>',
            Mark::PassiveSelection => b':',
            Mark::OpenBracket => b'[',
            Mark::CloseBracket => b']',
            Mark::Equals => b'=',
            Mark::CutBefore => b'{',
            Mark::CutAfter => b'}',
            Mark::Abbreviation => b'*',
        };
        let is_cut = matches!(mark, Mark::CutBefore | Mark::CutAfter);
        if is_cut {
            self.give_up_end(mark, column);
        }
        self.put(column, 1, &[sign]);
        // Only the cuts of a value count as cuts.
        let mark = if is_cut && self.last.unwrap().text == Part::Label { Mark::Abbreviation } else { mark };
        self.picture.marks[mark as usize] = Some((self.picture.row, column));
    }

    fn cursor(&mut self, column: u8) {
        assert!(column < self.case.spec.columns, "a cursor off the row: {:?}", self.case);
        self.picture.cursor = Some((self.picture.row, column));
    }

    fn spare_cell(&mut self) {
        self.put(self.case.spec.columns.wrapping_sub(1), 1, b"v");
    }
}

struct OneCellEach;

impl crate::widgets::cut::CharacterWidth for OneCellEach {
    fn cells(&self, _: &str) -> u16 {
        1
    }
}
