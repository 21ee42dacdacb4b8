//! The driver on mocks, for its exact traffic, and on the emulator, for what the glass shows.

mod asynchronous;
mod buses;
mod glitches;
mod repair;
mod rig;
mod scene;
mod start_up;
mod traffic;
mod wires;
