//! Items with an editor: opening it, its keys, and commit or cancel.

use core::net::Ipv4Addr;
use core::ops::Range;

use charui_core::text::Writer;

use super::editors::sealed::Draft;
use super::editors::{Choice, Date, DateEditor, Editor, Ipv4Editor, Number, Step, Time, TimeEditor};
use super::label::{Caption, Form, Label, Options};
use super::row::Style;
use super::scan::Kind;
use super::{Edit, Ui};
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

    pub(super) fn edit_as<E: Editor>(
        &mut self,
        kind: Kind,
        label: &dyn Caption,
        value: &mut E::Value,
        editor: &E,
    ) -> Edit {
        #[cfg(feature = "__inspect")]
        self.inspect_editor(label, kind, editor, value);
        if !self.visit(label, kind) {
            return Edit::default();
        }
        let edit = self.operate(value, editor);
        if kind == Kind::Confirmation && !self.is_open() {
            self.paint(label, None, Style::Plain);
        } else if self.item.shows {
            self.paint_edited(label, value, editor);
        }
        edit
    }

    /// This exists once for each type of editor, so all that can is left to functions that do not.
    #[inline(never)]
    fn operate<E: Editor>(&mut self, value: &mut E::Value, editor: &E) -> Edit {
        let stored = editor.load(value);
        let order = self.take_order(editor.fields(), stored.pack());
        if order == Order::Nothing {
            return Edit::default();
        }
        let mut draft = E::Draft::unpack(self.state.draft);
        if let Order::Adjust(step) = order {
            draft = editor.adjust(draft, self.state.field, step);
        }
        // The range may change while the editor is open. A value that is not touched stays.
        if draft != Draft::unpack(self.state.original) {
            draft = editor.constrain(draft);
        }
        self.state.draft = draft.pack();
        let committed = order == Order::Commit;
        let changed = (committed || self.item.live) && draft != stored;
        if changed {
            editor.store(draft, value);
        }
        Edit { committed, changed }
    }

    fn paint_edited<E: Editor>(&mut self, label: &dyn Caption, value: &E::Value, editor: &E) {
        let mut text = Fields::all(editor, editor.load(value), self.state.field);
        let mut style = Style::Plain;
        if self.is_open() {
            (text.draft, style) = (Draft::unpack(self.state.draft), Style::Open);
            if editor.fields() > 1 {
                style = Style::OpenAtField;
                text.narrow_until(|text| self.measure(Some(text), Form::Full) <= self.canvas.width());
            }
        }
        self.paint(label, Some(&text), style);
        text.editor.__decorate(text.draft, self);
    }

    /// Does what the key asks of any editor, and tells what is left to do with the draft.
    fn take_order(&mut self, fields: u8, stored: u32) -> Order {
        let undoes_preview = if !self.is_open() {
            if self.open_on_select() {
                (self.state.draft, self.state.original) = (stored, stored);
                return Order::Nothing;
            }
            self.item.returned && stored == self.state.draft
        } else if self.must_close() {
            self.close_item();
            self.item.live
        } else {
            return self.take_key_in_editor(fields);
        };
        if !undoes_preview {
            return Order::Nothing;
        }
        self.state.draft = self.state.original;
        Order::Hold
    }

    fn take_key_in_editor(&mut self, fields: u8) -> Order {
        match self.key.take() {
            Some(Key::Select) => {
                self.state.field = self.state.field.wrapping_add(1);
                if self.state.field < fields {
                    return Order::Hold;
                }
                self.commit();
                Order::Commit
            }
            Some(key) => Order::Adjust(Step::for_key(key, self.state.streak)),
            None => Order::Hold,
        }
    }
}

/// What an editor must do with the draft in this pass.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    /// The item has no draft.
    Nothing,
    Hold,
    Adjust(Step),
    Commit,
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
    fn write(&self, form: Form, out: &mut Writer<'_>) -> Option<&Options> {
        for field in if self.editor.fields() == 1 { 0..1 } else { self.shown.clone() } {
            self.editor.write(self.draft, field, out);
            if self.editor.fields() > 1 && form == Form::Short && field == self.current {
                break;
            }
            out.print(self.editor.suffix(field));
        }
        None
    }
}
