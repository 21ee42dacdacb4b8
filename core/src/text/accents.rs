//! Putting accents on letters, and taking letters back to plain ones.

use super::utf8::{first_of, moved, second_of};

/// For each combining accent, pairs of a letter without it and with it.
const ACCENTS: &[(char, &str)] = &[
    ('\u{300}', "AÀEÈIÌOÒUÙaàeèiìoòuùWẀwẁYỲyỳ"),
    ('\u{301}', "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźГЃгѓКЌкќΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώWẂwẃ"),
    ('\u{302}', "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"),
    ('\u{303}', "AÃNÑOÕaãnñoõIĨiĩUŨuũ"),
    ('\u{304}', "AĀaāEĒeēIĪiīOŌoōUŪuū"),
    ('\u{306}', "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭИЙийУЎуў"),
    ('\u{307}', "CĊcċEĖeėGĠgġIİZŻzż"),
    ('\u{308}', "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸЕЁеёІЇіїWẄwẅ"),
    ('\u{30A}', "AÅaåUŮuů"),
    ('\u{30B}', "OŐoőUŰuű"),
    ('\u{30C}', "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž"),
    ('\u{326}', "SȘsșTȚtț"),
    ('\u{327}', "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"),
    ('\u{328}', "AĄaąEĘeęIĮiįUŲuų"),
];

/// Pairs of a letter or sign with no accent to take off, and the nearest simpler one.
const SIMPLER: &str = concat!(
    "ÐDðdđdØOøoÞPþpĦHħhıiĸkĿLŀlŁLłlŉnŊNŋnŦTŧtſsƠOơoƯUưuƒfªaºo",
    "БBГGДDЖZЗ3ИIЛLПPУYФFЦCЧ4ШWЩWЪbЫYЬbЭEЮUЯRЄEҐГєЄґҐ",
    "ΓGΔDΘOΛLΞXΠPΣSΦFΨYΩOαaβbγyδdεeζzηnθoιiκkλlµuνvξxπpρpςsσoτtυuφfχxψyωw",
    "¹1²2³3×x÷/·.•*«<»>¡!¿?¢c£L¥Y€E₽P₴G₹R₺L¦|←<→>↑^↓v↕:◀<▶>▲^▼v≤<≥>≈=●*○o✓v✗x█#°o\\/~-",
);

pub(super) const fn is_combining(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}' | '\u{20D0}'..='\u{20FF}')
}

/// The single character for `letter` followed by the combining `accent`.
pub(super) const fn compose(letter: char, accent: char) -> Option<char> {
    let mut accents = ACCENTS;
    while let [(mark, pairs), rest @ ..] = accents {
        if *mark == accent {
            return second_of(pairs, letter);
        }
        accents = rest;
    }
    None
}

pub(super) const fn without_accent(letter: char) -> Option<char> {
    let mut accents = ACCENTS;
    while let [(_, pairs), rest @ ..] = accents {
        if let Some(plain) = first_of(pairs, letter) {
            return Some(plain);
        }
        accents = rest;
    }
    None
}

/// One step towards ASCII. A ROM may have any stop on the way: й, Й, И, I.
pub(super) const fn simpler(letter: char) -> Option<char> {
    if matches!(letter, 'а'..='я') {
        return Some(moved(letter, 'а', 'А'));
    }
    if let Some(plain) = without_accent(letter) {
        return Some(plain);
    }
    let vietnamese_vowel = match letter {
        'Ạ'..='ặ' => 'A',
        'Ẹ'..='ệ' => 'E',
        'Ỉ'..='ị' => 'I',
        'Ọ'..='ợ' => 'O',
        'Ụ'..='ự' => 'U',
        'Ỳ'..='ỹ' => 'Y',
        _ => return second_of(SIMPLER, letter),
    };
    let is_capital = letter as u32 & 1 == 0;
    Some(if is_capital { vietnamese_vowel } else { vietnamese_vowel.to_ascii_lowercase() })
}

/// Plain letters for a ligature, which one letter would not stand for.
pub(super) const fn spelled_out(letter: char) -> Option<&'static str> {
    Some(match letter {
        'ß' => "ss",
        'ẞ' => "SS",
        'Æ' => "AE",
        'æ' => "ae",
        'Œ' => "OE",
        'œ' => "oe",
        '½' => "1/2",
        '¼' => "1/4",
        '¾' => "3/4",
        '±' => "+-",
        _ => return None,
    })
}
