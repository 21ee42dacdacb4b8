use charui_core::instruction::Instruction::{self, *};
use charui_core::instruction::Power;
use charui_core::{Cursor, Panel};

use crate::bench::{Bench, PANELS, data, fresh};

#[test]
fn an_unchanged_frame_sends_nothing() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.print("Hello\nworld");
    assert_eq!(bench.print("Hello\nworld"), []);
}

#[test]
fn only_changed_cells_are_sent_with_an_address_a_run() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.print("12:59 am");
    let expected =
        [SetDdramAddress(1), WriteData(b'3'), SetDdramAddress(3), WriteData(b'0'), WriteData(b'0')];
    assert_eq!(bench.print("13:00 am"), expected);
}

#[test]
fn no_address_is_sent_where_the_counter_is_right() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    assert_eq!(bench.print("a"), [WriteData(b'a')]);
    assert_eq!(bench.print("ab"), [WriteData(b'b')]);
}

#[test]
fn a_full_20x4_or_40x2_is_one_run() {
    for panel in [Panel::LCD_20X4, Panel::LCD_40X2] {
        assert_eq!(Bench::new(panel).print(&format!("{}\n", "x".repeat(40)).repeat(4)).len(), 80);
    }
}

#[test]
fn the_third_row_continues_the_first() {
    for (panel, address) in [(Panel::LCD_16X4, 0x10), (Panel::LCD_20X4, 0x14)] {
        assert_eq!(Bench::new(panel).print("\n\nx"), [SetDdramAddress(address), WriteData(b'x')]);
    }
}

#[test]
fn every_cell_of_a_split_16x1_shows() {
    let mut bench = Bench::new(Panel::LCD_16X1_SPLIT);
    assert!(bench.print("0123456789abcdef").contains(&SetDdramAddress(0x40)));
    assert_eq!(bench.rows(), ["0123456789abcdef"]);
}

#[test]
fn shorter_text_leaves_nothing_stale() {
    let mut bench = Bench::new(Panel::LCD_8X2);
    bench.print("100\nsecond");
    assert!(!bench.print("99").contains(&ClearDisplay));
    assert_eq!(bench.rows(), ["99      ", "        "]);
}

#[test]
fn a_first_frame_of_any_one_character_reaches_the_glass() {
    for character in [" ", "█", "0"] {
        let row = character.repeat(8);
        assert_eq!(fresh(Panel::LCD_8X1, |canvas| _ = canvas.print(row.as_str())).rows(), [row]);
    }
}

#[test]
fn moving_only_the_cursor_is_one_instruction() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.show(|canvas| canvas.set_cursor(1, 0, Cursor::Underline));
    assert_eq!(bench.show(|canvas| canvas.set_cursor(3, 1, Cursor::Underline)), [SetDdramAddress(0x43)]);
}

#[test]
fn the_glass_goes_dark_and_comes_back_with_its_picture() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.planner.set_display(Power::Off);
    bench.print("asleep");
    assert_eq!(bench.rows(), ["        "]);
    bench.planner.set_display(Power::On);
    assert_eq!(bench.print("asleep").len(), 1);
    assert_eq!(bench.rows(), ["asleep  "]);
}

#[test]
fn a_repair_writes_every_cell_again_without_clearing() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.print("repaired");
    bench.planner.repair();
    let sent: Vec<Instruction> = bench.print("repaired");
    assert_eq!(data(&sent), b"repaired");
    assert!(!sent.contains(&ClearDisplay));
}

#[test]
fn no_cell_starves_while_the_others_keep_changing() {
    for (panel, budget) in PANELS.into_iter().flat_map(|panel| [(panel, 1), (panel, 2), (panel, 5)]) {
        let mut bench = Bench::new(panel);
        let (last_column, last_row) = (panel.columns() - 1, panel.rows() - 1);
        for tick in 0..=u8::MAX {
            bench.draw(|canvas| {
                let busy = format!("{}\n", char::from(b'a' + tick % 26).to_string().repeat(40)).repeat(4);
                canvas.print(busy.as_str()).move_to(last_column, last_row).print("!");
            });
            bench.flush(budget, |_| {});
        }
        assert!(bench.rows().concat().ends_with('!'), "{panel:?} with a budget of {budget}");
    }
}
