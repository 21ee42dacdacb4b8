//! Keeping to the selected item while the menu changes.

use super::{Finding, Navigator, Scrutiny};
use crate::menu::navigation::level::{Id, Target};
use crate::menu::navigation::path::Footing;

/// What a pass has found out about the selected item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Whereabouts {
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
    pub(in crate::menu) fn locate(&mut self) -> Whereabouts {
        if self.nesting != self.depth {
            self.save();
            self.load(self.depth);
        }
        let scrutiny = core::mem::replace(&mut self.scrutiny, Scrutiny::Glance);
        let found = if self.has_found() { self.confirm(scrutiny) } else { self.look_elsewhere(scrutiny) };
        found.unwrap_or_else(|| self.give_up())
    }

    /// Makes the next pass count the selected item's twins again, if they have been counted.
    pub(in crate::menu) fn recount_twins(&mut self) {
        if let Footing::Counted(_) = self.path.footing() {
            self.scrutiny = Scrutiny::Census;
        }
    }

    /// Notes what the user now sees. If a key could write to the selected item, because it `is_open` or
    /// acts at once, a search may follow that counts its twins.
    pub(in crate::menu) fn note_picture(&mut self, is_open: bool) {
        let acts_at_once = self.scan.found == Finding::Trigger;
        let is_counted = matches!(self.path.footing(), Footing::Counted(_));
        if !self.has_found() {
            self.path.set_footing(Footing::Unseen);
        } else if !is_open && !acts_at_once {
            self.path.set_footing(Footing::Plain);
        } else if !is_counted || !self.path.had_length(self.scan.count) {
            self.scrutiny = Scrutiny::Census;
        }
        self.path.note_length(self.scan.count);
    }

    /// Shows the level at `depth`, and makes the next pass look for `id` all over it.
    pub(in crate::menu) fn scout_for(&mut self, depth: u8, id: Id) {
        self.path.start_level(depth);
        if let Some(level) = self.path.level(depth) {
            level.aim_at(Target::Item(id));
        }
        self.scrutiny = Scrutiny::Scout;
    }

    /// Ends that pass, and selects the first item with the id. Returns whether there is one.
    pub(in crate::menu) fn end_scouting(&mut self) -> bool {
        self.load(self.depth);
        if let (false, Some(place)) = (self.has_found(), self.scan.namesake) {
            self.level.follow(place.get());
            self.save();
        }
        self.depth == self.path.depth() && (self.has_found() || self.scan.namesake.is_some())
    }

    pub(in crate::menu) fn is_scouting(&self) -> bool {
        self.scrutiny == Scrutiny::Scout
    }

    /// For an item with the right id at the right place: nothing if it may yet be another.
    fn confirm(&mut self, scrutiny: Scrutiny) -> Option<Whereabouts> {
        match self.path.footing() {
            _ if self.depth != self.path.depth() => None,
            Footing::Translated if !self.path.had_length(self.scan.count) => None,
            _ if scrutiny == Scrutiny::Glance => Some(Whereabouts::InPlace),
            Footing::Counted(twins) if twins != self.twins => None,
            _ => {
                self.path.set_footing(Footing::Counted(self.twins));
                Some(Whereabouts::Unsettled)
            }
        }
    }

    /// Nothing if the item is gone.
    fn look_elsewhere(&mut self, scrutiny: Scrutiny) -> Option<Whereabouts> {
        if *self.level.target() == Target::Whichever {
            if self.scan.count == 0 {
                return Some(Whereabouts::InPlace);
            }
            self.level.follow(self.level.selected().min(self.scan.count));
        } else if scrutiny != Scrutiny::Hunt {
            self.scrutiny = Scrutiny::Hunt;
        } else if let Some(place) = self.scan.namesake {
            self.level.follow(place.get());
            self.recount_twins();
        } else {
            self.level.aim_at(Target::Whichever);
            return None;
        }
        Some(Whereabouts::Unsettled)
    }

    fn give_up(&mut self) -> Whereabouts {
        let shown = self.path.depth();
        self.path.show_level(self.depth);
        if self.depth != shown {
            Whereabouts::Closed
        } else if self.path.had_length(self.scan.count) {
            Whereabouts::Relabelled
        } else {
            Whereabouts::Lost
        }
    }
}
