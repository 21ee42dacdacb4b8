//! Editing alone, with editors of bytes and of options.

#![allow(clippy::arithmetic_side_effects, clippy::unwrap_used, reason = "a panic is how a test fails")]

mod drafts;
mod steps;

use crate::editors::Bits;
use crate::editors::sealed::Draft as _;
use crate::editors::{Choice, Number};

const DIGIT: Number<'static, u8> = Number::new(2..=30).unit(":").typed();
pub(crate) const THREE: [Number<'static, u8>; 3] = [DIGIT; 3];

pub(crate) fn bytes(bytes: [u8; 3]) -> Bits {
    bytes.pack()
}

pub(crate) fn choice(options: &'static [(&'static str, u8)]) -> Choice<'static, &'static str, u8> {
    Choice::new(options)
}
