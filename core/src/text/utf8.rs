//! Reading strings in `const fn`s, where `str::chars` is not available. Tables here are strings.

/// The characters of a string.
#[derive(Clone, Copy)]
pub(super) struct Chars<'a>(&'a [u8]);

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

/// The bytes of one character, last lowest. Packing them takes no shifts, as decoding would, and an
/// 8-bit chip shifts one bit at a time.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Packed(u32);

impl Packed {
    pub(super) fn of(character: &str) -> Self {
        character.bytes().fold(Self(0), Self::followed_by)
    }

    pub(super) fn from_first(byte: u8) -> Self {
        Self(byte.into())
    }

    pub(super) fn followed_by(self, byte: u8) -> Self {
        Self(self.0 << 8 | u32::from(byte))
    }

    pub(super) fn ascii(self) -> Option<u8> {
        let [last, ..] = self.0.to_le_bytes();
        last.is_ascii().then_some(last)
    }

    pub(super) fn decode(self) -> Option<char> {
        let mut bytes = &self.0.to_be_bytes()[..];
        while let [0, rest @ ..] = bytes {
            bytes = rest;
        }
        Chars(bytes).next()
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
