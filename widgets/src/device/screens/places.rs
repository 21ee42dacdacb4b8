//! The home screen and the menu, and the ways between them.

use super::{Claim, Screens};
use crate::device::idle::Attention;
use crate::device::{Base, Device, Jump};
#[cfg(feature = "__inspect")]
use crate::menu::inspect::{self, Appearance, Kind};
use crate::menu::{Command, Crossing, Doorway, Event, Items, Label, Ui};
use crate::{Canvas, Key};

impl<const DEPTH: usize> Screens<'_, DEPTH> {
    /// The screen in front of the menu. Select enters the menu, and Back or its timeout returns here.
    /// `draw` gets every other key.
    pub fn home(&mut self, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = &mut self.inspector {
            let mut draw = Some(draw);
            inspector.visit(&"⌂", Kind::Home);
            return inspector.page(&mut |canvas| draw.take().map_or((), |draw| draw(canvas, None)));
        }
        self.declared.has_home = true;
        if !self.is_at_home() || self.is_covered() {
            return;
        }
        match self.take_turn() {
            Some(Some(Key::Select)) => self.device.place = Base::Menu,
            Some(key) => draw(&mut self.canvas.area(0, 0, u8::MAX, u8::MAX), key),
            None => {}
        }
    }

    /// The menu. Without a [home](Self::home) screen it always shows.
    pub fn menu(&mut self, mut items: impl FnMut(&mut Ui<'_>)) -> Option<Event> {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = &mut self.inspector {
            inspect::walk(Appearance::of(&self.device.menu), *inspector, items);
            return None;
        }
        self.any_menu(&mut items)
    }

    /// Goes to an item of the menu, as [`Menu::jump`](crate::Menu::jump) does, once nothing covers it.
    /// After a PIN on the way, it goes on to the item.
    ///
    /// Call it once. [`menu`](Self::menu) returns [`Event::Gone`] if there is no such item.
    pub fn jump(&mut self, path: &[impl Label]) {
        self.device.jump = Some(Jump::to(path));
        self.draw_again();
    }

    /// Cancels any edit and returns to the home screen, as after Start. Call it once.
    pub fn close_menu(&mut self) {
        (self.device.place, self.device.jump) = (Base::Leaving, None);
        self.draw_again();
    }

    /// Whether the user has entered or left a submenu or a page. See [`Menu::crossing`](crate::Menu::crossing).
    /// Ask after [`menu`](Self::menu).
    pub fn crossing(&self, path: &[impl Label], doorway: &mut Doorway) -> Option<Crossing> {
        self.device.menu.crossing(path, doorway)
    }

    fn any_menu(&mut self, items: Items<'_>) -> Option<Event> {
        if self.is_at_home() || self.is_covered() {
            return None;
        }
        let (has_home, key, canvas) = (self.has_home(), self.take_turn()?, self.canvas);
        let Device { menu, place, jump, idle, .. } = &mut *self.device;
        if *place == Base::Leaving {
            self.leave_menu(items);
            return None;
        }
        let is_overdue = menu.has_timed_out(canvas.now());
        if is_overdue && jump.as_ref().is_some_and(|jump| jump.is_due(menu)) {
            // A PIN that has timed out under an alarm must lock before a jump can pass it.
            self.leave_menu(items);
            return Some(Event::TimedOut);
        } else if let Some(due) = jump.take_if(|jump| jump.is_due(menu)) {
            self.turn = Claim::Spent;
            if due.advance(jump, menu, canvas, items) {
                *place = Base::Menu;
                idle.rouse(canvas.now());
            }
            return menu.take_event();
        }
        let outcome = match key {
            Some(key) => menu.send(Command::Key(key), canvas, items),
            None => menu.draw(canvas, items),
        };
        if outcome.has_change {
            idle.note_change();
        }
        let event = menu.take_event();
        if has_home && matches!(event, Some(Event::Exited | Event::TimedOut)) {
            self.leave_menu(items);
            return event;
        }
        menu.stay_after(event, canvas);
        if menu.is_held_open() {
            self.lighting.attention = Attention::Watched;
        }
        event
    }

    fn is_at_home(&self) -> bool {
        self.has_home() && self.device.place == Base::Home && self.device.jump.is_none()
    }

    fn leave_menu(&mut self, items: Items<'_>) {
        self.device.menu.reset();
        self.device.menu.finish_reset(self.canvas, items);
        self.device.menu.hide();
        (self.device.place, self.turn) = (Base::Home, Claim::Spent);
    }

    fn draw_again(&mut self) {
        if self.turn == Claim::Drawn {
            self.turn = Claim::Spent;
        }
    }
}
