//! A submenu behind a PIN.

use charui::menu::Crossing::{Entered, Left};
use charui::menu::{Ending, Lock};
use charui::{Key, Millis, Number, Screens};

use crate::bench::{device, glass, go_round_the_clock, home, language};
use crate::oven::{Lcd, WATCHED, oven, set};

fn is_inside(lcd: &Lcd) -> bool {
    lcd.app().device().menu().is_inside(&["Service"])
}

fn unlocked() -> Lcd {
    let mut lcd = oven();
    assert_eq!(glass(lcd.play(r#"select down down "0012""#)), ">Gain 5 Calibrate");
    lcd
}

#[test]
fn each_digit_is_turned_or_typed_and_can_be_taken_back() {
    for keys in [r#""0012""#, "select select up select cw cw right", r#""09" delete "07" left "12""#] {
        assert!(is_inside(oven().play("select down down select").play(keys)), "{keys}");
    }
    assert_eq!(glass(oven().play(r#""C00" down"#)), ">Service [**9_] Reset");
}

#[test]
fn being_asked_for_it_is_not_yet_entering() {
    let mut lcd = oven();
    assert_eq!(lcd.play(r#""C9999" back"#).app().state().crossings, []);
    let service = WATCHED[2];
    assert_eq!(lcd.play(r#""0012" back"#).app().state().crossings, [(service, Entered), (service, Left)]);
}

#[test]
fn a_jump_goes_on_once_it_has_been_given_and_is_forgotten_if_not() {
    assert_eq!(glass(oven().play(r#""C99990012""#)), ">Gain [5] Calibrate");
    for giving_up in ["back", "30s select down down", r#""X" select down down"#] {
        assert_eq!(glass(oven().play(r#""C""#).play(giving_up).play(r#""0012""#)), ">Gain 5 Calibrate");
    }
}

#[test]
fn leaving_by_any_route_locks_it_again() {
    for way_out in ["back", "left", "30s", r#""A""#, r#""X""#] {
        assert!(!is_inside(unlocked().play(way_out).play(r#""C""#)), "{way_out}");
    }
    assert_eq!(glass(unlocked().play(r#""C""#)), ">Gain [5] Calibrate");
}

#[test]
fn after_three_wrong_tries_even_the_right_one_must_wait() {
    let mut lcd = oven();
    assert!(!is_inside(lcd.play(r#""C111122223333" "0012" back back 10s "C0012""#)));
    assert!(glass(&lcd).contains("20s"), "{}", lcd.screen());
    assert!(!is_inside(lcd.play(r#"20s "4444" "0012""#)));
    assert!(is_inside(lcd.play(r#"15s up 15s "0012""#)));
    assert!(is_inside(lcd.play(r#"back back "11110012""#)), "the right one has cleared the count");
}

#[test]
fn it_locks_while_an_alarm_covers_it() {
    for path in [None, Some(&["Service", "Gain"][..])] {
        let mut lcd = unlocked();
        set(&mut lcd, |oven| (oven.zones[0], oven.alarm_leads_to) = (300, path)).play("10min down 5s select");
        assert!(!is_inside(&lcd), "{}", lcd.screen());
    }
}

#[test]
fn it_stays_open_while_a_wizard_that_it_started_is_being_worked() {
    let mut lcd = unlocked();
    lcd.play("down select 20s select 20s select 20s select");
    assert_eq!(lcd.app().state().endings, [Ending::Finished]);
    assert!(is_inside(&lcd));
}

#[derive(Default)]
struct Plant {
    is_running: bool,
    lock: Lock,
    power: u8,
}

/// It offers no menu during a run.
fn plant(screens: &mut Screens<'_>, s: &mut Plant) {
    if screens.takes(Key::CapitalF) {
        screens.jump(&["Service", "Power"]);
    }
    home(screens);
    if !s.is_running {
        screens.menu(|ui| {
            ui.locked("Service", &mut s.lock, 1234, |ui| {
                ui.number("Power", &mut s.power, Number::new(0..=9));
                if ui.action("Calibrate").selected() {
                    ui.show_message("Press a key", Millis(u32::MAX));
                }
            });
        });
    }
}

#[test]
fn it_locks_in_the_frame_in_which_the_menu_is_withdrawn() {
    let mut lcd = device(Plant::default(), plant);
    lcd.play(r#"select "1234""#).app_mut().state_mut().is_running = true;
    assert_eq!(glass(lcd.redraw()), "Home");
    assert!(!lcd.app().device().menu().is_inside(&["Service"]));
    lcd.app_mut().state_mut().is_running = false;
    assert_eq!(glass(lcd.redraw().play(r#""F""#)), ">Service [0___]");
}

#[test]
fn a_jump_after_a_reset_asks_for_it_again() {
    let (mut menu, mut lock) = (charui::Menu::new().readable(), Lock::new());
    let mut lcd = charui_sim::Harness::from_fn(crate::bench::WIDE, |canvas, key| {
        let items =
            |ui: &mut charui::Ui<'_>| ui.locked("Service", &mut lock, 1234, |ui| ui.value("Hours", 1));
        if key == Some(Key::CapitalF) {
            menu.reset();
            menu.jump(canvas, &["Service", "Hours"], items);
        } else {
            menu.run(canvas, key, items);
        }
    });
    assert_eq!(glass(lcd.play(r#""1234""#)), "▷Hours 1");
    assert_eq!(glass(lcd.play(r#""F""#)), ">Service [0___]");
}

#[test]
fn it_locks_under_a_message_that_never_ends() {
    let mut lcd = device(Plant::default(), plant);
    assert_eq!(glass(lcd.play(r#"select "1234" down select 29999ms"#)), "Press a key");
    assert!(lcd.app().device().menu().is_inside(&["Service"]));
    assert!(!lcd.play("1ms").app().device().menu().is_inside(&["Service"]));
    assert_eq!(glass(lcd.play("10h select")), ">Service >");
}

#[test]
fn it_stays_locked_under_an_alarm_that_lasts_until_the_clock_wraps() {
    let mut lcd = unlocked();
    go_round_the_clock(set(&mut lcd, |oven| oven.zones[0] = 300));
    assert_eq!(glass(lcd.play("5s select")), "Home 200");
    assert!(!is_inside(&lcd));
}

#[test]
fn a_change_of_language_opens_no_other_lock_even_with_the_same_pin() {
    for factory_pin in [9876, 1111] {
        let mut lcd =
            device((false, [Lock::new(), Lock::new()], factory_pin), |screens, (german, locks, pin)| {
                screens.menu(|ui| {
                    let is_german = *german;
                    ui.set_language(language(is_german));
                    if !is_german {
                        ui.value("Units", "F");
                    }
                    let [user, factory] = if is_german { ["Benutzer", "Werk"] } else { ["User", "Factory"] };
                    ui.locked(user, &mut locks[0], 1111, |ui| _ = ui.toggle("Deutsch", german));
                    ui.locked(factory, &mut locks[1], *pin, |ui| ui.value("Bypass", 1));
                });
            });
        assert_eq!(glass(lcd.play(&format!(r#"down down "{factory_pin}""#))), "▷Bypass 1");
        assert_eq!(glass(lcd.play(r#"back up "1111" select"#)), "Benutzer > >Werk >");
    }
}

#[test]
fn a_duplicate_lock_that_moves_into_its_place_stays_shut() {
    let mut lcd = device((0, [Lock::new(), Lock::new()]), |screens, (first, locks)| {
        screens.menu(|ui| {
            for (zone, lock) in locks.iter_mut().enumerate().skip(*first) {
                ui.locked("Zone", lock, 1234, |ui| ui.value("Inside", zone));
            }
        });
    });
    assert_eq!(glass(lcd.play(r#"down "1234""#)), "▷Inside 1");
    assert_eq!(glass(lcd.play(r#"back up "1234""#)), "▷Inside 0");
    lcd.app_mut().state_mut().0 = 1;
    assert_eq!(glass(lcd.redraw()), ">Zone >");
    assert_eq!(glass(lcd.play("select")), ">Zone [0___]");
}
