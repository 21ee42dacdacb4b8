//! The value in an open editor.

use super::bits::{Bits, Bytes, Grain};
use super::dial::Verdict;
use super::rules::{Place, Typing};
use crate::menu::label::Caption;

/// How far the user has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// No key has come since it opened.
    Fresh,
    Busy,
    /// They are asked to confirm, and this answer shows.
    AskedNo,
    AskedYes,
}

/// What tells the draft's option from the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Trust {
    ByName,
    /// Every name has changed since the last pass.
    ByPlace,
}

/// How the current field has come to its value.
#[derive(Clone, Copy, Debug)]
#[repr(u8)] // So that a blank draft is all zeros, and needs no copy in RAM.
enum Entry {
    Stepped,
    Typed(Place),
    TypedNegative(Place),
}

#[derive(Clone, Debug)]
pub(in crate::menu) struct Draft {
    bits: Bits,
    /// What the user has changed. The rest follows the app's value.
    touched: Bytes,
    field: u8,
    typing: Entry,
    stage: Stage,
    trust: Trust,
    /// Of the app's value as it shows, by which the item is told from a twin.
    digest: u8,
}

impl Draft {
    pub(super) const BLANK: Self = Self {
        bits: Bits::ZERO,
        touched: Bytes::NONE,
        field: 0,
        typing: Entry::Stepped,
        stage: Stage::Fresh,
        trust: Trust::ByName,
        digest: 0,
    };

    pub(in crate::menu) fn is_touched(&self) -> bool {
        self.touched != Bytes::NONE
    }

    /// The value, if the user has changed it.
    pub(in crate::menu) fn touched(&mut self) -> Option<&mut Bits> {
        self.is_touched().then_some(&mut self.bits)
    }

    /// The value, for the user to change all of it.
    pub(in crate::menu) fn touch(&mut self) -> &mut Bits {
        self.touched = Bytes::ALL;
        &mut self.bits
    }

    pub(in crate::menu) fn field(&self) -> u8 {
        self.field
    }

    /// Whether it may be less than what the user is on the way to.
    pub(in crate::menu) fn is_being_typed(&self) -> bool {
        self.typing().is_some()
    }

    pub(in crate::menu) fn is_fresh(&self) -> bool {
        self.stage == Stage::Fresh
    }

    pub(in crate::menu) fn is_busy(&self) -> bool {
        self.stage == Stage::Busy
    }

    pub(in crate::menu) fn note_key(&mut self) {
        self.stage = Stage::Busy;
    }

    pub(in crate::menu) fn ask(&mut self, answer: bool) {
        self.stage = if answer { Stage::AskedYes } else { Stage::AskedNo };
    }

    /// Asks about a commit that would keep a change, unless it has. Returns whether it did.
    pub(in crate::menu) fn asks_to_keep(&mut self, verdict: Verdict) -> bool {
        let asks = self.stage != Stage::AskedYes && (verdict == Verdict::Store || self.is_touched());
        if asks {
            self.stage = Stage::AskedYes;
        }
        asks
    }

    /// The one that shows, while the user is asked to confirm.
    pub(in crate::menu) fn answer(&self) -> Option<bool> {
        matches!(self.stage, Stage::AskedNo | Stage::AskedYes).then_some(self.stage == Stage::AskedYes)
    }

    /// Notes the app's value, and returns whether it reads as it did.
    pub(in crate::menu) fn recognise(&mut self, stored: &dyn Caption) -> bool {
        let [digest, ..] = stored.name().to_bytes();
        core::mem::replace(&mut self.digest, digest) == digest
    }

    pub(in crate::menu) fn translate(&mut self) {
        self.trust = Trust::ByPlace;
    }

    /// Whether every name has changed since this was last asked.
    pub(in crate::menu) fn take_translation(&mut self) -> bool {
        core::mem::replace(&mut self.trust, Trust::ByName) == Trust::ByPlace
    }

    /// The value, with all that the user has left alone taken from `stored`.
    pub(super) fn follow(&mut self, stored: &Bits) -> &mut Bits {
        self.bits.follow(stored, self.touched);
        &mut self.bits
    }

    /// Takes the `bits` that a key has led to. Each part in which they differ is touched.
    pub(super) fn change_to(&mut self, bits: &Bits, grain: Grain) {
        self.touched = self.touched.and(self.bits.differences(bits, grain));
        self.bits = *bits;
    }

    /// Lets these bytes follow the app's value again.
    pub(super) fn release(&mut self, bytes: Bytes) {
        self.touched = self.touched.without(bytes);
        if !self.is_touched() {
            self.typing = Entry::Stepped;
        }
    }

    pub(super) fn go_to(&mut self, field: u8) {
        (self.field, self.typing) = (field, Entry::Stepped);
    }

    pub(super) fn typing(&self) -> Option<Typing> {
        match self.typing {
            Entry::Stepped => None,
            Entry::Typed(place) => Some(Typing { place, is_negative: false }),
            Entry::TypedNegative(place) => Some(Typing { place, is_negative: true }),
        }
    }

    pub(super) fn set_typing(&mut self, Typing { place, is_negative }: Typing) {
        self.typing = if is_negative { Entry::TypedNegative(place) } else { Entry::Typed(place) };
    }
}
