//! Tests of row layout alone, with a recorder in place of the display.

#![allow(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    clippy::unwrap_used,
    reason = "a panic is how a test fails"
)]

mod fake;
mod invariants;
mod rows;
mod timing;
