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
].with_fallback('|').with_priority(Priority::Lowest);

const SUBMENU: &str = ">";
const ON: &str = "On";
const OFF: &str = "Off";
const YES: &str = "Yes";
const NO: &str = "No";
const BACK: &str = "Back";

/// Which way a level has more items than show.
#[derive(Clone, Copy, Debug)]
pub(super) enum More {
    Above,
    Below,
    Both,
}

impl More {
    pub(super) fn mark(self) -> Mark {
        match self {
            Self::Above => Mark::Above,
            Self::Below => Mark::Below,
            Self::Both => Mark::AboveAndBelow,
        }
    }

    fn draw_arrow(canvas: &Canvas<'_>, column: u8, row: u8, more: Self) {
        canvas.area(column, row, 1, 1).glyph(match more {
            Self::Above => &ABOVE,
            Self::Below => &BELOW,
            Self::Both => &ABOVE_AND_BELOW,
        });
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Mark {
    Above,
    Below,
    AboveAndBelow,
    Selection,
    OpenBracket,
    CloseBracket,
}

impl Mark {
    #[expect(clippy::indexing_slicing, reason = "there is one for each")]
    pub(super) const fn plain(self) -> u8 {
        b"^v|>[]"[self as usize]
    }
}

/// The menu's markers and built-in words.
///
/// A marker is the first cell of its text. For a picture of your own, add a character to the panel's
/// [`font!`](crate::font!) and name it here.
///
/// ```
/// use charui::Menu;
/// use charui::menu::Theme;
///
/// static GERMAN: Theme = Theme::new()
///     .on_off("Ein", "Aus")
///     .yes_no("Ja", "Nein")
///     .back("Zurück")
///     .selection("→")
///     .arrows();
/// let menu = Menu::new().with_theme(&GERMAN);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Theme {
    /// In the order of [`Mark`].
    marks: [&'static str; 6],
    /// A function pointer, so that a menu with no arrows links no glyph drawing.
    draw_arrow: Option<fn(&Canvas<'_>, u8, u8, More)>,
    submenu: &'static str,
    on: &'static str,
    off: &'static str,
    yes: &'static str,
    no: &'static str,
    back: &'static str,
}

#[expect(clippy::indexing_slicing, reason = "there is a text for each `Mark`")]
impl Theme {
    /// English, with markers that every ROM has, so that all eight glyphs are left to the app.
    pub const fn new() -> Self {
        Self {
            marks: ["^", "v", "|", ">", "[", "]"],
            draw_arrow: None,
            submenu: SUBMENU,
            on: ON,
            off: OFF,
            yes: YES,
            no: NO,
            back: BACK,
        }
    }

    /// Sets the marker before the selected item of a list.
    pub const fn selection(mut self, selection: &'static str) -> Self {
        self.marks[Mark::Selection as usize] = selection;
        self
    }

    /// Sets the markers round a value that is being edited.
    pub const fn editing(mut self, open: &'static str, close: &'static str) -> Self {
        self.marks[Mark::OpenBracket as usize] = open;
        self.marks[Mark::CloseBracket as usize] = close;
        self
    }

    /// Sets the markers for more items above, below, and both.
    pub const fn more(mut self, above: &'static str, below: &'static str, both: &'static str) -> Self {
        self.marks[Mark::Above as usize] = above;
        self.marks[Mark::Below as usize] = below;
        self.marks[Mark::AboveAndBelow as usize] = both;
        Self { draw_arrow: None, ..self }
    }

    /// Marks more items with drawn arrows. They take up to two glyphs, and give way to any other.
    pub const fn arrows(self) -> Self {
        Self { draw_arrow: Some(More::draw_arrow), ..self }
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

/// The theme in use. The plain one is not a [`Theme`], whose table would take 50 bytes of RAM on AVR.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look(Option<&'static Theme>);

type Word = &'static &'static str;

impl Look {
    pub(super) const PLAIN: Self = Self(None);

    pub(super) const fn of(theme: &'static Theme) -> Self {
        Self(Some(theme))
    }

    #[cfg(feature = "__inspect")]
    pub(super) fn theme(self) -> &'static Theme {
        self.0.unwrap_or(const { &Theme::new() })
    }

    pub(super) fn on_off(self, on: bool) -> Word {
        match self.0 {
            Some(theme) => {
                if on {
                    &theme.on
                } else {
                    &theme.off
                }
            }
            None => {
                if on {
                    &ON
                } else {
                    &OFF
                }
            }
        }
    }

    pub(super) fn yes_no(self, yes: bool) -> Word {
        match self.0 {
            Some(theme) => {
                if yes {
                    &theme.yes
                } else {
                    &theme.no
                }
            }
            None => {
                if yes {
                    &YES
                } else {
                    &NO
                }
            }
        }
    }

    pub(super) fn back(self) -> Word {
        self.0.map_or(&BACK, |theme| &theme.back)
    }

    pub(super) fn submenu(self) -> Word {
        self.0.map_or(&SUBMENU, |theme| &theme.submenu)
    }

    /// Returns whether the theme has arrows.
    pub(super) fn draw_arrow(self, canvas: &Canvas<'_>, column: u8, row: u8, more: More) -> bool {
        let Some(Theme { draw_arrow: Some(draw), .. }) = self.0 else { return false };
        draw(canvas, column, row, more);
        true
    }

    #[expect(clippy::indexing_slicing, reason = "there is one for each `Mark`")]
    pub(super) fn mark(self, mark: Mark) -> Option<Word> {
        Some(&self.0?.marks[mark as usize])
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::new()
    }
}
