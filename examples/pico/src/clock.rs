//! Embassy's clock in charui's terms.

use charui::Instant;
use embassy_time::Timer;

#[expect(clippy::cast_possible_truncation, reason = "charui's clock wraps round")]
pub fn now() -> Instant {
    Instant::from_millis(embassy_time::Instant::now().as_millis() as u32)
}

/// With no deadline, sleeps for ever.
pub async fn sleep_until(deadline: Option<Instant>) {
    match deadline {
        Some(deadline) => Timer::after_millis(now().until(deadline).0.into()).await,
        None => core::future::pending().await,
    }
}
