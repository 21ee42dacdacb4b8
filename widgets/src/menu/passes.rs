//! Running the menu function until the key is handled and the picture is right.
//!
//! A pass with a command draws nothing: it finds the selected item, which acts. A pass without one
//! draws. If the selected item is not where it was, a pass does neither, and the next one searches.

use core::fmt;

use super::Event;
use super::label::Id;
use super::row::{Layout, Line};
use super::scan::{NOWHERE, Scan, Visit};
use super::state::{Level, State};
use crate::{Canvas, Key, Millis};

/// Keys closer together than this are a held button or a spun knob.
const QUICK: Millis = Millis(150);
/// Besides two for each level, which is enough for any menu that holds still during a run.
const SPARE_PASSES: u8 = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Key(Key),
    /// Select on a submenu.
    Enter,
    /// Cancel everything and go to the start.
    Reset,
    /// An item has acted, and nothing is left to do.
    Spent,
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
    pub(super) command: Option<Command>,
    pub(super) event: Option<Event>,
    pub(super) painting: bool,
    pub(super) searching: bool,
    /// Whether a pass has drawn on the canvas.
    pub(super) inked: bool,
    passes_left: u8,
    #[cfg(feature = "__inspect")]
    pub(super) inspector: Option<&'a mut dyn super::inspect::Inspector>,
}

impl<'a> Ui<'a> {
    #[inline]
    pub(super) fn new(state: &'a mut State, levels: &'a mut [Level], canvas: &'a Canvas<'a>) -> Self {
        let layout = Layout::of(canvas);
        Self {
            passes_left: state.depth.wrapping_mul(2).wrapping_add(SPARE_PASSES),
            state,
            levels,
            canvas,
            layout,
            rows: if layout == Layout::List { canvas.height() } else { 1 },
            scan: Scan::new(0, Level::FIRST, Id::ANY),
            item: Visit::default(),
            line: Line::default(),
            command: None,
            event: None,
            painting: false,
            searching: false,
            inked: false,
            #[cfg(feature = "__inspect")]
            inspector: None,
        }
    }

    /// The time since the last key.
    #[inline(never)]
    pub(super) fn elapsed(&mut self) -> Millis {
        let now = self.canvas.now();
        now.since(*self.state.since.get_or_insert(now))
    }

    #[inline(never)]
    pub(super) fn take_key(&mut self, key: Option<Key>) {
        let elapsed = self.elapsed();
        let state = &mut *self.state;
        if core::mem::take(&mut state.must_reset) {
            (self.command, state.since) = (Some(Command::Reset), None);
        } else if let Some(key) = key {
            // Keys with no time between them come from a script or a queue, and say nothing of speed.
            let quick = key == state.last_key && elapsed <= QUICK;
            state.streak = if quick { state.streak.saturating_add((elapsed.0 != 0).into()) } else { 0 };
            (state.last_key, state.since, state.value_first) = (key, Some(self.canvas.now()), false);
            // A key acts on what the glass shows, so one that meets a message only dismisses it.
            if state.message.take().is_none() {
                self.command = Some(Command::Key(key));
            }
        } else if state.message.is_none() && state.timeout.is_some_and(|timeout| elapsed >= timeout) {
            (self.command, self.event) = (Some(Command::Reset), Some(Event::TimedOut));
        }
    }

    /// Returns whether the menu function must run.
    #[inline(never)]
    pub(super) fn begin_pass(&mut self) -> bool {
        let Some(passes_left) = self.passes_left.checked_sub(1) else { return false };
        self.passes_left = passes_left;
        if core::mem::take(&mut self.inked) {
            self.canvas.clear();
        }
        self.painting = self.command.is_none();
        self.searching |= self.state.abandoned != Id::ANY;
        if self.painting && self.state.message.is_some() {
            let elapsed = self.elapsed();
            if self.state.message.as_ref().is_some_and(|message| message.draw(self.canvas, elapsed)) {
                return false;
            }
            (self.state.message, self.state.since) = (None, None);
        }
        self.scan_level(0, Id::ANY);
        true
    }

    #[inline(never)]
    pub(super) fn scan_level(&mut self, depth: u8, parent: Id) {
        self.scan = Scan::new(depth, self.scan.target, parent);
        if let Some(level) = self.levels.get(usize::from(depth)) {
            self.scan.target = *level;
        }
        if self.painting && depth == self.state.depth {
            self.scan.rows_to_paint = self.rows;
        }
    }

    #[inline(never)]
    pub(super) fn end_pass(&mut self) {
        let settled = self.locate();
        let mut done = settled && self.painting && self.state.message.is_none();
        if settled {
            if let Some(command) = self.command.take() {
                self.navigate(command);
            }
            done &= !self.scroll_into_view();
        }
        if let Some(level) = self.levels.get_mut(usize::from(self.scan.depth)) {
            *level = self.scan.target;
        }
        if done {
            self.finish();
        }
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
        } else if scan.target.id == Id::ANY {
            let nearest = if scan.after == NOWHERE { scan.before } else { scan.after };
            if nearest != NOWHERE {
                scan.target.move_to(nearest);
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
    fn lose_selection(&mut self) {
        let state = &mut *self.state;
        let browsing = !state.is_open && state.depth == self.scan.depth;
        if core::mem::take(&mut state.is_open) {
            state.abandoned = self.levels.get(usize::from(state.depth)).map_or(Id::ANY, |level| level.id);
        }
        state.depth = self.scan.depth;
        let still_means_the_same = match self.command {
            Some(Command::Key(Key::Select)) => false,
            Some(Command::Key(Key::Back)) => browsing,
            // With as many items as before, most likely only the label has changed.
            Some(Command::Key(_)) => browsing && state.count == self.scan.count,
            _ => true,
        };
        if !still_means_the_same {
            self.command = None;
        }
    }

    #[inline(never)]
    fn navigate(&mut self, command: Command) {
        let (neighbour, far_end) = match command {
            Command::Key(Key::Down | Key::Clockwise) => (self.scan.after, 0),
            Command::Key(Key::Up | Key::CounterClockwise) => (self.scan.before, NOWHERE),
            Command::Key(Key::Back) => return self.leave_level(),
            // An empty level shows the word for Back.
            Command::Key(Key::Select) if !self.scan.found => return self.leave_level(),
            Command::Enter => return self.open_level(self.state.depth.wrapping_add(1)),
            Command::Reset => return self.open_level(0),
            _ => return,
        };
        if neighbour != NOWHERE {
            self.scan.target.move_to(neighbour);
        } else if self.state.wraps {
            self.scan.target.move_to(far_end);
        }
    }

    fn open_level(&mut self, depth: u8) {
        if let Some(level) = self.levels.get_mut(usize::from(self.scan.depth)) {
            *level = self.scan.target;
        }
        (self.state.depth, self.state.is_open) = (depth, false);
        (self.scan.depth, self.scan.target) = (depth, Level::FIRST);
    }

    fn leave_level(&mut self) {
        match self.state.depth.checked_sub(1) {
            Some(parent) => self.state.depth = parent,
            None => self.event = Some(Event::Exited),
        }
    }

    /// Scrolls as little as shows the selection and leaves no row empty. Returns whether it did.
    #[inline(never)]
    fn scroll_into_view(&mut self) -> bool {
        let Scan { target, count, before, found, .. } = self.scan;
        let last_row = self.rows.wrapping_sub(1);
        let below = count.saturating_sub(target.index).saturating_sub(1);
        let mut row = u16::from(target.row).max(u16::from(last_row).saturating_sub(below));
        if self.painting && found && before.wrapping_add(1) != target.index {
            // The item above is its heading.
            row = row.max(1);
        }
        let row = u8::try_from(row.min(target.index)).unwrap_or(last_row).min(last_row);
        core::mem::replace(&mut self.scan.target.row, row) != row
    }

    fn finish(&mut self) {
        self.passes_left = 0;
        self.state.count = self.scan.count;
        self.paint_surroundings();
        if matches!(self.event, Some(Event::Exited | Event::TimedOut)) {
            // The app may show something else now, for any length of time.
            self.state.since = None;
        } else if let Some(timeout) = self.state.timeout {
            let elapsed = self.elapsed();
            self.canvas.wake_in(Millis(timeout.0.saturating_sub(elapsed.0)));
        }
    }
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("state", &self.state).field("scan", &self.scan).finish_non_exhaustive()
    }
}
