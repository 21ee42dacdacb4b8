//! A controller's built-in SPI, with a pin for RS. Each transfer is one byte in its own transaction.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::SpiDevice;

#[cfg(feature = "async")]
use super::{AsyncBus, AsyncDelay};
use super::{Bus, DataWidth, Register, Transfer};
use crate::Error;

/// The write-only SPI of an ST7036. Use mode 0 or 3, with the most significant bit first, at 1 MHz or less.
///
/// ```
/// use charui_hal::{Spi, bus::Bus};
/// # use embedded_hal::{digital::OutputPin, spi::SpiDevice};
///
/// fn wire(spi: impl SpiDevice, rs: impl OutputPin) -> impl Bus {
///     Spi::new(spi, rs)
/// }
/// ```
#[derive(Debug)]
pub struct Spi<S, RS> {
    device: S,
    rs: RS,
}

/// Which part of an [`Spi`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<S, P> {
    /// The SPI device.
    Device(S),
    /// The RS pin.
    Pin(P),
}

impl<S, RS: OutputPin> Spi<S, RS> {
    /// Takes the device, with its chip select, and RS.
    pub const fn new(device: S, rs: RS) -> Self {
        Self { device, rs }
    }

    /// Gives back the device and RS.
    pub fn release(self) -> (S, RS) {
        (self.device, self.rs)
    }

    fn select<E>(&mut self, register: Register) -> Result<(), SpiError<E, RS::Error>> {
        self.rs.set_state(PinState::from(register == Register::Data)).map_err(SpiError::Pin)
    }
}

impl<S: SpiDevice, RS: OutputPin> Bus for Spi<S, RS> {
    type Error = SpiError<S::Error, RS::Error>;
    const WIDTH: DataWidth = DataWidth::Eight;

    fn write(&mut self, transfer: Transfer, _: &mut impl DelayNs) -> Result<(), Error<Self::Error>> {
        self.select(transfer.register)?;
        Ok(self.device.write(&[transfer.byte]).map_err(SpiError::Device)?)
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice, RS: OutputPin> AsyncBus for Spi<S, RS> {
    type Error = SpiError<S::Error, RS::Error>;
    const WIDTH: DataWidth = DataWidth::Eight;

    async fn write(&mut self, transfer: Transfer, _: &mut impl AsyncDelay) -> Result<(), Error<Self::Error>> {
        self.select(transfer.register)?;
        Ok(self.device.write(&[transfer.byte]).await.map_err(SpiError::Device)?)
    }

    fn queued(&self) -> Option<usize> {
        Some(0)
    }
}
