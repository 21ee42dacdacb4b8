//! Keeping the bus in step with the controller. The blocking and async drivers share all of this.

use charui_core::instruction::{DataWidth, Power, Register};
use charui_core::{Plan, Planner};

use crate::Timing;
use crate::bus::{Pulses, Transfer};

/// The module sheets' wait after the first nibble of the start-up.
const FIRST_NIBBLE_US: u16 = 5000;
/// Their wait after each later nibble.
const NIBBLE_US: u16 = 160;

/// What may have happened to the controller since the last flush.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Health {
    /// Nothing that we know of.
    Sound,
    /// Nothing that we know of, but a repair is due.
    Doubted,
    /// A flush was dropped, perhaps halfway through a byte.
    Interrupted,
    /// It may have lost its power, or only just got it.
    Cold,
}

/// The next pulse on the way to a Function Set. From any state, they lead through 8-bit mode.
///
/// The datasheets' 3, 3, 3, 2 makes a healthy 4-bit controller read 0x33, which switches its second
/// line off. A repair sends 3, 8, 3, 3, 8, 2 instead, which it reads as 0x38. In 8-bit mode an 8 only
/// sets an address. If half a byte was pending, the first 3 ends it, 8 and 3 set an address, and the
/// last 3 and 8 are the 0x38.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Framing {
    First,
    FirstPad,
    Second,
    Third,
    ThirdPad,
    Narrow,
    Function,
    Done,
}

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) timing: Timing,
    health: Health,
    framing: Framing,
    /// Whether the framing must leave the picture alone.
    gentle: bool,
    /// The Function Set that the framing leads to.
    function: u8,
    backlight: Power,
    backlight_sent: bool,
}

impl Link {
    pub(crate) const fn new(timing: Timing) -> Self {
        Self {
            timing,
            health: Health::Cold,
            framing: Framing::Done,
            gentle: false,
            function: 0,
            backlight: Power::On,
            backlight_sent: false,
        }
    }

    pub(crate) fn doubt(&mut self) {
        if self.health == Health::Sound {
            self.health = Health::Doubted;
        }
    }

    pub(crate) fn set_backlight(&mut self, backlight: Power) {
        self.backlight_sent &= self.backlight == backlight;
        self.backlight = backlight;
    }

    /// Starts a flush. If the bus must be reset first, returns the milliseconds to wait after that.
    pub(crate) fn begin<const CELLS: usize, const GLYPHS: usize>(
        &mut self,
        planner: &mut Planner<CELLS, GLYPHS>,
    ) -> Option<u16> {
        let health = self.health;
        if health != Health::Cold {
            self.health = Health::Interrupted;
        }
        if health == Health::Sound {
            return None;
        }
        self.gentle = health != Health::Cold;
        self.backlight_sent = false;
        if health == Health::Doubted && self.framing == Framing::Done {
            planner.repair();
        } else {
            planner.recover();
        }
        self.framing = Framing::Done;
        Some(match health {
            Health::Cold => self.timing.power_on_ms,
            // Time for a Return Home to end. The shift divides by a little less than a thousand.
            Health::Interrupted => (self.timing.home_us >> 9).wrapping_add(1),
            _ => 0,
        })
    }

    pub(crate) fn backlight_change(&mut self) -> Option<Power> {
        (!core::mem::replace(&mut self.backlight_sent, true)).then_some(self.backlight)
    }

    /// The wait that [`begin`](Self::begin) asked for is over.
    #[cfg(feature = "async")]
    pub(crate) fn warmed_up(&mut self) {
        self.health = Health::Interrupted;
    }

    pub(crate) fn end<T, E>(&mut self, result: Result<T, E>) -> Result<T, E> {
        self.health = if result.is_ok() { Health::Sound } else { Health::Cold };
        result
    }

    pub(crate) fn next<const CELLS: usize, const GLYPHS: usize>(
        &mut self,
        plan: &mut Plan<'_, CELLS, GLYPHS>,
        width: DataWidth,
    ) -> Option<Transfer> {
        if self.framing == Framing::Done {
            let instruction = plan.next_encoded()?;
            if !instruction.is_function_set() {
                let wait_us = match instruction.register() {
                    Register::Data => self.timing.data_us,
                    Register::Instruction if instruction.is_slow() => self.timing.home_us,
                    Register::Instruction => self.timing.instruction_us,
                };
                return Some(self.transfer(
                    instruction.register(),
                    instruction.byte(),
                    Pulses::Byte,
                    wait_us,
                ));
            }
            (self.function, self.framing) = (instruction.byte(), Framing::First);
        }
        Some(self.frame(width))
    }

    fn frame(&mut self, width: DataWidth) -> Transfer {
        let narrow = width == DataWidth::Four;
        let padded = narrow && self.gentle;
        let eight_bit_mode = if narrow { 0x30 } else { self.function };
        let (byte, next) = match self.framing {
            Framing::First => (eight_bit_mode, if padded { Framing::FirstPad } else { Framing::Second }),
            Framing::FirstPad => (0x80, Framing::Second),
            Framing::Second => (eight_bit_mode, Framing::Third),
            Framing::Third if padded => (eight_bit_mode, Framing::ThirdPad),
            Framing::Third => (eight_bit_mode, if narrow { Framing::Narrow } else { Framing::Function }),
            Framing::ThirdPad => (0x80, Framing::Narrow),
            Framing::Narrow => (0x20, Framing::Function),
            Framing::Function | Framing::Done => (self.function, Framing::Done),
        };
        let wait_us = if self.framing == Framing::First {
            // It may complete a stray Return Home.
            self.timing.home_us.max(FIRST_NIBBLE_US)
        } else {
            self.timing.instruction_us.max(NIBBLE_US)
        };
        self.framing = next;
        let pulses = if next == Framing::Done { Pulses::Byte } else { Pulses::Framing };
        self.transfer(Register::Instruction, byte, pulses, wait_us)
    }

    fn transfer(&self, register: Register, byte: u8, pulses: Pulses, wait_us: u16) -> Transfer {
        Transfer { register, byte, pulses, wait_us, pulse_ns: self.timing.pulse_ns }
    }

    pub(crate) fn is_framing(&self) -> bool {
        self.framing != Framing::Done
    }
}
