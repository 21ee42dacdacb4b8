//! What a menu remembers between frames.

use super::label::Id;
use super::message::Message;
use super::theme::Theme;
use crate::{Instant, Key, Millis};

/// The selection on one level.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level {
    /// [`Id::ANY`] until a pass has seen which item is at `index`.
    pub(super) id: Id,
    pub(super) index: u16,
    /// The row that it shows on, which fixes the scroll position.
    pub(super) row: u8,
}

impl Level {
    pub(super) const FIRST: Self = Self { id: Id::ANY, index: 0, row: 0 };

    /// Selects whichever item is at `index`, without scrolling.
    #[inline(never)]
    pub(super) fn move_to(&mut self, index: u16) {
        let top = self.index.saturating_sub(self.row.into());
        let row = u8::try_from(index.saturating_sub(top)).unwrap_or(u8::MAX);
        *self = Self { id: Id::ANY, index, row };
    }
}

#[derive(Clone, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct State {
    pub(super) theme: &'static Theme,
    pub(super) wraps: bool,
    pub(super) timeout: Option<Millis>,

    /// The level that shows, counted from zero.
    pub(super) depth: u8,
    /// How many items it had when it was last drawn.
    pub(super) count: u16,
    pub(super) must_reset: bool,
    pub(super) message: Option<Message>,

    /// When the last key came. Timeouts, messages and scrolling labels count from here.
    pub(super) since: Option<Instant>,
    pub(super) last_key: Key,
    /// How many times `last_key` has come in quick succession.
    pub(super) streak: u8,
    /// Where label and value take turns, a value that was just edited goes first.
    pub(super) value_first: bool,

    /// Whether the selected item has its editor, confirmation or page open.
    pub(super) is_open: bool,
    pub(super) field: u8,
    pub(super) draft: u32,
    pub(super) original: u32,
    /// An item that vanished while it was open. Its preview is undone if it comes back.
    pub(super) abandoned: Id,
}

impl State {
    #[inline]
    pub(super) const fn new() -> Self {
        Self {
            theme: const { &Theme::new() },
            wraps: false,
            timeout: None,
            depth: 0,
            count: 0,
            must_reset: false,
            message: None,
            since: None,
            last_key: Key::Select,
            streak: 0,
            value_first: false,
            is_open: false,
            field: 0,
            draft: 0,
            original: 0,
            abandoned: Id::ANY,
        }
    }

    pub(super) fn show(&mut self, message: Message) {
        self.message = Some(message);
        self.since = None;
    }
}
