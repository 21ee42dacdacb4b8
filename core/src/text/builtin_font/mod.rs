//! The built-in font.
//!
//! The glyphs are drawn in the source as pixel art, in strips of several characters side by side. The
//! functions here cut the strips into glyphs at compile time.

#![expect(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    clippy::panic,
    reason = "only constants call these functions, so a malformed strip stops the build"
)]

mod cyrillic;
mod greek;
mod latin;
mod symbols;

use super::fallback;
use crate::Glyph;
use crate::unicode::CodePoints;

/// Some characters, and their eight rows of pixel art with a space between neighbours.
struct Strip(&'static str, [&'static str; 8]);

const SCRIPTS: [&[Strip]; 4] = [symbols::STRIPS, latin::STRIPS, cyrillic::STRIPS, greek::STRIPS];
const PITCH: usize = 6;

pub(super) const NO_GLYPH: (char, Glyph) = ('\0', Glyph::from_columns([0; 5]));
pub(super) const TEXT_GLYPHS: usize = parse_all(&mut []);
/// The glyphs for text, followed by two for the menu. Text does not use this `…`, but three full stops.
///
/// This is a `static` because every crate that names a `const` would evaluate it again.
#[allow(long_running_const_eval, reason = "each fallback is looked up in the Unicode tables")]
pub(super) static ALL: [(char, Glyph); TEXT_GLYPHS + 2] = {
    let mut all = [NO_GLYPH; TEXT_GLYPHS + 2];
    parse_all(&mut all);
    all[TEXT_GLYPHS] = ('…', parse_glyph(&symbols::MARKS, 0).with_fallback('.'));
    all[TEXT_GLYPHS + 1] = ('▷', parse_glyph(&symbols::MARKS, 1).with_fallback('>'));
    all
};

/// Stores as many glyphs as fit in `glyphs`, and returns how many the font has.
const fn parse_all(glyphs: &mut [(char, Glyph)]) -> usize {
    let (mut scripts, mut count) = (SCRIPTS.as_slice(), 0);
    while let [script, later_scripts @ ..] = scripts {
        let mut strips = *script;
        while let [Strip(characters, art), later_strips @ ..] = strips {
            let (mut characters, mut index) = (CodePoints::of(characters), 0);
            while let Some(point) = characters.next() {
                if count < glyphs.len() {
                    glyphs[count] = (
                        point.character(),
                        fallback::with_rank_and_fallback(point.low, parse_glyph(art, index)),
                    );
                }
                (count, index) = (count + 1, index + 1);
            }
            assert!(art[0].len() + 1 == index * PITCH, "a strip has more drawings than characters");
            strips = later_strips;
        }
        scripts = later_scripts;
    }
    count
}

const fn parse_glyph(strip: &[&str; 8], index: usize) -> Glyph {
    let (mut art, mut row) = ([""; 8], 0);
    while row < art.len() {
        art[row] = strip[row].split_at(index * PITCH).1.split_at(PITCH - 1).0;
        row += 1;
    }
    match Glyph::parse(&art) {
        Ok(glyph) => glyph,
        Err(error) => panic!("{}", error.message()),
    }
}
