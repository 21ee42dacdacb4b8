//! The controller's registers, as the planner last set them. Each method returns the instruction
//! that brings one of them to a wanted state, or nothing if it is there already.

use core::mem::replace;

use crate::instruction::{CellSize, DataWidth, Direction, Encoded, Instruction, Power, Register};
use crate::{Cursor, LineMode, Panel};

const SECOND_LINE: u8 = 0x40;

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
    /// The Display Control that is wanted while the cursor is hidden.
    plain_control: u8,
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

    pub(super) const fn unknown() -> Self {
        Self {
            stage: Stage::Function,
            cleared: false,
            plain_control: plain_control(Power::On),
            control: Self::NO_CONTROL,
            entry: Direction::Right,
            counter: Address::UNKNOWN,
            origin: 0,
        }
    }

    pub(super) fn is_set_up(&self) -> bool {
        self.stage == Stage::Done
    }

    pub(super) fn want_display(&mut self, display: Power) {
        self.plain_control = plain_control(display);
    }

    /// Begins the set-up again, and returns whether it will leave DDRAM as it is.
    pub(super) fn restart(&mut self) -> bool {
        self.stage = Stage::Function;
        self.control &= Self::CURSOR_BITS;
        // A Clear that a fault cut short is made good by writing every cell.
        self.cleared
    }

    pub(super) fn forget_cursor(&mut self) {
        self.control = Self::NO_CONTROL;
    }

    #[inline(never)]
    pub(super) fn set_up(&mut self, lines: LineMode, width: DataWidth) -> Encoded {
        let (instruction, next) = match self.stage {
            // Putting the bus back in step moves the address counter.
            Stage::Function if self.control != Self::NO_CONTROL => {
                self.forget_cursor();
                (command(self.plain_control), Stage::Function)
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
                (self.counter, self.origin, self.entry) = (Address(Address::DDRAM), 0, Direction::Right);
                (Encoded::of(Instruction::ReturnHome), Stage::Entry)
            }
            Stage::Entry | Stage::Done => (entry_mode(Direction::Right), Stage::Done),
        };
        self.stage = next;
        instruction
    }

    #[inline]
    pub(super) fn show(&mut self, cursor: Cursor) -> Option<Encoded> {
        let control = self.plain_control | cursor as u8;
        (replace(&mut self.control, control) != control).then_some(command(control))
    }

    pub(super) fn seek(&mut self, address: Address) -> Option<Encoded> {
        (replace(&mut self.counter, address) != address).then_some(command(address.0))
    }

    pub(super) fn shift(&mut self, panel: &Panel, picture: Direction) -> Encoded {
        self.origin = self.on_ring(
            panel,
            match picture {
                Direction::Left => 1,
                Direction::Right => panel.ring().wrapping_sub(1),
            },
        );
        Encoded::of(Instruction::ShiftDisplay(picture))
    }

    /// The next instruction, if any, that must come before data is written towards `way`.
    pub(super) fn get_ready(&mut self, way: Direction) -> Option<Encoded> {
        // The cursor shows wherever the address counter goes, so it hides meanwhile.
        self.show(Cursor::Hidden).or_else(|| (replace(&mut self.entry, way) != way).then(|| entry_mode(way)))
    }

    /// The next instruction on the way to writing `byte` at `address`. The last is the data.
    pub(super) fn write(&mut self, address: Address, byte: u8, way: Direction) -> Encoded {
        self.get_ready(way).or_else(|| self.seek(address)).unwrap_or_else(|| {
            let next = address.0.wrapping_add(if way == Direction::Right { 1 } else { u8::MAX });
            // The counter does not pass from one memory to the other.
            self.counter =
                if (next ^ address.0) & Address::DDRAM == 0 { Address(next) } else { Address::UNKNOWN };
            Encoded::new(Register::Data, byte)
        })
    }

    /// Writes the cell that the counter is on, once the controller is ready for [`Direction::Right`].
    pub(super) fn write_on(&mut self, code: u8) -> Encoded {
        self.counter.0 = self.counter.0.wrapping_add(1);
        Encoded::new(Register::Data, code)
    }

    /// Writes count the counter up. This follows its jump at the end of a line.
    pub(super) fn follow_line_end(&mut self, panel: &Panel) {
        self.counter.0 = match (self.counter.0, panel.line_mode()) {
            (0xA8, LineMode::Two) => Address::DDRAM | SECOND_LINE,
            (0xD0, LineMode::One) | (0xE8, _) => Address::DDRAM,
            _ => return,
        };
    }

    /// The address of a cell, and how many cells from it on have the addresses that follow.
    pub(super) fn locate(&self, panel: &Panel, index: u8) -> (Address, u8) {
        let (line, column) = index.checked_sub(panel.line_width()).map_or((0, index), |column| (1, column));
        let to_the_wrap = panel.ring().wrapping_sub(self.on_ring(panel, column));
        (self.address(panel, line, column), to_the_wrap.min(panel.line_width().wrapping_sub(column)))
    }

    /// The address `column` places right of the glass's left edge, where no cell need be.
    pub(super) fn address(&self, panel: &Panel, line: u8, column: u8) -> Address {
        let line = if line == 0 { 0 } else { SECOND_LINE };
        Address(Address::DDRAM | line | self.on_ring(panel, column))
    }

    fn on_ring(&self, panel: &Panel, column: u8) -> u8 {
        let place = self.origin.wrapping_add(column);
        place.min(place.wrapping_sub(panel.ring()))
    }
}

const fn command(byte: u8) -> Encoded {
    Encoded::new(Register::Instruction, byte)
}

const fn plain_control(display: Power) -> u8 {
    Instruction::DisplayControl { display, cursor: Cursor::Hidden }.byte()
}

const fn entry_mode(direction: Direction) -> Encoded {
    Encoded::of(Instruction::EntryMode { direction, shift_display: false })
}
