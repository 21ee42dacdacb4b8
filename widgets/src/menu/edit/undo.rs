//! What a live edit has written, so that it can be undone.

use crate::editors::{Bits, Digest, DynEditor, Reconcile, Session};
use crate::label::Name;

/// Enough of a name to tell the few live items of a menu apart.
type Address = [u8; 3];

/// A live item, as a pass meets it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LiveItem {
    /// Tells it from the items of all levels, but not from a twin.
    pub(crate) address: Name,
    pub(crate) is_selected: bool,
    pub(crate) has_duplicates: bool,
}

/// Whose value a preview is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owner {
    /// The selected item's. Zero stays free for no preview, so that a new menu is mostly zeros.
    Selected = 1,
    /// The same, which nothing but the selection tells from a twin.
    Duplicate,
    /// The same, whose address is out of date since every label has changed.
    Renamed,
    /// That of an item which has gone from the menu.
    Absent,
}

#[derive(Clone, Copy, Debug)]
struct Undo {
    owner: Owner,
    address: Address,
    before: Bits,
    written: Bits,
    /// The edit closed while its item was away, so the preview may have been saved.
    is_stranded: bool,
}

/// A preview that can only be undone whole, which takes less memory.
#[derive(Clone, Copy, Debug)]
struct OlderUndo {
    address: Address,
    before: Bits,
    written: Digest,
}

/// The preview of the last live editor, and that of one before it which closed while its item was away.
#[derive(Clone, Debug)]
pub(crate) struct UndoLog {
    latest: Option<Undo>,
    earlier: Option<OlderUndo>,
}

impl LiveItem {
    fn short_address(self) -> Address {
        let [first, second, third, fourth] = self.address.to_bytes();
        [first, second, third ^ fourth]
    }

    fn owns(self, preview: &Undo) -> bool {
        let has_address = preview.address == self.short_address();
        match preview.owner {
            Owner::Selected | Owner::Absent => has_address,
            Owner::Duplicate => has_address && self.is_selected,
            Owner::Renamed => self.is_selected,
        }
    }
}

impl UndoLog {
    pub(crate) const EMPTY: Self = Self { latest: None, earlier: None };

    pub(crate) fn is_pending(&self) -> bool {
        self.has_latest() || self.earlier.is_some()
    }

    pub(crate) fn has_latest(&self) -> bool {
        self.latest.is_some()
    }

    /// For the `item` that is open. What the app has written replaces the draft, and the value to go back to.
    pub(crate) fn track(
        &mut self,
        item: LiveItem,
        draft: &mut Session,
        editor: &dyn DynEditor,
        stored: &Bits,
    ) {
        if let Some(Undo { address, before, written, .. }) =
            self.latest.take_if(|preview| !item.owns(preview))
            && before != written
        {
            self.earlier = Some(OlderUndo { address, before, written: written.digest() });
        }
        let (owner, address) =
            (if item.has_duplicates { Owner::Duplicate } else { Owner::Selected }, item.short_address());
        let preview = self.latest.get_or_insert(Undo {
            owner,
            address,
            before: *stored,
            written: *stored,
            is_stranded: false,
        });
        preview.follow_options(editor, stored);
        let overwritten = preview.written.differences(stored, editor.fields().field_size);
        preview.before.follow(stored, overwritten.others());
        (preview.owner, preview.address, preview.written) = (owner, address, *stored);
        draft.release(overwritten);
    }

    /// Whether the value to go back to can be stored again, which one that is no option cannot.
    pub(crate) fn can_undo(&self, editor: &dyn DynEditor) -> bool {
        self.latest.is_some_and(|mut preview| editor.keep(&mut preview.before, Reconcile::Follow))
    }

    pub(crate) fn note_written(&mut self, stored: &Bits) {
        if let Some(preview) = &mut self.latest {
            preview.written = *stored;
        }
    }

    /// Ends the preview of the editor that has just committed. Returns whether it had changed the value.
    pub(crate) fn keep(&mut self) -> bool {
        self.latest.take().is_some_and(|preview| preview.before != preview.written)
    }

    /// Undoes what is left of an edit of `item`, which is not open. Returns whether the value needs saving,
    /// because the undo has come late or is impossible.
    pub(crate) fn undo(&mut self, item: LiveItem, editor: &dyn DynEditor, stored: &mut Bits) -> bool {
        let mut needs_saving = false;
        if let Some(preview) = self.latest.take_if(|preview| item.owns(preview)) {
            let is_undone = preview.undo(editor, stored);
            needs_saving = preview.before != preview.written && (preview.is_stranded || !is_undone);
        }
        if let Some(mut remnant) = self.earlier.take_if(|remnant| remnant.address == item.short_address())
            && remnant.written == stored.digest()
            && editor.keep(&mut remnant.before, Reconcile::Follow)
        {
            (*stored, needs_saving) = (remnant.before, true);
        }
        needs_saving
    }

    /// Notes that the latest live edit cannot be undone for now. Returns true the first time.
    pub(crate) fn strand(&mut self) -> bool {
        self.latest.as_mut().is_some_and(|preview| !core::mem::replace(&mut preview.is_stranded, true))
    }

    /// Every label is about to change.
    pub(crate) fn translate(&mut self) {
        if let Some(preview) = self.latest.as_mut().filter(|preview| preview.owner != Owner::Absent) {
            preview.owner = Owner::Renamed;
        }
    }

    /// The selected item is gone, and with it a preview that only the selection could have found.
    pub(crate) fn lose_selection(&mut self) {
        match &mut self.latest {
            Some(Undo { owner: owner @ (Owner::Selected | Owner::Absent), .. }) => *owner = Owner::Absent,
            latest => *latest = None,
        }
    }
}

impl Undo {
    fn follow_options(&mut self, editor: &dyn DynEditor, stored: &Bits) {
        if !editor.keep(&mut self.written, Reconcile::Follow) {
            // If what was written is still there under another name, all names have changed.
            let mut renamed = self.written;
            editor.keep(&mut renamed, Reconcile::Anchor);
            if renamed == *stored {
                self.written = renamed;
                editor.keep(&mut self.before, Reconcile::Anchor);
            }
        }
        editor.keep(&mut self.before, Reconcile::Follow);
    }

    /// Puts back only the parts that still hold what the menu wrote. Returns false if the old value is an
    /// option that is gone.
    fn undo(mut self, editor: &dyn DynEditor, stored: &mut Bits) -> bool {
        self.follow_options(editor, stored);
        let can_undo = editor.keep(&mut self.before, Reconcile::Follow);
        if can_undo {
            stored.follow(&self.before, self.written.differences(stored, editor.fields().field_size));
        }
        can_undo
    }
}
