//! Where text is kept while it is edited.

use heapless::String;

use super::line::{TextLine, TextOptions, TypeIn, Work};
use super::value::TextValue;

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789- ";

/// Holds text while it is edited. Only one editor is open at a time, so items can share a buffer.
#[derive(Clone, Debug, Default)]
pub struct TextBuffer<const N: usize> {
    work: Work<String<N>>,
    spare: String<N>,
}

impl<const N: usize> TextBuffer<N> {
    /// Creates a buffer for strings of up to `N` bytes.
    #[must_use]
    pub const fn new() -> Self {
        Self { work: Work::new(), spare: String::new() }
    }
}

/// Pairs the buffer with the options of one item.
#[derive(Debug)]
pub(crate) struct Setup<'a, const N: usize> {
    buffer: &'a mut TextBuffer<N>,
    options: TextOptions<'a>,
}

impl<'a, const N: usize> Setup<'a, N> {
    pub(crate) const fn new(buffer: &'a mut TextBuffer<N>) -> Self {
        Self {
            buffer,
            options: TextOptions { alphabet: CAPITALS, is_masked: false, typing: None, groups: None },
        }
    }

    pub(crate) const fn set_alphabet(&mut self, alphabet: &'a str) {
        (self.options.alphabet, self.options.groups) = (alphabet, None);
    }

    pub(crate) const fn set_groups(&mut self, press: super::line::PickGroup) {
        self.options.groups = Some(press);
    }

    pub(crate) const fn mask(&mut self) {
        self.options.is_masked = true;
    }

    pub(crate) const fn set_typing(&mut self, typing: TypeIn) {
        self.options.typing = Some(typing);
    }

    pub(crate) fn text(&self) -> &str {
        self.buffer.work.text()
    }

    pub(crate) fn line<V: TextValue>(&mut self) -> TextLine<'_> {
        let TextBuffer { work, spare } = self.buffer;
        TextLine::new(work, spare, &self.options, V::LONGEST.unwrap_or(N))
    }
}
