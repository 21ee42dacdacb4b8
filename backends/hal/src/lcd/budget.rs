//! Limits how much one flush may do.
//!
//! The flush loop asks its [`Budget`] before each transfer, and then charges the transfer to it.

use crate::bus::Transfer;
use crate::link::Link;

/// In a non-blocking flush, an instruction counts once for each unit of its wait.
const UNIT_US: u16 = 128;
/// No instruction counts for more units than this, because a wait of a millisecond becomes a pause.
pub(super) const MAX_UNITS: u16 = 8;

#[derive(Clone, Copy)]
pub(super) enum Budget {
    /// The flush sends everything, and waits as long as that takes.
    Unlimited,
    /// The flush sends at most this many instructions, and waits as long as they take.
    Limited(u16),
    /// The flush uses at most this many units, and returns when it reaches a pause.
    NonBlocking(u16),
}

impl Budget {
    pub(super) fn is_non_blocking(self) -> bool {
        matches!(self, Self::NonBlocking(_))
    }

    pub(super) fn allows_more(self, link: &Link) -> bool {
        match self {
            Self::Unlimited => true,
            Self::Limited(left) => left > 0,
            // A resync is never interrupted, because halfway through it a one-line module has the wrong
            // duty cycle.
            Self::NonBlocking(left) => left > 0 || link.is_resyncing(),
        }
    }

    /// Charges a transfer to the budget, and returns the transfer as it should be sent.
    pub(super) fn consume(&mut self, transfer: Transfer, link: &mut Link) -> Transfer {
        match self {
            Self::Unlimited => transfer,
            Self::Limited(left) => {
                *left = left.saturating_sub(1);
                transfer
            }
            Self::NonBlocking(left) => {
                let transfer = link.defer_long_wait(transfer);
                *left = left.saturating_sub(transfer.wait_us.div_ceil(UNIT_US).max(1));
                transfer
            }
        }
    }
}
