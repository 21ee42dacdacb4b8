//! What the fermenter's menu edits and shows.

#![expect(missing_docs, reason = "the labels in the menu say it")]

use charui::heapless::String;
use charui::menu::TextBuffer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Ale,
    Lager,
    Cider,
    Wine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    Once,
    FiveMinutes,
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    Off,
    Light,
    Heavy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Probe {
    Ntc,
    Pt100,
    Ds18b20,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Units {
    Celsius,
    Fahrenheit,
}

/// What an action of the menu asks the firmware to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Rescan,
    Save,
    Defaults,
}

/// Temperatures are in tenths of a degree Celsius, and gains in hundredths.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "each is a switch of its own")]
pub struct Settings {
    pub target: i16,
    pub running: bool,
    pub profile: Profile,
    pub kp: u16,
    pub ki: u16,
    pub kd: u16,
    pub period_seconds: u16,
    pub cool_delay_minutes: u8,
    pub heating: bool,
    pub cooling: bool,
    pub high_alarm: i16,
    pub low_alarm: i16,
    pub buzzer: bool,
    pub repeat: Repeat,
    pub offset_a: i16,
    pub offset_b: i16,
    pub filter: Filter,
    pub probe: Probe,
    pub beta: u16,
    pub contrast_percent: u8,
    pub backlight: bool,
    pub sleep_minutes: u8,
    pub units: Units,
    pub batch_name: String<10, u8>,
    pub batch_number: u16,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            target: 180,
            running: false,
            profile: Profile::Ale,
            kp: 450,
            ki: 25,
            kd: 100,
            period_seconds: 30,
            cool_delay_minutes: 5,
            heating: true,
            cooling: true,
            high_alarm: 250,
            low_alarm: 50,
            buzzer: true,
            repeat: Repeat::Once,
            offset_a: 0,
            offset_b: 0,
            filter: Filter::Off,
            probe: Probe::Ntc,
            beta: 3950,
            contrast_percent: 50,
            backlight: true,
            sleep_minutes: 10,
            units: Units::Celsius,
            batch_name: String::try_from("PALE").unwrap_or_default(),
            batch_number: 42,
        }
    }
}

/// All that the menu works on.
#[derive(Clone, Debug)]
pub struct Fermenter {
    pub settings: Settings,
    /// The sensor's reading.
    pub beer: i16,
    /// The firmware takes it.
    pub command: Option<Command>,
    pub buffer: TextBuffer<10>,
}

impl Default for Fermenter {
    #[inline(never)]
    fn default() -> Self {
        Self { settings: Settings::default(), beer: 195, command: None, buffer: TextBuffer::new() }
    }
}
