//! The built-in font, drawn as sheets of characters side by side and cut up while compiling.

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

/// Characters, and their eight rows of dots with a space between characters.
struct Strip(&'static str, [&'static str; 8]);

const SCRIPTS: [&[Strip]; 4] = [symbols::STRIPS, latin::STRIPS, cyrillic::STRIPS, greek::STRIPS];
const PITCH: usize = 6;

pub(super) const NO_GLYPH: (char, Glyph) = ('\0', Glyph::from_columns([0; 5]));
pub(super) const TEXT_GLYPHS: usize = parse_all(&mut []);
/// After those for text come two for the menu. Text spells `…` as three full stops.
///
/// A `const` would be cut up again by every crate that names it.
#[allow(long_running_const_eval, reason = "each fallback is looked up in the Unicode tables")]
pub(super) static ALL: [(char, Glyph); TEXT_GLYPHS + 2] = {
    let mut all = [NO_GLYPH; TEXT_GLYPHS + 2];
    parse_all(&mut all);
    all[TEXT_GLYPHS] = ('…', parse_glyph(&symbols::MARKS, 0).with_fallback('.'));
    all[TEXT_GLYPHS + 1] = ('▷', parse_glyph(&symbols::MARKS, 1).with_fallback('>'));
    all
};

/// Fills as much of `glyphs` as there is, and returns how many there are.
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
