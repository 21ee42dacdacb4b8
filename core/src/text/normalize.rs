//! Maps characters that mean or look the same to one canonical character.
//!
//! Unicode has many spaces, dashes and quotes, and many Greek and Cyrillic letters look like Latin ones. On
//! a 5x8 grid they have the same dots, so one ROM code or glyph can serve them all.

use super::tables::{CharList, RangeMap, char_list, range_map};
use crate::unicode::{Char16, CodePoint};

/// The canonical form of every character that takes no cell.
pub(super) const INVISIBLE: char = '\u{200B}';

/// Pairs of a character and the canonical character with the same dots.
const EQUIVALENTS: CharList = char_list!(concat!(
    "\t \u{A0} \u{1680} \u{202F} \u{205F} \u{3000} \n\n\u{85}\n\u{2028}\n\u{2029}\n",
    "\u{AD}\u{200B}\u{61C}\u{200B}\u{180E}\u{200B}\u{FEFF}\u{200B}",
    "−-﹣-′'ʼ'´'″\"‹<›>",
    "\u{3BC}\u{B5}\u{2126}\u{3A9}\u{212A}K\u{212B}Å˚°∆Δ∑ΣϴΘ∙·⋅·ĐÐⱠ£∕/⁄/∗*∶:∼~〜~■█",
    "￥¥￠¢￡£↵↲⏵▶►▶⏴◀◄◀⏶▲⏷▼⏺●♡♥❤♥‖⏸✔✓",
    "АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅSаaеeоoрpсcуyхxіiјjѕsЁËёëЇÏїï",
    "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoΪÏΫŸ\u{37E};\u{387}·΄'",
));

/// Ranges that each have one canonical character. [`EQUIVALENTS`] takes precedence.
const EQUIVALENT_RANGES: RangeMap = range_map! {
    '\u{2000}'..='\u{200A}' => ' ',
    '‐'..='―' => '-',
    '‘'..='‛' => '\'',
    '“'..='‟' => '"',
    // Controls, zero-width and direction marks, and variation selectors.
    '\0'..='\u{1F}' | '\u{7F}'..='\u{9F}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => INVISIBLE,
    '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}' => INVISIBLE,
};

/// Pairs of a character and a similar one that can replace it, if the ROM has that one.
const LOOK_ALIKES: CharList = char_list!("ßβ·･･·ﾟ°º°\u{B5}\u{3BC}ПΠΠПГΓФΦØΦφøθΘΘθ●••●◿Δ");

/// Characters that expand to several. Each has one pair for each character of its expansion, in order.
pub(super) const EXPANSIONS: CharList = char_list!("….….….℃°℃C℉°℉F№N№o™T™MĲIĲJĳiĳjﬀfﬀfﬁfﬁiﬂfﬂl");

/// Returns the canonical form of `letter`, which is `letter` itself if it has no other.
pub(super) const fn canonical(letter: Char16) -> Char16 {
    if letter.is_within(' ', '~') {
        letter
    } else if letter.is_within('！', '～') {
        letter.rebase('！', '!')
    } else if letter.is_within('₀', '₉') {
        letter.rebase('₀', '0')
    } else if let Some(equivalent) = EQUIVALENTS.get(letter) {
        equivalent
    } else if let Some(equivalent) = EQUIVALENT_RANGES.get(letter) {
        equivalent
    } else {
        letter
    }
}

pub(super) const fn look_alike(letter: Char16) -> Option<Char16> {
    LOOK_ALIKES.get(letter)
}

/// Whether this is a tag or a supplementary variation selector, the only invisible characters past U+FFFF.
pub(super) const fn is_tag(point: CodePoint) -> bool {
    point.plane == 0xE && point.low.0 <= 0x1EF
}
