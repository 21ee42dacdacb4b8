//! The value in an open editor.

use super::bits::{Bits, ByteMask, FieldSize};
use super::control::KeyResult;
use super::dyn_editor::{Place, Typing};
use crate::label::DynLabel;

/// How far the user has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    /// No key has come since it opened.
    Fresh,
    Busy,
    /// They are asked to confirm, and this answer shows.
    AskedNo,
    AskedYes,
}

/// What tells the draft's option from the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum MatchBy {
    ByName,
    /// Every name has changed since the last pass.
    ByPlace,
}

/// How the current field has come to its value.
#[derive(Clone, Copy, Debug)]
enum TypingState {
    Stepped,
    Typed(Place),
    TypedNegative(Place),
}

#[derive(Clone, Debug)]
pub(crate) struct Session {
    bits: Bits,
    /// What the user has changed. The rest follows the app's value.
    touched: ByteMask,
    field: u8,
    typing: TypingState,
    stage: Progress,
    trust: MatchBy,
    /// Of the app's value as it shows, by which the item is told from a twin.
    digest: u8,
}

impl Session {
    pub(crate) const BLANK: Self = Self {
        bits: Bits::ZERO,
        touched: ByteMask::NONE,
        field: 0,
        typing: TypingState::Stepped,
        stage: Progress::Fresh,
        trust: MatchBy::ByName,
        digest: 0,
    };

    pub(crate) fn is_touched(&self) -> bool {
        self.touched != ByteMask::NONE
    }

    /// The value, if the user has changed it.
    pub(crate) fn touched(&mut self) -> Option<&mut Bits> {
        self.is_touched().then_some(&mut self.bits)
    }

    /// The value, for the user to change all of it.
    pub(crate) fn touch(&mut self) -> &mut Bits {
        self.touched = ByteMask::ALL;
        &mut self.bits
    }

    pub(crate) fn field(&self) -> u8 {
        self.field
    }

    /// Whether it may be less than what the user is on the way to.
    pub(crate) fn is_being_typed(&self) -> bool {
        self.typing().is_some()
    }

    pub(crate) fn is_fresh(&self) -> bool {
        self.stage == Progress::Fresh
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.stage == Progress::Busy
    }

    pub(crate) fn note_key(&mut self) {
        self.stage = Progress::Busy;
    }

    pub(crate) fn ask(&mut self, answer: bool) {
        self.stage = if answer { Progress::AskedYes } else { Progress::AskedNo };
    }

    /// Asks about a commit that would keep a change, unless it has. Returns whether it did.
    pub(crate) fn asks_to_keep(&mut self, result: KeyResult) -> bool {
        let asks = self.stage != Progress::AskedYes && (result == KeyResult::Store || self.is_touched());
        if asks {
            self.stage = Progress::AskedYes;
        }
        asks
    }

    /// The one that shows, while the user is asked to confirm.
    pub(crate) fn answer(&self) -> Option<bool> {
        matches!(self.stage, Progress::AskedNo | Progress::AskedYes)
            .then_some(self.stage == Progress::AskedYes)
    }

    /// Notes the app's value, and returns whether it reads as it did.
    pub(crate) fn recognize(&mut self, stored: &dyn DynLabel) -> bool {
        let [digest, ..] = stored.name().to_bytes();
        core::mem::replace(&mut self.digest, digest) == digest
    }

    pub(crate) fn translate(&mut self) {
        self.trust = MatchBy::ByPlace;
    }

    /// Whether every name has changed since this was last asked.
    pub(crate) fn take_translation(&mut self) -> bool {
        core::mem::replace(&mut self.trust, MatchBy::ByName) == MatchBy::ByPlace
    }

    /// The value, with all that the user has left alone taken from `stored`.
    pub(crate) fn follow(&mut self, stored: &Bits) -> &mut Bits {
        self.bits.follow(stored, self.touched);
        &mut self.bits
    }

    /// Takes the `bits` that a key has led to. Each part in which they differ is touched.
    pub(crate) fn change_to(&mut self, bits: &Bits, field_size: FieldSize) {
        self.touched = self.touched.and(self.bits.differences(bits, field_size));
        self.bits = *bits;
    }

    /// Lets these bytes follow the app's value again.
    pub(crate) fn release(&mut self, bytes: ByteMask) {
        self.touched = self.touched.without(bytes);
        if !self.is_touched() {
            self.typing = TypingState::Stepped;
        }
    }

    pub(crate) fn go_to(&mut self, field: u8) {
        (self.field, self.typing) = (field, TypingState::Stepped);
    }

    pub(crate) fn typing(&self) -> Option<Typing> {
        match self.typing {
            TypingState::Stepped => None,
            TypingState::Typed(place) => Some(Typing { place, is_negative: false }),
            TypingState::TypedNegative(place) => Some(Typing { place, is_negative: true }),
        }
    }

    pub(crate) fn set_typing(&mut self, Typing { place, is_negative }: Typing) {
        self.typing = if is_negative { TypingState::TypedNegative(place) } else { TypingState::Typed(place) };
    }
}
