//! Converts hiragana and full-width katakana to the half-width katakana of ROM A00.
//!
//! The half-width set has no voiced kana, so those take two cells: the plain kana and a voicing mark.

use super::tables::{CharList, char_list};
use crate::unicode::Char16;

/// The full-width characters, in the order of their half-width forms, which start at U+FF61.
const FULL_WIDTH: CharList = char_list!(concat!(
    "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ",
    "タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜",
));
/// Pairs of a kana with no half-width form and the one that is written for it.
const RARE: CharList = char_list!("ヮワヰイヱエヵカヶケ\u{3099}゛\u{309A}゜");

pub(super) const VOICED: Char16 = Char16::of('ﾞ');
const SEMI_VOICED: Char16 = Char16::of('ﾟ');

/// Returns the half-width katakana for `kana`, and its voicing mark if it needs one.
pub(super) fn half_width(kana: Char16) -> Option<(Char16, Option<Char16>)> {
    let kana = if kana.is_within('ぁ', 'ゖ') { kana.rebase('ぁ', 'ァ') } else { kana };
    if let Some(plain) = unvoiced(kana) {
        return Some((plain, None));
    } else if kana.is('ヴ') {
        return Some((Char16::of('ｳ'), Some(VOICED)));
    } else if !kana.is_within('ガ', 'ポ') {
        return None;
    }
    // Unicode puts the voiced and the semi-voiced kana right after their plain one.
    match unvoiced(kana.rebase('バ', 'ハ')) {
        Some(plain) => Some((plain, Some(VOICED))),
        None => Some((unvoiced(kana.rebase('パ', 'ハ'))?, Some(SEMI_VOICED))),
    }
}

fn unvoiced(kana: Char16) -> Option<Char16> {
    let place = FULL_WIDTH.position(RARE.get(kana).unwrap_or(kana))?;
    Some(Char16(place).rebase('\0', '｡'))
}
