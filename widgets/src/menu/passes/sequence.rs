//! Which pass comes next.

use super::answer::{Motion, Order};
use super::timed::Stage;
use super::{Painting, Pass, Run, State};
use crate::menu::event::Event;
use crate::menu::layout::{Focus, Turn};
use crate::menu::navigation::{Id, Navigator, Path, Whereabouts};
use crate::menu::painting::Painter;
use crate::{Canvas, Key, Millis};

/// Besides three for each level, which is enough for any menu that holds still during a run.
const SPARE_PASSES: u8 = 16;

impl<'a> Run<'a> {
    #[inline(never)]
    pub(in crate::menu) fn new(state: &'a mut State, path: &'a mut Path, canvas: &'a Canvas<'a>) -> Self {
        Self {
            pass: Pass::Paint,
            focus: Focus::Unselected,
            passes_left: path.depth().wrapping_mul(3).wrapping_add(SPARE_PASSES),
            paint: state.manner().paint(),
            at_end_of_level: None,
            navigator: Navigator::new(path),
            painter: Painter::new(canvas, state.words()),
            state,
            #[cfg(feature = "__inspect")]
            inspector: None,
        }
    }

    /// Lays the items out one to a screen, as the steps of a wizard.
    pub(in crate::menu) fn go_step_by_step(&mut self) {
        self.painter.show_one_item();
    }

    /// Starts a single pass, in which every item reports to `inspector` and none acts.
    #[cfg(feature = "__inspect")]
    pub(in crate::menu) fn start_inspection(
        &mut self,
        inspector: &'a mut dyn crate::menu::inspector::Inspector,
    ) {
        self.inspector = Some(inspector);
    }

    /// Starts a single pass that looks for `id` on the level at `depth`.
    pub(in crate::menu) fn start_scouting(&mut self, depth: u8, id: Id) {
        self.navigator.scout_for(depth, id);
        self.navigator.start_pass(self.painter.rows());
    }

    /// Returns whether it has found the item, which is then selected.
    pub(in crate::menu) fn end_scouting(&mut self) -> bool {
        self.navigator.end_scouting()
    }

    pub(in crate::menu) fn start(&mut self, key: Option<Key>) {
        self.state.hear(key, self.painter.canvas());
        self.keep_time(Stage::Start);
        if let Some(start_run) = self.state.manner().start_run() {
            start_run(self);
        }
        self.start_answer();
    }

    /// Before anything is written, a search makes sure that the item is the one that the user saw.
    pub(super) fn start_answer(&mut self) {
        let Some(key) = self.state.answer().key() else { return };
        self.pass = Pass::Answer;
        if key == Key::Back {
            self.state.cancel();
        }
        let may_write = key != Key::Back && self.state.answer().motion().way().is_none();
        if may_write || self.state.previews().has_latest() {
            self.navigator.recount_twins();
        }
    }

    pub(in crate::menu) fn is_answering(&self) -> bool {
        self.pass == Pass::Answer
    }

    /// Returns whether the menu function must run.
    pub(in crate::menu) fn begin_pass(&mut self) -> bool {
        let Some(passes_left) = self.passes_left.checked_sub(1) else { return false };
        self.passes_left = passes_left;
        if !self.navigator.is_searching() {
            if matches!(self.pass, Pass::Paint | Pass::Spoilt) {
                (self.pass, self.paint) = (Pass::Paint, self.state.manner().paint());
                self.painter.start_picture();
                self.keep_time(Stage::BeforePainting);
            }
            if self.pass == Pass::Finished {
                return false;
            }
        }
        self.navigator.start_pass(self.painter.rows());
        true
    }

    #[inline(never)]
    pub(in crate::menu) fn end_pass(&mut self) {
        self.end_level();
        let (whereabouts, was_answering) = (self.navigator.locate(), self.is_answering());
        match whereabouts {
            Whereabouts::InPlace if was_answering => return self.finish_answer(),
            Whereabouts::InPlace => self.finish_picture(),
            Whereabouts::Unsettled => {}
            loss => {
                if !self.state.lose_selection(loss) {
                    self.pass = Pass::Paint;
                }
            }
        }
        self.navigator.save();
    }

    /// Drops what is left of the key or the order.
    pub(in crate::menu) fn end_answer(&mut self) {
        self.state.answer().end();
    }

    /// Returns the run's event.
    pub(in crate::menu) fn take_event(&mut self) -> Option<Event> {
        self.end_answer();
        let event = self.state.outbox().take_event();
        if event.is_some_and(Event::is_departure) {
            self.state.clock().stop();
        }
        event
    }

    /// The same after a picture, which asks to be drawn again when it is due.
    pub(in crate::menu) fn finish(&mut self) -> Option<Event> {
        let event = self.take_event();
        self.keep_time(Stage::AfterRun);
        if self.state.outbox().has_departure() {
            self.canvas().wake_in(Millis(0));
        }
        event
    }

    /// Does what no item has done.
    fn finish_answer(&mut self) {
        self.pass = Pass::Paint;
        match self.state.answer().order() {
            Some(Order::OpenLevel) => self.navigator.path().open_level(),
            Some(Order::Reset) => {
                self.state.clock().marquee().give_turn_to(Turn::Label);
                self.navigator.path().go_to_start();
            }
            _ => self.move_about(),
        }
    }

    fn move_about(&mut self) {
        let motion = self.state.answer().motion();
        if let Some(way) = motion.way() {
            self.navigator.step(way);
        // An empty level shows the word for Back.
        } else if (motion == Motion::Out
            || !self.navigator.has_found() && self.state.answer().key() == Some(Key::Select))
            && !self.navigator.path().close_level()
        {
            self.state.outbox().post(Event::Exited);
        }
        self.navigator.scroll();
        self.navigator.save();
    }

    /// Paints what belongs to no item: the way out of an empty level, and the markers for more items.
    fn finish_picture(&mut self) {
        if self.navigator.scroll() || self.pass == Pass::Spoilt {
            return;
        }
        if self.navigator.has_found() {
            (self.state.manner().mark_more())(self);
        } else {
            self.focus = Focus::Active;
            self.painter.go_to(0);
            let back = self.words().back();
            Painting::new(self).label(&back);
        }
        self.pass = Pass::Finished;
        self.navigator.note_picture(self.state.is_editing());
    }
}
