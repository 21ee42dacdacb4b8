//! An array of numbers, as several fields on one row.

use charui_core::text::Writer;

use super::dyn_editor::{DynEditor, Layout, Reconcile, View, forward_to_erased};
use super::packing::size_of_field;
use super::sealed::Draft as _;
use super::typing::{Typing, TypingResult};
use super::{Bits, Editor, Number, Step, limits};
use crate::{Integer, Numeric};

/// An array of numbers that fits in a draft.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is too wide for one editor",
    note = "the fields of an editor share eight bytes: use narrower types, or an item for each number"
)]
pub trait FitsDraft {}

impl<T: Numeric> FitsDraft for [T; 0] {}
impl<T: Numeric> FitsDraft for [T; 1] {}
impl<T: Integer> FitsDraft for [T; 2] {}
impl FitsDraft for [f32; 2] {}

macro_rules! fits_draft {
    ($unsigned:ty, $signed:ty: $($length:literal),*) => {$(
        impl FitsDraft for [$unsigned; $length] {}
        impl FitsDraft for [$signed; $length] {}
    )*};
}

fits_draft!(u16, i16: 3, 4);
fits_draft!(u8, i8: 3, 4, 5, 6, 7, 8);

/// A field for each number, with its unit as the separator. Together they have eight bytes.
///
/// ```
/// # fn items(ui: &mut charui::Ui, colour: &mut [u16; 4]) {
/// ui.edit("RGBW", colour, [charui::Number::new(0..=999).unit(" "); 4]);
/// # }
/// ```
///
/// ```compile_fail,E0277
/// # fn items(ui: &mut charui::Ui, colour: &mut [u32; 4]) {
/// ui.edit("RGBW", colour, [charui::Number::new(0..=999).unit(" "); 4]);
/// # }
/// ```
impl<T: Numeric, const N: usize> Editor for [Number<'_, T>; N]
where
    [T; N]: FitsDraft,
{
    type Value = [T; N];
    type Draft = [T; N];

    fn load(&self, value: &[T; N]) -> [T; N] {
        *value
    }

    fn store(&self, draft: [T; N], value: &mut [T; N]) {
        *value = draft;
    }

    forward_to_erased!();

    fn suffix(&self, field: u8) -> &str {
        self.get(usize::from(field)).map_or("", |number| number.suffix(0))
    }

    fn extremes(&self) -> Option<[[T; N]; 2]> {
        let limits = self.each_ref().map(|number| limits::ordered(number.ends));
        Some([limits.map(|[min, _]| min), limits.map(|[_, max]| max)])
    }

    fn __erase<R>(&self, with: impl FnOnce(&dyn DynEditor) -> R) -> R {
        let keypad = self.iter().find_map(|number| Some(number.style.keypad?.press));
        let layout = Layout::row(N.to_le_bytes()[0], <[T; N]>::PARTS, keypad);
        with(&NumberRow { numbers: &self.as_slice(), layout })
    }
}

type Change<'a> = &'a mut dyn FnMut(&dyn DynEditor, &mut Bits);

/// The part of an array editor that depends on the type of its numbers.
trait Numbers {
    /// Gives `change` the editor of one field, and the field's value.
    fn with_field(&self, bits: &mut Bits, field: u8, change: Change<'_>);
}

impl<T: Numeric> Numbers for &[Number<'_, T>] {
    fn with_field(&self, bits: &mut Bits, field: u8, change: Change<'_>) {
        let Some(number) = self.get(usize::from(field)) else { return };
        let (offset, size) = (field.wrapping_mul(size_of_field::<T>()), size_of_field::<T>());
        let mut value = T::unpack(&bits.part(offset, size)).pack();
        number.__erase(|editor| change(editor, &mut value));
        bits.set_part(offset, size, &value);
    }
}

struct NumberRow<'a> {
    numbers: &'a dyn Numbers,
    layout: Layout,
}

impl DynEditor for NumberRow<'_> {
    fn layout(&self) -> Layout {
        self.layout
    }

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>) {
        self.numbers
            .with_field(&mut { *bits }, field, &mut |editor, value| editor.write(value, 0, view, out));
    }

    fn step(&self, bits: &mut Bits, field: u8, step: &Step) {
        self.numbers.with_field(bits, field, &mut |editor, value| editor.step(value, 0, step));
    }

    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        for field in 0..self.layout.count {
            if reconcile == Reconcile::Constrain || reconcile == Reconcile::EndTyping(field) {
                self.numbers.with_field(bits, field, &mut |editor, value| _ = editor.keep(value, reconcile));
            }
        }
        true
    }

    fn type_in(&self, bits: &mut Bits, field: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
        let mut result = TypingResult::Refused;
        self.numbers
            .with_field(bits, field, &mut |editor, value| result = editor.type_in(value, 0, ascii, typing));
        result
    }
}
