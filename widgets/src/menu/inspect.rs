//! The hook through which `charui-sim` audits a menu. It is not part of the API.

use super::look::{Look, LookHooks};
use super::{Menu, Theme, Ui};
pub use crate::device::inspect_device as walk_device;
pub use crate::inspector::{Found, Inspector, ValueRole};
pub use crate::kind::Kind;
pub use crate::label::Name;
use crate::{Frame, Instant, Panel};

/// The options of a [`Menu`] that change its screens.
#[derive(Clone, Copy, Debug)]
pub struct Appearance {
    look: &'static LookHooks,
    theme: &'static Theme,
}

impl Appearance {
    /// Reads the options of `menu`.
    #[must_use]
    pub fn of<const DEPTH: usize>(menu: &Menu<DEPTH>) -> Self {
        Self { look: menu.state.look, theme: menu.state.theme.get() }
    }

    /// Returns these options with the theme of another language.
    #[must_use]
    pub fn with_theme(self, theme: &'static Theme) -> Self {
        Self { theme, ..self }
    }

    /// Whether the menu has the readable look.
    #[must_use]
    pub fn is_readable(self) -> bool {
        self.look.look != Look::Classic
    }

    /// Creates a menu with these options and a full set of keys.
    #[must_use]
    pub fn menu(self) -> Menu {
        let menu = Menu::new().with_theme(self.theme);
        if self.is_readable() { menu.readable() } else { menu }
    }
}

/// Runs `items` once. Every item reports to `inspector`, and none acts.
pub fn walk(appearance: Appearance, inspector: &mut dyn Inspector, describe: impl FnOnce(&mut Ui<'_>)) {
    let (mut menu, mut describe) = (appearance.menu(), Some(describe));
    let mut items = |ui: &mut Ui<'_>| describe.take().map_or((), |describe| describe(ui));
    Frame::new(Panel::LCD_16X2)
        .draw(Instant::ZERO, |canvas| menu.start_run(canvas, &mut items).inspect(inspector));
}
