//! All that counts from the last key: the timeout, the gap to the next key, and scrolling text.

use core::num::NonZeroU32;

use crate::menu::event::Event;
use crate::menu::row::layout::Marquee;
use crate::{Canvas, Instant, Millis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    /// It starts at the next run. Until then the app may show something else, for any length of time.
    Stopped,
    Running,
    /// It runs, but what shows does not time out.
    Held,
    /// The menu has timed out and still shows, so only a key can lead to another timeout.
    Dormant,
}

#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(2))] // Padding would make the menu larger than its documented size.
pub(crate) struct Clock {
    mode: Mode,
    marquee: Marquee,
    since: Instant,
    timeout_ms: Option<NonZeroU32>,
}

impl Clock {
    pub(crate) const NEW: Self = Self {
        mode: Mode::Stopped,
        marquee: Marquee::starting(Instant::ZERO),
        since: Instant::ZERO,
        timeout_ms: None,
    };

    pub(crate) const fn set_timeout(&mut self, Millis(idle): Millis) {
        self.timeout_ms = NonZeroU32::new(if idle == 0 { 1 } else { idle });
    }

    pub(crate) const fn has_timeout(&self) -> bool {
        { self.timeout_ms }.is_some()
    }

    pub(crate) const fn drop_timeout(&mut self) {
        self.timeout_ms = None;
    }

    pub(crate) fn stop(&mut self) {
        self.mode = Mode::Stopped;
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.mode == Mode::Stopped
    }

    /// For a menu that stays on the glass after `event`. Its timeout must not wait for a next run, which
    /// in sleeping firmware may never come.
    pub(crate) fn stay_after(&mut self, event: Option<Event>, canvas: &Canvas<'_>) {
        match event {
            Some(Event::Exited) if self.has_timeout() => self.mode = Mode::Running,
            Some(Event::TimedOut) => self.mode = Mode::Dormant,
            _ => return,
        }
        if let Some(left) = self.time_left(canvas.now()) {
            canvas.wake_in(left);
        }
    }

    pub(crate) fn is_held(&self) -> bool {
        self.mode == Mode::Held
    }

    pub(crate) fn hold(&mut self) {
        if self.mode == Mode::Running {
            self.mode = Mode::Held;
        }
    }

    pub(crate) fn release(&mut self) {
        if self.mode == Mode::Held {
            self.mode = Mode::Running;
        }
    }

    /// Returns how long it has been since it last did, in up to 255 ms.
    #[inline(never)]
    pub(crate) fn restart(&mut self, canvas: &Canvas<'_>) -> u8 {
        let (now, Millis(gap_ms)) = (canvas.now(), self.elapsed(canvas.now()));
        (self.mode, self.since, self.marquee) = (Mode::Running, now, Marquee::starting(now));
        gap_ms.try_into().unwrap_or(u8::MAX)
    }

    pub(crate) fn elapsed(&self, now: Instant) -> Millis {
        now.since(self.since)
    }

    /// The time until the timeout, if one is coming.
    pub(crate) fn time_left(&self, now: Instant) -> Option<Millis> {
        let timeout_ms = self.timeout_ms.filter(|_| self.mode == Mode::Running)?;
        Some(Millis(timeout_ms.get().saturating_sub(self.elapsed(now).0)))
    }

    pub(crate) fn has_run_out(&self, now: Instant) -> bool {
        self.time_left(now) == Some(Millis(0))
    }

    /// Counts a key that went to another screen, unless it came too late.
    pub(crate) fn note_key(&mut self, now: Instant) {
        if !self.has_run_out(now) {
            self.since = now;
        }
    }

    pub(crate) fn marquee(&mut self) -> &mut Marquee {
        &mut self.marquee
    }
}
