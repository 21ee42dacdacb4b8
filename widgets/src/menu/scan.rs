//! What one pass learns about the items of a level, as they go by.

use super::Ui;
use super::label::{Caption, Id, Identity};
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

#[derive(Debug)]
pub(super) struct Scan {
    pub(super) depth: u8,
    /// The selection to look for.
    pub(super) target: Level,
    /// The id of the submenu that this level is in.
    pub(super) parent: Id,
    pub(super) count: u16,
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
    #[inline]
    pub(super) const fn new(depth: u8, target: Level, parent: Id) -> Self {
        Self {
            depth,
            target,
            parent,
            count: 0,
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
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct Visit {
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
    #[inline(never)]
    pub(super) fn visit(&mut self, label: &dyn Caption, kind: Kind) -> bool {
        let (scan, item) = (&mut self.scan, &mut self.item);
        (item.kind, item.selected, item.active, item.returned, item.shows) =
            (kind, false, false, false, false);
        let (index, target) = (scan.count, scan.target.index);
        if scan.is_over || index == NOWHERE {
            return false;
        }
        scan.count = index.wrapping_add(1);
        let row = index.wrapping_sub(target).wrapping_add(scan.target.row.into());
        if row < scan.rows_to_paint.into() {
            [self.line.row, _] = row.to_le_bytes();
            item.shows = true;
        }
        // Where only one item shows, a heading that was passed over would never be seen.
        if kind == Kind::Heading && self.layout == Layout::List {
            return item.shows;
        }
        if index < target {
            scan.before = index;
        } else if index != target && scan.after == NOWHERE {
            scan.after = index;
        }
        // Only the selected item's label is hashed, unless an item is being looked for.
        if index == target || self.searching {
            self.recognise(label);
            return true;
        }
        item.shows
    }

    pub(super) fn identify(&self, label: &dyn Caption, kind: Kind) -> Identity {
        let identity = label.identity(Id(self.scan.parent.0.wrapping_add(kind as usize)));
        if identity.id == Id::ANY { Identity { id: Id(1), ..identity } } else { identity }
    }

    #[inline(never)]
    fn recognise(&mut self, label: &dyn Caption) {
        let Identity { id, enabled, live } = self.identify(label, self.item.kind);
        let index = self.scan.count.wrapping_sub(1);
        let (scan, item) = (&mut self.scan, &mut self.item);
        (item.enabled, item.live) = (enabled, live && item.kind != Kind::Confirmation);
        if id == self.state.abandoned {
            (self.state.abandoned, item.returned) = (Id::ANY, item.live);
        }
        let in_place = index == scan.target.index;
        if in_place && scan.target.id == Id::ANY {
            scan.target.id = id;
        }
        if id != scan.target.id {
            return;
        }
        if in_place {
            (scan.found, item.selected) = (true, true);
            item.active = enabled && scan.depth == self.state.depth;
        } else {
            scan.has_twins = scan.moved_to != NOWHERE;
            if index < scan.target.index || !scan.has_twins {
                scan.moved_to = index;
            }
        }
    }
}
