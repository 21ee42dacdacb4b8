//! Row layout alone, on a sheet that records what it is given.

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
