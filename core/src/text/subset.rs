//! Picks the glyphs that a text needs from the built-in font, at compile time.
//!
//! This implements `font!`. The glyphs are collected in an oversized array, and the macro then copies them
//! into one of the exact size.

use super::{Font, accents, builtin_font, normalize};
use crate::Glyph;
use crate::unicode::{Char16, CodePoint, CodePoints};

const CAPACITY: usize = builtin_font::TEXT_GLYPHS + 256;

/// The glyphs that [`font!`](crate::font!) has collected, or its error message.
#[doc(hidden)]
#[derive(Debug)]
pub struct Subset {
    glyphs: [(char, Glyph); CAPACITY],
    len: usize,
    /// A copy of [`Self::UNKNOWN`] with the missing character written over its first four bytes.
    error: Option<[u8; Self::UNKNOWN.len()]>,
}

#[allow(missing_docs, clippy::must_use_candidate)]
impl Subset {
    const UNKNOWN: &'static str =
        "     is not in the built-in font: leave it out, or add it as `'c' => GLYPH`";

    pub const fn new(text: &str, mut own: &[(char, Glyph)]) -> Self {
        let mut subset = Self { glyphs: [builtin_font::NO_GLYPH; CAPACITY], len: 0, error: None };
        while let [(character, glyph), rest @ ..] = own {
            subset.push(*character, *glyph);
            own = rest;
        }
        let mut points = CodePoints::of(text);
        while let Some(point) = points.next() {
            let mut ahead = points;
            if let (Some(letter), Some(CodePoint { plane: 0, low: accent })) =
                (point.to_char16(), ahead.next())
                && !accent.is_within(' ', '\u{2FF}')
                && let Some(accented) = accents::compose(letter, accent)
            {
                subset.add_letter(accented);
                points = ahead;
            } else if let Some(letter) = point.to_char16() {
                subset.add_letter(letter);
            } else if !normalize::is_tag(point) {
                subset.add(point.character(), point.character());
            }
        }
        subset
    }

    const fn add_letter(&mut self, original: Char16) {
        if original.is_within(' ', '~') || normalize::EXPANSIONS.get(original).is_none() {
            return self.add(original.character(), normalize::canonical(original).character());
        }
        let mut pairs = normalize::EXPANSIONS;
        while let Some((whole, part)) = pairs.next_pair() {
            if whole.0 == original.0 {
                self.add_letter(part);
            }
        }
    }

    const fn add(&mut self, original: char, canonical: char) {
        let needs_no_glyph =
            canonical == normalize::INVISIBLE || canonical.is_ascii() && !matches!(canonical, '\\' | '~');
        if needs_no_glyph || self.has(original) || self.has(canonical) {
            return;
        }
        if let Some(glyph) = Font::ALL.glyph(canonical) {
            self.push(canonical, *glyph);
        } else if let Some(bytes) = Self::UNKNOWN.as_bytes().first_chunk() {
            let mut error = *bytes;
            original.encode_utf8(&mut error);
            self.error = Some(error);
        }
    }

    const fn has(&self, character: char) -> bool {
        let (mut glyphs, _) = self.glyphs.split_at(self.len);
        while let [(key, _), rest @ ..] = glyphs {
            if *key == character {
                return true;
            }
            glyphs = rest;
        }
        false
    }

    const fn push(&mut self, character: char, glyph: Glyph) {
        if let (_, [free, ..]) = self.glyphs.split_at_mut(self.len) {
            *free = (character, glyph);
            self.len = self.len.saturating_add(1);
        }
    }

    pub const fn error(&self) -> Option<&str> {
        match &self.error {
            Some(bytes) => match str::from_utf8(bytes) {
                Ok(error) => Some(error),
                Err(_) => Some(Self::UNKNOWN),
            },
            None if self.len == CAPACITY => Some("too many glyphs for `font!`: use `Font::new`"),
            None => None,
        }
    }

    pub const fn count(&self) -> usize {
        self.len
    }

    pub const fn glyphs<const COUNT: usize>(&self) -> [(char, Glyph); COUNT] {
        match self.glyphs.first_chunk() {
            Some(glyphs) => *glyphs,
            None => [builtin_font::NO_GLYPH; COUNT],
        }
    }
}

/// Makes a [`Font`] of the built-in glyphs that a text needs, and of your own glyphs. The firmware holds
/// only those. ASCII and repeated characters are skipped, so you can paste in your labels.
///
/// ```
/// use charui_core::{Font, Glyph, font};
///
/// const BOX: Glyph = Glyph::from_rows([31, 17, 17, 17, 17, 17, 31, 0]);
/// const FONT: Font = font!("Język, Głośność", '☐' => BOX);
/// assert_eq!(FONT.iter().map(|(character, _)| character).collect::<String>(), "☐ęłść");
/// ```
///
/// A character that the built-in font lacks does not compile:
///
/// ```compile_fail,E0080
/// const FONT: charui_core::Font = charui_core::font!("語");
/// ```
#[macro_export]
macro_rules! font {
    ($text:expr $(, $character:literal => $glyph:expr)* $(,)?) => {
        const {
            #[allow(long_running_const_eval)]
            const __SUBSET: &$crate::text::__Subset = &$crate::text::__Subset::new($text, &[$(($character, $glyph)),*]);
            const __GLYPHS: [(char, $crate::Glyph); __SUBSET.count()] = match __SUBSET.error() {
                ::core::option::Option::Some(error) => ::core::panic!("{}", error),
                ::core::option::Option::None => __SUBSET.glyphs(),
            };
            $crate::__flash_font!(&__GLYPHS, __GLYPHS.len())
        }
    };
}
