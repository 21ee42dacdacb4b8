//! Opening an item from code, and knowing where the user is.

use charui::menu::Crossing::{Entered, Left};
use charui::menu::{Alarm, Doorway};
use charui::{Device, DeviceApp, Event, Item, Key, Number};
use charui_sim::Harness;

use crate::bench::{WIDE, device, glass, home};
use crate::oven::{WATCHED, oven, set};

#[test]
fn a_hot_key_opens_its_item_and_back_leads_up_from_there() {
    let mut lcd = oven();
    let shown = [r#""B""#, "back", "back", r#""A""#].map(|keys| glass(lcd.play(keys)));
    assert_eq!(shown, ["Watching", ">Monitor > Light On", ">Fan > Service >", ">Target [200] Fan >"]);
}

#[test]
fn a_jump_fires_no_action_and_flips_no_toggle() {
    let mut lcd = oven();
    assert!(glass(lcd.play(r#""A" up select "D""#)).contains(">Reset"));
    assert!(glass(set(&mut lcd, |oven| oven.to_open = Some(&["Fan", "Light"]))).contains(">Light On"));
    let oven = lcd.app().state();
    assert_eq!((oven.settings.target, &oven.events[..]), (201, &[Event::Committed][..]));
}

#[test]
fn a_jump_cancels_an_edit_unless_its_item_is_gone() {
    let mut lcd = oven();
    assert_eq!(glass(lcd.play(r#""E""#)), "Home 200");
    assert_eq!(glass(lcd.play(r#"1h select down select select up "E""#)), ">Speed [4] Monitor >");
    assert_eq!(lcd.app().state().events, [Event::Gone; 2]);
    assert_eq!(lcd.play(r#""A""#).app().state().settings.speed, 3);
}

#[test]
fn a_path_can_be_of_ids_and_lead_into_a_long_list() {
    let mut device = Device::new();
    let mut lcd = Harness::from_fn(WIDE, |canvas, key| {
        device.run(canvas, key, |screens| {
            if screens.takes(Key::CapitalA) {
                screens.jump(&[1500, 1].map(|id| Item::new("").id(id)));
            }
            screens.menu(|ui| {
                ui.list(2000, |ui, index| {
                    ui.submenu(Item::new("Unit").id_of(index), |ui| ui.value(Item::new(index).id(1), "ok"));
                });
            });
        });
    });
    assert_eq!(glass(lcd.play(r#""A""#)), "▷1500 ok");
}

#[test]
fn entering_and_leaving_are_told_once_by_every_route() {
    let [fan, monitor, _] = WATCHED;
    for way_in in ["select down select down select", "select down right down right", r#""B""#, r#""BB""#] {
        for way_out in ["back back", "back left", "back 30s", r#""A""#, r#""C""#, r#""X""#] {
            let mut crossings =
                oven().play(way_in).play(way_out).play("1min").app().state().crossings.clone();
            crossings.sort_by_key(|(path, _)| path.len());
            let expected = [(fan, Entered), (fan, Left), (monitor, Entered), (monitor, Left)];
            assert_eq!(crossings, expected, "{way_in}, {way_out}");
        }
    }
}

#[test]
fn an_alarm_over_a_page_is_no_crossing() {
    let mut lcd = oven();
    set(lcd.play(r#""B""#), |oven| oven.zones[0] = 300).play("1h select");
    assert!(lcd.app().device().menu().is_inside(&["Fan", "Monitor"]));
    assert_eq!(lcd.app().state().crossings.len(), 2);
}

#[derive(Default)]
struct Manual {
    is_withdrawn: bool,
    is_hot: bool,
    must_close: bool,
    /// The valve must close when the user leaves its submenu.
    valve: u8,
    power: u8,
    alarm: Alarm,
    doorway: Doorway,
}

/// The valve is open, and the power holds a preview.
fn in_manual_mode() -> Harness<DeviceApp<Manual>> {
    let mut lcd = device(Manual::default(), |screens, s| {
        screens.alarm(&mut s.alarm, s.is_hot, "Too hot");
        if std::mem::take(&mut s.must_close) {
            screens.close_menu();
        }
        home(screens);
        if !s.is_withdrawn {
            screens.menu(|ui| {
                ui.submenu("Manual", |ui| {
                    ui.number("Valve", &mut s.valve, Number::new(0..=9));
                    ui.number(Item::new("Power").live(), &mut s.power, Number::new(0..=9));
                });
            });
        }
        if screens.crossing(&["Manual"], &mut s.doorway) == Some(Left) {
            s.valve = 0;
        }
    });
    let state = lcd.play("select select select up select down select up").app().state();
    assert_eq!((state.valve, state.power), (1, 1));
    lcd
}

#[test]
fn leaving_is_told_in_the_frame_in_which_the_menu_is_withdrawn() {
    for (is_hot, shown) in [(false, "Home"), (true, "Too hot")] {
        let mut lcd = in_manual_mode();
        let state = lcd.app_mut().state_mut();
        (state.is_hot, state.is_withdrawn) = (is_hot, true);
        assert_eq!(lcd.redraw().app().state().valve, 0);
        assert_eq!(glass(&lcd), shown);
    }
}

#[test]
fn closing_the_menu_under_an_alarm_takes_effect_in_the_same_frame() {
    let mut lcd = in_manual_mode();
    let state = lcd.app_mut().state_mut();
    (state.is_hot, state.must_close) = (true, true);
    let state = lcd.redraw().app().state();
    assert_eq!((state.valve, state.power), (0, 0));
    assert_eq!(glass(lcd.play("1s select")), "Home");
}
