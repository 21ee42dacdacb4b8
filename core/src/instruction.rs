//! The HD44780's instruction set, for backends.
//!
//! The planner yields an [`Instruction`] for each write. A backend sends its [`byte`](Instruction::byte) to
//! its [`register`](Instruction::register).

use crate::{Cursor, LineMode};

/// How many data lines are wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DataWidth {
    /// DB4 to DB7.
    Four,
    /// DB0 to DB7.
    Eight,
}

/// The F bit of Function Set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CellSize {
    /// 5x8 dots, the only size that charui draws.
    Dots5x8,
    /// 5x10 dots, in one-line mode.
    Dots5x10,
}

/// A direction along a line. The address counter increases to the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards lower addresses.
    Left,
    /// Towards higher addresses.
    Right,
}

/// Whether the display, or its backlight, is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Power {
    /// Switched off.
    Off,
    /// Switched on.
    On,
}

impl From<bool> for Power {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

/// The register that the RS line selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low.
    Instruction,
    /// RS high.
    Data,
}

/// One instruction of an HD44780.
///
/// ```
/// use charui_core::instruction::{Instruction, Register};
///
/// let second_row = Instruction::SetDdramAddress(0x40);
/// assert_eq!((second_row.register(), second_row.byte()), (Register::Instruction, 0xC0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with blanks. It takes milliseconds.
    ClearDisplay,
    /// Zeroes the address counter and the display shift. It takes milliseconds.
    ReturnHome,
    /// Sets what a data write does next.
    EntryMode {
        /// The direction in which the address counter moves.
        direction: Direction,
        /// Whether the display shifts as well.
        shift_display: bool,
    },
    /// Switches the display and the cursor.
    DisplayControl {
        /// Whether anything shows.
        display: Power,
        /// How the cursor shows.
        cursor: Cursor,
    },
    /// Moves the address counter by one.
    MoveCursor(Direction),
    /// Moves the whole picture by one column.
    ShiftDisplay(Direction),
    /// Sets the bus width, the number of lines and the cell size.
    FunctionSet {
        /// The DL bit.
        width: DataWidth,
        /// The N bit.
        lines: LineMode,
        /// The F bit.
        cell: CellSize,
    },
    /// Points the address counter at a glyph row. Only the low six bits are used.
    SetCgramAddress(u8),
    /// Points the address counter at a cell. Only the low seven bits are used.
    SetDdramAddress(u8),
    /// Writes a character code or a glyph row.
    WriteData(u8),
    /// Reads the busy flag and the address counter.
    ReadStatus,
    /// Reads a character code or a glyph row.
    ReadData,
}

impl Instruction {
    /// The level of the RS line.
    #[must_use]
    pub const fn register(self) -> Register {
        match self {
            Self::WriteData(_) | Self::ReadData => Register::Data,
            _ => Register::Instruction,
        }
    }

    /// Whether R/W is high, so that the controller drives the data lines.
    #[must_use]
    pub const fn is_read(self) -> bool {
        matches!(self, Self::ReadStatus | Self::ReadData)
    }

    /// The levels of DB7 to DB0. Zero for a read.
    #[must_use]
    #[inline(always)] // Saves 3% of an Uno's firmware, as the match folds away for a known variant.
    pub const fn byte(self) -> u8 {
        const fn bit(set: bool, mask: u8) -> u8 {
            if set { mask } else { 0 }
        }
        const fn right(direction: Direction, mask: u8) -> u8 {
            bit(matches!(direction, Direction::Right), mask)
        }
        match self {
            Self::ClearDisplay => 0x01,
            Self::ReturnHome => 0x02,
            Self::EntryMode { direction, shift_display } => {
                0x04 | right(direction, 0x02) | bit(shift_display, 0x01)
            }
            Self::DisplayControl { display, cursor } => {
                0x08 | bit(matches!(display, Power::On), 0x04) | cursor as u8
            }
            Self::MoveCursor(direction) => 0x10 | right(direction, 0x04),
            Self::ShiftDisplay(direction) => 0x18 | right(direction, 0x04),
            Self::FunctionSet { width, lines, cell } => {
                0x20 | bit(matches!(width, DataWidth::Eight), 0x10)
                    | bit(matches!(lines, LineMode::Two), 0x08)
                    | bit(matches!(cell, CellSize::Dots5x10), 0x04)
            }
            Self::SetCgramAddress(address) => 0x40 | (address & 0x3F),
            Self::SetDdramAddress(address) => 0x80 | address,
            Self::WriteData(byte) => byte,
            Self::ReadStatus | Self::ReadData => 0,
        }
    }
}

/// A write instruction as the bus carries it: a register and a byte. `charui-hal` compiles to less code
/// with this than with [`Instruction`]. It is not part of the API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Encoded {
    register: Register,
    byte: u8,
}

impl Encoded {
    /// The write of `byte` to `register`.
    pub(crate) const fn new(register: Register, byte: u8) -> Self {
        Self { register, byte }
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "as for `Instruction::byte`")]
    pub(crate) const fn of(instruction: Instruction) -> Self {
        Self::new(instruction.register(), instruction.byte())
    }

    /// The level of the RS line.
    #[must_use]
    pub const fn register(self) -> Register {
        self.register
    }

    /// The levels of DB7 to DB0.
    #[must_use]
    pub const fn byte(self) -> u8 {
        self.byte
    }

    /// Whether this is Clear Display or Return Home, which take milliseconds instead of microseconds.
    #[must_use]
    pub const fn is_slow(self) -> bool {
        matches!((self.register, self.byte), (Register::Instruction, ..0x04))
    }

    /// Whether it is a Function Set.
    #[must_use]
    pub const fn is_function_set(self) -> bool {
        matches!((self.register, self.byte), (Register::Instruction, 0x20..0x40))
    }

    /// Converts back to an [`Instruction`]. The byte 0 is not an instruction, and counts as Clear Display.
    pub(crate) fn decode(self) -> Instruction {
        let has = |mask: u8| self.byte & mask != 0;
        let direction = |mask| if has(mask) { Direction::Right } else { Direction::Left };
        match self.byte {
            byte if self.register == Register::Data => Instruction::WriteData(byte),
            ..0x02 => Instruction::ClearDisplay,
            0x02..0x04 => Instruction::ReturnHome,
            0x04..0x08 => Instruction::EntryMode { direction: direction(0x02), shift_display: has(0x01) },
            0x08..0x10 => Instruction::DisplayControl {
                display: has(0x04).into(),
                cursor: match (has(0x02), has(0x01)) {
                    (false, false) => Cursor::Hidden,
                    (false, true) => Cursor::Blink,
                    (true, false) => Cursor::Underline,
                    (true, true) => Cursor::UnderlineAndBlink,
                },
            },
            0x10..0x18 => Instruction::MoveCursor(direction(0x04)),
            0x18..0x20 => Instruction::ShiftDisplay(direction(0x04)),
            0x20..0x40 => Instruction::FunctionSet {
                width: if has(0x10) { DataWidth::Eight } else { DataWidth::Four },
                lines: if has(0x08) { LineMode::Two } else { LineMode::One },
                cell: if has(0x04) { CellSize::Dots5x10 } else { CellSize::Dots5x8 },
            },
            byte @ 0x40..0x80 => Instruction::SetCgramAddress(byte & 0x3F),
            byte @ 0x80.. => Instruction::SetDdramAddress(byte & 0x7F),
        }
    }
}
