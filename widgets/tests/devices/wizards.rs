//! Several values in turn.

use charui::heapless::String;
use charui::menu::{Ending, Sleep, TextBuffer, TextEditor, Theme, Wizard};
use charui::{Device, DeviceApp, Item, Menu, Millis, Number, Power, Ui};
use charui_sim::Harness;

use crate::bench::{WIDE, device, glass, home, language};
use crate::oven::{Lcd, Settings, oven_on, set};

fn wizard(device: Device) -> Lcd {
    let mut lcd = oven_on(device);
    set(&mut lcd, |oven| oven.is_in_wizard = true);
    lcd
}

#[test]
fn it_asks_for_each_value_in_turn_and_can_go_back() {
    let mut lcd = wizard(Device::new());
    let shown = ["1h", "up select", "up back", "select", "select", "down", "select"]
        .map(|keys| glass(lcd.play(keys)));
    let expected =
        ["Target [200]", "Speed [3]", "Target [201]", "Speed [3]", "Light [On]", "Light [Off]", "Home 201"];
    assert_eq!(shown, expected);
    assert_eq!(lcd.app().state().endings, [Ending::Finished]);
    assert_eq!(glass(set(&mut lcd, |oven| oven.is_in_wizard = true)), "Target [201]");
}

#[test]
fn back_from_the_first_step_cancels_it() {
    let mut lcd = wizard(Device::new());
    assert_eq!(glass(lcd.play("up back")), "Home 200");
    assert_eq!(lcd.app().state().endings, [Ending::Cancelled]);
}

#[test]
fn with_two_keys_no_goes_back_a_step() {
    let mut lcd = wizard(Device::with_menu(Menu::new().with_two_keys()));
    assert_eq!(glass(lcd.play("down select select down select down select")), "Target [201]");
    let settings = lcd.play("select select down select").app().state().settings;
    assert_eq!(settings, Settings { target: 201, light: false, ..Settings::default() });
}

#[test]
fn an_alarm_keeps_the_step_and_its_draft() {
    let mut lcd = wizard(Device::new());
    set(lcd.play(r#""17""#), |oven| oven.zones[0] = 300).play("1h select");
    assert_eq!(lcd.play(r#""5" select"#).app().state().settings.target, 175);
}

#[test]
fn a_key_that_comes_before_the_first_step_has_shown_skips_nothing() {
    let mut lcd = oven_on(Device::new());
    lcd.app_mut().state_mut().is_in_wizard = true;
    assert_eq!(glass(lcd.play("select")), "Target [200]");
}

#[test]
fn steps_can_be_text_have_a_language_and_depend_on_earlier_answers() {
    static GERMAN: Theme = Theme::new().on_off("Ein", "Aus");
    let app =
        DeviceApp::new(Device::new(), (Wizard::new(), 1_u8, false), |screens, (wizard, zones, is_on)| {
            _ = screens.wizard(wizard, |ui| {
                ui.set_language(&GERMAN);
                ui.number("Zonen", zones, Number::new(1..=2));
                if *zones == 2 {
                    ui.heading("Zone 2");
                }
                ui.toggle("Licht", is_on);
            });
        });
    let mut lcd = Harness::new(WIDE, app);
    let shown = ["0ms", "select", "back up select", "select"].map(|keys| glass(lcd.play(keys)));
    assert_eq!(shown, ["Zonen [1]", "Licht [Aus]", "-----Zone 2-----", "Licht [Aus]"]);
}

#[derive(Default)]
struct Answers {
    values: [u8; 3],
    /// The app uses this to withdraw or disable a step.
    is_off: bool,
}

type Setup = (Wizard, Option<Ending>, Answers, fn(&mut Ui<'_>, &mut Answers));

fn setup(menu: Menu, steps: fn(&mut Ui<'_>, &mut Answers)) -> Harness<DeviceApp<Setup>> {
    let state = (Wizard::new(), None, Answers::default(), steps);
    let app = DeviceApp::new(Device::with_menu(menu), state, |screens, (wizard, ending, answers, steps)| {
        if ending.is_none() {
            *ending = screens.wizard(wizard, |ui| steps(ui, answers));
        }
        home(screens);
    });
    Harness::new(WIDE, app)
}

#[test]
fn it_goes_on_after_a_language_that_has_other_steps() {
    let mut lcd = setup(Menu::new(), |ui, Answers { values: [german, units, target], .. }| {
        let is_german = *german == 1;
        ui.set_language(language(is_german));
        ui.choice(if is_german { "Sprache" } else { "Language" }, german, &[("English", 0), ("Deutsch", 1)]);
        if !is_german {
            ui.choice("Units", units, &[("F", 0), ("C", 1)]);
        }
        ui.number(if is_german { "Soll" } else { "Target" }, target, Number::new(0..=9));
    });
    assert_eq!(glass(lcd.play("up select")), "Soll [0]");
    assert_eq!(lcd.play("select").app().state().1, Some(Ending::Finished));
}

#[test]
fn a_step_that_is_withdrawn_gives_way_to_the_next() {
    let mut lcd = setup(Menu::new(), |ui, s| {
        for (name, value) in ["A", "B", "C"].into_iter().zip(&mut s.values) {
            if name != "B" || !s.is_off {
                ui.number(name, value, Number::new(0..=9));
            }
        }
    });
    lcd.play("select up").app_mut().state_mut().2.is_off = true;
    assert_eq!(glass(lcd.play("select")), "C [0]");
    let (_, ending, answers, _) = lcd.play("up select").app().state();
    assert_eq!((*ending, answers.values), (Some(Ending::Finished), [0, 0, 1]));
}

#[test]
fn either_answer_to_a_confirmed_step_goes_on() {
    for (answer, erased) in [("select", 0), ("down select", 1)] {
        let mut lcd = setup(Menu::new(), |ui, Answers { values: [first, erased, last], .. }| {
            ui.number("First", first, Number::new(0..=9));
            *erased += u8::from(ui.action("Erase log").confirmed());
            ui.number("Last", last, Number::new(0..=9));
        });
        assert_eq!(glass(lcd.play("select")), "Erase log? [No] Yes");
        assert_eq!(glass(lcd.play(answer)), "Last [0]");
        assert_eq!(lcd.app().state().2.values[1], erased);
    }
}

fn capture(ui: &mut Ui<'_>, s: &mut Answers) {
    s.values[0] += u8::from(ui.action(Item::new("Capture").enabled(!s.is_off)).selected());
}

#[test]
fn a_disabled_step_waits_until_it_is_enabled() {
    for menu in [Menu::new(), Menu::new().with_two_keys()] {
        let mut lcd = setup(menu, capture);
        lcd.app_mut().state_mut().2.is_off = true;
        assert_eq!(glass(lcd.redraw().play("2s select 1h select")), "(Capture)");
        lcd.app_mut().state_mut().2.is_off = false;
        let (_, ending, answers, _) = lcd.redraw().play("1s select").app().state();
        assert_eq!((*ending, answers.values[0]), (Some(Ending::Finished), 1));
    }
}

#[test]
fn down_cancels_it_on_a_disabled_step_only_with_two_keys() {
    for (menu, ending) in [(Menu::new(), None), (Menu::new().with_two_keys(), Some(Ending::Cancelled))] {
        let mut lcd = setup(menu, capture);
        lcd.app_mut().state_mut().2.is_off = true;
        assert_eq!(lcd.redraw().play("1s down").app().state().1, ending);
    }
}

#[test]
fn it_wakes_the_display_when_the_app_starts_it() {
    let mut lcd = oven_on(Device::new());
    set(&mut lcd, |oven| oven.sleep = Some((Millis::from_secs(60), Sleep::Display)));
    assert_eq!(lcd.play("70s").screen().backlight(), Power::Off);
    assert_eq!(set(&mut lcd, |oven| oven.is_in_wizard = true).screen().backlight(), Power::On);
    assert_eq!(glass(&lcd), "Target [200]");
}

#[test]
fn its_text_stays_out_of_an_edit_in_the_menu_that_shares_the_buffer() {
    #[derive(Default)]
    struct Radio {
        wizard: Wizard,
        asks: bool,
        name: String<8>,
        key: String<8>,
        buffer: TextBuffer<8>,
    }
    let mut lcd = device(Radio { name: "OLD".try_into().unwrap(), ..Radio::default() }, |screens, s| {
        if s.asks {
            let steps = |ui: &mut Ui<'_>| {
                ui.string("Key", &mut s.key, TextEditor::new(&mut s.buffer).typed().masked());
            };
            s.asks = screens.wizard(&mut s.wizard, steps).is_none();
        }
        screens.menu(|ui| _ = ui.string("Name", &mut s.name, TextEditor::new(&mut s.buffer).typed()));
    });
    lcd.play(r#""LAB""#).app_mut().state_mut().asks = true;
    assert_eq!(glass(lcd.redraw().play(r#""SECRET" select"#)), ">Name OLD");
    let radio = lcd.app().state();
    assert_eq!((radio.name.as_str(), radio.key.as_str()), ("OLD", "SECRET"));
}
