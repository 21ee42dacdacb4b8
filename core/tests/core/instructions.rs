use charui_core::instruction::Instruction::*;
use charui_core::instruction::{CellSize, DataWidth, Direction, Power, Register};
use charui_core::{Cursor, LineMode};

#[test]
fn each_instruction_has_the_byte_of_the_command_table() {
    let table = [
        (ClearDisplay, 0x01),
        (ReturnHome, 0x02),
        (EntryMode { direction: Direction::Right, shift_display: false }, 0x06),
        (EntryMode { direction: Direction::Left, shift_display: true }, 0x05),
        (DisplayControl { display: Power::On, cursor: Cursor::Hidden }, 0x0C),
        (DisplayControl { display: Power::On, cursor: Cursor::Underline }, 0x0E),
        (DisplayControl { display: Power::Off, cursor: Cursor::Blink }, 0x09),
        (MoveCursor(Direction::Right), 0x14),
        (ShiftDisplay(Direction::Left), 0x18),
        (ShiftDisplay(Direction::Right), 0x1C),
        (FunctionSet { width: DataWidth::Four, lines: LineMode::Two, cell: CellSize::Dots5x8 }, 0x28),
        (FunctionSet { width: DataWidth::Eight, lines: LineMode::One, cell: CellSize::Dots5x10 }, 0x34),
        (SetCgramAddress(0xFF), 0x7F),
        (SetDdramAddress(0x40), 0xC0),
    ];
    for (instruction, byte) in table {
        let wires = (instruction.register(), instruction.is_read(), instruction.byte());
        assert_eq!(wires, (Register::Instruction, false, byte), "{instruction:?}");
    }
}

#[test]
fn data_and_reads_set_rs_and_rw() {
    let wires = [WriteData(1), ReadData, ReadStatus]
        .map(|instruction| (instruction.register(), instruction.is_read()));
    assert_eq!(wires, [(Register::Data, false), (Register::Data, true), (Register::Instruction, true)]);
}
