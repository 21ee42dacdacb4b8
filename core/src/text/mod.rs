//! Text, and how each character gets onto the glass.
//!
//! A character comes from the panel's [`Rom`], else from a look-alike there, else from the panel's
//! [`Font`] through CGRAM, else as its nearest plain letter, else as `?`.

mod accents;
mod chart;
mod flash_str;
mod font;
mod kana;
mod more_roms;
mod press;
mod rom;
mod rom_charts;
mod sheets;
mod spelling;
mod stand_in;
mod subset;
mod tables;
mod twins;
mod writer;

#[doc(hidden)]
pub use self::chart::pack as __pack_chart;
pub use self::flash_str::FlashStr;
pub use self::font::Font;
#[doc(hidden)]
pub use self::font::pack as __pack_font;
pub(crate) use self::press::{Characters, Paper, Press};
pub use self::rom::Rom;
#[doc(hidden)]
pub use self::subset::Subset as __Subset;
pub use self::writer::{FromFn, Text, Writer, from_fn, read};

const REPLACEMENT: u8 = b'?';
