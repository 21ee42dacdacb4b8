//! Painting the items of a level on a canvas.
//!
//! One `Painter` serves a whole pass. It asks `layout` where each item's texts go, draws them, and remembers
//! what the rest of the screen depends on, such as the free cells and the abbreviations so far.

mod fields;
mod labels;
mod more;
mod sink;

use core::ops::Range;

use self::fields::{Field, FormStart};
pub(crate) use self::labels::{between_dashes, question};
pub(crate) use self::more::More;
use self::sink::CanvasSink;
use super::layout::{self, Focus, Look, Marquee, Overflow, RowSpec, Shape, Span, Style};
use super::theme::{ActiveTheme, Marker};
use crate::editors::BarSpace;
use crate::label::{DynLabel, Form};
use crate::symbols;
use crate::symbols::FlashGlyph;
use crate::widgets::cut::Cutter;
use crate::{Canvas, Cursor};

/// A display has up to four rows, and each row tries up to two abbreviations.
const MAX_ABBREVIATIONS: usize = 8;
/// With this many rows, one can be spared for a title.
const ROWS_WITH_TITLE: u8 = 4;

/// Everything that is needed to paint one item.
#[derive(Clone, Copy)]
pub(crate) struct RowContent<'t> {
    pub(crate) label: &'t dyn DynLabel,
    pub(crate) value: &'t dyn DynLabel,
    pub(crate) style: Style,
    pub(crate) focus: Focus,
}

/// Paints one item.
pub(crate) type PaintRow = fn(&mut Painter<'_>, &RowContent<'_>, &mut Marquee);

#[repr(C)] // An AVR reaches only the first 64 bytes of a struct directly.
pub(crate) struct Painter<'a> {
    canvas: &'a Canvas<'a>,
    theme: ActiveTheme,
    shape: Shape,
    /// Whether the one item that shows is a step of a wizard, which no key scrolls.
    is_step: bool,
    /// The look's function, or the one for fields once the level has turned out to be a form.
    paint_row: PaintRow,
    form: FormStart,
    picture: Picture,
    /// For each abbreviation on the display, a digest of it and one of what a plain cut would show.
    abbreviations: heapless::Vec<(u16, u16), MAX_ABBREVIATIONS, u8>,
}

/// What has been painted so far.
struct Picture {
    state: Content,
    /// The first row for items.
    top: u8,
    /// The row of the item that is being painted, or was painted last.
    row: u8,
    /// The cell of the next value that has the cursor. Once the value is painted, this is the cursor's
    /// column.
    cursor: u8,
    /// The columns between the last item's selection marker and its value, if that shows.
    beside_value: Option<Range<u8>>,
    /// The range of rows whose last cell is free.
    spare_rows: Range<u8>,
    field: Option<Field>,
    /// Something has changed since the first row was painted, so the picture must be painted again.
    is_outdated: bool,
}

impl Picture {
    const BLANK: Self = Self {
        state: Content::Blank,
        top: 0,
        row: 0,
        cursor: 0,
        beside_value: None,
        spare_rows: 0..0,
        field: None,
        is_outdated: false,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Content {
    Blank,
    Rows,
    /// The items go where the app places them.
    Fields,
    /// One item has the whole canvas.
    Covered,
}

impl<'a> Painter<'a> {
    pub(crate) fn new(canvas: &'a Canvas<'a>, theme: ActiveTheme, paint_row: PaintRow) -> Self {
        let shape = Shape::of(canvas.width(), canvas.height());
        Self {
            canvas,
            theme,
            shape,
            is_step: false,
            paint_row,
            form: FormStart::NotYet,
            picture: Picture::BLANK,
            abbreviations: heapless::Vec::new(),
        }
    }

    pub(crate) fn show_one_item(&mut self) {
        (self.shape, self.is_step) = (if self.is_list() { Shape::Stack } else { self.shape }, true);
    }

    pub(crate) fn canvas(&self) -> &'a Canvas<'a> {
        self.canvas
    }

    pub(crate) fn set_theme(&mut self, theme: ActiveTheme) {
        self.theme = theme;
        self.mark_outdated();
    }

    pub(crate) fn shape(&self) -> Shape {
        self.shape
    }

    pub(crate) fn is_list(&self) -> bool {
        self.shape == Shape::List
    }

    /// How many items show at once.
    pub(crate) fn rows(&self) -> u8 {
        if self.form == FormStart::FromFirstItem {
            u8::MAX
        } else if self.is_list() {
            self.canvas.height()
        } else {
            1
        }
    }

    pub(crate) fn start_picture(&mut self, paint_row: PaintRow) {
        if self.picture.state != Content::Blank {
            self.cover();
        }
        (self.picture.state, self.picture.is_outdated) = (Content::Rows, false);
        if self.form != FormStart::FromFirstItem {
            (self.paint_row, self.form) = (paint_row, FormStart::NotYet);
        }
    }

    pub(crate) fn mark_outdated(&mut self) {
        self.picture.is_outdated = true;
    }

    pub(crate) fn is_outdated(&self) -> bool {
        self.picture.is_outdated
    }

    pub(crate) fn paint_row(&mut self, content: &RowContent<'_>, marquee: &mut Marquee) {
        (self.paint_row)(self, content, marquee);
    }

    /// Blanks the canvas for one item that takes all of it.
    #[inline(never)]
    pub(crate) fn cover(&mut self) {
        self.picture =
            Picture { state: Content::Covered, is_outdated: self.picture.is_outdated, ..Picture::BLANK };
        self.canvas.clear();
    }

    pub(crate) fn has_room_for_title(&self) -> bool {
        self.rows() >= ROWS_WITH_TITLE
    }

    pub(crate) fn title(&mut self, label: &dyn DynLabel) {
        let columns = self.canvas.width();
        (self.picture.row, self.picture.top) = (0, 1);
        (0..columns).for_each(|column| self.put(b'-', column));
        let (length, mut width) = (self.length(label), columns);
        if length > columns {
            width = Cutter(&label.text(Form::Full), self.canvas).head(columns).wrapping_sub(1);
            self.draw(symbols::ELLIPSIS, width);
        }
        let left = columns.saturating_sub(length) / 2;
        self.print(&Span { text: label, form: Form::Full, left, width: 0, offset: 0 }, width);
    }

    /// Sets the row of the next item, counted from the first row for items.
    pub(crate) fn go_to(&mut self, row: u8) {
        self.picture.row = self.picture.top.wrapping_add(row);
    }

    /// Sets the cell of the next value that has the cursor.
    pub(crate) fn put_cursor(&mut self, cell: u8) {
        self.picture.cursor = cell;
    }

    pub(crate) fn paint<L: Look>(
        &mut self,
        &RowContent { label, value, style, focus }: &RowContent<'_>,
        marquee: &mut Marquee,
    ) {
        if L::OVERFLOW == Overflow::NoStubs
            && self.picture.state == Content::Covered
            && focus == Focus::Unselected
        {
            return;
        }
        let spec = RowSpec {
            columns: self.canvas.width(),
            shape: self.shape,
            style,
            focus,
            cursor: self.picture.cursor,
        };
        self.picture.beside_value =
            layout::arrange::<L, _>(spec, label, value, CanvasSink::<L>::new(self, marquee));
    }

    /// Notes an abbreviation. Returns whether another row has one that looks the same, though plain cuts of
    /// the two labels would differ.
    #[inline(never)]
    fn is_ambiguous(&mut self, digest: u16, plain_digest: u16) -> bool {
        let (mut is_known, mut is_ambiguous) = (false, false);
        for &(other, other_plain) in &self.abbreviations {
            is_known |= other == digest && other_plain == plain_digest;
            is_ambiguous |= other == digest && other_plain != plain_digest;
        }
        if !is_known && self.abbreviations.push((digest, plain_digest)).is_ok() {
            // The other row has been painted already, and must give up its abbreviation too.
            self.picture.is_outdated |= is_ambiguous;
        }
        is_ambiguous
    }

    /// Makes the cursor of the item that was just painted blink.
    pub(crate) fn blink(&self) {
        self.set_cursor(Cursor::UnderlineAndBlink);
    }

    /// Whether the value of the item that was just painted shows. It may be taking turns with its label.
    pub(crate) fn shows_value(&self) -> bool {
        self.picture.beside_value.is_some()
    }

    /// Returns the free cells beside the value that was just painted.
    pub(crate) fn beside_value(&self) -> BarSpace {
        BarSpace { row: self.picture.row, columns: self.picture.beside_value.clone().unwrap_or_default() }
    }

    #[inline(never)]
    fn length(&self, text: &dyn DynLabel) -> u8 {
        self.print(&Span { text, form: Form::Full, left: 0, width: 0, offset: 0 }, 0)
    }

    /// Puts the first `width` cells of a span on the current row, and returns the length of its text.
    #[inline(never)]
    fn print(&self, span: &Span<&dyn DynLabel>, width: u8) -> u8 {
        let text = charui_core::text::from_fn(|out| span.text.write(span.form, out));
        let length = self.canvas.__print_within(span.left, self.picture.row, width, span.offset, &text);
        if let [length, 0] = length.to_le_bytes() { length } else { u8::MAX }
    }

    #[inline(never)]
    fn mark(&self, marker: Marker, left: u8) {
        match self.theme.marker(marker) {
            Some(text) => _ = self.print(&Span { text, form: Form::Full, left, width: 0, offset: 0 }, 1),
            None => self.put(marker.plain(), left),
        }
    }

    fn put(&self, ascii: u8, column: u8) {
        self.canvas.__put_ascii(column, self.picture.row, ascii);
    }

    #[inline(never)]
    fn draw(&self, sign: FlashGlyph, column: u8) {
        self.canvas.__put_sign(column, self.picture.row, sign);
    }

    fn set_cursor(&self, cursor: Cursor) {
        self.canvas.set_cursor(self.picture.cursor, self.picture.row, cursor);
    }
}
