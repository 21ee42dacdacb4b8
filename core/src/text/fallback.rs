//! Chooses the fallback character and the rank of each glyph in the built-in font.
//!
//! A letter that gets no CGRAM slot shows its fallback. The harder that is to read, the higher the glyph's
//! rank, so that the slots go to the letters that need them most.

use super::tables::{CharList, char_list};
use super::{Rom, accents, normalize};
use crate::glyph::Rank;
use crate::unicode::Char16;
use crate::{Glyph, Priority};

/// Pairs of a Greek or Cyrillic letter and its base letter.
const FORMS: CharList = char_list!("άαέεήηίιόούυώωϊιϋυΐιΰυςσΏΩґгҐГ");
/// Letters whose fallback looks much like them, such as 3, 4, W or R.
const SIMILAR: CharList = char_list!("ЗзЧчШшЯяУЎўЬьЪъЄєγωάέήίόύώϊϋΐΰ");
/// Letters whose fallback reads as another letter of their own alphabet, such as P as Р, or O as Ο.
const MISLEADING: CharList = char_list!("БбПпЦцЩщЫыЭэΘθΞξΠπΨψΏ");

/// Gives a glyph of the built-in font its rank, and a fallback that every ROM has.
pub(super) const fn with_rank_and_fallback(letter: Char16, glyph: Glyph) -> Glyph {
    let is_greek_or_cyrillic = letter.is_within('Ώ', 'ґ') && !letter.is('Δ') && !letter.is('Ω');
    let latin = latin_look_alike(letter);
    let rank = if letter.is_within('À', 'ț') || letter.is_within('Ά', 'Ύ') {
        Rank::of(Priority::Low)
    } else if !is_greek_or_cyrillic {
        Rank::of(Priority::Normal)
    } else if SIMILAR.position(letter).is_some() {
        Rank::SIMILAR
    } else if MISLEADING.position(letter).is_some() {
        Rank::MISLEADING
    } else if latin.is_some() {
        Rank::CAPITALISED
    } else {
        Rank::TRANSLITERATED
    };
    let plain = match latin {
        Some(latin) => latin,
        None => nearest_ascii(letter),
    };
    Glyph { rank, fallback: plain.code_point(), ..glyph }
}

/// Lets the glyph of `letter` fall back to a letter of its own alphabet, if `rom` has one.
pub(super) fn prefer_own_alphabet(rom: &Rom, letter: Char16, glyph: &mut Glyph) {
    if !glyph.rank.is_greek_or_cyrillic() {
        return;
    }
    let (base, capital) = (base(letter), capital(base(letter)));
    for near in [base, capital, normalize::look_alike(capital).unwrap_or(capital)] {
        if rom.find(near.code_point()).is_some() {
            (glyph.fallback, glyph.rank) = (near.code_point(), Rank::CAPITALISED);
            return;
        }
    }
}

const fn base(letter: Char16) -> Char16 {
    match FORMS.get(letter) {
        Some(base) => base,
        None => letter,
    }
}

const fn capital(letter: Char16) -> Char16 {
    if letter.is_within('а', 'я') || letter.is_within('α', 'ω') {
        letter.rebase('a', 'A')
    } else {
        letter
    }
}

/// Returns the Latin letter that looks the same as `letter` without its accent, or as the capital of that.
const fn latin_look_alike(letter: Char16) -> Option<Char16> {
    let (small, big) = (normalize::canonical(base(letter)), normalize::canonical(capital(base(letter))));
    if small.is_within('a', 'z') {
        Some(small)
    } else if big.is_within('A', 'Z') {
        Some(big)
    } else {
        None
    }
}

const fn nearest_ascii(letter: Char16) -> Char16 {
    let mut plain = letter;
    while let Some(simpler) = accents::simpler(plain) {
        plain = normalize::canonical(simpler);
        if plain.is_within(' ', '}') {
            return plain;
        }
    }
    match accents::LIGATURES.get(letter) {
        Some(first) if first.is_within('A', 'z') => first,
        _ => Char16::of('?'),
    }
}
