//! Kana as people type them, to the half-width katakana of ROM A00.

use super::utf8::{moved, position, second_of};

/// In the order of their half-width forms, which start at U+FF61.
const FULL_WIDTH: &str = concat!(
    "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ",
    "タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜",
);
/// Pairs of a kana with no half-width form and the one that is written for it.
const RARE: &str = "ヮワヰイヱエヵカヶケ\u{3099}゛\u{309A}゜";

pub(super) const VOICED: char = 'ﾞ';
const SEMI_VOICED: char = 'ﾟ';

/// The half-width katakana for `kana`, and the voicing mark that takes a second cell.
pub(super) fn half_width(kana: char) -> Option<(char, Option<char>)> {
    let kana = match kana {
        'ぁ'..='ゖ' => moved(kana, 'ぁ', 'ァ'),
        '、'..='ー' => kana,
        _ => return None,
    };
    // Unicode puts the voiced and the semi-voiced kana right after their plain one.
    let voiced = || Some((unvoiced(moved(kana, 'バ', 'ハ'))?, Some(VOICED)));
    let semi_voiced = || Some((unvoiced(moved(kana, 'パ', 'ハ'))?, Some(SEMI_VOICED)));
    match (kana, unvoiced(kana)) {
        (_, Some(plain)) => Some((plain, None)),
        ('ヴ', _) => Some(('ｳ', Some(VOICED))),
        ('ガ'..='ポ', _) => voiced().or_else(semi_voiced),
        _ => None,
    }
}

fn unvoiced(kana: char) -> Option<char> {
    let kana = second_of(RARE, kana).unwrap_or(kana);
    Some(moved(position(FULL_WIDTH, kana)?.into(), '\0', '｡'))
}
