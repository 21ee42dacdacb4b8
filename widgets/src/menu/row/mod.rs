//! How one item becomes cells on the display.

pub(crate) mod layout;
pub(crate) mod painting;
pub(crate) mod theme;
