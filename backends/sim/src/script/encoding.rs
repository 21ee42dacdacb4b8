//! The encodings in which editors and shells save a script.

use std::borrow::Cow;

/// Words are ASCII, so a legacy code page can only garble comments, or a word that is wrong anyway.
/// For the same reason, zero bytes give UTF-16 away when it has no byte-order mark.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unit = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes),
    };
    let (pairs, odd_byte) = bytes.as_chunks();
    let cut_short = odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER);
    let characters = char::decode_utf16(pairs.iter().copied().map(unit));
    characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).chain(cut_short).collect()
}
