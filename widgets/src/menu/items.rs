//! The items that need no editor.

use charui_core::text;

use super::editors::Choice;
use super::label::sealed::Label as _;
use super::label::{Label, Spec};
use super::message::Message;
use super::passes::Command;
use super::row::{Layout, Style};
use super::scan::{Kind, Visit};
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
        let (spec, theme) = (label.spec(), self.state.theme);
        #[cfg(feature = "__inspect")]
        self.inspect(
            &spec,
            Kind::Toggle,
            &[if *value { &theme.on } else { &theme.off }, &theme.on, &theme.off],
            None,
        );
        let visit = self.visit(&spec, Kind::Toggle);
        let flipped = self.take_select(visit);
        if flipped {
            *value = !*value;
            (self.event, self.state.value_first) = (Some(Event::Committed), true);
        }
        self.paint(visit, &spec, Some(if *value { &theme.on } else { &theme.off }), Style::Plain);
        Edit { committed: flipped, changed: flipped }
    }

    /// A value that is only shown, such as a sensor's reading.
    pub fn value(&mut self, label: impl Label, value: impl Text) {
        self.plain_item(&label.spec(), Kind::Reading, Some(&value));
    }

    /// A title for the items below it. A list passes over it; where only one item shows, it is a stop.
    pub fn heading(&mut self, title: impl Text) {
        let margins = if self.layout == Layout::List { 2 } else { u8::from(self.layout == Layout::Single) };
        let canvas = self.canvas;
        let ruled = text::from_fn(|out| {
            let dashes =
                u16::from(canvas.width().saturating_sub(margins)).saturating_sub(canvas.measure(&title));
            (0..dashes / 2).for_each(|_| _ = out.print("-"));
            title.write_to(out);
            (dashes / 2..dashes).for_each(|_| _ = out.print("-"));
        });
        #[cfg(feature = "__inspect")]
        self.inspect(&title.spec(), Kind::Heading, &[], None);
        let visit = self.visit(&title.spec(), Kind::Heading);
        self.paint(visit, &ruled.spec(), None, Style::Plain);
    }

    /// An item that does what the Back key does, for devices where that is a long press.
    pub fn back(&mut self) {
        let label = self.state.theme.back;
        let visit = self.plain_item(&label.spec(), Kind::Action, None);
        if self.take_select(visit) {
            self.leave();
        }
    }

    /// A further level. `items` runs only while it is open.
    pub fn submenu(&mut self, label: impl Label, items: impl FnOnce(&mut Self)) {
        if self.enter_submenu(&label.spec()) {
            items(self);
            self.exit_submenu();
        }
    }

    /// A screen that you draw. While it is open, `draw` gets the whole canvas and every key but Back.
    pub fn page(&mut self, label: impl Label, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        let spec = label.spec();
        #[cfg(feature = "__inspect")]
        if self.inspect(&spec, Kind::Page, &[], None) {
            return self.inspect_page(draw);
        }
        let visit = self.visit(&spec, Kind::Page);
        if !(visit.selected && self.state.is_open) {
            self.state.is_open |= self.take_select(visit);
        } else if !visit.active || matches!(self.command, Some(Command::Key(Key::Back) | Command::Reset)) {
            self.close_item();
        } else {
            let key = self.take_key_for_item();
            self.canvas.clear();
            draw(&mut self.canvas.area(0, 0, u8::MAX, u8::MAX), key);
            (self.inked, self.scan.is_over) = (true, self.painting);
            // The items below are not counted, so the scroll position must not follow from them.
            if self.painting {
                self.scan.count = u16::MAX;
            }
            return;
        }
        self.paint_with_submenu_marker(visit, &spec);
    }

    /// Covers the menu with `text` for `duration`, or until a key dismisses it. A text that needs
    /// several screens shows each for that long.
    pub fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.show(Message::new(text, duration));
    }

    /// Closes the open page, or else goes up a level. It has effect only in answer to a key: after an
    /// action, a commit, or a key that a page was given.
    pub fn leave(&mut self) {
        if self.command == Some(Command::Spent) && !core::mem::take(&mut self.state.is_open) {
            self.command = Some(Command::Key(Key::Back));
        }
    }

    fn plain_item(&mut self, spec: &Spec<'_>, kind: Kind, value: Option<&dyn Text>) -> Visit {
        #[cfg(feature = "__inspect")]
        self.inspect(spec, kind, value.as_slice(), None);
        let visit = self.visit(spec, kind);
        self.paint(visit, spec, value, Style::Plain);
        visit
    }

    fn enter_submenu(&mut self, spec: &Spec<'_>) -> bool {
        #[cfg(feature = "__inspect")]
        if self.inspect(spec, Kind::Submenu, &[], None) {
            return self.inspect_submenu();
        }
        let visit = self.visit(spec, Kind::Submenu);
        let child = self.scan.depth.wrapping_add(1);
        if visit.selected && spec.enabled && self.scan.depth < self.state.depth {
            self.scan_level(child, self.scan.target.id);
            return true;
        }
        if usize::from(child) < self.levels.len() && self.take_select(visit) {
            self.command = Some(Command::Enter);
        }
        self.paint_with_submenu_marker(visit, spec);
        false
    }

    fn exit_submenu(&mut self) {
        #[cfg(feature = "__inspect")]
        self.inspect_submenu_end();
        self.scan.is_over = true;
    }

    fn paint_with_submenu_marker(&mut self, visit: Visit, spec: &Spec<'_>) {
        let theme = self.state.theme;
        self.paint(visit, spec, Some(&theme.submenu), Style::Marker);
    }

    /// Whether Select was pressed on this item. It is true once.
    pub(super) fn take_select(&mut self, visit: Visit) -> bool {
        let selected = visit.active && self.command == Some(Command::Key(Key::Select));
        if selected {
            self.command = Some(Command::Spent);
        }
        selected
    }

    pub(super) fn take_key_for_item(&mut self) -> Option<Key> {
        let Some(Command::Key(key)) = self.command else { return None };
        self.command = Some(Command::Spent);
        Some(key)
    }

    /// Closes the open editor or page. A key that came for it is spent.
    pub(super) fn close_item(&mut self) {
        self.take_key_for_item();
        (self.state.is_open, self.state.value_first) = (false, true);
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
        let visit = self.ui.plain_item(&self.label.spec(), Kind::Action, None);
        let fired = self.ui.take_select(visit);
        if fired {
            self.ui.event = Some(Event::Fired);
        }
        fired
    }

    /// Makes Select ask No or Yes, and returns whether Yes was just chosen.
    #[must_use]
    pub fn confirmed(self) -> bool {
        let (theme, event, mut sure) = (self.ui.state.theme, self.ui.event, false);
        let answers = [(theme.no, false), (theme.yes, true)];
        let spec = Spec { live: false, ..self.label.spec() };
        self.ui.edit_as(Kind::Confirmation, &spec, &mut sure, &Choice::new(&answers).wrap());
        self.ui.event = if sure { Some(Event::Fired) } else { event };
        sure
    }
}
