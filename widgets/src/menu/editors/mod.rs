//! How values are edited.

mod calendar;
mod choice;
mod fields;
mod number;

use charui_core::text::Writer;

pub use self::calendar::{Date, DateEditor, Time, TimeEditor};
pub use self::choice::Choice;
pub(super) use self::fields::Ipv4Editor;
pub use self::number::Number;
use crate::{Integer, Key, Ui};

/// How a value is changed and shown. Pass one to [`Ui::edit`](super::Ui::edit).
///
/// While the editor is open, the menu keeps a small *draft* of the value. An array of [`Number`]s is
/// an editor too, for several fields on one row.
///
/// ```
/// use charui::menu::{Editor, Step};
/// use charui::text::Writer;
///
/// /// Doubles and halves.
/// struct Baud;
///
/// impl Editor for Baud {
///     type Value = u32;
///     type Draft = u32;
///
///     fn load(&self, value: &u32) -> u32 {
///         *value
///     }
///
///     fn store(&self, draft: u32, value: &mut u32) {
///         *value = draft;
///     }
///
///     fn adjust(&self, draft: u32, _field: u8, step: Step) -> u32 {
///         if step.is_up() { draft.saturating_mul(2) } else { draft / 2 }.clamp(300, 38_400)
///     }
///
///     fn write(&self, draft: u32, _field: u8, out: &mut Writer) {
///         out.print(draft);
///     }
/// }
/// ```
pub trait Editor {
    /// What is edited.
    type Value;

    /// What the menu keeps meanwhile.
    type Draft: Draft;

    /// The draft that stands for `value`.
    fn load(&self, value: &Self::Value) -> Self::Draft;

    /// Makes `value` what `draft` stands for.
    fn store(&self, draft: Self::Draft, value: &mut Self::Value);

    /// The draft after a key in `field`.
    fn adjust(&self, draft: Self::Draft, field: u8, step: Step) -> Self::Draft;

    /// Writes one field. Where there are several, the cursor goes under the last cell of the current one.
    fn write(&self, draft: Self::Draft, field: u8, out: &mut Writer<'_>);

    /// How many fields Select goes through.
    fn fields(&self) -> u8 {
        1
    }

    /// The separator or unit after `field`.
    #[allow(clippy::unnecessary_literal_bound, reason = "implementations borrow from `self`")]
    fn suffix(&self, _field: u8) -> &str {
        ""
    }

    /// Brings a changed draft within limits, which may have moved since the editor opened.
    fn constrain(&self, draft: Self::Draft) -> Self::Draft {
        draft
    }

    /// How [`Number`] draws its bar. It is not part of the API.
    #[doc(hidden)]
    fn __decorate(&self, _draft: Self::Draft, _ui: &Ui<'_>) {}

    /// The lowest and highest draft, for the audit. Without them it tries a few hundred steps.
    fn extremes(&self) -> Option<[Self::Draft; 2]> {
        None
    }
}

/// One key in an editor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Step {
    up: bool,
    repeats: u8,
}

impl Step {
    /// Up, or clockwise.
    pub const UP: Self = Self { up: true, repeats: 0 };
    /// Down, or counter-clockwise.
    pub const DOWN: Self = Self { up: false, repeats: 0 };

    /// Whether the value should rise.
    #[must_use]
    pub const fn is_up(self) -> bool {
        self.up
    }

    /// How many of the same came just before it, as when a button is held. For acceleration.
    #[must_use]
    pub const fn repeats(self) -> u8 {
        self.repeats
    }

    /// For a key other than Select and Back.
    pub(super) const fn for_key(key: Key, repeats: u8) -> Self {
        Self { up: matches!(key, Key::Up | Key::Clockwise), repeats }
    }

    /// The next place from 0 to `last`, going round.
    pub(super) fn round(self, place: u32, last: u32) -> u32 {
        let next = if self.up { place.wrapping_add(1) } else { place.wrapping_sub(1) };
        match (next <= last, self.up) {
            (true, _) => next,
            (false, true) => 0,
            (false, false) => last,
        }
    }
}

/// What fits in the four bytes of a menu's draft: an [`Integer`], or an array of them.
pub trait Draft: sealed::Draft {}

pub(super) mod sealed {
    pub trait Draft: Copy + PartialEq {
        fn pack(self) -> u32;
        fn unpack(bits: u32) -> Self;
    }
}

impl<T: Integer> Draft for T {}

impl<T: Integer> sealed::Draft for T {
    fn pack(self) -> u32 {
        self.ordinal()
    }

    fn unpack(bits: u32) -> Self {
        Self::from_ordinal(bits)
    }
}

impl<T: Integer, const N: usize> Draft for [T; N] {}

impl<T: Integer, const N: usize> sealed::Draft for [T; N] {
    fn pack(self) -> u32 {
        const { assert!(size_of::<Self>() <= 4, "the fields of an editor share four bytes") };
        let mut bytes = [0; 4];
        let all =
            self.into_iter().flat_map(|field| field.ordinal().to_le_bytes().into_iter().take(size_of::<T>()));
        bytes.iter_mut().zip(all).for_each(|(place, byte)| *place = byte);
        u32::from_le_bytes(bytes)
    }

    fn unpack(bits: u32) -> Self {
        let mut all = bits.to_le_bytes().into_iter();
        core::array::from_fn(|_| {
            let mut bytes = [0; 4];
            bytes.iter_mut().take(size_of::<T>()).zip(&mut all).for_each(|(place, byte)| *place = byte);
            T::from_ordinal(u32::from_le_bytes(bytes))
        })
    }
}
