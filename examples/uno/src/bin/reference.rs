//! The reference menu on an Arduino Uno, in the smallest build: the classic look, and no glyphs.

#![no_std]
#![no_main]
#![expect(static_mut_refs, reason = "`entry` makes the one reference to each static of `main`")]

use charui::{Menu, Panel, Rom, frame, rom_subset};
use charui_apps::reference::{self, Settings};
use charui_hal::{Lcd, Timing};
use charui_uno::{BUS, Board, Bus, Delay};

const PANEL: Panel = Panel::LCD_16X2.with_rom(rom_subset!(Rom::A00, '°')).with_glyphs(0);

#[avr_device::entry]
fn main() -> ! {
    // Statics need no code to build them, and no room on the stack to be built in.
    static mut LCD: Lcd<Bus, Delay, 32, 0> =
        Lcd::with_frame(BUS, Delay, frame!(PANEL)).with_timing(Timing::NOMINAL);
    static mut MENU: Menu<2> = Menu::with_depth();

    let Board { mut keys, clock } = Board::start();
    let (lcd, menu, mut settings, mut key) = (LCD, MENU, Settings::default(), None);
    loop {
        lcd.draw(clock.now(), |canvas| menu.run(canvas, key, |ui| reference::menu(ui, &mut settings)));
        // These pins cannot fail.
        let _ = lcd.flush();
        key = keys.wait(|| lcd.is_due(clock.now()));
    }
}
