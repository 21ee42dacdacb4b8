//! Items with a text editor.

use heapless::{LenType, String};

use super::Ui;
use crate::editors::text::{AtCursor, AtEnd, Setup, TextControl, TextEditor, TextEntry, TextMode, TextValue};
use crate::label::{DynLabel, Label};
use crate::menu::event::Edit;
use crate::menu::kind::Kind;
use crate::menu::passes::Role;
use crate::menu::row::layout::Style;

impl Ui<'_> {
    /// A string. See [`TextEditor`]. A buffer that is smaller than a `heapless::String` does not compile.
    /// A `String` that is longer than its buffer does not open.
    pub fn string<V: TextValue, const BUFFER: usize>(
        &mut self,
        label: impl Label,
        value: &mut V,
        editor: TextEditor<'_, BUFFER>,
    ) -> Edit {
        const { assert_fits::<V, BUFFER>() };
        self.edit_text::<AtCursor, V, BUFFER>(&label, value, editor.into_setup())
    }

    /// A string that is edited at its end. See [`TextEntry`]. A buffer that is smaller than the string
    /// does not compile.
    pub fn text<const N: usize, const BUFFER: usize, Len: LenType>(
        &mut self,
        label: impl Label,
        value: &mut String<N, Len>,
        entry: TextEntry<'_, BUFFER>,
    ) -> Edit {
        const { assert_fits::<String<N, Len>, BUFFER>() };
        self.edit_text::<AtEnd, _, BUFFER>(&label, value, entry.into_setup())
    }

    #[inline(never)]
    fn edit_text<M: TextMode, V: TextValue, const BUFFER: usize>(
        &mut self,
        label: &dyn DynLabel,
        value: &mut V,
        mut setup: Setup<'_, BUFFER>,
    ) -> Edit {
        if !self.run.visit(label, Kind::Text) {
            return Edit::NONE;
        }
        let edit = self.operate_text(label, &mut TextControl::<M>::new(setup.line::<V>(), value.text()));
        if edit.changed() {
            value.replace(setup.text());
        }
        edit
    }

    #[inline(never)]
    fn operate_text<M: TextMode>(&mut self, label: &dyn DynLabel, control: &mut TextControl<'_, M>) -> Edit {
        let status = self.run.resume(control);
        match self.run.role() {
            Role::Answer(input) => return control.answer(input, status),
            Role::Paint(mut painting) => {
                if painting.draft().is_none() {
                    painting.value(label, control);
                    return Edit::NONE;
                }
                let painter = painting.painter();
                painter.put_cursor(painter.length(control.before_cursor()));
                painting.row(label, control.with_symbols(), Style::Text);
                if control.blinks() {
                    painting.painter().blink();
                }
            }
            #[cfg(feature = "__inspect")]
            Role::Inspect(inspector) => inspector.text(control, control.limits()),
        }
        Edit::NONE
    }
}

const fn assert_fits<V: TextValue, const BUFFER: usize>() {
    if let Some(longest) = V::LONGEST {
        assert!(BUFFER >= longest, "the TextBuffer must be at least as large as the string");
    }
}
