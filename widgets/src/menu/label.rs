//! What an item is called, and how it is told from the others.

use charui_core::text::{self, Writer};

use crate::Text;

/// Tells an item from all others. It is as wide as a pointer, and its low 16 bits are the same on
/// every target, so an audit on the host finds the clashes of an AVR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Id(pub(super) usize);

impl Id {
    pub(super) const ANY: Self = Self(0);

    /// With this factor, labels that differ only in a number of up to three digits never clash.
    pub(super) const fn mixed(self, part: usize) -> Self {
        Self(self.0.wrapping_mul(251).wrapping_add(part))
    }

    pub(super) fn of(text: &dyn Text) -> Self {
        let mut id = Self(1);
        text::read(text, |piece| id = piece.bytes().fold(id, |id, byte| id.mixed(byte.into())));
        id
    }
}

/// A [`Label`], with its type erased.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it cannot be named from outside")]
pub struct Spec<'a> {
    pub(super) text: &'a dyn Text,
    pub(super) short: Option<&'a dyn Text>,
    /// [`Id::ANY`] if it follows from `text`.
    pub(super) id: Id,
    pub(super) enabled: bool,
    pub(super) live: bool,
}

pub(super) mod sealed {
    pub trait Label {
        fn spec(&self) -> super::Spec<'_>;
    }
}

/// What names an item: any [`Text`], or an [`Item`] with options.
#[diagnostic::on_unimplemented(
    note = "a label is a `&str`, `text!(..)`, a `ufmt::uDisplay` type, or an `Item`"
)]
pub trait Label: sealed::Label {}

impl<T: Text> Label for T {}

impl<T: Text> sealed::Label for T {
    fn spec(&self) -> Spec<'_> {
        Spec { text: self, short: None, id: Id::ANY, enabled: true, live: false }
    }
}

/// A label with options.
///
/// ```
/// use charui::{Item, Number, Ui};
///
/// fn items(ui: &mut Ui, contrast: &mut u8, boost: &mut bool, mains: bool) {
///     ui.number(Item::new("Display contrast").short("Contrast").live(), contrast, Number::new(0..=100));
///     ui.toggle(Item::new("Boost").enabled(mains), boost);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Item<L, S = &'static str> {
    label: Shown<L>,
    short: Option<Shown<S>>,
    id: Option<u32>,
    live: bool,
}

impl<L: Text> Item<L> {
    /// An item with no options yet.
    pub const fn new(label: L) -> Self {
        Self { label: Shown { text: label, enabled: true }, short: None, id: None, live: false }
    }
}

impl<L: Text, S: Text> Item<L, S> {
    /// Gives a label for where the full one does not fit.
    pub fn short<T: Text>(self, short: T) -> Item<L, T> {
        let short = Some(Shown { text: short, enabled: self.label.enabled });
        Item { label: self.label, short, id: self.id, live: self.live }
    }

    /// Identifies the item by `id` instead of by its label. Give one to items whose labels are equal,
    /// or change. It need only differ from the others on its level; on AVR, in its low 16 bits.
    pub const fn id(mut self, id: u32) -> Self {
        self.id = Some(id);
        self
    }

    /// A disabled item shows in parentheses. It can be selected and read, but Select does nothing.
    pub const fn enabled(mut self, enabled: bool) -> Self {
        self.label.enabled = enabled;
        if let Some(short) = &mut self.short {
            short.enabled = enabled;
        }
        self
    }

    /// Makes an [`Editor`](super::Editor) write each step to the value at once. Cancelling puts the old
    /// value back. If the item vanishes meanwhile, that happens when it next appears.
    pub const fn live(mut self) -> Self {
        self.live = true;
        self
    }
}

impl<L: Text, S: Text> Label for Item<L, S> {}

impl<L: Text, S: Text> sealed::Label for Item<L, S> {
    fn spec(&self) -> Spec<'_> {
        let id = match self.id {
            Some(id) => Id((id as usize).wrapping_add(EXPLICIT_IDS)),
            None if self.label.enabled => Id::ANY,
            // The parentheses must not make it another item.
            None => Id::of(&self.label.text),
        };
        let short = self.short.as_ref().map(|short| short as &dyn Text);
        Spec { text: &self.label, short, id, enabled: self.label.enabled, live: self.live }
    }
}

/// Keeps small explicit ids clear of [`Id::ANY`], and of the ids of one-letter labels.
const EXPLICIT_IDS: usize = 0x8000;

#[derive(Clone, Copy, Debug)]
struct Shown<T> {
    text: T,
    enabled: bool,
}

impl<T: Text> Text for Shown<T> {
    fn write_to(&self, out: &mut Writer<'_>) {
        if self.enabled {
            self.text.write_to(out);
        } else {
            self.text.write_to(out.print("("));
            out.print(")");
        }
    }
}
