//! Pictures of 5 by 8 dots.

use core::fmt;

use crate::unicode::CodePoint;

const WIDTH: usize = 5;
const HEIGHT: usize = 8;

/// Which glyphs keep their dots when a frame has more than the controller's eight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Priority {
    /// The fallback does nearly as well: the menu's arrows.
    Lowest,
    /// The fallback is still readable: accented letters.
    Low,
    /// Icons, symbols, and letters with no plain form.
    #[default]
    Normal,
    /// A piece of a larger picture: bars and big digits.
    High,
}

/// A [`Priority`], or a step between two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Rank(pub(crate) u8);

impl Rank {
    /// Of a glyph that no cell shows.
    pub(crate) const UNUSED: Self = Self(0);

    // Greek and Cyrillic letters, by what their fallback does to them. The least hurt go first.
    pub(crate) const CAPITALISED: Self = Self(15);
    pub(crate) const SIMILAR: Self = Self(22);
    pub(crate) const TRANSLITERATED: Self = Self(24);
    pub(crate) const MISLEADING: Self = Self(26);

    /// Whether this is one of the four above.
    pub(crate) fn is_greek_or_cyrillic(self) -> bool {
        self == Self::CAPITALISED || (Self::SIMILAR..=Self::MISLEADING).contains(&self)
    }

    pub(crate) const fn of(priority: Priority) -> Self {
        Self(match priority {
            Priority::Lowest => 10,
            Priority::Low => 20,
            Priority::Normal => 30,
            Priority::High => 40,
        })
    }
}

/// A byte for each column of dots, left first, with the top row in bit 0. That is three bytes less
/// than the controller's rows, and five XORs tell which rows two bitmaps differ in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Bitmap(pub(crate) [u8; WIDTH]);

impl Bitmap {
    pub(crate) const BLANK: Self = Self([0; WIDTH]);

    /// A bit for each row with a dot that is on, and one for each row with all its dots on.
    pub(crate) fn rows_lit(&self) -> (u8, u8) {
        self.0.iter().fold((0, u8::MAX), |(any, all), column| (any | column, all & column))
    }

    /// A bit for each row that differs.
    #[inline(never)]
    pub(crate) fn differing_rows(&self, other: &Self) -> u8 {
        self.0.iter().zip(&other.0).fold(0, |rows, (a, b)| rows | (a ^ b))
    }

    /// The row whose bit is set in `row`, as CGRAM holds it.
    pub(crate) fn row(&self, row: u8) -> u8 {
        self.0.iter().fold(0, |dots, column| dots << 1 | u8::from(column & row != 0))
    }
}

/// A picture that fills one cell. The planner finds it a CGRAM slot.
///
/// ```
/// use charui_core::{Glyph, Priority, glyph};
///
/// const DROP: Glyph = glyph![
///     "..#..",
///     "..#..",
///     ".###.",
///     ".###.",
///     "#####",
///     "#####",
///     ".###.",
///     ".....",
/// ]
/// .with_fallback('o')
/// .with_priority(Priority::Low);
/// assert_eq!(DROP.rows()[2], 0b01110);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    pub(crate) bitmap: Bitmap,
    pub(crate) rank: Rank,
    pub(crate) fallback: CodePoint,
}

impl Glyph {
    /// A glyph from five columns, left first, each with its top dot in bit 0.
    #[must_use]
    pub const fn from_columns(columns: [u8; WIDTH]) -> Self {
        Self { bitmap: Bitmap(columns), rank: Rank::of(Priority::Normal), fallback: CodePoint::of('*') }
    }

    /// A glyph from eight rows, top first, each with its leftmost dot in bit 4. As in the
    /// controller, the three high bits do not show.
    #[must_use]
    pub const fn from_rows(rows: [u8; HEIGHT]) -> Self {
        let mut columns = [0; WIDTH];
        let mut rows = rows.as_slice();
        while let [above @ .., row] = rows {
            let (mut dots, mut rest) = (*row, columns.as_mut_slice());
            while let [left @ .., column] = rest {
                *column = *column << 1 | dots & 1;
                (dots, rest) = (dots >> 1, left);
            }
            rows = above;
        }
        Self::from_columns(columns)
    }

    /// A glyph from eight rows of five `#` or `.`. [`glyph!`](crate::glyph!) does this while compiling.
    ///
    /// # Errors
    ///
    /// If the art has another size, or any other character.
    pub const fn parse(mut art: &[&str]) -> Result<Self, ArtError> {
        let mut rows = [0; HEIGHT];
        let mut unread = rows.as_mut_slice();
        if art.len() != HEIGHT {
            return Err(ArtError::Height);
        }
        while let ([line, lines @ ..], [row, below @ ..]) = (art, unread) {
            let mut dots = line.as_bytes();
            while let [dot, right @ ..] = dots {
                *row = match dot {
                    b'#' => *row << 1 | 1,
                    b'.' => *row << 1,
                    _ => return Err(ArtError::Dot),
                };
                dots = right;
            }
            if line.len() != WIDTH {
                return Err(ArtError::Width);
            }
            (art, unread) = (lines, below);
        }
        Ok(Self::from_rows(rows))
    }

    /// Sets the ROM character that shows when no slot is left. The default is `*`.
    #[must_use]
    pub const fn with_fallback(self, fallback: char) -> Self {
        Self { fallback: CodePoint::of(fallback), ..self }
    }

    /// Sets how much it needs a slot.
    #[must_use]
    pub const fn with_priority(self, priority: Priority) -> Self {
        Self { rank: Rank::of(priority), ..self }
    }

    /// The eight rows, as [`from_rows`](Self::from_rows) takes them.
    #[must_use]
    pub fn rows(&self) -> [u8; HEIGHT] {
        core::array::from_fn(|row| self.bitmap.row(1 << row))
    }
}

/// What is wrong with a glyph's pixel art.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ArtError {
    /// There are not eight rows.
    Height,
    /// A row does not have five dots.
    Width,
    /// A dot is neither `#` nor `.`.
    Dot,
}

impl ArtError {
    #[doc(hidden)]
    #[must_use]
    pub const fn message(self) -> &'static str {
        match self {
            Self::Height => "a glyph has eight rows",
            Self::Width => "each row of a glyph has five dots",
            Self::Dot => "each dot of a glyph is `#` or `.`",
        }
    }
}

impl fmt::Display for ArtError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for ArtError {}

/// Makes a [`Glyph`] from eight rows of five `#` or `.`. Malformed art does not compile:
///
/// ```compile_fail,E0080
/// const SHORT: charui_core::Glyph = charui_core::glyph!["#####", "#####"];
/// ```
#[macro_export]
macro_rules! glyph {
    ($($row:expr),* $(,)?) => {
        const {
            match $crate::Glyph::parse(&[$($row),*]) {
                ::core::result::Result::Ok(glyph) => glyph,
                ::core::result::Result::Err(error) => ::core::panic!("{}", error.message()),
            }
        }
    };
}
