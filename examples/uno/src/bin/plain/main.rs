//! The fermenter's menu with nothing done to save memory: a plain panel, and plain strings as labels.

#![no_std]
#![no_main]

mod menu;

use core::hint::black_box;

use charui::{Menu, Panel};
use charui_apps::fermenter::Fermenter;
use charui_hal::Lcd;
use charui_uno::{BUS, Board, Delay, write_scratch_register};

#[avr_device::entry]
fn main() -> ! {
    let Board { mut keys, clock } = Board::start();
    let mut lcd = Lcd::new(BUS, Delay, Panel::LCD_16X2);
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
