//! The colour of an RGB backlight. Each bus converts it to what its backlight chip can show.

/// The colour of an RGB backlight.
///
/// ```
/// use charui_hal::Color;
///
/// const AMBER: Color = Color::new(255, 140, 0);
/// assert_ne!(AMBER, Color::WHITE);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Color {
    pub(crate) red: u8,
    pub(crate) green: u8,
    pub(crate) blue: u8,
}

impl Color {
    /// The colour that a backlight starts with.
    pub const WHITE: Self = Self::new(255, 255, 255);
    pub(crate) const DARK: Self = Self::new(0, 0, 0);

    /// Each component goes from 0, which is off, to 255.
    #[must_use]
    pub const fn new(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue }
    }
}
