//! A timed message over the menu.

use crate::numeric::div_rem;
use crate::widgets::{Align, Paragraph};
use crate::{Canvas, Millis};

/// Packed, since padding would make the menu larger than its documented size.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)]
pub(crate) struct Message {
    text: &'static str,
    page_time: Millis,
    has_shown: bool,
}

impl Message {
    /// One that replaces another on the glass `has_shown` too, as far as the next key goes.
    pub(crate) fn new(text: &'static str, page_time: Millis, has_shown: bool) -> Self {
        Self { text, page_time, has_shown }
    }

    pub(crate) fn has_shown(&self) -> bool {
        self.has_shown
    }

    /// Returns whether it still shows, `elapsed` after it began.
    pub(crate) fn draw(&mut self, canvas: &Canvas<'_>, elapsed: Millis) -> bool {
        self.has_shown = true;
        let Self { text, page_time, .. } = *self;
        let paragraph = Paragraph::new(text).align(Align::Center);
        let (page, into_page) = div_rem(elapsed.0, page_time.0);
        let Some(page) = u16::try_from(page).ok().filter(|&page| page < paragraph.pages(canvas)) else {
            return false;
        };
        paragraph.page(page).draw(canvas);
        canvas.wake_in(Millis(page_time.0.saturating_sub(into_page).max(1)));
        true
    }
}
