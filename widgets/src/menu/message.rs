//! A timed message over the menu.

use crate::integer::div_rem;
use crate::widgets::{Align, Paragraph};
use crate::{Canvas, Millis};

#[derive(Clone, Copy, Debug)]
pub(super) struct Message {
    /// A function pointer, so that a menu with no messages links no word wrap.
    draw: fn(&Self, &Canvas<'_>, Millis) -> bool,
    text: &'static str,
    page_time: Millis,
}

impl Message {
    pub(super) fn new(text: &'static str, page_time: Millis) -> Self {
        Self { draw: Self::draw_page, text, page_time }
    }

    /// Returns whether it is still showing.
    pub(super) fn draw(&self, canvas: &Canvas<'_>, elapsed: Millis) -> bool {
        (self.draw)(self, canvas, elapsed)
    }

    fn draw_page(&self, canvas: &Canvas<'_>, elapsed: Millis) -> bool {
        let paragraph = Paragraph::new(self.text).align(Align::Centre);
        let (page, into_page) = div_rem(elapsed.0, self.page_time.0);
        let Some(page) = u16::try_from(page).ok().filter(|&page| page < paragraph.pages(canvas)) else {
            return false;
        };
        paragraph.page(page).draw(canvas);
        canvas.wake_in(Millis(self.page_time.0.saturating_sub(into_page).max(1)));
        true
    }
}
