//! Frames with room for one panel, and for fewer glyphs than the controller holds.

use charui_core::instruction::DataWidth;
use charui_core::{Canvas, Frame, Instant, Panel, Planner, Priority, frame};
use charui_sim::Screen;
use charui_sim::emulator::Controller;
use proptest::prelude::*;

use crate::bench::{Bench, icon, seeded, send};

struct Small<const CELLS: usize, const GLYPHS: usize> {
    frame: Frame<CELLS, GLYPHS>,
    planner: Planner<CELLS, GLYPHS>,
    controller: Controller,
}

impl<const CELLS: usize, const GLYPHS: usize> Small<CELLS, GLYPHS> {
    fn new(frame: Frame<CELLS, GLYPHS>) -> Self {
        let mut small = Self { frame, planner: Planner::new(), controller: Controller::with_junk(7) };
        small.show(usize::MAX, |_| {});
        small
    }

    /// Returns how many instructions it sent.
    fn show(&mut self, budget: usize, draw: impl FnOnce(&mut Canvas)) -> usize {
        self.frame.draw(Instant::ZERO, draw);
        let plan = self.planner.plan(&self.frame, DataWidth::Eight).take(budget);
        plan.map(|instruction| send(&mut self.controller, instruction)).count()
    }

    fn screen(&self) -> Screen {
        Screen::new(&self.controller, *self.frame.panel())
    }
}

#[test]
fn with_no_glyphs_each_shows_its_fallback() {
    let mut small = Small::new(frame!(Panel::LCD_8X1, glyphs = 0));
    small.show(usize::MAX, |canvas| _ = canvas.glyph(&icon(0)).print("°").glyph(&icon(1)));
    assert_eq!(small.screen().rows(), ["a°b     "]);
    assert!(small.frame.losses().glyph_overflow());
}

#[test]
fn with_two_glyphs_the_most_important_keep_their_look() {
    let mut small = Small::new(frame!(Panel::LCD_8X1, glyphs = 2));
    for first in [0, 3, 6, 0] {
        let [weak, strong, other] = [first, first + 1, first + 2].map(icon);
        small.show(usize::MAX, |canvas| {
            canvas.glyph(&weak.with_priority(Priority::Lowest)).glyph(&strong).glyph(&other);
        });
        let screen = small.screen();
        assert!(screen.rows()[0].starts_with(char::from(b'a' + first)), "{screen}");
        let looks = [1, 2].map(|column| screen.glyph(column, 0).unwrap().rows());
        assert_eq!(looks, [strong.rows(), other.rows()]);
    }
}

/// Two rows of a long text from some column on, so that neighbouring columns make a scroll.
fn window(column: u8) -> impl Fn(&mut Canvas) + Copy {
    move |canvas| {
        canvas
            .print_line(-i16::from(column), &"The quick brown fox jumps over the lazy dog, again and again");
        canvas
            .row(1)
            .print_line(-i16::from(column), &"Pack my box with five dozen liquor jugs, and then some more");
    }
}

fn columns() -> impl Strategy<Value = Vec<u8>> {
    let steps = prop::collection::vec(prop_oneof![5 => -1..=1_i8, 1 => -9..=9_i8], 1..80);
    steps.prop_map(|steps| {
        let walk =
            |column: &mut u8, step| Some(std::mem::replace(column, column.saturating_add_signed(step)));
        steps.into_iter().scan(20, walk).collect()
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn text_costs_the_same_with_no_glyphs(columns in columns()) {
        let (mut small, mut full) = (Small::new(frame!(Panel::LCD_16X2, glyphs = 0)), Bench::new(Panel::LCD_16X2));
        for column in columns {
            prop_assert_eq!(small.show(usize::MAX, window(column)), full.show(window(column)).len());
            prop_assert_eq!(small.screen().rows(), full.rows());
        }
    }

    #[test]
    fn budgets_and_repairs_end_on_the_right_screen(columns in columns(), budget in 1..9_usize, repair_at in 0..80_usize) {
        let mut small = Small::new(frame!(Panel::LCD_16X2, glyphs = 0));
        for (number, &column) in columns.iter().enumerate() {
            if number == repair_at {
                small.planner.repair();
            }
            small.show(budget, window(column));
        }
        let (last, mut full) = (window(*columns.last().unwrap()), Bench::new(Panel::LCD_16X2));
        while small.show(budget, last) != 0 {}
        full.show(last);
        prop_assert_eq!(small.screen().rows(), full.rows());
    }
}
