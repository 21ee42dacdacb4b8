//! The emulated controller and its wiring.
