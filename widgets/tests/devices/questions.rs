//! The answers of a question, while the app changes them or covers them.

use std::collections::BTreeSet;

use charui::{Device, DeviceApp, Millis, Panel, text};
use charui_sim::Harness;

use crate::bench::{WIDE, device, glass, home};
use crate::oven::{oven, set};

/// The answers on offer, and the one that was picked.
type Asking = (&'static [&'static str], Option<&'static str>);

fn asking(panel: Panel, answers: &'static [&'static str]) -> Harness<DeviceApp<Asking>> {
    let app = DeviceApp::new(Device::new(), (answers, None), |screens, (answers, picked)| {
        let answers: Vec<_> = answers.iter().map(|&answer| (answer, answer)).collect();
        if picked.is_none() {
            *picked = screens.question("Where?", &answers);
        }
        home(screens);
    });
    Harness::new(panel, app)
}

#[test]
fn the_selection_follows_its_answer() {
    let mut lcd = asking(WIDE, &["SD", "Net"]);
    assert_eq!(glass(lcd.play("1s down")), "Where? SD [Net]");
    lcd.app_mut().state_mut().0 = &["USB", "SD", "Net"];
    assert_eq!(lcd.play("select").app().state().1, Some("Net"));
}

#[test]
fn select_for_an_answer_that_has_gone_picks_no_other() {
    let mut lcd = asking(WIDE, &["SD", "Net"]);
    lcd.play("1s down").app_mut().state_mut().0 = &["SD", "USB"];
    assert_eq!(glass(lcd.play("select")), "Where? [SD] USB");
}

#[test]
fn the_selection_survives_an_alarm() {
    let mut lcd = oven();
    set(&mut lcd, |oven| oven.question = Some(9)).play("1s down");
    assert_eq!(glass(set(&mut lcd, |oven| oven.zones[0] = 300).play("1s select")), "Off in 9s? Wait [Now]");
    assert_eq!(lcd.play("1s select").app().state().answers, ['n']);
}

#[test]
fn a_question_without_answers_does_not_show() {
    let mut lcd = asking(WIDE, &[]);
    assert_eq!(glass(&lcd), "Home");
    lcd.app_mut().state_mut().0 = &["SD"];
    assert_eq!(glass(lcd.redraw()), "Where? [SD]");
    lcd.app_mut().state_mut().0 = &[];
    assert_eq!(glass(lcd.play("1s select")), "Home");
    assert_eq!(lcd.app().state().1, None);
}

#[test]
fn a_spinner_or_a_countdown_does_not_make_a_new_question() {
    let mut lcd = device(None, |screens, picked| {
        let tick = screens.now().as_millis() / 250;
        let (spinner, left) = (['|', '/', '-', '*'][tick as usize % 4], 99 - tick);
        screens.wake_in(Millis(250));
        if picked.is_none() {
            *picked =
                screens.question(text!("{} Off in {}?", spinner, left), &[("No", false), ("Yes", true)]);
        }
        home(screens);
    });
    assert_eq!(glass(lcd.play("1s down 500ms")), "- Off in 93? No [Yes]");
    assert_eq!(*lcd.play("select").app().state(), Some(true));
}

#[test]
fn a_marker_shows_that_there_are_more_answers() {
    let mut lcd = asking(WIDE, &["Retry", "Purge", "Abort"]);
    lcd.assert_rows(&["     Where?", "    [Retry]    ↕"]);
    lcd.play("1s down").assert_rows(&["     Where?", "    [Purge]    ↕"]);
}

#[test]
fn an_answer_shows_whole_or_is_marked_as_cut() {
    let mut lcd = asking(Panel::LCD_8X2, &["10000000", "1000000", "Second tray"]);
    lcd.assert_rows(&[" Where?", "10000000"]);
    lcd.play("1s down").assert_rows(&[" Where?", "1000000↕"]);
    lcd.play("down").assert_rows(&[" Where?", "Second…↕"]);
}

#[test]
fn on_one_row_select_picks_yes_only_while_it_shows() {
    let app = DeviceApp::new(Device::new(), 0, |screens, erased| {
        screens.menu(|ui| *erased += u8::from(ui.action("Erase all logs").confirmed()));
    });
    let mut outcomes = BTreeSet::new();
    for wait in (0..8000).step_by(400) {
        let mut lcd = Harness::new(Panel::LCD_8X1, app.clone());
        let shows_yes = glass(lcd.play("select 5s cw").wait(Millis(wait))).contains("[Yes]");
        outcomes.insert((shows_yes, *lcd.play("select").app().state()));
    }
    assert_eq!(outcomes, [(false, 0), (true, 1)].into());
}
