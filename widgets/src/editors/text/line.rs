//! Text while it is edited, and its alphabet.
//!
//! A letter is a slice of a string here, and a place is the offset of its first byte, since decoding a
//! `char` takes much code on an 8-bit chip.

use heapless::String;
use heapless::string::StringView;

use crate::Key;
use crate::editors::{KeyResult, Step};

/// What keys do at the moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CursorMode {
    /// No key has come yet, so typing starts a new text.
    #[default]
    Fresh,
    Moving,
    /// Up and Down pick a letter or a symbol for the cursor's cell.
    Turning,
    /// Up and Down pick a group of letters, or a symbol.
    Grouping,
    Typing,
}

#[derive(Clone, Copy, Debug, Default)]
struct CursorState {
    mode: CursorMode,
    cursor: usize,
    /// What is picked: an offset in the alphabet, or past its end the number of a symbol.
    pick: usize,
    is_changed: bool,
}

impl CursorState {
    const START: Self = Self { mode: CursorMode::Fresh, cursor: 0, pick: 0, is_changed: false };
}

/// The letter that starts at `place`, or nothing if none does.
#[inline(never)]
pub(crate) fn letter_at(text: &str, place: usize) -> &str {
    let length = match text.as_bytes().get(place) {
        Some(0xF0..) => 4,
        Some(0xE0..) => 3,
        Some(0xC0..) => 2,
        _ => 1,
    };
    part(text, place, place.wrapping_add(length))
}

#[inline(never)]
pub(crate) fn part(text: &str, start: usize, end: usize) -> &str {
    text.get(start..end).unwrap_or_default()
}

#[inline(never)]
fn append(text: &mut StringView, more: &str) {
    _ = text.push_str(more);
}

/// The draft and the state of its edit. They are kept together so that an AVR reaches both through one
/// pointer.
#[derive(Clone, Debug, Default)]
pub(crate) struct Work<S: ?Sized = StringView> {
    /// The number of the edit that last started in this buffer.
    claim: u16,
    progress: CursorState,
    draft: S,
}

impl<const N: usize> Work<String<N>> {
    pub(crate) const fn new() -> Self {
        Self { claim: 0, progress: CursorState::START, draft: String::new() }
    }

    pub(crate) fn text(&self) -> &str {
        &self.draft
    }
}

/// Handles a typed character or Delete. It is a function pointer, so that firmware with no keypad links none.
pub(crate) type TypeIn = fn(&mut TextLine<'_>, Key) -> KeyResult;

/// Handles the keys that pick a group of letters. It is a function pointer for the same reason.
pub(crate) type PickGroup = fn(&mut TextLine<'_>, Step) -> bool;

/// The options of one item.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TextOptions<'a> {
    pub(crate) alphabet: &'a str,
    pub(crate) is_masked: bool,
    pub(crate) typing: Option<TypeIn>,
    pub(crate) groups: Option<PickGroup>,
}

/// A buffer of any size, with the options of one item.
pub(crate) struct TextLine<'a> {
    work: &'a mut Work,
    /// Holds the old text during a change in the middle.
    spare: &'a mut StringView,
    options: &'a TextOptions<'a>,
    most_bytes: usize,
}

impl<'a> TextLine<'a> {
    pub(crate) fn new(
        work: &'a mut Work,
        spare: &'a mut StringView,
        options: &'a TextOptions<'a>,
        most_bytes: usize,
    ) -> Self {
        Self { work, spare, options, most_bytes }
    }

    pub(crate) fn typing(&self) -> Option<TypeIn> {
        self.options.typing
    }

    pub(crate) fn groups(&self) -> Option<PickGroup> {
        self.options.groups
    }

    pub(crate) fn is_picking(&self) -> bool {
        matches!(self.mode(), CursorMode::Turning | CursorMode::Grouping)
    }

    /// Takes the buffer for a new edit, and returns the number of that edit, which is never zero.
    pub(crate) fn claim(&mut self) -> u16 {
        (self.work.progress, self.work.claim) = (CursorState::START, self.work.claim.wrapping_add(1).max(1));
        self.work.claim
    }

    pub(crate) fn is_claimed_by(&self, edit: u16) -> bool {
        self.work.claim == edit
    }

    /// Copies the app's `text`, unless the user has already changed the draft. Returns whether it fits.
    pub(crate) fn follow(&mut self, text: &str) -> bool {
        self.work.progress.is_changed || {
            self.work.draft.clear();
            append(&mut self.work.draft, text);
            self.end() == text.len()
        }
    }

    pub(crate) fn is_changed(&self) -> bool {
        self.work.progress.is_changed
    }

    pub(crate) fn text(&self) -> &str {
        &self.work.draft
    }

    pub(crate) fn alphabet(&self) -> &'a str {
        self.options.alphabet
    }

    pub(crate) fn most_bytes(&self) -> usize {
        self.most_bytes
    }

    pub(crate) fn is_masked(&self) -> bool {
        self.options.is_masked
    }

    pub(crate) fn end(&self) -> usize {
        self.work.draft.len()
    }

    pub(crate) fn cursor(&self) -> usize {
        self.work.progress.cursor
    }

    pub(crate) fn mode(&self) -> CursorMode {
        self.work.progress.mode
    }

    pub(crate) fn pick(&self) -> usize {
        self.work.progress.pick
    }

    pub(crate) fn go_to(&mut self, cursor: usize) {
        self.work.progress.cursor = cursor;
    }

    pub(crate) fn set_mode(&mut self, mode: CursorMode) {
        self.work.progress.mode = mode;
    }

    pub(crate) fn turn_to(&mut self, pick: usize) {
        (self.work.progress.mode, self.work.progress.pick) = (CursorMode::Turning, pick);
    }

    /// The letter under the cursor, or nothing past the end.
    #[inline(never)]
    pub(crate) fn own_letter(&self) -> &str {
        letter_at(&self.work.draft, self.cursor())
    }

    /// The letter at a place of the alphabet, if it fits once `freed` bytes have gone, or else nothing.
    #[inline(never)]
    pub(crate) fn offer(&self, place: usize, freed: usize) -> &'a str {
        let letter = letter_at(self.options.alphabet, place);
        if self.end().wrapping_add(letter.len()) <= self.most_bytes.wrapping_add(freed) { letter } else { "" }
    }

    /// The place of the first letter of the alphabet that can still be added.
    #[inline(never)]
    pub(crate) fn first_offer(&self) -> Option<usize> {
        (0..self.options.alphabet.len()).find(|&place| !self.offer(place, 0).is_empty())
    }

    /// The place of the letter with these bytes in the alphabet.
    #[inline(never)]
    pub(crate) fn place_of(&self, letter: &[u8]) -> Option<usize> {
        (0..self.options.alphabet.len())
            .find(|&place| letter_at(self.options.alphabet, place).as_bytes() == letter)
    }

    /// The letter that a typed character stands for, in whichever case the alphabet has it.
    pub(crate) fn letter_for(&self, typed: u8) -> Option<&'a str> {
        let other_case = if typed.is_ascii_alphabetic() { typed ^ b'a' ^ b'A' } else { typed };
        Some(letter_at(
            self.options.alphabet,
            self.place_of(&[typed]).or_else(|| self.place_of(&[other_case]))?,
        ))
    }

    /// Puts `letter` in place of `bytes` at the cursor, if it fits. Returns whether it did.
    #[inline(never)]
    pub(crate) fn splice(&mut self, bytes: usize, letter: &str) -> bool {
        if self.end().wrapping_add(letter.len()) > self.most_bytes.wrapping_add(bytes) {
            return false;
        }
        self.set_aside();
        self.keep(0, self.cursor());
        append(&mut self.work.draft, letter);
        self.keep(self.cursor().wrapping_add(bytes), self.spare.len());
        true
    }

    #[inline(never)]
    fn set_aside(&mut self) {
        self.spare.clear();
        append(self.spare, &self.work.draft);
        self.work.draft.clear();
        self.work.progress.is_changed = true;
    }

    /// Appends a part of the text as it was before the change.
    #[inline(never)]
    fn keep(&mut self, start: usize, end: usize) {
        append(&mut self.work.draft, part(self.spare, start, end));
    }

    /// Puts `letter` in place of the one under the cursor.
    #[inline(never)]
    pub(crate) fn replace(&mut self, letter: &str) {
        self.splice(self.own_letter().len(), letter);
    }

    /// Removes the letter before the cursor.
    pub(crate) fn backspace(&mut self) {
        while let Some(before) = self.cursor().checked_sub(1) {
            self.go_to(before);
            if !self.own_letter().is_empty() {
                return self.replace("");
            }
        }
    }

    /// Adds a letter before the cursor, if it fits.
    #[inline(never)]
    pub(crate) fn type_in(&mut self, letter: &str) {
        if self.splice(0, letter) {
            self.go_to(self.cursor().wrapping_add(letter.len()));
        }
    }
}
