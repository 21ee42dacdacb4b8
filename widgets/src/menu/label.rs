//! What an item is called, and how it is told from the others.

use core::cell::Cell;

use charui_core::text::{self, Writer};

use crate::Text;

/// Tells an item from all others. It is as wide as a pointer, and its low 16 bits are the same on
/// every target, so an audit on the host finds the clashes of an AVR.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Id(pub(super) usize);

impl Id {
    /// Whichever item is at the selection's index.
    pub(super) const ANY: Self = Self(0);
    /// The same, but the user has seen none there.
    pub(super) const UNSEEN: Self = Self(1);
    pub(super) const FIRST_REAL: Self = Self(2);

    /// `seed` stands for the item's level and kind. It also returns the label's options.
    pub(super) fn of(label: &dyn Caption, seed: usize) -> (Self, Option<&Options>) {
        let (mut hash, options) = (seed, Cell::new(None));
        let name = text::from_fn(|out| options.set(label.write(Form::Name, out)));
        text::read(&name, |piece| hash = piece.bytes().fold(hash, mix));
        if let Some(Options { id: Some(id), .. }) = options.get() {
            hash = hash.wrapping_add(*id);
        }
        (Self(hash).max(Self::FIRST_REAL), options.get())
    }
}

/// With this factor, labels that differ only in a number of up to three digits never clash.
const fn mix(hash: usize, byte: u8) -> usize {
    hash.wrapping_mul(251).wrapping_add(byte as usize)
}

/// How much of a [`Caption`] to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Full,
    /// A label's short form, or a value up to the end of its current field.
    Short,
    /// The text that identifies a label, before any id is added.
    Name,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    id: Option<usize>,
    pub(super) enabled: bool,
    pub(super) live: bool,
}

/// A label or a value. The menu sees it as `dyn`, so that its code exists once.
pub trait Caption {
    /// Returns the options too, since on AVR a second method would take RAM in every vtable.
    fn write(&self, form: Form, out: &mut Writer<'_>) -> Option<&Options>;
}

impl dyn Caption + '_ {
    pub(super) fn text(&self, form: Form) -> impl Text {
        text::from_fn(move |out| _ = self.write(form, out))
    }
}

/// What names an item: any [`Text`], or an [`Item`] with options.
#[diagnostic::on_unimplemented(
    note = "a label is a `&str`, `text!(..)`, a `ufmt::uDisplay` type, or an `Item`; for a `String` use its `.as_str()`"
)]
pub trait Label: Caption {}

impl<T: Text> Label for T {}

impl<T: Text> Caption for T {
    fn write(&self, _: Form, out: &mut Writer<'_>) -> Option<&Options> {
        self.write_to(out);
        None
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
    label: L,
    short: Option<S>,
    options: Options,
}

impl<L: Text> Item<L> {
    /// An item with no options yet.
    pub const fn new(label: L) -> Self {
        Self { label, short: None, options: Options { id: None, enabled: true, live: false } }
    }
}

impl<L: Text, S: Text> Item<L, S> {
    /// Gives a label for where the full one does not fit.
    pub fn short<T: Text>(self, short: T) -> Item<L, T> {
        Item { label: self.label, short: Some(short), options: self.options }
    }

    /// Identifies the item by `id` instead of by its label. Give one to items whose labels are equal,
    /// or change. It need only differ from the others on its level; on AVR, in its low 16 bits.
    pub const fn id(mut self, id: u32) -> Self {
        self.options.id = Some(id as usize);
        self
    }

    /// A disabled item shows in parentheses. It can be selected and read, but Select does nothing.
    pub const fn enabled(mut self, enabled: bool) -> Self {
        self.options.enabled = enabled;
        self
    }

    /// Makes an [`Editor`](super::Editor) write each step to the value at once. Cancelling puts the old
    /// value back. If the item vanishes meanwhile, that happens when it next appears.
    pub const fn live(mut self) -> Self {
        self.options.live = true;
        self
    }
}

impl<L: Text, S: Text> Label for Item<L, S> {}

impl<L: Text, S: Text> Caption for Item<L, S> {
    fn write(&self, form: Form, out: &mut Writer<'_>) -> Option<&Options> {
        let parenthesised = !self.options.enabled && form != Form::Name;
        if parenthesised {
            out.print("(");
        }
        match (form, &self.short) {
            // Two rounds of the hash put the ids of different kinds thousands apart.
            (Form::Name, _) if self.options.id.is_some() => _ = out.print("\0\0"),
            (Form::Short, Some(short)) => short.write_to(out),
            _ => self.label.write_to(out),
        }
        if parenthesised {
            out.print(")");
        }
        Some(&self.options)
    }
}
