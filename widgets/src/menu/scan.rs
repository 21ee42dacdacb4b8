//! What one pass learns about the items of a level, as they go by.

use super::Ui;
use super::label::{Caption, Id, Options};
use super::row::Layout;
use super::state::Level;

/// Part of an item's identity, so that an open editor never passes to an item of another kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(not(feature = "__inspect"), expect(unreachable_pub, reason = "only the audit names it"))]
pub enum Kind {
    /// Text between items.
    #[default]
    Heading,
    /// A value that is only shown.
    Reading,
    /// An action, or the Back item.
    Action,
    /// An action that asks first.
    Confirmation,
    /// On or off.
    Toggle,
    /// A value with an editor.
    Value,
    /// A string with the text editor.
    Text,
    /// A level of further items.
    Submenu,
    /// A screen that the app draws.
    Page,
}

pub(super) const NOWHERE: u16 = u16::MAX;

#[derive(Debug, Default)]
pub(super) struct Scan {
    pub(super) depth: u8,
    /// The selection to look for.
    pub(super) target: Level,
    /// The id of the submenu that this level is in.
    pub(super) parent: Id,
    pub(super) count: u16,
    /// The index of the item on the top row.
    pub(super) top: u16,
    /// None, unless this pass draws and this level shows.
    pub(super) rows_to_paint: u8,
    /// Whether the selected item was at its index.
    pub(super) found: bool,
    /// Where else it was, and whether in several places.
    pub(super) moved_to: u16,
    pub(super) has_twins: bool,
    /// The nearest items that can be selected.
    pub(super) before: u16,
    pub(super) after: u16,
    /// The pass has left the open submenu, so the items that follow are its parents'.
    pub(super) is_over: bool,
}

impl Scan {
    pub(super) const fn new(depth: u8, target: Level, parent: Id) -> Self {
        Self {
            depth,
            target,
            parent,
            count: 0,
            top: target.index.wrapping_sub(target.row as u16),
            rows_to_paint: 0,
            found: false,
            moved_to: NOWHERE,
            has_twins: false,
            before: NOWHERE,
            after: NOWHERE,
            is_over: false,
        }
    }
}

/// What the pass has to do with the current item.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)] // Five flags in a row would be cleared by a call to `memset`, for every item.
pub(super) struct Visit {
    /// Whether it shows, or is being looked at.
    pub(super) matters: bool,
    pub(super) kind: Kind,
    pub(super) selected: bool,
    /// Whether it is selected, enabled, and on the level that shows.
    pub(super) active: bool,
    /// Whether it vanished with a live editor open, and is back.
    pub(super) returned: bool,
    /// Whether it is to be drawn.
    pub(super) shows: bool,
    /// Its options, if it is selected or has returned.
    pub(super) enabled: bool,
    pub(super) live: bool,
}

impl Ui<'_> {
    /// Counts an item in, and makes it the current one. Returns whether the pass has a use for it.
    pub(super) fn visit(&mut self, label: &dyn Caption, kind: Kind) -> bool {
        self.count_in(label, kind);
        self.item.matters
    }

    #[inline(never)]
    fn count_in(&mut self, label: &dyn Caption, kind: Kind) {
        let (scan, item) = (&mut self.scan, &mut self.item);
        (item.kind, item.matters) = (kind, false);
        (item.selected, item.active, item.returned, item.shows) = (false, false, false, false);
        let index = scan.count;
        if scan.is_over || index == NOWHERE {
            return;
        }
        scan.count = index.wrapping_add(1);
        let row = index.wrapping_sub(scan.top);
        if row < scan.rows_to_paint.into() {
            ([self.line.row, _], item.shows, item.matters) = (row.to_le_bytes(), true, true);
        }
        // Where only one item shows, a heading that was passed over would never be seen.
        if kind == Kind::Heading && self.layout == Layout::List {
            return;
        }
        if index < scan.target.index {
            scan.before = index;
        } else if index == scan.target.index {
            return self.recognise(label);
        } else if index < scan.after {
            scan.after = index;
        }
        // Only the selected item's label is hashed, unless an item is being looked for.
        if self.searching {
            self.recognise(label);
        }
    }

    pub(super) fn identify<'l>(&self, label: &'l dyn Caption, kind: Kind) -> (Id, Option<&'l Options>) {
        Id::of(label, self.scan.parent.0.wrapping_add(kind as usize))
    }

    #[inline(never)]
    fn recognise(&mut self, label: &dyn Caption) {
        let (id, options) = self.identify(label, self.item.kind);
        (self.item.matters, self.item.enabled, self.item.live) = (true, true, false);
        if let Some(options) = options {
            self.item.enabled = options.enabled;
            self.item.live = options.live && self.item.kind != Kind::Confirmation;
        }
        self.compare(id);
    }

    fn compare(&mut self, id: Id) {
        let (scan, item) = (&mut self.scan, &mut self.item);
        if id == self.state.abandoned {
            (self.state.abandoned, item.returned) = (Id::ANY, item.live);
        }
        let index = scan.count.wrapping_sub(1);
        if index == scan.target.index {
            if scan.target.id == id || scan.target.id < Id::FIRST_REAL {
                if scan.target.id != Id::UNSEEN && scan.depth == self.state.depth {
                    item.active = item.enabled;
                }
                (scan.target.id, scan.found, item.selected) = (id, true, true);
            }
        } else if id == scan.target.id {
            if scan.moved_to != NOWHERE {
                scan.has_twins = true;
                if index > scan.target.index {
                    return;
                }
            }
            scan.moved_to = index;
        }
    }
}
