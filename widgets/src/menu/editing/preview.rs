//! What a live edit has written, so that it can be undone.

use super::bits::{Bits, Digest};
use super::draft::Draft;
use super::rules::{Rules, Upkeep};
use crate::menu::label::Name;

/// Enough of a name to tell the few live items of a menu apart.
type Address = [u8; 3];

/// A live item, as a pass meets it.
#[derive(Clone, Copy, Debug)]
pub(in crate::menu) struct LiveItem {
    /// Tells it from the items of all levels, but not from a twin.
    pub(in crate::menu) address: Name,
    pub(in crate::menu) is_selected: bool,
    pub(in crate::menu) has_twins: bool,
}

/// Whose value a preview is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owner {
    /// The selected item's. Zero stays free for no preview, so that a new menu is mostly zeros.
    Selected = 1,
    /// The same, which nothing but the selection tells from a twin.
    Twin,
    /// The same, whose address is out of date since every label has changed.
    Renamed,
    /// That of an item which has gone from the menu.
    Absent,
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
struct Preview {
    owner: Owner,
    address: Address,
    before: Bits,
    written: Bits,
}

/// A preview that can only be undone whole, which takes less memory.
#[derive(Clone, Copy, Debug)]
struct Remnant {
    address: Address,
    before: Bits,
    written: Digest,
}

/// The preview of the last live editor, and that of one before it which closed while its item was away.
#[derive(Clone, Debug)]
#[repr(C)]
pub(in crate::menu) struct Previews {
    latest: Option<Preview>,
    earlier: Option<Remnant>,
}

impl LiveItem {
    fn short_address(self) -> Address {
        let [first, second, third, fourth] = self.address.to_bytes();
        [first, second, third ^ fourth]
    }

    fn owns(self, preview: &Preview) -> bool {
        let has_address = preview.address == self.short_address();
        match preview.owner {
            Owner::Selected | Owner::Absent => has_address,
            Owner::Twin => has_address && self.is_selected,
            Owner::Renamed => self.is_selected,
        }
    }
}

impl Previews {
    pub(in crate::menu) const NONE: Self = Self { latest: None, earlier: None };

    pub(in crate::menu) fn is_pending(&self) -> bool {
        self.has_latest() || self.earlier.is_some()
    }

    pub(in crate::menu) fn has_latest(&self) -> bool {
        self.latest.is_some()
    }

    /// For the `item` that is open. What the app has written replaces the draft, and the value to go back to.
    pub(in crate::menu) fn attend(
        &mut self,
        item: LiveItem,
        draft: &mut Draft,
        rules: &dyn Rules,
        stored: &Bits,
    ) {
        if let Some(Preview { address, before, written, .. }) =
            self.latest.take_if(|preview| !item.owns(preview))
            && before != written
        {
            self.earlier = Some(Remnant { address, before, written: written.digest() });
        }
        let (owner, address) =
            (if item.has_twins { Owner::Twin } else { Owner::Selected }, item.short_address());
        let preview =
            self.latest.get_or_insert(Preview { owner, address, before: *stored, written: *stored });
        preview.follow_options(rules, stored);
        let overwritten = preview.written.differences(stored, rules.fields().grain);
        preview.before.follow(stored, overwritten.others());
        (preview.owner, preview.address, preview.written) = (owner, address, *stored);
        draft.release(overwritten);
    }

    /// Whether the value to go back to can be stored again, which one that is no option cannot.
    pub(in crate::menu) fn can_undo(&self, rules: &dyn Rules) -> bool {
        self.latest.is_some_and(|mut preview| rules.keep(&mut preview.before, Upkeep::Follow))
    }

    pub(in crate::menu) fn note_written(&mut self, stored: &Bits) {
        if let Some(preview) = &mut self.latest {
            preview.written = *stored;
        }
    }

    /// Ends the preview of the editor that has just committed. Returns whether it had changed the value.
    pub(in crate::menu) fn keep(&mut self) -> bool {
        self.latest.take().is_some_and(|preview| preview.before != preview.written)
    }

    /// Undoes what is left of an edit of `item`, which is not open.
    pub(in crate::menu) fn undo(&mut self, item: LiveItem, rules: &dyn Rules, stored: &mut Bits) {
        if let Some(preview) = self.latest.take_if(|preview| item.owns(preview)) {
            preview.undo(rules, stored);
        }
        if let Some(mut remnant) = self.earlier.take_if(|remnant| remnant.address == item.short_address())
            && remnant.written == stored.digest()
            && rules.keep(&mut remnant.before, Upkeep::Follow)
        {
            *stored = remnant.before;
        }
    }

    /// Every label is about to change.
    pub(in crate::menu) fn translate(&mut self) {
        if let Some(preview) = self.latest.as_mut().filter(|preview| preview.owner != Owner::Absent) {
            preview.owner = Owner::Renamed;
        }
    }

    /// The selected item is gone, and with it a preview that only the selection could have found.
    pub(in crate::menu) fn lose_selection(&mut self) {
        match &mut self.latest {
            Some(Preview { owner: owner @ (Owner::Selected | Owner::Absent), .. }) => *owner = Owner::Absent,
            latest => *latest = None,
        }
    }
}

impl Preview {
    fn follow_options(&mut self, rules: &dyn Rules, stored: &Bits) {
        if !rules.keep(&mut self.written, Upkeep::Follow) {
            // If what was written is still there under another name, all names have changed.
            let mut renamed = self.written;
            rules.keep(&mut renamed, Upkeep::Anchor);
            if renamed == *stored {
                self.written = renamed;
                rules.keep(&mut self.before, Upkeep::Anchor);
            }
        }
        rules.keep(&mut self.before, Upkeep::Follow);
    }

    /// Puts back only the parts that still hold what the menu wrote.
    fn undo(mut self, rules: &dyn Rules, stored: &mut Bits) {
        self.follow_options(rules, stored);
        if rules.keep(&mut self.before, Upkeep::Follow) {
            stored.follow(&self.before, self.written.differences(stored, rules.fields().grain));
        }
    }
}
