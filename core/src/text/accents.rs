//! Putting accents on letters, and taking letters back to plain ones.

use super::tables::{CharList, RangeMap, char_list, range_map};
use crate::unicode::Char16;

/// Each combining accent on a dotted circle, and then pairs of a letter with it and without it.
#[rustfmt::skip]
const ACCENTS: CharList = char_list!(concat!(
    "◌\u{300}", "ÀAÈEÌIÒOÙUàaèeìiòoùuẀWẁwỲYỳy",
    "◌\u{301}", "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzЃГѓгЌКќкΆΑΈΕΉΗΊΙΌΟΎΥΏΩάαέεήηίιόούυώωẂWẃwΐϊΰϋ",
    "◌\u{302}", "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷy",
    "◌\u{303}", "ÃAÑNÕOãañnõoĨIĩiŨUũu",
    "◌\u{304}", "ĀAāaĒEēeĪIīiŌOōoŪUūu",
    "◌\u{306}", "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЙИйиЎУўу",
    "◌\u{307}", "ĊCċcĖEėeĠGġgİIŻZżz",
    "◌\u{308}", "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYЁЕёеЇІїіẄWẅwΪΙΫΥϊιϋυ",
    "◌\u{30A}", "ÅAåaŮUůu",
    "◌\u{30B}", "ŐOőoŰUűu",
    "◌\u{30C}", "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz",
    "◌\u{326}", "ȘSșsȚTțt",
    "◌\u{327}", "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţt",
    "◌\u{328}", "ĄAąaĘEęeĮIįiŲUųu",
));
const DOTTED_CIRCLE: char = '◌';

const COMBINING: RangeMap = range_map! {
    '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}' | '\u{20D0}'..='\u{20FF}' => DOTTED_CIRCLE,
};

/// In these blocks capitals and small letters take turns.
const VIETNAMESE_VOWELS: RangeMap = range_map! {
    'Ạ'..='ặ' => 'A',
    'Ẹ'..='ệ' => 'E',
    'Ỉ'..='ị' => 'I',
    'Ọ'..='ợ' => 'O',
    'Ụ'..='ự' => 'U',
    'Ỳ'..='ỹ' => 'Y',
};

/// Pairs of a letter or sign with no accent to take off, and the nearest simpler one.
const SIMPLER: CharList = char_list!(concat!(
    "ÐDðdđdØOøoÞPþpĦHħhıiĸkĿLŀlŁLłlŉnŊNŋnŦTŧtſsƠOơoƯUưuƒfªaºo",
    "БBГGДDЖZЗ3ИIЛLПPУYФFЦCЧ4ШWЩWЪbЫYЬbЭEЮUЯRЄEҐГєЄґҐ",
    "ΓGΔDΘOΛLΞXΠPΣSΦFΨYΩOαaβbγyδdεeζzηnθoιiκkλlµuνvξxπpρpςsσoτtυuφfχxψyωw",
    "¹1²2³3×x÷/·.•*«<»>¡!¿?¢c£L¥Y€E₽P₴G₹R₺L¦|←<→>↑^↓v↕:◀<▶>▲^▼v≤<≥>≈=●*○o✓v✗x█#°o\\/~-",
));

/// For each ligature, which one letter would not stand for, a pair with each of its plain letters.
pub(super) const LIGATURES: CharList = char_list!("ßsßsẞSẞSÆAÆEæaæeŒOŒEœoœe½1½/½2¼1¼/¼4¾3¾/¾4±+±-");

pub(super) const fn is_combining(letter: Char16) -> bool {
    COMBINING.get(letter).is_some()
}

/// The single character for `letter` followed by the combining `accent`.
pub(super) const fn compose(letter: Char16, accent: Char16) -> Option<Char16> {
    let (mut pairs, mut is_its_group) = (ACCENTS, false);
    while let Some((accented, plain)) = pairs.next_pair() {
        if accented.is(DOTTED_CIRCLE) {
            is_its_group = plain.0 == accent.0;
        } else if is_its_group && plain.0 == letter.0 {
            return Some(accented);
        }
    }
    None
}

/// One step towards ASCII. A ROM may have any stop on the way: й, Й, И, I.
pub(super) const fn simpler(letter: Char16) -> Option<Char16> {
    if letter.is_within('а', 'я') {
        Some(letter.rebase('а', 'А'))
    } else if let Some(simpler) = SIMPLER.get(letter) {
        Some(simpler)
    } else if let Some(capital) = VIETNAMESE_VOWELS.get(letter) {
        Some(if letter.0 & 1 == 0 { capital } else { capital.rebase('A', 'a') })
    } else if letter.is(DOTTED_CIRCLE) {
        None
    } else {
        ACCENTS.get(letter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::normalize::canonical;

    #[test]
    fn every_way_towards_ascii_ends() {
        for letter in (0..=u16::MAX).map(Char16).filter(|letter| !letter.is_within('\u{4E00}', '\u{F8FF}')) {
            let way = core::iter::successors(Some(letter), |&letter| simpler(letter).map(canonical));
            assert!(way.take(6).count() < 6, "{letter:?}");
        }
    }
}
