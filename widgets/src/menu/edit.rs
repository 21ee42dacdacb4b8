//! Items with an editor: opening it, its keys, and commit or cancel.

use core::net::Ipv4Addr;
use core::ops::Range;

use charui_core::text::Writer;

use super::editors::sealed::Draft;
use super::editors::{Choice, Date, DateEditor, Editor, Ipv4Editor, Number, Step, Time, TimeEditor};
use super::label::{Caption, Form, Id, Label};
use super::row::Style;
use super::scan::Kind;
use super::{Edit, Event, Ui};
use crate::{Integer, Key, Text};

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
        self.edit_as(Kind::Value, &label, value, &editor)
    }

    #[inline]
    pub(super) fn edit_as<E: Editor>(
        &mut self,
        kind: Kind,
        label: &dyn Caption,
        value: &mut E::Value,
        editor: &E,
    ) -> Edit {
        #[cfg(feature = "__inspect")]
        self.inspect_editor(label, kind, editor, value);
        if self.visit(label, kind) { self.edit_current(label, value, editor) } else { Edit::default() }
    }

    /// This exists once for each type of editor, so all that can is left to functions that do not.
    #[inline(never)]
    fn edit_current<E: Editor>(&mut self, label: &dyn Caption, value: &mut E::Value, editor: &E) -> Edit {
        let edit = self.operate(value, editor);
        if self.item.shows {
            let is_open = self.is_open();
            let draft = if is_open { Draft::unpack(self.state.draft) } else { editor.load(value) };
            let mut text = Fields::all(editor, draft, self.state.field);
            if is_open && editor.fields() > 1 {
                text.narrow_until(|text| self.measure(Some(text), Form::Full) <= self.canvas.width());
            }
            self.paint_edited(label, &text, editor.fields());
            if is_open {
                editor.draw_beside(
                    draft,
                    &self.canvas.area(self.line.label.left, self.line.row, self.line.beside(), 1),
                );
            }
        }
        edit
    }

    #[inline]
    fn operate<E: Editor>(&mut self, value: &mut E::Value, editor: &E) -> Edit {
        let input = match self.editor_input() {
            Input::Select => self.next_field(editor.fields()),
            input => input,
        };
        let stored = editor.load(value);
        let state = &mut *self.state;
        let (mut draft, original) = (E::Draft::unpack(state.draft), E::Draft::unpack(state.original));
        let mut wanted = stored;
        match input {
            Input::Returned if stored == draft => wanted = original,
            Input::Cancelled if self.item.live => wanted = original,
            Input::Closed | Input::Returned | Input::Cancelled => {}
            Input::Opened => (state.draft, state.original) = (stored.pack(), stored.pack()),
            Input::Waiting | Input::Step(_) | Input::Select | Input::Committed => {
                if let Input::Step(step) = input {
                    draft = editor.adjust(draft, state.field, step);
                }
                // The range may change while the editor is open. A value that is not touched stays.
                if draft != original {
                    draft = editor.constrain(draft);
                }
                state.draft = draft.pack();
                if input == Input::Committed || self.item.live {
                    wanted = draft;
                }
            }
        }
        if wanted != stored {
            editor.store(wanted, value);
        }
        Edit { committed: input == Input::Committed, changed: wanted != stored }
    }

    #[inline(never)]
    fn paint_edited(&mut self, label: &dyn Caption, value: &dyn Caption, fields: u8) {
        let (value, style) = match (self.is_open(), fields) {
            (false, _) => ((self.item.kind != Kind::Confirmation).then_some(value), Style::Plain),
            (true, ..=1) => (Some(value), Style::Open),
            (true, _) => (Some(value), Style::OpenAtField),
        };
        self.paint(label, value, style);
    }

    /// Whether the current item has its editor or page open.
    pub(super) fn is_open(&self) -> bool {
        self.item.selected && self.state.is_open
    }

    /// Does what the command asks of any editor, and tells what is left to do for this one.
    #[inline(never)]
    pub(super) fn editor_input(&mut self) -> Input {
        if !self.is_open() {
            if self.item.returned {
                return Input::Returned;
            }
            if !self.take_select() {
                return Input::Closed;
            }
            (self.state.is_open, self.state.field, self.state.abandoned) = (true, 0, Id::ANY);
            return Input::Opened;
        }
        if self.must_close() {
            self.close_item();
            return Input::Cancelled;
        }
        let step = match self.take_key_for_item() {
            Some(Key::Up | Key::Clockwise) => Step::UP,
            Some(Key::Down | Key::CounterClockwise) => Step::DOWN,
            Some(Key::Select) => return Input::Select,
            _ => return Input::Waiting,
        };
        Input::Step(step.repeated(self.state.streak))
    }

    #[inline(never)]
    fn next_field(&mut self, fields: u8) -> Input {
        self.state.field = self.state.field.wrapping_add(1);
        if self.state.field < fields {
            return Input::Waiting;
        }
        self.commit();
        Input::Committed
    }

    #[inline(never)]
    pub(super) fn commit(&mut self) {
        self.close_item();
        self.event = Some(Event::Committed);
    }
}

/// What the selected item's editor must do in this pass.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Input {
    Closed,
    /// It vanished with a live preview in its value, and is back.
    Returned,
    Opened,
    Waiting,
    Step(Step),
    Select,
    Committed,
    Cancelled,
}

/// A draft as text.
pub(super) struct Fields<'a, E: Editor> {
    editor: &'a E,
    draft: E::Draft,
    current: u8,
    shown: Range<u8>,
}

impl<'a, E: Editor> Fields<'a, E> {
    pub(super) fn all(editor: &'a E, draft: E::Draft, current: u8) -> Self {
        Self { editor, draft, current, shown: 0..editor.fields() }
    }

    /// Leaves out whole fields, since a part of one would read as another number.
    fn narrow_until(&mut self, fits: impl Fn(&Self) -> bool) {
        let end = self.shown.end;
        for first in 0..=self.current {
            for last in (self.current..end).rev() {
                self.shown = first..last.wrapping_add(1);
                if fits(self) {
                    return;
                }
            }
        }
    }
}

impl<E: Editor> Caption for Fields<'_, E> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        for field in if self.editor.fields() == 1 { 0..1 } else { self.shown.clone() } {
            self.editor.write(self.draft, field, out);
            if form == Form::Short && field == self.current {
                break;
            }
            out.print(self.editor.suffix(field));
        }
    }
}
