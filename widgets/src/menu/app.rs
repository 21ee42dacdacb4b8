//! A menu and its settings as one [`App`].

use crate::menu::{Menu, Ui};
use crate::{App, Canvas, Key};

/// An [`App`] that is just a menu over some state, ready for the preview or a test.
///
/// ```
/// use charui::{MenuApp, Panel, Ui};
///
/// fn settings(ui: &mut Ui, light: &mut bool) {
///     ui.toggle("Light", light);
/// }
///
/// let mut lcd = charui_sim::Harness::new(Panel::LCD_8X1, MenuApp::new(false, settings));
/// lcd.play("select");
/// assert!(lcd.app().state());
/// ```
#[derive(Clone, Debug)]
pub struct MenuApp<S, const DEPTH: usize = 4> {
    menu: Menu<DEPTH>,
    state: S,
    items: fn(&mut Ui<'_>, &mut S),
}

impl<S> MenuApp<S> {
    /// Runs `items` over `state` in a [`Menu::new`].
    pub const fn new(state: S, items: fn(&mut Ui<'_>, &mut S)) -> Self {
        Self { menu: Menu::new(), state, items }
    }
}

impl<S, const DEPTH: usize> MenuApp<S, DEPTH> {
    /// Replaces the menu with one that has other options.
    pub fn with_menu<const OTHER: usize>(self, menu: Menu<OTHER>) -> MenuApp<S, OTHER> {
        MenuApp { menu, state: self.state, items: self.items }
    }

    /// The state that the menu edits.
    pub const fn state(&self) -> &S {
        &self.state
    }

    /// The state, for the app to change between frames.
    pub const fn state_mut(&mut self) -> &mut S {
        &mut self.state
    }
}

impl<S, const DEPTH: usize> App for MenuApp<S, DEPTH> {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        let event = self.menu.run(canvas, key, |ui| (self.items)(ui, &mut self.state));
        self.menu.stay_after(event, canvas);
    }
}
