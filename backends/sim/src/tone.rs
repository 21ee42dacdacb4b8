//! The shades of a module's glass.

use charui_hal::Glass;

/// What one spot of the glass shows.
///
/// ```
/// use charui_sim::{Glass, Tone};
///
/// let [red, _, blue] = Tone::Gap.rgb(Glass::Blue);
/// assert!(blue > red);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tone {
    /// Bare glass, between and around the cells.
    Gap,
    /// A dot that is off. It is faintly visible.
    Off,
    /// A dot that is on.
    On,
}

impl Tone {
    /// Its red, green and blue on a kind of glass.
    #[must_use]
    pub const fn rgb(self, glass: Glass) -> [u8; 3] {
        let [gap, off, on] = match glass {
            Glass::Reflective => [[0x9F, 0xAF, 0x62], [0x94, 0xA4, 0x5A], [0x1C, 0x24, 0x1C]],
            Glass::Grey => [[0xB9, 0xC4, 0xB2], [0xAC, 0xB7, 0xA7], [0x14, 0x1C, 0x3C]],
            Glass::Blue => [[0x24, 0x48, 0xE8], [0x1E, 0x3E, 0xD2], [0xEE, 0xF4, 0xFF]],
            _ => [[0xAF, 0xD0, 0x2C], [0xA2, 0xC2, 0x28], [0x16, 0x26, 0x0C]],
        };
        match self {
            Self::Gap => gap,
            Self::Off => off,
            Self::On => on,
        }
    }
}
