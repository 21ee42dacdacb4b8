//! The text editor with a cursor.

use charui::heapless::String;
use charui::menu::{TextBuffer, TextEditor};
use charui::{Key, MenuApp};
use charui_sim::Harness;
use proptest::prelude::*;

use crate::bench::{keys, menu, seeded};

const ROOM: usize = 12;
const KEYS: &[Key] = &[Key::Left, Key::Left, Key::Right, Key::Delete, Key::SmallA, Key::CapitalZ, Key::Hash];

fn editing(name: &str) -> Harness<MenuApp<(String<ROOM>, TextBuffer<ROOM>)>> {
    let mut lcd = menu((name.try_into().unwrap(), TextBuffer::new()), |ui, (name, buffer)| {
        ui.string("Name", name, TextEditor::new(buffer).small_letters().typed());
    });
    lcd.press(Key::Select);
    lcd
}

fn after(name: &str, script: &str) -> String<ROOM> {
    editing(name).play(script).app().state().0.clone()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn typing_works_as_in_any_line_editor(name in "[a-z]{0,12}", keys in keys(KEYS, 30)) {
        let (mut lcd, mut model, mut cursor) = (editing(&name), name.clone(), 0);
        lcd.play("right left");
        for key in keys {
            let stops = model.len() + 1 + usize::from(model.len() < ROOM);
            let at = cursor.min(model.len());
            cursor = match key {
                Key::Left => (cursor + stops - 1) % stops,
                Key::Right => (cursor + 1) % stops,
                Key::Delete if at > 0 => {
                    model.remove(at - 1);
                    at - 1
                }
                Key::Hash => cursor,
                Key::SmallA | Key::CapitalZ if model.len() < ROOM => {
                    model.insert(at, key.character().unwrap());
                    at + 1
                }
                _ => at,
            };
            prop_assert_eq!(lcd.press(key).app().state().0.as_str(), &name);
        }
        prop_assert_eq!(lcd.press(Key::Commit).app().state().0.as_str(), model);
    }
}

#[test]
fn three_buttons_change_the_first_of_eleven_letters_to_any_capital_in_thirty_keys() {
    for (first, wanted) in [('A', 'Z'), ('Z', 'A'), ('L', 'M')] {
        let (way, turns) = (if first < wanted { "up" } else { "down" }, (first as u8).abs_diff(wanted as u8));
        // One key has opened it.
        let script = format!("select {}select up select", format!("{way} ").repeat(turns.into()));
        assert!(script.split(' ').count() < 30);
        assert_eq!(after(&format!("{first}iving room"), &script).as_str(), format!("{wanted}iving room"));
    }
}

#[test]
fn three_buttons_insert_delete_and_append() {
    assert_eq!(after("AC", "down select down*4 select up select up*2 select"), "ABC");
    assert_eq!(after("ABC", "select down select up select"), "BC");
    assert_eq!(after("AB", "up up select up up select down select"), "ABC");
}

#[test]
fn typing_at_once_replaces_the_text_and_back_keeps_it() {
    assert_eq!(after("Old", r#""New 2" select"#), "New 2");
    assert_eq!(after("Old", r#""New" back"#), "Old");
    assert_eq!(after("Old", "delete select"), "Ol");
}
