//! An editor with its value's type erased, so that the code that works it exists once.

use charui_core::text::Writer;

use super::bits::{Bits, Grain};
use super::step::Step;
use crate::Canvas;
use crate::menu::label::Form;

pub(in crate::menu) trait Rules {
    fn fields(&self) -> Fields;

    fn step(&self, bits: &mut Bits, field: u8, step: Step);

    /// Returns false if the value is an option that is gone.
    fn keep(&self, bits: &mut Bits, upkeep: Upkeep) -> bool;

    fn change(&self, bits: &mut Bits, field: u8, change: Change<'_>) -> Outcome;

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>);

    fn write_suffix(&self, field: u8, out: &mut Writer<'_>);

    /// Whether it has a bar, which it draws if there is an `area`.
    fn draw_bar(&self, bits: &Bits, area: Option<&Canvas<'_>>) -> bool;

    #[cfg(feature = "__inspect")]
    fn extremes(&self) -> Option<[Bits; 2]>;

    /// Puts values in order.
    #[cfg(feature = "__inspect")]
    fn rank(&self, bits: &Bits) -> u64;
}

/// How to write a field.
#[derive(Clone, Copy, Debug)]
pub enum View {
    Settled(Form),
    /// As far as it has been typed.
    Typed,
}

/// What keeps a value true while its editor's limits or options change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Upkeep {
    /// Ties it to the name of the option at its place.
    Anchor,
    /// Keeps it on the option of that name.
    Follow,
    /// Brings it within limits.
    Constrain,
}

/// How a value divides up.
#[derive(Clone, Copy, Debug)]
pub(in crate::menu) struct Fields {
    pub(in crate::menu) count: u8,
    pub(in crate::menu) grain: Grain,
}

#[derive(Debug)]
pub enum Change<'a> {
    /// A printable ASCII character, or [`Typing::RUB_OUT`].
    Type(u8, &'a mut Typing),
    /// Brings what was typed into the field within its limits.
    SettleField,
    /// Makes a value of fields that were allowed to disagree on the way.
    Settle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Done,
    /// No more can be typed into this field.
    FieldFull,
    /// This field can be left as it is, and the next one takes the character.
    ForNextField,
    /// The character means nothing here.
    Refused,
}

/// Which fields of a value to write.
#[derive(Clone, Copy, Debug)]
pub(in crate::menu) enum Extent {
    /// The fields from `first` to `last`, each with its suffix.
    Fields { first: u8, last: u8 },
    /// The same, up to where the cursor goes in the last.
    ToCursor { first: u8, last: u8 },
}

/// How far the typing of one field has got. The digits themselves are in the draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing {
    pub(in crate::menu) place: Place,
    pub(in crate::menu) is_negative: bool,
}

/// The part of a number that is being typed, and how many digits it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Place {
    Whole(u8),
    Decimals(u8),
}

impl Typing {
    pub(in crate::menu) const START: Self = Self { place: Place::Whole(0), is_negative: false };
    /// ASCII's backspace.
    pub(in crate::menu) const RUB_OUT: u8 = 8;
}
