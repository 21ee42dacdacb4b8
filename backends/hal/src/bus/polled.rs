//! A parallel bus that reads the busy flag.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Backlight, Bus, DataWidth, Parallel, Pulses, ReadableDataPins, Register, Transfer};
use crate::timing::PULSE_NS;
use crate::{Error, Power};

const BUSY: u8 = 0x80;
const POLL_US: u32 = 4;
/// How much longer than its timing allows the controller may stay busy.
const GRACE_US: u32 = 10_000;

/// A [`Parallel`] bus with R/W wired. See [`Parallel::with_busy_flag`]. It is blocking only.
///
/// A broken data line reads as junk, so an early "ready" counts only if the controller was seen busy
/// first, and then twice reports the address that it should have. Otherwise the whole wait is kept.
#[derive(Debug)]
pub struct Polled<P, RW> {
    bus: P,
    read_write: RW,
    address: Option<u8>,
}

impl<P, RW> Polled<P, RW> {
    pub(super) const fn new(bus: P, read_write: RW) -> Self {
        Self { bus, read_write, address: None }
    }

    /// Gives back the bus and R/W.
    pub fn release(self) -> (P, RW) {
        (self.bus, self.read_write)
    }

    /// Where the counter should point after `transfer`. A wrong guess, at a line's end, costs only time.
    fn follow(&mut self, transfer: Transfer) {
        self.address = match (transfer.register, transfer.byte) {
            (Register::Data, _) => self.address.map(|address| address.wrapping_add(1) & !BUSY),
            (Register::Instruction, byte @ 0x80..) => Some(byte & 0x7F),
            (Register::Instruction, byte @ 0x40..) => Some(byte & 0x3F),
            (Register::Instruction, 0x01..=0x03) => Some(0),
            (Register::Instruction, _) => self.address,
        };
    }
}

impl<RS, E, D, L, RW> Polled<Parallel<RS, E, D, L>, RW>
where
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    D: ReadableDataPins<RS::Error>,
{
    fn read_status(&mut self, pulse_ns: u32, delay: &mut impl DelayNs) -> Result<u8, RS::Error> {
        let mut read = || {
            delay.delay_ns(pulse_ns);
            self.bus.enable.set_high()?;
            delay.delay_ns(pulse_ns);
            let levels = self.bus.data.get()?;
            self.bus.enable.set_low()?;
            delay.delay_ns(pulse_ns);
            Ok(levels)
        };
        match D::WIDTH {
            DataWidth::Eight => read(),
            DataWidth::Four => Ok(read()? | read()? >> 4),
        }
    }

    /// Returns whether the controller became ready in time.
    fn poll(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<bool, RS::Error> {
        // Three waits a pulse, in microseconds, rounded down.
        let pulses = if D::WIDTH == DataWidth::Four { 6 } else { 3 };
        let round_us = POLL_US.saturating_add(transfer.pulse_ns().saturating_mul(pulses) >> 10);
        let (mut waited_us, mut seen_busy, mut previous) = (0, false, BUSY);
        while waited_us < transfer.wait_us().saturating_add(GRACE_US) {
            let status = self.read_status(transfer.pulse_ns(), delay)?;
            let credible = seen_busy && status == previous && self.address == Some(status);
            if credible || (status & BUSY == 0 && waited_us >= transfer.wait_us()) {
                return Ok(true);
            }
            seen_busy |= status & BUSY != 0;
            previous = status;
            delay.delay_us(POLL_US);
            waited_us = waited_us.saturating_add(round_us);
        }
        Ok(false)
    }
}

impl<RS, E, D, L, RW> Bus for Polled<Parallel<RS, E, D, L>, RW>
where
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    D: ReadableDataPins<RS::Error>,
    L: Backlight<RS::Error>,
    RW: OutputPin<Error = RS::Error>,
{
    type Error = RS::Error;
    const WIDTH: DataWidth = D::WIDTH;

    fn write(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<(), Error<RS::Error>> {
        self.bus.write(transfer, delay)
    }

    fn wait(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<(), Error<RS::Error>> {
        if transfer.pulses == Pulses::Framing {
            // The flag cannot be read until the bus is in step.
            self.address = None;
            return self.bus.wait(transfer, delay);
        }
        self.follow(transfer);
        delay.delay_ns(transfer.pulse_ns());
        self.bus.data.set(0xFF)?;
        self.bus.rs.set_low()?;
        self.read_write.set_high()?;
        let ready = self.poll(transfer, delay)?;
        self.read_write.set_low()?;
        if ready { Ok(()) } else { Err(Error::BusyTimeout) }
    }

    fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<RS::Error>> {
        self.bus.reset(delay)?;
        delay.delay_ns(PULSE_NS.into());
        Ok(self.read_write.set_low()?)
    }

    fn set_backlight(&mut self, backlight: Power) -> Result<(), Error<RS::Error>> {
        self.bus.set_backlight(backlight)
    }
}
