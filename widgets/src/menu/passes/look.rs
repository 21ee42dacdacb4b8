//! The look of a menu, and the keys that it is made for.

use super::{Run, two_keys};
use crate::label::DynLabel;
use crate::menu::row::layout::{Classic, Focus, Look, Overflow, Readable, Style};
use crate::menu::row::painting::RowContent;
use crate::menu::selection::Direction;

/// Paints the current item, from its label and its value.
pub(crate) type Paint = fn(&mut Run<'_>, &dyn DynLabel, &dyn DynLabel, Style);
type EnterLevel = fn(&mut Run<'_>, &dyn DynLabel);
type Hook = fn(&mut Run<'_>);

/// A menu points to one of these, so firmware links the code of no other.
#[derive(Debug)]
pub(crate) struct LookHooks {
    paint: Paint,
    mark_more: Hook,
    /// Only the readable look has titles.
    add_title: Option<EnterLevel>,
    /// Only two keys need translating.
    start_run: Option<Hook>,
}

impl LookHooks {
    pub(crate) const CLASSIC: Self =
        Self { paint: paint::<Classic>, mark_more: mark_more::<Classic>, add_title: None, start_run: None };
    pub(crate) const READABLE: Self = Self {
        paint: paint::<Readable>,
        mark_more: mark_more::<Readable>,
        add_title: Some(|run, label| run.add_title(label)),
        start_run: None,
    };
    pub(crate) const TWO_KEYS: Self =
        Self { paint: two_keys::paint, start_run: Some(two_keys::start_run), ..Self::READABLE };

    pub(crate) const fn is_readable(&self) -> bool {
        self.add_title.is_some()
    }

    pub(crate) const fn has_two_keys(&self) -> bool {
        self.start_run.is_some()
    }

    pub(crate) fn paint(&self) -> Paint {
        self.paint
    }

    pub(crate) fn mark_more(&self) -> Hook {
        self.mark_more
    }

    pub(crate) fn add_title(&self) -> Option<EnterLevel> {
        self.add_title
    }

    pub(crate) fn start_run(&self) -> Option<Hook> {
        self.start_run
    }
}

pub(crate) fn paint<L: Look>(run: &mut Run<'_>, label: &dyn DynLabel, value: &dyn DynLabel, style: Style) {
    let focus = if L::OVERFLOW == Overflow::NoStubs { run.focus_of_editor() } else { run.focus };
    run.painter.paint::<L>(RowContent { label, value, style, focus }, run.state.clock().marquee());
}

/// For a level whose items go where the app places them.
pub(crate) fn paint_field(run: &mut Run<'_>, label: &dyn DynLabel, value: &dyn DynLabel, style: Style) {
    if !two_keys::asks_to_keep(run, value, style) {
        let focus = run.focus_of_editor();
        run.painter.paint_field(RowContent { label, value, style, focus }, run.state.clock().marquee());
    }
}

fn mark_more<L: Look>(run: &mut Run<'_>) {
    let (above, below) =
        (run.navigator.has_more(Direction::Previous), run.navigator.has_more(Direction::Next));
    run.painter.mark_more::<L>(above, below, run.state.is_editing());
}

impl Run<'_> {
    fn focus_of_editor(&mut self) -> Focus {
        let is_busy =
            self.focus == Focus::Active && self.state.editing().draft().is_some_and(|draft| draft.is_busy());
        if is_busy { Focus::Busy } else { self.focus }
    }
}
