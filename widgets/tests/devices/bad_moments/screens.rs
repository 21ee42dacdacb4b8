//! Menus that are withdrawn, closed or covered, and lists of fields.

use super::*;

#[test]
fn submenu_withdrawn_under_an_alarm_is_left() {
    let mut lcd = device(|screens, s| {
        screens.alarm(&mut s.alarm, s.is_changed, "Too hot");
        home(screens);
        screens.menu(|ui| {
            if !s.is_changed {
                ui.submenu("Manual", |ui| _ = ui.toggle("Valve", &mut s.is_on));
            }
        });
        if screens.crossing(&["Manual"], &mut s.doorway) == Some(Crossing::Left) {
            s.is_on = false;
        }
    });
    lcd.play("select select select");
    assert!(state(&mut lcd).is_on);
    state(&mut lcd).is_changed = true;
    lcd.redraw().wait(Millis(36_000_000));
    assert!(!state(&mut lcd).is_on, "valve open");
}

#[test]
fn menu_withdrawn_while_an_unrelated_question_waits() {
    let mut lcd = device(|screens, s| {
        if s.is_asking && screens.question("Filter due", &[("OK", 0)]).is_some() {
            s.is_asking = false;
        }
        home(screens);
        if !s.is_changed {
            screens.menu(|ui| ui.submenu("Manual", |ui| _ = ui.toggle("Valve", &mut s.is_on)));
        }
        if screens.crossing(&["Manual"], &mut s.doorway) == Some(Crossing::Left) {
            s.is_on = false;
        }
    });
    lcd.play("select select select");
    state(&mut lcd).is_asking = true;
    lcd.redraw().play("5s");
    state(&mut lcd).is_changed = true;
    lcd.redraw().wait(Millis(36_000_000));
    assert!(!state(&mut lcd).is_on, "valve open");
}

#[test]
fn value_set_on_left_is_not_undone() {
    let mut lcd = device(|screens, s| {
        home(screens);
        screens.menu(|ui| {
            ui.submenu("Manual", |ui| _ = ui.number(Item::new("Power").live(), &mut s.first, DIGIT));
        });
        if std::mem::take(&mut s.is_changed) {
            screens.close_menu();
        }
        if screens.crossing(&["Manual"], &mut s.doorway) == Some(Crossing::Left) {
            s.first = 0;
        }
    });
    lcd.play("select select select up up select select down down");
    assert_eq!(state(&mut lcd).first, 0);
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("1s");
    assert_shows(&lcd, "Home");
    assert_eq!(state(&mut lcd).first, 0);
}

#[test]
fn edit_survives_an_alarm_that_returns_early() {
    let mut lcd = device(|screens, s| {
        screens.alarm(&mut s.alarm, s.is_changed, "Hot");
        if s.alarm.is_raised() {
            return;
        }
        home(screens);
        screens.menu(|ui| _ = ui.number("A", &mut s.first, DIGIT));
    });
    lcd.play("select select up");
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("2s select");
    assert_shows(&lcd, "[1]");
}

#[test]
fn a_list_of_fields_shows_as_a_loop_of_them_does() {
    let a = device(|screens, _s| {
        _ = screens.menu(|ui| {
            for i in 0..4u8 {
                ui.at(i * 4, 0, 4).value(text!("Z{}", i), i);
            }
        });
    });
    let b = device(|screens, _s| {
        _ = screens.menu(|ui| {
            ui.list(4, |ui, i| {
                ui.at(u8::try_from(i).unwrap() * 4, 0, 4).value(text!("Z{}", i), u8::try_from(i).unwrap());
            });
        });
    });
    assert_eq!(shown(&b), shown(&a));
}

#[test]
fn a_notice_does_not_repeat_a_timeout() {
    let mut lcd = device(|screens, s| {
        if s.is_changed && screens.notice("Hi") {
            s.is_changed = false;
        }
        if screens.menu(|ui| ui.value("A", 1)) == Some(Event::TimedOut) {
            s.timeouts += 1;
        }
    });
    lcd.play("down 40s");
    state(&mut lcd).is_changed = true;
    lcd.redraw().play("100s");
    assert_eq!(state(&mut lcd).timeouts, 1);
}
