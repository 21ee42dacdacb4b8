//! The marquee.

use crate::menu::row::layout::{Cuts, Marquee, Part, Phase, StepCount};
use crate::{Instant, Millis};

/// Its low 16 bits wrap round during the show.
const START: Instant = Instant::from_millis(u32::MAX - 1500);

#[track_caller]
fn assert_show(label: StepCount, value: StepCount, show: &[(Part, u8, u32)]) {
    let (mut marquee, mut now) = (Marquee::starting(START), START);
    for &(turn, step, lasts) in show.iter().chain(show) {
        assert_eq!(marquee.advance(now, label, value, Cuts::ByMeaning), Millis(lasts));
        assert_eq!(marquee.advance(now + Millis(lasts - 1), label, value, Cuts::ByMeaning), Millis(1));
        assert_eq!(marquee.phase(), Phase { turn, step });

        let mut asleep = Marquee::starting(START);
        assert_eq!(
            (asleep.advance(now, label, value, Cuts::ByMeaning), asleep.phase()),
            (Millis(lasts), marquee.phase())
        );
        now = now + Millis(lasts);
    }
}

#[test]
fn text_rests_at_each_end_and_moves_between() {
    let show = [(Part::Label, 0, 1200), (Part::Label, 1, 400), (Part::Label, 2, 400), (Part::Label, 3, 1200)];
    assert_show(StepCount::scrolling(11, 8), StepCount::NONE, &show);
}

#[test]
fn each_page_rests() {
    let show = [(Part::Value, 0, 1200), (Part::Value, 1, 1200), (Part::Value, 2, 1200)];
    assert_show(StepCount::NONE, StepCount::through(2), &show);
}

#[test]
fn texts_that_fit_take_turns() {
    assert_show(StepCount::STILL, StepCount::STILL, &[(Part::Label, 0, 1200), (Part::Value, 0, 1200)]);
}

#[test]
fn the_value_can_be_given_the_first_turn() {
    let mut marquee = Marquee::starting(START);
    marquee.show_first(Part::Value);
    assert_eq!(marquee.advance(START, StepCount::STILL, StepCount::STILL, Cuts::AtEdge), Millis(1200));
    assert_eq!(marquee.phase(), Phase { turn: Part::Value, step: 0 });
}

#[test]
fn a_value_that_is_cut_at_the_edge_scrolls_like_a_label() {
    let mut marquee = Marquee::starting(START);
    let waits = [0, 1200, 1600].map(|time| {
        marquee.advance(START + Millis(time), StepCount::NONE, StepCount::through(2), Cuts::AtEdge)
    });
    assert_eq!(waits, [1200, 400, 1200].map(Millis));
}
