//! How a pass goes into submenus, over headings and long lists, and across the app's own screens.

use core::ops::Range;

use super::{Pass, Role, Run, look};
use crate::label::DynLabel;
use crate::menu::kind::Kind;
use crate::menu::row::layout::Focus;
use crate::{Canvas, Key};

impl<'a> Run<'a> {
    /// Goes into the submenu that was just met, if the pass leads through it.
    pub(crate) fn descend(&mut self, label: &dyn DynLabel) -> bool {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            return inspector.enter();
        }
        let descends = self.focus == Focus::Active && self.navigator.descend();
        if descends && let Some(add_title) = self.state.look().add_title() {
            add_title(self, label);
        }
        descends
    }

    pub(crate) fn ascend(&mut self) {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            return inspector.leave();
        }
        self.end_level();
        self.navigator.ascend();
    }

    /// An item with no value. Returns whether Select was pressed on it.
    pub(crate) fn button(&mut self, label: &dyn DynLabel, kind: Kind) -> bool {
        if self.visit(label, kind) {
            match self.role() {
                Role::Answer(mut input) => return input.take_select(),
                Role::Paint(painting) => painting.label(label),
                #[cfg(feature = "__inspect")]
                Role::Inspect(_) => {}
            }
        }
        false
    }

    pub(crate) fn back_item(&mut self) {
        if self.navigator.is_counting() {
            self.navigator.note_back_item();
        }
        if self.button(&self.words().back(), Kind::Back) {
            self.leave();
        }
    }

    /// Like [`visit`](Self::visit). In a list, the selection comes to a heading only to bring it into view.
    pub(crate) fn meet_heading(&mut self, title: &dyn DynLabel) -> bool {
        #[cfg(feature = "__inspect")]
        if self.inspector.is_some() {
            return self.visit(title, Kind::Heading);
        }
        self.watch_levels();
        let has_duty = if self.painter.is_list() && !self.navigator.is_on_heading() {
            self.focus = Focus::Unselected;
            self.navigator.count_in();
            self.has_duty()
        } else {
            self.visit(title, Kind::Heading)
        };
        self.navigator.note_heading();
        has_duty
    }

    /// Blanks the canvas for the open item, which draws itself.
    pub(crate) fn cover(&mut self) -> Canvas<'a> {
        if self.is_painting() {
            self.navigator.skip_rest();
        }
        self.painter.cover();
        self.canvas().area(0, 0, u8::MAX, u8::MAX)
    }

    /// Which of the next `length` items the pass has a use for. It counts in those before them.
    pub(crate) fn begin_list(&mut self, length: u16) -> Range<u16> {
        self.navigator.begin_list(length, self.is_painting())
    }

    /// Counts in the rest of a list of `length` items, of which the last `skipped` were not described.
    pub(crate) fn end_list(&mut self, length: u16, skipped: u16) {
        self.navigator.skip(skipped);
        let step = *self.state.answer().step();
        if self.pass == Pass::Answer
            && self.navigator.is_at_work()
            && step.speed() != 0
            && let Some(direction) = self.state.answer().motion().direction()
            && self.navigator.leap(length, direction, step.encoder_stride(1, length))
        {
            self.state.answer().consume();
        }
    }

    /// Makes this level a screen of the app's, on which every item shows. Returns the canvas if it is
    /// being painted.
    pub(crate) fn lay_out_freely(&mut self) -> Option<Canvas<'a>> {
        if !self.navigator.is_at_work() {
            return None;
        }
        self.navigator.show_all();
        if self.pass != Pass::Answer {
            self.paint = look::paint_field;
            return self.painter.lay_out_freely();
        }
        // The items lie side by side.
        match self.state.answer().users_key() {
            Some(Key::Left) if !self.state.is_editing() => self.state.answer().replace(Key::Up),
            Some(Key::Right) if !self.state.is_editing() => self.state.answer().replace(Key::Down),
            _ => {}
        }
        None
    }

    /// Gives the next item these cells.
    pub(crate) fn place(&mut self, column: u8, row: u8, width: u8) {
        if self.lay_out_freely().is_some() {
            self.painter.place(column, row, width);
        }
    }

    /// With four rows, the top one says which submenu is open.
    pub(crate) fn add_title(&mut self, label: &dyn DynLabel) {
        if self.navigator.is_at_work() && self.painter.has_room_for_title() {
            self.navigator.give_up_row();
            if self.pass != Pass::Answer {
                self.painter.title(label);
            }
        }
    }

    /// From now on, each level gets the way out that it needs, and a list passes over its headings.
    pub(crate) fn watch_levels(&mut self) {
        self.at_end_of_level = Some(|run| {
            if run.navigator.is_on_shown_level() {
                run.add_way_out();
                run.avoid_headings();
            }
        });
    }

    #[inline(never)]
    pub(crate) fn end_level(&mut self) {
        if let Some(at_end_of_level) = self.at_end_of_level {
            at_end_of_level(self);
        }
    }

    fn add_way_out(&mut self) {
        if self.navigator.lacks_way_out(self.state.look().has_two_keys() && !self.painter.is_step()) {
            self.back_item();
        }
    }

    fn avoid_headings(&mut self) {
        if !self.navigator.is_at_work() || !self.painter.is_list() {
            return;
        }
        if !self.navigator.has_found() {
            self.navigator.slip_off_heading();
        } else if self.pass != Pass::Answer {
            if self.navigator.show_heading() {
                self.spoil();
            }
        } else if let Some(direction) = self.state.answer().motion().direction() {
            self.navigator.step_over_headings(direction);
            self.state.answer().consume();
        }
    }
}
