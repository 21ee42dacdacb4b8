//! The duties of an item with any editor, which may have a bar or several fields.

use super::Editor;
use super::sealed::Draft as _;
use crate::menu::editing::{Extent, Subject};
use crate::menu::event::Edit;
use crate::menu::label::{Caption, Form, composed};
use crate::menu::layout::Style;
use crate::menu::passes::{Duty, Painting, Run};

/// An item whose value is written when the edit is committed.
#[inline(never)]
pub(in crate::menu) fn edit<E: Editor>(
    run: &mut Run<'_>,
    label: &dyn Caption,
    value: &mut E::Value,
    editor: &E,
) -> Edit {
    if !run.meet(label, editor.__kind()) {
        return Edit::NONE;
    }
    let mut subject = Subject::new(editor, editor.load(value).pack());
    let edit = operate(run, label, &mut subject);
    if edit.changed() {
        editor.store(E::Draft::unpack(subject.shown()), value);
    }
    edit
}

/// If the value is to change, the subject shows its new bits.
#[inline(never)]
pub(in crate::menu) fn operate(run: &mut Run<'_>, label: &dyn Caption, subject: &mut Subject<'_>) -> Edit {
    let standing = run.resume(subject);
    match run.duty() {
        Duty::Answer(answering) => return answering.work_with_typing(subject, standing),
        Duty::Paint(painting) => paint(label, subject, painting),
        #[cfg(feature = "__inspect")]
        Duty::Inspect(inspector) => inspector.explore(subject),
    }
    Edit::NONE
}

fn paint(label: &dyn Caption, subject: &Subject<'_>, mut painting: Painting<'_, '_>) {
    let rules = subject.rules();
    match painting.draft().map(|draft| (draft.field(), draft.is_being_typed())) {
        Some((field, _)) if rules.fields().count > 1 => paint_fields(label, subject, field, painting),
        Some((_, is_being_typed)) if rules.draw_bar(subject.shown(), None) => {
            painting.row(label, subject, Style::Bar);
            let area = painting.painter().beside_value();
            // Half a number has no place on the bar.
            rules.draw_bar(subject.shown(), (!is_being_typed).then_some(&area));
        }
        _ => painting.value(label, subject),
    }
}

/// The classic look leaves whole fields out where they do not fit. The readable one cuts between them.
fn paint_fields(label: &dyn Caption, subject: &Subject<'_>, field: u8, mut painting: Painting<'_, '_>) {
    let part = |extent| composed(move |_, out| subject.write_fields(extent, Form::Full, out));
    let (is_readable, painter) = (painting.is_readable(), painting.painter());
    let fits = |&(first, last): &_| {
        is_readable || painter.length(&part(Extent::Fields { first, last })) <= painter.canvas().width()
    };
    let count = subject.rules().fields().count;
    let mut choices = (0..=field).flat_map(|first| (field..count).rev().map(move |last| (first, last)));
    let (first, last) = choices.find(fits).unwrap_or((field, field));
    painter.put_cursor(painter.length(&part(Extent::ToCursor { first, last: field })).wrapping_sub(1));
    painting.row(label, &part(Extent::Fields { first, last }), Style::Fields);
}
