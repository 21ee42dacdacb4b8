//! The sequence that resynchronizes the bus with the controller.
//!
//! After power-on or a glitch, the controller may be in 8-bit mode, in 4-bit mode, or halfway through a
//! byte. From any of these states, the sequence leads through 8-bit mode to a Function Set.
//!
//! The datasheets send the nibbles 3, 3, 3, 2. A healthy 4-bit controller reads the first two as 0x33,
//! which switches its second line off. A repair therefore sends 3, 8, 3, 3, 8, 2, whose first two read as
//! 0x38. In 8-bit mode an 8 only sets an address. If half a byte was pending, the first 3 completes it, the
//! 8 and 3 set an address, and the last 3 and 8 form the 0x38.

use charui_core::instruction::DataWidth;

use crate::write::{Write, WriteKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ResyncMode {
    /// The datasheets' sequence, for a cold start.
    Datasheet,
    /// The sequence for a repair, which must not disturb the picture.
    KeepPicture,
}

/// One write of the sequence, named after the nibble that it sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ResyncStep {
    FirstThree,
    FirstEight,
    SecondThree,
    ThirdThree,
    SecondEight,
    Two,
    Function,
}

impl ResyncStep {
    pub(crate) fn next(self, width: DataWidth, mode: ResyncMode) -> Option<Self> {
        let has_eights = width == DataWidth::Four && mode == ResyncMode::KeepPicture;
        Some(match self {
            Self::FirstThree if has_eights => Self::FirstEight,
            Self::FirstThree | Self::FirstEight => Self::SecondThree,
            Self::SecondThree => Self::ThirdThree,
            Self::ThirdThree if width == DataWidth::Eight => Self::Function,
            Self::ThirdThree if has_eights => Self::SecondEight,
            Self::ThirdThree | Self::SecondEight => Self::Two,
            Self::Two => Self::Function,
            Self::Function => return None,
        })
    }

    pub(crate) fn write(self, width: DataWidth, function: u8) -> Write {
        // On an 8-bit bus, the whole Function Set is sent in place of each 3.
        let three = if width == DataWidth::Four { 0x30 } else { function };
        let (kind, byte) = match self {
            // The first pulse may complete a stray Return Home.
            Self::FirstThree => (WriteKind::SlowPulse, three),
            Self::SecondThree | Self::ThirdThree => (WriteKind::Pulse, three),
            Self::FirstEight | Self::SecondEight => (WriteKind::Pulse, 0x80),
            Self::Two => (WriteKind::Pulse, 0x20),
            Self::Function => (WriteKind::Function, function),
        };
        Write { kind, byte }
    }
}
