//! The reference menu on an Arduino Uno. The wiring is in README.md.

#![no_std]
#![no_main]
#![feature(abi_avr_interrupt, asm_experimental_arch)]

mod board;

use charui::{Menu, Panel, Rom, frame, rom_subset};
use charui_apps::reference::{self, Settings};
use charui_hal::{Lcd, Timing};

use self::board::Board;

// avr-libc's `memcpy` and `memset` are a tenth the size of Rust's.
#[link(name = "c")]
unsafe extern "C" {}

const PANEL: Panel = Panel::LCD_16X2.with_rom(rom_subset!(Rom::A00, '°'));

#[avr_device::entry]
fn main() -> ! {
    let Board { bus, delay, mut keys, clock } = Board::start();
    let mut lcd = Lcd::with_frame(bus, delay, frame!(PANEL, glyphs = 0)).with_timing(Timing::NOMINAL);
    let (mut menu, mut settings, mut key) = (Menu::new(), Settings::default(), None);
    loop {
        lcd.draw(clock.now(), |canvas| menu.run(canvas, key, |ui| reference::menu(ui, &mut settings)));
        // These pins cannot fail.
        let _ = lcd.flush();
        loop {
            key = keys.pressed();
            if key.is_some() || lcd.is_due(clock.now()) {
                break;
            }
        }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        /// Defined nowhere, so the firmware links only while nothing in it can panic.
        safe fn firmware_can_panic() -> !;
    }
    firmware_can_panic()
}
