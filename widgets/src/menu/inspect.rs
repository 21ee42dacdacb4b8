//! The hook through which `charui-sim` audits a menu. It is not part of the API.

use super::edit::Fields;
use super::editors::sealed::Draft;
use super::label::{Caption, Form, Id};
pub use super::scan::Kind;
use super::{Editor, Menu, Step, Theme, Ui};
use crate::{Canvas, Frame, Instant, Key, Panel, Text, text};

/// How many steps each way are tried in each field of an editor that names no extremes.
const STEPS: u16 = 500;

/// Is told about every item, depth first.
pub trait Inspector {
    /// An item of the current level. Returns whether to report its values.
    fn item(&mut self, item: &Found<'_>) -> bool;
    /// A value of the last item.
    fn value(&mut self, role: Role, value: &dyn Text);
    /// The last value has several fields. This is it up to the end of the next one.
    fn field(&mut self, start: &dyn Text);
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
    /// Its label, as it shows.
    pub label: &'a dyn Text,
    /// Its short label, or else the same again.
    pub short: &'a dyn Text,
    /// Whether Select acts on it.
    pub enabled: bool,
    /// What tells it from the others on its level, as an AVR has it.
    pub id: u16,
}

/// What a value is to its item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// The one that it has now.
    Current,
    /// The lowest of a range, or after it the highest.
    Extreme,
    /// One that keys lead to, with a number that puts it in order.
    Option(u32),
    /// The characters that a text editor offers.
    Alphabet,
}

/// Runs `items` once, with every item reporting to `inspector` and none acting.
pub fn walk(theme: &'static Theme, inspector: &mut dyn Inspector, items: impl FnOnce(&mut Ui<'_>)) {
    let mut menu = Menu::new().with_theme(theme);
    Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| {
        let mut ui = Ui::new(&mut menu.state, &mut menu.levels, canvas);
        ui.scan.is_over = true;
        ui.inspector = Some(inspector);
        items(&mut ui);
    });
}

/// The theme of `menu`.
#[must_use = "it only reads"]
pub fn theme<const DEPTH: usize>(menu: &Menu<DEPTH>) -> &'static Theme {
    menu.state.look.theme()
}

impl Ui<'_> {
    /// Returns whether this is an inspection. The current one of `values` comes first.
    pub(super) fn inspect(&mut self, label: &dyn Caption, kind: Kind, values: &[&dyn Caption]) -> bool {
        if let Some(inspector) = self.inspect_label(label, kind) {
            for (place, value) in (0..).zip(values) {
                let other = if kind == Kind::Text { Role::Alphabet } else { Role::Option(place) };
                inspector.value(if place == 0 { Role::Current } else { other }, &value.text(Form::Full));
            }
        }
        self.inspector.is_some()
    }

    pub(super) fn inspect_editor<E: Editor>(
        &mut self,
        label: &dyn Caption,
        kind: Kind,
        editor: &E,
        value: &E::Value,
    ) {
        let Some(inspector) = self.inspect_label(label, kind) else { return };
        explore(editor, editor.load(value), |role, draft| {
            let shown = |current, form| {
                text::from_fn(move |out| _ = Fields::all(editor, draft, current).write(form, out))
            };
            inspector.value(role, &shown(0, Form::Full));
            if editor.fields() > 1 {
                (0..editor.fields()).for_each(|field| inspector.field(&shown(field, Form::Short)));
            }
        });
    }

    /// Returns the inspector, if there is one and it wants the item's values.
    fn inspect_label(&mut self, label: &dyn Caption, kind: Kind) -> Option<&mut dyn Inspector> {
        self.inspector.as_ref()?;
        let (Id(id), options) = self.identify(label, kind);
        let enabled = options.is_none_or(|options| options.enabled);
        let [low, high, ..] = id.to_le_bytes();
        let (full, short) = (label.text(Form::Full), label.text(Form::Short));
        let found = Found { kind, label: &full, short: &short, enabled, id: u16::from_le_bytes([low, high]) };
        let inspector = self.inspector.as_deref_mut()?;
        inspector.item(&found).then_some(inspector)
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
fn explore<E: Editor>(editor: &E, current: E::Draft, mut report: impl FnMut(Role, E::Draft)) {
    report(Role::Current, current);
    if let Some(extremes) = editor.extremes() {
        return extremes.into_iter().for_each(|draft| report(Role::Extreme, draft));
    }
    let start = editor.constrain(current);
    report(Role::Option(start.pack()), start);
    for step in [Step::DOWN, Step::UP] {
        let mut draft = start;
        for field in 0..editor.fields() {
            let first = draft;
            for _ in 0..STEPS {
                let next = editor.constrain(editor.adjust(draft, field, step));
                if next == draft || next == first {
                    break;
                }
                draft = next;
                report(Role::Option(draft.pack()), draft);
            }
        }
    }
}
