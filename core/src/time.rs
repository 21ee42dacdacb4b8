//! Durations and instants in milliseconds.
//!
//! charui never reads a clock: the caller passes the time in. Both types have 32 bits, which keeps them
//! cheap on small chips, so the arithmetic on instants wraps around.

use core::ops::Add;

/// A length of time in milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Millis(pub u32);

impl Millis {
    /// Converts from seconds, and saturates at `u32::MAX` milliseconds.
    #[must_use]
    pub const fn from_secs(seconds: u32) -> Self {
        Self(seconds.saturating_mul(1000))
    }
}

/// A reading of a millisecond clock that wraps around after 49.7 days.
///
/// Because of the wrap, instants have no order. Compare the time between them instead.
///
/// ```
/// use charui_core::{Instant, Millis};
///
/// let before = Instant::from_millis(u32::MAX - 1);
/// assert_eq!(Millis::from_secs(2), Millis(2000));
/// let after = before + Millis(5);
/// assert_eq!(after.since(before), Millis(5));
/// assert_eq!(after.until(before), Millis(0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Instant(u32);

impl Instant {
    /// The clock's first reading.
    pub const ZERO: Self = Self(0);

    /// The instant at which the clock reads `millis`. Truncate a wider clock with `as u32`.
    #[must_use]
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis)
    }

    /// The clock's reading.
    #[must_use]
    pub const fn as_millis(self) -> u32 {
        self.0
    }

    /// The time that has passed since `earlier`.
    #[must_use]
    pub const fn since(self, earlier: Self) -> Millis {
        Millis(self.0.wrapping_sub(earlier.0))
    }

    /// The time left until `deadline`, or zero if that lies in the 24.8 days before now.
    #[must_use]
    pub const fn until(self, deadline: Self) -> Millis {
        let left = deadline.since(self);
        if left.0.cast_signed() < 0 { Millis(0) } else { left }
    }
}

impl Add<Millis> for Instant {
    type Output = Self;

    fn add(self, later: Millis) -> Self {
        Self(self.0.wrapping_add(later.0))
    }
}
