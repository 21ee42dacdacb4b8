//! A parallel bus that reads the busy flag, so that it need not wait for the slowest possible controller.
//!
//! Each read also returns the address counter. The bus tracks what that should be, and uses it to tell a
//! real answer from a wiring fault.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Backlight, Bus, DataWidth, Parallel, Polling, Pulses, ReadableDataPins, Register, Transfer};
use crate::timing::{GRACE_MS, PULSE_NS};
use crate::{Error, Power};

const BUSY: u8 = 0x80;
/// The address counter may move this long after the flag has cleared.
const COUNTER_US: u32 = 8;
const BRIEF_GRACE_US: u32 = 100;
const GRACE_US: u32 = GRACE_MS as u32 * 1000;
/// The bus has no clock, and adds up its delays instead. Keeping them few stops a coarse delay from
/// stretching the wait.
const READS_PER_WAIT: u32 = 16;

/// A [`Parallel`] bus with R/W wired. See [`Parallel::with_busy_flag`]. It has no async form.
///
/// A broken data line reads as garbage. An early "ready" therefore counts only if the controller was first
/// seen busy, and then reports the expected address twice. Otherwise the bus waits for the full time.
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

    /// Predicts the address counter after `transfer`. The guess is wrong at the end of a line, which only
    /// costs time.
    fn track_address(&mut self, transfer: Transfer) {
        self.address = match (transfer.register, transfer.byte) {
            _ if transfer.pulses == Pulses::One => None,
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
    /// Waits `gap_us`, and then reads the busy flag and the address counter. It returns just after E has
    /// fallen.
    fn read_status(&mut self, gap_us: u32, pulse_ns: u32, delay: &mut impl DelayNs) -> Result<u8, RS::Error> {
        let mut read = |gap_ns: u32| {
            delay.delay_ns(gap_ns.max(pulse_ns.saturating_mul(2)));
            self.bus.enable.set_high()?;
            delay.delay_ns(pulse_ns);
            let levels = self.bus.data.get()?;
            self.bus.enable.set_low().map(|()| levels)
        };
        let high = read(gap_us.saturating_mul(1000))?;
        Ok(if D::WIDTH == DataWidth::Four { high | read(0)? >> 4 } else { high })
    }

    /// Polls the busy flag. Returns the microseconds that are left to wait, or `None` if the flag never
    /// cleared.
    fn poll(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<Option<u32>, RS::Error> {
        let (wait_us, pulse_ns) = (transfer.wait_us(), transfer.pulse_ns());
        let grace_us = if transfer.polling == Polling::ShortTimeout { BRIEF_GRACE_US } else { GRACE_US };
        let limit_us = wait_us.saturating_add(grace_us);
        // This is the time that a read waits besides its gap, rounded down.
        let read_us = pulse_ns.saturating_mul(if D::WIDTH == DataWidth::Four { 4 } else { 1 }) >> 10;

        let (mut waited_us, mut gap_us) = (0_u32, 0);
        let status = loop {
            let status = self.read_status(gap_us, pulse_ns, delay)?;
            waited_us = waited_us.saturating_add(gap_us).saturating_add(read_us);
            if status & BUSY == 0 {
                break status;
            }
            let Some(left_us @ 1..) = limit_us.checked_sub(waited_us) else { return Ok(None) };
            // Once the flag is overdue, each gap doubles the time by which it is overdue.
            let late_us = waited_us.saturating_sub(wait_us);
            gap_us = (wait_us / READS_PER_WAIT).max(COUNTER_US / 2).max(late_us).min(left_us);
        };
        let was_busy = gap_us != 0;
        if was_busy
            && self.address == Some(status)
            && self.read_status(COUNTER_US, pulse_ns, delay)? == status
        {
            return Ok(Some(0));
        }
        Ok(Some(wait_us.saturating_sub(waited_us).max(COUNTER_US)))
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
        self.track_address(transfer);
        if transfer.polling == Polling::Never {
            return self.bus.wait(transfer, delay);
        }
        delay.delay_ns(transfer.pulse_ns());
        self.bus.data.set(0xFF)?;
        self.bus.rs.set_low()?;
        self.read_write.set_high()?;
        let left_us = self.poll(transfer, delay)?;
        // This also holds R/W after the last pulse.
        delay.delay_ns(left_us.unwrap_or(0).saturating_mul(1000).max(transfer.pulse_ns()));
        self.read_write.set_low()?;
        left_us.map(drop).ok_or(Error::BusyTimeout)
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
