//! A text editor as the menu works it, and as it shows.

use core::marker::PhantomData;

use charui_core::text::Writer;

use super::line::{TextLine, part};
use crate::editors::{Control, DraftStatus, KeyResult, Keys, Session, Step};
use crate::label::{DynLabel, Form};
use crate::menu::event::Edit;
use crate::menu::passes::Input;
use crate::symbols::FlashGlyph;

/// How keys change a [`TextLine`].
pub(crate) trait TextMode {
    /// Puts the cursor on a place that the text has now.
    fn place_cursor(line: &mut TextLine<'_>);

    /// A commit is [`KeyResult::Store`], whatever has changed.
    fn take(line: &mut TextLine<'_>, step: Step) -> KeyResult;

    /// What shows at the cursor, in place of the text's own letter.
    fn pick<'a>(line: &TextLine<'a>) -> Option<Pick<'a>>;

    /// Writes the signs that follow the text, up to the one at `end`.
    fn write_symbols(line: &TextLine<'_>, end: usize, out: &mut Writer<'_>);

    fn blinks(line: &TextLine<'_>) -> bool;
}

/// A place of the wheel.
pub(crate) enum Pick<'a> {
    Letter(&'a str),
    Symbol(FlashGlyph),
}

/// Which text it is as a caption.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TextView {
    Stored,
    Draft,
    BeforeCursor,
    WithSymbols,
}

pub(crate) struct TextControl<'a, M> {
    line: TextLine<'a>,
    stored: &'a str,
    view: TextView,
    method: PhantomData<M>,
}

impl<'a, M: TextMode> TextControl<'a, M> {
    pub(crate) fn new(line: TextLine<'a>, stored: &'a str) -> Self {
        Self { line, stored, view: TextView::Stored, method: PhantomData }
    }

    pub(crate) fn before_cursor(&mut self) -> &dyn Control {
        self.view = TextView::BeforeCursor;
        self
    }

    pub(crate) fn with_symbols(&mut self) -> &dyn Control {
        self.view = TextView::WithSymbols;
        self
    }

    pub(crate) fn answer(&mut self, input: Input<'_>, status: DraftStatus) -> Edit {
        match self.line.typing() {
            Some(typing) => (typing.work)(input, self, status),
            None => input.work(self, Keys::AllButBack, status),
        }
    }

    pub(crate) fn blinks(&self) -> bool {
        M::blinks(&self.line)
    }

    /// Its alphabet, and how many bytes it can have.
    #[cfg(feature = "__inspect")]
    pub(crate) fn limits(&self) -> (&'a str, usize) {
        (self.line.alphabet(), self.line.most_bytes())
    }
}

impl<M: TextMode> DynLabel for TextControl<'_, M> {
    fn write(&self, _: Form, out: &mut Writer<'_>) {
        let line = &self.line;
        match self.view {
            TextView::Stored => write_letters(line, self.stored, out),
            TextView::Draft => write_letters(line, line.text(), out),
            TextView::BeforeCursor | TextView::WithSymbols => {
                let (mut split, mut end) = (line.cursor().min(line.end()), line.cursor());
                write_letters(line, part(line.text(), 0, split), out);
                if self.view == TextView::WithSymbols {
                    if let Some(pick) = M::pick(line) {
                        pick.write(out);
                        split = split.wrapping_add(line.own_letter().len());
                    }
                    write_letters(line, part(line.text(), split, line.end()), out);
                    end = usize::MAX;
                }
                M::write_symbols(line, end, out);
            }
        }
    }
}

impl Pick<'_> {
    fn write(self, out: &mut Writer<'_>) {
        match self {
            Self::Letter(letter) => _ = out.print(letter),
            Self::Symbol(sign) => out.__glyph(sign),
        }
    }
}

#[inline(never)]
fn write_letters(line: &TextLine<'_>, text: &str, out: &mut Writer<'_>) {
    if line.is_masked() {
        text.bytes().filter(|byte| !matches!(byte, 0x80..0xC0)).for_each(|_| _ = out.print("*"));
    } else {
        out.print(text);
    }
}

impl<M: TextMode> Control for TextControl<'_, M> {
    fn resume(&mut self, draft: &mut Session) -> DraftStatus {
        if draft.is_fresh() {
            self.line.start();
        }
        if !self.line.follow(self.stored) {
            return DraftStatus::Gone;
        }
        self.view = TextView::Draft;
        M::place_cursor(&mut self.line);
        DraftStatus::of(self.line.is_changed())
    }

    fn take(&mut self, step: &Step, _: &mut Session) -> KeyResult {
        match M::take(&mut self.line, *step) {
            KeyResult::Store => KeyResult::commit(self.line.text() != self.stored),
            result => result,
        }
    }
}
