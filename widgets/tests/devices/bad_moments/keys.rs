//! Keys that arrive just after an item or an answer has changed.

use super::*;

#[test]
fn select_does_not_fire_an_action_that_has_just_replaced_another() {
    let mut lcd = device(|screens, s| {
        screens.menu(|ui| {
            if s.is_changed {
                if ui.action(Item::new("Start").id(1)).selected() {
                    s.is_on = true;
                }
            } else {
                _ = ui.action(Item::new("Stop").id(2)).selected();
            }
        });
    });
    lcd.play("2s");
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("50ms select");
    assert!(!state(&mut lcd).is_on, "Start fired");
}

#[test]
fn select_does_not_fire_an_action_that_has_just_replaced_a_submenu() {
    let mut lcd = device(|screens, s| {
        screens.menu(|ui| {
            if s.is_changed {
                if ui.action("Erase").selected() {
                    s.is_on = true;
                }
            } else {
                ui.submenu("Files", |_| {});
            }
        });
    });
    lcd.play("2s");
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("50ms select");
    assert!(!state(&mut lcd).is_on, "Erase fired");
}

#[test]
fn keys_work_while_a_scan_adds_rows() {
    let mut lcd = device(|screens, _s| {
        home(screens);
        screens.wake_in(Millis(200));
        let n = screens.now().as_millis() / 200;
        screens.menu(|ui| {
            ui.value(text!("Found {}", n), "");
            ui.list(n.try_into().unwrap(), |ui, i| ui.value(text!("Tag {}", i), ""));
        });
    });
    lcd.play("1s select");
    for _ in 0..20 {
        lcd.play("730ms back");
    }
    assert_shows(&lcd, "Home");
}

#[test]
fn question_never_picks_an_unseen_numbered_answer() {
    let mut lcd = device(|screens, s| {
        if s.answer.is_none() {
            s.answer = screens.question(
                "Load?",
                &[("Slot 1", 1), ("Slot 2", 2), ("Slot 3", 3), ("Slot 4", 4)][usize::from(s.first)..],
            );
        }
        home(screens);
    });
    lcd.play("2s");
    state(&mut lcd).first = 1;
    lcd.redraw().play("5s");
    assert_shows(&lcd, "Slot 2");
    state(&mut lcd).first = 2;
    lcd.press(Key::Select);
    assert_eq!(state(&mut lcd).answer, None);
}

#[test]
fn a_question_with_a_spinner_of_dots_can_be_answered() {
    let mut lcd = device(|screens, s| {
        screens.wake_in(Millis(250));
        let dots = ["", "·", "··", "···"][screens.now().as_millis() as usize / 250 % 4];
        if s.answer.is_none() {
            s.answer = screens.question(text!("Searching{}", dots), &[("Stop", 1)]);
        }
        home(screens);
    });
    for _ in 0..10 {
        lcd.play("1370ms select");
    }
    assert_eq!(state(&mut lcd).answer, Some(1));
}

#[test]
fn question_with_countdown_answer_takes_key_after_1s() {
    let mut lcd = device(|screens, s| {
        screens.wake_in(Millis(100));
        let left = 9 - (screens.now().as_millis() / 1000).min(9);
        let a = format!("Stop {left}");
        if s.answer.is_none() {
            s.answer = screens.question("Run?", &[(a.as_str(), 1), ("Go", 2)]);
        }
        home(screens);
    });
    lcd.play("1550ms select");
    assert_eq!(state(&mut lcd).answer, Some(1));
}
