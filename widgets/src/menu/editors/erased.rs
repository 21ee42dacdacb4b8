//! Any editor, with its types erased.

use crate::Canvas;
use charui_core::text::Writer;

use super::Editor;
use super::sealed::Draft as _;
use crate::menu::editing::{Bits, Change, Fields, Outcome, Rules, Step, Upkeep, View};

impl<E: Editor> Rules for E {
    fn fields(&self) -> Fields {
        Fields { count: Editor::fields(self), grain: E::Draft::GRAIN }
    }

    fn step(&self, bits: &mut Bits, field: u8, step: Step) {
        *bits = self.adjust(E::Draft::unpack(bits), field, step).pack();
        self.__keep(bits, Upkeep::Anchor);
    }

    fn keep(&self, bits: &mut Bits, upkeep: Upkeep) -> bool {
        self.__keep(bits, upkeep)
    }

    fn change(&self, bits: &mut Bits, field: u8, change: Change<'_>) -> Outcome {
        let mut draft = E::Draft::unpack(bits);
        let outcome = self.__change(&mut draft, field, change);
        *bits = draft.pack();
        self.__keep(bits, Upkeep::Anchor);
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

    #[cfg(feature = "__inspect")]
    fn extremes(&self) -> Option<[Bits; 2]> {
        Some(Editor::extremes(self)?.map(E::Draft::pack))
    }

    #[cfg(feature = "__inspect")]
    fn rank(&self, bits: &Bits) -> u64 {
        E::Draft::unpack(bits).pack().number()
    }
}
