//! The stored formats. Users have files like those in `format-1/`, so these are never updated: if a
//! test here fails, mend the code.

use std::fmt::Write;

use charui_core::{Key, Millis, Panel, Rom};
use charui_sim::{Harness, Screen, Script, Step};

use crate::controller;

#[test]
fn stored_scripts_mean_the_same_steps() {
    use Key::{Back, Clockwise, CounterClockwise, Down, Select, Up};
    let every_key = [Up, Down, Select, Back, Clockwise, CounterClockwise];
    let keys = every_key.into_iter().chain([Up, Down, Select, Back, Up, Up, Up, CounterClockwise]);
    let waits = [0, 500, 1500, 2000, 600_000, 1_800_000, 1_814_400_000].map(Millis);
    let expected: Vec<_> = keys.map(Step::Press).chain(waits.map(Step::Wait)).collect();
    for file in [
        include_bytes!("format-1/plain.keys").as_slice(),
        include_bytes!("format-1/notepad.keys"),
        include_bytes!("format-1/powershell.keys"),
    ] {
        assert_eq!(Script::from_bytes(file).unwrap().steps().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn every_code_of_the_three_roms_reads_as_stored() {
    let mut charts = String::new();
    let codes: Vec<u8> = (0x10..=0xFF).collect();
    for rom in [Rom::A00, Rom::A02, Rom::ST7066_0B] {
        for codes in codes.chunks(80) {
            let chart = controller(&[(0x80, codes)]);
            writeln!(charts, "{}", Screen::new(&chart, Panel::LCD_40X2.with_rom(rom))).unwrap();
        }
    }
    assert_eq!(charts, include_str!("format-1/roms.txt"));
}

#[test]
fn cursors_and_legends_read_as_stored() {
    let (stairs, known) = ([16, 24, 28, 30, 31, 0, 0, 17], [0, 0, 0, 0, 31, 31, 31, 31]);
    let glyphs = [stairs, known, [21; 8]].concat();
    let mut screens = String::new();
    for display_control in 0x0C..=0x0F {
        let rows: [(u8, &[u8]); 2] = [(0x80, b"\x02 \x00\x01\x00"), (0xC0, b"21\xDF")];
        let lcd = controller(&[(0x40, &glyphs), rows[0], rows[1], (display_control, &[])]);
        writeln!(screens, "{}", Screen::new(&lcd, Panel::LCD_8X2)).unwrap();
    }
    assert_eq!(screens, include_str!("format-1/screens.txt"));
}

#[test]
fn a_storyboard_reads_as_stored() {
    let mut presses = 0;
    let mut lcd = Harness::from_fn(Panel::LCD_8X1, |canvas, key| {
        presses += u8::from(key.is_some());
        canvas.print(presses);
    });
    let storyboard = lcd.storyboard("UP*3, cw*1 1.5s 60000ms 120min 0s");
    assert_eq!(storyboard + "\n", include_str!("format-1/storyboard.txt"));
}
