//! The hook through which `charui-sim` audits a menu. It is not part of the API.

use super::edit::{Erased, Fields};
use super::label::{Id, Spec};
pub use super::scan::Kind;
use super::{Menu, Step, Theme, Ui};
use crate::{Canvas, Frame, Instant, Key, Panel, Text};

/// How many steps each way are tried in each field of an editor.
const STEPS: u16 = 300;

/// Is told about every item, depth first.
pub trait Inspector {
    /// An item of the current level.
    fn item(&mut self, item: &Found<'_>);
    /// A value that the last item can show. The first is the one that it has now.
    fn value(&mut self, value: &dyn Text);
    /// The last item is a page. `draw` draws it with no key.
    fn page(&mut self, draw: &mut dyn FnMut(&mut Canvas<'_>));
    /// The last item is a submenu. Returns whether to go in.
    fn enter(&mut self) -> bool;
    /// The submenu ends.
    fn leave(&mut self);
}

/// An item, as an [`Inspector`] sees it.
#[expect(missing_debug_implementations, reason = "text has no `Debug`")]
pub struct Found<'a> {
    /// Its kind.
    pub kind: Kind,
    /// Its label.
    pub label: &'a dyn Text,
    /// Its short label.
    pub short: Option<&'a dyn Text>,
    /// What tells it from the others on its level, as an AVR has it.
    pub id: u16,
    /// Whether its value has several fields, of which a narrow panel shows the current one.
    pub has_fields: bool,
}

/// Runs `items` once, with every item reporting to `inspector` and none acting.
pub fn walk<const DEPTH: usize>(
    menu: &Menu<DEPTH>,
    inspector: &mut dyn Inspector,
    items: impl FnOnce(&mut Ui<'_>),
) {
    let mut menu = Menu::<DEPTH>::with_depth().with_theme(theme(menu));
    Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| {
        let mut ui = Ui::new(&mut menu.state, &mut menu.levels, canvas);
        ui.scan.is_over = true;
        ui.inspector = Some(inspector);
        items(&mut ui);
    });
}

/// The theme of `menu`.
pub fn theme<const DEPTH: usize>(menu: &Menu<DEPTH>) -> &'static Theme {
    menu.state.theme
}

impl Ui<'_> {
    /// Returns whether this is an inspection.
    pub(super) fn inspect(
        &mut self,
        spec: &Spec<'_>,
        kind: Kind,
        values: &[&dyn Text],
        editor: Option<&dyn Erased>,
    ) -> bool {
        let Some(inspector) = self.inspector.take() else { return false };
        let Id(id) = self.identify(spec, kind);
        let [low, high, ..] = id.to_le_bytes();
        let has_fields = editor.is_some_and(|editor| editor.fields() > 1);
        inspector.item(&Found {
            kind,
            label: spec.text,
            short: spec.short,
            id: u16::from_le_bytes([low, high]),
            has_fields,
        });
        for value in values {
            inspector.value(*value);
        }
        if let Some(value) = editor {
            explore(value, |draft| inspector.value(&Fields { value, draft, last: Fields::ALL }));
        }
        self.inspector = Some(inspector);
        true
    }

    pub(super) fn inspect_page(&mut self, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        let mut draw = Some(draw);
        if let Some(inspector) = &mut self.inspector {
            inspector.page(&mut |canvas| draw.take().map_or((), |draw| draw(canvas, None)));
        }
    }

    pub(super) fn inspect_submenu(&mut self) -> bool {
        self.inspector.as_mut().is_some_and(|inspector| inspector.enter())
    }

    pub(super) fn inspect_submenu_end(&mut self) {
        if let Some(inspector) = &mut self.inspector {
            inspector.leave();
        }
    }
}

/// The current draft, then the editor's own extremes, or else what its keys lead to.
fn explore(value: &dyn Erased, mut report: impl FnMut(u32)) {
    let start = value.load();
    report(start);
    if let Some(extremes) = value.extremes() {
        return extremes.into_iter().for_each(report);
    }
    for step in [Step::DOWN, Step::UP] {
        let mut draft = start;
        for field in 0..value.fields() {
            for _ in 0..STEPS {
                let before = draft;
                draft = value.adjust(before, field, Some(step));
                if draft == before {
                    break;
                }
                report(draft);
            }
        }
    }
}
