//! One frame of a device: which screen gets the key or draws, and the ways between home screen and menu.
//!
//! In each pass, every screen that the app declares asks for the turn with [`Screens::claim`], and the first
//! to ask gets it. The home screen and the menu do not ask while the previous pass declared a screen that
//! covers them, so the order in which the app calls them does not matter.

use core::cell::Cell;
use core::fmt;

use super::idle::{Attention, Lighting};
use super::showing::{Screen, ScreenKind};
use super::{DeviceState, Jump, Sleep};
use crate::inspector::InspectorSlot;
use crate::kind::{Kind, OnSelect};
use crate::menu::{Command, Crossing, Doorway, Effect, Event, Items, Label, Outcome, Ui};
use crate::{Canvas, Instant, Key, Millis};

/// The screens of a [`Device`](super::Device). The app's screens function calls one method for each.
///
/// Alarms, notices, questions and wizards cover the home screen and the menu. If several are active, the one
/// that you call first is shown and receives the keys. The others keep their state.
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
///         let ending = screens.wizard(&mut s.set_up, |ui| {
///             ui.number("Target", &mut s.target, target);
///         });
///         s.is_set_up = ending == Some(Ending::Finished);
///     }
///     if screens.takes(Key::CapitalA) {
///         screens.jump(&["Target"]);
///     }
///     screens.home(|canvas, _| {
///         canvas.print(target.show(s.degrees));
///     });
///     screens.menu(|ui| {
///         ui.number("Target", &mut s.target, target);
///     });
/// }
/// ```
pub struct Screens<'a, const DEPTH: usize = 4> {
    pub(super) device: &'a mut DeviceState<DEPTH>,
    pub(super) canvas: &'a Canvas<'a>,
    pub(super) pass: PassState,
    key: FrameKey,
    /// The shortest wait that the app has asked for, apart from those of the screens that it draws.
    app_wake: Cell<Option<Millis>>,
    pub(super) inspector: InspectorSlot<'a>,
}

/// What has become of the key of this frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum FrameKey {
    None,
    /// This pass is for the key, and no screen has had it yet.
    Pending(Key),
    /// A screen or a hot key has acted on it, so the user expects what happens next.
    Used,
    Dropped,
}

/// What one pass has learnt so far.
#[expect(clippy::struct_excessive_bools, reason = "these facts are independent, and each is set on its own")]
pub(super) struct PassState {
    /// Whether a screen has had the turn.
    is_claimed: bool,
    /// Whether the picture of this pass will not do.
    must_repeat: bool,
    pub(super) declared: DeclaredScreens,
    has_menu: bool,
    /// Whether the app has declared a notice, a question or a wizard.
    pub(super) has_dialog: bool,
    /// Whether the app has asked for a crossing.
    watches_menu: Cell<bool>,
    /// Whether the app has declared the question that the device remembers.
    pub(super) keeps_question: bool,
    /// Whether a wizard held a preview before it was given its turn.
    pub(super) had_wizard_preview: bool,
    pub(super) lighting: Lighting,
}

impl PassState {
    const fn new() -> Self {
        Self {
            is_claimed: false,
            must_repeat: false,
            declared: DeclaredScreens::NONE,
            has_menu: false,
            has_dialog: false,
            watches_menu: Cell::new(false),
            keeps_question: false,
            had_wizard_preview: false,
            lighting: Lighting::DEFAULT,
        }
    }
}

/// What a pass has declared that goes in front of the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DeclaredScreens {
    has_home: bool,
    /// An alarm, a notice, a question or a wizard.
    pub(super) has_cover: bool,
    /// A wizard whose live edit has written a value that the user may yet cancel.
    pub(super) has_wizard_preview: bool,
}

impl DeclaredScreens {
    pub(super) const NONE: Self = Self { has_home: false, has_cover: false, has_wizard_preview: false };
}

/// What shows when nothing covers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    Home,
    Menu,
    /// The menu shows only because the app declares no home screen.
    MenuWithoutHome,
}

/// What a screen must do in this pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turn {
    Skip,
    Key(Key),
    Draw,
}

impl<const DEPTH: usize> Screens<'_, DEPTH> {
    /// Declares the screen in front of the menu. Select enters the menu, and Back or the menu's timeout
    /// returns here. `draw` gets every key but Select.
    pub fn home(&mut self, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        if let Some(audit) = self.inspector.get() {
            let mut draw = Some(draw);
            audit.visit(&"⌂", Kind::Home);
            return audit.page(&mut |canvas| draw.take().map_or((), |draw| draw(canvas, None)));
        }
        self.pass.declared.has_home = true;
        if self.is_covered() || !self.is_at_home() {
            return;
        }
        let key = match self.claim(Screen::HOME) {
            Turn::Skip => return,
            Turn::Key(Key::Select) => return self.device.base = Base::Menu,
            Turn::Key(key) => Some(key),
            Turn::Draw => None,
        };
        draw(&mut self.canvas.area(0, 0, u8::MAX, u8::MAX), key);
    }

    /// Declares the menu. Without a [home](Self::home) screen it always shows.
    ///
    /// If you stop calling it, the user leaves the menu at once, as with [`close_menu`](Self::close_menu).
    /// The menu waits instead if you start a notice, a question or a wizard in its place, or if your function
    /// returns early for an alarm.
    pub fn menu(&mut self, mut items: impl FnMut(&mut Ui<'_>)) -> Option<Event> {
        if let Some(audit) = self.inspector.get() {
            self.device.menu.inspect(audit, &mut items);
            return None;
        }
        self.run_menu(&mut items)
    }

    /// Goes to an item of the menu, as [`Menu::jump`](crate::Menu::jump) does, once nothing covers the menu.
    /// If a PIN is in the way, the jump goes on after the user has entered it.
    ///
    /// Call it once. [`menu`](Self::menu) returns [`Event::Gone`] if there is no such item.
    pub fn jump(&mut self, path: &[impl Label]) {
        self.device.jump = Some(Jump::to(path));
        self.pass.must_repeat = true;
    }

    /// Cancels any edit and returns to the home screen, even while an alarm covers the menu.
    pub fn close_menu(&mut self) {
        self.device.jump = None;
        self.leave_menu();
    }

    /// Returns whether the user has entered or left a submenu or a page. Ask after [`menu`](Self::menu).
    /// See [`Menu::crossing`](crate::Menu::crossing).
    pub fn crossing(&self, path: &[impl Label], doorway: &mut Doorway) -> Option<Crossing> {
        self.pass.watches_menu.set(true);
        if self.pass.has_menu && self.device.menu.awaits_undo() {
            // The next pass undoes a live edit first, which would overwrite what the app sets in response.
            return None;
        }
        self.device.menu.crossing(path, doorway)
    }

    /// Returns whether the key is `hot_key`. If it is, no screen that you call afterwards gets it.
    pub fn takes(&mut self, hot_key: Key) -> bool {
        let is_pressed = self.key == FrameKey::Pending(hot_key);
        if is_pressed {
            (self.key, self.pass.is_claimed, self.pass.must_repeat) = (FrameKey::Used, true, true);
        }
        is_pressed
    }

    /// Switches the backlight or the display off after this long with no key. Zero means never.
    ///
    /// The key that wakes the display does nothing else, and nor does the rest of its burst, such as the spin
    /// of a rotary encoder. An alarm and a page with [no timeout](crate::Item::no_timeout) keep it awake.
    pub fn sleep_after(&mut self, idle: Millis, sleep: Sleep) {
        self.pass.lighting.sleep = Some((idle, sleep));
    }

    /// Sets whether the backlight is on while the device is awake.
    pub fn set_backlight(&mut self, is_lit: bool) {
        self.pass.lighting.is_lit = Some(is_lit);
    }

    /// Says that a setting has changed outside the menu, so that the device [saves](super::Device::should_save).
    pub fn note_change(&mut self) {
        self.device.saving.note_change(self.canvas);
    }

    /// The time of this frame.
    #[must_use]
    pub fn now(&self) -> Instant {
        self.canvas.now()
    }

    /// Asks for another frame after `wait`, for instance to look at a sensor. Unlike [`Canvas::wake_in`], it
    /// works whichever screen shows, and also while the display is off.
    pub fn wake_in(&self, wait: Millis) {
        self.app_wake.set(Some(self.app_wake.get().map_or(wait, |earlier| earlier.min(wait))));
    }
}

impl<'a, const DEPTH: usize> Screens<'a, DEPTH> {
    /// Starts a frame.
    pub(super) fn new(device: &'a mut DeviceState<DEPTH>, canvas: &'a Canvas<'a>, key: Option<Key>) -> Self {
        device.showing.update_guard(canvas);
        if key.is_some() {
            device.saving.note_key(canvas);
        }
        let key = match device.sleeping.admit(key, canvas) {
            Some(key) => FrameKey::Pending(key),
            None if key.is_some() => FrameKey::Dropped,
            None => FrameKey::None,
        };
        let app_wake = Cell::new(canvas.__take_wake());
        Self { device, canvas, pass: PassState::new(), key, app_wake, inspector: InspectorSlot::EMPTY }
    }

    #[inline(never)]
    pub(super) fn begin_pass(&mut self) {
        self.pass = PassState::new();
        // The menu measures the time between keys, so its timer is left alone while it may get one.
        if let FrameKey::Pending(_) = self.key {
            return;
        }
        if self.key != FrameKey::None {
            self.device.menu.note_key(self.canvas);
        }
        if self.device.menu.time_out_if_due(self.canvas) {
            self.leave_menu();
            self.pass.must_repeat = false;
        }
    }

    /// Returns whether this pass has drawn the frame's picture.
    #[inline(never)]
    pub(super) fn end_pass(&mut self) -> bool {
        let declared = self.pass.declared;
        let expected = core::mem::replace(&mut self.device.declared, declared);
        if self.pass.had_wizard_preview != expected.has_wizard_preview {
            // The app has withdrawn a wizard in the middle of a live edit, or has brought it back.
            self.note_change();
        }
        if let FrameKey::Pending(_) = self.key {
            self.key = FrameKey::Dropped;
            return false;
        }
        if self.pass.must_repeat || declared != expected {
            return false;
        }

        if !self.pass.has_menu && !declared.has_cover && self.device.jump.take().is_some() {
            self.pass.must_repeat = true;
        }
        if self.is_menu_withdrawn() || declared.has_home && self.device.base == Base::MenuWithoutHome {
            self.leave_menu();
        }
        !self.pass.must_repeat
    }

    #[inline(never)]
    pub(super) fn end_frame(&mut self) {
        if self.device.menu.strand_preview() {
            self.note_change();
        }
        let Self { device, canvas, pass, app_wake, .. } = self;
        if !pass.is_claimed {
            device.showing.end();
        }
        if !pass.keeps_question {
            device.question = None;
        }
        device.had_dialog_beside_menu = pass.has_dialog && pass.has_menu;
        let shows_menu = device.showing.screen().kind == ScreenKind::Menu;
        if shows_menu && device.menu.is_held_open() {
            pass.lighting.attention = Attention::Watched;
        }

        device.sleeping.update(canvas, pass.lighting);
        let must_end =
            device.showing.screen().kind == ScreenKind::Notice || shows_menu && device.menu.has_message();
        if device.sleeping.is_display_off() && !must_end {
            // Nobody can see an animation, so only the timers ask for frames.
            _ = canvas.__take_wake();
        }
        if shows_menu {
            device.menu.wake_at_timeout(canvas);
        } else {
            device.menu.hide(canvas);
        }
        device.saving.update(canvas, pass.declared.has_wizard_preview || device.menu.has_preview());
        if let Some(wait) = app_wake.get() {
            canvas.wake_in(wait);
        }
    }

    /// Gives the turn to `screen`, if it is the first to ask in this pass.
    #[inline(never)]
    pub(super) fn claim(&mut self, screen: Screen) -> Turn {
        if core::mem::replace(&mut self.pass.is_claimed, true) {
            return Turn::Skip;
        }
        if let FrameKey::Pending(key) = self.key {
            self.pass.must_repeat = true;
            let is_meant = self.device.showing.accepts_key(key, screen, self.canvas);
            self.key = if is_meant { FrameKey::Used } else { FrameKey::Dropped };
            return if is_meant { Turn::Key(key) } else { Turn::Skip };
        }
        if self.device.showing.screen() != screen {
            self.device.showing.start(screen, self.key == FrameKey::Used, self.canvas);
            if screen.is_cover() {
                self.device.sleeping.wake(self.canvas);
            }
        }
        Turn::Draw
    }

    /// Ends the screen that has the turn, so that another pass draws the next one.
    pub(super) fn end_screen(&mut self) {
        self.device.showing.end();
        self.pass.must_repeat = true;
    }

    /// Takes note of what a command or a draw has done in the menu or in a wizard.
    pub(super) fn note(&mut self, outcome: Outcome) {
        if outcome.has_change {
            self.note_change();
        }
        let is_surprise = match outcome.effect {
            Effect::Lost | Effect::Interrupted => self.key != FrameKey::Used || self.pass.must_repeat,
            Effect::MessageEnded => self.key != FrameKey::Used,
            _ => false,
        };
        if is_surprise {
            self.device.showing.note_replacement(self.canvas);
        }
    }

    #[inline(never)]
    fn run_menu(&mut self, items: Items<'_>) -> Option<Event> {
        self.pass.has_menu = true;
        let canvas = self.canvas;
        if self.device.menu.awaits_undo() {
            // A screen that has been drawn already may show the value.
            self.pass.must_repeat = true;
            let outcome = self.device.menu.finish_reset(canvas, items);
            self.note(Outcome { effect: Effect::None, ..outcome });
        }
        if self.is_covered() {
            if self.device.menu.depth() > 0 || self.device.menu.is_editing() {
                // The app may have withdrawn what the user is inside, and must learn that they have left it.
                let outcome = self.device.menu.send(Command::Check, canvas, items);
                self.note(Outcome { effect: Effect::None, ..outcome });
            }
            return None;
        }

        let is_drawing = !self.pass.is_claimed && !matches!(self.key, FrameKey::Pending(_));
        let jump = self.device.jump.take_if(|jump| is_drawing && jump.is_due(&self.device.menu));
        if let Some(jump) = jump {
            let outcome = jump.advance(&mut self.device.jump, &mut self.device.menu, canvas, items);
            self.note(outcome);
            if outcome.effect == Effect::Moved {
                self.device.base = Base::Menu;
                self.device.showing.end();
                self.device.sleeping.wake(canvas);
            }
            self.pass.must_repeat = true;
            return self.device.menu.take_event();
        }

        let turn = if self.is_at_home() { Turn::Skip } else { self.claim(Screen::MENU) };
        if turn != Turn::Skip {
            if self.device.base == Base::Home && !self.has_home() {
                self.device.base = Base::MenuWithoutHome;
            }
            let mut outcome = match turn {
                Turn::Key(key) => self.device.menu.send(Command::Key(key), canvas, items),
                _ => self.device.menu.draw(canvas, items),
            };
            match (outcome.effect, turn) {
                // A new label may be a new item, such as Start in place of Stop. That matters if Select acts.
                (Effect::Renamed, _)
                    if self.device.menu.selected_kind().map(Kind::on_select) == Some(OnSelect::Acts) =>
                {
                    outcome.effect = Effect::Lost;
                }
                (Effect::Entered, Turn::Key(key)) if key.character().is_some() => {
                    self.device.showing.note_typed_pin(canvas);
                }
                (Effect::Exited, _) if self.has_home() => self.leave_menu(),
                _ => {}
            }
            self.note(outcome);
        }

        let event = self.device.menu.take_event()?;
        if !self.has_home() {
            self.device.menu.stay_after(Some(event), canvas);
        }
        // The app may react to the event by changing what it shows.
        self.pass.must_repeat = true;
        Some(event)
    }

    /// Whether the app has stopped calling the menu, and has not put another screen in its place.
    fn is_menu_withdrawn(&self) -> bool {
        let PassState { has_menu, has_dialog, ref watches_menu, declared, .. } = self.pass;
        let is_replaced = if has_dialog {
            !self.device.had_dialog_beside_menu
        } else {
            // The app's function has returned early for an alarm.
            declared.has_cover && !declared.has_home && !watches_menu.get()
        };
        !has_menu && !is_replaced
    }

    /// Takes the user out of the menu, which closes every editor, submenu and lock.
    #[inline(never)]
    fn leave_menu(&mut self) {
        if self.device.base != Base::Home {
            self.device.base = Base::Home;
            self.device.menu.reset();
            if self.has_home() {
                self.device.menu.end_message();
            }
            if self.device.showing.screen().kind == ScreenKind::Menu {
                self.device.showing.end();
            }
            self.pass.must_repeat = true;
        }
    }

    /// Whether the home screen and the menu must leave the turn to another screen.
    fn is_covered(&self) -> bool {
        self.device.declared.has_cover
    }

    fn has_home(&self) -> bool {
        self.pass.declared.has_home || self.device.declared.has_home
    }

    fn is_at_home(&self) -> bool {
        self.has_home() && self.device.base != Base::Menu && self.device.jump.is_none()
    }
}

impl<const DEPTH: usize> fmt::Debug for Screens<'_, DEPTH> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Screens").field("device", &self.device).finish_non_exhaustive()
    }
}
