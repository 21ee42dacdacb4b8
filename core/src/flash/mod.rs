//! Constant data that stays in flash.
//!
//! Most chips read flash as they read RAM, so there this is only slices and strings. An AVR needs an
//! instruction of its own, and so copies every ordinary constant into its few kilobytes of RAM.

#[cfg(target_arch = "avr")]
mod avr;
mod glyph;
#[cfg(not(target_arch = "avr"))]
mod mapped;
mod packer;
#[cfg(any(target_arch = "avr", test))]
pub mod pieces;

#[cfg(target_arch = "avr")]
pub use self::avr::{Bytes, Str};
pub use self::glyph::FlashGlyph;
#[cfg(not(target_arch = "avr"))]
pub use self::mapped::{Bytes, Str};
pub use self::packer::Packer;

impl Bytes {
    /// The next two bytes, low first.
    pub(crate) const fn read_word(&mut self) -> u16 {
        self.read() as u16 | (self.read() as u16) << 8
    }
}

/// Wraps this crate's own uses of the flash macros, whose `unsafe` the lint sees only here.
macro_rules! allow_unsafe {
    ($table:expr) => {{
        #[cfg_attr(target_arch = "avr", expect(unsafe_code))]
        let table = $table;
        table
    }};
}
pub(crate) use allow_unsafe;
