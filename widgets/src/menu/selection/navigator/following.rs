//! Keeping to the selected item while the menu changes.

use super::{Finding, Navigator, Search};
use crate::menu::selection::level::{Id, Target};
use crate::menu::selection::path::LastShown;

/// What a pass has found out about the selected item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SelectionStatus {
    /// It was at its place, or the level has no item.
    InPlace,
    /// The pass was a search, or must be made again.
    Unsettled,
    /// It is gone, from a level that has as many items as before. Most likely only its label changed.
    Relabelled,
    /// It is gone, or can no longer be told from a twin.
    Lost,
    /// Its submenu is gone or disabled, and a level above shows.
    Closed,
}

impl Navigator<'_> {
    /// Ends a pass. If the selected item was not at its place, the next passes look for it.
    pub(crate) fn locate(&mut self) -> SelectionStatus {
        if self.nesting != self.depth {
            self.save();
            self.load(self.depth);
        }
        let search = core::mem::replace(&mut self.search, Search::Glance);
        let found = if self.has_found() { self.confirm(search) } else { self.look_elsewhere(search) };
        found.unwrap_or_else(|| self.give_up())
    }

    /// Makes the next pass count the selected item's twins again, if they have been counted.
    pub(crate) fn recount_duplicates(&mut self) {
        if let LastShown::Counted(_) = self.path.last_shown() {
            self.search = Search::Census;
        }
    }

    /// Notes what the user now sees. If a key could write to the selected item, because it `is_open` or
    /// acts at once, a search may follow that counts its twins.
    pub(crate) fn note_picture(&mut self, is_open: bool) {
        let acts_at_once = self.scan.found == Finding::Trigger;
        let is_counted = matches!(self.path.last_shown(), LastShown::Counted(_));
        if !self.has_found() {
            self.path.set_last_shown(LastShown::Unseen);
        } else if !is_open && !acts_at_once {
            self.path.set_last_shown(LastShown::Plain);
        } else if !is_counted || !self.path.had_length(self.scan.count) {
            self.search = Search::Census;
        }
        self.path.note_length(self.scan.count);
    }

    /// Shows the level at `depth`, and makes the next pass look for `id` all over it.
    pub(crate) fn scout_for(&mut self, depth: u8, id: Id) {
        self.path.start_level(depth);
        if let Some(level) = self.path.level(depth) {
            level.aim_at(Target::Item(id));
        }
        self.search = Search::Scout;
    }

    /// Ends that pass, and selects the first item with the id. Returns whether there is one.
    pub(crate) fn end_scouting(&mut self) -> bool {
        self.load(self.depth);
        if let (false, Some(place)) = (self.has_found(), self.scan.same_id_at) {
            self.level.follow(place.get());
            self.save();
        }
        self.depth == self.path.depth() && (self.has_found() || self.scan.same_id_at.is_some())
    }

    pub(crate) fn is_scouting(&self) -> bool {
        self.search == Search::Scout
    }

    /// For an item with the right id at the right place: nothing if it may yet be another.
    fn confirm(&mut self, search: Search) -> Option<SelectionStatus> {
        match self.path.last_shown() {
            _ if self.depth != self.path.depth() => None,
            LastShown::Translated if !self.path.had_length(self.scan.count) => None,
            _ if search == Search::Glance => Some(SelectionStatus::InPlace),
            LastShown::Counted(duplicates) if duplicates != self.duplicates => None,
            _ => {
                self.path.set_last_shown(LastShown::Counted(self.duplicates));
                Some(SelectionStatus::Unsettled)
            }
        }
    }

    /// Nothing if the item is gone.
    fn look_elsewhere(&mut self, search: Search) -> Option<SelectionStatus> {
        if *self.level.target() == Target::Any {
            if self.scan.count == 0 {
                return Some(SelectionStatus::InPlace);
            }
            self.level.follow(self.level.selected().min(self.scan.count));
        } else if search != Search::Hunt {
            self.search = Search::Hunt;
        } else if let Some(place) = self.scan.same_id_at {
            self.level.follow(place.get());
            self.recount_duplicates();
        } else {
            self.level.aim_at(Target::Any);
            return None;
        }
        Some(SelectionStatus::Unsettled)
    }

    fn give_up(&mut self) -> SelectionStatus {
        let shown = self.path.depth();
        self.path.show_level(self.depth);
        if self.depth != shown {
            SelectionStatus::Closed
        } else if self.path.had_length(self.scan.count) {
            SelectionStatus::Relabelled
        } else {
            SelectionStatus::Lost
        }
    }
}
