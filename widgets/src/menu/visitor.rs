//! One pass over the items.
//!
//! Each method of `Ui` announces its item with [`Visitor::visit`], and is told which [`Role`] the item has
//! in this pass. The visitor asks the [`Navigator`] which item is selected and which are in view. At the end
//! of the pass it does what belongs to no item, such as moving the selection, and reports a [`PassResult`].

use core::ops::Range;

use super::command::{Command, Edit, Effect, Event, Outcome};
use super::edit::LiveItem;
use super::look::Look;
use super::roles::{Input, Request, Role, Row};
use super::row::layout::{Focus, Part};
use super::row::painting::{More, Painter};
use super::row::theme::{ActiveTheme, Theme};
use super::selection::{Direction, Loss, Navigator, PassResult, Path, Search};
use super::state::State;
use crate::editors::{Bits, Control, DraftStatus, DynEditor, ErasedControl};
use crate::inspector::{Inspector, InspectorSlot};
use crate::kind::Kind;
use crate::label::DynLabel;
use crate::{Canvas, Key, Millis};

/// The purpose of one call of the menu function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pass {
    /// It compares labels to find the selected item. No item acts or draws.
    Search(Search),
    /// The selected item gets the command.
    Input,
    /// The items in view draw themselves.
    Paint,
    /// Every item describes itself to the audit.
    #[cfg_attr(not(feature = "__inspect"), expect(dead_code, reason = "only the audit inspects"))]
    Inspect,
}

/// Stores the given bits in the app's value, if there are any, and returns what the value then is.
pub(super) type Access<'a> = &'a mut dyn FnMut(Option<&Bits>) -> Bits;

#[repr(C)] // An AVR reaches only the first 64 bytes of a struct directly.
pub(super) struct Visitor<'a> {
    state: &'a mut State,
    pass: Pass,
    /// How the item that was last visited relates to the selection.
    focus: Focus,
    request: Request,
    painter: Painter<'a>,
    navigator: Navigator<'a>,
    /// A function pointer, so that a menu without headings or two-key mode links none of their code.
    end_of_level: Option<fn(&mut Visitor<'_>)>,
    inspector: InspectorSlot<'a>,
}

/// What the loop calls.
impl<'a> Visitor<'a> {
    #[inline(never)]
    pub(super) fn new(
        state: &'a mut State,
        path: &'a mut Path,
        canvas: &'a Canvas<'a>,
        command: Option<Command>,
        outcome: Outcome,
    ) -> Self {
        let mut painter = Painter::new(canvas, state.theme, state.look.paint_row);
        if state.look.look == Look::Steps {
            painter.show_one_item();
        }
        Self {
            pass: Pass::Paint,
            focus: Focus::Unselected,
            request: Request::new(command, outcome),
            painter,
            navigator: Navigator::new(path),
            end_of_level: state.look.end_of_level,
            state,
            inspector: InspectorSlot::EMPTY,
        }
    }

    #[cfg(feature = "__inspect")]
    pub(super) fn reporting_to(self, inspector: &'a mut dyn Inspector) -> Self {
        Self { inspector: InspectorSlot::new(inspector), ..self }
    }

    pub(super) fn outcome(&self) -> Outcome {
        self.request.outcome()
    }

    pub(super) fn begin(&mut self, pass: Pass) {
        self.pass = pass;
        if pass == Pass::Paint {
            self.painter.start_picture(self.state.look.paint_row);
        }
        let search = if let Pass::Search(search) = pass { Some(search) } else { None };
        self.navigator.start_pass(search, self.painter.rows());
    }

    #[inline(never)]
    pub(super) fn end(&mut self) -> PassResult {
        if self.inspector().is_some() {
            return PassResult::Done;
        }
        self.end_level();
        let mut result = self.navigator.locate();
        match (result, self.pass) {
            (PassResult::Lost(loss), _) => self.lose_selection(loss),
            (PassResult::Done, Pass::Input) => self.finish_input(),
            (PassResult::Done, Pass::Paint) => result = self.finish_picture(),
            _ => {}
        }
        self.navigator.save();
        result
    }

    /// Gives up on a selected item that cannot be found again.
    pub(super) fn forget_selection(&mut self) {
        self.lose_selection(Loss::Renamed);
        self.navigator.forget_selection();
    }

    /// The item that the user saw is gone. No other item gets its edit, or a key that was meant for it.
    fn lose_selection(&mut self, loss: Loss) {
        let was_open = self.state.editing.is_open();
        if was_open {
            self.state.marquee.show_first(Part::Label);
        }
        self.state.editing.lose_item();
        let still_applies = match self.request.command().map(Command::for_navigation) {
            Some(Command::Move(_)) => loss == Loss::Renamed,
            Some(Command::Leave) => loss != Loss::LevelClosed,
            _ => false,
        };
        if was_open || !still_applies {
            self.request.abandon();
        }
        self.request.report(if loss == Loss::Renamed { Effect::Renamed } else { Effect::Lost });
    }

    /// Carries out a command that no item has used.
    fn finish_input(&mut self) {
        if self.request.outcome().effect == Effect::Entered {
            return self.navigator.open_level();
        }
        match self.request.command().map(Command::for_navigation) {
            Some(Command::Move(direction)) => {
                let effect = self.navigator.step(direction);
                self.request.finish(effect);
            }
            // An empty level shows only the word for Back, so Select leaves it too.
            Some(Command::Key(Key::Select)) if !self.navigator.has_found() => self.leave_level(),
            Some(Command::Leave) => self.leave_level(),
            _ => {}
        }
        self.navigator.scroll();
    }

    fn leave_level(&mut self) {
        if self.navigator.close_level() {
            self.request.finish(Effect::Moved);
        } else {
            self.state.events.post(Event::Exited);
            self.request.finish(Effect::Exited);
        }
    }

    /// Paints what belongs to no item: the markers for more items, or the way out of an empty level.
    fn finish_picture(&mut self) -> PassResult {
        if self.navigator.scroll() || self.painter.is_outdated() {
            return PassResult::Repeat;
        }
        let is_open = self.state.editing.is_open();
        if self.navigator.has_found() {
            let [above, below] =
                [Direction::Previous, Direction::Next].map(|way| self.navigator.has_more(way));
            (self.state.look.mark_more)(&mut self.painter, More { above, below, is_open });
        } else {
            let back = self.state.theme.back();
            self.painter.go_to(0);
            Row::new(self.state, &mut self.painter, Focus::Active).label(&back);
        }
        self.navigator.note_picture(is_open)
    }
}

/// What the items call.
impl<'a> Visitor<'a> {
    /// Announces an item, and returns what the item must do in this pass.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "the role then needs no room on the stack")]
    pub(super) fn visit(&mut self, label: &dyn DynLabel, kind: Kind) -> Role<'_, 'a> {
        if self.has_role(label, kind) { self.role() } else { Role::Skip }
    }

    /// Gives the command to the editor of the item that was just visited, or paints it. Every item with an
    /// editor comes through here. If the edit reports a change, `control` holds the new value.
    #[inline(never)]
    pub(super) fn operate(&mut self, label: &dyn DynLabel, control: &mut dyn Control) -> Edit {
        let mut status = DraftStatus::Same;
        if self.focus == Focus::Active {
            status = self.state.editing.resume(control, self.navigator.has_duplicates());
            if status == DraftStatus::Gone {
                self.interrupt();
            }
        }
        match self.role() {
            Role::Input(input) => return input.edit(control, status),
            Role::Paint(row) => row.control(label, control),
            Role::Skip | Role::Inspect(_) => {}
        }
        Edit::NONE
    }

    /// Visits an item whose editor writes each step to the app's value at once.
    ///
    /// An item that is out of view still has to be looked at, since a cancelled edit may wait to be undone.
    pub(super) fn visit_live(
        &mut self,
        label: &dyn DynLabel,
        kind: Kind,
        editor: &dyn DynEditor,
        access: Access<'_>,
    ) -> Edit {
        let has_role = self.has_role(label, kind);
        if self.navigator.is_searching() || !has_role && !self.state.editing.may_have_undo() {
            return Edit::NONE;
        }
        let item = LiveItem {
            address: self.navigator.address(label.name()),
            is_selected: self.focus != Focus::Unselected && self.navigator.is_on_shown_level(),
            has_duplicates: self.navigator.has_duplicates(),
        };
        if !item.is_selected
            && self.state.editing.is_open()
            && self.navigator.is_selected_address(item.address)
        {
            // This is the open item at a new position. A search will find it.
            return Edit::NONE;
        }

        let found = access(None);
        let mut wanted = self.state.editing.sync_live(item, editor, found);
        let mut control = ErasedControl::new(editor, wanted);
        let edit = if has_role { self.operate(label, &mut control) } else { Edit::NONE };
        if edit.committed() {
            wanted = *control.shown();
            if self.state.editing.keep_live_edit() {
                self.request.note_change();
            }
        } else {
            // The editor may have opened or closed.
            wanted = self.state.editing.sync_live(item, editor, wanted);
        }

        let is_step = item.is_selected && self.pass == Pass::Input && self.state.editing.can_preview(editor);
        if is_step {
            wanted = *control.shown();
        }
        let stored = access((wanted != found).then_some(&wanted));
        if is_step {
            self.state.editing.note_preview(editor, stored);
        }
        edit.with_change(stored != found)
    }

    /// Visits a heading. In a list, the selection rests on a heading only to bring it into view.
    pub(super) fn visit_heading(&mut self, title: &dyn DynLabel) -> Role<'_, 'a> {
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

    pub(super) fn visit_back_item(&mut self) {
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
    pub(super) fn descend(&mut self, label: &dyn DynLabel) -> bool {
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

    pub(super) fn ascend(&mut self) {
        if let Some(inspector) = self.inspector() {
            return inspector.leave();
        }
        self.end_level();
        self.navigator.ascend();
    }

    /// Blanks the canvas for the open page, which draws itself.
    pub(super) fn cover(&mut self) -> Canvas<'a> {
        if self.pass == Pass::Paint {
            self.navigator.cover_level();
        }
        self.painter.cover();
        self.canvas().area(0, 0, u8::MAX, u8::MAX)
    }

    /// Returns which of the next `length` items this pass needs, and counts the items before them.
    pub(super) fn begin_list(&mut self, length: u16) -> Range<u16> {
        self.navigator.begin_list(length, self.pass == Pass::Paint && self.navigator.is_active())
    }

    /// Counts the last `skipped` items of a list. A fast rotary encoder moves several items at a time in it.
    pub(super) fn end_list(&mut self, length: u16, skipped: u16) {
        self.navigator.skip(skipped);
        let step = self.state.step;
        if let Some(direction) = self.pending_move()
            && step.speed() != 0
            && self.navigator.leap(length, direction, step.encoder_stride(1, length))
        {
            self.request.finish(Effect::Moved);
        }
    }

    /// Makes this level a form, on which the app places the items. Returns the canvas if it is being painted.
    pub(super) fn begin_form(&mut self) -> Option<Canvas<'a>> {
        if !self.navigator.is_active() {
            return None;
        }
        self.navigator.show_all();
        if self.pass == Pass::Paint {
            return self.painter.begin_form();
        }
        // The fields lie side by side, so Left and Right move the selection.
        if !self.state.editing.is_open() {
            match self.request.command() {
                Some(Command::Key(Key::Left)) => self.request.replace(Command::Move(Direction::Previous)),
                Some(Command::Key(Key::Right)) => self.request.replace(Command::Move(Direction::Next)),
                _ => {}
            }
        }
        None
    }

    /// Gives the next item these cells of a form.
    pub(super) fn place(&mut self, column: u8, row: u8, width: u8) {
        if self.begin_form().is_some() {
            self.painter.place(column, row, width);
        }
    }

    /// Closes the open item, or else goes up a level, if an item has just used the command.
    pub(super) fn leave(&mut self) {
        if self.pass != Pass::Input || self.request.command().is_some() {
            return;
        }
        if self.state.editing.is_open() {
            self.state.editing.close();
            self.request.finish(Effect::Cancelled);
        } else {
            self.request.replace(Command::Leave);
        }
    }

    pub(super) fn set_language(&mut self, theme: &'static Theme) {
        if let Some(inspector) = self.inspector() {
            inspector.theme(theme);
        }
        if self.pass != Pass::Search(Search::Everywhere) && !self.state.theme.is(theme) {
            self.state.theme = ActiveTheme::of(theme);
            self.state.editing.translate();
            self.navigator.translate();
            self.painter.set_theme(self.state.theme);
        }
    }

    pub(super) fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.timer.show_message(text, duration);
    }

    /// Keeps the timeout away for as long as each draw asks for that.
    pub(super) fn hold_timeout(&mut self) {
        self.state.timer.hold();
    }

    pub(super) fn canvas(&self) -> &'a Canvas<'a> {
        self.painter.canvas()
    }

    pub(super) fn theme(&self) -> ActiveTheme {
        self.state.theme
    }

    /// The audit, in its pass.
    pub(super) fn inspector(&mut self) -> Option<&mut (dyn Inspector + 'a)> {
        self.inspector.get()
    }

    /// Adds the Back item that the shown level may need, and keeps the selection off its headings.
    pub(super) fn complete_level(&mut self) {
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
            self.request.finish(effect);
        } else if self.pass == Pass::Paint && self.navigator.show_heading() {
            self.painter.mark_outdated();
        }
    }

    #[inline(never)]
    fn has_role(&mut self, label: &dyn DynLabel, kind: Kind) -> bool {
        if let Some(inspector) = self.inspector() {
            return inspector.visit(label, kind);
        }
        self.focus = Focus::Unselected;
        if self.navigator.count_item() { self.compare(label, kind) } else { self.is_needed() }
    }

    /// Finds out whether this is the selected item, and returns whether it has a role.
    fn compare(&mut self, label: &dyn DynLabel, kind: Kind) -> bool {
        if self.navigator.recognize(kind, || label.name()) {
            self.focus = Focus::Active;
            if !label.is_enabled() {
                self.focus = Focus::Passive;
                self.interrupt();
                if self.pass == Pass::Input {
                    self.request.report(Effect::Disabled);
                }
            }
        }
        self.is_needed()
    }

    /// An input pass needs the selected item, and a paint pass needs the items in view.
    #[inline(never)]
    fn is_needed(&mut self) -> bool {
        if !self.navigator.is_active() {
            false
        } else if self.pass == Pass::Input {
            self.focus == Focus::Active && self.navigator.was_shown()
        } else {
            self.navigator.row().map(|row| self.painter.go_to(row)).is_some()
        }
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "the role then needs no room on the stack")]
    fn role(&mut self) -> Role<'_, 'a> {
        if let Some(inspector) = self.inspector.get() {
            Role::Inspect(inspector)
        } else if self.pass == Pass::Input {
            Role::Input(Input::new(self.state, &mut self.request))
        } else {
            Role::Paint(Row::new(self.state, &mut self.painter, self.focus))
        }
    }

    /// Cancels an edit that cannot go on, together with a key that was meant for it.
    #[inline(never)]
    fn interrupt(&mut self) {
        if self.state.editing.is_open() {
            self.state.close();
            self.request.abandon();
            self.request.report(Effect::Interrupted);
        }
    }

    /// The direction in which the command moves the selection, if this pass is to do that.
    fn pending_move(&self) -> Option<Direction> {
        match self.request.command()?.for_navigation() {
            Command::Move(direction) if self.navigator.is_active() => Some(direction),
            _ => None,
        }
    }

    #[inline(never)]
    fn end_level(&mut self) {
        if let Some(end_of_level) = self.end_of_level {
            end_of_level(self);
        }
    }
}
