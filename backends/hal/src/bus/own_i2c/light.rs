//! The chips that drive RGB backlights.
//!
//! Each is a separate I2C device. A change is only recorded here, and the bus sends the register writes
//! when it next finishes a transaction.

use embedded_hal::i2c;

use crate::bus::i2c::is_address_nack;
use crate::{Color, Error, Power};

/// The wait that a chip needs after its reset. There are few writes, so it simply follows each of them.
pub(super) const SETTLE_US: u32 = 200;

/// A register and its value.
type RegisterWrite = [u8; 2];

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct LightChip {
    address: u8,
    /// The reset switches the backlight off, so it is sent only once.
    reset: Option<RegisterWrite>,
    red_green_blue: [u8; 3],
    /// These are sent after the levels, so that a backlight that should be off never flashes.
    enable: &'static [RegisterWrite],
}

impl LightChip {
    pub(crate) const GROVE_V4: Self = Self::pca9633(0x62);
    pub(crate) const WAVESHARE: Self = Self::pca9633(0x60);
    pub(crate) const GROVE_V5: Self =
        Self { address: 0x30, reset: Some([0x00, 0x07]), red_green_blue: [6, 7, 8], enable: &[[0x04, 0x15]] };

    const fn pca9633(address: u8) -> Self {
        Self {
            address,
            reset: None,
            red_green_blue: [4, 3, 2],
            enable: &[[0x00, 0x00], [0x08, 0xFF], [0x01, 0x20]],
        }
    }
}

/// Which registers still have to be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Unsent {
    Nothing,
    Levels,
    LevelsAndEnable,
    Everything,
}

#[derive(Debug)]
pub(super) struct Light {
    chip: &'static LightChip,
    shown: Color,
    unsent: Unsent,
}

impl Light {
    pub(super) const fn new(chip: &'static LightChip) -> Self {
        Self { chip, shown: Color::DARK, unsent: Unsent::Everything }
    }

    pub(super) fn address(&self) -> u8 {
        self.chip.address
    }

    pub(super) fn invalidate(&mut self) {
        self.unsent = self.unsent.max(Unsent::LevelsAndEnable);
    }

    pub(super) fn switch(&mut self, power: Power, color: Color) {
        self.shown = if power == Power::On { color } else { Color::DARK };
        self.unsent = self.unsent.max(Unsent::Levels);
    }

    pub(super) fn unsent(&self) -> impl Iterator<Item = RegisterWrite> + use<> {
        let (chip, unsent, [red, green, blue]) = (self.chip, self.unsent, self.chip.red_green_blue);
        let reset = chip.reset.filter(|_| unsent == Unsent::Everything);
        let levels = [[red, self.shown.red], [green, self.shown.green], [blue, self.shown.blue]];
        let levels = levels.into_iter().filter(move |_| unsent >= Unsent::Levels);
        let enable = chip.enable.iter().copied().filter(move |_| unsent >= Unsent::LevelsAndEnable);
        reset.into_iter().chain(levels).chain(enable)
    }

    pub(super) fn mark_sent(&mut self) {
        self.unsent = Unsent::Nothing;
    }

    pub(super) fn error<E: i2c::Error>(&self, source: E) -> Error<E> {
        if is_address_nack(&source) {
            Error::NoBacklight { address: self.address(), source }
        } else {
            Error::Bus(source)
        }
    }
}
