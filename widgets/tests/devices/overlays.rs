//! Alarms, notices and questions.

use charui::menu::{Alarm, Sleep};
use charui::{Device, DeviceApp, Millis, Panel, Power, text};
use charui_sim::Harness;

use crate::bench::{WIDE, device, glass, home};
use crate::oven::{oven, set};

#[test]
fn an_alarm_stays_until_it_is_acknowledged_and_the_edit_under_it_survives() {
    let mut lcd = oven();
    set(lcd.play(r#""A" up 29s"#), |oven| oven.zones[0] = 300);
    set(&mut lcd, |oven| oven.zones[0] = 20).play(r#"1h up down "5B""#);
    assert_eq!(glass(&lcd), "Zone 1 at 20");
    assert_eq!(glass(lcd.play("back 29s")), ">Target [201] Fan >");
}

#[test]
fn an_alarm_is_raised_again_only_after_its_cause_has_gone() {
    let mut lcd = oven();
    set(&mut lcd, |oven| oven.zones[0] = 300).play("1s select");
    let raised = [310, 20, 290]
        .map(|degrees| set(&mut lcd, |o| o.zones[0] = degrees).app().state().alarms[0].is_raised());
    assert_eq!(raised, [false, false, true]);
}

#[test]
fn a_key_that_was_on_its_way_acknowledges_nothing() {
    let mut lcd = oven();
    lcd.app_mut().state_mut().zones[1] = 300;
    assert_eq!(glass(lcd.play("select 999ms select 1min")), "Zone 2 at 300");
    assert_eq!(glass(set(&mut lcd, |oven| oven.zones[0] = 290).play("select")), "Zone 1 at 290");
    assert_eq!(glass(lcd.play("1s select select")), "Zone 2 at 300");
    assert_eq!(glass(lcd.play("1s select")), "Home 200");
}

#[test]
fn an_alarm_lights_a_dark_display_for_as_long_as_it_shows() {
    let mut lcd = oven();
    set(&mut lcd, |oven| (oven.sleep, oven.settings.light) = (Some((Millis(5000), Sleep::Display)), false));
    set(lcd.play("1min"), |oven| oven.zones[0] = 300).play("1h");
    assert_eq!((glass(&lcd).as_str(), lcd.screen().backlight()), ("Zone 1 at 300", Power::On));
    assert_eq!((glass(lcd.play("select")).as_str(), lcd.screen().backlight()), ("Home 200", Power::Off));
}

#[test]
fn a_notice_ends_by_itself_or_with_a_key_that_does_nothing_else() {
    for end in ["1500ms", "select"] {
        let mut lcd = oven();
        assert_eq!(glass(set(&mut lcd, |oven| oven.notice = Some(3))), "Saved slot 3");
        assert_eq!(glass(lcd.play(end)), "Home 200");
    }
}

#[test]
fn a_long_notice_shows_each_of_its_pages() {
    let mut lcd = oven();
    set(lcd.switch_to(Panel::LCD_8X1), |oven| oven.notice = Some(3));
    assert_eq!(
        ["0ms", "1500ms", "1500ms"].map(|wait| glass(lcd.play(wait))),
        ["Saved", "slot 3", "Home 200"]
    );
}

#[test]
fn a_question_waits_for_one_of_its_answers() {
    let mut lcd = oven();
    assert_eq!(
        glass(set(&mut lcd, |oven| oven.question = Some(9)).play("select 1h back")),
        "Off in 9s? [Wait] Now"
    );
    assert_eq!(lcd.play("down select").app().state().answers, ['n']);
}

#[test]
fn on_one_row_no_answer_is_taken_before_it_has_shown() {
    let mut lcd = oven();
    set(lcd.switch_to(Panel::LCD_8X1), |oven| oven.question = Some(9));
    assert_eq!(glass(lcd.play("1s select")), "[Wait]");
    assert_eq!(lcd.play("select").app().state().answers, ['w']);
}

#[test]
fn a_number_that_keeps_changing_holds_up_neither_a_question_nor_a_notice() {
    let mut lcd = oven();
    for count in 0..10 {
        set(lcd.play("200ms"), |oven| oven.question = Some(count));
    }
    assert_eq!(lcd.play("select").app().state().answers, ['w']);
    set(&mut lcd, |oven| oven.notice = Some(0));
    for count in 0..10 {
        set(lcd.play("200ms"), |oven| oven.notice = oven.notice.and(Some(count)));
    }
    assert_eq!(glass(&lcd), "Home 200");
}

#[test]
fn a_key_for_a_question_that_has_just_been_withdrawn_does_nothing() {
    let mut lcd = oven();
    set(&mut lcd, |oven| oven.question = Some(9)).play("5s").app_mut().state_mut().question = None;
    assert_eq!(glass(lcd.play("select")), "Home 200");
}

#[test]
fn an_alarm_covers_and_home_comes_before_the_menu_in_whichever_order_they_are_named() {
    for order in [*b"ahm", *b"amh", *b"ham", *b"hma", *b"mah", *b"mha"] {
        let app =
            DeviceApp::new(Device::new(), (order, Alarm::new(), false), |screens, (order, alarm, is_hot)| {
                for screen in *order {
                    match screen {
                        b'a' => _ = screens.alarm(alarm, *is_hot, "Too hot"),
                        b'h' => screens.home(|canvas, _| _ = canvas.print("Home")),
                        _ => _ = screens.menu(|ui| _ = ui.toggle("Heater", is_hot)),
                    }
                }
            });
        let mut lcd = Harness::new(WIDE, app);
        assert_eq!(
            ["0ms", "select", "select", "select", "1s select", "back"].map(|keys| glass(lcd.play(keys))),
            ["Home", ">Heater Off", "Too hot", "Too hot", ">Heater On", "Home"],
            "{order:?}"
        );
    }
}

#[test]
fn an_alarm_whose_words_keep_changing_can_be_acknowledged() {
    let mut lcd = device(Alarm::new(), |screens, alarm| {
        let word = if screens.now().as_millis() % 1000 < 500 { "hot!" } else { "warm" };
        screens.wake_in(Millis(500));
        screens.alarm(alarm, true, text!("Too {}", word));
        home(screens);
    });
    assert_eq!(glass(lcd.play("1300ms select")), "Home");
    assert!(!lcd.app().state().is_raised());
}

#[test]
fn an_alarm_that_has_not_shown_is_not_acknowledged() {
    let mut lcd = device(([Alarm::new(); 2], 0), |screens, (alarms, first)| {
        for (zone, alarm) in (1..).zip(alarms).skip(*first) {
            screens.alarm(alarm, true, text!("Zone {} hot", zone));
        }
        home(screens);
    });
    assert_eq!(glass(lcd.play("5s")), "Zone 1 hot");
    lcd.app_mut().state_mut().1 = 1;
    assert_eq!(glass(lcd.play("select")), "Zone 2 hot");
    assert_eq!(glass(lcd.play("1s select")), "Home");
}
