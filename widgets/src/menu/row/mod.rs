//! How one item becomes cells on the display.
//!
//! `layout` decides which part of each text goes where, and knows nothing of canvases. `painting` gives it
//! the texts and draws the result.

pub(crate) mod layout;
pub(crate) mod painting;
pub(crate) mod theme;
