//! The text editor that adds and deletes at the end.

use charui_core::text::Writer;

use super::buffer::{Setup, TextBuffer};
use super::control::{Pick, TextMode};
use super::line::{CursorMode, TextLine};
use crate::Key;
use crate::editors::{KeyResult, Step};
use crate::symbols;

/// The editor for [`Ui::text`](crate::Ui::text), which changes a string only at its end. To change any
/// letter, use [`TextEditor`](super::TextEditor).
///
/// The cursor sits after the text, on a checkmark. Up and Down step that cell through the alphabet and a
/// backspace arrow. Select adds the letter, deletes the last one, or commits on the checkmark.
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
pub struct TextEntry<'a, const N: usize>(Setup<'a, N>);

impl<'a, const N: usize> TextEntry<'a, N> {
    /// Creates an editor with the capitals, the digits, `-` and the space.
    pub const fn new(buffer: &'a mut TextBuffer<N>) -> Self {
        Self(Setup::new(buffer))
    }

    /// Sets the characters on offer, in the order in which Up goes through them.
    pub const fn alphabet(mut self, alphabet: &'a str) -> Self {
        self.0.set_alphabet(alphabet);
        self
    }

    /// Shows `*` for every character but the one being picked.
    pub const fn masked(mut self) -> Self {
        self.0.mask();
        self
    }

    pub(crate) fn into_setup(self) -> Setup<'a, N> {
        self.0
    }
}

/// The cell at the cursor steps through the letters that still fit, the backspace arrow and the checkmark. It
/// starts on the checkmark.
pub(crate) struct AtEnd;

fn arrow(line: &TextLine<'_>) -> usize {
    line.alphabet().len()
}

fn checkmark(line: &TextLine<'_>) -> usize {
    arrow(line).wrapping_add(1)
}

fn picked(line: &TextLine<'_>) -> usize {
    if line.mode() == CursorMode::Turning { line.pick() } else { checkmark(line) }
}

fn turn(line: &mut TextLine<'_>, step: Step) {
    let mut place = picked(line);
    loop {
        place = step.wrapped(place, checkmark(line));
        if place == checkmark(line)
            || place == arrow(line) && line.end() != 0
            || !line.offer(place, 0).is_empty()
        {
            return line.turn_to(place);
        }
    }
}

impl TextMode for AtEnd {
    fn place_cursor(line: &mut TextLine<'_>) {
        line.go_to(line.end());
    }

    fn press(line: &mut TextLine<'_>, step: Step) -> KeyResult {
        let (key, place) = (step.key(), picked(line));
        match key {
            Key::Commit => return KeyResult::Commit { is_changed: true },
            Key::Select if place == checkmark(line) => return KeyResult::Commit { is_changed: true },
            Key::Select if place != arrow(line) => line.type_in(line.offer(place, 0)),
            Key::Select | Key::Delete | Key::Left => {
                line.backspace();
                if key == Key::Select && line.end() != 0 {
                    return KeyResult::Continue;
                }
            }
            Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise => {
                turn(line, step);
                return KeyResult::Continue;
            }
            _ => {
                let Some(letter) = key.character().and_then(|_| line.letter_for(key as u8)) else {
                    return KeyResult::Ignored;
                };
                line.type_in(letter);
            }
        }
        line.set_mode(CursorMode::Typing);
        KeyResult::Continue
    }

    fn pick<'a>(line: &TextLine<'a>) -> Option<Pick<'a>> {
        Some(match picked(line) {
            place if place == checkmark(line) => Pick::Symbol(symbols::CHECKMARK),
            place if place == arrow(line) => Pick::Symbol(symbols::BACKSPACE),
            place => Pick::Letter(line.offer(place, 0)),
        })
    }

    fn write_symbols(_: &TextLine<'_>, _: usize, _: &mut Writer<'_>) {}

    fn blinks(_: &TextLine<'_>) -> bool {
        false
    }
}
