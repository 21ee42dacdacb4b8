//! A write to the controller, before [`Link`](crate::link::Link) gives it its timing.
//!
//! Writes come from the planner, from a dialect and from the resync sequence. Their kind decides which
//! register they go to, how many pulses of E they take, and how long the wait after them is.

use charui_core::instruction::{Encoded, Register};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WriteKind {
    Data,
    Instruction,
    /// Clear Display or Return Home, which take milliseconds.
    Slow,
    /// A Function Set, which the resync sequence must precede.
    Function,
    /// A single pulse of E, even on a 4-bit bus.
    Pulse,
    /// A single pulse that may complete a Return Home, and so needs a long wait.
    SlowPulse,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Write {
    pub(crate) kind: WriteKind,
    pub(crate) byte: u8,
}

impl From<Encoded> for Write {
    fn from(instruction: Encoded) -> Self {
        let kind = match instruction.register() {
            Register::Data => WriteKind::Data,
            Register::Instruction if instruction.is_function_set() => WriteKind::Function,
            Register::Instruction if instruction.is_slow() => WriteKind::Slow,
            Register::Instruction => WriteKind::Instruction,
        };
        Self { kind, byte: instruction.byte() }
    }
}
