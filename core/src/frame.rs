//! One whole picture, as the app drew it.

use core::cell::Cell;
use core::ops::Add;

use crate::glyph_table::{Entry, MOST_GLYPHS};
use crate::panel::MOST_CELLS;
use crate::{Canvas, Cursor, Instant, Millis, Panel};

pub(crate) const BLANK: u8 = b' ';
const NEVER: Millis = Millis(u32::MAX);

/// The part of a frame whose size is fixed.
#[derive(Clone, Debug)]
pub(crate) struct Head {
    pub(crate) panel: Panel,
    pub(crate) now: Instant,
    pub(crate) wake_in: Cell<Millis>,
    pub(crate) cursor: Cell<Cursor>,
    pub(crate) cursor_index: Cell<u8>,
    pub(crate) glyph_overflow: Cell<bool>,
    pub(crate) plain_letters: Cell<bool>,
    pub(crate) replacements: Cell<bool>,
}

impl Head {
    pub(crate) fn wake_in(&self, wait: Millis) {
        if wait < self.wake_in.get() {
            self.wake_in.set(wait);
        }
    }

    pub(crate) fn forget_losses(&self) {
        self.glyph_overflow.set(false);
        self.plain_letters.set(false);
        self.replacements.set(false);
    }

    pub(crate) fn losses(&self) -> Losses {
        Losses {
            glyphs: self.glyph_overflow.get(),
            plain_letters: self.plain_letters.get(),
            replacements: self.replacements.get(),
        }
    }
}

/// A frame as its canvases see it: with no size in its type, so that their code exists once.
#[derive(Debug)]
pub(crate) struct Surface<'a> {
    pub(crate) head: &'a Head,
    pub(crate) cells: &'a [Cell<u8>],
    pub(crate) glyphs: &'a [Cell<Entry>],
}

impl<'a> Surface<'a> {
    #[inline(never)]
    pub(crate) fn cells_at(&self, column: u8, row: u8, width: u8) -> &'a [Cell<u8>] {
        let first = usize::from(self.head.panel.index(column, row));
        self.cells.get(first..first.wrapping_add(width.into())).unwrap_or_default()
    }
}

/// The picture that the glass should show.
///
/// [`Frame::new`] has room for any panel. [`frame!`](crate::frame!) makes one with room for just its own.
///
/// ```
/// use charui_core::{Frame, Instant, Millis, Panel};
///
/// let mut frame = Frame::new(Panel::LCD_8X2);
/// frame.draw(Instant::ZERO, |canvas| {
///     canvas.print("Hello");
///     canvas.wake_in(Millis(500));
/// });
/// assert_eq!(frame.next_change(), Some(Instant::from_millis(500)));
/// ```
#[derive(Clone, Debug)]
#[repr(C)] // Small fields first: AVR reaches only 63 bytes past a pointer in one instruction.
pub struct Frame<const CELLS: usize = MOST_CELLS, const GLYPHS: usize = MOST_GLYPHS> {
    pub(crate) head: Head,
    pub(crate) cells: [Cell<u8>; CELLS],
    pub(crate) glyphs: [Cell<Entry>; GLYPHS],
}

impl Frame {
    /// A blank frame.
    #[must_use]
    pub const fn new(panel: Panel) -> Self {
        Self::__sized(panel)
    }
}

impl<const CELLS: usize, const GLYPHS: usize> Frame<CELLS, GLYPHS> {
    /// For [`frame!`](crate::frame!). `CELLS` must be enough for the panel.
    #[doc(hidden)]
    #[must_use]
    #[inline(never)]
    pub const fn __sized(panel: Panel) -> Self {
        const { assert!(GLYPHS <= MOST_GLYPHS, "the controller holds at most 8 glyphs") };
        let head = Head {
            panel: panel.rebuilt(),
            now: Instant::ZERO,
            wake_in: Cell::new(NEVER),
            cursor: Cell::new(Cursor::Hidden),
            cursor_index: Cell::new(0),
            glyph_overflow: Cell::new(false),
            plain_letters: Cell::new(false),
            replacements: Cell::new(false),
        };
        Self {
            head,
            cells: [const { Cell::new(BLANK) }; CELLS],
            glyphs: [const { Cell::new(Entry::FREE) }; GLYPHS],
        }
    }

    /// Blanks the frame, lets `draw` fill it, and returns what `draw` returned.
    pub fn draw<R>(&mut self, now: Instant, draw: impl FnOnce(&mut Canvas<'_>) -> R) -> R {
        self.reset(now);
        draw(&mut Canvas::covering(&Surface { head: &self.head, cells: &self.cells, glyphs: &self.glyphs }))
    }

    #[inline(never)]
    fn reset(&mut self, now: Instant) {
        let head = &mut self.head;
        head.now = now;
        head.wake_in.set(NEVER);
        head.cursor.set(Cursor::Hidden);
        head.forget_losses();
        self.cells = [const { Cell::new(BLANK) }; CELLS];
    }

    /// The panel that it is for.
    #[must_use]
    pub const fn panel(&self) -> &Panel {
        &self.head.panel
    }

    /// When the picture next changes by itself, or `None` if only a key or new data will change it.
    #[must_use]
    pub fn next_change(&self) -> Option<Instant> {
        let wait = self.head.wake_in.get();
        (wait != NEVER).then(|| self.head.now.add(wait))
    }

    /// Whether [`next_change`](Self::next_change) has come. For `charui-hal`.
    #[doc(hidden)]
    #[must_use]
    pub fn is_outdated(&self, now: Instant) -> bool {
        now.since(self.head.now) >= self.head.wake_in.get()
    }

    /// Brings [`next_change`](Self::next_change) forward to at most `wait` after the frame's time.
    /// For `charui-hal`.
    #[doc(hidden)]
    pub fn wake_in(&self, wait: Millis) {
        self.head.wake_in(wait);
    }

    /// What could not be shown as it was drawn.
    #[must_use]
    pub fn losses(&self) -> Losses {
        self.head.losses()
    }
}

/// Makes a [`Frame`] with room for just the cells of a `const` [`Panel`], to save RAM.
///
/// It holds the controller's eight glyphs unless you ask for fewer. Each takes 13 bytes of RAM in a
/// driver, and with none the code that manages CGRAM stays out of the firmware. A glyph that finds
/// no room shows its fallback character.
///
/// ```
/// use charui_core::{Frame, Panel, frame};
///
/// let frame: Frame<16> = frame!(Panel::LCD_8X2);
/// let smallest: Frame<16, 0> = frame!(Panel::LCD_8X2, glyphs = 0);
/// ```
#[macro_export]
macro_rules! frame {
    ($panel:expr $(, glyphs = $glyphs:expr)? $(,)?) => {
        <$crate::Frame<{ $crate::Panel::cells(&$panel) } $(, { $glyphs })?>>::__sized(const { $panel })
    };
}

/// The ways in which a frame falls short of what was drawn on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Losses {
    glyphs: bool,
    plain_letters: bool,
    replacements: bool,
}

impl Losses {
    /// There were more glyphs than slots, so some show their fallback character.
    #[must_use]
    pub const fn glyph_overflow(self) -> bool {
        self.glyphs
    }

    /// A letter that is in neither ROM nor font shows as its nearest plain letter.
    #[must_use]
    pub const fn plain_letters(self) -> bool {
        self.plain_letters
    }

    /// A character shows as `?`.
    #[must_use]
    pub const fn replacements(self) -> bool {
        self.replacements
    }
}
