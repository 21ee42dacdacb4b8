//! Entering text with two keys and Select.

use charui_core::text;
use heapless::{LenType, String};

use super::label::{Caption, Label};
use super::row::Style;
use super::scan::Kind;
use super::{Edit, Step, Ui};
use crate::{Font, Glyph, Key};

const DONE: Glyph = Font::ALL.glyph('✓').unwrap().with_fallback('=');
const DELETE: Glyph = Font::ALL.glyph('←').unwrap().with_fallback('<');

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
}

/// What the cursor cell turns through: the tick, the letters that still fit, and the delete arrow.
#[derive(Clone, Copy)]
struct Wheel<'a> {
    alphabet: &'a str,
    free_bytes: usize,
    can_delete: bool,
}

impl<'a> Wheel<'a> {
    fn new(alphabet: &'a str, text: &str, capacity: usize) -> Self {
        Self { alphabet, free_bytes: capacity.saturating_sub(text.len()), can_delete: !text.is_empty() }
    }

    /// The pick at `place`, and the last place.
    fn look_up(self, place: u32) -> (Pick, u32) {
        let (mut pick, mut last) = (Pick::Done, 0_u32);
        let letters = self.alphabet.chars().filter(|letter| letter.len_utf8() <= self.free_bytes);
        for offer in letters.map(Pick::Letter).chain(self.can_delete.then_some(Pick::Delete)) {
            last = last.saturating_add(1);
            if last == place {
                pick = offer;
            }
        }
        (pick, last)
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
        if !self.visit(&label, Kind::Text) {
            return Edit::default();
        }
        let TextEntry { buffer: TextBuffer(draft), alphabet, masked } = entry;
        let wheel = |text: &str| Wheel::new(alphabet, text, N);
        let mut edit = Edit::default();
        if self.is_open() {
            match self.turn_or_pick(wheel(draft)) {
                Some(Pick::Letter(letter)) => (_, self.state.draft) = (draft.push(letter), 0),
                Some(Pick::Delete) => {
                    draft.pop();
                    self.state.draft = if draft.is_empty() { 0 } else { wheel(draft).look_up(0).1 };
                }
                Some(Pick::Done) => {
                    if let Ok(entered) = String::try_from(draft.as_str()) {
                        edit = Edit { committed: true, changed: entered != *value };
                        *value = entered;
                    }
                    self.commit();
                }
                None => {}
            }
        } else if self.open_on_select() {
            (*draft, self.state.draft) = (value.as_str().try_into().unwrap_or_default(), 0);
        }
        let text = if self.is_open() { draft.as_str() } else { value.as_str() };
        self.paint_text(&label, text, masked, wheel(text));
        edit
    }

    /// Takes the key of an open editor. Returns the pick if that was Select.
    fn turn_or_pick(&mut self, wheel: Wheel<'_>) -> Option<Pick> {
        if self.must_close() {
            self.close_item();
        }
        let key = self.key.take()?;
        let (pick, last) = wheel.look_up(self.state.draft);
        if key == Key::Select {
            return Some(pick);
        }
        self.state.draft = Step::for_key(key, 0).round(self.state.draft, last);
        None
    }

    fn paint_text(&mut self, label: &dyn Caption, text: &str, masked: bool, wheel: Wheel<'_>) {
        let (style, last, sign) = match self.is_open().then(|| wheel.look_up(self.state.draft).0) {
            None => (Style::Plain, None, None),
            Some(Pick::Letter(letter)) => (Style::OpenAtField, Some(letter), None),
            Some(Pick::Done) => (Style::OpenAtField, Some(' '), Some(&DONE)),
            Some(Pick::Delete) => (Style::OpenAtField, Some(' '), Some(&DELETE)),
        };
        self.paint(label, Some(&shown(text, masked, last)), style);
        if let Some(sign) = sign.filter(|_| self.item.shows) {
            self.canvas.area(self.line.cursor, self.line.row, 1, 1).glyph(sign);
        }
    }
}

fn shown(string: &str, masked: bool, pick: Option<char>) -> impl crate::Text {
    text::from_fn(move |out| {
        for letter in string.chars().map(|letter| if masked { '*' } else { letter }).chain(pick) {
            out.print(letter);
        }
    })
}
