//! Several numbers on one row.

use core::net::Ipv4Addr;

use charui_core::text::Writer;

use super::{Editor, Number};
use crate::editors::Step;
use crate::editors::{Change, TypingResult};
use crate::{Integer, Numeric};

/// What an editor does with typing. It is a function pointer, so that firmware with no keypad links none.
pub(crate) type TypeIn<E> = fn(&E, &mut <E as Editor>::Draft, u8, Change<'_>) -> TypingResult;

/// Types into one of `numbers`, whether or not that is [typed](Number::typed).
pub(crate) fn type_into(
    numbers: &[Number<'_, u8>],
    draft: &mut [u8],
    field: u8,
    change: Change<'_>,
) -> TypingResult {
    let field = numbers.iter().zip(draft).nth(field.into());
    field.map_or(TypingResult::Done, |(number, value)| number.change(value, change))
}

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

    fn adjust(&self, mut draft: [T; N], field: u8, step: Step) -> [T; N] {
        if let Some((number, value)) = self.iter().zip(&mut draft).nth(field.into()) {
            *value = number.adjust(*value, 0, step);
        }
        draft
    }

    fn write(&self, draft: [T; N], field: u8, out: &mut Writer<'_>) {
        if let Some((number, value)) = self.iter().zip(draft).nth(field.into()) {
            number.write(value, 0, out);
        }
    }

    fn fields(&self) -> u8 {
        u8::try_from(N).unwrap_or(u8::MAX)
    }

    fn suffix(&self, field: u8) -> &str {
        self.get(usize::from(field)).map_or("", |number| number.suffix(0))
    }

    fn constrain(&self, mut draft: [T; N]) -> [T; N] {
        self.iter().zip(&mut draft).for_each(|(number, value)| *value = number.constrain(*value));
        draft
    }

    fn extremes(&self) -> Option<[[T; N]; 2]> {
        let limits = self.each_ref().map(Number::limits);
        Some([limits.map(|[min, _]| min), limits.map(|[_, max]| max)])
    }

    fn __change(&self, draft: &mut [T; N], field: u8, change: Change<'_>) -> TypingResult {
        let field = self.iter().zip(draft).nth(field.into());
        field.map_or(TypingResult::Refused, |(number, value)| number.__change(value, 0, change))
    }

    fn __write_suffix(&self, field: u8, out: &mut Writer<'_>) {
        if let Some(number) = self.get(usize::from(field)) {
            number.__write_suffix(0, out);
        }
    }
}

/// Edits an IPv4 address.
///
/// ```
/// # fn items(ui: &mut charui::Ui, gateway: &mut core::net::Ipv4Addr) {
/// ui.edit("Gateway", gateway, charui::menu::Ipv4Editor::new().typed());
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Ipv4Editor {
    typing: Option<TypeIn<Self>>,
}

impl Ipv4Editor {
    const OCTET: Number<'static, u8> = Number::new(0..=255).wrap();
    const OCTETS: [Number<'static, u8>; 4] = [Self::OCTET; 4];

    /// Four fields, each from 0 to 255.
    pub const fn new() -> Self {
        Self { typing: None }
    }

    /// Lets a keypad type it.
    pub const fn typed(self) -> Self {
        Self { typing: Some(|_, draft, field, change| type_into(&Self::OCTETS, draft, field, change)) }
    }
}

impl Editor for Ipv4Editor {
    type Value = Ipv4Addr;
    type Draft = [u8; 4];

    fn load(&self, value: &Ipv4Addr) -> [u8; 4] {
        value.octets()
    }

    fn store(&self, draft: [u8; 4], value: &mut Ipv4Addr) {
        *value = draft.into();
    }

    fn adjust(&self, draft: [u8; 4], field: u8, step: Step) -> [u8; 4] {
        Self::OCTETS.adjust(draft, field, step)
    }

    fn write(&self, draft: [u8; 4], field: u8, out: &mut Writer<'_>) {
        Self::OCTETS.write(draft, field, out);
    }

    fn fields(&self) -> u8 {
        4
    }

    fn suffix(&self, field: u8) -> &str {
        if field < 3 { "." } else { "" }
    }

    fn extremes(&self) -> Option<[[u8; 4]; 2]> {
        Self::OCTETS.extremes()
    }

    fn __change(&self, draft: &mut [u8; 4], field: u8, change: Change<'_>) -> TypingResult {
        self.typing.map_or(TypingResult::Refused, |type_in| type_in(self, draft, field, change))
    }
}
