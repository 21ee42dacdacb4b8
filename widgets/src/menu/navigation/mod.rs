//! Where the user is: the open levels, the selected item of each, and what has scrolled into view.
//!
//! A menu keeps a [`Path`]. During a run a [`Navigator`] counts the items as they go by, follows the
//! selected one if it has moved, and moves the selection.

mod level;
mod navigator;
mod path;
#[cfg(test)]
mod tests;

pub(super) use self::level::{Id, Level, Way};
pub(super) use self::navigator::{Navigator, Whereabouts};
pub(super) use self::path::Path;
