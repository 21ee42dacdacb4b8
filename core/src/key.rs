//! Input events. Buttons, rotary encoders and keyboards all produce the same one-byte [`Key`].

/// Each typed character is a variant of its own, so that a key has no fields and `key as u8` works.
macro_rules! keys_with_characters {
    ($($name:ident $character:literal,)*) => {
        /// An input event: a button press, one detent of a rotary encoder, or a typed character.
        ///
        /// A key is one byte. For a typed character, `key as u8` is its ASCII code.
        ///
        /// ```
        /// use charui_core::Key;
        ///
        /// assert_eq!(Key::typed('7'), Some(Key::Digit7));
        /// assert_eq!(Key::Digit7.character(), Some('7'));
        /// assert_eq!(Key::Select.character(), None);
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        #[repr(u8)]
        #[expect(clippy::char_lit_as_u8, reason = "the characters are ASCII")]
        pub enum Key {
            /// Selects the previous item, or raises a value.
            Up,
            /// Selects the next item, or lowers a value.
            Down,
            /// Opens an item, runs an action, or commits an edit.
            Select,
            /// Leaves a screen, or cancels an edit.
            Back,
            /// One detent of a rotary encoder. It selects the next item, or raises a value.
            Clockwise,
            /// One detent of a rotary encoder. It selects the previous item, or lowers a value.
            CounterClockwise,
            /// Moves to the previous field or digit, or out of a list.
            Left,
            /// Moves to the next field or digit, or into an item.
            Right,
            /// Commits an edit from any field.
            Commit,
            /// Backspace: deletes the character before the cursor.
            Delete,
            $(
                #[doc = concat!("Types `` ", $character, " ``.")]
                $name = $character as u8,
            )*
        }

        impl Key {
            /// The key that types `character`, if that is printable ASCII or a space.
            #[must_use]
            pub const fn typed(character: char) -> Option<Self> {
                match character {
                    $($character => Some(Self::$name),)*
                    _ => None,
                }
            }
        }
    };
}

keys_with_characters! {
    Space ' ', Exclamation '!', Quote '"', Hash '#', Dollar '$', Percent '%', Ampersand '&',
    Apostrophe '\'', OpenParen '(', CloseParen ')', Star '*', Plus '+', Comma ',', Minus '-',
    Point '.', Slash '/',
    Digit0 '0', Digit1 '1', Digit2 '2', Digit3 '3', Digit4 '4', Digit5 '5', Digit6 '6', Digit7 '7',
    Digit8 '8', Digit9 '9',
    Colon ':', Semicolon ';', Less '<', Equals '=', Greater '>', Question '?', At '@',
    CapitalA 'A', CapitalB 'B', CapitalC 'C', CapitalD 'D', CapitalE 'E', CapitalF 'F', CapitalG 'G',
    CapitalH 'H', CapitalI 'I', CapitalJ 'J', CapitalK 'K', CapitalL 'L', CapitalM 'M', CapitalN 'N',
    CapitalO 'O', CapitalP 'P', CapitalQ 'Q', CapitalR 'R', CapitalS 'S', CapitalT 'T', CapitalU 'U',
    CapitalV 'V', CapitalW 'W', CapitalX 'X', CapitalY 'Y', CapitalZ 'Z',
    OpenBracket '[', Backslash '\\', CloseBracket ']', Caret '^', Underscore '_', Backtick '`',
    SmallA 'a', SmallB 'b', SmallC 'c', SmallD 'd', SmallE 'e', SmallF 'f', SmallG 'g', SmallH 'h',
    SmallI 'i', SmallJ 'j', SmallK 'k', SmallL 'l', SmallM 'm', SmallN 'n', SmallO 'o', SmallP 'p',
    SmallQ 'q', SmallR 'r', SmallS 's', SmallT 't', SmallU 'u', SmallV 'v', SmallW 'w', SmallX 'x',
    SmallY 'y', SmallZ 'z',
    OpenBrace '{', Bar '|', CloseBrace '}', Tilde '~',
}

impl Key {
    /// The character that this key types, if any.
    #[must_use]
    pub const fn character(self) -> Option<char> {
        let code = self as u8;
        if code >= b' ' { Some(code as char) } else { None }
    }
}
