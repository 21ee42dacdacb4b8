//! The firmware of `examples/uno`, varied by the features in Cargo.toml.

#![no_std]
#![no_main]
#![feature(abi_avr_interrupt, asm_experimental_arch)]

#[path = "../../../examples/uno/src/board.rs"]
#[allow(clippy::pedantic, reason = "it is linted with its own package")]
mod board;
mod items;

use charui::{Item, Menu, Panel, Rom, Ui, frame, rom_subset, text};
use charui_apps::reference::{self, Settings};
use charui_hal::{Lcd, Timing};

use self::board::Board;

#[link(name = "c")]
unsafe extern "C" {}

const ROM: Rom = if cfg!(feature = "unicode") { Rom::A00 } else { rom_subset!(Rom::A00, '°') };
const PANEL: Panel = Panel::LCD_16X2.with_rom(ROM);
const GLYPHS: usize = 0;
const IS_LIST: bool = cfg!(any(feature = "list-50", feature = "list-500"));
/// Wrapping round puts the end of a list one key away.
const MENU: Menu = if IS_LIST { Menu::new().with_wrap() } else { Menu::new() };

fn list(ui: &mut Ui, length: u16) {
    for index in 0..length {
        let label = text!("Item {}", index);
        if cfg!(feature = "ids") {
            _ = ui.action(Item::new(label).id(index.into())).selected();
        } else {
            _ = ui.action(label).selected();
        }
    }
}

#[avr_device::entry]
fn main() -> ! {
    let Board { bus, delay, mut keys, clock } = Board::start();
    let mut lcd = Lcd::with_frame(bus, delay, frame!(PANEL, glyphs = GLYPHS)).with_timing(Timing::NOMINAL);
    let (mut menu, mut settings, mut key) = (MENU, Settings::default(), None);
    let mut further_items = items::further();
    loop {
        lcd.draw(clock.now(), |canvas| {
            menu.run(canvas, key, |ui| {
                if IS_LIST {
                    list(ui, if cfg!(feature = "list-500") { 500 } else { 50 });
                } else {
                    reference::menu(ui, &mut settings);
                    further_items(ui);
                }
            })
        });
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
        /// Defined nowhere, so a variant links only while nothing in it can panic.
        safe fn firmware_can_panic() -> !;
    }
    firmware_can_panic()
}
