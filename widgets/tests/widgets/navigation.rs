//! Moving about a menu, and what the app is told.

use charui::{Event, Item, Key, Menu, Number, Panel, Ui, text};

use crate::bench::{Device, Look, NARROW, PANELS, Reads, TINY, WIDE, looks};

/// Lists `count` actions, and records which of them fire.
fn list(ui: &mut Ui<'_>, (count, fired): &mut (u16, Vec<u16>)) {
    for number in 0..*count {
        if ui.action(text!("Item {}", number)).selected() {
            fired.push(number);
        }
    }
}

fn listing(count: u16) -> Device<(u16, Vec<u16>)> {
    Device::new((count, Vec::new()), list)
}

/// Has no last level.
fn levels(ui: &mut Ui<'_>, depth: u8) {
    for letter in ['a', 'b', 'c', 'd'] {
        ui.submenu(text!("{}{}", depth, letter), |ui| levels(ui, depth + 1));
    }
}

#[test]
fn a_list_scrolls_only_when_the_selection_leaves_it() {
    let mut lcd = listing(4).on(WIDE);
    lcd.assert_rows(&[">Item 0         ", " Item 1        v"]);
    lcd.play("down").assert_rows(&[" Item 0         ", ">Item 1        v"]);
    lcd.play("cw").assert_rows(&[" Item 1        ^", ">Item 2        v"]);
    lcd.play("down").assert_rows(&[" Item 2        ^", ">Item 3         "]);
    lcd.play("up").assert_rows(&[">Item 2        ^", " Item 3         "]);
    lcd.play("ccw").assert_rows(&[">Item 1        ^", " Item 2        v"]);
}

#[test]
fn moving_within_the_visible_rows_writes_only_the_markers() {
    for look in looks() {
        let mut lcd = listing(9).in_look(look).on(Panel::LCD_20X4);
        for row in 0..3 {
            let mut written = lcd.press(Key::Down).last_update().written_cells();
            written.sort_unstable();
            assert_eq!(written, [(0, row), (0, row + 1)]);
        }
        assert_eq!(lcd.redraw().last_update().instructions().len(), 0);
    }
}

#[test]
fn the_selection_stops_at_both_ends() {
    for look in looks() {
        for panel in PANELS {
            let mut lcd = listing(3).in_look(look).on(panel);
            assert_eq!(lcd.play("up select down*5 select up select").app().state.1, [0, 2, 1]);
        }
    }
}

#[test]
fn the_selection_goes_round_if_asked_to() {
    for look in looks() {
        for panel in PANELS {
            let mut lcd = listing(5).with(Menu::new().with_wrap()).in_look(look).on(panel);
            assert_eq!(
                lcd.play("up select down select ccw*2 select cw*3 select").app().state.1,
                [4, 0, 3, 1]
            );
        }
        let mut lcd = listing(5).with(Menu::new().with_wrap()).in_look(look).on(WIDE);
        lcd.play("up").assert_reads(look, &[" Item 3        ^", ">Item 4"]);
        lcd.play("down").assert_reads(look, &[">Item 0", " Item 1        v"]);
    }
}

#[test]
fn going_round_passes_over_headings_at_both_ends() {
    let device = Device::new((), |ui, ()| {
        ui.heading("Top");
        ui.value("A", 1_u8);
        ui.value("B", 2_u8);
        ui.heading("End");
    });
    let mut lcd = device.with(Menu::new().with_wrap()).on(Panel::LCD_16X4);
    lcd.play("up").assert_rows(&[" -----Top-----", " A           1", ">B           2", " -----End-----"]);
    lcd.play("down").assert_rows(&[" -----Top-----", ">A           1", " B           2", " -----End-----"]);
}

#[test]
fn each_level_keeps_its_selection_and_scroll_position() {
    for look in looks() {
        for panel in [WIDE, NARROW, TINY, Panel::LCD_20X4] {
            let mut lcd = Device::new((), |ui, ()| levels(ui, 1)).in_look(look).on(panel);
            let mut on_the_way_down = Vec::new();
            for keys in ["down*3 up", "down*2", "down*3 up*2"] {
                on_the_way_down.push(lcd.play(keys).screen().to_string());
                lcd.play("select");
            }
            // With four rows, the readable look has a title on top.
            let first = usize::from(look == Look::Readable && panel.rows() == 4);
            assert!(lcd.screen().rows()[first].contains("4a"));
            for screen in on_the_way_down.iter().rev() {
                lcd.play("back").assert_screen(screen);
            }
            assert_eq!(lcd.app().events, []);
        }
    }
}

#[test]
fn a_submenu_opens_on_its_first_item_every_time() {
    for look in looks() {
        let mut lcd = Device::new((), |ui, ()| levels(ui, 1)).in_look(look).on(WIDE);
        lcd.play("select down*3 back select").assert_reads(look, &[">2a          >", " 2b          > v"]);
    }
}

#[test]
fn a_submenu_past_the_depth_does_not_open() {
    for look in looks() {
        let device = Device::new((), |ui, ()| levels(ui, 1));
        device.clone().in_look(look).on(TINY).play("select*9").assert_reads(look, &["4a   > v"]);
        device
            .clone()
            .with(Menu::<1>::with_depth())
            .in_look(look)
            .on(TINY)
            .play("select down")
            .assert_reads(look, &["1b   > |"]);
        let mut lcd = device.with(Menu::<64>::with_depth()).in_look(look).on(TINY);
        lcd.play("select*70").assert_reads(look, &["64a  > v"]);
        lcd.play("back*63").assert_reads(look, &["1a   > v"]);
        assert_eq!(lcd.app().events, []);
    }
}

#[test]
fn back_at_the_top_is_reported_once_and_keeps_the_screen() {
    for look in looks() {
        let mut lcd = listing(3).in_look(look).on(WIDE);
        lcd.play("down back 1s").redraw().assert_reads(look, &[" Item 0", ">Item 1        v"]);
        assert_eq!(lcd.app().events, [Event::Exited]);
    }
}

#[test]
fn the_back_item_does_what_the_back_key_does() {
    for look in looks() {
        let device = Device::new((), |ui, ()| {
            ui.submenu("More", Ui::back);
            ui.back();
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("select").assert_reads(look, &[">Back", ""]);
        lcd.play("select").assert_reads(look, &[">More        >", " Back"]);
        assert_eq!(lcd.app().events, []);
        assert_eq!(lcd.play("down select").app().events, [Event::Exited]);
    }
}

#[test]
fn an_action_fires_once_for_each_select() {
    for look in looks() {
        for panel in PANELS {
            let mut lcd = listing(3).in_look(look).on(panel);
            lcd.play("select 5s down down select select").redraw();
            assert_eq!(lcd.app().state.1, [0, 2, 2]);
            assert_eq!(lcd.app().events, [Event::Fired; 3]);
        }
    }
}

#[test]
fn a_confirmation_fires_only_on_yes_and_starts_at_no_every_time() {
    for look in looks() {
        let device = Device::new(0, |ui, fired| *fired += u8::from(ui.action("Erase").confirmed()));
        let mut lcd = device.in_look(look).on(TINY);
        lcd.play("select select  select up back  select up up select");
        assert_eq!((lcd.app().state, lcd.app().events.len()), (0, 0));
        lcd.play("select up select  select select  select down select 5s");
        assert_eq!(lcd.app().state, 2);
        assert_eq!(lcd.app().events, [Event::Fired; 2]);
    }
}

#[test]
fn select_does_nothing_on_a_disabled_item_a_reading_or_a_heading() {
    for look in looks() {
        let device = Device::new((false, 0_u8), |ui, (touched, level)| {
            let off = |label| Item::new(label).enabled(false);
            ui.toggle(off("Toggle"), touched);
            ui.number(off("Number"), level, Number::new(0..=9));
            *touched |= ui.action(off("Action")).selected();
            *touched |= ui.action(off("Confirm")).confirmed();
            ui.submenu(off("Submenu"), |_| *touched = true);
            ui.page(off("Page"), |_, _| *touched = true);
            ui.heading("Heading");
            ui.value("Reading", 1_u8);
        });
        for panel in PANELS {
            let mut lcd = device.clone().in_look(look).on(panel);
            for _ in 0..8 {
                let before = lcd.screen().to_string();
                lcd.play("select").assert_screen(&before);
                assert!(!lcd.app().menu.is_editing());
                lcd.play("down");
            }
            assert_eq!((lcd.app().state, lcd.app().events.len()), ((false, 0), 0));
        }
    }
}

#[test]
fn a_page_gets_each_key_once_but_not_those_that_open_and_close_it() {
    for look in looks() {
        let device = Device::new(Vec::new(), |ui, keys: &mut Vec<Key>| {
            ui.value("Above", 1_u8);
            ui.page("Keys", |canvas, key| {
                keys.extend(key);
                canvas.print(keys.len()).print(" keys");
            });
            ui.value("Below", 2_u8);
        });
        let mut lcd = device.in_look(look).on(WIDE);
        lcd.play("down select up cw select 1s down").assert_reads(look, &["4 keys", ""]);
        assert!(lcd.app().menu.is_editing());
        lcd.play("back").assert_reads(look, &[" Above       1", ">Keys        > v"]);
        assert_eq!(lcd.app().state, [Key::Up, Key::Clockwise, Key::Select, Key::Down]);
        assert_eq!(lcd.app().events, []);
    }
}

#[test]
fn leave_closes_a_page_or_goes_up_one_level() {
    for look in looks() {
        let device = Device::new(0_u8, |ui, level| {
            ui.submenu("Outer", |ui| {
                ui.submenu("Inner", |ui| {
                    let mut done = false;
                    ui.page("Page", |canvas, key| {
                        canvas.print("Open");
                        done = key == Some(Key::Select);
                    });
                    if done || ui.action("Done").selected() {
                        ui.leave();
                    }
                    if ui.number("Level", level, Number::new(0..=9)).committed() {
                        ui.leave();
                    }
                });
            });
        });
        let mut lcd = device.in_look(look).on(TINY);
        lcd.play("select*3 up").assert_reads(look, &["Open"]);
        lcd.play("select").assert_reads(look, &["Page > v"]);
        lcd.play("down select").assert_reads(look, &["Inner>"]);
        lcd.play("select down*2 select up select").assert_reads(look, &["Inner>"]);
        assert_eq!(lcd.app().state, 1);
        assert_eq!(lcd.app().events, [Event::Fired, Event::Committed]);
    }
}

#[test]
fn leave_does_nothing_without_a_key() {
    for look in looks() {
        let device = Device::new((), |ui, ()| {
            ui.submenu("Stay", |ui| {
                ui.value("Inside", 1_u8);
                ui.leave();
            });
        });
        device.in_look(look).on(TINY).play("select").redraw().assert_rows(&["Inside 1"]);
    }
}

#[test]
fn reset_goes_to_the_start_and_cancels_an_edit() {
    for look in looks() {
        let device = Device::new(5_u8, |ui, level| {
            ui.value("First", 1_u8);
            ui.submenu("More", |ui| _ = ui.number(Item::new("Level").live(), level, Number::new(0..=9)));
        });
        let mut lcd = device.in_look(look).on(WIDE);
        assert_eq!(lcd.play("down select select up").app().state, 6);
        lcd.app_mut().menu.reset();
        lcd.redraw().assert_reads(look, &[">First       1", " More        >"]);
        assert_eq!((lcd.app().state, lcd.app().events.len()), (5, 0));
    }
}

#[test]
fn the_same_small_state_reaches_the_last_of_500_items() {
    for look in looks() {
        assert!(size_of::<Menu>() <= 160, "{} bytes", size_of::<Menu>());
        let mut lcd = listing(500).in_look(look).on(WIDE);
        lcd.play("down*510 select").assert_reads(look, &[" Item 498      ^", ">Item 499"]);
        assert_eq!(lcd.app().state.1, [499]);
    }
}

#[test]
fn a_key_calls_the_menu_function_a_few_times_however_long_the_list() {
    for look in looks() {
        let calls = |count| {
            let mut lcd = listing(count).with(Menu::new().with_wrap()).in_look(look).on(WIDE);
            ["0ms", "down", "down", "select", "up", "up", "up", "down", "back"]
                .map(|key| lcd.redraw().play(key).app().calls)
        };
        assert_eq!(calls(5), calls(500));
        assert_eq!(calls(5)[0], 1, "a draw with no key");
        assert!(calls(5).iter().all(|&calls| calls <= 4), "{:?}", calls(5));
    }
}
