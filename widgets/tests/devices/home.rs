//! The home screen, the timeout and sleep.

use charui::menu::Sleep;
use charui::widgets::{Playhead, Ticker};
use charui::{Device, DeviceApp, Event, Key, Menu, Millis, Power};
use charui_sim::Harness;

use crate::bench::{WIDE, device, glass};
use crate::oven::{Lcd, oven, oven_on, set};

const TOP: &str = ">Target 200 Fan >";

fn sleepy(sleep: Sleep) -> Lcd {
    let mut lcd = oven();
    set(&mut lcd, |oven| oven.sleep = Some((Millis::from_secs(10), sleep)));
    lcd
}

fn is_lit(lcd: &Lcd) -> bool {
    lcd.screen().backlight() == Power::On
}

#[test]
fn each_way_out_cancels_the_edit_and_the_menu_then_starts_afresh() {
    for way_out in ["back*3", "back left left", "30s", r#""X""#] {
        let mut lcd = oven();
        assert_eq!(glass(lcd.play("1h select down select select up").play(way_out)), "Home 200");
        assert_eq!(lcd.app().state().settings.speed, 3);
        assert_eq!(lcd.steady_for(), None);
        assert_eq!(glass(lcd.play("1h select")), TOP);
    }
}

#[test]
fn the_home_screen_gets_each_other_key_once() {
    let keys = oven().play(r#"up back "7A" back back cw"#).app().state().home_keys.clone();
    assert_eq!(keys, [Key::Up, Key::Back, Key::Digit7, Key::Clockwise]);
}

#[test]
fn every_key_puts_the_timeout_off() {
    for key in ["up", "commit", "delete", r#""?""#, r#""M""#, r#""E""#] {
        let mut lcd = oven();
        assert_eq!(glass(lcd.play("select 20s").play(key).play("29999ms")), TOP, "{key}");
        assert_eq!(glass(lcd.play("1ms")), "Home 200", "{key}");
    }
    assert_eq!(glass(sleepy(Sleep::Backlight).play("select 20s down 20s")), TOP);
}

#[test]
fn the_key_that_wakes_it_does_nothing_else() {
    for (sleep, asleep) in [(Sleep::Backlight, "Home 200"), (Sleep::Display, "")] {
        let mut lcd = sleepy(sleep);
        assert!(is_lit(lcd.play("9999ms")) && !is_lit(lcd.play("1ms")));
        assert_eq!((glass(&lcd).as_str(), lcd.steady_for()), (asleep, None));
        assert!(!is_lit(lcd.wait(Millis(u32::MAX - 5000)).redraw()), "the clock has gone round");
        assert!(is_lit(lcd.play("select")));
        assert_eq!(glass(&lcd), "Home 200");
        assert_eq!(glass(lcd.play("select")), TOP);
    }
}

#[test]
fn with_the_light_switched_off_no_key_is_spent_on_waking() {
    let mut lcd = sleepy(Sleep::Backlight);
    assert!(!is_lit(set(&mut lcd, |oven| oven.settings.light = false)));
    assert_eq!(glass(lcd.play("1min select")), TOP);
    assert!(!is_lit(&lcd));
}

#[test]
fn a_monitor_neither_times_out_nor_sleeps_until_it_is_left() {
    let mut lcd = sleepy(Sleep::Display);
    assert_eq!(glass(lcd.play(r#""B" 1h"#).redraw()), "Watching");
    assert!(is_lit(&lcd));
    assert_eq!(lcd.play("back 30s").app().state().events, [Event::TimedOut]);
}

#[test]
fn without_a_home_screen_the_menu_always_shows() {
    let app =
        DeviceApp::new(Device::new(), false, |screens, on| _ = screens.menu(|ui| _ = ui.toggle("Pump", on)));
    assert_eq!(glass(Harness::new(WIDE, app).play("back 1min select")), ">Pump On");
}

#[test]
fn without_a_menu_the_home_screen_always_shows() {
    let app = DeviceApp::new(Device::new(), true, |screens, has_menu| {
        screens.home(|canvas, _| _ = canvas.print("Home"));
        if *has_menu {
            screens.menu(|ui| _ = ui.toggle("Menu", has_menu));
        }
    });
    let mut lcd = Harness::new(WIDE, app);
    assert_eq!([glass(lcd.play("select select")), glass(lcd.play("select"))], ["Home"; 2]);
}

#[test]
fn a_menu_with_other_options_keeps_the_usual_timeout_unless_it_is_told_otherwise() {
    let wrapping = Device::with_menu(Menu::new().with_wrap());
    let patient = Device::with_menu(Menu::new().with_timeout(Millis::from_secs(90)));
    let is_home = |device: &Device, wait: &str| {
        glass(oven_on(device.clone()).play("select").play(wait)).starts_with("Home")
    };
    assert_eq!(["29s", "30s"].map(|wait| is_home(&wrapping, wait)), [false, true]);
    assert_eq!(["89s", "90s"].map(|wait| is_home(&patient, wait)), [false, true]);
    assert!(!is_home(&wrapping.without_timeout(), "1h"));
}

#[test]
fn a_sleep_time_of_zero_means_never() {
    for sleep in [Sleep::Backlight, Sleep::Display] {
        let mut lcd = oven();
        assert!(is_lit(set(&mut lcd, |oven| oven.sleep = Some((Millis(0), sleep))).play("1h")));
        assert_eq!(glass(lcd.play("select")), TOP);
        assert_eq!(lcd.play("1s select 1s up 1s select").app().state().settings.target, 201);
    }
}

#[test]
fn a_timeout_of_zero_means_never() {
    let mut lcd = oven_on(Device::with_menu(Menu::new().with_timeout(Millis(0))));
    assert_eq!(glass(lcd.play("select 1h")), TOP);
    assert_eq!(lcd.play("select up 1h select").app().state().events, [Event::Committed]);
}

#[test]
fn with_the_display_off_only_the_app_asks_for_frames() {
    for wake in [None, Some(Millis(5000))] {
        let mut lcd = device((Playhead::new(), wake), |screens, (playhead, wake)| {
            screens.sleep_after(Millis::from_secs(10), Sleep::Display);
            if let Some(wait) = *wake {
                screens.wake_in(wait);
            }
            screens.home(|canvas, _| {
                Ticker::new("A long title that has to scroll along").draw(canvas, playhead);
            });
        });
        lcd.play("60s").redraw().assert_rows(&["", ""]);
        assert_eq!(lcd.steady_for(), wake);
        assert!(lcd.play("up").steady_for().is_some_and(|wait| wait < Millis(5000)));
    }
}
