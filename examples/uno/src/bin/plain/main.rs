//! The fermenter's menu with plain strings as labels. Its one saving is to leave out the tables for all of
//! Unicode, with which it would not fit an Uno.

#![no_std]
#![no_main]

mod menu;

use core::hint::black_box;

use charui::{Menu, Panel, Rom, rom_subset};
use charui_apps::fermenter::Fermenter;
use charui_hal::Lcd;
use charui_uno::{BUS, Board, Delay, write_scratch_register};

const PANEL: Panel = Panel::LCD_16X2.with_rom(rom_subset!(Rom::A00, '°'));

#[avr_device::entry]
fn main() -> ! {
    let Board { mut keys, clock } = Board::start();
    let mut lcd = Lcd::new(BUS, Delay, PANEL);
    let (mut menu, mut state, mut key) = (Menu::new().readable(), Fermenter::default(), None);
    loop {
        // The compiler must not know what a sensor reads.
        state.beer = black_box(state.beer);
        lcd.draw(clock.now(), |canvas| menu.run(canvas, key, |ui| menu::items(ui, &mut state)));
        // These pins cannot fail.
        let _ = lcd.flush();
        if let Some(command) = state.command.take() {
            write_scratch_register(command as u8);
        }
        key = keys.wait(|| lcd.is_due(clock.now()));
    }
}
