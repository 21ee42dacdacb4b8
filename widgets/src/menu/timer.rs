//! The menu's timeout, and the timed message that can cover the menu.
//!
//! The timeout counts from the last key. It waits while a message or another screen covers the menu,
//! unless the user is behind a PIN.

use crate::widgets::pager;
use crate::{Canvas, Instant, Millis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    /// The app may be showing something else, so the timeout starts when the menu is next drawn.
    Stopped,
    Running,
    /// The open page or submenu has asked not to time out.
    Held,
    /// The menu has timed out and still shows. Only a key can lead to another timeout.
    Expired,
}

#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)] // Padding would make a `Menu` larger than its documented size.
pub(super) struct Timer {
    mode: Mode,
    last_key: Instant,
    /// Zero means that the menu never times out.
    timeout: Millis,
    has_own_timeout: bool,
    message: Option<Message>,
}

#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)]
struct Message {
    text: &'static str,
    page_time: Millis,
    stage: MessageStage,
    since: Instant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum MessageStage {
    /// The display still shows the items, so a key goes to them.
    Pending,
    /// The display shows a message, but this one starts from its first page at the next draw.
    Restarting,
    Showing,
}

impl Timer {
    pub(super) const NEW: Self = Self {
        mode: Mode::Stopped,
        last_key: Instant::ZERO,
        timeout: Millis(0),
        has_own_timeout: false,
        message: None,
    };

    pub(super) const fn set_timeout(&mut self, timeout: Millis) {
        (self.timeout, self.has_own_timeout) = (timeout, true);
    }

    pub(super) const fn has_own_timeout(&self) -> bool {
        self.has_own_timeout
    }

    /// Returns the time since the last start, up to 255 ms.
    pub(super) fn restart(&mut self, now: Instant) -> u8 {
        let Millis(gap_ms) = now.since(self.last_key);
        (self.mode, self.last_key) = (Mode::Running, now);
        gap_ms.try_into().unwrap_or(u8::MAX)
    }

    /// Counts a key that went to another screen, unless it came too late.
    pub(super) fn note_key(&mut self, canvas: &Canvas<'_>) {
        if !self.has_run_out(canvas) {
            self.last_key = canvas.now();
        }
    }

    pub(super) fn stop(&mut self) {
        self.mode = Mode::Stopped;
    }

    /// Stops a timeout that has not run out yet.
    pub(super) fn pause(&mut self) {
        if self.mode != Mode::Expired {
            self.stop();
        }
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.mode == Mode::Stopped
    }

    /// Starts the timeout of a menu that stays on the display after the user has left its top level.
    /// Firmware that sleeps might otherwise never draw the frame that starts it.
    pub(super) fn stay_after_exit(&mut self, canvas: &Canvas<'_>) {
        if { self.timeout } != Millis(0) {
            self.mode = Mode::Running;
            self.wake_at_timeout(canvas);
        }
    }

    pub(super) fn stay_after_timeout(&mut self) {
        self.mode = Mode::Expired;
    }

    /// Keeps the timeout away until it is [released](Self::release).
    pub(super) fn hold(&mut self) {
        if self.mode == Mode::Running {
            self.mode = Mode::Held;
        }
    }

    pub(super) fn release(&mut self) {
        if self.is_held() {
            self.mode = Mode::Running;
        }
    }

    pub(super) fn is_held(&self) -> bool {
        self.mode == Mode::Held
    }

    #[inline(never)]
    pub(super) fn has_run_out(&self, canvas: &Canvas<'_>) -> bool {
        self.is_running() && canvas.now().since(self.last_key) >= { self.timeout }
    }

    #[inline(never)]
    pub(super) fn wake_at_timeout(&self, canvas: &Canvas<'_>) {
        if self.is_running() {
            canvas.wake_in(Millis(self.timeout.0.saturating_sub(canvas.now().since(self.last_key).0)));
        }
    }

    pub(super) fn show_message(&mut self, text: &'static str, page_time: Millis) {
        let stage = if self.shows_message() { MessageStage::Restarting } else { MessageStage::Pending };
        self.message = Some(Message { text, page_time, stage, since: Instant::ZERO });
    }

    pub(super) const fn has_message(&self) -> bool {
        self.message.is_some()
    }

    /// Whether there is a message that has not been drawn.
    pub(super) fn awaits_message(&self) -> bool {
        self.message.as_ref().is_some_and(|message| message.stage != MessageStage::Showing)
    }

    /// Whether the last draw showed a message.
    pub(super) fn shows_message(&self) -> bool {
        self.message.as_ref().is_some_and(|message| message.stage != MessageStage::Pending)
    }

    pub(super) fn end_message(&mut self) {
        self.message = None;
    }

    /// Makes a message start again when the menu is next drawn, since another screen covers it.
    pub(super) fn rewind_message(&mut self) {
        if let Some(message) = self.message.as_mut().filter(|message| message.stage == MessageStage::Showing)
        {
            message.stage = MessageStage::Restarting;
        }
    }

    /// Draws the message, and returns whether there is one. A message that has had its time ends.
    pub(super) fn draw_message(&mut self, canvas: &Canvas<'_>) -> bool {
        let Some(message) = &mut self.message else { return false };
        if message.stage != MessageStage::Showing {
            (message.stage, message.since) = (MessageStage::Showing, canvas.now());
        }
        let Message { text, page_time, since, .. } = *message;
        match pager::draw_once(&text, canvas, canvas.now().since(since), page_time) {
            Some(page_left) => canvas.wake_in(page_left),
            None => self.message = None,
        }
        self.has_message()
    }

    /// Whether a timeout is coming.
    #[inline(never)]
    fn is_running(&self) -> bool {
        self.mode == Mode::Running && { self.timeout } != Millis(0)
    }
}
