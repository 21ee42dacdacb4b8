//! A text editor as the menu works it, and as it shows.

use core::marker::PhantomData;

use charui_core::text::Writer;

use super::line::{Line, part};
use crate::menu::editing::{Dial, Draft, Keys, Standing, Step, Verdict};
use crate::menu::event::Edit;
use crate::menu::label::{Caption, Form};
use crate::menu::passes::Answering;
use crate::menu::signs::FlashGlyph;

/// How keys change a [`Line`].
pub(in crate::menu) trait Method {
    /// Puts the cursor on a place that the text has now.
    fn place_cursor(line: &mut Line<'_>);

    /// A commit is [`Verdict::Store`], whatever has changed.
    fn take(line: &mut Line<'_>, step: Step) -> Verdict;

    /// What shows at the cursor, in place of the text's own letter.
    fn pick<'a>(line: &Line<'a>) -> Option<Pick<'a>>;

    /// Writes the signs that follow the text, up to the one at `end`.
    fn write_signs(line: &Line<'_>, end: usize, out: &mut Writer<'_>);

    fn blinks(line: &Line<'_>) -> bool;
}

/// A place of the wheel.
pub(in crate::menu) enum Pick<'a> {
    Letter(&'a str),
    Sign(FlashGlyph),
}

/// Which text it is as a caption.
#[derive(Clone, Copy, PartialEq, Eq)]
enum View {
    Stored,
    Draft,
    BeforeCursor,
    WithSigns,
}

pub(in crate::menu) struct TextDial<'a, M> {
    line: Line<'a>,
    stored: &'a str,
    view: View,
    method: PhantomData<M>,
}

impl<'a, M: Method> TextDial<'a, M> {
    pub(in crate::menu) fn new(line: Line<'a>, stored: &'a str) -> Self {
        Self { line, stored, view: View::Stored, method: PhantomData }
    }

    pub(in crate::menu) fn before_cursor(&mut self) -> &dyn Dial {
        self.view = View::BeforeCursor;
        self
    }

    pub(in crate::menu) fn with_signs(&mut self) -> &dyn Dial {
        self.view = View::WithSigns;
        self
    }

    pub(in crate::menu) fn answer(&mut self, answering: Answering<'_>, standing: Standing) -> Edit {
        match self.line.typist() {
            Some(typist) => (typist.work)(answering, self, standing),
            None => answering.work(self, Keys::AllButBack, standing),
        }
    }

    pub(in crate::menu) fn blinks(&self) -> bool {
        M::blinks(&self.line)
    }

    /// Its alphabet, and how many bytes it can have.
    #[cfg(feature = "__inspect")]
    pub(in crate::menu) fn limits(&self) -> (&'a str, usize) {
        (self.line.alphabet(), self.line.most_bytes())
    }
}

impl<M: Method> Caption for TextDial<'_, M> {
    fn write(&self, _: Form, out: &mut Writer<'_>) {
        let line = &self.line;
        match self.view {
            View::Stored => write_letters(line, self.stored, out),
            View::Draft => write_letters(line, line.text(), out),
            View::BeforeCursor | View::WithSigns => {
                let (mut split, mut end) = (line.cursor().min(line.end()), line.cursor());
                write_letters(line, part(line.text(), 0, split), out);
                if self.view == View::WithSigns {
                    if let Some(pick) = M::pick(line) {
                        pick.write(out);
                        split = split.wrapping_add(line.own_letter().len());
                    }
                    write_letters(line, part(line.text(), split, line.end()), out);
                    end = usize::MAX;
                }
                M::write_signs(line, end, out);
            }
        }
    }
}

impl Pick<'_> {
    fn write(self, out: &mut Writer<'_>) {
        match self {
            Self::Letter(letter) => _ = out.print(letter),
            Self::Sign(sign) => out.__glyph(sign),
        }
    }
}

#[inline(never)]
fn write_letters(line: &Line<'_>, text: &str, out: &mut Writer<'_>) {
    if line.is_masked() {
        text.bytes().filter(|byte| !matches!(byte, 0x80..0xC0)).for_each(|_| _ = out.print("*"));
    } else {
        out.print(text);
    }
}

impl<M: Method> Dial for TextDial<'_, M> {
    fn resume(&mut self, draft: &mut Draft) -> Standing {
        if draft.is_fresh() {
            self.line.start();
        }
        if !self.line.follow(self.stored) {
            return Standing::Gone;
        }
        self.view = View::Draft;
        M::place_cursor(&mut self.line);
        Standing::of(self.line.is_changed())
    }

    fn take(&mut self, step: &Step, _: &mut Draft) -> Verdict {
        match M::take(&mut self.line, *step) {
            Verdict::Store => Verdict::commit(self.line.text() != self.stored),
            verdict => verdict,
        }
    }
}
