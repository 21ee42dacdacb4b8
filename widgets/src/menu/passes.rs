//! Running the menu function until the key is handled and the picture is right.
//!
//! A pass with a key draws nothing: it finds the selected item, which acts. A pass without one
//! draws. If the selected item is not where it was, a pass does neither, and the next one searches.

use core::fmt;

use super::Event;
use super::label::Id;
use super::marquee::{Marquee, Turn};
use super::row::{Layout, Line};
use super::scan::{NOWHERE, Scan, Visit};
use super::state::{Level, Start, State};
use crate::{Canvas, Key, Millis};

/// Besides two for each level, which is enough for any menu that holds still during a run.
const SPARE_PASSES: u8 = 10;

/// What a pass is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Task {
    Paint,
    /// Letting the selected item, or else the menu, act on a key.
    Answer,
    /// Opening the submenu that took Select.
    Enter,
    /// Cancelling everything, and going to the start.
    Reset,
}

/// The items of a menu. A menu function calls one method for each, in order.
///
/// Hiding an item is an `if`, and a list is a `for`. The selection follows its item by the label, or
/// by an [explicit id](super::Item::id).
///
/// ```
/// use charui::{Number, Ui, text};
///
/// #[derive(Default)]
/// struct Settings {
///     tenths: i16,
///     expert: bool,
///     zones: [bool; 3],
/// }
///
/// fn settings(ui: &mut Ui, s: &mut Settings) {
///     ui.number("Target", &mut s.tenths, Number::new(50..=350).step(5).decimals(1).unit("°C"));
///     ui.toggle("Expert", &mut s.expert);
///     if s.expert {
///         ui.submenu("Zones", |ui| {
///             for (number, on) in (1_u8..).zip(&mut s.zones) {
///                 ui.toggle(text!("Zone {}", number), on);
///             }
///         });
///     }
///     if ui.action("Reset").confirmed() {
///         *s = Settings::default();
///     }
/// }
/// ```
pub struct Ui<'a> {
    pub(super) state: &'a mut State,
    pub(super) levels: &'a mut [Level],
    pub(super) canvas: &'a Canvas<'a>,
    pub(super) layout: Layout,
    /// How many items show at once.
    pub(super) rows: u8,
    pub(super) scan: Scan,
    pub(super) item: Visit,
    pub(super) line: Line,
    pub(super) task: Task,
    /// The key to answer, until an item takes it.
    pub(super) key: Option<Key>,
    pub(super) event: Option<Event>,
    pub(super) searching: bool,
    /// Whether a pass has drawn on the canvas.
    pub(super) inked: bool,
    passes_left: u8,
    #[cfg(feature = "__inspect")]
    pub(super) inspector: Option<&'a mut dyn super::inspect::Inspector>,
}

impl<'a> Ui<'a> {
    #[inline(never)]
    pub(super) fn new(state: &'a mut State, levels: &'a mut [Level], canvas: &'a Canvas<'a>) -> Self {
        let layout = Layout::of(canvas);
        Self {
            task: Task::Paint,
            key: None,
            passes_left: state.depth.wrapping_mul(2).wrapping_add(SPARE_PASSES),
            state,
            levels,
            canvas,
            layout,
            rows: if layout == Layout::List { canvas.height() } else { 1 },
            scan: Scan::default(),
            item: Visit::default(),
            line: Line::default(),
            event: None,
            searching: false,
            inked: false,
            #[cfg(feature = "__inspect")]
            inspector: None,
        }
    }

    /// The time since the last key.
    pub(super) fn elapsed(&self) -> Millis {
        self.canvas.now().since(self.state.since)
    }

    #[inline(never)]
    pub(super) fn restart_clock(&mut self) {
        let now = self.canvas.now();
        (self.state.since, self.state.marquee) = (now, Marquee::starting(now));
    }

    #[inline(never)]
    pub(super) fn start(&mut self, key: Option<Key>) {
        match (core::mem::replace(&mut self.state.start, Start::Running), key) {
            (Start::Running, None) => return,
            (Start::Pending, None) => {}
            (Start::Reset, _) => self.task = Task::Reset,
            (_, Some(key)) => {
                let elapsed = self.elapsed();
                self.state.count_streak(key, elapsed);
                // A key acts on what the glass shows, so one that meets a message only dismisses it.
                if self.state.message.take().is_none() {
                    (self.task, self.key) = (Task::Answer, Some(key));
                }
            }
        }
        self.restart_clock();
    }

    /// Returns whether the menu function must run.
    #[inline(never)]
    pub(super) fn begin_pass(&mut self) -> bool {
        let Some(passes_left) = self.passes_left.checked_sub(1) else { return false };
        self.passes_left = passes_left;
        if core::mem::take(&mut self.inked) {
            self.canvas.clear();
        }
        if self.task == Task::Paint {
            if self.state.message.is_some_and(|message| message.draw(self)) {
                return false;
            }
            if let Some(timeout) = self.state.timeout {
                timeout.check(self);
            }
        }
        if self.state.abandoned != Id::ANY {
            self.searching = true;
        }
        self.scan_level(0, Id::ANY);
        true
    }

    #[inline(never)]
    pub(super) fn scan_level(&mut self, depth: u8, parent: Id) {
        let target = self.level(depth).map_or(Level::FIRST, |level| Level { ..*level });
        self.scan = Scan::new(depth, target, parent);
        if self.task == Task::Paint && depth == self.state.depth {
            self.scan.rows_to_paint = self.rows;
        }
    }

    #[inline(never)]
    fn level(&mut self, depth: u8) -> Option<&mut Level> {
        self.levels.get_mut(usize::from(depth))
    }

    #[inline(never)]
    pub(super) fn end_pass(&mut self) {
        if self.locate() {
            if self.task != Task::Paint {
                self.navigate();
                self.scroll_into_view();
                (self.task, self.key) = (Task::Paint, None);
            } else if !self.scroll_into_view() && self.state.message.is_none() {
                self.finish();
            }
        }
        self.store_level();
    }

    #[inline(never)]
    fn store_level(&mut self) {
        let target = self.scan.target;
        if let Some(level) = self.level(self.scan.depth) {
            *level = Level { ..target };
        }
    }

    fn finish(&mut self) {
        self.passes_left = 0;
        [self.state.count, _] = self.scan.count.to_le_bytes();
        if !self.scan.found {
            self.scan.target.id = Id::UNSEEN;
        }
        self.paint_surroundings();
    }

    /// Follows the selected item if it has moved or vanished. Returns whether it was in its place.
    #[inline(never)]
    fn locate(&mut self) -> bool {
        let scan = &mut self.scan;
        if scan.found {
            if scan.depth == self.state.depth {
                return true;
            }
            // The submenu is there, but has been disabled.
        } else if scan.target.id < Id::FIRST_REAL {
            let nearest = if scan.after == NOWHERE { scan.before } else { scan.after };
            if nearest != NOWHERE {
                let id = scan.target.id;
                scan.target.move_to(nearest);
                scan.target.id = id;
            }
            return nearest == NOWHERE;
        } else if !self.searching {
            self.searching = true;
            return false;
        } else if scan.moved_to == NOWHERE {
            scan.target.id = Id::ANY;
        } else {
            scan.target.index = scan.moved_to;
            if !scan.has_twins {
                return false;
            }
        }
        self.lose_selection();
        false
    }

    /// The item that the user saw is gone, or cannot be told from a twin. No other gets its key or edit.
    #[inline(never)]
    fn lose_selection(&mut self) {
        let depth = core::mem::replace(&mut self.state.depth, self.scan.depth);
        let was_open = core::mem::take(&mut self.state.is_open);
        if was_open && let Some(&mut Level { id, .. }) = self.level(depth) {
            self.state.abandoned = id;
        }
        let Some(key) = self.key else { return };
        // With as many items as before, most likely only the label has changed.
        let [count, _] = self.scan.count.to_le_bytes();
        let browsing = !was_open && depth == self.scan.depth;
        if !(browsing && key != Key::Select && (key == Key::Back || count == self.state.count)) {
            (self.task, self.key) = (Task::Paint, None);
        }
    }

    #[inline(never)]
    fn navigate(&mut self) {
        let (neighbour, far_end) = match (self.task, self.key) {
            (Task::Enter, _) => return self.open_level(self.state.depth.wrapping_add(1)),
            (Task::Reset, _) => return self.open_level(0),
            (_, Some(Key::Down | Key::Clockwise)) => (self.scan.after, 0),
            (_, Some(Key::Up | Key::CounterClockwise)) => (self.scan.before, NOWHERE),
            (_, Some(Key::Back)) => return self.leave_level(),
            // An empty level shows the word for Back.
            (_, Some(Key::Select)) if !self.scan.found => return self.leave_level(),
            _ => return,
        };
        if neighbour != NOWHERE {
            self.scan.target.move_to(neighbour);
        } else if self.state.wraps {
            self.scan.target.move_to(far_end);
        }
    }

    #[inline(never)]
    fn open_level(&mut self, depth: u8) {
        self.store_level();
        (self.state.depth, self.state.is_open, self.state.marquee.turn) = (depth, false, Turn::Label);
        (self.scan.depth, self.scan.target) = (depth, Level::FIRST);
    }

    fn leave_level(&mut self) {
        match self.state.depth.checked_sub(1) {
            Some(parent) => self.state.depth = parent,
            None => (self.event, self.state.start) = (Some(Event::Exited), Start::Pending),
        }
    }

    /// Scrolls as little as shows the selection and leaves no row empty. Returns whether it did.
    #[inline(never)]
    fn scroll_into_view(&mut self) -> bool {
        let Scan { target, count, before, found, .. } = self.scan;
        let (mut row, last_row) = (target.row, self.rows.wrapping_sub(1));
        if row == 0 && self.task == Task::Paint && found && before.wrapping_add(1) != target.index {
            // The item above is its heading.
            row = 1;
        }
        row = row.min(last_row);
        // How many items there are from the top row on.
        let mut from_top = count.wrapping_sub(target.index).saturating_add(row.into());
        while row < last_row && from_top <= last_row.into() {
            (row, from_top) = (row.wrapping_add(1), from_top.wrapping_add(1));
        }
        if target.index < row.into() {
            [row, _] = target.index.to_le_bytes();
        }
        self.scan.target.row = row;
        row != target.row
    }
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("state", &self.state).field("scan", &self.scan).finish_non_exhaustive()
    }
}
