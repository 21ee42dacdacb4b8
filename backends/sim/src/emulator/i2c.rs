//! Simulated I2C backpacks.

use std::mem::discriminant;

use embedded_hal::i2c::{ErrorType, NoAcknowledgeSource, Operation};

use super::board::Board;
use super::expander::{Expander, Part};
use super::part::Nanos;
use super::pin::{finish, yield_once};
use super::spi::period;
use super::{BusError, Emulator, Wiring};

const STANDARD_MODE_HZ: u32 = 100_000;
/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: Nanos = 9;

impl Emulator {
    /// Fits a PCF8574 backpack, in place of any other. It powers up with every output high.
    pub fn pcf8574(&self, address: u8, wiring: Wiring) -> I2cBackpack {
        self.i2c_backpack(address, Expander::new(Part::Pcf8574, wiring))
    }

    /// Fits an MCP23008 backpack, in place of any other. It powers up with every pin an input.
    pub fn mcp23008(&self, address: u8, wiring: Wiring) -> I2cBackpack {
        self.i2c_backpack(address, Expander::new(Part::Mcp23008, wiring))
    }

    fn i2c_backpack(&self, address: u8, expander: Expander) -> I2cBackpack {
        self.board().attach(expander);
        I2cBackpack { emulator: self.clone(), address, period: period(STANDARD_MODE_HZ) }
    }
}

/// A blocking and async I2C bus with one backpack on it.
///
/// Outputs change byte by byte as the virtual clock advances. An async transaction is pending
/// before each byte and before it ends.
///
/// ```
/// use charui_sim::emulator::{Emulator, Line, Wiring};
/// use embedded_hal::{digital::PinState, i2c::I2c};
///
/// let emulator = Emulator::default();
/// let mut i2c = emulator.pcf8574(0x27, Wiring::COMMON).clock_hz(400_000);
/// i2c.write(0x27, &[0x00])?;
/// assert_eq!(emulator.level(Line::Backlight), PinState::Low);
/// assert!(i2c.write(0x3F, &[0x00]).is_err());
/// # Ok::<(), charui_sim::emulator::BusError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct I2cBackpack {
    emulator: Emulator,
    address: u8,
    period: Nanos,
}

impl I2cBackpack {
    /// Sets the clock, which is 100 kHz by default.
    ///
    /// # Panics
    ///
    /// If `hertz` is zero.
    pub fn clock_hz(mut self, hertz: u32) -> Self {
        self.period = period(hertz);
        self
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        self.emulator.board().traffic.transactions += 1;
        let mut direction = None;
        for operation in operations {
            // Neighbouring operations of one kind share a start condition.
            if direction.replace(discriminant(operation)) != Some(discriminant(operation)) {
                self.start(address).await?;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        self.byte(|board| board.update_expander(|chip| chip.write(byte))).await?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        *byte = self.byte(read).await?;
                    }
                }
            }
        }
        yield_once().await;
        self.emulator.board().wait(self.period);
        Ok(())
    }

    async fn start(&self, address: u8) -> Result<(), BusError> {
        yield_once().await;
        self.emulator.board().operate(self.period * (1 + CLOCKS_PER_BYTE), |board| {
            if address != self.address || board.is_unplugged() {
                return Err(BusError::NoAcknowledge(NoAcknowledgeSource::Address));
            }
            board.update_expander(Expander::begin_write);
            Ok(())
        })?
    }

    async fn byte<T>(&self, transfer: impl FnOnce(&mut Board) -> T) -> Result<T, BusError> {
        yield_once().await;
        self.emulator.board().operate(self.period * CLOCKS_PER_BYTE, |board| {
            if board.is_unplugged() {
                return Err(BusError::NoAcknowledge(NoAcknowledgeSource::Data));
            }
            Ok(transfer(board))
        })?
    }
}

fn read(board: &mut Board) -> u8 {
    let levels = board.sample();
    board.expander.as_mut().map_or(0xFF, |chip| chip.read(levels))
}

impl ErrorType for I2cBackpack {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2cBackpack {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        finish(self.run(address, operations))
    }
}

impl embedded_hal_async::i2c::I2c for I2cBackpack {
    async fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        self.run(address, operations).await
    }
}
