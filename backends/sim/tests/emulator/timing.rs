use std::time::Duration;

use charui_sim::emulator::Line::{Db4, Db7, E, Rs, Rw};
use charui_sim::emulator::{Emulator, FaultKind, Line, Model, Oscillator, Part, Register, Rule, Supply};
use embedded_hal::digital::PinState::{self, High, Low};
use embedded_hal::digital::{InputPin, OutputPin};

use crate::host::{Host, LONGEST_INSTRUCTION, POWER_ON};

const SITRONIX_5V: Part = Part::new(Model::St7066u);
const SITRONIX_3V: Part = SITRONIX_5V.supply(Supply::V3_3);
const HITACHI_5V: Part = Part::new(Model::Hd44780u);
const SAMSUNG_3V: Part = Part::new(Model::Ks0066u).supply(Supply::V3_3);

/// Waits `ns`, then changes a line.
fn step(emulator: &Emulator, ns: u64, line: Line, level: PinState) {
    emulator.drive(emulator.now() + Duration::from_nanos(ns), [(line, level)]);
}

fn pulse_ending_in(emulator: &Emulator, ns: u64) {
    step(emulator, ns - 2000, E, High);
    step(emulator, 2000, E, Low);
}

/// Checks that `scenario` passes given `needed` ns, and breaks just `rule` given one less.
#[track_caller]
fn check(part: Part, rule: Rule, needed: u64, scenario: impl Fn(&Emulator, u64)) {
    let faults = |ns| {
        let emulator = Emulator::new(part);
        scenario(&emulator, ns);
        emulator.take_faults().into_iter().map(|fault| fault.kind).collect::<Vec<_>>()
    };
    assert_eq!(faults(needed), []);
    let (needed_time, seen) = (Duration::from_nanos(needed), Duration::from_nanos(needed - 1));
    assert_eq!(faults(needed - 1), [FaultKind::TooSoon { rule, needed: needed_time, seen }]);
}

/// Like [`check`], for edges on a started module whose data lines are `0b1100`.
#[track_caller]
fn check_edges(rule: Rule, limits: &[(Part, u64)], scenario: impl Fn(&Emulator, u64)) {
    for &(part, needed) in limits {
        check(part, rule, needed, |emulator, ns| {
            scenario(&Host::started(emulator.clone()).0, ns);
        });
    }
}

#[test]
fn enable_must_stay_high() {
    let limits = [(SITRONIX_5V, 300), (SITRONIX_3V, 460), (HITACHI_5V, 230), (SAMSUNG_3V, 450)];
    check_edges(Rule::EnableHigh, &limits, |lcd, ns| {
        step(lcd, 0, E, High);
        step(lcd, ns, E, Low);
    });
    check_edges(Rule::EnableHigh, &[(SITRONIX_3V, 480)], |lcd, ns| {
        step(lcd, 0, Rw, High);
        step(lcd, 100, E, High);
        step(lcd, ns, E, Low);
    });
}

#[test]
fn pulses_must_be_a_cycle_apart() {
    let limits = [(SITRONIX_5V, 1200), (HITACHI_5V, 500), (SAMSUNG_3V, 1000)];
    check_edges(Rule::EnableCycle, &limits, |lcd, ns| {
        step(lcd, 0, E, High);
        step(lcd, 460, E, Low);
        step(lcd, ns - 460, E, High);
    });
}

#[test]
fn rs_and_rw_must_be_steady_around_a_pulse() {
    for line in [Rs, Rw] {
        check_edges(Rule::AddressSetup, &[(HITACHI_5V, 40), (SAMSUNG_3V, 60)], |lcd, ns| {
            step(lcd, 0, line, High);
            step(lcd, ns, E, High);
        });
        check_edges(Rule::AddressHold, &[(SITRONIX_5V, 10), (SAMSUNG_3V, 20)], |lcd, ns| {
            pulse_ending_in(lcd, 2000);
            step(lcd, ns, line, High);
        });
        let lcd = Host::started(Emulator::default()).0;
        step(&lcd, 0, E, High);
        step(&lcd, 500, line, High);
        assert_eq!(lcd.take_faults()[0].kind, FaultKind::AddressChangedInPulse);
    }
}

#[test]
fn data_must_be_steady_around_the_fall_of_enable() {
    let limits = [(SITRONIX_5V, 40), (SITRONIX_3V, 80), (HITACHI_5V, 80), (SAMSUNG_3V, 195)];
    check_edges(Rule::DataSetup, &limits, |lcd, ns| {
        step(lcd, 0, E, High);
        step(lcd, 500, Db4, High);
        step(lcd, ns, E, Low);
    });
    check_edges(Rule::DataHold, &[(SITRONIX_5V, 10)], |lcd, ns| {
        pulse_ending_in(lcd, 2000);
        step(lcd, ns, Db4, High);
    });
}

#[test]
fn read_data_takes_time_to_appear() {
    let limits = [(SITRONIX_5V, 100), (SITRONIX_3V, 320), (HITACHI_5V, 160), (SAMSUNG_3V, 360)];
    check_edges(Rule::ReadDelay, &limits, |lcd, ns| {
        step(lcd, 0, Rw, High);
        step(lcd, 100, E, High);
        lcd.advance(Duration::from_nanos(ns));
        lcd.pin(Db7).is_high().unwrap();
    });
}

#[test]
fn instructions_take_as_long_as_the_oscillator_makes_them() {
    for (part, ordinary, long) in [
        (SITRONIX_5V, 52_579, 2_160_000),
        (SITRONIX_5V.oscillator(Oscillator::Nominal), 37_000, 1_520_000),
        (Part::new(Model::Splc780d), 100_000, 4_100_000),
    ] {
        for (byte, rule, needed) in [
            (0x06, Rule::Execution, ordinary),
            (0x01, Rule::ClearOrHome, long),
            (0x02, Rule::ClearOrHome, long),
        ] {
            check(part, rule, needed, |lcd, ns| {
                Host::started(lcd.clone()).send(Register::Instruction, byte);
                pulse_ending_in(lcd, ns);
            });
        }
    }
}

#[test]
fn the_counter_needs_longer_after_data() {
    check(SITRONIX_5V, Rule::CounterUpdate, 52_579 + 7_895, |lcd, ns| {
        Host::started(lcd.clone()).send(Register::Data, b'a');
        pulse_ending_in(lcd, ns);
    });
}

#[test]
fn power_on_and_waking_take_time() {
    check(SITRONIX_5V, Rule::PowerOn, 40_000_000, |lcd, ns| {
        step(lcd, 0, Db7, Low);
        pulse_ending_in(lcd, ns);
    });
    for (wakes, needed) in [(1, 4_100_000), (2, 160_000), (3, 160_000)] {
        check(SITRONIX_5V, Rule::Wake, needed, |lcd, ns| {
            for _ in 0..wakes {
                lcd.advance(POWER_ON);
                Host(lcd.clone()).nibble(3);
            }
            pulse_ending_in(lcd, ns);
        });
    }
}

#[test]
fn a_fault_names_the_rule_and_both_times() {
    let lcd = Emulator::default();
    pulse_ending_in(&lcd, 15_000_000);
    assert_eq!(lcd.take_faults()[0].to_string(), "at 15ms: power-on wait needs 40ms, got 15ms");
}

#[test]
fn simultaneous_edges_break_the_setup_time() {
    let lcd = Host::started(Emulator::new(HITACHI_5V)).0;
    lcd.drive(lcd.now(), [(E, High), (Rs, High)]);
    assert_eq!(lcd.take_faults()[0].kind.to_string(), "address setup needs 40ns, got 0ns");
}

#[test]
fn a_write_while_busy_is_lost_unless_asked_otherwise() {
    let hurried = |emulator| {
        let host = Host::started(emulator);
        host.send(Register::Instruction, 0x01);
        host.print("ab");
        assert_eq!(host.0.take_faults().len(), 2, "one for each nibble");
        host.row()
    };
    assert_eq!(hurried(Emulator::default()), "b       ");
    assert_eq!(hurried(Emulator::default().accepting_early_writes()).trim(), "ab");
}

#[test]
fn the_busy_flag_and_ram_can_be_read_through_the_pins() {
    let host = Host::started(Emulator::default());
    host.print("Hi");
    host.send(Register::Instruction, 0x81);
    assert_eq!(host.read(Register::Instruction), 0x81);
    host.0.advance(LONGEST_INSTRUCTION);
    assert_eq!(host.read(Register::Instruction), 0x01);
    assert_eq!(host.read(Register::Data), b'i');
    assert_eq!(host.0.take_faults(), []);
}

#[test]
fn the_log_shows_open_data_lines_pulled_up() {
    let host = Host::default();
    host.0.advance(POWER_ON);
    host.nibble(3);
    let log = host.0.take_log();
    assert_eq!((log[0].at, log[0].register, log[0].byte), (host.0.now(), Register::Instruction, 0x3F));
    assert_eq!(host.0.take_log(), []);
}

#[test]
fn states_can_be_watched_write_by_write() {
    let host = Host::started(Emulator::default());
    let states = host.0.states_during(|| host.print("ab"));
    assert_eq!(states.iter().map(|lcd| crate::host::text(lcd, 0, 2)).collect::<Vec<_>>(), ["a ", "ab"]);
}

#[test]
fn pins_can_take_time_and_the_clock_never_runs_backwards() {
    let lcd = Emulator::default().with_pin_time(Duration::from_nanos(125));
    lcd.pin(Rs).set_high().unwrap();
    lcd.drive(Duration::ZERO, [(Rs, Low)]);
    assert_eq!((lcd.now(), lcd.level(Rs)), (Duration::from_nanos(125), Low));
}
