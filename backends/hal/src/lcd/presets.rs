//! The constructors and methods that an [`Lcd`] has only for a [`Preset`].

use charui_core::Frame;

use super::Lcd;
use crate::bus::{I2cWiring, OwnI2c};
use crate::{Color, Dialect, Preset};

impl<B, D> Lcd<B, D, 80, 8, Dialect> {
    /// A driver for a preset that is wired to a [bus](crate::bus).
    ///
    /// ```
    /// use charui_hal::{Lcd, Preset, Spi, Supply};
    /// # use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
    ///
    /// fn run(spi: impl SpiDevice, rs: impl OutputPin, delay: impl DelayNs) {
    ///     let mut lcd = Lcd::on_bus(Spi::new(spi, rs), delay, Preset::dogm162(Supply::V3_3));
    ///     _ = lcd.flush();
    /// }
    /// ```
    pub fn on_bus(bus: B, delay: D, preset: Preset) -> Self {
        Self::with_preset(bus, delay, &preset)
    }

    fn with_preset<W>(bus: B, delay: D, preset: &Preset<W>) -> Self {
        let controller = Dialect::new(preset.spec, preset.contrast());
        Self::with_controller(bus, delay, Frame::new(preset.panel()), controller).with_timing(preset.timing())
    }
}

impl<I, D> Lcd<OwnI2c<I>, D, 80, 8, Dialect> {
    /// A driver for a preset whose controller has built-in I2C, and so needs no backpack.
    pub fn on_i2c(i2c: I, delay: D, preset: Preset<I2cWiring>) -> Self {
        Self::with_preset(OwnI2c::new(i2c, preset.wiring), delay, &preset)
    }

    /// Sets the colour of the backlight at the next flush, if the preset has an RGB one.
    pub fn set_color(&mut self, color: Color) {
        if self.bus.replace_color(color) != color {
            self.link.invalidate_backlight();
        }
    }
}

impl<B, D, const CELLS: usize, const GLYPHS: usize> Lcd<B, D, CELLS, GLYPHS, Dialect> {
    /// Sets the contrast of an ST7032 or ST7036, or the brightness of a US2066, at the next flush.
    /// More than 100 counts as 100. The other controllers have no such command, and ignore it.
    /// A frame that [sets it](charui_core::Canvas::set_contrast) overrides this.
    pub fn set_contrast(&mut self, percent: u8) {
        self.controller.set_contrast(percent);
    }
}
