//! Every item and every widget.

use core::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Date, TextBuffer, TextEntry, Theme, Time};
use charui::widgets::{Align, Bar, BigDigits, Line, Paragraph, Playhead, Sparkline, Spinner, Ticker, icons};
use charui::{Canvas, Fixed, Item, Key, Menu, MenuApp, Millis, Number, Ui, text};

const HELP: &str = "Up and Down turn the pages. Select or Back returns to the menu.";
const NEWS: &str = "Tickers loop, bounce or play once";

/// The menu's options.
pub const MENU: Menu = Menu::new().with_theme(const { &Theme::new().arrows() });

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
    pub alarm: Time,
    pub date: Date,
    pub address: Ipv4Addr,
    pub size: [u8; 2],
    pub name: String<8>,
    pub pin: String<4>,
    buffer: TextBuffer<8>,
    /// What the widgets show, from -50 to 50.
    level: i8,
    help_page: u16,
    playheads: [Playhead; 2],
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
            alarm: const { Time::new(6, 30, 0).unwrap() },
            date: const { Date::new(2028, 1, 31).unwrap() },
            address: Ipv4Addr::new(192, 168, 1, 20),
            size: [16, 2],
            name: String::try_from("LAB").unwrap_or_default(),
            pin: String::try_from("1234").unwrap_or_default(),
            buffer: TextBuffer::new(),
            level: 18,
            help_page: 0,
            playheads: [Playhead::new(); 2],
        }
    }
}

/// The items.
pub fn menu(ui: &mut Ui, s: &mut Settings) {
    ui.submenu("Items", |ui| items(ui, s));
    ui.submenu("Editors", |ui| editors(ui, s));
    ui.submenu("Widgets", |ui| widgets(ui, s));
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
    ui.number("Price", &mut s.cents, Number::new(0..=999_999).decimals(2));
    ui.number("Angle", &mut s.angle, Number::new(0..=345).step(15).unit("°").wrap());
    ui.time("Alarm", &mut s.alarm);
    ui.date("Date", &mut s.date);
    ui.ipv4("IP", &mut s.address);
    ui.edit("Size", &mut s.size, [Number::new(8..=40).unit("x"), Number::new(1..=4)]);
    ui.text("Name", &mut s.name, TextEntry::new(&mut s.buffer));
    ui.text("PIN", &mut s.pin, TextEntry::new(&mut s.buffer).alphabet("0123456789").masked());
    ui.back();
}

fn widgets(ui: &mut Ui, s: &mut Settings) {
    let mut adjustable = |label: &str, draw: fn(&Canvas, i8)| {
        page(ui, label, |canvas, key| {
            s.level = (s.level + 2 * direction(key)).clamp(-50, 50);
            draw(canvas, s.level);
        });
    };
    adjustable("Bar", |canvas, level| Bar::new(level, -50..=50).draw(&captioned(canvas, level)));
    adjustable("Balance", |canvas, level| {
        Bar::new(level, -50..=50).from_zero().draw(&captioned(canvas, level));
    });
    adjustable("Column", |canvas, level| {
        let (caption, column) = canvas.split_right(2);
        Line::new(Fixed::new(level).plus()).draw(&caption);
        Bar::new(level, -50..=50).vertical().draw(&column);
    });
    adjustable("Chart", |canvas, level| {
        let samples = [-40, -25, -5, 20, 40, 50, 35, 10, -15, -30, -35, -20, 0, 15, 10, level];
        Sparkline::new(&samples, -50..=50).draw(&captioned(canvas, level));
    });
    adjustable("Digits", |canvas, level| {
        BigDigits::new(Fixed::new(level).decimals(1)).align(Align::Right).draw(canvas);
    });
    adjustable("Icons", |canvas, level| {
        let percent = level.abs_diff(-50);
        let mut row = captioned(canvas, level);
        row.glyph(&icons::battery(percent)).glyph(&icons::signal(percent));
        row.glyph(&icons::BELL).glyph(&icons::LOCK).glyph(&icons::THERMOMETER);
        Spinner::new().draw(&row.split_right(1).1);
    });
    page(ui, "Tickers", |canvas, _| {
        let [first, second] = &mut s.playheads;
        Ticker::new(NEWS).draw(&canvas.row(0), first);
        Ticker::new(NEWS).bounce().draw(&canvas.row(1), second);
    });
    page(ui, "Help", |canvas, key| {
        let help = Paragraph::new(HELP);
        let forwards = match key {
            Some(Key::Down | Key::Clockwise) => 1,
            Some(Key::Up | Key::CounterClockwise) => -1,
            _ => 0,
        };
        s.help_page = s.help_page.saturating_add_signed(forwards).min(help.pages(canvas) - 1);
        help.page(s.help_page).draw(canvas);
    });
    ui.back();
}

/// A page that Select closes too, so that three buttons are enough.
fn page(ui: &mut Ui, label: &str, draw: impl FnOnce(&Canvas, Option<Key>)) {
    let mut selected = false;
    ui.page(label, |canvas, key| {
        selected = key == Some(Key::Select);
        draw(canvas, key);
    });
    if selected {
        ui.leave();
    }
}

fn direction(key: Option<Key>) -> i8 {
    match key {
        Some(Key::Up | Key::Clockwise) => 1,
        Some(Key::Down | Key::CounterClockwise) => -1,
        _ => 0,
    }
}

/// Writes the level on the top row, if there is another, and returns the rest.
fn captioned<'a>(canvas: &Canvas<'a>, level: i8) -> Canvas<'a> {
    let (caption, rest) = canvas.split_top(u8::from(canvas.height() > 1));
    Line::new(text!("Level{}", Fixed::new(level).plus().width(3))).align(Align::Center).draw(&caption);
    rest
}
