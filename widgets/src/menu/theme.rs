//! The menu's markers and built-in words.

use crate::{Canvas, Glyph, Priority, glyph};

#[rustfmt::skip]
const ABOVE: Glyph = glyph![
    "..#..",
    ".###.",
    "#.#.#",
    "..#..",
    "..#..",
    "..#..",
    "..#..",
    ".....",
].with_fallback('^').with_priority(Priority::Lowest);

#[rustfmt::skip]
const BELOW: Glyph = glyph![
    "..#..",
    "..#..",
    "..#..",
    "..#..",
    "#.#.#",
    ".###.",
    "..#..",
    ".....",
].with_fallback('v').with_priority(Priority::Lowest);

#[rustfmt::skip]
const ABOVE_AND_BELOW: Glyph = glyph![
    "..#..",
    ".###.",
    "#.#.#",
    "..#..",
    "#.#.#",
    ".###.",
    "..#..",
    ".....",
].with_fallback(':').with_priority(Priority::Lowest);

/// A marker, one cell wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// The first cell of a text.
    Text(&'static str),
    /// A glyph.
    Glyph(&'static Glyph),
}

impl Mark {
    #[inline(never)]
    pub(super) fn draw(&self, canvas: &Canvas<'_>, column: u8, row: u8) {
        let mut cell = canvas.area(column, row, 1, 1);
        match self {
            Self::Text(text) => cell.print(*text),
            Self::Glyph(glyph) => cell.glyph(glyph),
        };
    }
}

/// The menu's markers and built-in words.
///
/// ```
/// use charui::Menu;
/// use charui::menu::{Mark, Theme};
///
/// static GERMAN: Theme = Theme::new()
///     .on_off("Ein", "Aus")
///     .yes_no("Ja", "Nein")
///     .back("Zurück")
///     .selection(Mark::Text("→"));
/// let menu = Menu::new().with_theme(&GERMAN);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Theme {
    pub(super) selection: Mark,
    pub(super) open_bracket: Mark,
    pub(super) close_bracket: Mark,
    pub(super) above: Mark,
    pub(super) below: Mark,
    pub(super) above_and_below: Mark,
    pub(super) submenu: &'static str,
    pub(super) on: &'static str,
    pub(super) off: &'static str,
    pub(super) yes: &'static str,
    pub(super) no: &'static str,
    pub(super) back: &'static str,
}

impl Theme {
    /// English, with `>`, `[ ]` and three arrows.
    pub const fn new() -> Self {
        Self {
            selection: Mark::Text(">"),
            open_bracket: Mark::Text("["),
            close_bracket: Mark::Text("]"),
            above: Mark::Glyph(&ABOVE),
            below: Mark::Glyph(&BELOW),
            above_and_below: Mark::Glyph(&ABOVE_AND_BELOW),
            submenu: ">",
            on: "On",
            off: "Off",
            yes: "Yes",
            no: "No",
            back: "Back",
        }
    }

    /// Sets the marker before the selected item of a list.
    pub const fn selection(self, selection: Mark) -> Self {
        Self { selection, ..self }
    }

    /// Sets the markers round a value that is being edited.
    pub const fn editing(self, open_bracket: Mark, close_bracket: Mark) -> Self {
        Self { open_bracket, close_bracket, ..self }
    }

    /// Sets the markers for more items above, below, and both.
    pub const fn more(self, above: Mark, below: Mark, above_and_below: Mark) -> Self {
        Self { above, below, above_and_below, ..self }
    }

    /// Sets the text after a submenu or a page.
    pub const fn submenu(self, submenu: &'static str) -> Self {
        Self { submenu, ..self }
    }

    /// Sets the words of a toggle.
    pub const fn on_off(self, on: &'static str, off: &'static str) -> Self {
        Self { on, off, ..self }
    }

    /// Sets the words of a confirmation.
    pub const fn yes_no(self, yes: &'static str, no: &'static str) -> Self {
        Self { yes, no, ..self }
    }

    /// Sets the label of the Back item.
    pub const fn back(self, back: &'static str) -> Self {
        Self { back, ..self }
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::new()
    }
}
