//! Running the menu function until the key is answered and the picture is right.
//!
//! Each run of the function is a pass with one purpose. A search makes sure which item is selected,
//! [`Answering`] lets it take the key, and [`Painting`] draws.

mod answer;
mod answering;
mod clock;
mod levels;
mod manner;
mod message;
mod painting;
mod sequence;
mod state;
mod timed;
mod two_keys;

pub(super) use self::answer::Order;
pub(super) use self::answering::Answering;
pub(super) use self::manner::Manner;
use self::manner::Paint;
pub(super) use self::painting::Painting;
pub(super) use self::state::State;
use super::editing::{Dial, Draft, LiveItem, Previews, Standing};
#[cfg(feature = "__inspect")]
use super::inspector::Inspector;
use super::kind::Kind;
use super::label::Caption;
use super::layout::Focus;
use super::navigation::Navigator;
use super::painting::Painter;
use super::theme::{Theme, Words};
use crate::{Canvas, Millis};

/// What the next run of the menu function is for, once no search must come before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pass {
    Answer,
    Paint,
    /// It paints, but what it has painted is out of date, so another must follow.
    Spoilt,
    Finished,
}

/// What the pass wants of the item that it has just [met](Run::meet).
pub(super) enum Duty<'r, 'a> {
    Answer(Answering<'r>),
    Paint(Painting<'r, 'a>),
    #[cfg(feature = "__inspect")]
    Inspect(&'r mut dyn Inspector),
}

/// The passes that one frame takes.
#[repr(C)] // An AVR reaches only the first 64 bytes of a struct directly.
pub(super) struct Run<'a> {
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
    pub(super) fn meet(&mut self, label: &dyn Caption, kind: Kind) -> bool {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            return inspector.meet(label, kind);
        }
        self.focus = Focus::Unselected;
        if self.navigator.count_in() { self.meet_closely(label, kind) } else { self.has_duty() }
    }

    /// Only for an item that [`meet`](Self::meet) has asked for.
    pub(super) fn duty(&mut self) -> Duty<'_, 'a> {
        #[cfg(feature = "__inspect")]
        if let Some(ref mut inspector) = self.inspector {
            return Duty::Inspect(*inspector);
        }
        if self.pass == Pass::Answer {
            Duty::Answer(Answering::new(self.state))
        } else {
            Duty::Paint(Painting::new(self))
        }
    }

    /// Lets the dial of the current item take up its edit, if it is open. One that cannot go on is cancelled.
    #[inline(never)]
    pub(super) fn resume(&mut self, dial: &mut dyn Dial) -> Standing {
        let (Focus::Active, Some(draft)) = (self.focus, self.state.editing().draft()) else {
            return Standing::Same;
        };
        let has_twins = self.navigator.path().has_twins();
        // Twins are counted only after the first picture, so a fresh draft notes the value in any case.
        let has_changed = (has_twins || draft.is_fresh()) && !draft.recognise(dial);
        let standing = if has_changed && has_twins { Standing::Gone } else { dial.resume(draft) };
        if standing == Standing::Gone {
            self.state.cancel();
        }
        standing
    }

    pub(super) fn canvas(&self) -> &'a Canvas<'a> {
        self.painter.canvas()
    }

    pub(super) fn words(&self) -> Words {
        self.painter.words()
    }

    pub(super) fn set_language(&mut self, theme: &'static Theme) {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.inspector() {
            inspector.theme(theme);
            return self.painter.set_words(Words::of(theme));
        }
        if !self.navigator.is_scouting() && !self.state.words().are_of(theme) {
            self.state.translate(Words::of(theme));
            self.navigator.translate();
            self.painter.set_words(Words::of(theme));
            self.spoil();
        }
    }

    pub(super) fn show_message(&mut self, text: &'static str, duration: Millis) {
        self.state.show_message(text, duration);
        self.state.clock().restart(self.painter.canvas());
        self.spoil();
    }

    /// Closes what is open, or else goes up a level, if an item has just taken a key.
    pub(super) fn leave(&mut self) {
        if self.pass == Pass::Answer {
            self.state.leave();
        }
    }

    /// Keeps the timeout away for as long as each picture asks.
    pub(super) fn hold_timeout(&mut self) {
        self.state.clock().hold();
    }

    /// The current item as a live one, if a preview may need it in this pass.
    pub(super) fn live_item(&mut self, label: &dyn Caption, has_duty: bool) -> Option<LiveItem> {
        if self.navigator.is_searching() || !has_duty && !self.state.previews().is_pending() {
            return None;
        }
        let (address, is_selected) = (self.navigator.address(label.name()), self.is_on_selection());
        let path = self.navigator.path();
        // The item of an open editor may have moved, and not have been found yet.
        let is_strayed =
            !is_selected && self.state.is_editing() && path.address_of_selected() == Some(address);
        (!is_strayed).then(|| LiveItem { address, is_selected, has_twins: path.has_twins() })
    }

    /// The previews of all items, and the draft of the current one if it is open.
    pub(super) fn previews(&mut self) -> (&mut Previews, Option<&mut Draft>) {
        let is_selected = self.is_on_selection();
        let (previews, draft) = self.state.previews_and_draft();
        (previews, draft.filter(|_| is_selected))
    }

    pub(super) fn note_change(&mut self) {
        self.state.outbox().post_change();
    }

    #[cfg(feature = "__inspect")]
    pub(super) fn inspector(&mut self) -> Option<&mut (dyn Inspector + 'a)> {
        self.inspector.as_deref_mut()
    }

    /// For an item that may be the selected one.
    fn meet_closely(&mut self, label: &dyn Caption, kind: Kind) -> bool {
        if self.navigator.recognise(kind, || label.name()) {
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
            self.pass = Pass::Spoilt;
        }
    }
}
