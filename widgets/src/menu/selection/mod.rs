//! Where the user is: the open levels, the selected item of each, and what has scrolled into view.
//!
//! A menu keeps a [`Path`] between frames. During a pass, a [`Navigator`] counts the items as they go by,
//! recognizes the selected one, follows it if it has moved, and moves the selection.
//!
//! Items have *positions*, which count from one. An item's [`Id`] is its kind and its name. Items of one
//! level with equal ids are *duplicates*. `docs/architecture.md` explains identity as a whole.

mod headings;
mod navigator;
mod path;
#[cfg(test)]
mod tests;

pub(super) use self::navigator::{Loss, Navigator, PassResult, Search};
pub(crate) use self::path::Direction;
pub(super) use self::path::{Id, Level, Path};
