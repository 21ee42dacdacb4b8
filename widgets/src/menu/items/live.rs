//! An editor that writes each step at once, and undoes only its own writes.

use super::Ui;
use crate::editors::sealed::Draft as _;
use crate::editors::{Bits, DynEditor, ErasedControl, Reconcile, Session};
use crate::editors::{Editor, operating};
use crate::label::DynLabel;
use crate::menu::edit::LiveItem;
use crate::menu::event::Edit;

/// Stores the bits that it is given, if any, and loads what the value then is.
type Access<'a> = &'a mut dyn FnMut(Option<&Bits>) -> Bits;

impl Ui<'_> {
    pub(crate) fn edit_live<E: Editor>(
        &mut self,
        label: &dyn DynLabel,
        value: &mut E::Value,
        editor: &E,
    ) -> Edit {
        #[cfg(feature = "__inspect")]
        if self.run.inspector().is_some() {
            return operating::edit(&mut self.run, label, value, editor);
        }
        let has_duty = self.run.visit(label, editor.__kind());
        let Some(item) = self.run.live_item(label, has_duty) else { return Edit::NONE };
        self.preview(item, has_duty.then_some(label), editor, &mut |bits| {
            if let Some(bits) = bits {
                editor.store(E::Draft::unpack(bits), value);
            }
            let mut stored = editor.load(value).pack();
            editor.keep(&mut stored, Reconcile::Anchor);
            stored
        })
    }

    /// There is a `label` if the pass has a duty for the item.
    fn preview(
        &mut self,
        item: LiveItem,
        label: Option<&dyn DynLabel>,
        editor: &dyn DynEditor,
        access: Access<'_>,
    ) -> Edit {
        let (found, has_key) = (access(None), label.is_some() && self.run.is_answering());
        let mut wanted = self.catch_up(item, editor, found);
        let mut control = ErasedControl::new(editor, wanted);
        let edit = label.map_or(Edit::NONE, |label| operating::operate(&mut self.run, label, &mut control));
        if edit.committed() {
            wanted = *control.shown();
            if self.run.undo_log().0.keep() {
                self.run.note_change();
            }
        } else {
            // It may have opened or closed.
            wanted = self.catch_up(item, editor, wanted);
        }
        let (undo_log, draft) = self.run.undo_log();
        let is_step = |draft: &&mut Session| has_key && draft.is_touched() && !draft.is_being_typed();
        let stepped = draft.filter(|draft| is_step(draft) && undo_log.can_undo(editor));
        if stepped.is_some() {
            wanted = *control.shown();
        }
        let stored = access((wanted != found).then_some(&wanted));
        if let Some(draft) = stepped {
            undo_log.note_written(&stored);
            draft.recognize(&ErasedControl::new(editor, stored));
        }
        edit.with_change(stored != found)
    }

    /// Notes what the app has written to an open item, or undoes the preview of a closed one.
    fn catch_up(&mut self, item: LiveItem, editor: &dyn DynEditor, mut stored: Bits) -> Bits {
        match self.run.undo_log() {
            (undo_log, Some(draft)) => undo_log.attend(item, draft, editor, &stored),
            (undo_log, None) => undo_log.undo(item, editor, &mut stored),
        }
        stored
    }
}
