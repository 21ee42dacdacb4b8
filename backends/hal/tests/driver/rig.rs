//! A driver on the emulator, with its bus type erased so that one test serves every bus.

use std::pin::Pin;
use std::time::Duration;

use charui_core::{Instant, Panel};
use charui_hal::bus::{AsyncBus, Bus};
use charui_hal::{Error, Lcd, Module, Power, Progress};
use charui_sim::emulator::{BusError, Delay, Emulator, Model, Part, Supply};

use crate::scene::Scene;
use crate::wires::{Board, Wires};

pub(crate) type Outcome<T = ()> = Result<T, Error<BusError>>;
pub(crate) type Flush<'a> = Pin<Box<dyn Future<Output = Outcome<Progress>> + 'a>>;

/// The longest execution, setup and hold times of all.
pub(crate) const SLOWEST: Part = Part::new(Model::Splc780d).supply(Supply::V3_3);
pub(crate) const POWER_ON: Duration = Duration::from_millis(40);

pub(crate) trait Driver {
    fn draw(&mut self, scene: &Scene);
    fn flush(&mut self) -> Outcome;
    fn flush_at_most(&mut self, budget: u16) -> Outcome<Progress>;
    fn repair(&mut self);
    fn set_backlight(&mut self, backlight: Power);
    fn set_display(&mut self, display: Power);
}

pub(crate) trait AsyncDriver: Driver {
    fn flush_async(&mut self, budget: u16) -> Flush<'_>;
}

impl<B: Bus<Error = BusError>> Driver for Lcd<B, Delay> {
    fn draw(&mut self, scene: &Scene) {
        self.draw(Instant::ZERO, |canvas| scene.draw(canvas));
    }

    fn flush(&mut self) -> Outcome {
        self.flush()
    }

    fn flush_at_most(&mut self, budget: u16) -> Outcome<Progress> {
        self.flush_at_most(budget)
    }

    fn repair(&mut self) {
        self.repair();
    }

    fn set_backlight(&mut self, backlight: Power) {
        self.set_backlight(backlight);
    }

    fn set_display(&mut self, display: Power) {
        self.set_display(display);
    }
}

impl<B: Bus<Error = BusError> + AsyncBus<Error = BusError>> AsyncDriver for Lcd<B, Delay> {
    fn flush_async(&mut self, budget: u16) -> Flush<'_> {
        Box::pin(self.flush_at_most_async(budget))
    }
}

pub(crate) struct Rig<D: ?Sized = dyn Driver> {
    pub(crate) emulator: Emulator,
    pub(crate) lcd: Box<D>,
    board: Board,
    module: Module,
}

impl Rig {
    pub(crate) fn new(wires: Wires, panel: Panel) -> Self {
        Self::on(Emulator::new(SLOWEST), wires, panel.into())
    }

    pub(crate) fn on(emulator: Emulator, wires: Wires, module: Module) -> Self {
        let board = wires.connect(&emulator);
        Self { emulator, lcd: board.driver(module), board, module }
    }

    /// The microcontroller restarts, while the module keeps its power.
    pub(crate) fn restart(&mut self) {
        self.lcd = self.board.driver(self.module);
    }
}

impl Rig<dyn AsyncDriver> {
    pub(crate) fn new_async(wires: Wires, panel: Panel) -> Self {
        let (emulator, module) = (Emulator::new(SLOWEST), panel.into());
        let board = wires.connect(&emulator);
        Self { emulator, lcd: board.async_driver(module), board, module }
    }
}

impl<D: Driver + ?Sized> Rig<D> {
    pub(crate) fn ticker(&self, step: usize) -> Scene {
        Scene::ticker(self.module.panel(), step)
    }

    pub(crate) fn glass(&self) -> Scene {
        Scene::on(&self.emulator.controller(), self.module.panel())
    }

    pub(crate) fn send(&mut self, scene: &Scene) -> Outcome {
        self.lcd.draw(scene);
        self.lcd.flush()
    }

    /// Sends a scene, and checks that it shows and that no rule has been broken.
    #[track_caller]
    pub(crate) fn show(&mut self, scene: &Scene) {
        assert_eq!(self.send(scene), Ok(()), "{:?}", self.board.wires);
        self.assert_shows(scene, "");
        assert_eq!(self.emulator.take_faults(), [], "{:?}", self.board.wires);
    }

    #[track_caller]
    pub(crate) fn scroll(&mut self, steps: impl IntoIterator<Item = usize>) {
        for step in steps {
            self.show(&self.ticker(step));
        }
    }

    #[track_caller]
    pub(crate) fn assert_shows(&self, scene: &Scene, case: impl std::fmt::Debug) {
        assert_eq!(&self.glass(), scene, "{:?} {case:?}", self.board.wires);
    }
}
