//! Editing text: the buffer, and what each key does to it in the two editors.

mod appending;
mod buffer;
mod cursor;
mod dial;
mod line;
mod value;

pub(super) use self::appending::AtEnd;
pub use self::appending::TextEntry;
pub(super) use self::buffer::Setup;
pub use self::buffer::TextBuffer;
pub(super) use self::cursor::AtCursor;
pub use self::cursor::TextEditor;
pub(super) use self::dial::{Method, TextDial};
pub use self::value::TextValue;
