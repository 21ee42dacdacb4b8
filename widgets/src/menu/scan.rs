//! What one pass learns about the items of a level, as they go by.

use super::Ui;
use super::label::{Id, Spec};
use super::row::Layout;
use super::state::Level;

/// Part of an item's identity, so that an open editor never passes to an item of another kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "__inspect"), expect(unreachable_pub, reason = "only the audit names it"))]
pub enum Kind {
    /// Text between items.
    Heading = 1,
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
    /// Whether the selected item was at its index.
    pub(super) found: bool,
    /// Where else it was, and how often.
    pub(super) moved_to: u16,
    pub(super) matches: u8,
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
            found: false,
            moved_to: NOWHERE,
            matches: 0,
            before: NOWHERE,
            after: NOWHERE,
            is_over: false,
        }
    }
}

/// What the pass has to do with one item.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Visit {
    pub(super) selected: bool,
    /// Whether it is selected, enabled, and on the level that shows.
    pub(super) active: bool,
    /// Whether it vanished with its editor open, and is back.
    pub(super) returned: bool,
    /// The row to draw it on.
    pub(super) row: Option<u8>,
}

impl Ui<'_> {
    /// Counts an item in. Only the selected item's label is hashed, unless that item has moved.
    #[inline(never)]
    pub(super) fn visit(&mut self, spec: &Spec<'_>, kind: Kind) -> Visit {
        let mut visit = Visit::default();
        let (index, target) = (self.scan.count, self.scan.target);
        if self.scan.is_over || index == NOWHERE {
            return visit;
        }
        self.scan.count = index.wrapping_add(1);
        let shows = self.scan.depth == self.state.depth;

        // Where only one item shows, a heading that was passed over would never be seen.
        if kind != Kind::Heading || self.layout != Layout::List {
            if index < target.index {
                self.scan.before = index;
            } else if index > target.index && self.scan.after == NOWHERE {
                self.scan.after = index;
            }
            if index == target.index || self.searching || self.state.abandoned != Id::ANY {
                let id = self.identify(spec, kind);
                if id == self.state.abandoned {
                    self.state.abandoned = Id::ANY;
                    visit.returned = true;
                }
                if index == target.index && (target.id == id || target.id == Id::ANY) {
                    (self.scan.found, self.scan.target.id) = (true, id);
                    (visit.selected, visit.active) = (true, shows && spec.enabled);
                } else if target.id == id {
                    self.scan.matches = self.scan.matches.saturating_add(1);
                    if index < target.index || self.scan.moved_to == NOWHERE {
                        self.scan.moved_to = index;
                    }
                }
            }
        }
        if self.painting && shows {
            let row = index.wrapping_sub(target.index).wrapping_add(target.row.into());
            visit.row = u8::try_from(row).ok().filter(|&row| row < self.rows);
        }
        visit
    }

    pub(super) fn identify(&self, spec: &Spec<'_>, kind: Kind) -> Id {
        let own = if spec.id == Id::ANY { Id::of(spec.text) } else { spec.id };
        let id = self.scan.parent.mixed(kind as usize).mixed(own.0);
        if id == Id::ANY { Id(1) } else { id }
    }
}
