//! The fermenter's menu on an Arduino Uno, with its labels in flash and only the ROM codes that it uses.

#![no_std]
#![no_main]
#![expect(static_mut_refs, reason = "`entry` makes the one reference to each static of `main`")]

use core::hint::black_box;

use charui::{Menu, Panel, Rom, frame, rom_subset};
use charui_apps::fermenter::{self, Fermenter};
use charui_hal::{Lcd, Timing};
use charui_uno::{BUS, Board, Bus, Delay, write_scratch_register};

const PANEL: Panel = Panel::LCD_16X2.with_rom(rom_subset!(Rom::A00, '°'));

#[avr_device::entry]
fn main() -> ! {
    // Statics need no code to build them, and no room on the stack to be built in.
    static mut LCD: Lcd<Bus, Delay, 32> =
        Lcd::with_frame(BUS, Delay, frame!(PANEL)).with_timing(Timing::NOMINAL);
    static mut MENU: Menu = Menu::new().readable();

    let Board { mut keys, clock } = Board::start();
    let (lcd, menu, mut state, mut key) = (LCD, MENU, Fermenter::default(), None);
    loop {
        // The compiler must not know what a sensor reads.
        state.beer = black_box(state.beer);
        lcd.draw(clock.now(), |canvas| menu.run(canvas, key, |ui| fermenter::menu(ui, &mut state)));
        // These pins cannot fail.
        let _ = lcd.flush();
        if let Some(command) = state.command.take() {
            write_scratch_register(command as u8);
        }
        key = keys.wait(|| lcd.is_due(clock.now()));
    }
}
