//! Flushing with blocking calls.

use charui_core::Instant;
use embedded_hal::delay::DelayNs;

use super::pace::Pace;
use super::{Lcd, Progress, plan};
use crate::bus::Bus;
use crate::{Controller, Error};

impl<B: Bus, D: DelayNs, const CELLS: usize, const GLYPHS: usize, C: Controller> Lcd<B, D, CELLS, GLYPHS, C> {
    /// Sends what differs between the frame and the glass, however long that takes: with the default
    /// timing some 115 ms more at start-up and after an error, and 10 ms more for a repair.
    ///
    /// # Errors
    ///
    /// If the bus fails. The next flush waits for power-on again, and restores everything.
    #[inline(never)] // Keeps its variables off an AVR's stack while the app draws.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.schedule.count_all_sent();
        let result = self.send(Pace::Whole);
        self.end_flush(result).map(drop)
    }

    /// Like [`flush`](Self::flush), but stops after `budget` instructions. It keeps the long waits, so
    /// even a budget of 1 takes 105 ms at start-up. [`flush_some`](Self::flush_some) does not.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn flush_at_most(&mut self, budget: u16) -> Result<Progress, Error<B::Error>> {
        let result = self.send(Pace::Counted(budget));
        self.end_flush(result)?;
        Ok(self.progress(budget, B::WIDTH))
    }

    /// Sends up to `budget` instructions, and never waits a millisecond for the controller. Such a
    /// wait becomes a deadline that [`next_draw`](Self::next_draw) reports, and until then a call
    /// does nothing. It also starts a repair that is due.
    ///
    /// Read `now` afresh since the last call, from a clock that ticks each millisecond. On a parallel
    /// bus a budget of 10 takes at most 2.5 ms. An instruction counts once for each 128 µs of its
    /// wait, and the six writes that put a 4-bit bus back in step go together on any budget.
    ///
    /// # Errors
    ///
    /// If the bus fails. The next calls restore everything.
    pub fn flush_some(&mut self, now: Instant, budget: u16) -> Result<Progress, Error<B::Error>> {
        if !self.begin_some(now) {
            return Ok(Progress::Pending);
        }
        let result = match self.link.take_stall() {
            Some(question) => self.bus.wait(question, &mut self.delay),
            None => Ok(()),
        };
        match result.map(|()| self.send(Pace::Brisk(budget))) {
            Ok(Err(Error::BusyTimeout)) => {
                self.link.stall();
                Ok(Progress::Pending)
            }
            result => self.end_some(result.flatten(), now, budget),
        }
    }

    /// It is pending if the pace stopped it, even with nothing left to send.
    fn send(&mut self, mut pace: Pace) -> Result<Progress, Error<B::Error>> {
        let Self { link, bus, delay, planner, frame, controller, .. } = self;
        if link.begin(planner, controller) {
            bus.reset(delay)?;
        }
        if let Some(backlight) = link.backlight_change(frame.backlight()) {
            bus.set_backlight(backlight)?;
        }
        let mut plan = plan(planner, frame, controller, B::WIDTH);
        let progress = loop {
            if let Some(pause) = link.pause() {
                if pace.is_brisk() {
                    break Progress::Pending;
                }
                bus.finish(delay)?;
                delay.delay_ms(pause.0);
                link.end_pause();
            }
            if !pace.allows_more(link) {
                break Progress::Pending;
            }
            let Some(transfer) = link.next(controller, || plan.next_encoded(), B::WIDTH) else {
                break Progress::Done;
            };
            let transfer = pace.spend(transfer, link);
            bus.write(transfer, delay)?;
            bus.wait(transfer, delay)?;
        };
        bus.finish(delay).map(|()| progress)
    }
}
