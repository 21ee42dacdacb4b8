//! Every item and every widget.

mod files;
mod supply;
mod widgets;

use core::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{
    Conversion, Date, DateEditor, Digits, DurationEditor, TextBuffer, TextEditor, Time, TimeEditor,
};
use charui::{Item, Menu, MenuApp, Millis, Number, Ui};

/// The menu's options.
pub const MENU: Menu = Menu::new().readable();

/// What the menu edits.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the labels in the menu say it")]
pub struct Settings {
    pub mains: bool,
    pub boost: bool,
    pub baud: u32,
    pub starts: u16,
    pub offset_tenths: i16,
    pub volume: u8,
    pub cents: u32,
    pub angle: u16,
    pub gain: f32,
    pub oven_celsius: u16,
    pub trim_hertz: i16,
    pub timer_seconds: u16,
    pub alarm: Time,
    pub date: Date,
    pub address: Ipv4Addr,
    pub size: [u8; 2],
    pub name: String<8>,
    pub pin: String<4>,
    buffer: TextBuffer<8>,
    pages: widgets::Pages,
    supply: supply::Supply,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            mains: false,
            boost: false,
            baud: 9600,
            starts: 0,
            offset_tenths: -5,
            volume: 40,
            cents: 40_000,
            angle: 0,
            gain: 0.35,
            oven_celsius: 180,
            trim_hertz: -120,
            timer_seconds: 90,
            alarm: const { Time::new(6, 30, 0).unwrap() },
            date: const { Date::new(2028, 1, 31).unwrap() },
            address: Ipv4Addr::new(192, 168, 1, 20),
            size: [16, 2],
            name: String::try_from("LAB").unwrap_or_default(),
            pin: String::try_from("1234").unwrap_or_default(),
            buffer: TextBuffer::new(),
            pages: widgets::Pages::default(),
            supply: supply::Supply::default(),
        }
    }
}

/// The items.
pub fn menu(ui: &mut Ui, s: &mut Settings) {
    ui.submenu("Items", |ui| items(ui, s));
    ui.submenu("Editors", |ui| editors(ui, s));
    ui.submenu("Widgets", |ui| widgets::menu(ui, &mut s.pages));
    ui.submenu("Files", files::card);
    ui.submenu("Supply", |ui| supply::screen(ui, &mut s.supply));
}

/// The app.
#[must_use]
pub fn app() -> MenuApp<Settings> {
    MenuApp::new(Settings::default(), menu).with_menu(MENU)
}

fn items(ui: &mut Ui, s: &mut Settings) {
    ui.heading("Power");
    ui.toggle("Mains", &mut s.mains);
    ui.toggle(Item::new("Boost").enabled(s.mains), &mut s.boost);
    ui.choice("Baud", &mut s.baud, &[("1200", 1200), ("9600", 9600), ("115k", 115_200)]);
    ui.heading("Motor");
    ui.value("Starts", s.starts);
    if ui.action("Start the motor now").selected() {
        s.starts = s.starts.saturating_add(1);
        ui.show_message("Started", Millis(1500));
    }
    if ui.action(Item::new("Clear counter").short("Clear")).confirmed() {
        s.starts = 0;
    }
    ui.back();
}

fn editors(ui: &mut Ui, s: &mut Settings) {
    ui.number("Offset", &mut s.offset_tenths, Number::new(-50..=50).decimals(1).unit("°C"));
    ui.number(Item::new("Volume").live(), &mut s.volume, Number::new(0..=100).step(2).unit("%").bar());
    ui.number("Price", &mut s.cents, Number::new(0..=999_999).decimals(2).typed());
    ui.number("Angle", &mut s.angle, Number::new(0..=345).step(15).unit("°").wrap());
    ui.number("Gain", &mut s.gain, Number::new(-2.0..=2.0).step(0.05).decimals(2));
    ui.edit("Oven", &mut s.oven_celsius, Number::new(50..=250).step(5).shown_as(Conversion::FAHRENHEIT));
    ui.edit("Trim", &mut s.trim_hertz, Digits::new(-999..=999).unit("Hz"));
    ui.edit("Timer", &mut s.timer_seconds, DurationEditor::minutes_seconds(5..=3599));
    ui.time("Alarm", &mut s.alarm);
    ui.edit("Wake", &mut s.alarm, TimeEditor::new().twelve_hour().typed());
    ui.date("Date", &mut s.date);
    ui.edit("Due", &mut s.date, DateEditor::new().day_first(".").typed());
    ui.ipv4("IP", &mut s.address);
    ui.edit("Size", &mut s.size, [Number::new(8..=40).unit("x"), Number::new(1..=4)]);
    ui.string("Name", &mut s.name, TextEditor::new(&mut s.buffer).small_letters().typed());
    ui.string("PIN", &mut s.pin, TextEditor::new(&mut s.buffer).alphabet("0123456789").masked().typed());
    ui.back();
}
