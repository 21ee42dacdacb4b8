//! What the menu draws for each marker and word, with a [`Theme`] or without.

use super::Theme;
use crate::{Canvas, Glyph, Priority, glyph};

pub(super) const SUBMENU: &str = ">";
pub(super) const ON: &str = "On";
pub(super) const OFF: &str = "Off";
pub(super) const YES: &str = "Yes";
pub(super) const NO: &str = "No";
pub(super) const BACK: &str = "Back";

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

    pub(super) fn draw_arrow(canvas: &Canvas<'_>, column: u8, row: u8, more: Self) {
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
