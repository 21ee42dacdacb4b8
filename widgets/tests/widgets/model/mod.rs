//! Random keys, while the app changes items, labels, options and values, with twins, live items and
//! messages. The rules:
//!
//! - The menu writes a value only in answer to a key, and only what the user changed.
//! - An edit lands in the item and on the option that were on the glass, or nowhere.
//! - What shows never reads as another value, and no event or key is lost.
//! - Sleeping and polling firmware see the same.

mod witness;
mod world;

use charui::{Menu, MenuApp, Millis, Panel};
use charui_sim::Harness;
use proptest::prelude::*;
use proptest::sample::select;

use self::witness::Witness;
use self::world::{Happening, World, happenings, items};
use crate::bench::{BEFORE_WRAP, Device, LOOKS, NARROW, TINY, WIDE, seeded};

fn menus() -> impl Strategy<Value = Menu> {
    select(LOOKS.map(|(_, menu)| menu.with_timeout(Millis(3000))).to_vec())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_menu_writes_and_reports_just_what_the_user_saw_and_did(
        panel in select(vec![WIDE, Panel::new(12, 4).unwrap()]),
        menu in menus(),
        happenings in happenings(),
    ) {
        let device = Device::new(World::new(), items).with(menu);
        let mut witness = Witness::new(Harness::new_at(panel, BEFORE_WRAP, device));
        for happening in happenings {
            witness.follow(happening);
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn frames_that_nobody_asked_for_change_nothing(
        panel in select(&[WIDE, NARROW, TINY][..]),
        menu in menus(),
        happenings in happenings(),
    ) {
        let app = MenuApp::new(World::new(), items).with_menu(menu);
        let [mut asleep, mut polled] = [app.clone(), app].map(|app| Harness::new_at(panel, BEFORE_WRAP, app));
        for happening in happenings {
            match happening {
                Happening::Key(key) => {
                    asleep.press(key);
                    polled.press(key).redraw();
                }
                Happening::Wait(time) => {
                    asleep.wait(Millis(time / 3 * 3));
                    (0..3).for_each(|_| _ = polled.wait(Millis(time / 3)).redraw());
                }
                Happening::Change(change) => {
                    for lcd in [&mut asleep, &mut polled] {
                        lcd.app_mut().state_mut().undergo(change);
                        lcd.redraw();
                    }
                    polled.redraw();
                }
                Happening::Redraw | Happening::Message => _ = polled.redraw(),
            }
            prop_assert_eq!(asleep.screen().rows(), polled.screen().rows());
            prop_assert_eq!(asleep.app().state(), polled.app().state());
        }
    }
}
