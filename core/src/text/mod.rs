//! Text, and how each character gets onto the display.
//!
//! Each character takes the first of these that exists: its code in the panel's [`Rom`], a look-alike in
//! that ROM, a glyph from the panel's [`Font`], its nearest plain letter, or `?`.

mod accents;
mod builtin_font;
mod builtin_roms;
mod char_map;
mod fallback;
mod flash_str;
mod font;
mod kana;
mod lookup;
mod normalize;
mod rom;
mod row_writer;
mod subset;
mod tables;
mod writer;

#[doc(hidden)]
pub use self::char_map::pack as __pack_chart;
pub use self::flash_str::FlashStr;
pub use self::font::Font;
#[doc(hidden)]
pub use self::font::pack as __pack_font;
pub use self::rom::Rom;
pub(crate) use self::row_writer::{PenPosition, RowWriter};
#[doc(hidden)]
pub use self::subset::Subset as __Subset;
pub use self::writer::{FromFn, Text, Writer, from_fn, read};

/// The code that shows for a character that nothing else can stand for.
pub(crate) const REPLACEMENT: u8 = b'?';
