//! Combines letters with accents, and simplifies letters towards ASCII.
//!
//! One table serves both directions. Text may arrive as a letter followed by a combining accent, while ROMs
//! and fonts have only precomposed letters. A letter that neither has loses its accent again.

use super::tables::{CharList, RangeMap, char_list, range_map};
use crate::unicode::Char16;

/// One group for each combining accent. A group starts with a dotted circle and the accent, and continues
/// with pairs of an accented letter and its plain letter.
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

/// In these ranges, capitals and lower-case letters alternate.
const VIETNAMESE_VOWELS: RangeMap = range_map! {
    'Ạ'..='ặ' => 'A',
    'Ẹ'..='ệ' => 'E',
    'Ỉ'..='ị' => 'I',
    'Ọ'..='ợ' => 'O',
    'Ụ'..='ự' => 'U',
    'Ỳ'..='ỹ' => 'Y',
};

/// Pairs of a letter or symbol that has no accent to remove, and the nearest simpler character.
const SIMPLER: CharList = char_list!(concat!(
    "ÐDðdđdØOøoÞPþpĦHħhıiĸkĿLŀlŁLłlŉnŊNŋnŦTŧtſsƠOơoƯUưuƒfªaºo",
    "БBГGДDЖZЗ3ИIЛLПPУYФFЦCЧ4ШWЩWЪbЫYЬbЭEЮUЯRЄEҐГєЄґҐ",
    "ΓGΔDΘOΛLΞXΠPΣSΦFΨYΩOαaβbγyδdεeζzηnθoιiκkλlµuνvξxπpρpςsσoτtυuφfχxψyωw",
    "¹1²2³3×x÷/·.•*«<»>¡!¿?¢c£L¥Y€E₽P₴G₹R₺L¦|←<→>↑^↓v↕:◀<▶>▲^▼v≤<≥>≈=●*○o✓v✗x█#°o\\/~-",
));

/// Ligatures and other characters that one plain letter cannot replace. Each has one pair for each
/// character of its replacement, in order.
pub(super) const LIGATURES: CharList = char_list!("ßsßsẞSẞSÆAÆEæaæeŒOŒEœoœe½1½/½2¼1¼/¼4¾3¾/¾4±+±-");

pub(super) const fn is_combining(letter: Char16) -> bool {
    COMBINING.get(letter).is_some()
}

/// Returns the precomposed character for `letter` followed by the combining `accent`.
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

/// Simplifies `letter` by one step towards ASCII. The steps are small because a ROM may have any of the
/// letters on the way: й, Й, И, I.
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
    fn simplifying_always_ends() {
        for letter in (0..=u16::MAX).map(Char16).filter(|letter| !letter.is_within('\u{4E00}', '\u{F8FF}')) {
            let way = core::iter::successors(Some(letter), |&letter| simpler(letter).map(canonical));
            assert!(way.take(6).count() < 6, "{letter:?}");
        }
    }
}
