//! What the tests share.

use charui::menu::{Editor, Theme};
use charui::{App, Canvas, Device, DeviceApp, Key, Menu, MenuApp, Millis, Panel, Screens, Text, Ui};
use charui_sim::Harness;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub(crate) const WIDE: Panel = Panel::LCD_16X2;

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(44780), failure_persistence: None, ..Config::default() }
}

pub(crate) fn keys(kinds: &'static [Key], most: usize) -> impl Strategy<Value = Vec<Key>> {
    prop::collection::vec(prop::sample::select(kinds), 1..most)
}

#[expect(clippy::needless_pass_by_value, reason = "text is taken by value everywhere")]
pub(crate) fn written(text: impl Text) -> String {
    let mut all = String::new();
    charui::text::read(&text, |piece| all += piece);
    all
}

/// The words on the glass, without the marks for more items.
pub(crate) fn glass(lcd: &Harness<impl App>) -> String {
    let rows = lcd.screen().rows().join(" ").replace(['↑', '↓', '↕'], " ");
    rows.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub(crate) fn menu<S>(state: S, items: fn(&mut Ui<'_>, &mut S)) -> Harness<MenuApp<S>> {
    Harness::new(WIDE, MenuApp::new(state, items).with_menu(Menu::new().readable()))
}

pub(crate) fn device<S>(state: S, screens: fn(&mut Screens<'_>, &mut S)) -> Harness<DeviceApp<S>> {
    Harness::new(WIDE, DeviceApp::new(Device::new(), state, screens))
}

pub(crate) fn home(screens: &mut Screens<'_>) {
    screens.home(|canvas, _| _ = canvas.print("Home"));
}

pub(crate) fn language(is_german: bool) -> &'static Theme {
    static THEMES: [Theme; 2] = [Theme::new(), Theme::new().on_off("Ein", "Aus")];
    &THEMES[usize::from(is_german)]
}

/// Waits for exactly 2^32 ms, after which the clock reads as it did before.
pub(crate) fn go_round_the_clock(lcd: &mut Harness<impl App>) {
    (0..4).for_each(|_| _ = lcd.wait(Millis(1 << 30)));
}

/// A menu of one item.
pub(crate) struct Single<E: Editor> {
    menu: Menu,
    editor: E,
    value: E::Value,
}

impl<E: Editor + Copy> App for Single<E> {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self.menu.run(canvas, key, |ui| _ = ui.edit("@", &mut self.value, self.editor));
    }
}

/// One editor, on a panel that is wide enough for any value.
pub(crate) struct Editing<E: Editor>(Harness<Single<E>>);

impl<E: Editor<Value: Copy> + Copy> Editing<E> {
    pub(crate) fn closed(menu: Menu, editor: E, value: E::Value) -> Self {
        Self(Harness::new(Panel::new(24, 2).unwrap(), Single { menu, editor, value }))
    }

    pub(crate) fn open(editor: E, value: E::Value) -> Self {
        let mut editing = Self::closed(Menu::new().readable(), editor, value);
        editing.press(Key::Select);
        editing
    }

    #[track_caller]
    pub(crate) fn play(&mut self, script: &str) -> &mut Self {
        self.0.play(script);
        self
    }

    pub(crate) fn press(&mut self, key: Key) -> &mut Self {
        self.0.press(key);
        self
    }

    pub(crate) fn shown(&self) -> String {
        self.0.screen().rows()[0].trim_matches([' ', '>', '@', '[', ']']).into()
    }

    pub(crate) fn is_open(&self) -> bool {
        self.0.app().menu.is_editing()
    }

    pub(crate) fn value(&self) -> E::Value {
        self.0.app().value
    }

    /// A draft that has to be corrected shows so first, and takes another key.
    pub(crate) fn commit(&mut self) -> E::Value {
        if self.press(Key::Commit).is_open() {
            assert!(!self.press(Key::Commit).is_open());
        }
        self.value()
    }
}
