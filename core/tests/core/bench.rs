//! A planner wired straight to an emulated controller.

use charui_core::instruction::{self, DataWidth, Instruction};
use charui_core::{Canvas, Frame, Glyph, Instant, LineMode, Panel, Planner};
use charui_sim::Screen;
use charui_sim::emulator::{Controller, Register};
use proptest::test_runner::{Config, RngSeed};

pub(crate) const PANELS: [Panel; 10] = [
    Panel::LCD_8X1,
    Panel::LCD_8X1.with_line_mode(LineMode::Two),
    Panel::LCD_8X2,
    Panel::LCD_16X1,
    Panel::LCD_16X1_SPLIT,
    Panel::LCD_16X2,
    Panel::LCD_20X2,
    Panel::LCD_40X2,
    Panel::LCD_16X4,
    Panel::LCD_20X4,
];

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(44780), failure_persistence: None, ..Config::default() }
}

/// One of many glyphs that differ from each other in every row.
pub(crate) fn icon(number: u8) -> Glyph {
    Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8].map(|row| (number + row * 3) % 31 + 1))
        .with_fallback(char::from(b'a' + number))
}

/// The dots of a cell. A blank is the same whatever its code.
pub(crate) type Look = [u8; 8];

pub(crate) struct Bench {
    pub(crate) frame: Frame,
    pub(crate) planner: Planner,
    pub(crate) controller: Controller,
}

impl Bench {
    /// A panel that has been started up.
    pub(crate) fn new(panel: Panel) -> Self {
        let controller = Controller::with_junk(7).with_lazy_clear();
        let mut bench = Self { frame: Frame::new(panel), planner: Planner::new(), controller };
        bench.flush(usize::MAX, |_| {});
        bench
    }

    pub(crate) fn draw(&mut self, draw: impl FnOnce(&mut Canvas)) {
        self.frame.draw(Instant::ZERO, draw);
    }

    /// Sends at most `budget` instructions, and calls `watch` after each.
    pub(crate) fn flush(&mut self, budget: usize, mut watch: impl FnMut(&Controller)) -> Vec<Instruction> {
        let sent: Vec<_> = self.planner.plan(&self.frame, DataWidth::Eight).take(budget).collect();
        for instruction in &sent {
            send(&mut self.controller, *instruction);
            watch(&self.controller);
        }
        sent
    }

    pub(crate) fn show(&mut self, draw: impl FnOnce(&mut Canvas)) -> Vec<Instruction> {
        self.draw(draw);
        self.flush(usize::MAX, |_| {})
    }

    pub(crate) fn print(&mut self, text: &str) -> Vec<Instruction> {
        self.show(|canvas| _ = canvas.print(text))
    }

    pub(crate) fn screen(&self) -> Screen {
        Screen::new(&self.controller, *self.frame.panel())
    }

    pub(crate) fn rows(&self) -> Vec<String> {
        self.screen().rows()
    }

    pub(crate) fn looks(&self) -> Vec<Look> {
        looks(&self.screen())
    }

    /// Sends at most `budget` instructions, and checks that on the way each cell shows its old look,
    /// its `new` one, blank, or a mix of the pixel rows of the two, and that the cursor does not wander.
    #[track_caller]
    pub(crate) fn flush_cleanly(&mut self, budget: usize, new: &Screen) -> Vec<Instruction> {
        let (panel, old) = (*self.frame.panel(), self.screen());
        let ends: Vec<_> = looks(&old).into_iter().zip(looks(new)).collect();
        let places =
            [None, old.cursor(), new.cursor()].map(|cursor| cursor.map(|(column, row, _)| (column, row)));
        self.flush(budget, |controller| {
            let now = Screen::new(controller, panel);
            for (look, (from, to)) in looks(&now).iter().zip(&ends) {
                let mixed = (0..8).all(|row| look[row] == from[row] || look[row] == to[row]);
                assert!(mixed || *look == [0; 8], "on the way from\n{old}\nto\n{new}\nit showed\n{now}");
            }
            let place = now.cursor().map(|(column, row, _)| (column, row));
            assert!(places.contains(&place), "the cursor wandered to {place:?}");
        })
    }
}

pub(crate) fn send(controller: &mut Controller, instruction: Instruction) {
    let is_data = instruction.register() == instruction::Register::Data;
    let register = if is_data { Register::Data } else { Register::Instruction };
    controller.write(register, instruction.byte()).expect("a specified address");
}

pub(crate) fn looks(screen: &Screen) -> Vec<Look> {
    let (columns, rows) = (screen.panel().columns(), screen.panel().rows());
    let places = (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row)));
    places.map(|(column, row)| screen.glyph(column, row).expect("on the panel").rows()).collect()
}

/// What a freshly started panel shows for a drawing.
pub(crate) fn fresh(panel: Panel, draw: impl FnOnce(&mut Canvas)) -> Screen {
    let mut bench = Bench::new(panel);
    bench.show(draw);
    bench.screen()
}

pub(crate) fn data(instructions: &[Instruction]) -> Vec<u8> {
    let byte = |instruction: &Instruction| match instruction {
        Instruction::WriteData(byte) => Some(*byte),
        _ => None,
    };
    instructions.iter().filter_map(byte).collect()
}
