//! Items with an editor: opening it, its keys, and commit or cancel.

use core::net::Ipv4Addr;

use charui_core::text::Writer;

use super::editors::sealed::Draft as _;
use super::editors::{Choice, Date, DateEditor, Editor, Ipv4Editor, Number, Step, Time, TimeEditor};
use super::label::{Id, Label, Spec};
use super::passes::Command;
use super::row::Style;
use super::scan::{Kind, Visit};
use super::{Edit, Event, Ui};
use crate::{Canvas, Integer, Key, Text};

impl Ui<'_> {
    /// An integer, perhaps shown with decimals and a unit.
    pub fn number<T: Integer>(&mut self, label: impl Label, value: &mut T, number: Number<'_, T>) -> Edit {
        self.edit(label, value, number)
    }

    /// One of several named values. For one that wraps round, pass a [`Choice`] to [`edit`](Self::edit).
    pub fn choice<T: Copy + PartialEq, L: Text>(
        &mut self,
        label: impl Label,
        value: &mut T,
        options: &[(L, T)],
    ) -> Edit {
        self.edit(label, value, Choice::new(options))
    }

    /// Hours and minutes. For seconds, pass a [`TimeEditor`] to [`edit`](Self::edit).
    pub fn time(&mut self, label: impl Label, value: &mut Time) -> Edit {
        self.edit(label, value, TimeEditor::new())
    }

    /// A date from 2000 to 2099. For other years, pass a [`DateEditor`] to [`edit`](Self::edit).
    pub fn date(&mut self, label: impl Label, value: &mut Date) -> Edit {
        self.edit(label, value, DateEditor::new())
    }

    /// An IPv4 address.
    pub fn ipv4(&mut self, label: impl Label, value: &mut Ipv4Addr) -> Edit {
        self.edit(label, value, Ipv4Editor)
    }

    /// A value with any [`Editor`]. Select opens it, goes from field to field, and commits after the
    /// last. Back cancels.
    pub fn edit<E: Editor>(&mut self, label: impl Label, value: &mut E::Value, editor: E) -> Edit {
        self.edit_as(Kind::Value, &label.spec(), value, &editor)
    }

    pub(super) fn edit_as<E: Editor>(
        &mut self,
        kind: Kind,
        spec: &Spec<'_>,
        value: &mut E::Value,
        editor: &E,
    ) -> Edit {
        self.edit_erased(kind, spec, &mut Bound { editor, value })
    }

    #[inline(never)]
    fn edit_erased(&mut self, kind: Kind, spec: &Spec<'_>, value: &mut dyn Erased) -> Edit {
        #[cfg(feature = "__inspect")]
        self.inspect(spec, kind, &[], Some(value));
        let visit = self.visit(spec, kind);
        let mut edit = Edit::default();
        if visit.selected || visit.returned {
            edit = self.operate(visit, spec, value);
        }
        if visit.row.is_some() {
            self.paint_value(visit, spec, kind, value);
        }
        edit
    }

    fn operate(&mut self, visit: Visit, spec: &Spec<'_>, value: &mut dyn Erased) -> Edit {
        let stored = value.load();
        let mut committed = false;
        let mut wanted = stored;
        if visit.returned && spec.live && stored == self.state.draft {
            wanted = self.state.original;
        }
        match self.editor_input(visit) {
            Input::Opened => (self.state.draft, self.state.original) = (wanted, wanted),
            Input::Cancelled if spec.live => wanted = self.state.original,
            Input::Closed | Input::Cancelled => {}
            input => {
                let state = &mut *self.state;
                let step = if let Input::Step(step) = input { Some(step) } else { None };
                // The range may change while the editor is open. A value that is not touched stays.
                if step.is_some() || state.draft != state.original {
                    state.draft = value.adjust(state.draft, state.field, step);
                }
                if input == Input::Select {
                    state.field = state.field.saturating_add(1);
                    committed = state.field >= value.fields();
                }
                if committed || spec.live {
                    wanted = state.draft;
                }
            }
        }
        if committed {
            self.commit();
        }
        let changed = wanted != stored && value.store(wanted);
        Edit { committed, changed }
    }

    /// Opens or cancels the selected item's editor as the command says, and tells what it must do.
    pub(super) fn editor_input(&mut self, visit: Visit) -> Input {
        if !(visit.selected && self.state.is_open) {
            if !self.take_select(visit) {
                return Input::Closed;
            }
            (self.state.is_open, self.state.field, self.state.abandoned) = (true, 0, Id::ANY);
            return Input::Opened;
        }
        if !visit.active || matches!(self.command, Some(Command::Key(Key::Back) | Command::Reset)) {
            self.close_item();
            return Input::Cancelled;
        }
        match self.take_key_for_item() {
            Some(Key::Select) => Input::Select,
            Some(Key::Up | Key::Clockwise) => Input::Step(Step::UP.repeated(self.state.streak)),
            Some(Key::Down | Key::CounterClockwise) => Input::Step(Step::DOWN.repeated(self.state.streak)),
            _ => Input::Waiting,
        }
    }

    pub(super) fn commit(&mut self) {
        self.close_item();
        self.event = Some(Event::Committed);
    }

    fn paint_value(&mut self, visit: Visit, spec: &Spec<'_>, kind: Kind, value: &dyn Erased) {
        let is_open = visit.selected && self.state.is_open;
        let draft = if is_open { self.state.draft } else { value.load() };
        let mut text = Fields { value, draft, last: self.state.field };
        let style = if is_open {
            Style::Open { cursor: (value.fields() > 1).then(|| self.canvas.measure(&text)) }
        } else {
            Style::Plain
        };
        text.last = Fields::ALL;
        let shown = (is_open || kind != Kind::Confirmation).then_some(&text as &dyn Text);
        if let Some(beside) = self.paint(visit, spec, shown, style) {
            value.draw_beside(draft, &beside);
        }
    }
}

/// What the selected item's editor must do in this pass.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Input {
    Closed,
    Opened,
    Waiting,
    Step(Step),
    Select,
    Cancelled,
}

/// An [`Editor`] and its value, with the types erased so that the code above exists once.
pub(super) trait Erased {
    /// The value as a draft.
    fn load(&self) -> u32;
    /// Returns whether the value changed.
    fn store(&mut self, draft: u32) -> bool;
    /// How many fields it has.
    fn fields(&self) -> u8;
    /// With no step, only brings the draft into range.
    fn adjust(&self, draft: u32, field: u8, step: Option<Step>) -> u32;
    /// Writes the fields up to `last`, and the suffixes between them.
    fn write(&self, draft: u32, last: u8, out: &mut Writer<'_>);
    /// See [`Editor::draw_beside`].
    fn draw_beside(&self, draft: u32, area: &Canvas<'_>);
    /// See [`Editor::extremes`].
    #[cfg(feature = "__inspect")]
    fn extremes(&self) -> Option<[u32; 2]>;
}

struct Bound<'a, E: Editor> {
    editor: &'a E,
    value: &'a mut E::Value,
}

impl<E: Editor> Erased for Bound<'_, E> {
    fn load(&self) -> u32 {
        self.editor.load(self.value).pack()
    }

    fn store(&mut self, draft: u32) -> bool {
        let before = self.load();
        self.editor.store(E::Draft::unpack(draft), self.value);
        self.load() != before
    }

    fn fields(&self) -> u8 {
        self.editor.fields()
    }

    fn adjust(&self, draft: u32, field: u8, step: Option<Step>) -> u32 {
        let draft = E::Draft::unpack(draft);
        self.editor.constrain(step.map_or(draft, |step| self.editor.adjust(draft, field, step))).pack()
    }

    fn write(&self, draft: u32, last: u8, out: &mut Writer<'_>) {
        for field in 0..self.editor.fields() {
            self.editor.write(E::Draft::unpack(draft), field, out);
            if field == last {
                break;
            }
            out.print(self.editor.suffix(field));
        }
    }

    fn draw_beside(&self, draft: u32, area: &Canvas<'_>) {
        self.editor.draw_beside(E::Draft::unpack(draft), area);
    }

    #[cfg(feature = "__inspect")]
    fn extremes(&self) -> Option<[u32; 2]> {
        self.editor.extremes().map(|drafts| drafts.map(E::Draft::pack))
    }
}

/// A draft as text.
pub(super) struct Fields<'a> {
    pub(super) value: &'a dyn Erased,
    pub(super) draft: u32,
    pub(super) last: u8,
}

impl Fields<'_> {
    pub(super) const ALL: u8 = u8::MAX;
}

impl Text for Fields<'_> {
    fn write_to(&self, out: &mut Writer<'_>) {
        self.value.write(self.draft, self.last, out);
    }
}
