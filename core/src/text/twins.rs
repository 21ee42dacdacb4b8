//! Characters that are other spellings of the same thing, or that look alike on the glass.

use super::utf8::{moved, second_of};

/// Pairs of a character and the usual one with the same dots.
const TWINS: &str = concat!(
    "\u{3BC}\u{B5}\u{2126}\u{3A9}\u{212A}K\u{212B}Å˚°∆Δ∑ΣϴΘ∙·⋅·ĐÐⱠ£∕/⁄/∗*∶:∼~〜~■█",
    "￥¥￠¢￡£↵↲⏵▶►▶⏴◀◄◀⏶▲⏷▼⏺●♡♥❤♥‖⏸✔✓",
    "АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅSаaеeоoрpсcуyхxіiјjѕsЁËёëЇÏїï",
    "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo",
);

/// Pairs of a character and one that passes for it, if the ROM has that one.
const LOOK_ALIKES: &str = "ßβ·･･·ﾟ°º°\u{B5}\u{3BC}ПΠΠПГΓФΦØΦφøθΘΘθ●••●◿Δ";

/// The usual spelling of a character that has several.
pub(super) const fn usual(character: char) -> char {
    match character {
        '\t' | '\u{A0}' | '\u{1680}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => ' ',
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '‐'..='―' | '−' | '﹣' => '-',
        '‘'..='‛' | '′' | 'ʼ' | '´' => '\'',
        '“'..='‟' | '″' => '"',
        '‹' => '<',
        '›' => '>',
        '！'..='～' => moved(character, '！', '!'),
        '₀'..='₉' => moved(character, '₀', '0'),
        _ => match second_of(TWINS, character) {
            Some(twin) => twin,
            None => character,
        },
    }
}

pub(super) const fn look_alike(character: char) -> Option<char> {
    second_of(LOOK_ALIKES, character)
}

/// The usual spelling of a character that stands for several.
pub(super) const fn expansion(character: char) -> Option<&'static str> {
    Some(match character {
        '…' => "...",
        '℃' => "°C",
        '℉' => "°F",
        '№' => "No",
        '™' => "TM",
        'Ĳ' => "IJ",
        'ĳ' => "ij",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        _ => return None,
    })
}

/// Controls, the soft hyphen, zero-width and direction marks, variation selectors and the byte-order mark.
pub(super) const fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\0'..='\u{1F}'
            | '\u{7F}'..='\u{9F}'
            | '\u{AD}'
            | '\u{61C}'
            | '\u{180E}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{206F}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FEFF}'
            | '\u{E0000}'..='\u{E01EF}'
    )
}
