//! Counting the items of a pass, and recognising the selected one.

mod following;
mod headings;
mod lists;
mod moving;

use core::num::NonZeroU16;

pub(crate) use self::following::SelectionStatus;
use self::headings::Headings;
use super::level::{Id, Level, Target, at_most};
use super::path::{Duplicates, Path};
use crate::label::Name;
use crate::menu::kind::Kind;

/// Which labels a pass reads. All but the first make it a search, in which no item acts or shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Search {
    /// Only the one at the selected place.
    Glance,
    /// Every one that could be a twin of the selected item, outside long lists.
    Census,
    /// The same, and those near its place in a long list, since it has gone missing.
    Hunt,
    /// Every one, for a jump.
    Scout,
}

/// What the pass has to do with the items that come now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// It only counts them.
    Counting,
    /// They are on the level that shows, and the pass is no search.
    Working,
    /// They follow the open submenu or page, or lie past the most that a level can have.
    Over,
}

/// What a pass has met at the selected place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Finding {
    /// Not the selected item.
    Nothing,
    Item,
    /// It, and Select would change the app's state without opening anything first.
    Trigger,
}

/// What a pass has learnt about the deepest level so far.
#[derive(Debug)]
struct Scan {
    /// The items so far, which is also the place of the current one.
    count: u16,
    /// The place of another item with the selected one's id: the nearest above, or else below.
    same_id_at: Option<NonZeroU16>,
    found: Finding,
    stage: Stage,
    headings: Headings,
}

impl Scan {
    const BLANK: Self = Self {
        count: 0,
        same_id_at: None,
        found: Finding::Nothing,
        stage: Stage::Counting,
        headings: Headings::NONE,
    };
}

#[derive(Debug)]
pub(crate) struct Navigator<'a> {
    search: Search,
    duplicates: Duplicates,
    /// The level that is scanned.
    depth: u8,
    /// The level that the menu function is in. It is less once that has left a submenu.
    nesting: u8,
    /// How many items show at once.
    rows: u8,
    scan: Scan,
    /// A working copy of the level that the menu function is in, which an AVR reaches with less code.
    level: Level,
    path: &'a mut Path,
}

impl<'a> Navigator<'a> {
    pub(crate) fn new(path: &'a mut Path) -> Self {
        Self {
            search: Search::Glance,
            duplicates: Duplicates::NONE,
            depth: 0,
            nesting: 0,
            rows: 0,
            scan: Scan::BLANK,
            level: Level::UNUSED,
            path,
        }
    }

    pub(crate) fn path(&mut self) -> &mut Path {
        self.path
    }

    pub(crate) fn start_pass(&mut self, rows: u8) {
        (self.rows, self.duplicates) = (rows, Duplicates::NONE);
        self.start_level(0);
    }

    /// Puts what the pass has changed into the path.
    #[inline(never)]
    pub(crate) fn save(&mut self) {
        if let Some(level) = self.path.level(self.nesting) {
            *level = self.level;
        }
    }

    /// Goes into the selected submenu, if the pass leads through it.
    pub(crate) fn descend(&mut self) -> bool {
        let descends = self.depth < self.path.depth();
        if descends {
            self.save();
            self.start_level(self.nesting.wrapping_add(1));
        }
        descends
    }

    pub(crate) fn ascend(&mut self) {
        self.scan.stage = Stage::Over;
        self.save();
        self.load(self.nesting.wrapping_sub(1));
    }

    /// Makes each open level keep its place by position, as all labels are about to change.
    pub(crate) fn translate(&mut self) {
        self.save();
        self.path.translate();
        self.load(self.nesting);
    }

    /// Counts an item in. Returns whether the pass must [`recognize`](Self::recognize) it.
    pub(crate) fn count_in(&mut self) -> bool {
        if self.is_counting() {
            match self.scan.count.checked_add(1) {
                Some(count) => self.scan.count = count,
                None => self.scan.stage = Stage::Over,
            }
        }
        self.is_searching() || self.is_at_selection()
    }

    /// Returns whether the item that was just counted in is the selected one.
    pub(crate) fn recognize(&mut self, kind: Kind, name: impl FnOnce() -> Name) -> bool {
        self.level.kind().is_none_or(|wanted| wanted == kind) && self.compare(kind, name())
    }

    /// The row of the item that was just counted in, if it is in view.
    pub(crate) fn row(&self) -> Option<u8> {
        let [row, far] = self.scan.count.wrapping_sub(self.level.scrolled()).wrapping_sub(1).to_le_bytes();
        (far == 0 && row < self.rows).then_some(row)
    }

    pub(crate) fn is_searching(&self) -> bool {
        self.search != Search::Glance
    }

    /// Whether the items that come now are on the level that shows, in a pass that is no search.
    pub(crate) fn is_at_work(&self) -> bool {
        self.scan.stage == Stage::Working
    }

    /// Whether they are on that level, in any pass.
    pub(crate) fn is_on_shown_level(&self) -> bool {
        self.is_counting() && self.depth == self.path.depth()
    }

    pub(crate) fn is_counting(&self) -> bool {
        self.scan.stage != Stage::Over
    }

    /// Whether the selected item has been at its place.
    pub(crate) fn has_found(&self) -> bool {
        self.scan.found != Finding::Nothing
    }

    /// Tells an item that comes now from those of all levels.
    pub(crate) fn address(&self, name: Name) -> Name {
        self.path.address(self.nesting, name)
    }

    pub(crate) fn give_up_row(&mut self) {
        self.rows = self.rows.wrapping_sub(1);
    }

    /// Puts every item of this level in view.
    pub(crate) fn show_all(&mut self) {
        self.rows = u8::MAX;
        self.level.show_on(at_most(self.level.selected().wrapping_sub(1), u8::MAX));
    }

    /// Passes over the rest of the level, which then counts as endless, so that nothing scrolls.
    pub(crate) fn skip_rest(&mut self) {
        (self.scan.count, self.scan.stage) = (u16::MAX, Stage::Over);
    }

    fn start_level(&mut self, depth: u8) {
        (self.depth, self.scan) = (depth, Scan::BLANK);
        if !self.is_searching() && depth == self.path.depth() {
            self.scan.stage = Stage::Working;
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
        match self.level.target() {
            Target::Item(id) if id.name != name => {}
            _ if self.is_at_selection() => {
                self.level.aim_at(Target::Item(Id { kind, name }));
                self.scan.found = if kind.acts_at_once() { Finding::Trigger } else { Finding::Item };
                return true;
            }
            Target::Item(_) => self.note_duplicate(),
            _ => {}
        }
        false
    }

    fn note_duplicate(&mut self) {
        self.duplicates = self.duplicates.and(Duplicates::ANYWHERE);
        if !self.is_counting() {
            return;
        }
        if self.scan.count < self.level.selected() {
            self.duplicates = self.duplicates.and(Duplicates::ABOVE);
        } else if self.scan.same_id_at.is_some() {
            return;
        }
        self.scan.same_id_at = NonZeroU16::new(self.scan.count);
    }

    fn is_at_selection(&self) -> bool {
        self.is_counting() && self.scan.count == self.level.selected()
    }
}
