//! The immediate-mode menu: a function over your own state, run for every frame.
//!
//! [`Menu`] keeps the place and [`Ui`] has the items. The rest of this module tunes them.

mod app;
mod edit;
mod editors;
mod event;
#[cfg(feature = "__inspect")]
#[doc(hidden)]
pub mod inspect;
mod items;
mod label;
mod look;
mod marks;
mod marquee;
mod message;
mod passes;
mod row;
mod scan;
mod selection;
mod state;
mod text_entry;
mod theme;
mod timeout;

pub use self::app::MenuApp;
pub use self::editors::{Choice, Date, DateEditor, Draft, Editor, Number, Step, Time, TimeEditor};
pub use self::event::{Edit, Event};
pub use self::items::Action;
pub use self::label::{Item, Label};
use self::look::Look;
use self::message::Message;
pub use self::passes::Ui;
use self::state::{Level, Start, State};
pub use self::text_entry::{TextBuffer, TextEntry};
pub use self::theme::Theme;
use self::timeout::Timeout;
use crate::{Canvas, Key, Millis};

/// Where the user is in a menu of up to `DEPTH` levels. Its size does not depend on the items.
///
/// ```
/// use charui::{Event, Key, Menu, Millis, Panel};
///
/// let mut menu = Menu::new().with_wrap().with_timeout(Millis(30_000));
/// let (mut light, mut saves) = (false, 0);
/// let mut lcd = charui_sim::Harness::from_fn(Panel::LCD_8X2, |canvas, key| {
///     let event = menu.run(canvas, key, |ui| _ = ui.toggle("Light", &mut light));
///     if event == Some(Event::Committed) {
///         saves += 1;
///     }
/// });
/// lcd.press(Key::Select).assert_rows(&["Light   ", "    On  "]);
/// # drop(lcd);
/// assert_eq!((light, saves), (true, 1));
/// ```
#[derive(Clone, Debug)]
pub struct Menu<const DEPTH: usize = 4> {
    state: State,
    levels: [Level; DEPTH],
}

#[cfg(target_pointer_width = "16")]
const _: () = assert!(size_of::<Menu>() <= 64, "four levels fit in 64 bytes on AVR");

impl Menu {
    /// A menu of up to four levels, at its first item.
    #[must_use]
    pub const fn new() -> Self {
        Self::with_depth()
    }
}

impl<const DEPTH: usize> Menu<DEPTH> {
    /// A menu with room for another number of levels: `Menu::<6>::with_depth()`. A submenu that
    /// would go deeper does not open.
    #[must_use]
    pub const fn with_depth() -> Self {
        const { assert!(DEPTH >= 1 && DEPTH <= 64, "a menu has 1 to 64 levels") };
        // All its bytes are zero, so no original has to be kept to copy from.
        const { Self { state: State::new(), levels: [Level::FIRST; DEPTH] } }
    }

    /// Makes the selection go round from the last item to the first, and back.
    #[must_use]
    pub const fn with_wrap(mut self) -> Self {
        self.state.wraps = true;
        self
    }

    /// After this long with no key, cancels any edit, goes to the first item of the top level, and
    /// reports [`Event::TimedOut`]. The time starts again when the menu next runs.
    #[must_use]
    pub const fn with_timeout(mut self, idle: Millis) -> Self {
        self.state.timeout = Some(Timeout::after(idle));
        self
    }

    /// Sets the markers and the built-in words. Keep the theme in a `static`.
    #[must_use]
    pub const fn with_theme(mut self, theme: &'static Theme) -> Self {
        self.set_theme(theme);
        self
    }

    /// Changes the theme, for instance when the user picks a language.
    pub const fn set_theme(&mut self, theme: &'static Theme) {
        self.state.look = Look::of(theme);
    }

    /// Handles `key`, and draws the menu that `items` describes on a blank `canvas`.
    ///
    /// `items` may be called several times, or not at all. Keep side effects behind what the items
    /// return, which reports each action and change once.
    pub fn run(
        &mut self,
        canvas: &Canvas<'_>,
        key: Option<Key>,
        mut items: impl FnMut(&mut Ui<'_>),
    ) -> Option<Event> {
        let mut ui = Ui::new(&mut self.state, &mut self.levels, canvas);
        ui.start(key);
        while ui.begin_pass() {
            run_items(&mut items, &mut ui);
            ui.end_pass();
        }
        ui.event
    }

    /// Covers the menu with `text` from the next run on. See [`Ui::show_message`].
    pub fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.show(Message::new(text, duration));
    }

    /// Makes the next run cancel any edit and start at the first item of the top level.
    pub const fn reset(&mut self) {
        self.state.start = Start::Reset;
    }

    /// Whether an editor, a confirmation or a page is open.
    #[must_use]
    pub const fn is_editing(&self) -> bool {
        self.state.is_open
    }
}

/// Gives the items a stack frame of their own: AVR reaches only 63 bytes into one.
#[inline(never)]
fn run_items(items: &mut impl FnMut(&mut Ui<'_>), ui: &mut Ui<'_>) {
    items(ui);
}

impl Default for Menu {
    fn default() -> Self {
        Self::with_depth()
    }
}
