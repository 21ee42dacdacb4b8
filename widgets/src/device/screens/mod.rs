//! The screens of a device, in one pass.

mod covering;
mod places;

use core::fmt;

use super::idle::{Attention, Lighting};
use super::{Base, DeclaredScreens, Device, Overlay, Sleep};
#[cfg(feature = "__inspect")]
use crate::menu::inspect::Inspector;
use crate::{Canvas, Instant, Key, Millis};

/// The screens of a [`Device`]. Its function calls one method for each. Alarms, notices, questions and
/// wizards cover the home screen and the menu, and of those the first that is named gets the glass and
/// the key. The others keep their state.
///
/// ```
/// use charui::menu::{Alarm, Ending, Wizard};
/// use charui::{Key, Number, Screens, text};
///
/// struct Oven {
///     degrees: u16,
///     target: u16,
///     is_set_up: bool,
///     overheat: Alarm,
///     set_up: Wizard,
/// }
///
/// fn screens(screens: &mut Screens, s: &mut Oven) {
///     let target = Number::new(50..=250).unit("°C");
///     screens.alarm(&mut s.overheat, s.degrees > 280, text!("Too hot: {}°C", s.degrees));
///     if !s.is_set_up {
///         let ending = screens.wizard(&mut s.set_up, |ui| _ = ui.number("Target", &mut s.target, target));
///         s.is_set_up = ending == Some(Ending::Finished);
///     }
///     if screens.takes(Key::CapitalA) {
///         screens.jump(&["Target"]);
///     }
///     screens.home(|canvas, _| _ = canvas.print(target.show(s.degrees)));
///     screens.menu(|ui| _ = ui.number("Target", &mut s.target, target));
/// }
/// ```
pub struct Screens<'a, const DEPTH: usize = 4> {
    device: &'a mut Device<DEPTH>,
    canvas: &'a Canvas<'a>,
    turn: Claim,
    /// What was on the glass before this pass. It stays only if it is named again.
    overlay: Option<Overlay>,
    declared: DeclaredScreens,
    /// Whether a wizard has written a value that may yet be cancelled.
    has_preview: bool,
    lighting: Lighting,
    #[cfg(feature = "__inspect")]
    inspector: Option<&'a mut dyn Inspector>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Claim {
    /// No screen has had its turn yet. With a key, it takes that and draws nothing that stays.
    Open(Option<Key>),
    Drawn,
    /// A screen has taken a key or ended, so another pass must draw.
    Spent,
}

impl<'a, const DEPTH: usize> Screens<'a, DEPTH> {
    pub(crate) fn new(device: &'a mut Device<DEPTH>, canvas: &'a Canvas<'a>, key: Option<Key>) -> Self {
        Self {
            overlay: device.overlay.take(),
            device,
            canvas,
            turn: Claim::Open(key),
            declared: DeclaredScreens::EMPTY,
            has_preview: false,
            lighting: Lighting { sleep: None, is_lit: None, attention: Attention::Usual },
            #[cfg(feature = "__inspect")]
            inspector: None,
        }
    }

    /// Returns whether the frame is finished.
    pub(crate) fn conclude(self) -> bool {
        let is_as_expected = core::mem::replace(&mut self.device.declared, self.declared) == self.declared;
        if is_as_expected && self.declared.has_home && self.turn == Claim::Open(None) {
            // The app offers no menu at the moment.
            (self.device.place, self.device.jump) = (Base::Home, None);
            self.device.menu.reset();
            return false;
        }
        let Device { idle, menu, .. } = self.device;
        let is_finished = is_as_expected && matches!(self.turn, Claim::Drawn | Claim::Open(None));
        if is_finished {
            idle.time_saving(self.canvas, self.has_preview || menu.has_preview());
            idle.light(self.canvas, self.lighting);
        }
        is_finished
    }

    /// Whether the key is `hot_key`, which no screen that is named later then gets.
    pub fn takes(&mut self, hot_key: Key) -> bool {
        let is_pressed = self.turn == Claim::Open(Some(hot_key));
        if is_pressed {
            self.turn = Claim::Spent;
        }
        is_pressed
    }

    /// Switches the light or the display off after this long with no key. The key that wakes it does
    /// nothing else. An alarm and a page with [no timeout](crate::Item::no_timeout) keep it awake.
    pub fn sleep_after(&mut self, idle: Millis, sleep: Sleep) {
        self.lighting.sleep = Some((idle, sleep));
    }

    /// Sets whether the backlight is on while the device is awake.
    pub fn set_backlight(&mut self, is_lit: bool) {
        self.lighting.is_lit = Some(is_lit);
    }

    /// Says that a setting has changed outside the menu, so that the device [saves](Device::should_save).
    pub fn note_change(&mut self) {
        self.device.idle.note_change();
    }

    /// The time of this frame.
    #[must_use]
    pub fn now(&self) -> Instant {
        self.canvas.now()
    }

    /// Asks for another frame after `wait`, whichever screen shows, as to look at a sensor.
    pub fn wake_in(&self, wait: Millis) {
        self.canvas.wake_in(wait);
    }

    /// Whether the home screen and the menu must let their turn pass.
    fn is_covered(&self) -> bool {
        self.device.declared.has_cover
    }

    fn has_home(&self) -> bool {
        self.declared.has_home || self.device.declared.has_home
    }

    /// Gives the glass to the screen that asks first, with the key if there is one.
    #[expect(clippy::option_option, reason = "no turn differs from a turn with no key")]
    fn take_turn(&mut self) -> Option<Option<Key>> {
        let Claim::Open(key) = self.turn else { return None };
        self.turn = if key.is_some() { Claim::Spent } else { Claim::Drawn };
        // A key that was meant for an overlay which has been withdrawn goes to no other screen.
        if key.is_some() && self.overlay.is_some() { None } else { Some(key) }
    }
}

#[cfg(feature = "__inspect")]
impl<'a, const DEPTH: usize> Screens<'a, DEPTH> {
    pub(crate) fn reporting_to(self, inspector: &'a mut dyn Inspector) -> Self {
        Self { inspector: Some(inspector), ..self }
    }
}

impl<const DEPTH: usize> fmt::Debug for Screens<'_, DEPTH> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Screens").field("device", &self.device).finish_non_exhaustive()
    }
}
