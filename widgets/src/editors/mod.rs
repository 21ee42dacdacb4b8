//! How values are edited.

mod bits;
mod choice;
mod control;
mod conversion;
mod date;
mod digits;
mod duration;
mod dyn_editor;
mod erased;
mod erased_control;
mod fields;
mod number;
mod options;
mod packing;
mod scale;
mod session;
mod step;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
mod time;
mod typing;

use crate::Canvas;
use charui_core::text::Writer;

pub(crate) use self::bits::{Bits, Digest, FieldSize};
pub use self::choice::Choice;
pub(crate) use self::choice::ErasedChoice;
pub(crate) use self::control::{BarSpace, Control, DraftStatus, KeyResult, LongRow, OpenView, RichControl};
pub use self::conversion::{Conversion, Converted};
pub use self::date::{Date, DateEditor};
pub use self::digits::Digits;
pub use self::duration::DurationEditor;
pub(crate) use self::dyn_editor::{
    Change, DynEditor, Extent, Fields, Place, Reconcile, Typing, TypingResult, View,
};
pub(crate) use self::erased_control::ErasedControl;
pub use self::fields::Ipv4Editor;
pub use self::number::Number;
pub use self::packing::Draft;
pub(crate) use self::packing::sealed;
use self::packing::sealed::Draft as _;
pub(crate) use self::scale::{IntegerControl, Scale};
pub(crate) use self::session::Session;
pub use self::step::Step;
pub use self::time::{Time, TimeEditor};
use crate::kind::Kind;

/// How a value is changed and shown. Pass one to [`Ui::edit`](crate::Ui::edit).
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

    /// The lowest and highest draft, for the audit. Without them it tries a few hundred steps.
    fn extremes(&self) -> Option<[Self::Draft; 2]> {
        None
    }

    // The rest serves the built-in editors, and is not part of the API.

    /// Takes typing, and what settles it.
    #[doc(hidden)]
    fn __change(&self, _draft: &mut Self::Draft, _field: u8, change: Change<'_>) -> TypingResult {
        if matches!(change, Change::Type(..)) { TypingResult::Refused } else { TypingResult::Done }
    }

    #[doc(hidden)]
    fn __write(&self, draft: Self::Draft, field: u8, _view: View, out: &mut Writer<'_>) {
        self.write(draft, field, out);
    }

    #[doc(hidden)]
    fn __write_suffix(&self, field: u8, out: &mut Writer<'_>) {
        out.print(self.suffix(field));
    }

    /// Returns whether it has a bar, which it draws if there is an `area`.
    #[doc(hidden)]
    fn __draw_bar(&self, _draft: Self::Draft, _area: Option<&Canvas<'_>>) -> bool {
        false
    }

    /// Returns false if the value is an option that is gone.
    #[doc(hidden)]
    fn __keep(&self, bits: &mut Bits, reconcile: Reconcile) -> bool {
        if reconcile == Reconcile::Constrain {
            *bits = self.constrain(Self::Draft::unpack(bits)).pack();
        }
        true
    }

    #[doc(hidden)]
    fn __kind(&self) -> Kind {
        Kind::Value
    }
}
