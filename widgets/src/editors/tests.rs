//! Editing alone, with editors of bytes and of options.

#![allow(clippy::arithmetic_side_effects, clippy::unwrap_used, reason = "a panic is how a test fails")]

mod drafts;
mod steps;

use crate::editors::dyn_editor::Layout;
use crate::editors::sealed::Draft as _;
use crate::editors::typing::{Typing, TypingResult};
use crate::editors::{Bits, Choice, DynEditor, Editor, Number, Reconcile, Step, View};
use crate::text::Writer;

const DIGIT: Number<'static, u8> = Number::new(2..=30).unit(":").typed();
pub(crate) const THREE: Erased<[Number<'static, u8>; 3]> = Erased([DIGIT; 3]);

pub(crate) fn bytes(bytes: [u8; 3]) -> Bits {
    bytes.pack()
}

pub(crate) fn choice(options: &'static [(&'static str, u8)]) -> Erased<Choice<'static, &'static str, u8>> {
    Erased(Choice::new(options))
}

/// The erased form of an editor, as a value that a test can keep.
pub(crate) struct Erased<E>(E);

impl<E: Editor> DynEditor for Erased<E> {
    fn layout(&self) -> Layout {
        self.0.__erase(|erased| DynEditor::layout(erased))
    }

    fn write(&self, bits: &Bits, field: u8, view: View, out: &mut Writer<'_>) {
        self.0.__erase(|erased| erased.write(bits, field, view, out));
    }

    fn step(&self, bits: &mut Bits, field: u8, step: &Step) {
        self.0.__erase(|erased| erased.step(bits, field, step));
    }

    fn keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        self.0.__erase(|erased| erased.keep(bits, reconcile))
    }

    fn type_in(&self, bits: &mut Bits, field: u8, ascii: u8, typing: &mut Typing) -> TypingResult {
        self.0.__erase(|erased| erased.type_in(bits, field, ascii, typing))
    }
}
