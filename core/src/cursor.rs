//! The controller's hardware cursor. The variants' values are the C and B bits of Display Control.

/// How the controller marks one cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Cursor {
    /// The cursor does not show.
    #[default]
    Hidden = 0b00,
    /// The whole cell blinks.
    Blink = 0b01,
    /// The bottom row of dots is lit.
    Underline = 0b10,
    /// The cell is underlined and blinks.
    UnderlineAndBlink = 0b11,
}
