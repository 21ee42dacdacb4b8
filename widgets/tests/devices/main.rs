//! Every kind of value with every set of keys, and whole devices, on emulated modules.

mod audits;
mod bad_moments;
mod bench;
mod clocks;
mod conversions;
mod digits;
mod few_keys;
mod fields;
#[cfg(feature = "std")]
mod heap;
mod home;
mod jumps;
mod lists;
mod meetings;
mod numbers;
mod oven;
mod overlays;
mod pins;
mod saving;
mod strings;
mod typing;
mod wizards;
