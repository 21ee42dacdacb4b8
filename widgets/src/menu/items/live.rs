//! An editor that writes each step at once, and undoes only its own writes.

use super::Ui;
use crate::menu::editing::{Bits, Draft, LiveItem, Rules, Subject, Upkeep};
use crate::menu::editors::sealed::Draft as _;
use crate::menu::editors::{Editor, operating};
use crate::menu::event::Edit;
use crate::menu::label::Caption;

/// Stores the bits that it is given, if any, and loads what the value then is.
type Access<'a> = &'a mut dyn FnMut(Option<&Bits>) -> Bits;

impl Ui<'_> {
    pub(super) fn edit_live<E: Editor>(
        &mut self,
        label: &dyn Caption,
        value: &mut E::Value,
        editor: &E,
    ) -> Edit {
        #[cfg(feature = "__inspect")]
        if self.run.inspector().is_some() {
            return operating::edit(&mut self.run, label, value, editor);
        }
        let has_duty = self.run.meet(label, editor.__kind());
        let Some(item) = self.run.live_item(label, has_duty) else { return Edit::NONE };
        self.preview(item, has_duty.then_some(label), editor, &mut |bits| {
            if let Some(bits) = bits {
                editor.store(E::Draft::unpack(bits), value);
            }
            let mut stored = editor.load(value).pack();
            editor.keep(&mut stored, Upkeep::Anchor);
            stored
        })
    }

    /// There is a `label` if the pass has a duty for the item.
    fn preview(
        &mut self,
        item: LiveItem,
        label: Option<&dyn Caption>,
        rules: &dyn Rules,
        access: Access<'_>,
    ) -> Edit {
        let (found, has_key) = (access(None), label.is_some() && self.run.is_answering());
        let mut wanted = self.catch_up(item, rules, found);
        let mut subject = Subject::new(rules, wanted);
        let edit = label.map_or(Edit::NONE, |label| operating::operate(&mut self.run, label, &mut subject));
        if edit.committed() {
            wanted = *subject.shown();
            if self.run.previews().0.keep() {
                self.run.note_change();
            }
        } else {
            // It may have opened or closed.
            wanted = self.catch_up(item, rules, wanted);
        }
        let (previews, draft) = self.run.previews();
        let is_step = |draft: &&mut Draft| has_key && draft.is_touched() && !draft.is_being_typed();
        let stepped = draft.filter(|draft| is_step(draft) && previews.can_undo(rules));
        if stepped.is_some() {
            wanted = *subject.shown();
        }
        let stored = access((wanted != found).then_some(&wanted));
        if let Some(draft) = stepped {
            previews.note_written(&stored);
            draft.recognise(&Subject::new(rules, stored));
        }
        edit.with_change(stored != found)
    }

    /// Notes what the app has written to an open item, or undoes the preview of a closed one.
    fn catch_up(&mut self, item: LiveItem, rules: &dyn Rules, mut stored: Bits) -> Bits {
        match self.run.previews() {
            (previews, Some(draft)) => previews.attend(item, draft, rules, &stored),
            (previews, None) => previews.undo(item, rules, &mut stored),
        }
        stored
    }
}
