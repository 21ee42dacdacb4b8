//! A home screen, and the further screen that a feature names.

use core::hint::black_box;

use charui::menu::{Alarm, Sleep, Wizard};
use charui::{Key, Millis, Screens};

/// The screens, as a function that owns their state.
pub fn further() -> impl FnMut(&mut Screens<2>) {
    let (mut alarm, mut wizard, mut is_asking, mut answer) = (Alarm::new(), Wizard::new(), true, false);
    move |screens| {
        if cfg!(feature = "alarm") {
            screens.alarm(&mut alarm, black_box(false), "Too hot");
        }
        if cfg!(feature = "question") && is_asking {
            is_asking = screens.question("Resume", &[("No", false), ("Yes", true)]).is_none();
        }
        if cfg!(feature = "wizard") && is_asking {
            is_asking = screens.wizard(&mut wizard, |ui| _ = ui.toggle("Resume", &mut answer)).is_none();
        }
        if cfg!(feature = "jump") && screens.takes(Key::Up) {
            screens.jump(&["Display", "Contrast"]);
        }
        if cfg!(feature = "sleep") {
            screens.sleep_after(Millis::from_secs(60), Sleep::Backlight);
        }
        screens.home(|canvas, _| _ = canvas.print("Ready"));
    }
}
