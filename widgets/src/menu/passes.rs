//! Running the menu function until the key is handled and the picture is right.
//!
//! A pass with a key draws nothing: it finds the selected item, which acts. A pass without one
//! draws. If the selected item is not where it was, a pass does neither, and the next one searches.

use core::fmt;

use super::Event;
use super::label::Id;
use super::marquee::Marquee;
use super::row::{Layout, Line};
use super::scan::{Scan, Visit};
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

    /// The same, up to 255 ms.
    #[inline(never)]
    fn gap_ms(&self) -> u8 {
        u8::try_from(self.elapsed().0).unwrap_or(u8::MAX)
    }

    pub(super) fn restart_clock(&mut self) {
        let now = self.canvas.now();
        (self.state.since, self.state.marquee) = (now, Marquee::starting(now));
    }

    pub(super) fn start(&mut self, key: Option<Key>) {
        match (core::mem::replace(&mut self.state.start, Start::Running), key) {
            (Start::Running, None) => return,
            (Start::Pending, None) => {}
            (Start::Reset, _) => self.task = Task::Reset,
            (_, Some(key)) => {
                self.state.count_streak(key, self.gap_ms());
                // A key acts on what the glass shows, so one that meets a message only dismisses it.
                if self.state.message.take().is_none() {
                    (self.task, self.key) = (Task::Answer, Some(key));
                }
            }
        }
        self.restart_clock();
    }

    /// Returns whether the menu function must run.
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
        let Some(target) = self.level(depth).map(|level| level.copied()) else { return };
        self.scan = Scan::new(depth, target, parent);
        if self.task == Task::Paint && depth == self.state.depth {
            self.scan.rows_to_paint = self.rows;
        }
    }

    pub(super) fn level(&mut self, depth: u8) -> Option<&mut Level> {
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
    pub(super) fn store_level(&mut self) {
        let target = self.scan.target;
        if let Some(level) = self.level(self.scan.depth) {
            *level = target.copied();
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
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("state", &self.state).field("scan", &self.scan).finish_non_exhaustive()
    }
}
