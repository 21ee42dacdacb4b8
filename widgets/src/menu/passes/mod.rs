//! Running the menu function until the key is answered and the picture is right.
//!
//! Each run of the function is a pass with one purpose. A search makes sure which item is selected,
//! [`Input`] lets it take the key, and [`Painting`] draws.

mod answer;
mod answering;
mod clock;
mod levels;
mod look;
mod message;
mod painting;
mod sequence;
mod state;
mod timed;
mod two_keys;

pub(crate) use self::answer::Command;
pub(crate) use self::answering::Input;
pub(crate) use self::look::LookHooks;
use self::look::Paint;
pub(crate) use self::painting::Painting;
pub(crate) use self::state::State;
use super::edit::{LiveItem, UndoLog};
#[cfg(feature = "__inspect")]
use super::inspector::Inspector;
use super::kind::Kind;
use super::row::layout::Focus;
use super::row::painting::Painter;
use super::row::theme::{ActiveTheme, Theme};
use super::selection::Navigator;
use crate::editors::{Control, DraftStatus, Session};
use crate::label::DynLabel;
use crate::{Canvas, Millis};

/// What the next run of the menu function is for, once no search must come before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pass {
    Answer,
    Paint,
    /// It paints, but what it has painted is out of date, so another must follow.
    NeedsRepaint,
    Finished,
}

/// What the pass wants of the item that it has just [met](Run::meet).
pub(crate) enum Role<'r, 'a> {
    Answer(Input<'r>),
    Paint(Painting<'r, 'a>),
    #[cfg(feature = "__inspect")]
    Inspect(&'r mut dyn Inspector),
}

/// The passes that one frame takes.
#[repr(C)] // An AVR reaches only the first 64 bytes of a struct directly.
pub(crate) struct Run<'a> {
    state: &'a mut State,
    pass: Pass,
    passes_left: u8,
    paint: Paint,
    painter: Painter<'a>,
    /// What the current item is to the user.
    focus: Focus,
    /// Headings and two keys set it, as only they have work to do there.
    at_end_of_level: Option<fn(&mut Run<'_>)>,
    navigator: Navigator<'a>,
    #[cfg(feature = "__inspect")]
    inspector: Option<&'a mut dyn Inspector>,
}

impl<'a> Run<'a> {
    /// Counts an item in. Returns whether the pass has a [duty](Self::duty) for it.
    #[inline(never)]
    pub(crate) fn visit(&mut self, label: &dyn DynLabel, kind: Kind) -> bool {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            return inspector.visit(label, kind);
        }
        self.focus = Focus::Unselected;
        if self.navigator.count_in() { self.meet_closely(label, kind) } else { self.has_duty() }
    }

    /// Only for an item that [`visit`](Self::visit) has asked for.
    pub(crate) fn role(&mut self) -> Role<'_, 'a> {
        #[cfg(feature = "__inspect")]
        if let Some(ref mut inspector) = self.inspector {
            return Role::Inspect(*inspector);
        }
        if self.pass == Pass::Answer {
            Role::Answer(Input::new(self.state))
        } else {
            Role::Paint(Painting::new(self))
        }
    }

    /// Lets the dial of the current item take up its edit, if it is open. One that cannot go on is cancelled.
    #[inline(never)]
    pub(crate) fn resume(&mut self, control: &mut dyn Control) -> DraftStatus {
        let (Focus::Active, Some(draft)) = (self.focus, self.state.editing().draft()) else {
            return DraftStatus::Same;
        };
        let has_duplicates = self.navigator.path().has_duplicates();
        // Twins are counted only after the first picture, so a fresh draft notes the value in any case.
        let has_changed = (has_duplicates || draft.is_fresh()) && !draft.recognize(control);
        let status = if has_changed && has_duplicates { DraftStatus::Gone } else { control.resume(draft) };
        if status == DraftStatus::Gone {
            self.state.cancel();
        }
        status
    }

    pub(crate) fn canvas(&self) -> &'a Canvas<'a> {
        self.painter.canvas()
    }

    pub(crate) fn words(&self) -> ActiveTheme {
        self.painter.words()
    }

    pub(crate) fn set_language(&mut self, theme: &'static Theme) {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            inspector.theme(theme);
            return self.painter.set_words(ActiveTheme::of(theme));
        }
        if !self.navigator.is_scouting() && !self.state.words().are_of(theme) {
            self.state.translate(ActiveTheme::of(theme));
            self.navigator.translate();
            self.painter.set_words(ActiveTheme::of(theme));
            self.spoil();
        }
    }

    pub(crate) fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.show_message(text, duration);
        self.state.clock().restart(self.painter.canvas());
        self.spoil();
    }

    /// Closes what is open, or else goes up a level, if an item has just taken a key.
    pub(crate) fn leave(&mut self) {
        if self.pass == Pass::Answer {
            self.state.leave();
        }
    }

    /// Keeps the timeout away for as long as each picture asks.
    pub(crate) fn hold_timeout(&mut self) {
        self.state.clock().hold();
    }

    /// The current item as a live one, if a preview may need it in this pass.
    pub(crate) fn live_item(&mut self, label: &dyn DynLabel, has_duty: bool) -> Option<LiveItem> {
        if self.navigator.is_searching() || !has_duty && !self.state.undo_log().is_pending() {
            return None;
        }
        let (address, is_selected) = (self.navigator.address(label.name()), self.is_on_selection());
        let path = self.navigator.path();
        // The item of an open editor may have moved, and not have been found yet.
        let is_strayed =
            !is_selected && self.state.is_editing() && path.address_of_selected() == Some(address);
        (!is_strayed).then(|| LiveItem { address, is_selected, has_duplicates: path.has_duplicates() })
    }

    /// The previews of all items, and the draft of the current one if it is open.
    pub(crate) fn undo_log(&mut self) -> (&mut UndoLog, Option<&mut Session>) {
        let is_selected = self.is_on_selection();
        let (undo_log, draft) = self.state.previews_and_draft();
        (undo_log, draft.filter(|_| is_selected))
    }

    pub(crate) fn note_change(&mut self) {
        self.state.events().post_change();
    }

    #[cfg(feature = "__inspect")]
    pub(crate) fn inspector(&mut self) -> Option<&mut (dyn Inspector + 'a)> {
        self.inspector.as_deref_mut()
    }

    /// For an item that may be the selected one.
    fn meet_closely(&mut self, label: &dyn DynLabel, kind: Kind) -> bool {
        if self.navigator.recognize(kind, || label.name()) {
            self.focus = Focus::Active;
            if !label.is_enabled() {
                self.focus = Focus::Passive;
                self.state.cancel();
            }
        }
        self.has_duty()
    }

    #[inline(never)]
    fn has_duty(&mut self) -> bool {
        if !self.navigator.is_at_work() {
            false
        } else if self.pass == Pass::Answer {
            self.focus == Focus::Active && !self.navigator.path().showed_no_item()
        } else {
            self.navigator.row().map(|row| self.painter.go_to(row)).is_some()
        }
    }

    fn is_on_selection(&self) -> bool {
        self.focus != Focus::Unselected && self.navigator.is_on_shown_level()
    }

    fn is_painting(&self) -> bool {
        self.pass != Pass::Answer && self.navigator.is_at_work()
    }

    fn spoil(&mut self) {
        if self.pass != Pass::Answer {
            self.pass = Pass::NeedsRepaint;
        }
    }
}
