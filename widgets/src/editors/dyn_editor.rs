//! An editor with its value's type erased, so that the code that works it exists once.

use charui_core::text::Writer;

use super::bits::{Bits, FieldSize};
use super::step::Step;
use crate::Canvas;
use crate::label::Form;

pub(crate) trait DynEditor {
    fn fields(&self) -> Fields;

    fn step(&self, bits: &mut Bits, field: u8, step: Step);

    /// Returns false if the value is an option that is gone.
    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool;

    fn change(&self, bits: &mut Bits, field: u8, change: Change<'_>) -> TypingResult;

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>);

    fn write_suffix(&self, field: u8, out: &mut Writer<'_>);

    /// Whether it has a bar, which it draws if there is an `area`.
    fn draw_bar(&self, bits: &Bits, area: Option<&Canvas<'_>>) -> bool;

    /// The lowest and the highest value, for the audit.
    fn extremes(&self) -> Option<[Bits; 2]>;

    /// A number that puts values in order, for the audit.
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
pub enum Reconcile {
    /// Ties it to the name of the option at its place.
    Anchor,
    /// Keeps it on the option of that name.
    Follow,
    /// Brings it within limits.
    Constrain,
}

/// How a value divides up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fields {
    pub(crate) count: u8,
    pub(crate) field_size: FieldSize,
}

#[derive(Debug)]
pub enum Change<'a> {
    /// A printable ASCII character, or [`Typing::BACKSPACE`].
    Type(u8, &'a mut Typing),
    /// Brings what was typed into the field within its limits.
    SettleField,
    /// Makes a value of fields that were allowed to disagree on the way.
    Settle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypingResult {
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
pub(crate) enum Extent {
    /// The fields from `first` to `last`, each with its suffix.
    Fields { first: u8, last: u8 },
    /// The same, up to where the cursor goes in the last.
    ToCursor { first: u8, last: u8 },
}

/// How far the typing of one field has got. The digits themselves are in the draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing {
    pub(crate) place: Place,
    pub(crate) is_negative: bool,
}

/// The part of a number that is being typed, and how many digits it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Whole(u8),
    Decimals(u8),
}

impl Typing {
    pub(crate) const START: Self = Self { place: Place::Whole(0), is_negative: false };
    /// ASCII's backspace.
    pub(crate) const BACKSPACE: u8 = 8;
}
