//! Alarms, notices and questions: text over whatever else would show.

use charui_core::text;

use crate::kind::Kind;
use crate::label::{DynLabel, Form, Hasher, Name};
use crate::menu::Step;
use crate::numeric::div_rem;
use crate::widgets::{Align, Line, Paragraph};
use crate::{Canvas, Instant, Key, Millis};

/// A key that comes this soon was meant for the screen before. A long press takes most of it.
const GUARD: Millis = Millis(1000);
const PAGE_MS: u32 = 1500;

/// Whether an [alarm](super::Screens::alarm) waits to be acknowledged.
#[derive(Clone, Copy, Debug, Default)]
pub struct Alarm(Latch);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Latch {
    #[default]
    Armed,
    Raised,
    /// It is armed again once its cause has gone.
    Acknowledged,
}

impl Alarm {
    /// One that is not raised.
    #[must_use]
    pub const fn new() -> Self {
        Self(Latch::Armed)
    }

    /// Whether it waits to be acknowledged, as for a buzzer.
    #[must_use]
    pub fn is_raised(&self) -> bool {
        self.0 == Latch::Raised
    }

    /// Returns whether it has just been raised.
    pub(crate) fn sense(&mut self, has_cause: bool) -> bool {
        let was_raised = self.is_raised();
        match (self.0, has_cause) {
            (Latch::Armed, true) => self.0 = Latch::Raised,
            (Latch::Acknowledged, false) => self.0 = Latch::Armed,
            _ => {}
        }
        self.is_raised() && !was_raised
    }

    pub(crate) fn acknowledge(&mut self, has_cause: bool) {
        self.0 = if has_cause { Latch::Acknowledged } else { Latch::Armed };
    }
}

/// The one that is on the glass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Overlay {
    name: Name,
    since: Instant,
    /// The answer in brackets, once a key has come for it.
    chosen: Option<usize>,
}

impl Overlay {
    pub(crate) fn new(label: &dyn DynLabel, kind: Kind, now: Instant) -> Self {
        // It stays the same while a reading or a countdown in it changes.
        let mut hasher = Hasher::new();
        hasher.take(&[kind as u8]);
        text::read(&label.text(Form::Bare), |piece| {
            for byte in piece.bytes().filter(|byte| !matches!(byte, b'0'..=b'9' | b'-' | b'.' | b' ')) {
                hasher.take(&[byte]);
            }
        });
        Self { name: label.id().unwrap_or(hasher.name()), since: now, chosen: None }
    }

    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.name == other.name
    }

    /// Whether it has shown long enough for a key to be meant for it.
    pub(crate) fn has_been_seen(&self, now: Instant) -> bool {
        now.since(self.since) >= GUARD
    }

    /// Draws the pages of `label` in turn. Returns whether all have been shown once.
    pub(crate) fn draw_text(&self, label: &dyn DynLabel, canvas: &Canvas<'_>) -> bool {
        let pages = pages(label, canvas);
        let (rounds, page) = self.turn(pages, canvas);
        draw_page(label, page, canvas);
        rounds != 0
    }

    /// When a text of one page is to end, it needs a deadline too.
    pub(crate) fn wake_at_turn(&self, canvas: &Canvas<'_>) {
        let (_, into_page) = div_rem(canvas.now().since(self.since).0, PAGE_MS);
        canvas.wake_in(Millis(PAGE_MS.wrapping_sub(into_page)));
    }

    /// Returns the place of the answer that the key has picked.
    pub(crate) fn answer(
        &mut self,
        key: Key,
        label: &dyn DynLabel,
        count: usize,
        canvas: &Canvas<'_>,
    ) -> Option<usize> {
        let (shown, last) = (self.chosen.unwrap_or(0), count.checked_sub(1)?);
        let shows_answers = canvas.height() > 1 || self.page_of_one_row(label, canvas).is_none();
        self.chosen = Some(match key {
            _ if !shows_answers => shown,
            Key::Select | Key::Commit if shown <= last => return Some(shown),
            Key::Down | Key::Clockwise | Key::Right => Step::UP.wrapped(shown, last),
            Key::Up | Key::CounterClockwise | Key::Left => Step::DOWN.wrapped(shown, last),
            _ => shown,
        });
        None
    }

    pub(crate) fn draw_question<'a>(
        &self,
        label: &dyn DynLabel,
        answers: impl Iterator<Item = &'a dyn DynLabel> + Clone,
        canvas: &Canvas<'_>,
    ) {
        let (above, bottom) = canvas.split_bottom(1);
        if above.height() != 0 {
            self.draw_text(label, &above);
        } else if let Some(page) = self.page_of_one_row(label, canvas) {
            return draw_page(label, page, canvas);
        }
        let answers: &dyn DynLabel = &crate::label::answers(answers, self.chosen.unwrap_or(0));
        let fits = bottom.measure(&answers.text(Form::Full)) <= bottom.width().into();
        Line::new(answers.text(if fits { Form::Full } else { Form::Short }))
            .align(Align::Center)
            .draw(&bottom);
    }

    /// On one row the answers follow the pages of the question, and stay once a key has come.
    fn page_of_one_row(&self, label: &dyn DynLabel, canvas: &Canvas<'_>) -> Option<u16> {
        let pages = self.chosen.is_none().then(|| pages(label, canvas))?;
        Some(self.turn(pages.saturating_add(1), canvas).1).filter(|&page| page < pages)
    }

    /// How often all of `count` screens have shown, and whose turn it is.
    fn turn(&self, count: u16, canvas: &Canvas<'_>) -> (u32, u16) {
        if count > 1 {
            self.wake_at_turn(canvas);
        }
        let (rounds, turn) = div_rem(div_rem(canvas.now().since(self.since).0, PAGE_MS).0, count.into());
        (rounds, turn.try_into().unwrap_or(0))
    }
}

/// The short form serves where it saves a page.
fn best_form(label: &dyn DynLabel, canvas: &Canvas<'_>) -> (u16, Form) {
    let [full, short] =
        [Form::Full, Form::Short].map(|form| (Paragraph::new(label.text(form)).pages(canvas), form));
    if short.0 < full.0 { short } else { full }
}

fn pages(label: &dyn DynLabel, canvas: &Canvas<'_>) -> u16 {
    best_form(label, canvas).0
}

fn draw_page(label: &dyn DynLabel, page: u16, canvas: &Canvas<'_>) {
    Paragraph::new(label.text(best_form(label, canvas).1)).align(Align::Center).page(page).draw(canvas);
}
