//! Jumps and open submenus in a menu whose language changes.

use super::*;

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
