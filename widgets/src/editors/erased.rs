//! Any editor, with its types erased.

use crate::Canvas;
use charui_core::text::Writer;

use super::Editor;
use super::sealed::Draft as _;
use crate::editors::{Bits, Change, DynEditor, Fields, Reconcile, Step, TypingResult, View};

impl<E: Editor> DynEditor for E {
    fn fields(&self) -> Fields {
        Fields { count: Editor::fields(self), field_size: E::Draft::FIELD_SIZE }
    }

    fn step(&self, bits: &mut Bits, field: u8, step: Step) {
        *bits = self.adjust(E::Draft::unpack(bits), field, step).pack();
        self.__keep(bits, Reconcile::Anchor);
    }

    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        self.__keep(bits, reconcile)
    }

    fn change(&self, bits: &mut Bits, field: u8, change: Change<'_>) -> TypingResult {
        let mut draft = E::Draft::unpack(bits);
        let outcome = self.__change(&mut draft, field, change);
        *bits = draft.pack();
        self.__keep(bits, Reconcile::Anchor);
        outcome
    }

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>) {
        self.__write(E::Draft::unpack(bits), field, view, out);
    }

    fn write_suffix(&self, field: u8, out: &mut Writer<'_>) {
        self.__write_suffix(field, out);
    }

    fn draw_bar(&self, bits: &Bits, area: Option<&Canvas<'_>>) -> bool {
        self.__draw_bar(E::Draft::unpack(bits), area)
    }

    // A vtable keeps each of its methods in the firmware, so these are empty unless there is an audit.

    fn extremes(&self) -> Option<[Bits; 2]> {
        if cfg!(feature = "__inspect") { Some(Editor::extremes(self)?.map(E::Draft::pack)) } else { None }
    }

    fn rank(&self, bits: &Bits) -> u64 {
        if cfg!(feature = "__inspect") { E::Draft::unpack(bits).pack().number() } else { 0 }
    }
}
