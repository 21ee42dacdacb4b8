//! A frame as its canvases see it.

use core::cell::Cell;
use core::num::NonZeroU8;
use core::ops::Add;

use crate::instruction::Power;
use crate::losses::LossSet;
use crate::page::Page;
use crate::text::Paper;
use crate::{Cursor, Instant, Millis, Panel};

/// An `Option<Millis>` with no tag, which saves an Uno 2% of its RAM.
#[derive(Clone, Copy, Debug)]
struct Wait(Millis);

impl Wait {
    const ENDLESS: Self = Self(Millis(u32::MAX));
    /// A deadline any further ahead would read as past on a clock that wraps.
    const LONGEST: Millis = Millis(u32::MAX / 2);

    fn at_most(self, wait: Millis) -> Self {
        Self(self.0.min(Self::LONGEST).min(wait))
    }

    fn length(self) -> Option<Millis> {
        (self.0 <= Self::LONGEST).then_some(self.0)
    }
}

/// From 0 to 100. It is kept as one more, so that an `Option` of it takes one byte.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Percent(NonZeroU8);

impl Percent {
    pub(crate) fn clamped(percent: u8) -> Self {
        Self(NonZeroU8::MIN.saturating_add(percent.min(100)))
    }

    pub(crate) fn get(self) -> u8 {
        self.0.get().saturating_sub(1)
    }
}

/// The part of a frame whose size is fixed.
#[derive(Clone, Debug)]
pub(crate) struct Head {
    pub(crate) panel: Panel,
    now: Instant,
    /// From `now` until the picture changes by itself.
    wait: Cell<Wait>,
    pub(crate) cursor: Cell<Cursor>,
    pub(crate) cursor_index: Cell<u8>,
    pub(crate) losses: Cell<LossSet>,
    pub(crate) backlight: Cell<Option<Power>>,
    pub(crate) display: Cell<Option<Power>>,
    pub(crate) contrast: Cell<Option<Percent>>,
}

impl Head {
    pub(crate) const fn new(panel: Panel) -> Self {
        Self {
            panel,
            now: Instant::ZERO,
            wait: Cell::new(Wait::ENDLESS),
            cursor: Cell::new(Cursor::Hidden),
            cursor_index: Cell::new(0),
            losses: Cell::new(LossSet::NONE),
            backlight: Cell::new(None),
            display: Cell::new(None),
            contrast: Cell::new(None),
        }
    }

    pub(crate) fn reset(&mut self, now: Instant) {
        self.now = now;
        self.wait.set(Wait::ENDLESS);
        self.cursor.set(Cursor::Hidden);
        self.losses.set(LossSet::NONE);
        self.backlight.set(None);
        self.display.set(None);
        self.contrast.set(None);
    }

    pub(crate) const fn now(&self) -> Instant {
        self.now
    }

    pub(crate) fn wake_in(&self, wait: Millis) {
        self.wait.set(self.wait.get().at_most(wait));
    }

    pub(crate) fn next_change(&self) -> Option<Instant> {
        self.wait.get().length().map(|wait| self.now.add(wait))
    }

    pub(crate) fn is_outdated(&self, now: Instant) -> bool {
        self.wait.get().length().is_some_and(|wait| now.since(self.now) >= wait)
    }
}

/// A frame with no size in its type, so that the code that draws on it exists once.
#[derive(Debug)]
pub(crate) struct Surface<'a> {
    pub(crate) head: &'a Head,
    pub(crate) paper: Paper<'a>,
}

impl<'a> Surface<'a> {
    pub(crate) fn new(head: &'a Head, page: Page<'a>) -> Self {
        Self { head, paper: Paper { characters: &head.panel.characters, page } }
    }

    pub(crate) fn cells(&self, first: u8, count: u8) -> &'a [Cell<u8>] {
        let first = usize::from(first);
        self.paper.page.cells().get(first..first.wrapping_add(count.into())).unwrap_or_default()
    }

    /// Where one of its cells is.
    pub(crate) fn index_of(&self, cell: &Cell<u8>) -> u8 {
        cell.as_ptr().addr().wrapping_sub(self.paper.page.cells().as_ptr().addr()).to_le_bytes()[0]
    }

    /// Whether the cursor's place is among some of its cells.
    pub(crate) fn has_cursor(&self, cells: &[Cell<u8>]) -> bool {
        let along = |first| self.head.cursor_index.get().wrapping_sub(self.index_of(first));
        cells.first().is_some_and(|first| usize::from(along(first)) < cells.len())
    }
}
