//! One whole picture, as the app drew it.

use core::cell::{Cell, RefCell};
use core::ops::Add;

use crate::glyph_table::GlyphTable;
use crate::panel::MOST_CELLS;
use crate::{Canvas, Cursor, Instant, Millis, Panel};

pub(crate) const BLANK: u8 = b' ';
const NEVER: Millis = Millis(u32::MAX);

/// What every canvas on a frame shares. Canvases see it unsized, so their code is not generic.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields first: AVR reaches only 63 bytes past a pointer in one instruction.
pub(crate) struct Surface<Cells: ?Sized = [Cell<u8>]> {
    pub(crate) panel: Panel,
    pub(crate) now: Instant,
    pub(crate) wake_in: Cell<Millis>,
    pub(crate) cursor: Cell<Cursor>,
    pub(crate) cursor_index: Cell<u8>,
    pub(crate) plain_letters: Cell<bool>,
    pub(crate) replacements: Cell<bool>,
    pub(crate) glyphs: RefCell<GlyphTable>,
    pub(crate) cells: Cells,
}

impl Surface {
    pub(crate) fn losses(&self) -> Losses {
        Losses {
            glyphs: self.glyphs.try_borrow().is_ok_and(|glyphs| glyphs.overflowed),
            plain_letters: self.plain_letters.get(),
            replacements: self.replacements.get(),
        }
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
pub struct Frame<const CELLS: usize = MOST_CELLS> {
    pub(crate) surface: Surface<[Cell<u8>; CELLS]>,
}

impl Frame {
    /// A blank frame.
    #[must_use]
    pub const fn new(panel: Panel) -> Self {
        Self::__sized(panel)
    }
}

impl<const CELLS: usize> Frame<CELLS> {
    /// For [`frame!`](crate::frame!). Cells past `CELLS` would be clipped.
    #[doc(hidden)]
    #[must_use]
    pub const fn __sized(panel: Panel) -> Self {
        let surface = Surface {
            panel,
            now: Instant::ZERO,
            wake_in: Cell::new(NEVER),
            cursor: Cell::new(Cursor::Hidden),
            cursor_index: Cell::new(0),
            plain_letters: Cell::new(false),
            replacements: Cell::new(false),
            glyphs: RefCell::new(GlyphTable::EMPTY),
            cells: [const { Cell::new(BLANK) }; CELLS],
        };
        Self { surface }
    }

    /// Blanks the frame, lets `draw` fill it, and returns what `draw` returned.
    pub fn draw<R>(&mut self, now: Instant, draw: impl FnOnce(&mut Canvas<'_>) -> R) -> R {
        self.reset(now);
        draw(&mut Canvas::covering(&self.surface))
    }

    fn reset(&mut self, now: Instant) {
        let surface = &mut self.surface;
        surface.now = now;
        surface.wake_in.set(NEVER);
        surface.cursor.set(Cursor::Hidden);
        surface.plain_letters.set(false);
        surface.replacements.set(false);
        surface.glyphs.get_mut().clear();
        surface.cells.iter().for_each(|cell| cell.set(BLANK));
    }

    /// The panel that it is for.
    #[must_use]
    pub const fn panel(&self) -> &Panel {
        &self.surface.panel
    }

    /// When the picture next changes by itself, or `None` if only a key or new data will change it.
    #[must_use]
    pub fn next_change(&self) -> Option<Instant> {
        let wait = self.surface.wake_in.get();
        (wait != NEVER).then(|| self.surface.now.add(wait))
    }

    /// What could not be shown as it was drawn.
    #[must_use]
    pub fn losses(&self) -> Losses {
        Surface::losses(&self.surface)
    }
}

/// Makes a [`Frame`] with room for just the cells of a `const` [`Panel`], to save RAM.
///
/// ```
/// use charui_core::{Frame, Panel, frame};
///
/// let frame: Frame<16> = frame!(Panel::LCD_8X2);
/// ```
#[macro_export]
macro_rules! frame {
    ($panel:expr) => {
        $crate::Frame::<{ $crate::Panel::cells(&$panel) }>::__sized(const { $panel })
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
    /// There were more than eight glyphs, so some show their fallback character.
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
