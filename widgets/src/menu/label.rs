//! What an item is called, and how it is told from the others.

use charui_core::text::{self, Writer};

use crate::Text;

/// Tells an item from all others. It is as wide as a pointer, and its low 16 bits are the same on
/// every target, so an audit on the host finds the clashes of an AVR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id(pub(super) usize);

impl Id {
    pub(super) const ANY: Self = Self(0);

    /// With this factor, labels that differ only in a number of up to three digits never clash.
    #[inline(never)]
    const fn mixed(self, byte: u8) -> Self {
        Self(self.0.wrapping_mul(251).wrapping_add(byte as usize))
    }

    #[inline]
    fn mixed_with(mut self, text: &impl Text) -> Self {
        text::read(text, |piece| self = piece.bytes().fold(self, Self::mixed));
        self
    }
}

/// How much of a [`Caption`] to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Full,
    /// A label's short form, or a value up to the end of its current field.
    Short,
}

/// What the menu must know of the selected item.
#[derive(Clone, Copy, Debug)]
pub struct Identity {
    pub(super) id: Id,
    pub(super) enabled: bool,
    pub(super) live: bool,
}

/// A label or a value. The menu sees it as `dyn`, so that its code exists once.
pub trait Caption {
    fn write(&self, form: Form, out: &mut Writer<'_>);

    /// `seed` stands for the item's level and kind.
    fn identity(&self, seed: Id) -> Identity {
        Identity { id: seed, enabled: true, live: false }
    }
}

impl dyn Caption + '_ {
    pub(super) fn text(&self, form: Form) -> impl Text {
        text::from_fn(move |out| self.write(form, out))
    }
}

/// What names an item: any [`Text`], or an [`Item`] with options.
#[diagnostic::on_unimplemented(
    note = "a label is a `&str`, `text!(..)`, a `ufmt::uDisplay` type, or an `Item`"
)]
pub trait Label: Caption {}

impl<T: Text> Label for T {}

impl<T: Text> Caption for T {
    fn write(&self, _: Form, out: &mut Writer<'_>) {
        self.write_to(out);
    }

    fn identity(&self, seed: Id) -> Identity {
        Identity { id: seed.mixed_with(self), enabled: true, live: false }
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
    id: Option<u32>,
    enabled: bool,
    live: bool,
}

impl<L: Text> Item<L> {
    /// An item with no options yet.
    pub const fn new(label: L) -> Self {
        Self { label, short: None, id: None, enabled: true, live: false }
    }
}

impl<L: Text, S: Text> Item<L, S> {
    /// Gives a label for where the full one does not fit.
    pub fn short<T: Text>(self, short: T) -> Item<L, T> {
        Item { label: self.label, short: Some(short), id: self.id, enabled: self.enabled, live: self.live }
    }

    /// Identifies the item by `id` instead of by its label. Give one to items whose labels are equal,
    /// or change. It need only differ from the others on its level; on AVR, in its low 16 bits.
    pub const fn id(mut self, id: u32) -> Self {
        self.id = Some(id);
        self
    }

    /// A disabled item shows in parentheses. It can be selected and read, but Select does nothing.
    pub const fn enabled(mut self, enabled: bool) -> Self {
        self.enabled = enabled;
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

impl<L: Text, S: Text> Caption for Item<L, S> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        if !self.enabled {
            out.print("(");
        }
        match &self.short {
            Some(short) if form == Form::Short => short.write_to(out),
            _ => self.label.write_to(out),
        }
        if !self.enabled {
            out.print(")");
        }
    }

    fn identity(&self, seed: Id) -> Identity {
        let id = match self.id {
            // Two rounds put the ids of different kinds thousands apart.
            Some(id) => Id(seed.mixed(0).mixed(0).0.wrapping_add(id as usize)),
            None => seed.mixed_with(&self.label),
        };
        Identity { id, enabled: self.enabled, live: self.live }
    }
}
