use charui::{App, Instant, Key, Panel};
use charui_apps::reference::{self, Mode, Settings};
use charui_hal::bus::Bus;
use charui_hal::{Lcd, Module, Parallel, Supply};
use charui_sim::emulator::{Emulator, Line, Model, Oscillator, Part};
use charui_sim::{Harness, Screen, Script, Step};

/// The twenty keys on which frameworks are compared.
const TOUR: &str = "select up up select  down select  down select up select
    down select select up up up select back  down up";

/// Each module with the controller and supply of its datasheet, which its preset must agree with.
const MODULES: [(Module, Model, Supply); 5] = [
    (Module::NHD_0108BZ, Model::St7066u, Supply::V3_3),
    (Module::NHD_0108CZ, Model::St7066u, Supply::V5),
    (Module::NHD_0208AZ, Model::St7066u, Supply::V5),
    (Module::NHD_0208BZ, Model::Splc780d, Supply::V5),
    (Module::NHD_0216HZ, Model::St7066u, Supply::V5),
];

fn keys() -> Vec<Key> {
    let key = |step| if let Step::Press(key) = step { Some(key) } else { None };
    TOUR.parse::<Script>().unwrap().steps().filter_map(key).collect()
}

/// The screen at the start and after each key.
fn tour(module: Module, emulator: &Emulator, bus: impl Bus) -> Vec<String> {
    let (mut lcd, mut app) = (Lcd::new(bus, emulator.delay(), module), reference::app());
    let screens = [None].into_iter().chain(keys().into_iter().map(Some)).map(|key| {
        lcd.draw(Instant::ZERO, |canvas| app.draw(canvas, key));
        assert!(lcd.flush().is_ok());
        assert_eq!(emulator.take_faults(), [], "{module:?}");
        Screen::new(&emulator.controller(), module).rows().join("\n")
    });
    let screens = screens.collect();
    let expected = Settings { target: 23, heater: true, mode: Mode::Eco, contrast: 65, light: false };
    assert_eq!(*app.state(), expected);
    screens
}

#[test]
fn the_tour_breaks_no_timing_rule_on_any_module_with_four_or_eight_data_pins() {
    use Line::{Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, E, Rs};
    for (module, model, supply) in MODULES {
        let part = Part::new(model).supply(supply).oscillator(Oscillator::Slowest);

        let emulator = Emulator::new(part);
        let [rs, e, d4, d5, d6, d7] = [Rs, E, Db4, Db5, Db6, Db7].map(|line| emulator.pin(line));
        let four_bit = tour(module, &emulator, Parallel::new(rs, e, (d4, d5, d6, d7)));

        let emulator = Emulator::new(part);
        let [rs, e, d0, d1, d2, d3, d4, d5, d6, d7] =
            [Rs, E, Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7].map(|line| emulator.pin(line));
        let eight_bit = tour(module, &emulator, Parallel::new(rs, e, (d0, d1, d2, d3, d4, d5, d6, d7)));

        assert_eq!(four_bit, eight_bit);
        for (key, shown) in
            [(0, "Target"), (3, "[23°C]"), (6, "On"), (9, "[Eco]"), (16, "[65%]"), (19, "Reset")]
        {
            assert!(four_bit[key].contains(shown), "after key {key} on {module:?}:\n{}", four_bit[key]);
        }
    }
}

#[test]
fn the_tour_on_16x2() {
    insta::assert_snapshot!(Harness::new(Panel::LCD_16X2, reference::app()).storyboard(TOUR));
}

#[test]
fn reset_puts_back_the_target_and_nothing_else() {
    let mut lcd = Harness::new(Panel::LCD_8X1, reference::app());
    lcd.play("select up select  down select  down*9 select");
    assert_eq!(*lcd.app().state(), Settings { heater: true, ..Settings::default() });
}
