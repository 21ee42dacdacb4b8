//! The controller's registers, as the planner last set them. Each method returns the instruction
//! that brings one of them to a wanted state, or nothing if it is there already.

use core::mem::replace;

use crate::instruction::{CellSize, DataWidth, Direction, Encoded, Instruction, Power, Register};
use crate::{Cursor, LineMode, Panel};

const SECOND_LINE: u8 = 0x40;

/// How many addresses a line has. Display shift turns it as a ring.
pub(super) const fn ring(panel: &Panel) -> u8 {
    match panel.line_mode() {
        LineMode::One => 80,
        LineMode::Two => 40,
    }
}

/// A value of the address counter, as the byte of the instruction that sets it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Address(u8);

impl Address {
    const UNKNOWN: Self = Self(0);
    const CGRAM: u8 = 0x40;
    const DDRAM: u8 = 0x80;

    pub(super) const fn glyph_row(address: u8) -> Self {
        Self(Self::CGRAM | address)
    }
}

/// The next instruction of the set-up.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    Function,
    Clear,
    Home,
    Entry,
    Done,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Controller {
    stage: Stage,
    cleared: bool,
    /// The last Display Control, or [`Self::NO_CONTROL`].
    control: u8,
    entry: Direction,
    counter: Address,
    /// The place on the ring that shows in the first column.
    origin: u8,
}

impl Controller {
    const NO_CONTROL: u8 = 0;
    const CURSOR_BITS: u8 = Cursor::UnderlineAndBlink as u8;

    #[inline]
    pub(super) const fn unknown() -> Self {
        Self {
            stage: Stage::Function,
            cleared: false,
            control: Self::NO_CONTROL,
            entry: Direction::Right,
            counter: Address::UNKNOWN,
            origin: 0,
        }
    }

    pub(super) fn is_set_up(&self) -> bool {
        self.stage == Stage::Done
    }

    /// Begins the set-up again, and returns whether it will leave DDRAM as it is.
    pub(super) fn restart(&mut self) -> bool {
        // A Clear that a fault cut short is made good by writing every cell.
        *self = Self { cleared: self.cleared, control: self.control & Self::CURSOR_BITS, ..Self::unknown() };
        self.cleared
    }

    pub(super) fn forget_cursor(&mut self) {
        self.control = Self::NO_CONTROL;
    }

    #[inline(never)]
    pub(super) fn set_up(&mut self, lines: LineMode, width: DataWidth, display: Power) -> Encoded {
        let (instruction, next) = match self.stage {
            // Putting the bus back in step moves the address counter.
            Stage::Function if self.control != Self::NO_CONTROL => {
                self.forget_cursor();
                (
                    Encoded::of(Instruction::DisplayControl { display, cursor: Cursor::Hidden }),
                    Stage::Function,
                )
            }
            Stage::Function => {
                let function = Instruction::FunctionSet { width, lines, cell: CellSize::Dots5x8 };
                (Encoded::of(function), if self.cleared { Stage::Home } else { Stage::Clear })
            }
            Stage::Clear => {
                self.cleared = true;
                (Encoded::of(Instruction::ClearDisplay), Stage::Home)
            }
            // Some clones skip the side effects of Clear, so these two follow it too.
            Stage::Home => {
                self.counter = Address(Address::DDRAM);
                (Encoded::of(Instruction::ReturnHome), Stage::Entry)
            }
            Stage::Entry | Stage::Done => (entry_mode(Direction::Right), Stage::Done),
        };
        self.stage = next;
        instruction
    }

    #[inline]
    pub(super) fn show(&mut self, display: Power, cursor: Cursor) -> Option<Encoded> {
        let control = Encoded::of(Instruction::DisplayControl { display, cursor });
        (replace(&mut self.control, control.byte()) != control.byte()).then_some(control)
    }

    #[inline]
    pub(super) fn face(&mut self, direction: Direction) -> Option<Encoded> {
        (replace(&mut self.entry, direction) != direction).then(|| entry_mode(direction))
    }

    #[inline]
    pub(super) fn seek(&mut self, address: Address) -> Option<Encoded> {
        (replace(&mut self.counter, address) != address)
            .then_some(Encoded::new(Register::Instruction, address.0))
    }

    pub(super) fn shift(&mut self, panel: &Panel, picture: Direction) -> Encoded {
        let forwards = match picture {
            Direction::Left => 1,
            Direction::Right => ring(panel).wrapping_sub(1),
        };
        self.origin = self.on_ring(panel, forwards);
        Encoded::of(Instruction::ShiftDisplay(picture))
    }

    /// Writes data, and follows the address counter.
    #[inline]
    pub(super) fn write(&mut self, lines: LineMode, byte: u8) -> Encoded {
        let counter = self.counter.0;
        self.counter.0 = match (self.entry, counter, lines) {
            // The ends of CGRAM and of a line, where the planner does not rely on the counter.
            (Direction::Right, 0x7F, _) | (Direction::Left, Address::DDRAM, _) => Address::UNKNOWN.0,
            (Direction::Right, 0xCF, LineMode::One) | (Direction::Right, 0xE7, _) => Address::DDRAM,
            (Direction::Right, 0xA7, LineMode::Two) => Address::DDRAM | SECOND_LINE,
            (Direction::Right, ..) => counter.wrapping_add(1),
            (Direction::Left, ..) => counter.wrapping_sub(1),
        };
        Encoded::new(Register::Data, byte)
    }

    #[inline(never)]
    pub(super) fn cell_address(&self, panel: &Panel, mut index: u8) -> Address {
        let mut line = Address::DDRAM;
        if index >= panel.line_width() {
            (line, index) = (line | SECOND_LINE, index.wrapping_sub(panel.line_width()));
        }
        Address(line | self.on_ring(panel, index))
    }

    /// The address `column` places right of the glass's left edge, where no cell need be.
    pub(super) fn address(&self, panel: &Panel, is_second_line: bool, column: u8) -> Address {
        let line = if is_second_line { SECOND_LINE } else { 0 };
        Address(Address::DDRAM | line | self.on_ring(panel, column))
    }

    #[inline]
    fn on_ring(&self, panel: &Panel, column: u8) -> u8 {
        let place = self.origin.wrapping_add(column);
        place.checked_sub(ring(panel)).unwrap_or(place)
    }
}

#[inline]
const fn entry_mode(direction: Direction) -> Encoded {
    Encoded::of(Instruction::EntryMode { direction, shift_display: false })
}
