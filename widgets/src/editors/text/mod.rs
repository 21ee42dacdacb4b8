//! Editing text: the buffer, and what each key does to it in the two editors.

mod appending;
mod buffer;
mod control;
mod cursor;
mod groups;
mod line;
mod value;

pub(crate) use self::appending::AtEnd;
pub use self::appending::TextEntry;
pub(crate) use self::buffer::Setup;
pub use self::buffer::TextBuffer;
pub(crate) use self::control::{TextControl, TextMode};
pub(crate) use self::cursor::AtCursor;
pub use self::cursor::TextEditor;
pub use self::value::TextValue;
