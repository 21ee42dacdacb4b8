//! When to save.

use charui::{Item, Number};

use crate::bench::{device, home};
use crate::oven::{oven, set};

#[test]
fn an_edit_a_toggle_and_an_action_each_ask_once_after_a_pause() {
    for keys in
        [r#""A" up select"#, r#""B" back down select"#, r#""B" back up select up select"#, r#""D" select"#]
    {
        let mut lcd = oven();
        assert!(!lcd.play(keys).play(r#"2s "M" 2999ms"#).app_mut().should_save(), "{keys}");
        let app = lcd.play("1ms").app_mut();
        assert_eq!([app.should_save(), app.should_save()], [true, false], "{keys}");
        assert!(!lcd.play("1h up 1h").app_mut().should_save(), "{keys}");
    }
}

#[test]
fn what_changes_nothing_does_not_ask() {
    let live = r#""B" back up select"#;
    let unchanged =
        [r#""A" select"#, r#""A" up down select"#, r#""A" up back"#, r#""C0012""#].map(String::from);
    for keys in
        unchanged.into_iter().chain(["up back", "up down select", "up"].map(|keys| format!("{live} {keys}")))
    {
        assert!(!oven().play(&keys).play("1min").app_mut().should_save(), "{keys}");
    }
}

#[test]
fn an_answer_asks() {
    assert!(set(&mut oven(), |oven| oven.question = Some(9)).play("1s select 3s").app_mut().should_save());
}

#[test]
fn it_waits_while_a_value_holds_a_preview() {
    let (mut in_menu, mut in_wizard) = (oven(), oven());
    in_menu.play(r#""A" up select down select select up"#);
    set(&mut in_wizard, |oven| oven.is_in_wizard = true).play("up select up");
    for mut lcd in [in_menu, in_wizard] {
        assert!(!lcd.play("10s").app_mut().should_save());
        assert!(lcd.play("back 3s").app_mut().should_save());
        assert_eq!(lcd.app().state().settings.speed, 3);
    }
}

#[test]
fn a_preview_whose_item_vanishes_is_saved_and_so_is_its_undoing() {
    let mut lcd = device((true, 5_u8), |screens, (is_offered, volume)| {
        screens.menu(|ui| {
            if *is_offered {
                ui.number(Item::new("Volume").live(), volume, Number::new(0..=9));
            }
            ui.value("Model", 1);
        });
    });
    lcd.play("select up up");
    for (is_offered, volume) in [(false, 7), (true, 5)] {
        lcd.app_mut().state_mut().0 = is_offered;
        assert!(!lcd.redraw().play("2999ms").app_mut().should_save());
        assert!(lcd.play("1ms").app_mut().should_save());
        assert_eq!(lcd.app().state().1, volume);
    }
    assert!(!lcd.play("1h").app_mut().should_save());
}

#[test]
fn the_last_save_follows_a_preview_whose_submenu_goes_and_comes_back() {
    let mut lcd = device((true, 0_i16), |screens, (is_printing, offset)| {
        home(screens);
        screens.menu(|ui| {
            if *is_printing {
                ui.submenu("Tune", |ui| _ = ui.number(Item::new("Z").live(), offset, Number::new(-99..=99)));
            }
            ui.value("Model", 1);
        });
    });
    lcd.play("select select select up up");
    for (is_printing, offset) in [(false, 2), (true, 0)] {
        lcd.app_mut().state_mut().0 = is_printing;
        assert!(lcd.redraw().play("1min select select 10s").app_mut().should_save());
        assert_eq!(lcd.app().state().1, offset);
    }
}

#[test]
fn a_key_postpones_a_save_but_a_notice_does_not() {
    let mut lcd = oven();
    lcd.play("select select up select 2s down 2s");
    assert!(!set(&mut lcd, |oven| oven.notice = Some(1)).play("999ms").app_mut().should_save());
    assert!(lcd.play("1ms").app_mut().should_save());
}

#[test]
fn many_changes_from_outside_make_one_save_after_the_last() {
    let mut lcd = device(false, |screens, has_changed| {
        if std::mem::take(has_changed) {
            screens.note_change();
        }
        home(screens);
    });
    lcd.play("60s");
    for _ in 0..20 {
        *lcd.app_mut().state_mut() = true;
        assert!(!lcd.redraw().play("200ms").app_mut().should_save());
    }
    let saves = ["2799ms", "1ms", "1h"].map(|wait| lcd.play(wait).app_mut().should_save());
    assert_eq!(saves, [false, true, false]);
}
