//! What the `std` feature adds.

use charui::menu::{TextBuffer, TextEditor};
use charui::{Item, text};

use crate::bench::{glass, menu};

#[test]
fn a_string_is_a_label_a_reading_and_an_option() {
    let lcd = menu((String::from("eth0"), 0), |ui, (name, choice)| {
        ui.value(&*name, format!("{:.1}", 1.25_f32 + 1.0));
        ui.choice(Item::new(text!("{}:", name)).short(name.clone()), choice, &[(format!("{}M", 10), 0)]);
    });
    assert_eq!(glass(&lcd), "▷eth0 2.2 eth0: 10M");
}

#[test]
fn a_string_is_edited_up_to_the_size_of_the_buffer() {
    let mut lcd = menu((String::from("Pi"), TextBuffer::<4>::new()), |ui, (name, buffer)| {
        ui.string("Host", name, TextEditor::new(buffer).small_letters().typed());
    });
    assert_eq!(lcd.play(r#"select "Garage" select"#).app().state().0, "Gara");
}
