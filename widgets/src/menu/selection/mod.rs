//! Where the user is: the open levels, the selected item of each, and what has scrolled into view.
//!
//! A menu keeps a [`Path`]. During a run a [`Navigator`] counts the items as they go by, follows the
//! selected one if it has moved, and moves the selection.

mod level;
mod navigator;
mod path;
#[cfg(test)]
mod tests;

pub(crate) use self::level::{Direction, Id, Level};
pub(crate) use self::navigator::{Navigator, SelectionStatus};
pub(crate) use self::path::Path;
