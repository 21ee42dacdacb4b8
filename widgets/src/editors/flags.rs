//! Several flags in one item.

use core::marker::PhantomData;

use charui_core::text::Writer;

use super::dyn_editor::{DynEditor, Layout, View, forward_to_erased};
use super::sealed::Draft as _;
use super::{Bits, Editor, Parts, Step};
use crate::Integer;

/// Edits the bits of an integer, with a field for each. A bit that is set shows as its letter, and one that is clear
/// as `-`. Up and Down flip it. Once the user has flipped any, the flags no longer follow what the app writes.
///
/// ```
/// use charui::menu::Flags;
///
/// fn items(ui: &mut charui::Ui, days: &mut u8) {
///     // Monday to Friday is 0b001_1111, and shows as `MTWTF--`.
///     ui.edit("Days", days, Flags::new("MTWTFSS"));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Flags<'a, T> {
    letters: &'a str,
    value: PhantomData<T>,
}

impl<'a, T: Integer> Flags<'a, T> {
    /// Creates an editor with one of `letters` for each bit, starting with the lowest. Bits without a letter stay as
    /// they are, and letters without a bit do not show.
    pub const fn new(letters: &'a str) -> Self {
        Self { letters, value: PhantomData }
    }
}

impl<T: Integer> Editor for Flags<'_, T> {
    type Value = T;
    type Draft = T;

    forward_to_erased!();

    fn load(&self, value: &T) -> T {
        *value
    }

    fn store(&self, draft: T, value: &mut T) {
        let (draft, mut bits) = (draft.pack(), value.pack());
        for (_, field) in self.letters.chars().zip(0..u64::BITS.to_le_bytes()[0]) {
            let (index, bit) = position(field);
            bits.set_byte(index, bits.byte(index) & !bit | draft.byte(index) & bit);
        }
        *value = T::unpack(&bits);
    }

    fn __erase<R>(&self, with: impl FnOnce(&dyn DynEditor) -> R) -> R {
        let bits = super::packing::size_of_field::<T>().wrapping_mul(8);
        with(&FlagRow {
            letters: self.letters,
            bits,
            zero: T::ZERO.pack(),
            load: |bits| T::unpack(bits).pack(),
        })
    }
}

struct FlagRow<'a> {
    letters: &'a str,
    /// The number of bits in the type.
    bits: u8,
    /// The draft with no flag set. For a signed type, its top bit is set.
    zero: Bits,
    /// Makes the bits above a narrow signed type agree with its sign.
    load: fn(&Bits) -> Bits,
}

impl FlagRow<'_> {
    fn letters(&self) -> impl Iterator<Item = &str> {
        self.letters.split_inclusive(|_| true).take(self.bits.into())
    }
}

/// The byte that holds a flag, and the flag's bit in that byte.
fn position(field: u8) -> (u8, u8) {
    (field / 8, 1_u8.rotate_left(field.into()))
}

impl DynEditor for FlagRow<'_> {
    fn layout(&self) -> Layout {
        Layout::row(self.letters().count().to_le_bytes()[0], Parts::WHOLE, None)
    }

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>) {
        let (index, bit) = position(field);
        let is_set = (bits.byte(index) ^ self.zero.byte(index)) & bit != 0;
        if view != View::Suffix {
            out.print(self.letters().nth(field.into()).filter(|_| is_set).unwrap_or("-"));
        }
    }

    fn step(&self, bits: &mut Bits, field: u8, _: &Step) {
        if self.letters().nth(field.into()).is_some() {
            let (index, bit) = position(field);
            bits.set_byte(index, bits.byte(index) ^ bit);
            *bits = (self.load)(bits);
        }
    }
}
