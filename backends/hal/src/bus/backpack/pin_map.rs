//! The wiring of a backpack.
//!
//! Boards differ in which output goes to which pin. The outputs are const parameters, so that an impossible
//! map fails to compile, and are stored as bit masks.

use charui_core::instruction::{Power, Register};

/// Which output of a backpack goes to which pin of the display.
///
/// ```
/// use charui_hal::PinMap;
///
/// // RS, E, DB4 to DB7 and the backlight. R/W is on any output left over, or grounded.
/// const MINE: PinMap = PinMap::new::<4, 7, 0, 1, 2, 3, 6>().with_inverted_backlight();
/// ```
///
/// Using an output twice does not compile:
///
/// ```compile_fail,E0080
/// const WRONG: charui_hal::PinMap = charui_hal::PinMap::new::<0, 0, 4, 5, 6, 7, 3>();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    rs: u8,
    pub(super) enable: u8,
    data: [u8; 4],
    backlight: u8,
    /// The level of the backlight output that switches it on, as a mask.
    backlight_on: u8,
}

impl PinMap {
    /// The usual PCF8574 board: YwRobot, DFRobot, SainSmart and most with no name.
    pub const COMMON: Self = Self::new::<0, 2, 4, 5, 6, 7, 3>();
    /// The Robot LCM1602 PCF8574 board.
    pub const LCM1602: Self = Self::COMMON.with_inverted_backlight();
    /// The mjkdz PCF8574 board.
    pub const MJKDZ: Self = Self::new::<6, 4, 0, 1, 2, 3, 7>().with_inverted_backlight();
    /// Adafruit's backpack in I2C mode, with an MCP23008.
    pub const ADAFRUIT_I2C: Self = Self::new::<1, 2, 3, 4, 5, 6, 7>();
    /// Adafruit's backpack in SPI mode, with a 74HC595 and the high bit sent first.
    pub const ADAFRUIT_SPI: Self = Self::new::<1, 2, 6, 5, 4, 3, 7>();

    /// Takes the output, from 0 to 7, of each line. The remaining output is kept low, as R/W must be.
    #[must_use]
    pub const fn new<
        const RS: u8,
        const E: u8,
        const DB4: u8,
        const DB5: u8,
        const DB6: u8,
        const DB7: u8,
        const BACKLIGHT: u8,
    >() -> Self {
        const {
            assert!(RS | E | DB4 | DB5 | DB6 | DB7 | BACKLIGHT < 8, "outputs are numbered 0 to 7");
            let used: u8 = 1 << RS | 1 << E | 1 << DB4 | 1 << DB5 | 1 << DB6 | 1 << DB7 | 1 << BACKLIGHT;
            assert!(used.count_ones() == 7, "each line needs an output of its own");
            Self {
                rs: 1 << RS,
                enable: 1 << E,
                data: [1 << DB4, 1 << DB5, 1 << DB6, 1 << DB7],
                backlight: 1 << BACKLIGHT,
                backlight_on: 1 << BACKLIGHT,
            }
        }
    }

    /// Inverts the backlight output, for a backlight that is on while the output is low.
    #[must_use]
    pub const fn with_inverted_backlight(self) -> Self {
        Self { backlight_on: 0, ..self }
    }

    /// The outputs for RS and the high four bits of `data`, with E low.
    pub(super) fn levels(&self, register: Register, data: u8) -> u8 {
        let rs = if register == Register::Data { self.rs } else { 0 };
        let lines = [0x10, 0x20, 0x40, 0x80].into_iter().zip(self.data);
        lines.filter(|(bit, _)| data & bit != 0).fold(rs, |levels, (_, output)| levels | output)
    }

    pub(super) fn rs_differs(&self, before: u8, after: u8) -> bool {
        (before ^ after) & self.rs != 0
    }

    pub(super) fn with_light(&self, levels: u8, backlight: Power) -> u8 {
        let dark = if backlight == Power::On { 0 } else { self.backlight };
        levels & !self.backlight | (self.backlight_on ^ dark)
    }
}
