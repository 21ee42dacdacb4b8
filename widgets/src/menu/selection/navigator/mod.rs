//! Counting the items of a pass, recognizing the selected one, and following it when the menu changes.

mod moving;

use core::num::NonZeroU16;
use core::ops::Range;

use super::headings::Headings;
use super::path::{Duplicates, Id, LastShown, Level, Path, Target};
use crate::kind::{Kind, OnSelect};
use crate::label::{DynLabel, Name};

/// How far from its position a missing item is looked for in a long list.
const NEARBY: u16 = 8;

/// Which labels a search reads. A pass that is not a search reads only the one at the selected position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Search {
    /// It reads every label outside long lists, to count the duplicates of the selected item.
    Duplicates,
    /// It also reads those near the selected position in a long list, to find an item that has moved or to
    /// count the duplicates of an open one.
    Nearby,
    /// It reads every label of the shown level, to find the target of a jump.
    Everywhere,
}

/// What a pass has found out. The loop chooses the next pass by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PassResult {
    /// The selected item was at its position, or the level is empty, and the pass has done its work.
    Done,
    /// The selection or the scrolling has been corrected, so the work must be done again.
    Repeat,
    /// The selected item was not at its position, or may not be.
    Missing,
    /// A key could write to the selected item, so its duplicates must be counted.
    Uncounted,
    /// The selected item is gone for good, and the item at its position is selected instead.
    Lost(Loss),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Loss {
    /// Most likely only the item's label has changed: the level has as many items as before, or it has been
    /// translated.
    Renamed,
    /// The item has been removed, or can no longer be told from a duplicate.
    Removed,
    /// A submenu on the way to the item is gone or disabled, so a level above shows.
    LevelClosed,
}

/// What the pass does with the items that come now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// It only counts them, because the pass is a search, or their level is covered or does not show.
    Counting,
    /// They may get the command or a row.
    Active,
    /// It ignores them. They follow the open submenu, or lie past the most items that a level can have.
    Finished,
}

/// What a pass has learnt about the deepest level that it has reached.
#[derive(Debug)]
struct Scan {
    /// The number of items so far, which is also the position of the current one.
    count: u16,
    /// The position of another item with the selected id: the nearest one above, or else the nearest below.
    same_id_at: Option<NonZeroU16>,
    /// What Select does on the selected item, once that has been at its position.
    found: Option<OnSelect>,
    stage: Stage,
    /// Whether an open page has taken the whole screen.
    is_covered: bool,
    /// Whether the selected item is in a long list that the search has passed over.
    is_unread: bool,
    headings: Headings,
}

impl Scan {
    const START: Self = Self {
        count: 0,
        same_id_at: None,
        found: None,
        stage: Stage::Counting,
        is_covered: false,
        is_unread: false,
        headings: Headings::NONE,
    };
}

#[derive(Debug)]
#[repr(C)] // The fields that start as zeros lie in a row, which an AVR clears with less code.
pub(crate) struct Navigator<'a> {
    search: Option<Search>,
    duplicates: Duplicates,
    /// The level that `scan` is about.
    depth: u8,
    /// The level that the menu function is in. It is less than `depth` once the function has left a submenu.
    nesting: u8,
    /// How many items show at once.
    rows: u8,
    scan: Scan,
    /// The language has changed, and from this level on the selected items have not been seen since.
    renamed_from: Option<u8>,
    /// A working copy of the level at `nesting`, which an AVR reaches with less code than the original.
    level: Level,
    path: &'a mut Path,
}

impl<'a> Navigator<'a> {
    pub(crate) fn new(path: &'a mut Path) -> Self {
        Self {
            search: None,
            duplicates: Duplicates::NONE,
            depth: 0,
            nesting: 0,
            rows: 0,
            scan: Scan::START,
            renamed_from: None,
            level: Level::UNUSED,
            path,
        }
    }

    pub(crate) fn path(&self) -> &Path {
        self.path
    }

    pub(crate) fn start_pass(&mut self, search: Option<Search>, rows: u8) {
        (self.search, self.rows, self.duplicates) = (search, rows, Duplicates::NONE);
        self.start_level(0);
    }

    /// Counts an item. Returns whether the pass must try to [`recognize`](Self::recognize) it.
    pub(crate) fn count_item(&mut self) -> bool {
        if self.is_counting() {
            match self.scan.count.checked_add(1) {
                Some(count) => self.scan.count = count,
                None => self.scan.stage = Stage::Finished,
            }
        }
        self.is_searching() || self.is_at_selection()
    }

    /// Returns whether the item that was just counted is the selected one.
    pub(crate) fn recognize(&mut self, kind: Kind, label: &dyn DynLabel) -> bool {
        if self.level.kind().is_some_and(|wanted| wanted != kind) {
            return false;
        }
        if self.renamed_from == Some(self.nesting) && self.is_at_selection() && label.id().is_none() {
            self.level.target = Target::Any;
        }
        self.compare(kind, label.name())
    }

    /// The row of the item that was just counted, if it is in view.
    pub(crate) fn row(&self) -> Option<u8> {
        let [row, far] = self.scan.count.wrapping_sub(self.level.scrolled()).wrapping_sub(1).to_le_bytes();
        (far == 0 && row < self.rows).then_some(row)
    }

    /// Goes into the selected submenu if the user is inside it, and returns whether it did.
    pub(crate) fn descend(&mut self) -> bool {
        let descends = self.depth < self.path.depth();
        if descends {
            self.save();
            self.start_level(self.nesting.wrapping_add(1));
        }
        descends
    }

    pub(crate) fn ascend(&mut self) {
        self.scan.stage = Stage::Finished;
        self.save();
        self.load(self.nesting.wrapping_sub(1));
    }

    /// Returns which of the next `length` items the pass needs, and counts the items before them.
    pub(crate) fn begin_list(&mut self, length: u16, paints: bool) -> Range<u16> {
        let (before, index, position) = (self.scan.count, self.level.index(), self.level.position);
        let needed = match self.search {
            _ if !self.is_counting() => 0..0,
            Some(Search::Everywhere) if self.is_on_shown_level() => 0..u16::MAX,
            Some(Search::Nearby) => index.saturating_sub(NEARBY)..position.saturating_add(NEARBY),
            Some(Search::Duplicates) if self.is_on_shown_level() => {
                // The input pass reads the selected label anyway.
                if index.wrapping_sub(before) < length {
                    (self.scan.found, self.scan.is_unread) = (Some(OnSelect::IsHarmless), true);
                }
                0..0
            }
            _ if paints => {
                let top = index.saturating_sub(self.level.row.into());
                top..top.saturating_add(self.rows.into()).max(position)
            }
            _ => index..position,
        };
        let [start, end] = [needed.start, needed.end].map(|index| index.saturating_sub(before).min(length));
        self.skip(start);
        start..end
    }

    /// Counts `count` items without looking at them.
    pub(crate) fn skip(&mut self, count: u16) {
        if self.is_counting() {
            self.scan.count = self.scan.count.saturating_add(count);
        }
    }

    /// Notes that the item that was just counted is a heading.
    pub(crate) fn note_heading(&mut self) {
        if self.is_counting() {
            self.scan.headings.note_heading(self.scan.count, self.level.position);
        }
    }

    pub(crate) fn note_back_item(&mut self) {
        if self.is_counting() {
            self.scan.headings.note_back_item();
        }
    }

    /// Whether the level has only headings, or `needs_back_item` and has none.
    pub(crate) fn lacks_way_out(&self, needs_back_item: bool) -> bool {
        self.scan.headings.lack_way_out(self.scan.count, needs_back_item)
    }

    /// Gives no row to the rest of the level, and keeps it from scrolling.
    pub(crate) fn cover_level(&mut self) {
        (self.scan.stage, self.scan.is_covered) = (Stage::Counting, true);
    }

    /// Makes each open level keep its selection by position, as all labels are about to change. Items with
    /// an explicit id are still known by that.
    pub(crate) fn translate(&mut self) {
        self.renamed_from = Some(0);
        self.path.set_last_shown(LastShown::Translated);
    }

    /// Ends a pass, and says whether the selected item was where it should be.
    pub(crate) fn locate(&mut self) -> PassResult {
        if self.nesting != self.depth {
            self.save();
            self.load(self.depth);
        }
        let is_on_shown_level = self.depth == self.path.depth();
        if self.has_found() {
            match self.path.last_shown() {
                _ if !is_on_shown_level => {}
                LastShown::Translated if !self.path.had_length(self.scan.count) && !self.scan.is_covered => {
                    self.path.show_level(self.depth);
                    return PassResult::Lost(Loss::Renamed);
                }
                // Rows have come or gone, so a duplicate may have moved into the selected position.
                _ if self.scan.is_unread && !self.path.had_length(self.scan.count) => {
                    return PassResult::Missing;
                }
                _ if matches!(self.search, None | Some(Search::Everywhere)) => return PassResult::Done,
                LastShown::Counted(duplicates) if duplicates != self.duplicates => {}
                _ => {
                    self.path.set_last_shown(LastShown::Counted(self.duplicates));
                    return PassResult::Done;
                }
            }
        } else if self.level.target == Target::Any {
            if self.scan.count == 0 {
                return PassResult::Done;
            }
            self.level.position = self.level.position.min(self.scan.count);
            return PassResult::Repeat;
        } else if matches!(self.search, None | Some(Search::Duplicates)) {
            return PassResult::Missing;
        } else if let Some(position) = self.scan.same_id_at {
            self.level.position = position.get();
            return match self.search {
                Some(Search::Everywhere) if is_on_shown_level => PassResult::Done,
                _ if self.path.is_counted() => PassResult::Uncounted,
                _ => PassResult::Repeat,
            };
        } else {
            self.level.target = Target::Any;
        }

        self.path.show_level(self.depth);
        PassResult::Lost(if !is_on_shown_level {
            Loss::LevelClosed
        } else if self.path.had_length(self.scan.count) {
            Loss::Renamed
        } else {
            Loss::Removed
        })
    }

    /// Notes what the user now sees. The duplicates of the selected item must be counted if a key could
    /// write to it, because it `is_open` or Select acts on it directly.
    pub(crate) fn note_picture(&mut self, is_open: bool) -> PassResult {
        let is_counted = self.path.is_counted() && self.path.had_length(self.scan.count);
        self.path.note_length(self.scan.count);
        if !self.has_found() {
            self.path.set_last_shown(LastShown::Nothing);
        } else if !is_open && self.scan.found != Some(OnSelect::Acts) {
            self.path.set_last_shown(LastShown::Item);
        } else if !is_counted {
            return PassResult::Uncounted;
        }
        PassResult::Done
    }

    /// Selects whichever item is at the selected position, and keeps Select from acting on it.
    pub(crate) fn forget_selection(&mut self) {
        self.load(self.depth);
        self.level.target = Target::Any;
        self.save();
        self.path.show_level(self.depth);
        self.path.set_last_shown(LastShown::Nothing);
    }

    /// Writes the working copy of the level back to the path.
    #[inline(never)]
    pub(crate) fn save(&mut self) {
        self.path.store(self.nesting, self.level);
    }

    pub(crate) fn is_searching(&self) -> bool {
        self.search.is_some()
    }

    /// Whether the items that come now may get the command or a row.
    pub(crate) fn is_active(&self) -> bool {
        self.scan.stage == Stage::Active
    }

    /// Whether the items that come now are on the level that shows, in any kind of pass.
    pub(crate) fn is_on_shown_level(&self) -> bool {
        self.is_counting() && self.depth == self.path.depth()
    }

    /// Whether the selected item has been at its position.
    pub(crate) fn has_found(&self) -> bool {
        self.scan.found.is_some()
    }

    /// Whether the last picture had a selected item.
    pub(crate) fn was_shown(&self) -> bool {
        self.path.last_shown() != LastShown::Nothing
    }

    /// Whether the selected item is known to have duplicates, or to lie in a submenu that has.
    pub(crate) fn has_duplicates(&self) -> bool {
        matches!(self.path.last_shown(), LastShown::Counted(duplicates) if duplicates != Duplicates::NONE)
    }

    pub(crate) fn note_pin_accepted(&mut self) {
        self.path.note_pin_accepted();
    }

    /// A name for an item of the current level that differs from those of the other levels.
    pub(crate) fn address(&self, name: Name) -> Name {
        self.path.address(self.nesting, name)
    }

    pub(crate) fn is_selected_address(&self, address: Name) -> bool {
        self.path.address_of_selected() == Some(address)
    }

    #[cfg(test)]
    pub(super) fn path_for_tests(&mut self) -> &mut Path {
        self.path
    }

    fn start_level(&mut self, depth: u8) {
        (self.depth, self.scan) = (depth, Scan::START);
        if !self.is_searching() && depth == self.path.depth() {
            self.scan.stage = Stage::Active;
        }
        self.load(depth);
    }

    #[inline(never)]
    fn load(&mut self, depth: u8) {
        self.nesting = depth;
        if let Some(level) = self.path.level(depth) {
            self.level = *level;
        }
    }

    fn compare(&mut self, kind: Kind, name: Name) -> bool {
        match self.level.target {
            Target::Item(id) if id.name != name => {}
            _ if self.is_at_selection() => {
                self.level.target = Target::Item(Id { kind, name });
                self.scan.found = Some(kind.on_select());
                if self.renamed_from == Some(self.nesting) {
                    self.renamed_from = Some(self.nesting.wrapping_add(1));
                }
                return true;
            }
            Target::Item(_) => self.note_duplicate(),
            _ => {}
        }
        false
    }

    fn note_duplicate(&mut self) {
        self.duplicates.add(Duplicates::ANYWHERE);
        if !self.is_counting() {
            return;
        }
        if self.scan.count < self.level.position {
            self.duplicates.add(Duplicates::ABOVE);
        } else if self.scan.same_id_at.is_some() {
            return;
        }
        self.scan.same_id_at = NonZeroU16::new(self.scan.count);
    }

    fn is_counting(&self) -> bool {
        self.scan.stage != Stage::Finished
    }

    fn is_at_selection(&self) -> bool {
        self.is_counting() && self.scan.count == self.level.position
    }
}
