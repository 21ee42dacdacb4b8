//! Items that appear, vanish or change their labels under the user.

use charui::{Event, Item, Number, Ui, text};
use charui_sim::Harness;

use crate::bench::{Device, Look, Reads, WIDE, looks};

/// The names of the items that show, and a value for each of A to D.
type Rooms = (&'static str, [u8; 4]);

fn slot(values: &mut [u8; 4], name: char) -> &mut u8 {
    &mut values[name as usize - 'A' as usize]
}

fn by_label(ui: &mut Ui<'_>, (names, values): &mut Rooms) {
    for name in names.chars() {
        ui.number(name, slot(values, name), Number::new(0..=99));
    }
}

fn live(ui: &mut Ui<'_>, (names, values): &mut Rooms) {
    for name in names.chars() {
        ui.number(Item::new(name).live(), slot(values, name), Number::new(0..=99));
    }
}

fn by_id(ui: &mut Ui<'_>, (names, values): &mut Rooms) {
    for name in names.chars() {
        ui.number(Item::new("Room").id(name.into()), slot(values, name), Number::new(0..=99));
    }
}

const VALUES: [u8; 4] = [10, 20, 30, 40];

fn rooms(look: Look, names: &'static str, items: fn(&mut Ui<'_>, &mut Rooms)) -> Harness<Device<Rooms>> {
    Device::new((names, VALUES), items).in_look(look).on(WIDE)
}

/// Changes the items, and leaves the glass as it is.
fn change_to<'a>(lcd: &'a mut Harness<Device<Rooms>>, names: &'static str) -> &'a mut Harness<Device<Rooms>> {
    lcd.app_mut().state.0 = names;
    lcd
}

#[test]
fn the_selection_stays_on_its_item_and_its_row_when_items_come_and_go_above() {
    for look in looks() {
        let mut lcd = rooms(look, "CD", by_label);
        change_to(&mut lcd, "ABCD").redraw().assert_reads(look, &[">C          30 ^", " D          40"]);
        change_to(lcd.play("down"), "BD").redraw().assert_reads(look, &[" B          20", ">D          40"]);
    }
}

#[test]
fn a_key_acts_on_the_item_that_was_on_the_glass() {
    for look in looks() {
        for items in [by_label, by_id] {
            for names in ["ABCD", "DCBA", "C", "CB"] {
                let mut lcd = rooms(look, "BC", items);
                change_to(lcd.play("down"), names).play("select up select");
                assert_eq!(lcd.app().state.1, [10, 20, 31, 40], "{names}");
            }
        }
    }
}

#[test]
fn an_open_edit_follows_its_item() {
    for look in looks() {
        for items in [by_label, by_id, live] {
            let mut lcd = rooms(look, "BC", items);
            change_to(lcd.play("select up"), "ACB").play("up");
            change_to(&mut lcd, "BD").play("select");
            assert_eq!(lcd.app().state.1, [10, 22, 30, 40]);
            assert_eq!(lcd.app().events, [Event::Committed]);
        }
    }
}

#[test]
fn an_edit_is_dropped_with_its_item_and_its_key_goes_to_no_other() {
    for look in looks() {
        for items in [by_label, by_id] {
            for key in ["select", "up", "down", "back"] {
                let mut lcd = rooms(look, "ABCD", items);
                let app = change_to(lcd.play("down select up"), "ACD").play(key).app();
                assert_eq!(
                    (app.state.1, app.events.len(), app.menu.is_editing()),
                    (VALUES, 0, false),
                    "{key}"
                );
                assert!(lcd.screen().rows()[1].starts_with('>') && lcd.screen().rows()[1].contains("30"));
            }
        }
    }
}

#[test]
fn select_for_an_item_that_has_just_vanished_opens_no_other() {
    for look in looks() {
        let mut lcd = rooms(look, "ABC", by_label);
        change_to(&mut lcd, "BC").play("select").assert_reads(look, &[">B          20", " C          30"]);
    }
}

#[test]
fn the_last_item_hands_the_selection_to_the_one_before() {
    for look in looks() {
        let mut lcd = rooms(look, "ABCD", by_label);
        change_to(lcd.play("down*3"), "AB")
            .redraw()
            .assert_reads(look, &[" A          10", ">B          20"]);
    }
}

#[test]
fn a_menu_can_lose_all_its_items_and_get_them_back() {
    for look in looks() {
        let mut lcd = rooms(look, "AB", by_label);
        change_to(lcd.play("down select up"), "").play("select up down").assert_reads(look, &[">Back", ""]);
        assert_eq!((lcd.app().state.1, lcd.app().events.len()), (VALUES, 0));
        assert_eq!(lcd.play("select").app().events, [Event::Exited]);
        change_to(&mut lcd, "C").redraw().assert_reads(look, &[">C          30", ""]);
    }
}

#[test]
fn select_on_an_empty_menu_opens_no_item_that_has_just_appeared() {
    for look in looks() {
        let mut lcd = rooms(look, "", by_label);
        assert!(!change_to(&mut lcd, "A").play("select").app().menu.is_editing());
    }
}

#[test]
fn a_live_preview_is_undone_when_its_item_comes_back() {
    for look in looks() {
        let mut lcd = rooms(look, "ABC", live);
        change_to(lcd.play("down*2 select up*2"), "AB").play("1s up up");
        assert_eq!(change_to(&mut lcd, "ABC").redraw().app().state.1, VALUES);
    }
}

#[test]
fn a_value_that_the_app_set_meanwhile_is_not_undone() {
    for look in looks() {
        let mut lcd = rooms(look, "AB", live);
        change_to(lcd.play("select up"), "B").redraw().app_mut().state.1[0] = 77;
        assert_eq!(change_to(&mut lcd, "AB").redraw().app().state.1[0], 77);
    }
}

#[test]
fn equal_labels_with_no_ids_work_while_the_menu_holds_still() {
    for look in looks() {
        let mut lcd = rooms(look, "ABC", |ui, (_, values)| {
            for value in values {
                ui.number("Room", value, Number::new(0..=99));
            }
        });
        assert_eq!(lcd.play("down*2 select up select up select down select").app().state.1, [10, 19, 31, 40]);
    }
}

#[test]
fn a_label_with_an_id_may_change_during_its_own_edit() {
    for look in looks() {
        let device = Device::new(5_u8, |ui, level| {
            let shown = *level;
            ui.number(Item::new(text!("Was {}", shown)).id(1).live(), level, Number::new(0..=9));
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select up up").assert_reads(look, &[">Was 7      [7]", ""]);
        lcd.play("back").assert_reads(look, &[">Was 5       5", ""]);
    }
}

#[test]
fn a_label_that_changes_with_no_id_keeps_the_selection_and_can_be_left() {
    for look in looks() {
        let device = Device::new(0_u8, |ui, seconds| {
            let seconds = *seconds;
            ui.value("First", 1_u8);
            _ = ui.action(text!("Up {}s", seconds)).selected();
            ui.value("Last", 3_u8);
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("down").app_mut().state = 1;
        lcd.redraw().assert_reads(look, &[" First       1", ">Up 1s         v"]);
        lcd.app_mut().state = 2;
        lcd.play("down").assert_reads(look, &[" Up 2s         ^", ">Last        3"]);
    }
}

#[test]
fn an_action_that_removes_itself_does_not_fire_the_next() {
    for look in looks() {
        let device = Device::new(vec![1_u8, 2, 3], |ui, jobs| {
            jobs.retain(|&job| !ui.action(Item::new("Delete").id(job.into())).selected());
        });
        let mut lcd = device.in_look(look).on(WIDE);
        assert_eq!(lcd.play("select").app().state, [2, 3]);
        assert_eq!(lcd.play("down select").app().state, [2]);
        assert_eq!(lcd.app().events, [Event::Fired; 2]);
    }
}

#[test]
fn a_toggle_that_reveals_items_above_itself_flips_once() {
    for look in looks() {
        let device = Device::new((false, false), |ui, (expert, other)| {
            if *expert {
                ui.toggle("Other", other);
            }
            ui.toggle("Expert", expert);
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select").assert_reads(look, &[" Other     Off", ">Expert     On"]);
        lcd.play("select").assert_reads(look, &[">Expert    Off", ""]);
    }
}

#[test]
fn an_open_editor_does_not_pass_to_another_kind_of_item_with_its_label() {
    for look in looks() {
        let device = Device::new((true, 5_u8, false), |ui, (is_number, level, on)| {
            _ = if *is_number { ui.number("Fan", level, Number::new(0..=9)) } else { ui.toggle("Fan", on) };
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select up").app_mut().state.0 = false;
        assert_eq!(lcd.play("select").app().state, (false, 5, false));
    }
}

fn nested(ui: &mut Ui<'_>, (names, values): &mut Rooms) {
    for name in names.chars() {
        let item = Item::new(name.to_ascii_uppercase()).enabled(name.is_uppercase());
        ui.submenu(item, |ui| {
            ui.number("Level", slot(values, name), Number::new(0..=99));
        });
    }
}

#[test]
fn an_open_submenu_follows_its_item() {
    for look in looks() {
        let mut lcd = rooms(look, "BC", nested);
        change_to(lcd.play("select select up"), "ADB").play("select");
        assert_eq!(lcd.app().state.1, [10, 21, 30, 40]);
        lcd.play("back").assert_reads(look, &[" D           > ^", ">B           >"]);
    }
}

#[test]
fn a_submenu_that_vanishes_or_is_disabled_closes_with_its_edit() {
    for look in looks() {
        for (names, rows) in [("C", [">C           >", ""]), ("bC", [">(B)         >", " C           >"])] {
            let mut lcd = rooms(look, "BC", nested);
            change_to(lcd.play("select select up"), names).play("select").assert_reads(look, &rows);
            assert_eq!((lcd.app().state.1, lcd.app().events.len()), (VALUES, 0));
        }
    }
}

#[test]
fn disabling_an_open_item_cancels_its_edit() {
    for look in looks() {
        let device = Device::new((true, 5_u8), |ui, (enabled, level)| {
            ui.number(Item::new("Fan").enabled(*enabled).live(), level, Number::new(0..=9));
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select up").app_mut().state.0 = false;
        lcd.play("select").assert_reads(look, &[">(Fan)       5", ""]);
        assert_eq!(lcd.app().events, []);
    }
}
