//! How a pass goes into submenus, over headings and long lists, and across pages and forms.

use core::ops::Range;

use super::{Pass, Role, Visitor};
use crate::kind::Kind;
use crate::label::DynLabel;
use crate::menu::command::{Command, Effect};
use crate::menu::look::Look;
use crate::menu::row::layout::Focus;
use crate::menu::selection::Direction;
use crate::{Canvas, Key};

impl<'a> Visitor<'a> {
    /// Visits a heading. In a list, the selection rests on a heading only to bring it into view.
    #[expect(clippy::redundant_closure_for_method_calls, reason = "the pointer must accept any lifetime")]
    pub(crate) fn visit_heading(&mut self, title: &dyn DynLabel) -> Role<'_, 'a> {
        self.end_of_level = Some(|visitor| visitor.complete_level());
        let is_passed_over = self.painter.is_list() && !self.navigator.is_on_heading();
        let has_role = if is_passed_over && self.inspector().is_none() {
            self.focus = Focus::Unselected;
            self.navigator.count_item();
            self.is_needed()
        } else {
            self.has_role(title, Kind::Heading)
        };
        self.navigator.note_heading();
        if has_role { self.role() } else { Role::Skip }
    }

    pub(crate) fn visit_back_item(&mut self) {
        self.navigator.note_back_item();
        let label = self.state.theme.back();
        match self.visit(&label, Kind::Back) {
            Role::Input(mut input) => {
                if input.take_select() {
                    self.leave();
                }
            }
            Role::Paint(mut row) => row.label(&label),
            Role::Skip | Role::Inspect(_) => {}
        }
    }

    /// Goes into the submenu that was just visited, if the user is inside it. Returns whether it did.
    pub(crate) fn descend(&mut self, label: &dyn DynLabel) -> bool {
        if let Some(inspector) = self.inspector() {
            return inspector.enter();
        }
        if self.focus != Focus::Active || !self.navigator.descend() {
            return false;
        }
        if let Some(paint_title) = self.state.look.paint_title
            && self.navigator.is_active()
            && self.painter.has_room_for_title()
        {
            self.navigator.give_up_row();
            if self.pass == Pass::Paint {
                paint_title(&mut self.painter, label);
            }
        }
        true
    }

    pub(crate) fn ascend(&mut self) {
        if let Some(inspector) = self.inspector() {
            return inspector.leave();
        }
        self.end_level();
        self.navigator.ascend();
    }

    /// Blanks the canvas for the open page, which draws itself.
    pub(crate) fn cover(&mut self) -> Canvas<'a> {
        if self.pass == Pass::Paint {
            self.navigator.cover_level();
        }
        self.painter.cover();
        self.canvas().area(0, 0, u8::MAX, u8::MAX)
    }

    /// Returns which of the next `length` items this pass needs, and counts the items before them.
    pub(crate) fn begin_list(&mut self, length: u16) -> Range<u16> {
        self.navigator.begin_list(length, self.pass == Pass::Paint && self.navigator.is_active())
    }

    /// Counts the last `skipped` items of a list. A fast rotary encoder moves several items at a time in it.
    pub(crate) fn end_list(&mut self, length: u16, skipped: u16) {
        self.navigator.skip(skipped);
        let step = self.state.step;
        if let Some(direction) = self.pending_move()
            && step.speed() != 0
            && self.navigator.leap(length, direction, step.encoder_stride(1, length))
        {
            self.finish(Effect::Moved);
        }
    }

    /// Makes this level a form, on which the app places the items. Returns the canvas if it is being painted.
    pub(crate) fn begin_form(&mut self) -> Option<Canvas<'a>> {
        if !self.navigator.is_active() {
            return None;
        }
        self.navigator.show_all();
        if self.pass == Pass::Paint {
            return self.painter.begin_form(self.navigator.has_found());
        }
        // The fields lie side by side, so Left and Right move the selection.
        if !self.state.editing.is_open() {
            match self.command {
                Some(Command::Key(Key::Left)) => self.command = Some(Command::Move(Direction::Previous)),
                Some(Command::Key(Key::Right)) => self.command = Some(Command::Move(Direction::Next)),
                _ => {}
            }
        }
        None
    }

    pub(crate) fn is_painting_form(&self) -> bool {
        self.pass == Pass::Paint && self.navigator.shows_all()
    }

    /// Gives the next item these cells of a form.
    pub(crate) fn place(&mut self, column: u8, row: u8, width: u8) {
        if self.begin_form().is_some() {
            self.painter.place(column, row, width);
        }
    }

    /// Adds the Back item that the shown level may need, and keeps the selection off its headings.
    pub(crate) fn complete_level(&mut self) {
        if !self.navigator.is_on_shown_level() {
            return;
        }
        let look = self.state.look;
        if self.navigator.lacks_way_out(look.has_two_keys() && look.look != Look::Steps) {
            self.visit_back_item();
        }
        if !self.navigator.is_active() || !self.painter.is_list() {
            return;
        }
        if !self.navigator.has_found() {
            self.navigator.move_off_heading();
        } else if let Some(direction) = self.pending_move() {
            let effect = self.navigator.step_over_headings(direction);
            self.finish(effect);
        } else if self.pass == Pass::Paint && self.navigator.show_heading() {
            self.painter.mark_outdated();
        }
    }

    /// The direction in which the command moves the selection, if this pass is to do that.
    fn pending_move(&self) -> Option<Direction> {
        match self.command?.for_navigation() {
            Command::Move(direction) if self.navigator.is_active() => Some(direction),
            _ => None,
        }
    }
}
