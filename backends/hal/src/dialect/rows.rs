//! Translates addresses for controllers whose rows lie elsewhere in DDRAM than an HD44780's.
//!
//! The planner always uses HD44780 addresses, and relies on the address counter to advance from one row
//! into the next. So this module follows that counter, and inserts an address wherever the real one would
//! differ.

use crate::write::{Write, WriteKind};

const SET_CGRAM: u8 = 0x40;
const SET_DDRAM: u8 = 0x80;
const SECOND_LINE: u8 = 0x40;
const ROW_LENGTH: u8 = 20;
const LINE_LENGTH: u8 = 2 * ROW_LENGTH;

/// The start addresses of the four rows of a 20x4, which an HD44780 has at 0x00, 0x40, 0x14 and 0x54.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RowAddresses(pub(super) [u8; 4]);

impl RowAddresses {
    fn locate(self, address: u8) -> u8 {
        let [first, second, third, fourth] = self.0;
        let (near, far) = if address & SECOND_LINE == 0 { (first, third) } else { (second, fourth) };
        let column = address & !SECOND_LINE;
        column.checked_sub(ROW_LENGTH).map_or(near.wrapping_add(column), |column| far.wrapping_add(column))
    }
}

/// The address counter as the planner believes it to be.
#[derive(Clone, Copy, Debug)]
pub(super) enum AddressCounter {
    /// The counter is unknown, or points into CGRAM.
    Unknown,
    At(u8),
    /// The counter has run past the end of a row to this address, and the real counter has not followed it.
    Diverged(u8),
}

impl AddressCounter {
    pub(super) fn has_diverged(self) -> bool {
        matches!(self, Self::Diverged(_))
    }

    pub(super) fn catch_up(&mut self, rows: RowAddresses) -> Option<Write> {
        let Self::Diverged(address) = *self else { return None };
        Some(self.seek(address, rows))
    }

    pub(super) fn translate(&mut self, write: Write, rows: RowAddresses) -> Write {
        match (write.kind, write.byte, *self) {
            (WriteKind::Instruction, SET_DDRAM.., _) => return self.seek(write.byte & !SET_DDRAM, rows),
            (WriteKind::Instruction, SET_CGRAM.., _) => *self = Self::Unknown,
            (WriteKind::Slow, ..) => *self = Self::At(0),
            (WriteKind::Data, _, Self::At(address)) => {
                let ends_line = address & !SECOND_LINE == LINE_LENGTH - 1;
                let next = if ends_line { !address & SECOND_LINE } else { address.wrapping_add(1) };
                let follows = rows.locate(next) == rows.locate(address).wrapping_add(1);
                *self = if follows { Self::At(next) } else { Self::Diverged(next) };
            }
            _ => {}
        }
        write
    }

    fn seek(&mut self, address: u8, rows: RowAddresses) -> Write {
        *self = Self::At(address);
        Write { kind: WriteKind::Instruction, byte: SET_DDRAM | rows.locate(address) }
    }
}
