//! How the speed of keys becomes the size of a step.

use crate::Key;
use crate::Key::{Clockwise, CounterClockwise, Down, Up};
use crate::editors::Step;

/// The last of some equal keys, each after its gap.
fn last_of(key: Key, gaps_ms: &[u8]) -> Step {
    let mut step = Step::UP;
    step.advance(Key::Select, 0);
    for &gap_ms in gaps_ms {
        step.advance(key, gap_ms);
    }
    step
}

#[test]
fn a_streak_is_the_same_key_in_quick_succession() {
    for (gaps_ms, repeats) in [
        (&[10][..], 0),
        (&[10, 150, 1], 2),
        (&[10, 10, 151], 0),
        (&[10, 10, 10, 0, 0], 2),
        (&[10; 300], u8::MAX),
    ] {
        assert_eq!(last_of(Down, gaps_ms).repeats(), repeats, "{gaps_ms:?}");
    }
}

#[test]
fn only_a_knob_has_haste_and_only_from_its_third_detent() {
    for (key, gaps_ms, speed) in [
        (Clockwise, &[20][..], 0),
        (Clockwise, &[20, 20], 0),
        (Clockwise, &[20, 20, 20], 80),
        (CounterClockwise, &[20, 20, 70], 30),
        (Clockwise, &[20, 20, 120], 0),
        (Clockwise, &[20, 20, 20, 0], 0),
        (Up, &[20, 20, 20], 0),
    ] {
        assert_eq!(last_of(key, gaps_ms).speed(), speed, "{key:?} {gaps_ms:?}");
    }
}

#[test]
fn a_stride_doubles_with_speed_as_far_as_the_range_has_room() {
    let stride = |gap_ms, single: u16, span| last_of(Clockwise, &[gap_ms; 3]).encoder_stride(single, span);
    assert_eq!([100, 81, 80, 60, 40, 20, 1].map(|gap_ms| stride(gap_ms, 1, 512)), [1, 1, 2, 4, 8, 16, 16]);
    assert_eq!([0, 63, 64, 127, 128, u16::MAX].map(|span| stride(20, 1, span)), [1, 1, 2, 2, 4, 1024]);
    assert_eq!([319, 320, 640].map(|span| stride(20, 5, span)), [5, 10, 20]);
    assert_eq!(Step::UP.encoder_stride(1, u64::MAX), 1);
}

#[test]
fn with_two_keys_a_button_goes_onwards_and_round() {
    assert!(Step::UP.is_up() && !Step::DOWN.is_up() && !Step::UP.wraps() && !last_of(Up, &[0]).wraps());
    for (key, is_onwards) in [(Down, true), (CounterClockwise, false)] {
        let mut step = last_of(key, &[0]);
        step.force_forward();
        assert_eq!((step.is_up(), step.wraps(), step.wrapping().wraps()), (is_onwards, is_onwards, true));
    }
}

#[test]
fn places_go_round() {
    assert_eq!([0, 1, 2, 9].map(|place| Step::UP.wrapped(place, 2)), [1, 2, 0, 0]);
    assert_eq!([0, 1, 2, 9].map(|place| Step::DOWN.wrapped(place, 2)), [2, 0, 1, 2]);
}

#[test]
fn steps_are_equal_if_they_go_the_same_way_after_as_many() {
    assert!(
        last_of(Clockwise, &[20]) == Step::UP && Step::UP != Step::DOWN && last_of(Up, &[20; 2]) != Step::UP
    );
    assert!(Step::DOWN.is_direction() && !last_of(Key::Select, &[0]).is_direction());
}
