use charui_sim::emulator::{After, BusError, Emulator, Glitch, Line, Register, Width};
use embedded_hal::digital::OutputPin;

use crate::host::Host;

fn struck(glitch: Glitch, after: After) -> Host {
    let host = Host::started(Emulator::default());
    host.0.inject(glitch, after);
    host
}

#[test]
fn a_lost_pulse_swaps_the_framing() {
    let host = struck(Glitch::LostPulse, After::Pulses(2));
    host.print("ABC");
    // Of 41 42 43 the third nibble is lost, and the sixth finds the controller busy.
    assert_eq!(host.row(), "A\x24      ");
}

#[test]
fn an_extra_pulse_repeats_a_nibble() {
    let host = struck(Glitch::ExtraPulse, After::Pulses(1));
    host.print("A");
    assert_eq!(host.row(), "\x44       ");
}

#[test]
fn a_flipped_bit_spoils_one_nibble() {
    let host = struck(Glitch::FlippedBit(Line::Db5), After::Pulses(2));
    host.print("AAA");
    assert_eq!(host.row(), "AaA     ");
}

#[test]
fn a_brown_out_resets_the_controller() {
    let host = struck(Glitch::BrownOut, After::Pulses(2));
    host.print("AB");
    let lcd = host.0.controller();
    assert_eq!((lcd.is_on(), lcd.width()), (false, Width::Eight));
    assert!(host.0.take_faults()[0].to_string().contains("power-on wait"));
}

#[test]
fn a_bus_error_fails_one_access_and_leaves_the_line() {
    let host = struck(Glitch::BusError, After::Operations(0));
    let mut rs = host.0.pin(Line::Rs);
    assert_eq!(rs.set_high(), Err(BusError::Injected));
    assert_eq!(host.0.level(Line::Rs), false.into());
    assert_eq!(rs.set_high(), Ok(()));
}

#[test]
fn an_unplugged_module_hears_nothing_and_comes_back_fresh() {
    let host = struck(Glitch::Unplugged, After::Pulses(0));
    host.print("lost");
    assert_eq!(host.0.take_log(), []);
    assert_eq!(host.read(Register::Instruction), 0xFF);
    host.0.mend();
    let host = Host::started(host.0);
    host.print("back");
    assert_eq!(host.row(), "back    ");
}

#[test]
fn a_stuck_busy_flag_lasts_until_mended() {
    let host = struck(Glitch::StuckBusy, After::Pulses(0));
    assert_eq!([(); 2].map(|()| host.read(Register::Instruction) & 0x80), [0x80; 2]);
    host.0.mend();
    assert_eq!(host.read(Register::Instruction), 0);
}

#[test]
fn junk_reads_follow_the_seed() {
    let reads = |seed| {
        let host = Host::started(Emulator::default().with_seed(seed));
        host.0.inject(Glitch::JunkReads, After::Pulses(0));
        [(); 8].map(|()| host.read(Register::Instruction))
    };
    assert_eq!(reads(1), reads(1));
    assert_ne!(reads(1), reads(2));
}

#[test]
fn random_glitches_follow_the_seed() {
    let glitches = |seed| {
        let emulator = Emulator::default().with_seed(seed);
        [(); 8].map(|()| emulator.inject_random(100))
    };
    assert_eq!(glitches(1), glitches(1));
    assert_ne!(glitches(1), glitches(2));
}
