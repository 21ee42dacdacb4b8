//! The items. Each describes itself to the pass, and does the duty that the pass gives it.

mod action;
mod levels;
mod live;
mod lock;
mod plain;
mod text;
mod value;

use core::fmt;

pub use self::action::Action;
pub use self::lock::Lock;
use super::event::Event;
use super::passes::{Run, State};
use super::row::theme::Theme;
use super::selection::{Id, Path};
use crate::{Canvas, Key, Millis};

/// A menu function, with its type erased.
pub(crate) type Items<'a> = &'a mut dyn FnMut(&mut Ui<'_>);

/// The items of a menu. A menu function calls one method for each, in order.
///
/// Hiding an item is an `if`, and a list is a `for`. The selection follows its item by the label, or
/// by an [explicit id](super::Item::id).
///
/// ```
/// use charui::{Number, Ui, text};
///
/// #[derive(Default)]
/// struct Settings {
///     tenths: i16,
///     expert: bool,
///     zones: [bool; 3],
/// }
///
/// fn settings(ui: &mut Ui, s: &mut Settings) {
///     ui.number("Target", &mut s.tenths, Number::new(50..=350).step(5).decimals(1).unit("°C"));
///     ui.toggle("Expert", &mut s.expert);
///     if s.expert {
///         ui.submenu("Zones", |ui| {
///             for (number, on) in (1_u8..).zip(&mut s.zones) {
///                 ui.toggle(text!("Zone {}", number), on);
///             }
///         });
///     }
///     if ui.action("Reset").confirmed() {
///         *s = Settings::default();
///     }
/// }
/// ```
pub struct Ui<'a> {
    run: Run<'a>,
}

impl Ui<'_> {
    /// Covers the menu with `text` for `duration`, or until a key dismisses it. A text that needs
    /// several screens shows each for that long.
    pub fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.run.show_message(text, duration);
    }

    /// Closes the open page, or else goes up a level. It has effect only in answer to a key: after an
    /// action, a commit, or a key that a page was given.
    pub fn leave(&mut self) {
        self.run.leave();
    }

    /// Says which language the labels are in, by its theme. Call it before the first item.
    ///
    /// When the theme is another than before, the user keeps their place and their open edit, though
    /// every label has changed. Keep each theme in a `static`.
    ///
    /// ```
    /// use charui::menu::Theme;
    /// use charui::Ui;
    ///
    /// struct Language {
    ///     theme: Theme,
    ///     light: &'static str,
    /// }
    ///
    /// static ENGLISH: Language = Language { theme: Theme::new(), light: "Light" };
    /// static GERMAN: Language = Language { theme: Theme::new().on_off("Ein", "Aus"), light: "Licht" };
    ///
    /// fn items(ui: &mut Ui, is_german: &mut bool, light: &mut bool) {
    ///     let words = if *is_german { &GERMAN } else { &ENGLISH };
    ///     ui.set_language(&words.theme);
    ///     ui.toggle(words.light, light);
    ///     ui.toggle("Deutsch", is_german);
    /// }
    /// ```
    pub fn set_language(&mut self, theme: &'static Theme) {
        self.run.set_language(theme);
    }
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").finish_non_exhaustive()
    }
}

impl<'a> Ui<'a> {
    pub(crate) fn new(state: &'a mut State, path: &'a mut Path, canvas: &'a Canvas<'a>) -> Self {
        Self { run: Run::new(state, path, canvas) }
    }

    /// Lays the items out one to a screen.
    pub(crate) fn step_by_step(mut self) -> Self {
        self.run.go_step_by_step();
        self
    }

    /// Answers `key` and paints. Returns the event.
    pub(crate) fn show(&mut self, key: Option<Key>, mut items: impl FnMut(&mut Ui<'_>)) -> Option<Event> {
        self.run.start(key);
        while self.run.begin_pass() {
            describe(&mut items, self);
            self.run.end_pass();
        }
        self.run.finish()
    }

    /// Only answers `key`, for a caller that paints later.
    pub(crate) fn answer(&mut self, key: Key, items: Items<'_>) -> Option<Event> {
        self.make_answer(Some(key), items);
        self.run.take_event()
    }

    /// Only carries out the order that the state has been given. Any event is kept for the next run.
    pub(crate) fn execute(&mut self, items: Items<'_>) {
        self.make_answer(None, items);
        self.run.end_answer();
    }

    /// Selects the first item with `id` on the level at `depth`, and returns whether there is one.
    pub(crate) fn scout(&mut self, depth: u8, id: Id, items: Items<'_>) -> bool {
        self.run.start_scouting(depth, id);
        items(self);
        self.run.end_scouting()
    }

    /// Runs `items` once, with every item reporting to `inspector` and none acting.
    #[cfg(feature = "__inspect")]
    pub(crate) fn inspect(
        mut self,
        inspector: &'a mut dyn super::inspector::Inspector,
        items: impl FnOnce(&mut Ui<'_>),
    ) {
        self.run.start_inspection(inspector);
        items(&mut self);
    }

    fn make_answer(&mut self, key: Option<Key>, items: Items<'_>) {
        self.run.start(key);
        while self.run.is_answering() && self.run.begin_pass() {
            items(self);
            self.run.end_pass();
        }
    }
}

/// Gives the items a stack frame of their own: AVR reaches only 63 bytes into one.
#[inline(never)]
fn describe(items: &mut impl FnMut(&mut Ui<'_>), ui: &mut Ui<'_>) {
    items(ui);
}
