//! What one redraw cost.

use std::time::Duration;

use charui_core::Panel;

use crate::emulator::{Address, Controller, Executed, Lines, Register};
use crate::screen::place_of;

/// What went over the bus for one key, deadline or redraw.
///
/// ```
/// use charui::{Key, Panel};
/// use charui_sim::Harness;
///
/// let mut lcd = Harness::from_fn(Panel::LCD_8X1, |canvas, key| {
///     canvas.print(if key.is_some() { "22°C" } else { "21°C" });
/// });
/// let update = lcd.press(Key::Up).last_update();
/// assert_eq!(update.instructions().len(), 2);
/// assert_eq!(update.written_cells(), [(1, 0)]);
/// assert!(update.bus_time().as_micros() < 300);
/// ```
#[derive(Clone, Debug)]
pub struct Update {
    pub(super) panel: Panel,
    pub(super) before: Controller,
    pub(super) instructions: Vec<Executed>,
    pub(super) bus_time: Duration,
}

impl Update {
    /// The instructions and data that the controller carried out.
    #[must_use]
    pub fn instructions(&self) -> &[Executed] {
        &self.instructions
    }

    /// How long the flush took on a 4-bit bus with the module's timing, if pins switch in no time.
    #[must_use]
    pub fn bus_time(&self) -> Duration {
        self.bus_time
    }

    /// The column and row of each cell on the glass that was written, in the order of writing.
    #[must_use]
    pub fn written_cells(&self) -> Vec<(u8, u8)> {
        let mut controller = self.before.clone();
        let mut addresses = Vec::new();
        for write in &self.instructions {
            if let (Register::Data, Address::Ddram(address)) = (write.register, controller.address()) {
                addresses.push(address);
            }
            // The harness has already reported an unspecified address, as a fault.
            let _ = controller.write(write.register, write.byte);
        }
        let place = |address: u8| {
            let (line, along, ring) = match controller.lines() {
                Lines::One => (0, address, 80),
                Lines::Two => (address / 0x40, address % 0x40, 40),
            };
            place_of(&self.panel, line, (along + ring - controller.shift()) % ring)
        };
        addresses.into_iter().filter_map(place).collect()
    }
}
