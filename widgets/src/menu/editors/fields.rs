//! Several numbers on one row.

use core::net::Ipv4Addr;

use charui_core::text::Writer;

use super::{Editor, Number, Step};
use crate::Integer;

/// A field for each number, with its unit as the separator. Together they have four bytes.
impl<T: Integer, const N: usize> Editor for [Number<'_, T>; N] {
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
}

pub(in crate::menu) struct Ipv4Editor;

impl Ipv4Editor {
    const OCTET: Number<'static, u8> = Number::new(0..=255).wrap();
    const OCTETS: [Number<'static, u8>; 4] = [Self::OCTET; 4];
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
}
