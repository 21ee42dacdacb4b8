//! The exact calls that reach embedded-hal. Order across pins, and timing, are the emulator's job.

use std::io::ErrorKind;

use charui_core::{Instant, Panel};
use charui_hal::bus::Bus;
use charui_hal::{Backpack, Error, Lcd, Parallel};
use embedded_hal::i2c::{self, NoAcknowledgeSource};
use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Set};
use embedded_hal_mock::eh1::i2c::{Mock as I2c, Transaction as I2cCall};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction as SpiCall};

/// Function Set, Clear, Home, Entry Mode and display on, for a four-bit bus.
const SET_UP: [u8; 5] = [0x28, 0x01, 0x02, 0x06, 0x0C];
const WAKE: [u8; 4] = [3, 3, 3, 2];

/// Starts a 16x2 display, writes `K` (0x4B), and gives the bus back.
fn write_k<B: Bus<Error: std::fmt::Debug>>(bus: B) -> B {
    let mut lcd = Lcd::new(bus, NoopDelay::new(), Panel::LCD_16X2);
    lcd.draw(Instant::ZERO, |canvas| _ = canvas.print("K"));
    lcd.flush().unwrap();
    lcd.release().0
}

fn pin(levels: impl IntoIterator<Item = bool>) -> Pin {
    let set = |high| Set::set(if high { State::High } else { State::Low });
    Pin::new(&levels.into_iter().map(set).collect::<Vec<_>>())
}

fn enable(pulses: usize) -> Pin {
    pin([false].into_iter().chain([true, false].repeat(pulses)))
}

/// Low for each instruction, and then high for the letter.
fn register_select(instructions: usize) -> Pin {
    pin((0..=instructions).map(|write| write == instructions))
}

fn data_pins<const LINES: usize>(words: &[u8]) -> [Pin; LINES] {
    std::array::from_fn(|bit| pin(words.iter().map(|word| word >> bit & 1 == 1)))
}

#[test]
fn four_pins_carry_the_high_nibble_first() {
    let nibbles = [3, 3, 3, 2, 2, 8, 0, 1, 0, 2, 0, 6, 0, 0xC, 4, 0xB];
    let bus = Parallel::new(register_select(9), enable(16), <(_, _, _, _)>::from(data_pins(&nibbles)));
    let (rs, e, (d4, d5, d6, d7), light) = write_k(bus.with_backlight(pin([true]))).release();
    for mut pin in [rs, e, d4, d5, d6, d7, light] {
        pin.done();
    }
}

#[test]
fn eight_pins_carry_a_byte_at_once() {
    let data = data_pins::<8>(&[0x38, 0x38, 0x38, 0x38, 0x01, 0x02, 0x06, 0x0C, b'K']);
    let bus = Parallel::new(register_select(8), enable(9), <(_, _, _, _, _, _, _, _)>::from(data));
    let (rs, e, data, _) = write_k(bus).release();
    for mut pin in <[Pin; 8]>::from(data).into_iter().chain([rs, e]) {
        pin.done();
    }
}

#[test]
fn a_pin_error_is_handed_on() {
    let broken = MockError::Io(ErrorKind::NotConnected);
    let d5 = Pin::new(&[Set::set(State::High).with_error(broken.clone())]);
    let bus = Parallel::new(pin([false]), enable(0), (pin([true]), d5, pin([]), pin([])));
    let mut lcd = Lcd::new(bus, NoopDelay::new(), Panel::LCD_16X2);
    assert_eq!(lcd.flush(), Err(Error::Bus(broken)));
    let (rs, e, (d4, d5, d6, d7), _) = lcd.release().0.release();
    for mut pin in [rs, e, d4, d5, d6, d7] {
        pin.done();
    }
}

/// The outputs for each instruction of the start-up, given those for a nibble with E low. E is bit 2.
fn start_up(outputs: impl Fn(u8) -> u8) -> Vec<Vec<u8>> {
    let pulse = |nibble| vec![outputs(nibble) | 0x04, outputs(nibble)];
    let byte = |byte: u8| [pulse(byte >> 4), pulse(byte & 0x0F)].concat();
    WAKE.map(pulse).into_iter().chain(SET_UP.map(byte)).collect()
}

#[test]
fn a_pcf8574_lowers_e_alone_and_settles_rs_before_a_pulse() {
    let mut calls = vec![I2cCall::read(0x27, vec![0xFF]), I2cCall::write(0x27, vec![0xFB, 0x08])];
    calls.extend(start_up(|nibble| nibble << 4 | 0x08).into_iter().map(|bytes| I2cCall::write(0x27, bytes)));
    calls.push(I2cCall::write(0x27, vec![0x49, 0x4D, 0x49, 0xBD, 0xB9]));
    write_k(Backpack::pcf8574(I2c::new(&calls), 0x27)).release().done();
}

#[test]
fn an_mcp23008_is_set_up_and_then_written_through_its_latch() {
    let latch = |outputs: Vec<u8>| I2cCall::write(0x20, [vec![0x0A], outputs].concat());
    let mut calls = vec![
        I2cCall::write(0x20, vec![0x05, 0x20]),
        I2cCall::write(0x20, vec![0x00, 0x00]),
        I2cCall::write_read(0x20, vec![0x0A], vec![0x00]),
        latch(vec![0x80, 0x80]),
    ];
    calls.extend(start_up(|nibble| nibble << 3 | 0x80).into_iter().map(latch));
    calls.push(latch(vec![0xA2, 0xA6, 0xA2, 0xDE, 0xDA]));
    write_k(Backpack::mcp23008(I2c::new(&calls), 0x20)).release().done();
}

#[test]
fn a_shift_register_gets_one_transaction_for_each_change() {
    let outputs = [
        vec![0x80, 0x80],
        start_up(|nibble| nibble.reverse_bits() >> 1 | 0x80).concat(),
        vec![0x92, 0x96, 0x92, 0xEE, 0xEA],
    ];
    let latch =
        |byte| [SpiCall::transaction_start(), SpiCall::write_vec(vec![byte]), SpiCall::transaction_end()];
    let calls: Vec<_> = outputs.concat().into_iter().flat_map(latch).collect();
    write_k(Backpack::hc595(Spi::new(&calls))).release().done();
}

#[test]
fn an_i2c_error_is_handed_on_and_a_refused_address_is_told_apart() {
    let refused = i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown);
    for (source, error) in [
        (refused, Error::NoDevice { address: 0x3F, source: refused }),
        (i2c::ErrorKind::ArbitrationLoss, Error::Bus(i2c::ErrorKind::ArbitrationLoss)),
    ] {
        let mut i2c = I2c::new(&[I2cCall::read(0x3F, vec![0]).with_error(source)]);
        let mut lcd = Lcd::new(Backpack::pcf8574(&mut i2c, 0x3F), NoopDelay::new(), Panel::LCD_16X2);
        assert_eq!(lcd.flush(), Err(error));
        i2c.done();
    }
}
