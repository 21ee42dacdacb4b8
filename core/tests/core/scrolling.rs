use charui_core::instruction::Instruction;
use charui_core::{Canvas, Font, LineMode, Panel};

use crate::bench::{Bench, fresh};

const TEXT: &str = "The-quick-brown-fox-jumps-over-the-lazy-dog;";
const STEPS: i16 = 200;

fn scene(text: &str, offset: i16) -> impl Fn(&mut Canvas) {
    move |canvas| {
        for row in 0..canvas.height() {
            canvas.row(row).print_line(-offset - 7 * i16::from(row), &text.repeat(12).as_str());
        }
    }
}

/// Scrolls far enough to wrap the ring, checks every step, and returns what the steps sent.
fn scroll(panel: Panel, text: &str, offsets: impl IntoIterator<Item = i16>) -> Vec<Instruction> {
    let (mut bench, mut offsets) = (Bench::new(panel), offsets.into_iter());
    bench.show(scene(text, offsets.next().unwrap()));
    let mut sent = Vec::new();
    for offset in offsets {
        let expected = fresh(panel, scene(text, offset));
        bench.draw(scene(text, offset));
        sent.extend(bench.flush_cleanly(usize::MAX, &expected));
        assert_eq!(bench.screen(), expected);
    }
    sent
}

#[track_caller]
fn assert_tenths_a_step(panel: Panel, most: usize) {
    for sent in [scroll(panel, TEXT, 0..=STEPS), scroll(panel, TEXT, (0..=STEPS).rev())] {
        assert!(sent.len() * 10 <= most * 200, "{} instructions for {STEPS} steps", sent.len());
    }
}

#[test]
fn one_row_costs_two_instructions_a_step_either_way() {
    assert_tenths_a_step(Panel::LCD_8X1, 21);
    assert_tenths_a_step(Panel::LCD_8X1.with_line_mode(LineMode::Two), 21);
    assert_tenths_a_step(Panel::LCD_16X1, 21);
}

#[test]
fn two_rows_cost_five_instructions_a_step_either_way() {
    assert_tenths_a_step(Panel::LCD_8X2, 50);
    assert_tenths_a_step(Panel::LCD_16X2, 50);
}

#[test]
fn a_panel_with_no_column_out_of_sight_blanks_the_one_that_leaves() {
    assert_tenths_a_step(Panel::LCD_40X2, 90);
}

#[test]
fn glyphs_scroll_in_with_the_text() {
    let sent = scroll(Panel::LCD_8X1.with_font(Font::ALL), "Zażółć-gęślą-jaźń;-crème-brûlée;-", 0..=60);
    assert!(sent.iter().filter(|sent| matches!(sent, Instruction::ShiftDisplay(_))).count() >= 55);
}

#[test]
fn panels_on_which_a_shift_mixes_rows_never_get_one() {
    for panel in [Panel::LCD_16X1_SPLIT, Panel::LCD_16X4, Panel::LCD_20X4] {
        assert!(!scroll(panel, TEXT, 0..5).iter().any(|sent| matches!(sent, Instruction::ShiftDisplay(_))));
    }
}

#[test]
fn a_shift_is_not_used_where_writing_the_cells_is_cheaper() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.print("  *");
    assert_eq!(bench.print(" *").len(), 3);
}

#[test]
fn a_ticker_survives_any_budget_and_a_change_of_direction() {
    for budget in 1..6 {
        let mut bench = Bench::new(Panel::LCD_16X2);
        for offset in [0, 1, 2, 1, 2, 3, 2, 1, 0, 1] {
            bench.draw(scene(TEXT, offset));
            let expected = fresh(Panel::LCD_16X2, scene(TEXT, offset));
            bench.flush_cleanly(budget, &expected);
            if offset % 2 == 1 {
                while !bench.flush_cleanly(budget, &expected).is_empty() {}
                assert_eq!(bench.screen(), expected);
            }
        }
    }
}
