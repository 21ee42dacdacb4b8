//! Where text is kept while it is edited.

use heapless::String;

use super::line::{Line, Options, Typist, Work};
use super::value::TextValue;

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789- ";

/// Holds text while it is edited. Only one editor is open at a time, so items can share a buffer.
#[derive(Clone, Debug, Default)]
pub struct TextBuffer<const N: usize> {
    work: Work<String<N>>,
    spare: String<N>,
}

impl<const N: usize> TextBuffer<N> {
    /// A buffer for strings of up to `N` bytes.
    #[must_use]
    pub const fn new() -> Self {
        Self { work: Work::new(), spare: String::new() }
    }
}

/// A buffer, with the options of one item.
#[derive(Debug)]
pub(in crate::menu) struct Setup<'a, const N: usize> {
    buffer: &'a mut TextBuffer<N>,
    options: Options<'a>,
}

impl<'a, const N: usize> Setup<'a, N> {
    pub(super) const fn new(buffer: &'a mut TextBuffer<N>) -> Self {
        Self { buffer, options: Options { alphabet: CAPITALS, is_masked: false, typist: None } }
    }

    pub(super) const fn set_alphabet(&mut self, alphabet: &'a str) {
        self.options.alphabet = alphabet;
    }

    pub(super) const fn mask(&mut self) {
        self.options.is_masked = true;
    }

    pub(super) const fn set_typist(&mut self, typist: &'static Typist) {
        self.options.typist = Some(typist);
    }

    pub(in crate::menu) fn text(&self) -> &str {
        self.buffer.work.text()
    }

    pub(in crate::menu) fn line<V: TextValue>(&mut self) -> Line<'_> {
        let TextBuffer { work, spare } = self.buffer;
        Line::new(work, spare, &self.options, V::LONGEST.unwrap_or(N))
    }
}
