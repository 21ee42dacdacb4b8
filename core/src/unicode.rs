//! Character types that are smaller than `char`, and a UTF-8 decoder for them.
//!
//! An 8-bit chip handles a 32-bit `char` one byte at a time, so these types use 16 or 24 bits.
//!
//! Everything here is `const`, because `str::chars` is not available in a `const fn`.

/// A character below U+10000. The tables for accents and look-alikes hold only these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Char16(pub(crate) u16);

impl Char16 {
    /// Keeps the low 16 bits. It is meant for literals, which are all below U+10000.
    pub(crate) const fn of(character: char) -> Self {
        CodePoint::of(character).low
    }

    pub(crate) const fn is(self, character: char) -> bool {
        self.0 == Self::of(character).0
    }

    pub(crate) const fn is_within(self, first: char, last: char) -> bool {
        self.0 >= Self::of(first).0 && self.0 <= Self::of(last).0
    }

    /// Returns the character whose offset from `to` equals this one's offset from `from`.
    pub(crate) const fn rebase(self, from: char, to: char) -> Self {
        Self(self.0.wrapping_sub(Self::of(from).0).wrapping_add(Self::of(to).0))
    }

    pub(crate) const fn character(self) -> char {
        self.code_point().character()
    }

    pub(crate) const fn code_point(self) -> CodePoint {
        CodePoint { plane: 0, low: self }
    }
}

/// Any Unicode character, in three bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct CodePoint {
    pub(crate) plane: u8,
    pub(crate) low: Char16,
}

impl CodePoint {
    pub(crate) const fn of(character: char) -> Self {
        let [low, high, plane, _] = (character as u32).to_le_bytes();
        Self::from_bytes([low, high, plane])
    }

    pub(crate) const fn from_bytes([low, high, plane]: [u8; 3]) -> Self {
        Self { plane, low: Char16(u16::from_le_bytes([low, high])) }
    }

    pub(crate) const fn bytes(self) -> [u8; 3] {
        let [low, high] = self.low.0.to_le_bytes();
        [low, high, self.plane]
    }

    pub(crate) const fn character(self) -> char {
        let [low, high, plane] = self.bytes();
        match char::from_u32(u32::from_le_bytes([low, high, plane, 0])) {
            Some(character) => character,
            None => char::REPLACEMENT_CHARACTER,
        }
    }

    pub(crate) const fn equals(self, other: Self) -> bool {
        self.low.0 == other.low.0 && self.plane == other.plane
    }

    pub(crate) const fn to_char16(self) -> Option<Char16> {
        if self.plane == 0 { Some(self.low) } else { None }
    }
}

/// Decodes UTF-8 bytes into code points.
#[derive(Clone, Copy)]
pub(crate) struct CodePoints<'a>(pub(crate) &'a [u8]);

impl<'a> CodePoints<'a> {
    pub(crate) const fn of(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(crate) const fn next(&mut self) -> Option<CodePoint> {
        let [first, rest @ ..] = self.0 else { return None };
        let payload = match *first {
            ..0x80 => 0x7F,
            0x80..0xE0 => 0x1F,
            0xE0.. => 0x0F,
        };
        let (mut point, mut rest) = (CodePoint::from_bytes([*first & payload, 0, 0]), rest);
        while let [byte @ 0x80..0xC0, tail @ ..] = rest {
            let [_, high, _] = point.bytes();
            point = CodePoint { plane: high >> 2, low: Char16(point.low.0 << 6 | (*byte & 0x3F) as u16) };
            rest = tail;
        }
        self.0 = rest;
        Some(point)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_decodes_to_itself() {
        for character in '\0'..=char::MAX {
            let mut bytes = [0; 4];
            let mut points = CodePoints::of(character.encode_utf8(&mut bytes));
            assert_eq!((points.next().map(CodePoint::character), points.next()), (Some(character), None));
        }
    }
}
