//! The methods that an [`Lcd`] has only on Adafruit's RGB plate: its backlight colour and its buttons.

use super::Lcd;
use crate::bus::{Buttons, RgbPlate};
use crate::{Backpack, Color, Error};

impl<I, D, const CELLS: usize, const GLYPHS: usize, C> Lcd<Backpack<RgbPlate<I>>, D, CELLS, GLYPHS, C> {
    /// Sets the colour of the backlight at the next flush. Each component is fully on from 128 up, and off
    /// below that.
    pub fn set_color(&mut self, color: Color) {
        if self.bus.chip_mut().replace_color(color) != color {
            self.link.invalidate_backlight();
        }
    }

    /// Reads the five buttons. No button reads as pressed until a flush has set the plate up.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub fn buttons(&mut self) -> Result<Buttons, Error<I::Error>>
    where
        I: embedded_hal::i2c::I2c,
    {
        self.bus.chip_mut().buttons()
    }

    /// Like [`buttons`](Self::buttons), but on async I2C.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    #[cfg(feature = "async")]
    pub async fn buttons_async(&mut self) -> Result<Buttons, Error<I::Error>>
    where
        I: embedded_hal_async::i2c::I2c,
    {
        self.bus.chip_mut().buttons_async().await
    }
}
