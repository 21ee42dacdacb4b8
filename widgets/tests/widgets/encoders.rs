//! Quadrature encoders, with and without a push button.

use charui::Key::{Back, Clockwise, CounterClockwise, Select};
use charui::input::{Button, Encoder, Knob, Transitions};
use charui::{Instant, Key, Millis};
use proptest::prelude::*;

use crate::bench::{BEFORE_WRAP, seeded};

const KINDS: [Transitions; 3] = [Transitions::One, Transitions::Two, Transitions::Four];

/// The levels of A and B, so many transitions clockwise from both high.
fn levels(position: i32) -> (bool, bool) {
    [(true, true), (false, true), (false, false), (true, false)]
        [position.rem_euclid(4).unsigned_abs() as usize]
}

/// A push encoder under a hand, polled every millisecond.
pub(crate) struct Hand {
    knob: Knob,
    per_detent: i32,
    position: i32,
    pressed: bool,
    now: Instant,
    pub(crate) keys: Vec<Key>,
}

impl Hand {
    pub(crate) fn on(kind: Transitions, position: i32) -> Self {
        let (a, b) = levels(position);
        let knob = Knob::new(Encoder::new(kind, a, b));
        Self { knob, per_detent: kind as i32, position, pressed: false, now: BEFORE_WRAP, keys: Vec::new() }
    }

    fn rest(&mut self, time: u32) -> &mut Self {
        for _ in 0..time {
            let (a, b) = levels(self.position);
            self.keys.extend(self.knob.update(self.now, a, b, self.pressed));
            self.now = self.now + Millis(1);
        }
        self
    }

    fn nudge(&mut self, transitions: i32) -> &mut Self {
        for _ in 0..transitions.abs() {
            self.position += transitions.signum();
            self.rest(2);
        }
        self
    }

    pub(crate) fn turn(&mut self, detents: i32) -> &mut Self {
        self.nudge(detents * self.per_detent)
    }

    fn push(&mut self, pressed: bool, time: u32) -> &mut Self {
        self.pressed = pressed;
        self.rest(time)
    }

    pub(crate) fn click(&mut self, time: u32) -> &mut Self {
        self.push(true, time).push(false, 30)
    }
}

#[test]
fn each_detent_is_one_key_from_any_rest_and_just_after_a_click() {
    for (kind, rest) in KINDS.into_iter().flat_map(|kind| (0..4).map(move |rest| (kind, rest))) {
        let turns = [Clockwise, Clockwise, Clockwise, CounterClockwise];
        assert_eq!(Hand::on(kind, rest).turn(3).turn(-1).keys, turns, "{kind:?}");
        let expected = [&[Select], &turns[..]].concat();
        assert_eq!(Hand::on(kind, rest).click(80).turn(3).turn(-1).keys, expected, "{kind:?}");
    }
}

#[test]
fn a_press_that_nudges_the_knob_only_selects() {
    for (kind, way) in KINDS.into_iter().flat_map(|kind| [(kind, 1), (kind, -1)]) {
        let half = way * (kind as i32 / 2).max(1);
        let mut springs_back_early = Hand::on(kind, 0);
        springs_back_early.push(true, 1).nudge(half).rest(80).nudge(-half).push(false, 30);
        let mut springs_back_late = Hand::on(kind, 0);
        springs_back_late.push(true, 1).nudge(half).rest(80).push(false, 30).nudge(-half);
        for mut hand in [springs_back_early, springs_back_late] {
            assert_eq!(hand.turn(-1).turn(1).keys, [Select, CounterClockwise, Clockwise], "{kind:?}");
        }
    }
}

#[test]
fn a_nudge_just_before_the_switch_closes_only_selects() {
    for kind in [Transitions::Two, Transitions::Four] {
        let half = kind as i32 / 2;
        assert_eq!(Hand::on(kind, 0).nudge(half).click(80).nudge(-half).turn(1).keys, [Select, Clockwise]);
    }
}

#[test]
fn whole_detents_turned_while_the_knob_is_down_are_dropped() {
    for kind in KINDS {
        let mut hand = Hand::on(kind, 0);
        hand.push(true, 20).turn(2).push(false, 30).turn(1);
        assert_eq!(hand.keys, [Select, Clockwise], "{kind:?}");
    }
}

#[test]
fn a_bouncing_contact_gives_one_key_a_detent() {
    for kind in [Transitions::Two, Transitions::Four] {
        let mut hand = Hand::on(kind, 0);
        for _ in 0..2 * kind as i32 {
            hand.nudge(1).nudge(-1).nudge(1).nudge(-1).nudge(1);
        }
        assert_eq!(hand.keys, [Clockwise; 2], "{kind:?}");
    }
}

#[test]
fn a_transition_missed_in_a_quick_turn_loses_no_detent() {
    for (way, key) in [(1, Clockwise), (-1, CounterClockwise)] {
        for missed in [2, 3] {
            let mut encoder = Encoder::new(Transitions::Four, true, true);
            let seen = (1..=8).filter(|&position| position != missed).map(|position| levels(way * position));
            assert_eq!(seen.filter_map(|(a, b)| encoder.update(a, b)).collect::<Vec<_>>(), [key; 2]);
        }
    }
}

#[test]
fn holding_the_knob_is_back_unless_its_button_says_otherwise() {
    assert_eq!(Hand::on(Transitions::Four, 0).click(2500).keys, [Back]);
    let mut hand = Hand::on(Transitions::Four, 0);
    hand.knob = hand.knob.with_button(Button::new(Select));
    assert_eq!(hand.click(2500).keys, [Select]);
}

#[test]
fn a_knob_asks_for_updates_only_while_its_button_needs_them() {
    let mut hand = Hand::on(Transitions::Four, 0);
    assert_eq!(hand.turn(1).knob.next_update(), None);
    let pressed_at = hand.now;
    assert_eq!(hand.push(true, 50).knob.next_update(), Some(pressed_at + Millis(500)));
    assert_eq!(hand.push(false, 50).knob.next_update(), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_keys_add_up_to_where_the_knob_is(
        kind in prop::sample::select(&KINDS[..]),
        wobbles in prop::collection::vec(-5..=5, 0..40),
    ) {
        let mut hand = Hand::on(kind, 0);
        for wobble in wobbles {
            hand.nudge(wobble);
            let detents: i32 = hand.keys.iter().map(|&key| if key == Clockwise { 1 } else { -1 }).sum();
            prop_assert!((hand.position - detents * hand.per_detent).abs() < hand.per_detent);
        }
    }
}
