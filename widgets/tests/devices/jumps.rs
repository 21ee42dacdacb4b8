//! Opening an item from code, and knowing where the user is.

use charui::menu::Crossing::{Entered, Left};
use charui::{Device, Event, Item, Key};
use charui_sim::Harness;

use crate::bench::{WIDE, glass};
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
