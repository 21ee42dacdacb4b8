//! Which pass comes next.

use super::answer::{Command, Motion};
use super::timed::Stage;
use super::{Painting, Pass, Run, State};
use crate::menu::event::Event;
use crate::menu::row::layout::{Focus, Part};
use crate::menu::row::painting::Painter;
use crate::menu::selection::{Id, Navigator, Path, SelectionStatus};
use crate::{Canvas, Key, Millis};

/// Besides three for each level, which is enough for any menu that holds still during a run.
const SPARE_PASSES: u8 = 16;

impl<'a> Run<'a> {
    #[inline(never)]
    pub(crate) fn new(state: &'a mut State, path: &'a mut Path, canvas: &'a Canvas<'a>) -> Self {
        Self {
            pass: Pass::Paint,
            focus: Focus::Unselected,
            passes_left: path.depth().wrapping_mul(3).wrapping_add(SPARE_PASSES),
            paint: state.look().paint(),
            at_end_of_level: None,
            navigator: Navigator::new(path),
            painter: Painter::new(canvas, state.words()),
            state,
            #[cfg(feature = "__inspect")]
            inspector: None,
        }
    }

    /// Lays the items out one to a screen, as the steps of a wizard.
    pub(crate) fn go_step_by_step(&mut self) {
        self.painter.show_one_item();
    }

    /// Starts a single pass, in which every item reports to `inspector` and none acts.
    #[cfg(feature = "__inspect")]
    pub(crate) fn start_inspection(&mut self, inspector: &'a mut dyn crate::menu::inspector::Inspector) {
        self.inspector = Some(inspector);
    }

    /// Starts a single pass that looks for `id` on the level at `depth`.
    pub(crate) fn start_scouting(&mut self, depth: u8, id: Id) {
        self.navigator.scout_for(depth, id);
        self.navigator.start_pass(self.painter.rows());
    }

    /// Returns whether it has found the item, which is then selected.
    pub(crate) fn end_scouting(&mut self) -> bool {
        self.navigator.end_scouting()
    }

    pub(crate) fn start(&mut self, key: Option<Key>) {
        self.state.receive(key, self.painter.canvas());
        self.keep_time(Stage::Start);
        if let Some(start_run) = self.state.look().start_run() {
            start_run(self);
        }
        self.start_answer();
    }

    /// Before anything is written, a search makes sure that the item is the one that the user saw.
    pub(crate) fn start_answer(&mut self) {
        let Some(key) = self.state.answer().key() else { return };
        self.pass = Pass::Answer;
        if key == Key::Back {
            self.state.cancel();
        }
        let may_write = key != Key::Back && self.state.answer().motion().direction().is_none();
        if may_write || self.state.undo_log().has_latest() {
            self.navigator.recount_duplicates();
        }
    }

    pub(crate) fn is_answering(&self) -> bool {
        self.pass == Pass::Answer
    }

    /// Returns whether the menu function must run.
    pub(crate) fn begin_pass(&mut self) -> bool {
        let Some(passes_left) = self.passes_left.checked_sub(1) else { return false };
        self.passes_left = passes_left;
        if !self.navigator.is_searching() {
            if matches!(self.pass, Pass::Paint | Pass::NeedsRepaint) {
                (self.pass, self.paint) = (Pass::Paint, self.state.look().paint());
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
    pub(crate) fn end_pass(&mut self) {
        self.end_level();
        let (status, was_answering) = (self.navigator.locate(), self.is_answering());
        match status {
            SelectionStatus::InPlace if was_answering => return self.finish_answer(),
            SelectionStatus::InPlace => self.finish_picture(),
            SelectionStatus::Unsettled => {}
            loss => {
                if !self.state.lose_selection(loss) {
                    self.pass = Pass::Paint;
                }
            }
        }
        self.navigator.save();
    }

    /// Drops what is left of the key or the order.
    pub(crate) fn end_answer(&mut self) {
        self.state.answer().end();
    }

    /// Returns the run's event.
    pub(crate) fn take_event(&mut self) -> Option<Event> {
        self.end_answer();
        let event = self.state.events().take_event();
        if event.is_some_and(Event::is_departure) {
            self.state.clock().stop();
        }
        event
    }

    /// The same after a picture, which asks to be drawn again when it is due.
    pub(crate) fn finish(&mut self) -> Option<Event> {
        let event = self.take_event();
        self.keep_time(Stage::AfterRun);
        if self.state.events().has_departure() {
            self.canvas().wake_in(Millis(0));
        }
        event
    }

    /// Does what no item has done.
    fn finish_answer(&mut self) {
        self.pass = Pass::Paint;
        match self.state.answer().order() {
            Some(Command::OpenLevel) => self.navigator.path().open_level(),
            Some(Command::Reset) => {
                self.state.clock().marquee().give_turn_to(Part::Label);
                self.navigator.path().go_to_start();
            }
            _ => self.move_about(),
        }
    }

    fn move_about(&mut self) {
        let motion = self.state.answer().motion();
        if let Some(direction) = motion.direction() {
            self.navigator.step(direction);
        // An empty level shows the word for Back.
        } else if (motion == Motion::Out
            || !self.navigator.has_found() && self.state.answer().key() == Some(Key::Select))
            && !self.navigator.path().close_level()
        {
            self.state.events().post(Event::Exited);
        }
        self.navigator.scroll();
        self.navigator.save();
    }

    /// Paints what belongs to no item: the way out of an empty level, and the markers for more items.
    fn finish_picture(&mut self) {
        if self.navigator.scroll() || self.pass == Pass::NeedsRepaint {
            return;
        }
        if self.navigator.has_found() {
            (self.state.look().mark_more())(self);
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
