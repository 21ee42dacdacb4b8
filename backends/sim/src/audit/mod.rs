//! Checks a whole menu without pressing a key.
//!
//! One walk copies the items out as text. What fits is then found by drawing stand-ins for them with
//! the real menu, so no rule of its layout is repeated here.

mod checks;
mod outline;
mod pages;
mod report;
mod ruler;
mod stand_in;
mod tree;

use std::fmt;

use charui::menu::{Theme, inspect};
use charui::{Menu, Panel, Ui};

use self::checks::PanelChecks;
pub use self::report::{Finding, Problem, Report};
use self::tree::Subject;
use crate::Module;

/// Walks every level of a menu, with each value at its extremes, and reports each [`Problem`].
///
/// It presses no key and stores no value, so no action fires. It sees the items that the given state
/// shows: audit another state for those behind an `if`.
///
/// ```
/// use charui::{Number, Panel, Ui};
/// use charui_sim::Audit;
///
/// fn settings(ui: &mut Ui, speed: &mut u16) {
///     ui.submenu("Fan", |ui| _ = ui.number("Speed", speed, Number::new(0..=12_000).unit(" rpm")));
/// }
///
/// let mut audit = Audit::new(900, settings);
/// audit.run([Panel::LCD_16X2]).assert_clean();
/// assert_eq!(
///     audit.run([Panel::LCD_8X1]).to_string(),
///     "Fan > Speed (8x1): `12000 rpm` needs 9 cells and has 8"
/// );
/// assert_eq!(audit.outline(), "- Fan\n  - Speed: 0 rpm … 12000 rpm (**900 rpm**)");
/// ```
#[must_use = "an audit does nothing until it is run"]
pub struct Audit<'a>(Subject<'a>);

impl<'a> Audit<'a> {
    /// Audits `items` over a `state` of its own, in a [`Menu::new`].
    pub fn new<S: 'a>(mut state: S, mut items: impl FnMut(&mut Ui<'_>, &mut S) + 'a) -> Self {
        let (theme, depth) = options(&Menu::new());
        Self(Subject { items: Box::new(move |ui| items(ui, &mut state)), theme, depth })
    }

    /// Uses the theme and the depth of another menu.
    pub fn with_menu<const DEPTH: usize>(self, menu: &Menu<DEPTH>) -> Self {
        let (theme, depth) = options(menu);
        Self(Subject { theme, depth, ..self.0 })
    }

    /// Checks the menu on each [`Panel`] or [`Module`], with its ROM and font.
    pub fn run(&mut self, modules: impl IntoIterator<Item = impl Into<Module>>) -> Report {
        let mut report = Report::new();
        let top = self.0.tree();
        checks::structure(&top, self.0.depth, &mut report);
        for panel in modules.into_iter().map(|module| -> Panel { module.into().panel() }) {
            PanelChecks::new(panel, self.0.theme, &mut report).run(&top);
            pages::check(&mut self.0, panel, &mut report);
        }
        report
    }

    /// The menu as a nested Markdown list, with each item's range or options, and its value in bold.
    #[must_use]
    pub fn outline(&mut self) -> String {
        outline::of(&self.0.tree())
    }
}

fn options<const DEPTH: usize>(menu: &Menu<DEPTH>) -> (&'static Theme, usize) {
    (inspect::theme(menu), DEPTH)
}

impl fmt::Debug for Audit<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Audit").field("depth", &self.0.depth).finish_non_exhaustive()
    }
}
