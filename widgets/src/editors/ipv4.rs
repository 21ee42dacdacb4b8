//! The editor for an IPv4 address.

use core::net::Ipv4Addr;

use charui_core::text::Writer;

use super::dyn_editor::{DynEditor, Layout, View, forward_to_erased};
use super::field::{Field, Typist};
use super::typing::{Typing, TypingResult};
use super::{Bits, Editor, Parts, Step};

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
    typist: Option<Typist<Self>>,
}

impl Ipv4Editor {
    /// Creates an editor with four fields, each from 0 to 255.
    pub const fn new() -> Self {
        Self { typist: None }
    }

    /// Lets a keypad type the address.
    pub const fn typed(self) -> Self {
        Self { typist: Typist::some(type_in) }
    }
}

impl Editor for Ipv4Editor {
    type Value = Ipv4Addr;
    type Draft = [u8; 4];

    forward_to_erased!();

    fn load(&self, value: &Ipv4Addr) -> [u8; 4] {
        value.octets()
    }

    fn store(&self, draft: [u8; 4], value: &mut Ipv4Addr) {
        *value = draft.into();
    }

    fn suffix(&self, field: u8) -> &str {
        if field < 3 { "." } else { "" }
    }

    fn extremes(&self) -> Option<[[u8; 4]; 2]> {
        Some([[0; 4], [u8::MAX; 4]])
    }

    fn __erase<R>(&self, with: impl FnOnce(&dyn DynEditor) -> R) -> R {
        with(&AddressRow(self))
    }
}

struct AddressRow<'a>(&'a Ipv4Editor);

fn octet(bits: &Bits, field: u8) -> Field {
    Field::byte(bits, field, 0, u8::MAX, 1)
}

impl DynEditor for AddressRow<'_> {
    fn layout(&self) -> Layout {
        Layout::row(4, Parts::of_size(1), self.0.typist.map(|typist| typist.keypad))
    }

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>) {
        if view == View::Suffix { _ = out.print(self.0.suffix(field)) } else { octet(bits, field).write(out) }
    }

    fn step(&self, bits: &mut Bits, field: u8, step: &Step) {
        let mut octet = octet(bits, field);
        octet.scale.accelerate();
        octet.step(bits, step);
    }

    fn type_in(&self, bits: &mut Bits, field: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
        self.0
            .typist
            .map_or(TypingResult::Refused, |typist| (typist.type_in)(self.0, bits, field, ascii, typing))
    }
}

fn type_in(_: &Ipv4Editor, bits: &mut Bits, field: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
    octet(bits, field).type_in(bits, ascii, typing)
}
