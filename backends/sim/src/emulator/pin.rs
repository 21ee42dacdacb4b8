//! Simulated GPIO pins and delays.

use std::future::poll_fn;
use std::task::Poll;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::{BusError, Emulator, Line};

impl Emulator {
    /// A microcontroller pin wired to one line of the module.
    #[must_use]
    pub fn pin(&self, line: Line) -> Pin {
        Pin { emulator: self.clone(), line }
    }

    /// A delay that moves the virtual clock, and takes no real time.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

/// A simulated pin, from [`Emulator::pin`].
///
/// It reads like an open-drain pin: set it high first, or it reads its own low level.
#[derive(Clone, Debug)]
pub struct Pin {
    emulator: Emulator,
    line: Line,
}

impl Pin {
    fn set(&mut self, high: bool) -> Result<(), BusError> {
        let board = &mut *self.emulator.board();
        board.operate(board.pin_time, |board| {
            board.drive(board.levels.with(self.line, high));
        })
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let board = &mut *self.emulator.board();
        board.operate(board.pin_time, |board| board.sample().is_high(self.line))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

/// A blocking and async delay on the virtual clock, from [`Emulator::delay`].
///
/// An async wait is pending once before any time passes, so dropping it there skips the wait.
#[derive(Clone, Debug)]
pub struct Delay(Emulator);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.board().wait(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_once().await;
        self.0.board().wait(ns.into());
    }
}

/// A point at which a test can drop the future.
pub(super) async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            Poll::Ready(())
        } else {
            context.waker().wake_by_ref();
            Poll::Pending
        }
    })
    .await;
}

/// Runs a future that waits on nothing but [`yield_once`], so blocking buses share its code.
pub(super) fn finish<T>(future: impl Future<Output = T>) -> T {
    let mut future = std::pin::pin!(future);
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut context) {
            return output;
        }
    }
}
