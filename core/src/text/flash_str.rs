//! Strings that stay in flash and take no RAM.
//!
//! This is the public wrapper around the chip-specific string type in `__flash`.

use core::fmt;

use crate::__flash::Str;

/// A string that stays in flash. [`flash!`](crate::flash!) makes one.
///
/// An AVR copies every `&str` literal into RAM, but not a `FlashStr`. On other chips it is a plain string.
/// It implements [`Text`](crate::Text), and also works as an argument of [`text!`](crate::text!) and
/// `format!`.
///
/// ```
/// use charui_core::{FlashStr, flash};
///
/// const MODES: [FlashStr; 2] = [flash!("Auto"), flash!("Eco")];
/// assert_eq!(MODES[1].to_string(), "Eco");
/// ```
#[derive(Clone, Copy)]
pub struct FlashStr(Str);

impl FlashStr {
    /// For [`flash!`](crate::flash!).
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(text: Str) -> Self {
        Self(text)
    }
}

impl ufmt::uDisplay for FlashStr {
    fn fmt<W: ufmt::uWrite + ?Sized>(&self, f: &mut ufmt::Formatter<'_, W>) -> Result<(), W::Error> {
        self.0.read(|piece| f.write_str(piece))
    }
}

impl fmt::Display for FlashStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.read(|piece| f.write_str(piece))
    }
}

impl fmt::Debug for FlashStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "flash!(\"{self}\")")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for FlashStr {
    fn format(&self, f: defmt::Formatter<'_>) {
        let Ok(()) = self.0.read::<core::convert::Infallible>(|piece| {
            defmt::write!(f, "{=str}", piece);
            Ok(())
        });
    }
}

/// Makes a [`FlashStr`] of a constant string, so that a label, unit or name takes no RAM on an AVR.
///
/// Each use of the macro stores its own copy, so put a text that you repeat in a `const`.
///
/// ```
/// use charui_core::{FlashStr, Frame, Instant, Panel, flash, text};
///
/// const CELSIUS: FlashStr = flash!("°C");
/// Frame::new(Panel::LCD_16X2).draw(Instant::ZERO, |canvas| {
///     canvas.print(flash!("Target "));
///     assert_eq!(canvas.measure(&text!("{}{}", 21, CELSIUS)), 4);
/// });
/// ```
#[macro_export]
macro_rules! flash {
    ($text:expr $(,)?) => {
        const { $crate::FlashStr::__new($crate::__flash_str!($text)) }
    };
}
