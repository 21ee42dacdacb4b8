//! A device with one of every screen.

use charui::menu::{Alarm, Crossing, Doorway, Ending, Lock, Sleep, Wizard};
use charui::{Device, DeviceApp, Event, Item, Key, Millis, Number, Screens, Ui, text};
use charui_sim::Harness;

use crate::bench::WIDE;

pub(crate) type Lcd = Harness<DeviceApp<Oven>>;
pub(crate) type Path = &'static [&'static str];

pub(crate) const WATCHED: [Path; 3] = [&["Fan"], &["Fan", "Monitor"], &["Service"]];
/// The keys `A` to `E` open these.
const HOT_KEYS: [Path; 5] =
    [&["Target"], &["Fan", "Monitor"], &["Service", "Gain"], &["Reset"], &["Fan", "Missing"]];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) target: u16,
    pub(crate) speed: u8,
    pub(crate) gain: u8,
    pub(crate) light: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { target: 200, speed: 3, gain: 5, light: true }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Oven {
    pub(crate) settings: Settings,
    /// Each zone raises its alarm above 280.
    pub(crate) zones: [u16; 2],
    pub(crate) sleep: Option<(Millis, Sleep)>,
    pub(crate) notice: Option<u32>,
    pub(crate) question: Option<u32>,
    pub(crate) is_in_wizard: bool,
    /// What the next frame opens, or an acknowledged alarm does.
    pub(crate) to_open: Option<Path>,
    pub(crate) alarm_leads_to: Option<Path>,

    pub(crate) answers: Vec<char>,
    pub(crate) endings: Vec<Ending>,
    pub(crate) events: Vec<Event>,
    pub(crate) crossings: Vec<(Path, Crossing)>,
    pub(crate) home_keys: Vec<Key>,

    pub(crate) alarms: [Alarm; 2],
    wizard: Wizard,
    lock: Lock,
    doorways: [Doorway; 3],
}

pub(crate) fn oven() -> Lcd {
    oven_on(Device::new())
}

pub(crate) fn oven_on(device: Device) -> Lcd {
    Harness::new(WIDE, DeviceApp::new(device, Oven::default(), screens))
}

/// Changes the state as firmware would, and draws.
pub(crate) fn set(lcd: &mut Lcd, change: impl FnOnce(&mut Oven)) -> &mut Lcd {
    change(lcd.app_mut().state_mut());
    lcd.redraw()
}

pub(crate) fn screens(screens: &mut Screens<'_>, o: &mut Oven) {
    screens.set_backlight(o.settings.light);
    if let Some((idle, sleep)) = o.sleep {
        screens.sleep_after(idle, sleep);
    }
    for (number, (alarm, degrees)) in (1..).zip(o.alarms.iter_mut().zip(o.zones)) {
        if screens.alarm(alarm, degrees > 280, text!("Zone {} at {}", number, degrees)) {
            o.to_open = o.alarm_leads_to;
        }
    }
    o.notice.take_if(|slot| screens.notice(text!("Saved slot {}", slot)));
    if let Some(seconds) = o.question
        && let Some(answer) = screens.question(text!("Off in {}s?", seconds), &[("Wait", 'w'), ("Now", 'n')])
    {
        o.question = None;
        o.answers.push(answer);
    }
    if o.is_in_wizard
        && let Some(ending) = screens.wizard(&mut o.wizard, |ui| steps(ui, &mut o.settings))
    {
        o.is_in_wizard = false;
        o.endings.push(ending);
    }
    for (letter, path) in ('A'..).zip(HOT_KEYS) {
        if screens.takes(Key::typed(letter).unwrap()) {
            o.to_open = Some(path);
        }
    }
    if screens.takes(Key::CapitalX) {
        screens.close_menu();
    }
    screens.takes(Key::CapitalM);
    if let Some(path) = o.to_open.take() {
        screens.jump(path);
    }
    screens.home(|canvas, key| {
        o.home_keys.extend(key);
        canvas.print(text!("Home {}", o.settings.target));
    });
    let event = screens.menu(|ui| items(ui, o));
    o.events.extend(event);
    for (path, doorway) in WATCHED.into_iter().zip(&mut o.doorways) {
        o.crossings.extend(screens.crossing(path, doorway).map(|crossing| (path, crossing)));
    }
}

fn target(ui: &mut Ui<'_>, s: &mut Settings) {
    ui.number("Target", &mut s.target, Number::new(50..=250).typed());
}

fn speed(ui: &mut Ui<'_>, s: &mut Settings) {
    ui.number(Item::new("Speed").live(), &mut s.speed, Number::new(0..=9));
}

fn steps(ui: &mut Ui<'_>, s: &mut Settings) {
    target(ui, s);
    speed(ui, s);
    ui.toggle("Light", &mut s.light);
}

fn items(ui: &mut Ui<'_>, Oven { settings: s, lock, is_in_wizard, .. }: &mut Oven) {
    target(ui, s);
    ui.submenu("Fan", |ui| {
        speed(ui, s);
        ui.page(Item::new("Monitor").no_timeout(), |canvas, _| _ = canvas.print("Watching"));
        ui.toggle("Light", &mut s.light);
    });
    ui.locked("Service", lock, 12, |ui| {
        ui.number("Gain", &mut s.gain, Number::new(0..=9));
        *is_in_wizard |= ui.action("Calibrate").selected();
    });
    if ui.action("Reset").selected() {
        *s = Settings::default();
    }
}
