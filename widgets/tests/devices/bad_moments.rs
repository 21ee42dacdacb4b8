//! Apps that change their screens, items or language at the worst moment.

use charui::menu::{Alarm, Crossing, Doorway, Ending, Event, Lock, Theme, Wizard};
use charui::widgets::LogView;
use charui::{Device, DeviceApp, Item, Key, Menu, MenuApp, Millis, Number, Panel, Screens, text};
use charui_sim::Harness;

static ENGLISH: Theme = Theme::new();
static GERMAN: Theme = Theme::new().on_off("Ein", "Aus");
const DIGIT: Number<u8> = Number::new(0..=9);

#[derive(Default)]
struct State {
    /// Makes the app under test change what it declares.
    is_changed: bool,
    is_on: bool,
    is_asking: bool,
    first: u8,
    second: u8,
    third: u8,
    fourth: u8,
    timeouts: u32,
    lock: Lock,
    other_lock: Lock,
    doorway: Doorway,
    alarm: Alarm,
    wizard: Wizard,
    ending: Option<Ending>,
    answer: Option<u8>,
}

type Lcd = Harness<DeviceApp<State>>;

fn device(screens: fn(&mut Screens, &mut State)) -> Lcd {
    Harness::new(Panel::LCD_16X2, DeviceApp::new(Device::new(), State::default(), screens))
}

fn shown<A>(lcd: &Harness<A>) -> String {
    lcd.screen().rows().join("|")
}

fn home(screens: &mut Screens) {
    screens.home(|canvas, _| _ = canvas.print("Home"));
}

fn state(lcd: &mut Lcd) -> &mut State {
    lcd.app_mut().state_mut()
}

#[track_caller]
fn assert_shows(lcd: &Lcd, text: &str) {
    assert!(shown(lcd).contains(text), "{text:?} is not in {:?}", shown(lcd));
}

#[track_caller]
fn assert_hides(lcd: &Lcd, text: &str) {
    assert!(!shown(lcd).contains(text), "{text:?} is in {:?}", shown(lcd));
}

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

fn translated(screens: &mut Screens, s: &mut State) {
    if screens.takes(Key::CapitalA) {
        screens.jump(&["Target"]);
    }
    if screens.takes(Key::CapitalB) {
        screens.jump(&["Fan", "Speed"]);
    }
    if screens.takes(Key::CapitalC) {
        screens.jump(&["Service", "Trim"]);
    }
    home(screens);
    screens.menu(|ui| {
        ui.set_language(&GERMAN);
        ui.toggle("Light", &mut s.is_changed);
        ui.number("Target", &mut s.first, DIGIT);
        ui.submenu("Fan", |ui| {
            ui.toggle("Quiet", &mut s.is_on);
            ui.number("Speed", &mut s.second, DIGIT);
        });
        ui.locked("Service", &mut s.lock, 1234, |ui| _ = ui.number("Trim", &mut s.third, DIGIT));
    });
}

#[test]
fn the_first_jump_in_a_translated_menu_opens_its_item() {
    let mut lcd = device(translated);
    lcd.press(Key::CapitalA);
    assert_shows(&lcd, "[0]");
}

#[test]
fn the_first_jump_in_a_translated_menu_opens_an_item_of_a_submenu() {
    let mut lcd = device(translated);
    lcd.press(Key::CapitalB);
    assert_shows(&lcd, "[0]");
}

#[test]
fn the_first_jump_in_a_translated_menu_asks_for_the_pin() {
    let mut lcd = device(translated);
    lcd.press(Key::CapitalC);
    assert_shows(&lcd, "___");
}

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

fn row(t: &'static str) -> String {
    Harness::new(
        Panel::LCD_16X2,
        MenuApp::new(t, |ui, t| {
            _ = ui.action("A").selected();
            _ = ui.action(*t).selected();
        })
        .with_menu(Menu::new().readable()),
    )
    .screen()
    .rows()[1]
        .clone()
}

#[test]
fn a_cut_does_not_turn_plus_minus_into_minus() {
    let r = row("Offset voltage ±15");
    assert!(!r.contains(".-15"), "{r}");
}

#[test]
fn cut_keeps_a_unicode_minus() {
    let r = row("Offset voltage −15");
    assert!(!r.contains(".15"), "{r}");
}

#[test]
fn cut_after_a_wide_character_splits_no_number() {
    let mut v = LogView::new();
    let g = Harness::from_fn(Panel::LCD_16X2, |c, k| {
        v.draw(c, k, 0..1, |_, o| _ = o.print("Drift ± at 1050 rpm"));
    });
    assert!(!shown(&g).contains("105…"), "{}", shown(&g));
}

#[test]
fn a_cut_title_splits_no_number() {
    let mut lcd = Harness::new(
        Panel::LCD_20X4,
        MenuApp::new((), |ui, ()| ui.submenu("Temperature sensor 12", |ui| ui.value("A", 1)))
            .with_menu(Menu::new().readable()),
    );
    let g = shown(lcd.play("select"));
    assert!(!g.contains("sensor 1|"), "{g}");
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
fn a_jump_opens_its_item_after_the_language_has_changed_at_home() {
    let mut lcd = device(|screens, s| {
        if screens.takes(Key::CapitalA) {
            screens.jump(&["Fan", "Speed"]);
        }
        home(screens);
        screens.menu(|ui| {
            ui.set_language(if s.is_changed { &GERMAN } else { &ENGLISH });
            ui.submenu("Fan", |ui| {
                ui.toggle("Q", &mut s.is_on);
                ui.number("Speed", &mut s.first, DIGIT);
            });
        });
    });
    lcd.play("select back");
    state(&mut lcd).is_changed = true;
    lcd.play("1s").press(Key::CapitalA);
    assert_shows(&lcd, "[0]");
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

#[test]
fn a_cut_label_keeps_a_last_word_that_fits() {
    assert!(row("Abcd fghijklm nop").contains(". nop"), "{}", row("Abcd fghijklm nop"));
}

#[test]
fn a_change_of_language_follows_an_open_submenu_by_its_id() {
    let mut lcd = device(|screens, s| {
        screens.menu(|ui| {
            ui.set_language(if s.is_changed { &GERMAN } else { &ENGLISH });
            if !s.is_changed {
                ui.value("Units", 1);
            }
            ui.submenu(Item::new("Fan").id(1), |ui| _ = ui.toggle("Spin", &mut s.is_on));
            ui.submenu(Item::new("Pump").id(2), |ui| _ = ui.toggle("Flood", &mut s.is_asking));
        });
    });
    lcd.play("down select 1s");
    state(&mut lcd).is_changed = true;
    lcd.press(Key::Select);
    assert_eq!((state(&mut lcd).is_on, state(&mut lcd).is_asking), (true, false));
}
