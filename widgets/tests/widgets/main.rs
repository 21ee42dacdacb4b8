//! The menu, the widgets and the input decoders, through the public API and on emulated glass.

mod bench;
mod calendar;
mod changing_menus;
mod editing;
mod identity;
mod looks;
mod navigation;
mod numbers;
mod text_entry;
mod timing;
