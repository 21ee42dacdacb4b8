use charui_sim::emulator::{Address, Controller, Direction, Lines, Register, Width};

use crate::host::text;

const ONE_LINE: u8 = 0x30;
const TWO_LINES: u8 = 0x38;

fn lit(function_set: u8) -> Controller {
    let mut lcd = Controller::new();
    run(&mut lcd, &[function_set, 0x0C], "");
    lcd
}

/// Executes the instructions, then writes the text.
#[track_caller]
fn run(lcd: &mut Controller, instructions: &[u8], text: &str) {
    for &byte in instructions {
        lcd.write(Register::Instruction, byte).unwrap();
    }
    for byte in text.bytes() {
        lcd.write(Register::Data, byte).unwrap();
    }
}

#[test]
fn powers_on_dark_in_one_line_eight_bit_mode() {
    let lcd = Controller::new();
    assert_eq!((lcd.lines(), lcd.width(), lcd.is_on()), (Lines::One, Width::Eight, false));
    assert_eq!(text(&lcd, 0, 2), "··");
}

#[test]
fn function_set_selects_width_lines_and_font() {
    let lcd = lit(0x2C);
    assert_eq!((lcd.width(), lcd.lines(), lcd.has_tall_font()), (Width::Four, Lines::Two, true));
}

#[test]
fn two_lines_run_into_each_other() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[0x80 | 0x27], "ab");
    run(&mut lcd, &[0x80 | 0x67], "cd");
    let cells = [(0, 39), (1, 0), (1, 39), (0, 0)].map(|(line, at)| lcd.code_at(line, at).unwrap());
    assert_eq!(&cells, b"abcd");
}

#[test]
fn one_line_is_a_ring_of_eighty() {
    let mut lcd = lit(ONE_LINE);
    run(&mut lcd, &[0x80 | 0x4F], "ab");
    assert_eq!((lcd.code_at(0, 79), lcd.code_at(0, 0)), (Some(b'a'), Some(b'b')));
    assert_eq!((lcd.code_at(1, 0), lcd.code_at(0, 80)), (None, None));
}

#[test]
fn flags_exactly_the_unspecified_addresses() {
    let flagged = |mode| -> Vec<u8> {
        (0..0x80).filter(|at| lit(mode).write(Register::Instruction, 0x80 | at).is_err()).collect()
    };
    assert_eq!(flagged(ONE_LINE), (0x50..0x80).collect::<Vec<_>>());
    assert_eq!(flagged(TWO_LINES), (0x28..0x40).chain(0x68..0x80).collect::<Vec<_>>());
}

#[test]
fn data_at_an_unspecified_address_is_flagged_and_lost() {
    let mut lcd = lit(TWO_LINES);
    lcd.write(Register::Instruction, 0x80 | 0x28).unwrap_err();
    let error = lcd.write(Register::Data, b'x').unwrap_err();
    assert_eq!(error.to_string(), "display address 0x28 does not exist in two-line mode");
    assert_eq!((text(&lcd, 0, 40) + &text(&lcd, 1, 40)).trim(), "");
}

#[test]
fn entry_mode_can_write_backwards() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[0x04, 0x82], "abc");
    assert_eq!(text(&lcd, 0, 4), "cba ");
    assert_eq!(lcd.address(), Address::Ddram(0x67));
}

#[test]
fn entry_mode_shifts_the_display_for_text_but_not_for_glyphs() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[0x07, 0x84], "ab");
    run(&mut lcd, &[0x40], "xyz");
    assert_eq!(text(&lcd, 0, 5), "  ab ");
}

#[test]
fn display_shift_turns_both_lines_and_leaves_the_counter() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[], "abc");
    run(&mut lcd, &[0xC0], "def");
    run(&mut lcd, &[0x18], "");
    assert_eq!([text(&lcd, 0, 3), text(&lcd, 1, 3)], ["bc ", "ef "]);
    assert_eq!((lcd.code_at(0, 39), lcd.address()), (Some(b'a'), Address::Ddram(0x43)));
    run(&mut lcd, &[0x1C, 0x1C], "");
    assert_eq!((text(&lcd, 0, 4).as_str(), lcd.shift()), (" abc", 39));
}

#[test]
fn cursor_follows_the_counter_and_the_shift() {
    let mut lcd = lit(TWO_LINES);
    assert_eq!(lcd.cursor(), None);
    run(&mut lcd, &[0x0E, 0xC5, 0x14, 0x14, 0x10, 0x18], "");
    let cursor = lcd.cursor().unwrap();
    assert_eq!((cursor.line, cursor.offset, cursor.underline, cursor.blink), (1, 5, true, false));
    run(&mut lcd, &[0x0B], "");
    assert_eq!(lcd.cursor(), None);
}

#[test]
fn cursor_wanders_while_the_counter_is_in_cgram() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[0x0D, 0x48], "");
    assert_eq!(lcd.cursor().map(|cursor| (cursor.offset, cursor.blink)), Some((8, true)));
}

#[test]
fn home_keeps_the_text() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[], "abc");
    run(&mut lcd, &[0x18, 0x03], "X");
    assert_eq!(text(&lcd, 0, 3), "Xbc");
}

#[test]
fn clear_has_side_effects_except_on_lazy_clones() {
    let cleared = |mut lcd: Controller| {
        run(&mut lcd, &[0x04, 0x85, 0x18], "a");
        run(&mut lcd, &[0x01], "");
        assert_eq!(text(&lcd, 0, 40).trim(), "");
        (lcd.address(), lcd.shift(), lcd.direction())
    };
    assert_eq!(cleared(lit(TWO_LINES)), (Address::Ddram(0), 0, Direction::Increment));
    let lazy = lit(TWO_LINES).with_lazy_clear();
    assert_eq!(cleared(lazy), (Address::Ddram(4), 1, Direction::Decrement));
}

#[test]
fn glyphs_show_five_bits_under_two_codes() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[0x40 | 8], "abcdefgh");
    assert_eq!(lcd.glyph(1), Some([1, 2, 3, 4, 5, 6, 7, 8]));
    assert_eq!(lcd.glyph(9), lcd.glyph(1));
    assert_eq!(lcd.glyph(0x10), None);
    assert_eq!((text(&lcd, 0, 2).as_str(), lcd.address()), ("  ", Address::Cgram(16)));
}

#[test]
fn cgram_starts_as_seeded_junk() {
    let glyph = |seed| Controller::with_junk(seed).glyph(0);
    assert_eq!(glyph(1), glyph(1));
    assert_ne!(glyph(1), glyph(2));
}

#[test]
fn the_first_read_after_a_write_is_stale() {
    let mut lcd = lit(TWO_LINES);
    run(&mut lcd, &[], "abcd");
    run(&mut lcd, &[0x80], "X");
    assert_eq!([lcd.read(Register::Data), lcd.read(Register::Data)], *b"Xc");
    run(&mut lcd, &[0x81], "");
    assert_eq!([lcd.read(Register::Data), lcd.read(Register::Data)], *b"bc");
    assert_eq!(lcd.read(Register::Instruction), 3);
}

#[test]
fn random_bytes_keep_the_cursor_within_a_line() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut lcd = Controller::new();
    for _ in 0..20_000 {
        let register = if rng.bool() { Register::Data } else { Register::Instruction };
        if lcd.write(register, rng.u8(..)).is_err() {
            lcd.read(register);
        }
        if let Some(cursor) = lcd.cursor() {
            assert!(lcd.code_at(cursor.line, cursor.offset).is_some(), "{lcd:?}");
        }
    }
}
