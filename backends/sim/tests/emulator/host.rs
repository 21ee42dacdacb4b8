//! A minimal, slow and correct four-bit driver, and a way to read the glass.

use std::time::Duration;

use charui_sim::emulator::{Controller, Emulator, Line, Register};
use embedded_hal::digital::{InputPin, OutputPin};

const NIBBLE: [Line; 4] = [Line::Db4, Line::Db5, Line::Db6, Line::Db7];
const STEP: Duration = Duration::from_micros(1);
pub(crate) const LONGEST_INSTRUCTION: Duration = Duration::from_millis(5);
pub(crate) const POWER_ON: Duration = Duration::from_millis(40);

/// The first `cells` cells of a line, with `·` where nothing is driven.
pub(crate) fn text(controller: &Controller, line: u8, cells: u8) -> String {
    (0..cells).map(|offset| controller.code_at(line, offset).map_or('·', char::from)).collect()
}

#[derive(Default)]
pub(crate) struct Host(pub(crate) Emulator);

impl Host {
    /// In four-bit, two-line mode with the display on.
    pub(crate) fn started(emulator: Emulator) -> Self {
        let host = Self(emulator);
        host.select(Register::Instruction, false);
        host.0.advance(POWER_ON);
        for nibble in [3, 3, 3, 2] {
            host.nibble(nibble);
            host.0.advance(LONGEST_INSTRUCTION);
        }
        host.command(0x28);
        host.command(0x0C);
        assert_eq!(host.0.take_faults(), []);
        host.0.take_log();
        host
    }

    pub(crate) fn set(&self, line: Line, high: bool) {
        self.0.pin(line).set_state(high.into()).unwrap();
        self.0.advance(STEP);
    }

    /// Ends at the moment that E falls.
    pub(crate) fn nibble(&self, nibble: u8) {
        self.0.advance(STEP);
        for (bit, line) in NIBBLE.into_iter().enumerate() {
            self.set(line, nibble >> bit & 1 == 1);
        }
        self.set(Line::E, true);
        self.0.pin(Line::E).set_low().unwrap();
    }

    /// Does not wait for the controller afterwards.
    pub(crate) fn send(&self, register: Register, byte: u8) {
        self.select(register, false);
        self.nibble(byte >> 4);
        self.nibble(byte);
    }

    pub(crate) fn command(&self, byte: u8) {
        self.send(Register::Instruction, byte);
        self.0.advance(LONGEST_INSTRUCTION);
    }

    pub(crate) fn print(&self, text: &str) {
        for byte in text.bytes() {
            self.send(Register::Data, byte);
            self.0.advance(LONGEST_INSTRUCTION);
        }
    }

    pub(crate) fn read(&self, register: Register) -> u8 {
        self.select(register, true);
        for line in NIBBLE {
            self.set(line, true);
        }
        (0..2).fold(0, |byte, _| {
            self.set(Line::E, true);
            let bits = NIBBLE.map(|line| u8::from(self.0.pin(line).is_high().unwrap()));
            self.set(Line::E, false);
            bits.iter().rfold(byte, |byte, bit| byte << 1 | bit)
        })
    }

    pub(crate) fn row(&self) -> String {
        text(&self.0.controller(), 0, 8)
    }

    fn select(&self, register: Register, reading: bool) {
        self.0.advance(STEP);
        self.set(Line::Rs, register == Register::Data);
        self.set(Line::Rw, reading);
    }
}
