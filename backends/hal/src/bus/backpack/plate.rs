//! Adafruit's RGB LCD plate and shield. Its MCP23017 has the display and the blue LED on port B, and the
//! other two LEDs and the buttons on port A.
//!
//! One transaction can write a port many times only while the BANK bit is set. That bit also changes the
//! address of every register.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::chips::{Expander, latch_write};
use crate::bus::i2c::{i2c_error, in_ram};
use crate::{Color, Error, Power};

const BUTTON_PINS: u8 = 0x1F;
const RED_PIN: u8 = 0x40;
const GREEN_PIN: u8 = 0x80;

const IODIRA: u8 = 0x00;
const GPIOA: u8 = 0x09;
const OLATA: u8 = 0x0A;
const IODIRB: u8 = 0x10;
const OLATB: u8 = 0x1A;

/// The register writes that set the chip up. BANK is set last. Until then, and after a loss of power, the
/// address of `GPIOA` holds zero, which reads as no button pressed because the inputs are inverted.
const SET_UP: [[u8; 2]; 4] = [
    [0x05, 0x00],        // Clears BANK if a restart found it set, and otherwise does nothing.
    [0x02, BUTTON_PINS], // IPOLA
    [0x0C, BUTTON_PINS], // GPPUA
    [0x0A, 0xA0],        // IOCON: BANK, and SEQOP to keep the register pointer still.
];

/// The chip of [`Backpack::rgb_plate`](super::Backpack::rgb_plate).
#[derive(Debug)]
pub struct RgbPlate<I> {
    pub(super) i2c: I,
    address: u8,
    color: Color,
    /// Port A's outputs, until they are sent. An LED is on while its pin is low.
    unsent_lights: Option<u8>,
}

impl<I> RgbPlate<I> {
    pub(super) const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, address, color: Color::WHITE, unsent_lights: None }
    }

    pub(crate) fn replace_color(&mut self, color: Color) -> Color {
        core::mem::replace(&mut self.color, color)
    }

    /// Queues the state of the red and green LEDs, and returns that of the blue one.
    fn update_lights(&mut self, backlight: Power) -> Power {
        let is_lit = |part: u8| backlight == Power::On && part >= 0x80;
        let level = |part, pin| if is_lit(part) { 0 } else { pin };
        self.unsent_lights = Some(level(self.color.red, RED_PIN) | level(self.color.green, GREEN_PIN));
        is_lit(self.color.blue).into()
    }

    /// Returns the queued register writes. The pins become outputs only after both latches are set, so that
    /// an LED that should be off never flashes.
    fn take_unsent(&mut self) -> impl Iterator<Item = [u8; 2]> + use<I> {
        let settings = |lights| [[OLATA, lights], [IODIRA, !(RED_PIN | GREEN_PIN)], [IODIRB, 0x00]];
        self.unsent_lights.take().into_iter().flat_map(settings)
    }
}

impl<I: I2c> RgbPlate<I> {
    pub(crate) fn buttons(&mut self) -> Result<Buttons, Error<I::Error>> {
        self.read(GPIOA).map(Buttons::on_port)
    }

    fn read(&mut self, register: u8) -> Result<u8, Error<I::Error>> {
        let mut value = [0];
        self.i2c
            .write_read(self.address, in_ram(&mut [register]), &mut value)
            .map_err(i2c_error(self.address))?;
        Ok(u8::from_le_bytes(value))
    }
}

impl<I: I2c> Expander for RgbPlate<I> {
    type Error = I::Error;

    fn init(&mut self) -> Result<u8, Error<I::Error>> {
        for mut setting in SET_UP {
            self.i2c.write(self.address, in_ram(&mut setting)).map_err(i2c_error(self.address))?;
        }
        self.read(OLATB)
    }

    fn send(&mut self, levels: &[u8], _: u32, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        let error = i2c_error(self.address);
        self.i2c.write(self.address, latch_write(OLATB, levels, &mut [0; _])).map_err(error)?;
        for mut setting in self.take_unsent() {
            self.i2c.write(self.address, in_ram(&mut setting)).map_err(error)?;
        }
        Ok(())
    }

    fn set_backlight(&mut self, backlight: Power) -> Power {
        self.update_lights(backlight)
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{Buttons, Error, GPIOA, OLATB, Power, RgbPlate, SET_UP, i2c_error, in_ram, latch_write};
    use crate::bus::backpack::asynchronous::AsyncExpander;

    impl<I: I2c> RgbPlate<I> {
        pub(crate) async fn buttons_async(&mut self) -> Result<Buttons, Error<I::Error>> {
            self.read_async(GPIOA).await.map(Buttons::on_port)
        }

        async fn read_async(&mut self, register: u8) -> Result<u8, Error<I::Error>> {
            let (mut value, error) = ([0], i2c_error(self.address));
            self.i2c.write_read(self.address, in_ram(&mut [register]), &mut value).await.map_err(error)?;
            Ok(u8::from_le_bytes(value))
        }
    }

    impl<I: I2c> AsyncExpander for RgbPlate<I> {
        type Error = I::Error;

        async fn init(&mut self) -> Result<u8, Error<I::Error>> {
            for mut setting in SET_UP {
                self.i2c.write(self.address, in_ram(&mut setting)).await.map_err(i2c_error(self.address))?;
            }
            self.read_async(OLATB).await
        }

        async fn send(&mut self, levels: &[u8], _: u32, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
            let error = i2c_error(self.address);
            self.i2c.write(self.address, latch_write(OLATB, levels, &mut [0; _])).await.map_err(error)?;
            for mut setting in self.take_unsent() {
                self.i2c.write(self.address, in_ram(&mut setting)).await.map_err(error)?;
            }
            Ok(())
        }

        fn set_backlight(&mut self, backlight: Power) -> Power {
            self.update_lights(backlight)
        }
    }
}

/// Which of the plate's five buttons are down. They are not debounced.
///
/// ```
/// use charui_hal::{Backpack, Lcd, bus::RgbPlate};
/// # use embedded_hal::i2c::I2c;
///
/// fn is_selecting<D>(lcd: &mut Lcd<Backpack<RgbPlate<impl I2c>>, D>) -> bool {
///     lcd.buttons().unwrap_or_default().select()
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons(u8);

impl Buttons {
    const fn on_port(port: u8) -> Self {
        Self(port & BUTTON_PINS)
    }

    /// Whether Select is down.
    #[must_use]
    pub const fn select(self) -> bool {
        self.0 & 0x01 != 0
    }

    /// Whether Right is down.
    #[must_use]
    pub const fn right(self) -> bool {
        self.0 & 0x02 != 0
    }

    /// Whether Down is down.
    #[must_use]
    pub const fn down(self) -> bool {
        self.0 & 0x04 != 0
    }

    /// Whether Up is down.
    #[must_use]
    pub const fn up(self) -> bool {
        self.0 & 0x08 != 0
    }

    /// Whether Left is down.
    #[must_use]
    pub const fn left(self) -> bool {
        self.0 & 0x10 != 0
    }
}
