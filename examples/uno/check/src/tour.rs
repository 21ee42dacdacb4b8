//! The keys to press on each menu, and for the reference menu what each must bring onto the glass.

use charui::Key::{self, Back, Down, Select, Up};

/// A label and its value, which must share a row. Markers are the theme's business.
#[derive(Clone, Copy, Debug)]
pub struct Row(&'static str, &'static str);

impl Row {
    pub fn is_among(self, rows: &[String]) -> bool {
        let Self(label, value) = self;
        let wanted = [label, value].into_iter().filter(|word| !word.is_empty());
        let in_word = |character: char| character.is_ascii_alphanumeric() || "°%".contains(character);
        rows.iter().any(|row| {
            // The last cell is for the marker of more items, which may be a letter.
            let mut cells = row.chars();
            cells.next_back();
            cells.as_str().split(|c| !in_word(c)).filter(|word| !word.is_empty()).eq(wanted.clone())
        })
    }
}

pub const FIRST_SCREEN: [Row; 2] = [Row("Target", "21°C"), Row("Heater", "Off")];

/// The twenty keys on which frameworks are compared.
pub const MEASURED: [(Key, Row); 20] = [
    (Select, Row("Target", "21°C")),
    (Up, Row("Target", "22°C")),
    (Up, Row("Target", "23°C")),
    (Select, Row("Target", "23°C")),
    (Down, Row("Heater", "Off")),
    (Select, Row("Heater", "On")),
    (Down, Row("Mode", "Auto")),
    (Select, Row("Mode", "Auto")),
    (Up, Row("Mode", "Eco")),
    (Select, Row("Mode", "Eco")),
    (Down, Row("Display", "")),
    (Select, Row("Light", "Off")),
    (Select, Row("Contrast", "50%")),
    (Up, Row("Contrast", "55%")),
    (Up, Row("Contrast", "60%")),
    (Up, Row("Contrast", "65%")),
    (Select, Row("Contrast", "65%")),
    (Back, Row("Mode", "Eco")),
    (Down, Row("Reset", "")),
    (Up, Row("Display", "")),
];

/// What those leave out: the action, and an edit that is cancelled.
pub const UNMEASURED: [(Key, Row); 9] = [
    (Down, Row("Reset", "")),
    (Select, Row("Reset", "")),
    (Up, Row("Display", "")),
    (Up, Row("Mode", "Eco")),
    (Up, Row("Heater", "On")),
    (Up, Row("Target", "21°C")),
    (Select, Row("Target", "21°C")),
    (Down, Row("Target", "20°C")),
    (Back, Row("Target", "21°C")),
];

/// The 49 keys on which frameworks are compared with the fermenter's menu.
pub const FERMENTER_MEASURED: &str = "\
    select up*2 select down select down select up select down*2 select down*2 select up*2 select \
    down*3 select back down*4 select down*5 back up*3 select down select down*2 select back up*4";

/// What those leave out: the text editor, and an action.
pub const FERMENTER_UNMEASURED: &str =
    "down*8 select select select up*2 select down*5 select down*2 select back";
