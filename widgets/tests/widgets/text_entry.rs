//! Entering text.

use charui::heapless::String;
use charui::menu::{TextBuffer, TextEntry};
use charui::{Event, Panel};
use charui_sim::Harness;

use crate::bench::{Device, Look, TINY, WIDE, looks};

struct Form {
    text: String<4>,
    buffer: TextBuffer<12>,
    alphabet: &'static str,
    masked: bool,
    changes: u8,
}

fn form(look: Look, panel: Panel, text: &str, alphabet: &'static str, masked: bool) -> Harness<Device<Form>> {
    let form =
        Form { text: text.try_into().unwrap(), buffer: TextBuffer::new(), alphabet, masked, changes: 0 };
    let device = Device::new(form, |ui, s| {
        let entry = TextEntry::new(&mut s.buffer).alphabet(s.alphabet);
        s.changes +=
            u8::from(ui.text("T", &mut s.text, if s.masked { entry.masked() } else { entry }).changed());
    });
    device.in_look(look).on(panel)
}

#[test]
fn letters_are_picked_one_by_one_and_written_at_the_commit() {
    let mut lcd = form(Look::Classic, TINY, "", "xyz", false);
    lcd.play("select up*3 select up").assert_rows(&["T   [zx]"]);
    assert_eq!(lcd.play("select").app().state.text, "");
    let app = lcd.play("select").app();
    assert_eq!((app.state.text.as_str(), app.state.changes), ("zx", 1));
    assert_eq!(app.events, [Event::Committed]);
}

#[test]
fn opening_and_confirming_changes_no_text_even_outside_the_alphabet() {
    for look in looks() {
        let mut lcd = form(look, TINY, "a b", "xyz", false);
        let app = lcd.play("select select").app();
        assert_eq!((app.state.text.as_str(), app.state.changes, app.events.len()), ("a b", 0, 1));
    }
}

#[test]
fn back_drops_what_was_typed() {
    let mut lcd = form(Look::Classic, TINY, "x", "xyz", false);
    lcd.play("select up*2 select back").assert_rows(&["T    x"]);
    lcd.play("select up").assert_rows(&["T   [xx]"]);
    assert_eq!(lcd.app().events, []);
}

#[test]
fn delete_is_one_step_down_and_stays_until_the_text_is_gone() {
    assert_eq!(
        form(Look::Classic, TINY, "xyz", "xyz", false)
            .play("select down select*2 up select")
            .app()
            .state
            .text,
        "x"
    );
    let mut lcd = form(Look::Classic, TINY, "xyz", "xyz", false);
    assert_eq!(lcd.play("select down select*3 select").app().state.text, "");
    lcd.play("select down").assert_rows(&["T    [z]"]);
}

#[test]
fn a_full_string_offers_only_done_and_delete() {
    for look in looks() {
        assert_eq!(
            form(look, TINY, "xyzx", "xyz", false).play("select up*2 select").app().state.text,
            "xyzx"
        );
        assert_eq!(
            form(look, TINY, "xyzx", "xyz", false).play("select up select up select").app().state.text,
            "xyz"
        );
    }
}

#[test]
fn an_empty_alphabet_can_still_commit() {
    for look in looks() {
        let mut lcd = form(look, TINY, "", "", false);
        assert_eq!(lcd.play("select up down down select").app().events, [Event::Committed]);
    }
}

#[test]
fn a_mask_hides_all_but_the_letter_being_picked() {
    let mut lcd = form(Look::Classic, TINY, "12", "0123456789", true);
    lcd.assert_rows(&["T   **"]);
    lcd.play("select up*8").assert_rows(&["T  [**7]"]);
    lcd.play("select up").assert_rows(&["T [***0]"]);
    lcd.play("down select").assert_rows(&["T  ***"]);
    assert_eq!(lcd.app().state.text, "127");
}

#[test]
fn a_letter_of_several_bytes_takes_one_cell_and_one_delete() {
    let mut lcd = form(Look::Classic, WIDE, "", "äaö", false);
    lcd.play("select up select up*3").assert_rows(&[">T         [äö]", ""]);
    assert_eq!(lcd.screen().cursor().map(|(column, ..)| column), Some(13));
    assert_eq!(lcd.play("select select").app().state.text, "äö");
    assert_eq!(lcd.play("select down select up select").app().state.text, "ä");
}

#[test]
fn a_letter_whose_bytes_do_not_fit_is_not_offered() {
    for look in looks() {
        assert_eq!(
            form(look, WIDE, "äa", "äaö", false).play("select up select select").app().state.text,
            "äaa"
        );
    }
}

#[test]
fn the_signs_for_done_and_delete_are_drawn_under_the_cursor() {
    insta::assert_snapshot!(form(Look::Classic, TINY, "x", "xyz", false).play("select").storyboard("down"));
}

#[test]
fn items_that_share_a_buffer_keep_their_own_text() {
    let start = (String::<4>::try_from("ONE").unwrap(), String::<2>::new(), TextBuffer::<4>::new());
    let device = Device::new(start, |ui, (first, second, buffer)| {
        ui.text("First", first, TextEntry::new(buffer));
        ui.text("Second", second, TextEntry::new(buffer));
    });
    let mut lcd = device.on(WIDE);
    lcd.play("select select down select up*2").assert_rows(&[" First     ONE", ">Second     [B]"]);
    let (first, second, _) = &lcd.play("select select").app().state;
    assert_eq!((first.as_str(), second.as_str()), ("ONE", "B"));
}
