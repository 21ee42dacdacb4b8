//! The hook through which `charui-sim` audits a menu. It is not part of the API.

pub use crate::label::Name;
pub use crate::menu::inspector::{Found, Inspector, ValueRole};
pub use crate::menu::kind::Kind;
use crate::menu::passes::LookHooks;
use crate::menu::{Device, Menu, Screens, Theme, Ui};
use crate::{Frame, Instant, Panel};

/// The options of a [`Menu`] that change its screens.
#[derive(Clone, Copy, Debug)]
pub struct Appearance {
    look: &'static LookHooks,
    theme: &'static Theme,
}

impl Appearance {
    /// That of `menu`.
    #[must_use]
    pub fn of<const DEPTH: usize>(menu: &Menu<DEPTH>) -> Self {
        Self { look: menu.state().look(), theme: menu.state().words().theme() }
    }

    /// The same in another language.
    #[must_use]
    pub fn with_theme(self, theme: &'static Theme) -> Self {
        Self { theme, ..self }
    }

    /// Whether it has the readable look.
    #[must_use]
    pub fn is_readable(self) -> bool {
        self.look.is_readable()
    }

    /// A menu that looks so, and has all its keys.
    #[must_use]
    pub fn menu(self) -> Menu {
        let menu = Menu::new().with_theme(self.theme);
        if self.is_readable() { menu.readable() } else { menu }
    }
}

/// Runs `items` once, with every item reporting to `inspector` and none acting.
pub fn walk(appearance: Appearance, inspector: &mut dyn Inspector, describe: impl FnOnce(&mut Ui<'_>)) {
    let mut menu = appearance.menu();
    Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| {
        menu.ui(canvas).inspect(inspector, describe);
    });
}

/// Runs `screens` once, with every screen and item reporting to `inspector` and none acting.
pub fn walk_device<const DEPTH: usize>(
    mut device: Device<DEPTH>,
    inspector: &mut dyn Inspector,
    screens: impl FnOnce(&mut Screens<'_, DEPTH>),
) {
    Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| device.inspect(canvas, inspector, screens));
}
