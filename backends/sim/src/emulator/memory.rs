//! The layout of the controller's two RAMs.

/// Display RAM holds 80 characters in either line mode.
pub(super) const DDRAM_BYTES: u8 = 80;
/// Character generator RAM holds eight glyphs of eight rows.
pub(super) const CGRAM_BYTES: u8 = 64;
const SECOND_LINE: u8 = 0x40;

/// How display RAM is divided: the N bit of Function Set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lines {
    /// One ring of 80 characters, at `0x00..=0x4F`.
    One,
    /// Two rings of 40 characters, at `0x00..=0x27` and `0x40..=0x67`.
    Two,
}

impl Lines {
    pub(super) const fn length(self) -> u8 {
        match self {
            Self::One => DDRAM_BYTES,
            Self::Two => DDRAM_BYTES / 2,
        }
    }

    /// Which of the 80 bytes an address selects, if the datasheet says.
    pub(super) const fn index_of(self, address: u8) -> Option<u8> {
        match (self, address) {
            (Self::One, 0x00..=0x4F) | (Self::Two, 0x00..=0x27) => Some(address),
            (Self::Two, 0x40..=0x67) => Some(address - SECOND_LINE + self.length()),
            _ => None,
        }
    }

    const fn address_of(self, index: u8) -> u8 {
        index / self.length() * SECOND_LINE + index % self.length()
    }
}

/// Where the address counter points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Address {
    /// Into display RAM.
    Ddram(u8),
    /// Into character generator RAM.
    Cgram(u8),
}

impl Address {
    pub(super) const fn bits(self) -> u8 {
        let (Self::Ddram(bits) | Self::Cgram(bits)) = self;
        bits
    }

    pub(super) fn moved(self, step: i8, lines: Lines) -> Self {
        match self {
            Self::Cgram(address) => Self::Cgram(around(address, step, CGRAM_BYTES)),
            Self::Ddram(address) => Self::Ddram(match lines.index_of(address) {
                Some(index) => lines.address_of(around(index, step, DDRAM_BYTES)),
                None => around(address, step, 0x80),
            }),
        }
    }
}

/// One step either way round a ring of at most 128 places.
pub(super) const fn around(place: u8, step: i8, length: u8) -> u8 {
    place.wrapping_add(length).wrapping_add_signed(step) % length
}
