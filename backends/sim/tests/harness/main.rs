//! The test harness, its two text formats and its pictures.

mod pictures;
mod running;
mod scripts;
mod snapshots;

use std::panic::{AssertUnwindSafe, catch_unwind};

/// The message that `action` panics with.
fn failure<R>(action: impl FnOnce() -> R) -> String {
    let panic = catch_unwind(AssertUnwindSafe(action)).err().expect("it should have failed");
    *panic.downcast().expect("a formatted message")
}
