//! A whole device: the screens in front of its menu, its sleep, and when it saves.

mod app;
mod idle;
mod jump;
mod overlay;
mod screens;
mod wizard;

pub use self::app::DeviceApp;
use self::idle::Idle;
pub use self::idle::Sleep;
use self::jump::Jump;
pub use self::overlay::Alarm;
use self::overlay::Overlay;
pub use self::screens::Screens;
pub use self::wizard::{Ending, Wizard};
use crate::menu::Menu;
use crate::{Canvas, Key, Millis};

/// One for the key, one for a jump, one for the picture, and room for screens that come or end on the way.
const MAX_PASSES: u8 = 12;
const TIMEOUT: Millis = Millis::from_secs(30);

/// Which of its [`Screens`] a device shows, and where the user is in its menu of up to `DEPTH` levels.
///
/// ```
/// use charui::menu::Sleep;
/// use charui::{Device, Key, Millis, Number, Panel, Screens, text};
///
/// fn screens(screens: &mut Screens, target: &mut u8) {
///     screens.sleep_after(Millis::from_secs(60), Sleep::Backlight);
///     screens.home(|canvas, _| _ = canvas.print(text!("Set to {}°C", target)));
///     screens.menu(|ui| _ = ui.number("Target", target, Number::new(5..=35).unit("°C")));
/// }
///
/// let (mut device, mut target) = (Device::new(), 21);
/// let mut lcd = charui_sim::Harness::from_fn(Panel::LCD_16X2, |canvas, key| {
///     device.run(canvas, key, |all| screens(all, &mut target));
///     if device.should_save() {
///         // Write `target` to flash.
///     }
/// });
/// lcd.play("select select up select back").assert_rows(&["Set to 22°C     ", "                "]);
/// ```
#[derive(Clone, Debug)]
pub struct Device<const DEPTH: usize = 4> {
    menu: Menu<DEPTH>,
    place: Base,
    declared: DeclaredScreens,
    overlay: Option<Overlay>,
    idle: Idle,
    jump: Option<Jump<DEPTH>>,
}

/// What shows when nothing covers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Base {
    Home,
    Menu,
    /// The menu, for one more pass in which it cancels what is open.
    Leaving,
}

/// What a pass has named that goes in front of the menu. The next pass knows it in advance, so the order
/// of the calls does not matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct DeclaredScreens {
    has_home: bool,
    /// An alarm, a notice, a question or a wizard.
    has_cover: bool,
}

impl DeclaredScreens {
    const EMPTY: Self = Self { has_home: false, has_cover: false };
}

impl Device {
    /// With a menu in the [readable](Menu::readable) look, which times out after 30 seconds.
    #[must_use]
    pub const fn new() -> Self {
        Self::with_menu(Menu::new())
    }
}

impl<const DEPTH: usize> Device<DEPTH> {
    /// With a menu of other options: its depth, theme and keys. It gets the readable look, and the usual
    /// timeout unless it has its own.
    #[must_use]
    pub const fn with_menu(mut menu: Menu<DEPTH>) -> Self {
        menu.set_default_timeout(TIMEOUT);
        let (place, declared) = (Base::Home, DeclaredScreens::EMPTY);
        Self { menu: menu.readable(), place, declared, overlay: None, idle: Idle::NEW, jump: None }
    }

    /// Leaves the menu where it is, however long no key comes.
    #[must_use]
    pub const fn without_timeout(mut self) -> Self {
        self.menu.remove_timeout();
        self
    }

    /// Handles `key`, and draws the most urgent of the screens that `describe` names,
    /// on a blank `canvas`.
    ///
    /// `describe` may be called several times. Keep side effects behind what the screens return.
    pub fn run(
        &mut self,
        canvas: &Canvas<'_>,
        key: Option<Key>,
        mut describe: impl FnMut(&mut Screens<'_, DEPTH>),
    ) {
        let is_active = key.is_some();
        let mut key = self.idle.admit(key, canvas.now());
        for _ in 0..MAX_PASSES {
            // Only once the key is spent, since the menu measures the time between keys.
            if is_active && key.is_none() {
                self.menu.note_key(canvas.now());
            }
            let mut screens = Screens::new(self, canvas, key.take());
            describe(&mut screens);
            if screens.conclude() {
                return;
            }
            canvas.clear();
        }
    }

    /// Whether it is time to save the settings. It is true once, when an edit has changed a value or an
    /// action has fired, and then no key has come for three seconds. Ask after [`run`](Self::run).
    pub fn should_save(&mut self) -> bool {
        self.idle.take_save()
    }

    /// Its menu, to ask where the user is.
    #[must_use]
    pub const fn menu(&self) -> &Menu<DEPTH> {
        &self.menu
    }
}

/// Runs `screens` once, with every screen and item reporting to `inspector` and none acting.
#[cfg(feature = "__inspect")]
pub fn inspect_device<const DEPTH: usize>(
    mut device: Device<DEPTH>,
    inspector: &mut dyn crate::inspector::Inspector,
    screens: impl FnOnce(&mut Screens<'_, DEPTH>),
) {
    crate::Frame::new(crate::Panel::LCD_16X2).draw(crate::Instant::ZERO, |canvas| {
        screens(&mut Screens::new(&mut device, canvas, None).reporting_to(inspector));
    });
}

impl Default for Device {
    fn default() -> Self {
        Self::new()
    }
}
