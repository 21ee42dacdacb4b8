//! What a menu does by itself: scrolling labels, messages and the timeout.

use charui::{Event, Instant, Menu, Millis, Number, Ui};
use charui_sim::Harness;

use crate::bench::{BEFORE_WRAP, Device, Look, NARROW, PANELS, Reads, TINY, WIDE, exact_deadlines, looks};

fn long_label(ui: &mut Ui<'_>, on: &mut bool) {
    ui.toggle("Frost guard", on);
    ui.value("Room", 19_u8);
}

#[test]
fn a_long_label_pauses_scrolls_to_its_end_and_starts_again() {
    for start in [Instant::ZERO, BEFORE_WRAP] {
        let mut lcd = Harness::new_at(WIDE, start, Device::new(false, long_label));
        lcd.play("1199ms").assert_rows(&[">Frost gua Off", " Room       19"]);
        lcd.play("1ms").assert_rows(&[">rost guar Off", " Room       19"]);
        lcd.play("400ms").assert_rows(&[">ost guard Off", " Room       19"]);
        lcd.play("1199ms").assert_rows(&[">ost guard Off", " Room       19"]);
        lcd.play("1ms").assert_rows(&[">Frost gua Off", " Room       19"]);
    }
}

#[test]
fn a_label_scrolls_only_while_it_has_the_focus() {
    let mut lcd = Device::new(false, long_label).on(WIDE);
    lcd.play("1600ms down").assert_rows(&[" Frost gua Off", ">Room       19"]);
    assert_eq!(lcd.steady_for(), None);
    lcd.play("700ms up 1199ms").assert_rows(&[">Frost gua Off", " Room       19"]);
}

#[test]
fn on_one_short_row_label_and_value_take_turns() {
    let mut lcd =
        Device::new(21_u8, |ui, t| _ = ui.number("Target", t, Number::new(5..=35).unit("°C"))).on(TINY);
    lcd.assert_rows(&["Target"]);
    lcd.play("1200ms").assert_rows(&["Tar 21°C"]);
    lcd.play("1200ms").assert_rows(&["Target"]);
    lcd.play("select up select").assert_rows(&["Tar 22°C"]);
}

#[test]
fn a_menu_asks_to_be_drawn_exactly_when_it_changes() {
    let too_wide = Device::new(false, |ui, _| ui.value("Serial number", "0123456789ABCDEFG"));
    for (panel, start) in PANELS.into_iter().flat_map(|panel| [(panel, Instant::ZERO), (panel, BEFORE_WRAP)])
    {
        for device in [Device::new(false, long_label), too_wide.clone()] {
            let waits = exact_deadlines(&mut Harness::new_at(panel, start, device), Millis(20_000));
            assert!(waits.len() > 10 && waits.iter().all(|wait| wait % 400 == 0), "{waits:?}");
        }
    }
}

#[test]
fn a_menu_that_fits_never_asks_to_be_drawn() {
    for look in looks() {
        for panel in PANELS {
            let mut lcd = Device::new(1_u8, |ui, level| _ = ui.number("Fan", level, Number::new(0..=9)))
                .in_look(look)
                .on(panel);
            for key in ["0ms", "select", "up", "select"] {
                assert_eq!(lcd.play(key).steady_for(), None);
            }
        }
    }
}

fn idling(look: Look, start: Instant) -> Harness<Device<()>> {
    let device = Device::new((), |ui, ()| {
        ui.value("First", 1_u8);
        ui.submenu("More", |ui| {
            if ui.action("Save").selected() {
                ui.show_message("Saved", Millis(8000));
            }
        });
    });
    Harness::new_at(WIDE, start, device.with(Menu::new().with_timeout(Millis(5000))).in_look(look))
}

#[test]
fn the_timeout_counts_from_the_last_key_and_goes_to_the_start() {
    for look in looks() {
        for start in [Instant::ZERO, BEFORE_WRAP] {
            let mut lcd = idling(look, start);
            lcd.play("down 1s select");
            assert_eq!(lcd.steady_for(), Some(Millis(5000)));
            lcd.play("4999ms").redraw().assert_reads(look, &[">Save", ""]);
            assert_eq!(lcd.app().events, []);
            lcd.play("1ms").assert_reads(look, &[">First       1", " More        >"]);
            assert_eq!(lcd.play("1h").app().events, [Event::TimedOut]);
        }
    }
}

#[test]
fn after_a_timeout_or_a_reset_in_an_editor_one_row_starts_with_the_label() {
    for look in looks() {
        let device = Device::new(210_u16, |ui, tenths| {
            ui.number("Target", tenths, Number::new(50..=350).decimals(1).unit("°C"));
        });
        let mut lcd = device.with(Menu::new().with_timeout(Millis(5000))).in_look(look).on(TINY);
        lcd.play("select 5s").redraw().assert_rows(&["Target"]);
        lcd.play("select").app_mut().menu.reset();
        lcd.redraw().assert_rows(&["Target"]);
    }
}

#[test]
fn time_spent_outside_the_menu_does_not_count_towards_the_timeout() {
    for look in looks() {
        for leave in ["back", "5s"] {
            let mut lcd = idling(look, Instant::ZERO);
            lcd.play(leave).play("1h").redraw();
            assert_eq!((lcd.app().events.len(), lcd.steady_for()), (1, Some(Millis(5000))));
        }
    }
}

#[test]
fn the_timeout_waits_for_a_message() {
    for look in looks() {
        let mut lcd = idling(look, BEFORE_WRAP);
        lcd.play("down select select 7999ms").redraw().assert_rows(&["     Saved", ""]);
        lcd.play("1ms 4999ms").assert_rows(&[">Save", ""]);
        assert_eq!(lcd.play("1ms").app().events, [Event::Fired, Event::TimedOut]);
    }
}

#[test]
fn a_key_dismisses_a_message_and_does_nothing_else() {
    for look in looks() {
        for key in ["select", "back", "down"] {
            let mut lcd = idling(look, Instant::ZERO);
            lcd.play("down select select").play(key).assert_rows(&[">Save", ""]);
            assert_eq!(lcd.app().events, [Event::Fired]);
        }
    }
}

#[test]
fn a_long_message_shows_each_of_its_screens_for_the_whole_time() {
    let mut lcd = Harness::new_at(NARROW, BEFORE_WRAP, Device::new((), |ui, ()| ui.value("Room", 19_u8)));
    lcd.play("700ms").app_mut().menu.show_message("Door is open, close it", Millis(1000));
    lcd.redraw().assert_rows(&["Door is", " open,"]);
    assert_eq!(exact_deadlines(&mut lcd, Millis(1000)), [1000]);
    lcd.assert_rows(&["close it", ""]);
    assert_eq!(exact_deadlines(&mut lcd, Millis(9000)), [1000]);
    lcd.assert_rows(&["Room", "    19"]);
}

#[test]
fn an_edit_goes_on_after_a_message() {
    for look in looks() {
        let mut lcd = Device::new(1_u8, |ui, level| _ = ui.number("Fan", level, Number::new(0..=9)))
            .in_look(look)
            .on(TINY);
        lcd.play("select up").app_mut().menu.show_message("Hot!", Millis(1000));
        lcd.redraw().assert_rows(&["  Hot!"]);
        lcd.play("1s").assert_rows(&["Fan  [2]"]);
    }
}

#[test]
fn a_message_of_no_duration_never_hides_the_menu() {
    for look in looks() {
        let mut lcd = Device::new((), |ui, ()| ui.value("Room", 19_u8)).in_look(look).on(TINY);
        lcd.app_mut().menu.show_message("Gone", Millis(0));
        lcd.redraw().play("1ms").assert_reads(look, &["Room  19"]);
        assert_eq!(lcd.steady_for(), None);
    }
}
