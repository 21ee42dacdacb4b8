//! The interface between an app and whatever runs it: firmware, the preview or a test.
//!
//! An app only receives a canvas and an optional key, so the same code runs in all three.

use crate::{Canvas, Key};

/// A program that draws its whole screen from its own state.
///
/// A closure is enough:
///
/// ```
/// use charui_core::{App, Canvas, Frame, Instant, Key, Panel};
///
/// let mut presses = 0_u8;
/// let mut app = |canvas: &mut Canvas, key: Option<Key>| {
///     presses += u8::from(key == Some(Key::Select));
///     canvas.print("Presses: ").print(presses);
/// };
/// Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| app.draw(canvas, Some(Key::Select)));
/// assert_eq!(presses, 1);
/// ```
#[diagnostic::on_unimplemented(
    note = "an app is a closure `|canvas: &mut Canvas, key: Option<Key>|`, a `MenuApp`, or a type that implements `App`"
)]
pub trait App {
    /// Handles `key`, if there is one, and draws on a blank canvas. The canvas also gives the
    /// [time](Canvas::now).
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>);
}

impl<F: FnMut(&mut Canvas<'_>, Option<Key>)> App for F {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self(canvas, key);
    }
}
