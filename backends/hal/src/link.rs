//! Turns the planner's instructions into timed transfers, and keeps the bus in sync with the controller.
//!
//! [`Link`] does no I/O, so the blocking and async drivers share all of it. A flush calls `begin`, then
//! `next` until nothing is left, and then `end`. The link remembers how each flush ended, so that the next
//! one can start with a repair or a cold start. A *pause* is a wait of whole milliseconds, which a
//! non-blocking flush leaves to the firmware's clock.

#[cfg(feature = "async")]
use charui_core::Unconfirmed;
use charui_core::instruction::{DataWidth, Encoded, Power, Register};
use charui_core::{Millis, Planner};

use crate::Timing;
use crate::bus::{Polling, Pulses, Transfer};
use crate::dialect::Controller;
use crate::resync::{ResyncMode, ResyncStep};
use crate::timing::GRACE_MS;
use crate::write::{Write, WriteKind};

/// The wait that the module datasheets require after the first nibble of the start-up.
const FIRST_NIBBLE_US: u16 = 5000;
/// The wait that they require after each later nibble.
const NIBBLE_US: u16 = 160;
/// A non-blocking flush turns a wait of at least this length into a pause.
const LONG_WAIT_US: u16 = 1000;

/// What may have happened to the controller since the last flush.
#[derive(Clone, Copy, Debug)]
enum LinkState {
    /// No fault is known.
    InSync,
    /// No fault is known, but a repair is due.
    RepairDue,
    /// The busy flag did not clear in time, and has until the end of the pause to do so.
    Stalled,
    /// A flush was dropped, perhaps halfway through a byte.
    #[cfg(feature = "async")]
    Interrupted { unconfirmed: Unconfirmed, busy_ms: u16 },
    /// The controller may have lost power, or has only just been powered on.
    ColdStart,
}

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) timing: Timing,
    state: LinkState,
    /// The time that must still pass before the next write.
    pause_ms: u16,
    /// The next write of the resync sequence, while that is in progress.
    resync_step: Option<ResyncStep>,
    resync_mode: ResyncMode,
    /// The Function Set that ends the resync sequence.
    function: u8,
    /// Whether the backlight is on during frames that do not switch it themselves.
    backlight: Power,
    backlight_sent: Option<Power>,
}

impl Link {
    pub(crate) const fn new(timing: Timing) -> Self {
        Self {
            timing,
            state: LinkState::ColdStart,
            pause_ms: 0,
            resync_step: None,
            resync_mode: ResyncMode::Datasheet,
            function: 0,
            backlight: Power::On,
            backlight_sent: None,
        }
    }

    pub(crate) fn request_repair(&mut self) {
        match &mut self.state {
            LinkState::InSync => self.state = LinkState::RepairDue,
            LinkState::Stalled => self.state = LinkState::ColdStart,
            #[cfg(feature = "async")]
            LinkState::Interrupted { unconfirmed, .. } => *unconfirmed = Unconfirmed::EVERYTHING,
            LinkState::RepairDue | LinkState::ColdStart => {}
        }
    }

    pub(crate) fn set_backlight(&mut self, backlight: Power) {
        self.backlight = backlight;
    }

    pub(crate) fn invalidate_backlight(&mut self) {
        self.backlight_sent = None;
    }

    pub(crate) fn backlight_change(&mut self, drawn: Option<Power>) -> Option<Power> {
        let wanted = drawn.unwrap_or(self.backlight);
        (self.backlight_sent.replace(wanted) != Some(wanted)).then_some(wanted)
    }

    /// Starts a flush, and returns whether the bus must be reset first.
    pub(crate) fn begin<const CELLS: usize, const GLYPHS: usize>(
        &mut self,
        planner: &mut Planner<CELLS, GLYPHS>,
        controller: &mut impl Controller,
    ) -> bool {
        // The state remains `ColdStart` unless the flush succeeds.
        match core::mem::replace(&mut self.state, LinkState::ColdStart) {
            LinkState::InSync => return false,
            LinkState::RepairDue => {
                self.resync_mode = ResyncMode::KeepPicture;
                if self.is_mid_sequence(controller) { planner.recover() } else { planner.repair() }
            }
            #[cfg(feature = "async")]
            LinkState::Interrupted { unconfirmed, busy_ms } => {
                (self.resync_mode, self.pause_ms) = (ResyncMode::KeepPicture, self.pause_ms.max(busy_ms));
                planner.resume(&unconfirmed);
            }
            LinkState::Stalled | LinkState::ColdStart => {
                (self.resync_mode, self.pause_ms) = (ResyncMode::Datasheet, self.timing.power_on_ms);
                planner.recover();
            }
        }
        if let Some(dialect) = controller.dialect() {
            dialect.restart(self.resync_mode);
        }
        (self.resync_step, self.backlight_sent) = (None, None);
        true
    }

    pub(crate) fn end<T, E>(&mut self, result: Result<T, E>) -> Result<T, E> {
        if result.is_ok() {
            self.state = LinkState::InSync;
        } else {
            (self.state, self.pause_ms) = (LinkState::ColdStart, 0);
        }
        result
    }

    /// Records what the next flush must send again if this one is dropped now.
    #[cfg(feature = "async")]
    pub(crate) fn mark_in_flight(&mut self, unconfirmed: Unconfirmed, busy_us: u16) {
        self.state = LinkState::Interrupted { unconfirmed, busy_ms: busy_us.div_ceil(1000) };
    }

    /// Records that nothing would be lost if the flush were dropped now.
    #[cfg(feature = "async")]
    pub(crate) fn mark_idle(&mut self) {
        self.state = LinkState::InSync;
    }

    pub(crate) fn pause(&self) -> Option<Millis> {
        (self.pause_ms != 0).then_some(Millis(self.pause_ms.into()))
    }

    #[cfg(feature = "async")]
    pub(crate) fn shorten_pause(&mut self, passed_ms: u16) {
        self.pause_ms = self.pause_ms.saturating_sub(passed_ms);
    }

    pub(crate) fn end_pause(&mut self) {
        self.pause_ms = 0;
    }

    /// Moves a long wait out of `transfer` and into the pause, and shortens the timeout for the busy flag.
    pub(crate) fn defer_long_wait(&mut self, transfer: Transfer) -> Transfer {
        if transfer.wait_us >= LONG_WAIT_US {
            self.pause_ms = self.pause_ms.max(transfer.wait_us.div_ceil(1000));
            // The lines must still be held after the last pulse.
            let wait_us = transfer.pulse_ns.div_ceil(1000).max(1);
            return Transfer { wait_us, polling: Polling::Never, ..transfer };
        }
        let polling = if transfer.polling == Polling::Never { Polling::Never } else { Polling::ShortTimeout };
        Transfer { polling, ..transfer }
    }

    /// Starts a pause in which a late busy flag can still clear.
    pub(crate) fn stall(&mut self) {
        (self.state, self.pause_ms) = (LinkState::Stalled, GRACE_MS);
    }

    /// After a stall, returns a dummy transfer for polling the busy flag again. Pass it to the bus's
    /// `wait`, but not to its `write`.
    pub(crate) fn take_stall(&mut self) -> Option<Transfer> {
        matches!(self.state, LinkState::Stalled).then(|| {
            self.state = LinkState::InSync;
            Transfer {
                polling: Polling::ShortTimeout,
                ..self.transfer(Register::Instruction, 0, Pulses::Byte, 0)
            }
        })
    }

    /// Returns the next transfer. It calls `plan` only when it needs another instruction.
    pub(crate) fn next(
        &mut self,
        controller: &mut impl Controller,
        plan: impl FnMut() -> Option<Encoded>,
        width: DataWidth,
    ) -> Option<Transfer> {
        let Write { kind, byte } = self.next_write(controller, plan, width)?;
        let Timing { instruction_us, data_us, home_us, .. } = self.timing;
        let wait_us = match kind {
            WriteKind::Data => data_us,
            WriteKind::Instruction => instruction_us,
            WriteKind::Slow => home_us,
            WriteKind::Function | WriteKind::Pulse => instruction_us.max(NIBBLE_US),
            WriteKind::SlowPulse => home_us.max(FIRST_NIBBLE_US),
        };
        let register = if kind == WriteKind::Data { Register::Data } else { Register::Instruction };
        let pulses =
            if matches!(kind, WriteKind::Pulse | WriteKind::SlowPulse) { Pulses::One } else { Pulses::Byte };
        Some(self.transfer(register, byte, pulses, wait_us))
    }

    pub(crate) fn is_resyncing(&self) -> bool {
        self.resync_step.is_some()
    }

    /// Whether a resync or a dialect's sequence must finish before the planner's next instruction.
    pub(crate) fn is_mid_sequence(&self, controller: &mut impl Controller) -> bool {
        self.is_resyncing() || controller.dialect().is_some_and(|dialect| dialect.has_pending_writes())
    }

    fn next_write(
        &mut self,
        controller: &mut impl Controller,
        mut plan: impl FnMut() -> Option<Encoded>,
        width: DataWidth,
    ) -> Option<Write> {
        if !self.is_resyncing() {
            let write = match controller.dialect() {
                None => plan()?.into(),
                Some(dialect) => {
                    let write = dialect.next(plan, width)?;
                    self.pause_ms = dialect.take_settling_ms();
                    write
                }
            };
            if write.kind != WriteKind::Function {
                return Some(write);
            }
            (self.function, self.resync_step) = (write.byte, Some(ResyncStep::FirstThree));
        }
        let step = self.resync_step?;
        self.resync_step = step.next(width, self.resync_mode);
        Some(step.write(width, self.function))
    }

    fn transfer(&self, register: Register, byte: u8, pulses: Pulses, wait_us: u16) -> Transfer {
        // The busy flag cannot be read until the bus is in sync.
        let polling = if pulses == Pulses::Byte { Polling::LongTimeout } else { Polling::Never };
        Transfer { register, byte, pulses, polling, wait_us, pulse_ns: self.timing.pulse_ns }
    }
}
