//! Constant data that stays in flash.
//!
//! Most chips read flash like RAM, so on them these types only wrap slices and strings (`mapped`). An AVR
//! needs a special instruction to read flash, so the compiler copies every ordinary constant into its few
//! kilobytes of RAM. The types in `avr` avoid that copy.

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
    /// Reads the next two bytes as a little-endian number.
    pub(crate) const fn read_word(&mut self) -> u16 {
        self.read() as u16 | (self.read() as u16) << 8
    }
}

/// Allows the `unsafe` in a flash macro. Only this crate needs it: the lint skips macros from other crates.
macro_rules! allow_unsafe {
    ($table:expr) => {{
        #[cfg_attr(target_arch = "avr", expect(unsafe_code))]
        let table = $table;
        table
    }};
}
pub(crate) use allow_unsafe;
