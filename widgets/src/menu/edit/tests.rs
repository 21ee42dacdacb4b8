//! Editing alone, with editors of bytes and of options.

#![allow(clippy::arithmetic_side_effects, clippy::unwrap_used, reason = "a panic is how a test fails")]

mod drafts;
mod previews;
mod steps;

use super::Editing;
use crate::editors::Bits;
use crate::editors::sealed::Draft as _;
use crate::editors::{Choice, Number};

const DIGIT: Number<'static, u8> = Number::new(2..=30).unit(":").typed();
const THREE: [Number<'static, u8>; 3] = [DIGIT; 3];

fn bytes(bytes: [u8; 3]) -> Bits {
    bytes.pack()
}

fn choice(options: &'static [(&'static str, u8)]) -> Choice<'static, &'static str, u8> {
    Choice::new(options)
}

fn open() -> Editing {
    let mut editing = Editing::Closed;
    editing.open();
    editing
}

#[test]
fn only_what_is_open_has_a_draft() {
    let mut editing = open();
    assert!(
        editing.is_open() && editing.draft().is_some_and(|draft| draft.is_fresh() && !draft.is_touched())
    );
    assert!(editing.close());
    assert!(!editing.is_open() && editing.draft().is_none() && !editing.close());
}
