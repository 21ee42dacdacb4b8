//! Locks that are covered, replaced or translated.

use super::*;

#[test]
fn lock_times_out_under_a_question_after_leaving_a_no_timeout_submenu() {
    let mut lcd = device(|screens, s| {
        if s.is_changed && screens.question("Keep?", &[("No", 0), ("Yes", 1)]).is_some() {
            s.is_changed = false;
        }
        home(screens);
        screens.menu(|ui| {
            ui.locked("Service", &mut s.lock, 1234, |ui| {
                ui.submenu(Item::new("Monitor").no_timeout(), |ui| ui.value("T", 1));
            });
        });
        if screens.crossing(&["Service", "Monitor"], &mut s.doorway) == Some(Crossing::Left) {
            s.is_changed = true;
        }
    });
    lcd.play(r#"select "1234" 2s select 1s back"#);
    lcd.redraw();
    assert_shows(&lcd, "Keep?");
    lcd.wait(Millis(36_000_000)).play("select");
    assert_shows(&lcd, "Home");
}

#[test]
fn lock_times_out_under_an_alarm_after_action_and_leave() {
    let mut lcd = device(|screens, s| {
        screens.alarm(&mut s.alarm, s.is_changed, "Failed");
        home(screens);
        screens.menu(|ui| {
            ui.locked("Service", &mut s.lock, 1234, |ui| {
                ui.submenu(Item::new("Monitor").no_timeout(), |ui| {
                    if ui.action("Test").selected() {
                        s.is_changed = true;
                        ui.leave();
                    }
                });
            });
        });
    });
    lcd.play(r#"select "1234" 2s select 1s select"#);
    assert_shows(&lcd, "Failed");
    lcd.wait(Millis(36_000_000)).play("select");
    assert_shows(&lcd, "Home");
}

#[test]
fn jump_asks_for_pin_when_an_open_submenu_has_become_a_lock() {
    let mut lcd = device(|screens, s| {
        if std::mem::take(&mut s.is_on) {
            screens.jump(&["Service", "Trim"]);
        }
        home(screens);
        screens.menu(|ui| {
            if s.is_changed {
                ui.submenu("Service", |ui| _ = ui.number("Trim", &mut s.first, DIGIT));
            } else {
                ui.locked("Service", &mut s.lock, 1234, |ui| _ = ui.number("Trim", &mut s.first, DIGIT));
            }
        });
    });
    lcd.play(r#"select "1234" 2s back"#);
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("1s select");
    assert_shows(&lcd, "Trim");
    (state(&mut lcd).is_changed, state(&mut lcd).is_on) = (false, true);
    lcd.redraw();
    assert_hides(&lcd, "Trim");
}

#[test]
fn a_pin_prompt_that_lands_on_another_lock_starts_empty() {
    let mut lcd = device(|screens, s| {
        home(screens);
        screens.menu(|ui| {
            ui.set_language(if s.is_changed { &GERMAN } else { &ENGLISH });
            if s.is_changed {
                ui.locked("Bediener", &mut s.other_lock, 1111, |ui| ui.value("Op", 1));
            }
            ui.locked(if s.is_changed { "Werk" } else { "Factory" }, &mut s.lock, 1234, |ui| {
                ui.value("Secret", 1);
            });
            if !s.is_changed {
                ui.locked("Operator", &mut s.other_lock, 1111, |ui| ui.value("Op", 1));
            }
        });
    });
    lcd.play(r#"select "1234" 2s back down select"#);
    state(&mut lcd).is_changed = true;
    lcd.redraw();
    lcd.play(r#"1s left "4""#);
    assert_hides(&lcd, "Secret");
}

#[test]
fn a_message_from_behind_a_lock_ends_with_the_menu() {
    let mut lcd = device(|screens, s| {
        if std::mem::take(&mut s.is_changed) {
            screens.close_menu();
        }
        home(screens);
        screens.menu(|ui| {
            ui.locked("Service", &mut s.lock, 1234, |ui| {
                if ui.action("Key").selected() {
                    ui.show_message("Code 4711", Millis(5000));
                }
            });
        });
    });
    lcd.play(r#"select "1234" 2s select 1s"#);
    assert_shows(&lcd, "4711");
    state(&mut lcd).is_changed = true;
    lcd.redraw();
    assert_shows(&lcd, "Home");
    lcd.wait(Millis(3_600_000)).play("select");
    assert_hides(&lcd, "4711");
}
