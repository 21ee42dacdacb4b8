use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use charui_sim::emulator::{After, BusError, Emulator, Glitch, Line, Wiring};
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::{I2c, NoAcknowledgeSource};
use embedded_hal::spi::SpiDevice;

use crate::host::{LONGEST_INSTRUCTION, POWER_ON, text};

const ADDRESS: u8 = 0x20;
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
const SEQOP: u8 = 0x20;

/// Starts the module and writes `Hi`, given the output numbers of RS, E and DB4-7.
#[track_caller]
fn greet(emulator: &Emulator, [rs, e, data @ ..]: [u8; 6], mut output: impl FnMut(u8)) {
    output(0);
    emulator.advance(POWER_ON);
    let commands = [3, 3, 3, 2, 2, 8, 0, 0xC].map(|nibble| (0, nibble));
    let greeting = [4, 8, 6, 9].map(|nibble| (1 << rs, nibble));
    for (rs, nibble) in commands.into_iter().chain(greeting) {
        let port = (0..4).fold(rs, |port, bit| port | (nibble >> bit & 1) << data[bit]);
        for port in [port, port | 1 << e, port] {
            output(port);
        }
        emulator.advance(LONGEST_INSTRUCTION);
    }
    assert_eq!(text(&emulator.controller(), 0, 3), "Hi ");
    assert_eq!(emulator.take_faults(), []);
}

#[test]
fn each_pcf8574_board_carries_text() {
    for (wiring, outputs, backlight) in [
        (Wiring::COMMON, [0, 2, 4, 5, 6, 7], Low),
        (Wiring::LCM1602, [0, 2, 4, 5, 6, 7], High),
        (Wiring::MJKDZ, [6, 4, 0, 1, 2, 3], High),
    ] {
        let emulator = Emulator::default();
        let mut i2c = emulator.pcf8574(ADDRESS, wiring);
        greet(&emulator, outputs, |port| {
            i2c.write(ADDRESS, &[port]).unwrap();
        });
        assert_eq!(emulator.level(Line::Backlight), backlight);
    }
}

#[test]
fn a_pcf8574_powers_up_high_and_reads_back_its_port() {
    let emulator = Emulator::default();
    let mut i2c = emulator.pcf8574(ADDRESS, Wiring::COMMON);
    assert_eq!([Line::E, Line::Rw].map(|line| emulator.level(line)), [High; 2]);
    let mut port = [0];
    i2c.write_read(ADDRESS, &[0xF2, 0xF6], &mut port).unwrap();
    assert_eq!(port, [0x86], "DB7 alone stays high: busy, at address 0");
}

#[test]
fn i2c_outputs_change_every_nine_clocks() {
    let emulator = Emulator::default();
    let mut i2c = emulator.pcf8574(ADDRESS, Wiring::COMMON).clock_hz(1_000_000);
    i2c.write(ADDRESS, &[0x30]).unwrap();
    emulator.advance(POWER_ON);
    let start = emulator.now();
    i2c.write(ADDRESS, &[0x34, 0x30, 0x30]).unwrap();
    assert_eq!(emulator.take_log()[0].at, start + Duration::from_micros(1 + 3 * 9));
    assert_eq!(emulator.now(), start + Duration::from_micros(2 + 4 * 9));
    assert_eq!(emulator.traffic().transactions, 2);
}

#[test]
fn a_wrong_address_or_a_missing_module_is_not_acknowledged() {
    let emulator = Emulator::default();
    let mut i2c = emulator.pcf8574(ADDRESS, Wiring::COMMON);
    let refused = |source| Err(BusError::NoAcknowledge(source));
    assert_eq!(i2c.write(0x27, &[0]), refused(NoAcknowledgeSource::Address));
    emulator.inject(Glitch::Unplugged, After::Operations(2));
    assert_eq!(i2c.write(ADDRESS, &[0, 0]), refused(NoAcknowledgeSource::Data));
    assert_eq!(i2c.write(ADDRESS, &[0]), refused(NoAcknowledgeSource::Address));
    emulator.mend();
    assert_eq!(emulator.level(Line::E), High);
    assert_eq!(i2c.write(ADDRESS, &[0]), Ok(()));
}

#[test]
fn an_mcp23008_drives_nothing_until_its_pins_are_outputs() {
    let emulator = Emulator::default();
    let mut i2c = emulator.mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C);
    i2c.write(ADDRESS, &[GPIO, 0x80]).unwrap();
    assert_eq!(emulator.level(Line::Backlight), Low);
    i2c.write(ADDRESS, &[IODIR, 0]).unwrap();
    assert_eq!(emulator.level(Line::Backlight), High);
    greet(&emulator, [1, 2, 3, 4, 5, 6], |port| {
        i2c.write(ADDRESS, &[GPIO, port]).unwrap();
    });
}

#[test]
fn an_mcp23008_moves_through_its_registers_unless_told_not_to() {
    let direction_after_a_burst = |iocon| {
        let mut i2c = Emulator::default().mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C);
        i2c.write(ADDRESS, &[IOCON, iocon]).unwrap();
        i2c.write(ADDRESS, &[GPIO, 1, 2, 3]).unwrap();
        let mut direction = [0];
        i2c.write_read(ADDRESS, &[IODIR], &mut direction).unwrap();
        direction[0]
    };
    assert_eq!(direction_after_a_burst(0), 3);
    assert_eq!(direction_after_a_burst(SEQOP), 0xFF);
}

#[test]
fn a_shift_register_latches_only_the_last_byte() {
    let emulator = Emulator::default();
    let mut spi = emulator.hc595(Wiring::ADAFRUIT_SPI);
    greet(&emulator, [1, 2, 6, 5, 4, 3], |port| {
        spi.write(&[!port, port]).unwrap();
    });
}

/// Polls a future at most `polls` times and drops it. Says whether it finished.
fn finishes_within(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

#[test]
fn an_async_transfer_can_be_dropped_between_any_two_bytes() {
    let outcomes = [2, 3, 4, 5].map(|polls| {
        let emulator = Emulator::default();
        let mut i2c = emulator.pcf8574(ADDRESS, Wiring::COMMON);
        let write = embedded_hal_async::i2c::I2c::write(&mut i2c, ADDRESS, &[0x00, 0x08]);
        (finishes_within(polls, write), emulator.level(Line::Backlight))
    });
    assert_eq!(outcomes, [(false, High), (false, Low), (false, High), (true, High)]);
}

#[test]
fn a_dropped_async_delay_takes_no_time() {
    use embedded_hal_async::delay::DelayNs;
    let emulator = Emulator::default();
    assert!(!finishes_within(1, emulator.delay().delay_us(5)));
    assert!(finishes_within(2, emulator.delay().delay_us(7)));
    assert_eq!(emulator.now(), Duration::from_micros(7));
}
