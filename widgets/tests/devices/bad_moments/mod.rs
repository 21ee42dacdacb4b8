//! Apps that change their screens, items or language at the worst moment.

mod cuts;
mod keys;
mod languages;
mod locks;
mod screens;
mod wizards;

use charui::menu::{Alarm, Crossing, Doorway, Ending, Event, Lock, Theme, Wizard};
use charui::widgets::LogView;
use charui::{Device, DeviceApp, Item, Key, Menu, MenuApp, Millis, Number, Panel, Screens, text};
use charui_sim::Harness;

use crate::bench::home;

static ENGLISH: Theme = Theme::new();
static GERMAN: Theme = Theme::new().on_off("Ein", "Aus");
const DIGIT: Number<u8> = Number::new(0..=9);

#[derive(Default)]
struct State {
    /// Makes the app under test change what it declares.
    is_changed: bool,
    is_on: bool,
    is_asking: bool,
    first: u8,
    second: u8,
    third: u8,
    fourth: u8,
    timeouts: u32,
    lock: Lock,
    other_lock: Lock,
    doorway: Doorway,
    alarm: Alarm,
    wizard: Wizard,
    ending: Option<Ending>,
    answer: Option<u8>,
}

type Lcd = Harness<DeviceApp<State>>;

fn device(screens: fn(&mut Screens, &mut State)) -> Lcd {
    Harness::new(Panel::LCD_16X2, DeviceApp::new(Device::new(), State::default(), screens))
}

fn shown<A>(lcd: &Harness<A>) -> String {
    lcd.screen().rows().join("|")
}

fn state(lcd: &mut Lcd) -> &mut State {
    lcd.app_mut().state_mut()
}

#[track_caller]
fn assert_shows(lcd: &Lcd, text: &str) {
    assert!(shown(lcd).contains(text), "{text:?} is not in {:?}", shown(lcd));
}

#[track_caller]
fn assert_hides(lcd: &Lcd, text: &str) {
    assert!(!shown(lcd).contains(text), "{text:?} is in {:?}", shown(lcd));
}
