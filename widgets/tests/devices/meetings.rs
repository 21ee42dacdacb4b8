//! Where the screens of a device meet, under random keys, pauses and alarms.

use charui::menu::{Crossing, Sleep};
use charui::{Device, DeviceApp, Instant, Key, Millis};
use charui_sim::Harness;
use proptest::prelude::*;

use crate::bench::{WIDE, glass, seeded};
use crate::oven::{Lcd, Oven, Settings, WATCHED, screens, set};

#[derive(Clone, Copy, Debug)]
enum Happening {
    Keys(&'static str),
    Pause(u32),
    Notice,
    Question,
    Wizard,
}

const PIN: &str = r#""C0012" back"#;
const KEYS: &[&str] = &[
    "select", "select", "select", "up", "up", "down", "back", "left", r#""A""#, r#""B""#, r#""C""#, r#""E""#,
    r#""X""#, PIN,
];

fn happenings() -> impl Strategy<Value = Vec<Happening>> {
    let one = prop_oneof![
        24 => prop::sample::select(KEYS).prop_map(Happening::Keys),
        8 => prop::sample::select(&[400, 1100, 3500, 21_000, 45_000]).prop_map(Happening::Pause),
        1 => Just(Happening::Notice),
        1 => Just(Happening::Question),
        1 => Just(Happening::Wizard),
    ];
    prop::collection::vec(one, 1..50)
}

/// It starts shortly before the clock goes round.
fn start(sleep: Option<(Millis, Sleep)>) -> Lcd {
    let mut oven = Oven::default();
    oven.sleep = sleep;
    Harness::new_at(
        WIDE,
        Instant::from_millis(u32::MAX - 20_000),
        DeviceApp::new(Device::new(), oven, screens),
    )
}

fn undergo(lcd: &mut Lcd, happening: Happening) -> &mut Lcd {
    match happening {
        Happening::Keys(keys) => lcd.play(keys),
        Happening::Pause(millis) => lcd.wait(Millis(millis)),
        Happening::Notice => set(lcd, |oven| oven.notice = Some(1)),
        Happening::Question => set(lcd, |oven| oven.question = Some(1)),
        Happening::Wizard => set(lcd, |oven| oven.is_in_wizard = true),
    }
}

fn is_inside(lcd: &Lcd, path: &[&str]) -> bool {
    lcd.app().device().menu().is_inside(path)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn firmware_that_sleeps_shows_and_saves_what_firmware_that_polls_does(happenings in happenings()) {
        let [mut sleeping, mut polling] = [(); 2].map(|()| start(Some((Millis(20_000), Sleep::Backlight))));
        for happening in happenings {
            undergo(&mut sleeping, happening);
            if let Happening::Pause(millis) = happening {
                (0..4).for_each(|_| _ = polling.wait(Millis(millis / 4)).redraw());
            } else {
                undergo(&mut polling, happening).redraw();
            }
            prop_assert_eq!(sleeping.screen().to_string(), polling.screen().to_string());
            prop_assert_eq!(sleeping.app_mut().should_save(), polling.app_mut().should_save());
            prop_assert_eq!(&sleeping.app().state().events, &polling.app().state().events);
        }
    }

    #[test]
    fn an_alarm_at_any_moment_changes_nothing_but_locks_the_pin(happenings in happenings()) {
        let mut lcd = start(None);
        for happening in happenings {
            undergo(&mut lcd, happening);
        }
        let (before, settings) = (glass(&lcd), lcd.app().state().settings);
        let was_unlocked = is_inside(&lcd, &["Service"]);
        set(&mut lcd, |oven| oven.zones[0] = 300).play(r#"select 1h up "A""#);
        prop_assert_eq!(glass(&lcd), "Zone 1 at 300");
        prop_assert_eq!(lcd.press(Key::Select).app().state().settings, settings);
        if was_unlocked {
            prop_assert!(!glass(&lcd).contains("Gain"));
        } else {
            prop_assert_eq!(glass(&lcd), before);
        }
    }

    #[test]
    fn crossings_alternate_the_pin_holds_and_every_kept_change_is_saved(happenings in happenings()) {
        let (mut lcd, mut saved, mut has_pin) = (start(None), Settings::default(), false);
        let wind_down = ["2s", "select", "2s", "select", "2s", "back*4", r#""X""#, "3s"].map(Happening::Keys);
        for happening in happenings.into_iter().chain(wind_down) {
            has_pin |= matches!(happening, Happening::Keys(PIN));
            if undergo(&mut lcd, happening).app_mut().should_save() {
                saved = lcd.app().state().settings;
            }
            prop_assert!(!glass(&lcd).is_empty());
            prop_assert!(has_pin || !is_inside(&lcd, &["Service"]));
            has_pin = is_inside(&lcd, &["Service"]);
            for path in WATCHED {
                let own = lcd.app().state().crossings.iter().filter(|(crossed, _)| *crossed == path);
                let own: Vec<_> = own.map(|(_, crossing)| *crossing).collect();
                prop_assert!(own.iter().zip([Crossing::Entered, Crossing::Left].iter().cycle()).all(|(a, b)| a == b));
                prop_assert_eq!(own.len() % 2 == 1, is_inside(&lcd, path));
            }
        }
        prop_assert!(glass(&lcd).starts_with("Home"));
        prop_assert_eq!(saved, lcd.app().state().settings);
    }
}
