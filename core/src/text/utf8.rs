//! Reading strings in `const fn`s, where `str::chars` is not available. Tables here are strings.

/// The characters of a string.
#[derive(Clone, Copy)]
pub(super) struct Chars<'a>(pub(super) &'a [u8]);

impl<'a> Chars<'a> {
    pub(super) const fn of(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(super) const fn next(&mut self) -> Option<char> {
        let [first, rest @ ..] = self.0 else { return None };
        self.0 = rest;
        if first.is_ascii() {
            return Some(*first as char);
        }
        let payload = match *first {
            ..0xE0 => 0x1F,
            0xE0.. => 0x0F,
        };
        let mut point = (*first & payload) as u32;
        while let [byte @ 0x80..0xC0, rest @ ..] = self.0 {
            point = point << 6 | (*byte & 0x3F) as u32;
            self.0 = rest;
        }
        char::from_u32(point)
    }
}

/// How many characters of `table` come before `wanted`.
pub(super) const fn position(table: &str, wanted: char) -> Option<u8> {
    let (mut characters, mut before) = (Chars::of(table), 0_u8);
    while let Some(character) = characters.next() {
        if character == wanted {
            return Some(before);
        }
        before = before.saturating_add(1);
    }
    None
}

/// In a table of two characters a pair, the one after `first`.
pub(super) const fn second_of(pairs: &str, first: char) -> Option<char> {
    let mut characters = Chars::of(pairs);
    while let (Some(key), value) = (characters.next(), characters.next()) {
        if key == first {
            return value;
        }
    }
    None
}

/// In a table of two characters a pair, the one before `second`.
pub(super) const fn first_of(pairs: &str, second: char) -> Option<char> {
    let mut characters = Chars::of(pairs);
    while let (value, Some(key)) = (characters.next(), characters.next()) {
        if key == second {
            return value;
        }
    }
    None
}

/// The character at the same place in the block that starts at `to`, as `character` has after `from`.
pub(super) const fn moved(character: char, from: char, to: char) -> char {
    match char::from_u32((character as u32).wrapping_sub(from as u32).wrapping_add(to as u32)) {
        Some(moved) => moved,
        None => character,
    }
}
