//! Keys that were meant for another screen.

use charui::Millis;
use charui::menu::{Lock, Sleep};

use crate::bench::{device, glass};
use crate::oven::{oven, set};

#[test]
fn enter_does_nothing_for_a_second_after_a_typed_pin() {
    for (wait, shown) in [(0, "On"), (1, "Off"), (999, "Off"), (1000, "On")] {
        let mut lcd = device((Lock::new(), false), |screens, (lock, heater)| {
            screens.menu(|ui| ui.locked("Service", lock, 4711, |ui| _ = ui.toggle("Heater", heater)));
        });
        lcd.play(r#""4" 250ms "7" 250ms "1" 250ms "1""#).wait(Millis(wait));
        assert_eq!(glass(lcd.play("select")), format!(">Heater {shown}"), "after {wait} ms");
    }
}

#[test]
fn other_keys_act_at_once_after_a_typed_pin() {
    assert_eq!(glass(oven().play(r#"select down down "0012" 100ms down"#)), "Gain 5 >Calibrate");
}

#[test]
fn keys_do_nothing_for_300_ms_after_a_notice_ends_by_itself() {
    for (wait, shown) in [(0, "Speed [3]"), (1, "Target [200]"), (299, "Target [200]"), (300, "Speed [3]")] {
        let mut lcd = oven();
        set(&mut lcd, |oven| (oven.notice, oven.is_in_wizard) = (Some(1), true));
        assert_eq!(glass(lcd.play("1500ms").wait(Millis(wait)).play("select")), shown, "after {wait} ms");
    }
}

#[test]
fn keys_do_nothing_for_300_ms_after_the_timeout() {
    for (wait, count) in [(0, 1), (1, 0), (299, 0), (300, 1)] {
        let mut lcd = oven();
        lcd.play("select 30s").wait(Millis(wait)).play("up");
        assert_eq!(lcd.app().state().home_keys.len(), count, "after {wait} ms");
    }
}

#[test]
fn keys_do_nothing_for_300_ms_after_the_selected_item_vanishes() {
    for (wait, is_on) in [(0, true), (1, false), (299, false), (300, true)] {
        let mut lcd = device((true, false), |screens, (can_pause, heater)| {
            screens.menu(|ui| {
                if *can_pause {
                    _ = ui.action("Pause").selected();
                }
                ui.toggle("Heater", heater);
            });
        });
        lcd.play("5s").app_mut().state_mut().0 = false;
        assert_eq!(lcd.redraw().wait(Millis(wait)).play("select").app().state().1, is_on, "after {wait} ms");
    }
}

#[test]
fn a_screen_that_a_key_has_led_to_takes_keys_at_once() {
    assert_eq!(glass(oven().play("5s select 1ms select 1ms up")), ">Target [201] Fan >");
}

#[test]
fn an_alarm_and_a_question_ignore_keys_for_a_second_even_with_no_time_elapsed() {
    for (wait, acts) in [(0, false), (999, false), (1000, true)] {
        let mut lcd = oven();
        set(&mut lcd, |oven| oven.zones[0] = 300).wait(Millis(wait)).play("select");
        assert_eq!(lcd.app().state().alarms[0].is_raised(), !acts, "after {wait} ms");

        let mut lcd = oven();
        set(&mut lcd, |oven| oven.question = Some(9)).wait(Millis(wait)).play("select");
        assert_eq!(lcd.app().state().answers.len(), usize::from(acts), "after {wait} ms");
    }
}

#[test]
fn the_whole_burst_that_wakes_the_display_does_nothing() {
    for (gap, count) in [(0, 4), (1, 0), (30, 0), (150, 0), (151, 4)] {
        let mut lcd = oven();
        set(&mut lcd, |oven| oven.sleep = Some((Millis::from_secs(60), Sleep::Backlight))).play("2min cw");
        lcd.play(&format!("{gap}ms cw ").repeat(4));
        assert_eq!(lcd.app().state().home_keys.len(), count, "{gap} ms apart");
        assert_eq!(lcd.play("151ms cw").app().state().home_keys.len(), count + 1);
    }
}
