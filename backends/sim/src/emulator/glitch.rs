//! Things that go wrong through no fault of the driver.

use std::error::Error;
use std::fmt;

use embedded_hal::{digital, i2c, spi};

use super::Line;

/// A mishap for [`Emulator::inject`](super::Emulator::inject).
///
/// ```
/// use charui_sim::emulator::{After, BusError, Emulator, Glitch, Line};
/// use embedded_hal::digital::OutputPin;
///
/// let emulator = Emulator::default();
/// let mut rs = emulator.pin(Line::Rs);
/// emulator.inject(Glitch::BusError, After::Operations(1));
/// assert_eq!(rs.set_high(), Ok(()));
/// assert_eq!(rs.set_low(), Err(BusError::Injected));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Glitch {
    /// The controller sees a pulse on E that nobody sent, and takes whatever is on the bus.
    ExtraPulse,
    /// The controller misses the next pulse.
    LostPulse,
    /// The controller misreads this line at the next pulse.
    FlippedBit(Line),
    /// The supply dips: the controller and its backpack go through their power-on reset.
    BrownOut,
    /// The next pin access or backpack byte fails, and has no effect.
    BusError,
    /// The module and its backpack are gone until [`mend`](super::Emulator::mend).
    Unplugged,
    /// Reads return random bits until [`mend`](super::Emulator::mend).
    JunkReads,
    /// DB7 reads high until [`mend`](super::Emulator::mend).
    StuckBusy,
}

impl Glitch {
    /// One of the glitches that pass by themselves.
    pub(super) fn random(rng: &mut fastrand::Rng) -> Self {
        const LINES: [Line; 5] = [Line::Rs, Line::Db4, Line::Db5, Line::Db6, Line::Db7];
        match rng.u8(..5) {
            0 => Self::ExtraPulse,
            1 => Self::LostPulse,
            2 => Self::FlippedBit(LINES[usize::from(rng.u8(..5))]),
            3 => Self::BrownOut,
            _ => Self::BusError,
        }
    }
}

/// When a glitch strikes, counted from the call that injects it. Zero means at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum After {
    /// After this many more [pulses](super::Traffic::pulses).
    Pulses(u64),
    /// After this many more [operations](super::Traffic::operations).
    Operations(u64),
}

/// The error of a simulated pin or backpack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BusError {
    /// A [`Glitch::BusError`] struck.
    Injected,
    /// No I2C device answered: the address is wrong, or the module is unplugged.
    NoAcknowledge(i2c::NoAcknowledgeSource),
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("injected bus error"),
            Self::NoAcknowledge(source) => source.fmt(f),
        }
    }
}

impl Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match *self {
            Self::Injected => i2c::ErrorKind::Bus,
            Self::NoAcknowledge(source) => i2c::ErrorKind::NoAcknowledge(source),
        }
    }
}
