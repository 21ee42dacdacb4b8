//! The format of a string in an AVR's flash.
//!
//! A `&str` must point into RAM, so the string is cut into pieces that each fit a small buffer on the
//! stack. Each piece holds whole characters, and has a one-byte header in front.

#![expect(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    reason = "strings are cut only while compiling"
)]

pub(super) const LONGEST: usize = 16;

/// The length of a piece, and whether more follow.
#[derive(Clone, Copy)]
pub(super) struct Header(pub(super) u8);

impl Header {
    const MORE: u8 = 0x80;

    pub(super) const fn length(self) -> usize {
        (self.0 & !Self::MORE) as usize
    }

    pub(super) const fn is_last(self) -> bool {
        self.0 & Self::MORE == 0
    }
}

/// How many bytes [`cut`] makes.
#[must_use]
pub const fn size(text: &str) -> usize {
    cut_into(text, &mut [])
}

#[must_use]
pub const fn cut<const SIZE: usize>(text: &str) -> [u8; SIZE] {
    let mut bytes = [0; SIZE];
    assert!(cut_into(text, &mut bytes) == SIZE);
    bytes
}

/// Writes the pieces that fit in `bytes`, and returns the size of all pieces.
const fn cut_into(mut text: &str, bytes: &mut [u8]) -> usize {
    let mut size = 0;
    loop {
        let (piece, rest) = text.split_at(text.floor_char_boundary(LONGEST));
        if size + piece.len() < bytes.len() {
            bytes[size] = piece.len().to_le_bytes()[0] | if rest.is_empty() { 0 } else { Header::MORE };
            bytes.split_at_mut(size + 1).1.split_at_mut(piece.len()).0.copy_from_slice(piece.as_bytes());
        }
        (text, size) = (rest, size + 1 + piece.len());
        if rest.is_empty() {
            return size;
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::String;
    use std::vec;

    use super::*;

    #[test]
    fn pieces_fit_the_buffer_hold_whole_characters_and_join_up_again() {
        for (padding, count) in (0..4).flat_map(|padding| (0..12).map(move |count| (padding, count))) {
            let text = "a".repeat(padding) + &"ж€🔔".repeat(count);
            let mut bytes = vec![0; size(&text)];
            cut_into(&text, &mut bytes);
            let (mut joined, mut rest) = (String::new(), bytes.as_slice());
            while let [header, after @ ..] = rest {
                let (header, piece) = (Header(*header), &after[..Header(*header).length()]);
                rest = &after[piece.len()..];
                assert!(piece.len() <= LONGEST && header.is_last() == rest.is_empty());
                joined += &String::from_utf8_lossy(piece);
            }
            assert_eq!(joined, text);
        }
    }

    #[test]
    fn a_label_takes_one_byte_more_than_its_text() {
        assert_eq!(cut::<{ size("Target") }>("Target"), *b"\x06Target");
        assert_eq!(cut::<{ size("") }>(""), [0]);
    }
}
