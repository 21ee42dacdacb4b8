//! Wizards whose steps change while they run.

use super::*;

#[test]
fn enter_after_pin_does_not_answer_a_wizard() {
    let mut lcd = device(|screens, s| {
        home(screens);
        screens.menu(|ui| ui.locked("Service", &mut s.lock, 1234, |ui| ui.value("V", 1)));
        if screens.crossing(&["Service"], &mut s.doorway) == Some(Crossing::Entered) {
            s.is_changed = true;
        }
        if s.is_changed
            && screens
                .wizard(&mut s.wizard, |ui| {
                    if ui.action("Zero now").selected() {
                        s.is_on = true;
                    }
                    ui.number("B", &mut s.second, DIGIT);
                })
                .is_some()
        {
            s.is_changed = false;
        }
    });
    lcd.play(r#"select "1234""#);
    assert_shows(&lcd, "Zero now");
    lcd.play("400ms select");
    assert!(!state(&mut lcd).is_on, "fired");
}

#[test]
fn a_step_that_removes_itself_and_adds_another_skips_none() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                if !s.is_changed && ui.number(Item::new("Model").id(1), &mut s.first, DIGIT).committed() {
                    s.is_changed = true;
                }
                ui.number(Item::new("Size").id(2), &mut s.second, DIGIT);
                if s.is_changed {
                    ui.number(Item::new("Extra").id(3), &mut s.third, DIGIT);
                }
            });
        }
        home(screens);
    });
    assert_shows(&lcd, "Model");
    lcd.play("1s select");
    assert_shows(&lcd, "Size");
}

#[test]
fn a_step_that_replaces_the_accepted_one_is_asked() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                if s.is_changed {
                    ui.number("High point", &mut s.second, DIGIT);
                } else {
                    s.is_changed = ui.number("Low point", &mut s.first, DIGIT).committed();
                }
            });
        }
        home(screens);
    });
    lcd.play("1s select");
    assert_shows(&lcd, "High point");
}

#[test]
fn a_wizard_goes_on_when_two_steps_go_together() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                ui.number("First", &mut s.first, DIGIT);
                if !s.is_changed {
                    ui.number("Probe lo", &mut s.second, DIGIT);
                    ui.number("Probe hi", &mut s.third, DIGIT);
                }
                ui.number("Last", &mut s.fourth, DIGIT);
            });
        }
        home(screens);
    });
    lcd.play("1s select select");
    assert_shows(&lcd, "Probe hi");
    state(&mut lcd).is_changed = true;
    lcd.redraw();
    assert_shows(&lcd, "Last");
}

#[test]
fn a_wizard_goes_on_when_a_step_removes_itself_and_its_heading() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                ui.number("First", &mut s.first, DIGIT);
                if !s.is_changed {
                    ui.heading("Calibrate");
                    s.is_changed = ui.action("Tare").selected();
                }
                ui.number("Last", &mut s.fourth, DIGIT);
            });
        }
        home(screens);
    });
    lcd.play("1s select select");
    assert_shows(&lcd, "Tare");
    lcd.play("select");
    assert_shows(&lcd, "Last");
}

#[test]
fn wizard_message_does_not_outlive_its_run() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                ui.number("First", &mut s.first, DIGIT);
                if ui.action("Tare").selected() {
                    ui.show_message("Tared", Millis(2000));
                }
            });
        }
        home(screens);
    });
    lcd.play("1s select select 10s");
    state(&mut lcd).ending = None;
    lcd.redraw();
    assert_shows(&lcd, "First");
}

#[test]
fn a_message_shows_between_two_steps() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                if ui.action("Tare").selected() {
                    ui.show_message("Tared", Millis(1000));
                }
                ui.number("Next", &mut s.first, DIGIT);
                ui.number("Last", &mut s.second, DIGIT);
            });
        }
        home(screens);
    });
    lcd.play("1s select");
    assert_shows(&lcd, "Tared");
    lcd.play("2s");
    assert_shows(&lcd, "[0]");
    assert_shows(&lcd, "Next");
}

#[test]
fn a_wizard_goes_on_in_the_language_that_its_first_step_sets() {
    let mut lcd = device(|screens, s| {
        if s.ending.is_none() {
            s.ending = screens.wizard(&mut s.wizard, |ui| {
                let de = s.is_changed;
                ui.set_language(if de { &GERMAN } else { &ENGLISH });
                ui.choice(
                    if de { "Sprache" } else { "Language" },
                    &mut s.is_changed,
                    &[("EN", false), ("DE", true)],
                );
                ui.number(if de { "Ziel" } else { "Target" }, &mut s.first, DIGIT);
            });
        }
        home(screens);
    });
    lcd.play("1s up select");
    assert_shows(&lcd, "Ziel");
    assert_shows(&lcd, "[0]");
    lcd.play("back");
    assert_shows(&lcd, "[DE]");
}

#[test]
fn a_step_with_a_reading_in_its_label_is_asked_once() {
    let mut lcd = device(|screens, s| {
        _ = screens.wizard(&mut s.wizard, |ui| {
            if ui.action(text!("Tare {}g", s.first)).selected() {
                s.first = 7;
            }
            ui.number("Last", &mut s.second, DIGIT);
        });
    });
    lcd.play("1s select");
    assert_shows(&lcd, "Last");
}
