//! The duties of an item with any editor, which may have a bar or several fields.

use super::Editor;
use super::sealed::Draft as _;
use crate::editors::{ErasedControl, Extent};
use crate::label::{DynLabel, Form, from_fn};
use crate::menu::event::Edit;
use crate::menu::passes::{Painting, Role, Run};
use crate::menu::row::layout::Style;

/// An item whose value is written when the edit is committed.
#[inline(never)]
pub(crate) fn edit<E: Editor>(
    run: &mut Run<'_>,
    label: &dyn DynLabel,
    value: &mut E::Value,
    editor: &E,
) -> Edit {
    if !run.visit(label, editor.__kind()) {
        return Edit::NONE;
    }
    let mut control = ErasedControl::new(editor, editor.load(value).pack());
    let edit = operate(run, label, &mut control);
    if edit.changed() {
        editor.store(E::Draft::unpack(control.shown()), value);
    }
    edit
}

/// If the value is to change, the subject shows its new bits.
#[inline(never)]
pub(crate) fn operate(run: &mut Run<'_>, label: &dyn DynLabel, control: &mut ErasedControl<'_>) -> Edit {
    let status = run.resume(control);
    match run.role() {
        Role::Answer(input) => return input.work_with_typing(control, status),
        Role::Paint(painting) => paint(label, control, painting),
        #[cfg(feature = "__inspect")]
        Role::Inspect(inspector) => inspector.explore(control),
    }
    Edit::NONE
}

fn paint(label: &dyn DynLabel, control: &ErasedControl<'_>, mut painting: Painting<'_, '_>) {
    let editor = control.editor();
    match painting.draft().map(|draft| (draft.field(), draft.is_being_typed())) {
        Some((field, _)) if editor.fields().count > 1 => paint_fields(label, control, field, painting),
        Some((_, is_being_typed)) if editor.draw_bar(control.shown(), None) => {
            painting.row(label, control, Style::Bar);
            let area = painting.painter().beside_value();
            // Half a number has no place on the bar.
            editor.draw_bar(control.shown(), (!is_being_typed).then_some(&area));
        }
        _ => painting.value(label, control),
    }
}

/// The classic look leaves whole fields out where they do not fit. The readable one cuts between them.
fn paint_fields(
    label: &dyn DynLabel,
    control: &ErasedControl<'_>,
    field: u8,
    mut painting: Painting<'_, '_>,
) {
    let part = |extent| from_fn(move |_, out| control.write_fields(extent, Form::Full, out));
    let (is_readable, painter) = (painting.is_readable(), painting.painter());
    let fits = |&(first, last): &_| {
        is_readable || painter.length(&part(Extent::Fields { first, last })) <= painter.canvas().width()
    };
    let count = control.editor().fields().count;
    let mut choices = (0..=field).flat_map(|first| (field..count).rev().map(move |last| (first, last)));
    let (first, last) = choices.find(fits).unwrap_or((field, field));
    painter.put_cursor(painter.length(&part(Extent::ToCursor { first, last: field })).wrapping_sub(1));
    painting.row(label, &part(Extent::Fields { first, last }), Style::Fields);
}
