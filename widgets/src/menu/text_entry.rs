//! Entering text with two keys and Select.

use charui_core::text;
use heapless::{LenType, String};

use super::label::Label;
use super::row::Style;
use super::scan::Kind;
use super::{Edit, Step, Ui};
use crate::{Glyph, Key, glyph};

#[rustfmt::skip]
const DONE: Glyph = glyph![
    ".....",
    "....#",
    "...##",
    "#.##.",
    "###..",
    ".#...",
    ".....",
    ".....",
].with_fallback('=');

#[rustfmt::skip]
const DELETE: Glyph = glyph![
    ".....",
    "..#..",
    ".#...",
    "#####",
    ".#...",
    "..#..",
    ".....",
    ".....",
].with_fallback('<');

/// Holds text while it is edited. Only one editor is open at a time, so items can share a buffer.
#[derive(Clone, Debug, Default)]
pub struct TextBuffer<const N: usize>(String<N>);

impl<const N: usize> TextBuffer<N> {
    /// A buffer for strings of up to `N` bytes.
    #[must_use]
    pub const fn new() -> Self {
        Self(String::new())
    }
}

/// How [`Ui::text`] edits a string.
///
/// The cursor sits after the text, on a tick. Up and Down turn that cell through the alphabet and a
/// delete arrow. Select adds the letter, deletes the last one, or on the tick commits.
///
/// ```
/// use charui::Ui;
/// use charui::heapless::String;
/// use charui::menu::{TextBuffer, TextEntry};
///
/// fn items(ui: &mut Ui, name: &mut String<12>, pin: &mut String<4>, buffer: &mut TextBuffer<12>) {
///     ui.text("Name", name, TextEntry::new(buffer));
///     ui.text("PIN", pin, TextEntry::new(buffer).alphabet("0123456789").masked());
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct TextEntry<'a, const N: usize> {
    buffer: &'a mut TextBuffer<N>,
    alphabet: &'a str,
    masked: bool,
}

impl<'a, const N: usize> TextEntry<'a, N> {
    /// An editor with the capitals, the digits, `-` and the space.
    pub const fn new(buffer: &'a mut TextBuffer<N>) -> Self {
        Self { buffer, alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789- ", masked: false }
    }

    /// Sets the characters on offer, in the order in which Up goes through them.
    pub const fn alphabet(mut self, alphabet: &'a str) -> Self {
        self.alphabet = alphabet;
        self
    }

    /// Shows `*` for every character but the one being picked.
    pub const fn masked(mut self) -> Self {
        self.masked = true;
        self
    }

    /// Everything that the cursor cell can show, with `room` bytes left in the string.
    fn picks(&self, room: usize) -> impl Iterator<Item = Pick> + Clone {
        let letters = self.alphabet.chars().filter(move |letter| letter.len_utf8() <= room).map(Pick::Letter);
        [Pick::Done].into_iter().chain(letters).chain((!self.buffer.0.is_empty()).then_some(Pick::Delete))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Pick {
    Done,
    Letter(char),
    Delete,
}

impl Ui<'_> {
    /// A string. See [`TextEntry`]. A buffer that is smaller than the string does not compile.
    pub fn text<const N: usize, const BUFFER: usize, Len: LenType>(
        &mut self,
        label: impl Label,
        value: &mut String<N, Len>,
        entry: TextEntry<'_, BUFFER>,
    ) -> Edit {
        const { assert!(BUFFER >= N, "the TextBuffer must be at least as large as the string") };
        #[cfg(feature = "__inspect")]
        self.inspect(&label, Kind::Text, &[&shown(value, entry.masked, None), &entry.alphabet]);
        self.visit(&label, Kind::Text);
        let mut edit = Edit::default();
        let room = |entry: &TextEntry<'_, BUFFER>| N.saturating_sub(entry.buffer.0.len());
        let pick = |entry: &TextEntry<'_, BUFFER>, place: u32| {
            (0..)
                .zip(entry.picks(room(entry)))
                .find(|&(at, _)| at == place)
                .map_or(Pick::Done, |(_, pick)| pick)
        };
        let last_place = |entry: &TextEntry<'_, BUFFER>| {
            (0..).zip(entry.picks(room(entry))).last().map_or(0, |(at, _)| at)
        };
        if !self.is_open() {
            if self.open_on_select() {
                entry.buffer.0 = value.as_str().try_into().unwrap_or_default();
                self.state.draft = 0;
            }
        } else if self.must_close() {
            self.close_item();
        }
        match self.is_open().then(|| self.key.take()).flatten() {
            Some(Key::Select) => match pick(&entry, self.state.draft) {
                Pick::Letter(letter) => {
                    _ = entry.buffer.0.push(letter);
                    self.state.draft = 0;
                }
                Pick::Delete => {
                    entry.buffer.0.pop();
                    self.state.draft = if entry.buffer.0.is_empty() { 0 } else { last_place(&entry) };
                }
                Pick::Done => {
                    if let Ok(entered) = String::try_from(entry.buffer.0.as_str()) {
                        edit = Edit { committed: true, changed: entered != *value };
                        *value = entered;
                    }
                    self.commit();
                }
            },
            Some(key) => self.state.draft = Step::for_key(key, 0).round(self.state.draft, last_place(&entry)),
            None => {}
        }

        if self.is_open() {
            let pick = pick(&entry, self.state.draft);
            let text = shown(
                &entry.buffer.0,
                entry.masked,
                Some(if let Pick::Letter(letter) = pick { letter } else { ' ' }),
            );
            self.paint(&label, Some(&text), Style::OpenAtField);
            let sign = match pick {
                Pick::Done => Some(&DONE),
                Pick::Delete => Some(&DELETE),
                Pick::Letter(_) => None,
            };
            if let Some(sign) = sign.filter(|_| self.item.shows) {
                self.canvas.area(self.line.cursor, self.line.row, 1, 1).glyph(sign);
            }
        } else {
            self.paint(&label, Some(&shown(value, entry.masked, None)), Style::Plain);
        }
        edit
    }
}

fn shown(string: &str, masked: bool, pick: Option<char>) -> impl crate::Text {
    text::from_fn(move |out| {
        for letter in string.chars().map(|letter| if masked { '*' } else { letter }).chain(pick) {
            out.print(letter);
        }
    })
}
