//! Tickers and the spinner.

use charui::widgets::{Playhead, Spinner, Ticker};
use charui::{App, Canvas, Instant, Key, Millis};
use charui_sim::Harness;

use crate::bench::{BEFORE_WRAP, TINY, assert_keeps_to_its_area, exact_deadlines, on_three_panels, picture};

const TEN: Ticker<&str> = Ticker::new("0123456789");

#[derive(Clone)]
struct Playing(Ticker<&'static str>, Playhead);

impl App for Playing {
    fn draw(&mut self, canvas: &mut Canvas<'_>, _: Option<Key>) {
        self.0.draw(canvas, &mut self.1);
    }
}

fn playing(ticker: Ticker<&'static str>) -> Playing {
    Playing(ticker, Playhead::new())
}

/// Checks each row and how long it shows, both from time zero and across the clock's wrap.
#[track_caller]
fn assert_plays(app: &(impl App + Clone), rows: &[(&str, u32)]) {
    for start in [Instant::ZERO, BEFORE_WRAP] {
        let mut lcd = Harness::new_at(TINY, start, app.clone());
        for &(row, time) in rows {
            lcd.assert_rows(&[row]);
            assert_eq!(exact_deadlines(&mut lcd, Millis(1)), [time], "{row}");
        }
    }
}

#[test]
fn a_ticker_on_the_three_panels() {
    insta::assert_snapshot!(on_three_panels(
        &playing(Ticker::new("Clean the air filter")),
        "1200ms 400ms 6s 2400ms"
    ));
}

#[test]
fn a_looping_ticker_comes_round_after_a_gap_and_pauses_at_its_start() {
    let tape = "0123456789   0123456789";
    let lap: Vec<_> = (0..13).map(|at| (&tape[at..at + 8], if at == 0 { 1200 } else { 400 })).collect();
    assert_plays(&playing(TEN), &lap.repeat(2));
}

#[test]
fn a_bouncing_ticker_pauses_at_both_ends() {
    let there_and_back = [("01234567", 900), ("12345678", 250), ("23456789", 900), ("12345678", 250)];
    assert_plays(&playing(TEN.bounce().step(Millis(250)).pause(Millis(900))), &there_and_back.repeat(2));
}

#[test]
fn a_step_takes_at_least_a_millisecond_and_a_pause_at_least_a_step() {
    let rows = |time| [("01234567", time), ("12345678", time), ("23456789", time), ("12345678", time)];
    assert_plays(&playing(TEN.bounce().step(Millis(0)).pause(Millis(0))), &rows(1));
    assert_plays(&playing(TEN.bounce().step(Millis(u32::MAX))), &rows(65_535));
}

#[test]
fn a_ticker_that_plays_once_finishes_after_its_last_pause_and_can_restart() {
    let mut lcd = Harness::new_at(TINY, BEFORE_WRAP, playing(TEN.once()));
    lcd.play("1600ms").assert_rows(&["23456789"]);
    assert!(!lcd.play("1199ms").redraw().app().1.is_finished());
    assert!(lcd.play("1ms").app().1.is_finished());
    assert_eq!(lcd.steady_for(), None);
    for _ in 0..5 {
        lcd.play("300h").redraw().assert_rows(&["23456789"]);
    }
    lcd.app_mut().1.restart();
    lcd.redraw().assert_rows(&["01234567"]);
    assert!(!lcd.app().1.is_finished());
}

#[test]
fn text_that_fits_stands_still() {
    let short = Ticker::new("12345678");
    for ticker in [short, short.bounce()] {
        assert_eq!(Harness::new(TINY, playing(ticker)).assert_rows(&["12345678"]).steady_for(), None);
    }
    assert!(Harness::new(TINY, playing(short.once())).play("1200ms").app().1.is_finished());
}

#[test]
fn a_ticker_keeps_its_beat_for_longer_than_the_clock_counts() {
    let mut lcd = Harness::new(TINY, playing(TEN));
    // A lap takes six seconds, so every hour ends where it began.
    lcd.play("500h 500h 500h 1200ms").assert_rows(&["12345678"]);
    assert_eq!(lcd.steady_for(), Some(Millis(400)));
}

#[test]
fn a_ticker_follows_a_text_that_gets_shorter() {
    let mut lcd = Harness::new(TINY, playing(Ticker::new("A text that goes on for quite a while").once()));
    lcd.play("8s").app_mut().0 = TEN.once();
    lcd.redraw().assert_rows(&["23456789"]);
}

#[test]
fn the_spinner_turns_evenly_across_the_wrap() {
    let start = Instant::from_millis(0_u32.wrapping_sub(1024));
    let mut lcd = Harness::new_at(TINY, start, picture(|canvas| Spinner::new().draw(canvas)));
    for row in ["|", "/", "-", "\\"].repeat(2) {
        lcd.assert_rows(&[row]);
        assert_eq!(exact_deadlines(&mut lcd, Millis(1)), [256]);
    }
}

#[test]
fn animations_keep_to_their_area() {
    let long = Ticker::new("A text of twenty-two.");
    for ticker in [long, long.bounce(), long.once()] {
        assert_keeps_to_its_area(&playing(ticker.step(Millis(1000))), "3s 15s");
    }
    assert_keeps_to_its_area(&picture(|canvas| Spinner::new().draw(canvas)), "800ms");
}

#[test]
fn an_animation_with_no_cells_lets_the_firmware_sleep() {
    for (width, height) in [(0, 1), (8, 0)] {
        let lcd = Harness::from_fn(TINY, |canvas, _| {
            let nowhere = canvas.area(0, 0, width, height);
            Spinner::new().draw(&nowhere);
            TEN.draw(&nowhere, &mut Playhead::new());
        });
        assert_eq!(lcd.steady_for(), None);
    }
}
