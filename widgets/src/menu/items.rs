//! The items that need no editor.

use charui_core::text;

use super::editors::Choice;
use super::label::{Caption, Id, Label};
use super::marquee::Turn;
use super::message::Message;
use super::passes::Task;
use super::row::{Layout, Line, Part, Style};
use super::scan::Kind;
use super::{Edit, Event, Ui};
use crate::{Canvas, Key, Millis, Text};

impl<'a> Ui<'a> {
    /// An action. Ask the result whether it was [`selected`](Action::selected), or
    /// [`confirmed`](Action::confirmed) for one that asks first.
    pub fn action<L: Label>(&mut self, label: L) -> Action<'_, 'a, L> {
        Action { ui: self, label }
    }

    /// On or off. Select flips it.
    pub fn toggle(&mut self, label: impl Label, value: &mut bool) -> Edit {
        #[cfg(feature = "__inspect")]
        self.inspect(&label, Kind::Toggle, &[*value, true, false].map(|on| self.state.look.on_off(on) as _));
        if self.visit(&label, Kind::Toggle) { self.toggle_current(&label, value) } else { Edit::default() }
    }

    /// A value that is only shown, such as a sensor's reading.
    pub fn value(&mut self, label: impl Label, value: impl Text) {
        self.plain_item(&label, Kind::Reading, Some(&value));
    }

    /// A title for the items below it. A list passes over it; where only one item shows, it is a stop.
    pub fn heading(&mut self, title: impl Text) {
        let margins = if self.layout == Layout::List { 3 } else { 0 };
        let canvas = self.canvas;
        let ruled = text::from_fn(|out| {
            let dashes =
                u16::from(canvas.width().saturating_sub(margins)).saturating_sub(canvas.measure(&title));
            (0..dashes / 2).for_each(|_| _ = out.print("-"));
            title.write_to(out);
            (dashes / 2..dashes).for_each(|_| _ = out.print("-"));
        });
        #[cfg(feature = "__inspect")]
        self.inspect(&title, Kind::Heading, &[]);
        self.visit(&title, Kind::Heading);
        self.paint(&ruled, None, Style::Plain);
    }

    /// An item that does what the Back key does, for devices where that is a long press.
    pub fn back(&mut self) {
        self.plain_item(self.state.look.back(), Kind::Action, None);
        if self.take_select() {
            self.leave();
        }
    }

    /// A further level. `items` runs only while it is open.
    pub fn submenu(&mut self, label: impl Label, items: impl FnOnce(&mut Self)) {
        if self.enter_submenu(&label) {
            items(self);
            self.exit_submenu();
        }
    }

    /// A screen that you draw. While it is open, `draw` gets the whole canvas and every key but Back.
    pub fn page(&mut self, label: impl Label, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        #[cfg(feature = "__inspect")]
        if self.inspect(&label, Kind::Page, &[]) {
            return self.inspect_page(draw);
        }
        if self.enter_page(&label) {
            draw(&mut self.canvas.area(0, 0, u8::MAX, u8::MAX), self.key.take());
        }
    }

    /// Covers the menu with `text` for `duration`, or until a key dismisses it. A text that needs
    /// several screens shows each for that long.
    pub fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.message = Some(Message::new(text, duration));
        self.restart_clock();
    }

    /// Closes the open page, or else goes up a level. It has effect only in answer to a key: after an
    /// action, a commit, or a key that a page was given.
    pub fn leave(&mut self) {
        if self.task == Task::Answer && self.key.is_none() && !core::mem::take(&mut self.state.is_open) {
            self.key = Some(Key::Back);
        }
    }

    fn toggle_current(&mut self, label: &dyn Caption, value: &mut bool) -> Edit {
        let flipped = self.take_select();
        if flipped {
            *value = !*value;
            self.commit();
        }
        self.paint(label, Some(self.state.look.on_off(*value)), Style::Plain);
        Edit { committed: flipped, changed: flipped }
    }

    fn plain_item(&mut self, label: &dyn Caption, kind: Kind, value: Part<'_>) {
        #[cfg(feature = "__inspect")]
        self.inspect(label, kind, value.as_slice());
        if self.visit(label, kind) {
            self.paint(label, value, Style::Plain);
        }
    }

    /// Returns whether the page is open, and the canvas is blank for it.
    fn enter_page(&mut self, label: &dyn Caption) -> bool {
        self.visit(label, Kind::Page);
        if !self.is_open() {
            self.open_on_select();
        } else if self.must_close() {
            self.close_item();
        } else {
            self.canvas.clear();
            (self.inked, self.line) = (true, Line::default());
            // The items below are not counted, so the scroll position must not follow from them.
            if self.task == Task::Paint {
                (self.scan.count, self.scan.is_over) = (u16::MAX, true);
            }
            return true;
        }
        self.paint_with_submenu_marker(label);
        false
    }

    fn enter_submenu(&mut self, label: &dyn Caption) -> bool {
        #[cfg(feature = "__inspect")]
        if self.inspect(label, Kind::Submenu, &[]) {
            return self.inspect_submenu();
        }
        if !self.visit(label, Kind::Submenu) {
            return false;
        }
        let child = self.scan.depth.wrapping_add(1);
        if self.item.selected && self.item.enabled && self.scan.depth < self.state.depth {
            self.scan_level(child, self.scan.target.id);
            return true;
        }
        if usize::from(child) < self.levels.len() && self.take_select() {
            self.task = Task::Enter;
        }
        self.paint_with_submenu_marker(label);
        false
    }

    fn exit_submenu(&mut self) {
        #[cfg(feature = "__inspect")]
        self.inspect_submenu_end();
        self.scan.is_over = true;
    }

    fn paint_with_submenu_marker(&mut self, label: &dyn Caption) {
        self.paint(label, Some(self.state.look.submenu()), Style::Marker);
    }

    /// Whether Select was pressed on this item. It is true once.
    pub(super) fn take_select(&mut self) -> bool {
        self.item.active && self.key.take_if(|key| *key == Key::Select).is_some()
    }

    /// Whether the current item has its editor or page open.
    pub(super) fn is_open(&self) -> bool {
        self.item.selected && self.state.is_open
    }

    /// Opens the current item if Select was pressed on it, and returns whether it was.
    pub(super) fn open_on_select(&mut self) -> bool {
        let opens = self.take_select();
        if opens {
            (self.state.is_open, self.state.field, self.state.abandoned) = (true, 0, Id::ANY);
        }
        opens
    }

    /// Whether the current item, which is open, has been cancelled or disabled.
    pub(super) fn must_close(&self) -> bool {
        !self.item.active || self.key == Some(Key::Back) || self.task == Task::Reset
    }

    /// Closes the open editor or page. A key that came for it is spent.
    pub(super) fn close_item(&mut self) {
        (self.key, self.state.is_open, self.state.marquee.turn) = (None, false, Turn::Value);
    }

    pub(super) fn commit(&mut self) {
        self.close_item();
        self.event = Some(Event::Committed);
    }
}

/// An action that is not in the menu until one of its methods is called. See [`Ui::action`].
#[derive(Debug)]
#[must_use = "an action shows only if you ask `.selected()` or `.confirmed()`"]
pub struct Action<'ui, 'a, L> {
    ui: &'ui mut Ui<'a>,
    label: L,
}

impl<L: Label> Action<'_, '_, L> {
    /// Whether Select was just pressed on it.
    #[must_use]
    pub fn selected(self) -> bool {
        self.ui.plain_item(&self.label, Kind::Action, None);
        let fired = self.ui.take_select();
        if fired {
            self.ui.event = Some(Event::Fired);
        }
        fired
    }

    /// Makes Select ask No or Yes, and returns whether Yes was just chosen.
    #[must_use]
    pub fn confirmed(self) -> bool {
        let (look, event, mut sure) = (self.ui.state.look, self.ui.event, false);
        let answers = [false, true].map(|answer| (*look.yes_no(answer), answer));
        self.ui.edit_as(Kind::Confirmation, &self.label, &mut sure, &Choice::new(&answers).wrap());
        self.ui.event = if sure { Some(Event::Fired) } else { event };
        sure
    }
}
