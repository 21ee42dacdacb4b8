//! The demo apps. They know nothing of what runs them: firmware, the preview and tests all use these.
//!
//! Each module has an [`App`](charui::App), its `Settings`, and the `menu` function over them.

#![no_std]

pub mod gallery;
pub mod greenhouse;
pub mod reference;
pub mod thermostat;
