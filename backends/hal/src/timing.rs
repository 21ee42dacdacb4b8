//! How long to wait for the controller.
//!
//! Most displays are wired so that the busy flag cannot be read, so the driver waits a fixed time after
//! each write. The controller's speed depends on its oscillator, and the default allows for the slowest.

use core::time::Duration;

/// The waits that a driver observes. Each is a minimum; a slow delay or bus only adds to it.
///
/// ```
/// use core::time::Duration;
///
/// use charui_hal::Timing;
///
/// const LONG_CABLE: Timing = Timing::WORST_CASE.with_enable_pulse(Duration::from_micros(2));
/// assert_ne!(LONG_CABLE, Timing::default());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(crate) pulse_ns: u16,
    pub(crate) instruction_us: u16,
    pub(crate) data_us: u16,
    pub(crate) home_us: u16,
    pub(crate) power_on_ms: u16,
}

/// The longest E high time of any supported chip: an ST7066U that is read at 2.7 V. The same wait
/// before and after each pulse covers every setup and hold time, and the 1200 ns cycle.
pub(crate) const PULSE_NS: u16 = 480;

/// How much longer than its timing allows a controller's busy flag may stay set.
pub(crate) const GRACE_MS: u16 = 10;

impl Timing {
    /// Safe for an HD44780 and each of its clones, at their slowest. This is the default.
    ///
    /// An SPLC780D may take 100 µs and 4.1 ms, and its address counter 8 µs more after a data write.
    pub const WORST_CASE: Self =
        Self { pulse_ns: PULSE_NS, instruction_us: 100, data_us: 108, home_us: 4100, power_on_ms: 100 };

    /// The datasheets' 37 µs and 1.52 ms, and 6 µs more after a data write. They hold only while the
    /// controller's oscillator runs at 270 kHz or more, and it may run as low as 190 kHz.
    pub const NOMINAL: Self =
        Self { pulse_ns: PULSE_NS, instruction_us: 37, data_us: 43, home_us: 1520, power_on_ms: 50 };

    /// The slowest ST7066U module's 39 µs and 1.53 ms, scaled to an oscillator of 190 kHz.
    pub(crate) const SLOW_ST7066U: Self =
        Self { instruction_us: 56, data_us: 64, home_us: 2180, ..Self::WORST_CASE };

    /// The ST7032's 26.3 µs and 1.08 ms at 380 kHz, with the same margin as for an HD44780's slowest
    /// oscillator.
    pub(crate) const ST7032: Self =
        Self { instruction_us: 38, data_us: 44, home_us: 2000, ..Self::WORST_CASE };
    /// The waits that Pimoroni's driver uses.
    pub(crate) const ST7036: Self = Self { instruction_us: 60, data_us: 100, ..Self::ST7032 };
    /// The modules' datasheets give no times. Other drivers allow 37 µs.
    pub(crate) const US2066: Self = Self { instruction_us: 38, data_us: 44, ..Self::WORST_CASE };
    /// Other drivers wait from 50 µs to 5 ms, or poll. Clear takes 6.2 ms.
    pub(crate) const WS0010: Self =
        Self { instruction_us: 600, data_us: 600, home_us: 10_000, power_on_ms: 500, ..Self::WORST_CASE };

    /// Sets how long E stays high, and the wait on either side of that. At most 65 µs.
    ///
    /// A backpack on I2C ignores this, because there each pulse lasts as long as one byte on the bus.
    #[must_use]
    pub const fn with_enable_pulse(self, time: Duration) -> Self {
        Self { pulse_ns: round_up(time, 1), ..self }
    }

    /// Sets the wait after an ordinary instruction. At most 65 ms.
    #[must_use]
    pub const fn with_instruction(self, time: Duration) -> Self {
        Self { instruction_us: round_up(time, 1_000), ..self }
    }

    /// Sets the wait after a data write. At most 65 ms.
    #[must_use]
    pub const fn with_data(self, time: Duration) -> Self {
        Self { data_us: round_up(time, 1_000), ..self }
    }

    /// Sets the wait after Clear Display and Return Home. At most 65 ms.
    #[must_use]
    pub const fn with_clear(self, time: Duration) -> Self {
        Self { home_us: round_up(time, 1_000), ..self }
    }

    /// Sets the wait before the first instruction, and before the first after an error. At most 65 s.
    #[must_use]
    pub const fn with_power_on(self, time: Duration) -> Self {
        Self { power_on_ms: round_up(time, 1_000_000), ..self }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::WORST_CASE
    }
}

/// Converts `time` to whole units. It rounds up, because these are minimum times.
#[expect(clippy::cast_possible_truncation, reason = "checked against the maximum")]
const fn round_up(time: Duration, unit_ns: u128) -> u16 {
    let units = time.as_nanos().div_ceil(unit_ns);
    if units > u16::MAX as u128 { u16::MAX } else { units as u16 }
}
