use charui_core::instruction::Instruction::*;
use charui_core::{Canvas, Cursor, Glyph, Panel, Priority, Rom};

use crate::bench::{Bench, data, fresh, icon};

fn icons(numbers: impl IntoIterator<Item = u8> + Clone) -> impl Fn(&mut Canvas) + Clone {
    move |canvas| numbers.clone().into_iter().for_each(|number| _ = canvas.glyph(&icon(number)))
}

#[test]
fn equal_bitmaps_share_a_slot() {
    let sent = Bench::new(Panel::LCD_8X1).show(icons([3; 8]));
    assert_eq!(data(&sent).len(), 8 + 8);
}

#[test]
fn blank_and_full_take_no_slot_where_the_rom_has_them() {
    let draw =
        |canvas: &mut Canvas| _ = canvas.glyph(&Glyph::from_rows([31; 8])).glyph(&Glyph::from_rows([0; 8]));
    assert_eq!(Bench::new(Panel::LCD_8X1).show(draw), [WriteData(0xFF)]);
    let mut european = Bench::new(Panel::LCD_8X1.with_rom(Rom::A02));
    assert_eq!(data(&european.show(draw)).len(), 8 + 1);
    assert_eq!(european.rows(), ["█       "]);
}

#[test]
fn glyphs_stay_cached_while_another_screen_shows() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.show(icons(0..4));
    bench.show(icons(4..8));
    bench.print("text");
    assert_eq!(bench.show(icons(0..4)).len(), 1 + 4);
}

#[test]
fn a_reload_sends_only_the_rows_that_differ() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.show(icons(0..8));
    let mut rows = icon(7).rows();
    rows[2] = 0;
    let sent = bench.show(|canvas| {
        icons(0..7)(canvas);
        canvas.glyph(&Glyph::from_rows(rows));
    });
    assert_eq!(sent, [SetCgramAddress(7 * 8 + 2), WriteData(0)]);
}

#[test]
fn a_few_glyphs_that_take_turns_get_cached_even_when_every_slot_is_used() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.show(icons(0..8));
    let costs: Vec<_> = (0..12).map(|turn| bench.show(icons([20 + turn % 4])).len()).collect();
    assert!(costs[8..].iter().all(|&cost| cost <= 2), "{costs:?}");
}

#[test]
fn loading_a_glyph_leaves_the_cursor_and_the_other_glyphs_alone() {
    let scene = |count| {
        move |canvas: &mut Canvas| {
            icons(0..count)(canvas);
            canvas.move_to(0, 1).print("abc").print(count).set_cursor(3, 1, Cursor::Underline);
        }
    };
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.show(scene(1));
    bench.draw(scene(2));
    let expected = fresh(Panel::LCD_16X2, scene(2));
    bench.flush_cleanly(usize::MAX, &expected);
    assert_eq!(bench.screen(), expected);
    assert_eq!(bench.screen().cursor(), Some((3, 1, Cursor::Underline)));
    assert_eq!(bench.looks()[..2], [icon(0).rows(), icon(1).rows()]);
}

#[test]
fn two_screens_with_eleven_glyphs_between_them_alternate_cleanly() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    for numbers in [vec![0, 1, 2, 3, 4], vec![10, 9, 8, 7, 6, 5, 0]].iter().cycle().take(6) {
        bench.draw(icons(numbers.clone()));
        bench.flush_cleanly(usize::MAX, &fresh(Panel::LCD_16X2, icons(numbers.clone())));
        let expected: Vec<_> = numbers.iter().map(|&number| icon(number).rows()).collect();
        assert_eq!(bench.looks()[..numbers.len()], expected);
    }
}

#[test]
fn the_least_important_of_nine_falls_back_wherever_it_is_drawn() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    for place in 0..9 {
        bench.show(|canvas| {
            for column in 0..9 {
                let priority = if column == place { Priority::Low } else { Priority::Normal };
                canvas.glyph(&icon(column).with_priority(priority));
            }
            assert!(canvas.losses().glyph_overflow());
        });
        let letters: String = bench.rows()[0].chars().filter(char::is_ascii_lowercase).collect();
        assert_eq!(letters, char::from(b'a' + place).to_string());
    }
}

#[test]
fn among_equals_the_same_glyphs_fall_back_in_any_order() {
    let losers = |first: u8| {
        let rows = fresh(Panel::LCD_16X2, icons((0..11).map(|place| (first + place * 3) % 11))).rows();
        let mut letters: Vec<_> = rows[0].chars().filter(char::is_ascii_lowercase).collect();
        letters.sort_unstable();
        letters
    };
    assert_eq!(losers(0).len(), 3);
    assert!((1..11).all(|first| losers(first) == losers(0)));
}

#[test]
fn glyphs_that_are_clipped_or_drawn_over_do_not_count() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.show(|canvas| {
        icons(0..12)(canvas);
        icons(12..20)(canvas.move_to(0, 0));
    });
    assert!(!bench.frame.losses().glyph_overflow());
    assert_eq!(bench.looks(), (12..20).map(|number| icon(number).rows()).collect::<Vec<_>>());
}

#[test]
fn a_glyph_that_changes_in_every_frame_starves_nothing_and_keeps_nothing_stale() {
    let mut bench = Bench::new(Panel::LCD_8X1);
    bench.print("old text");
    for tick in 0..150 {
        bench.draw(|canvas| _ = canvas.glyph(&icon(tick % 26)).print("new").glyph(&icon(30)));
        bench.flush(3, |_| {});
    }
    assert!(!bench.rows()[0].starts_with('o') && bench.rows()[0].contains("new"), "{:?}", bench.rows());
    assert_eq!(bench.looks()[4], icon(30).rows());
}

#[test]
fn slots_that_are_reloaded_together_share_one_address() {
    let mut bench = Bench::new(Panel::LCD_16X2);
    bench.show(icons(0..8));
    let sent = bench.show(|canvas| {
        icons(0..6)(canvas);
        canvas.glyph(&icon(16)).print(" ").move_to(0, 1).glyph(&icon(17));
    });
    let addresses = sent.iter().filter(|instruction| matches!(instruction, SetCgramAddress(_)));
    assert_eq!(addresses.count(), 1, "{sent:?}");
}
