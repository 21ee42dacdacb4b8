//! The editor for one of several named values.

use core::cell::Cell;

use charui_core::text::Writer;

use super::Editor;
use super::options::{ChoiceControl, OptionNames};
use crate::editors::{Bits, Reconcile, Step, View};
use crate::kind::Kind;
use crate::label::{DynLabel, Form, Label};

/// The draft of a value that is not among the options.
const UNLISTED: u16 = u16::MAX;

/// One of several named values. Up takes the next. A value that is not among them shows as `?`.
///
/// A name is any label, so an [`Item`](crate::Item) gives it a short form, or an id if it changes.
///
/// ```
/// use charui::Ui;
/// use charui::menu::Choice;
///
/// fn items(ui: &mut Ui, baud: &mut u32) {
///     ui.edit("Baud", baud, Choice::new(&[("9600", 9600), ("115k", 115_200)]).wrap());
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct Choice<'a, L, T> {
    options: &'a [(L, T)],
    wraps: bool,
}

impl<'a, L: Label, T: Copy + PartialEq> Choice<'a, L, T> {
    /// Creates a choice from pairs of a name and a value.
    pub const fn new(options: &'a [(L, T)]) -> Self {
        Self { options, wraps: false }
    }

    /// Makes the first option follow the last.
    pub const fn wrap(self) -> Self {
        Self { wraps: true, ..self }
    }

    /// Pairs these options with the app's value.
    pub(crate) fn of(self, value: &'a mut T) -> impl ErasedChoice {
        Chosen { options: self.options, value: Cell::from_mut(value) }
    }

    fn control(&self, place: u16) -> ChoiceControl<'_> {
        ChoiceControl::new(&self.options, count(self.options), place)
    }
}

/// A choice and the app's value, with their types erased.
pub(crate) trait ErasedChoice: OptionNames {
    /// The value's place among the options, and how many they are.
    fn place_and_count(&self) -> (u16, u16);

    fn choose(&self, place: u16);
}

impl dyn ErasedChoice + '_ {
    pub(crate) fn control(&self) -> ChoiceControl<'_> {
        let (place, count) = self.place_and_count();
        ChoiceControl::new(self, count, place)
    }
}

struct Chosen<'a, L, T> {
    options: &'a [(L, T)],
    value: &'a Cell<T>,
}

impl<L: Label, T> OptionNames for Chosen<'_, L, T> {
    fn get(&self, place: u16) -> Option<&dyn DynLabel> {
        OptionNames::get(&self.options, place)
    }
}

impl<L: Label, T: Copy + PartialEq> ErasedChoice for Chosen<'_, L, T> {
    fn place_and_count(&self) -> (u16, u16) {
        (Choice::new(self.options).load(&self.value.get()), count(self.options))
    }

    fn choose(&self, place: u16) {
        if let Some((_, option)) = option(self.options, place) {
            self.value.set(*option);
        }
    }
}

impl<L: Label, T: Copy + PartialEq> Editor for Choice<'_, L, T> {
    type Value = T;
    type Draft = u16;

    fn load(&self, value: &T) -> u16 {
        let (mut options, mut place) = (self.options, 0_u16);
        while let [(_, option), rest @ ..] = options {
            if option == value {
                return place;
            }
            (options, place) = (rest, place.wrapping_add(1));
        }
        UNLISTED
    }

    fn store(&self, draft: u16, value: &mut T) {
        if let Some((_, option)) = option(self.options, draft) {
            *value = *option;
        }
    }

    fn adjust(&self, draft: u16, _: u8, step: Step) -> u16 {
        self.control(draft).next(&if self.wraps { step.wrapping() } else { step })
    }

    fn write(&self, draft: u16, _: u8, out: &mut Writer<'_>) {
        self.control(draft).write(Form::Full, out);
    }

    fn constrain(&self, draft: u16) -> u16 {
        draft.min(self.control(draft).last())
    }

    fn __write(&self, draft: u16, _: u8, view: View, out: &mut Writer<'_>) {
        self.control(draft).write(if let View::Settled(form) = view { form } else { Form::Full }, out);
    }

    fn __keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        match reconcile {
            Reconcile::Anchor => self.control(0).tie(bits),
            Reconcile::Follow => self.control(0).find(bits, false),
            Reconcile::Constrain => true,
        }
    }

    fn __kind(&self) -> Kind {
        Kind::Choice
    }
}

impl<L: Label, T> OptionNames for &[(L, T)] {
    fn get(&self, place: u16) -> Option<&dyn DynLabel> {
        Some(&option(self, place)?.0)
    }
}

fn count<O>(options: &[O]) -> u16 {
    u16::try_from(options.len()).unwrap_or(UNLISTED)
}

#[inline(never)]
fn option<O>(options: &[O], place: u16) -> Option<&O> {
    options.get(usize::from(place))
}
