//! The controller's registers, as the planner last set them. Each method returns the instruction
//! that brings one of them to a wanted state, or nothing if it is there already.

use crate::instruction::{CellSize, DataWidth, Direction, Instruction, Power};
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
    display: Option<Power>,
    cursor: Cursor,
    entry: Direction,
    counter: Address,
    /// The place on the ring that shows in the first column.
    origin: u8,
}

impl Controller {
    pub(super) const UNKNOWN: Self = Self {
        stage: Stage::Function,
        cleared: false,
        display: None,
        cursor: Cursor::Hidden,
        entry: Direction::Right,
        counter: Address::UNKNOWN,
        origin: 0,
    };

    pub(super) fn is_set_up(self) -> bool {
        self.stage == Stage::Done
    }

    /// Begins the set-up again, and returns whether it will leave DDRAM as it is.
    pub(super) fn restart(&mut self) -> bool {
        // A Clear that a fault cut short is made good by writing every cell.
        *self = Self { cleared: self.cleared, cursor: self.cursor, ..Self::UNKNOWN };
        self.cleared
    }

    pub(super) fn forget_cursor(&mut self) {
        self.cursor = Cursor::Hidden;
    }

    pub(super) fn set_up(&mut self, panel: &Panel, width: DataWidth, display: Power) -> Option<Instruction> {
        let (instruction, next) = match self.stage {
            Stage::Done => return None,
            // Putting the bus back in step moves the address counter.
            Stage::Function if self.cursor != Cursor::Hidden => {
                self.cursor = Cursor::Hidden;
                (Instruction::DisplayControl { display, cursor: Cursor::Hidden }, Stage::Function)
            }
            Stage::Function => {
                let function =
                    Instruction::FunctionSet { width, lines: panel.line_mode(), cell: CellSize::Dots5x8 };
                (function, if self.cleared { Stage::Home } else { Stage::Clear })
            }
            Stage::Clear => {
                self.cleared = true;
                (Instruction::ClearDisplay, Stage::Home)
            }
            // Some clones skip the side effects of Clear, so these two follow it too.
            Stage::Home => {
                self.counter = Address(Address::DDRAM);
                (Instruction::ReturnHome, Stage::Entry)
            }
            Stage::Entry => (entry_mode(self.entry), Stage::Done),
        };
        self.stage = next;
        Some(instruction)
    }

    pub(super) fn show(&mut self, display: Power, cursor: Cursor) -> Option<Instruction> {
        let changed = self.display != Some(display) || self.cursor != cursor;
        (self.display, self.cursor) = (Some(display), cursor);
        changed.then_some(Instruction::DisplayControl { display, cursor })
    }

    pub(super) fn face(&mut self, direction: Direction) -> Option<Instruction> {
        let changed = self.entry != direction;
        self.entry = direction;
        changed.then_some(entry_mode(direction))
    }

    pub(super) fn seek(&mut self, address: Address) -> Option<Instruction> {
        let changed = self.counter != address;
        self.counter = address;
        changed.then_some(match address.0 {
            Address::DDRAM.. => Instruction::SetDdramAddress(address.0 & !Address::DDRAM),
            _ => Instruction::SetCgramAddress(address.0 & !Address::CGRAM),
        })
    }

    pub(super) fn shift(&mut self, panel: &Panel, picture: Direction) -> Instruction {
        let forwards = match picture {
            Direction::Left => 1,
            Direction::Right => ring(panel).wrapping_sub(1),
        };
        self.origin = self.on_ring(panel, forwards);
        Instruction::ShiftDisplay(picture)
    }

    /// Follows the address counter over a data write.
    pub(super) fn advance(&mut self, panel: &Panel) {
        self.counter.0 = match (self.entry, self.counter.0, panel.line_mode()) {
            // The ends of CGRAM and of a line, where the planner does not rely on the counter.
            (Direction::Right, 0x7F, _) | (Direction::Left, Address::DDRAM, _) => Address::UNKNOWN.0,
            (Direction::Right, 0xCF, LineMode::One) | (Direction::Right, 0xE7, _) => Address::DDRAM,
            (Direction::Right, 0xA7, LineMode::Two) => Address::DDRAM | SECOND_LINE,
            (Direction::Right, counter, _) => counter.wrapping_add(1),
            (Direction::Left, counter, _) => counter.wrapping_sub(1),
        };
    }

    pub(super) fn cell_address(&self, panel: &Panel, index: u8) -> Address {
        match index.checked_sub(panel.line_width()) {
            Some(column) => self.address(panel, 1, column),
            None => self.address(panel, 0, index),
        }
    }

    /// The address `column` places right of the glass's left edge.
    pub(super) fn address(&self, panel: &Panel, line: u8, column: u8) -> Address {
        let line = if line == 0 { 0 } else { SECOND_LINE };
        Address(Address::DDRAM | line | self.on_ring(panel, column))
    }

    fn on_ring(&self, panel: &Panel, column: u8) -> u8 {
        let place = self.origin.wrapping_add(column);
        place.checked_sub(ring(panel)).unwrap_or(place)
    }
}

const fn entry_mode(direction: Direction) -> Instruction {
    Instruction::EntryMode { direction, shift_display: false }
}
