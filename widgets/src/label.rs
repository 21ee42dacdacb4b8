//! Labels, their options, and the names that identify items.
//!
//! The menu keeps no list of items, so it recognizes an item from one frame to the next by its `Name`: a hash
//! of the label, or an id that the app gives with [`Item::id`].

use charui_core::text::{self, Writer};

use crate::Text;

/// Which text of a [`DynLabel`] to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Full,
    /// The text to show where the full one does not fit. It may be the same.
    Short,
    /// The full text, without anything that shows the item's state.
    Bare,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    id: Option<Name>,
    enabled: bool,
    live: bool,
    times_out: bool,
}

/// A label or a value. The menu uses it through `dyn`, so that the menu's code is compiled only once.
pub trait DynLabel {
    fn write(&self, form: Form, out: &mut Writer<'_>);

    fn options(&self) -> Option<&Options> {
        None
    }
}

impl dyn DynLabel + '_ {
    pub(crate) fn text(&self, form: Form) -> impl Text {
        text::from_fn(move |out| self.write(form, out))
    }

    pub(crate) fn id(&self) -> Option<Name> {
        self.options()?.id
    }

    #[inline(never)]
    pub(crate) fn name(&self) -> Name {
        if let Some(id) = self.id() {
            return id;
        }
        let mut hasher = Hasher::new();
        text::read(&self.text(Form::Bare), |piece| hasher.take(piece.as_bytes()));
        hasher.name()
    }

    /// Like [`name`](Self::name), but only the letters of the text count. The result stays the same while a
    /// number, its unit, or a spinner in the text changes.
    pub(crate) fn words(&self) -> Name {
        let (mut hasher, mut is_unit, mut is_symbol) = (Hasher::new(), false, false);
        text::read(&self.text(Form::Bare), |piece| {
            for byte in piece.bytes() {
                is_symbol = starts_symbol(byte) || is_symbol && is_continuation(byte);
                let is_letter = byte.is_ascii_alphabetic() || !byte.is_ascii() && !is_symbol;
                is_unit = byte.is_ascii_digit() || is_unit && is_letter;
                if is_letter && !is_unit {
                    hasher.take(&[byte]);
                }
            }
        });
        self.id().unwrap_or(hasher.name())
    }

    pub(crate) fn is_enabled(&self) -> bool {
        self.options().is_none_or(|options| options.enabled)
    }
}

/// These functions are generic, so that a label without options links none of the code for options.
pub(crate) fn is_live(label: &impl DynLabel) -> bool {
    label.options().is_some_and(|options| options.live)
}

pub(crate) fn times_out(label: &impl DynLabel) -> bool {
    label.options().is_none_or(|options| options.times_out)
}

/// An explicit id, or else a hash of the label. It is the same on every target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "__inspect"), expect(unreachable_pub, reason = "only the audit names it"))]
#[repr(Rust, packed)] // Padding would double the size of each level.
pub struct Name(u32);

impl Name {
    pub(crate) const fn from_bytes(bytes: [u8; 4]) -> Self {
        Self(u32::from_le_bytes(bytes))
    }

    pub(crate) const fn to_bytes(self) -> [u8; 4] {
        self.0.to_le_bytes()
    }

    /// A shorter name. It still tells 16-bit ids apart, and labels that differ only in their last byte.
    pub(crate) const fn halved(self) -> u16 {
        let [first, second, third, fourth] = self.to_bytes();
        u16::from_le_bytes([first, second ^ third ^ fourth])
    }

    /// Combines this name with a submenu's, to tell it from the same name on another level.
    pub(crate) fn within(self, parent: Self) -> Self {
        let mut hasher = Hasher(self.to_bytes());
        hasher.take(&parent.to_bytes());
        hasher.name()
    }
}

/// The hash has four one-byte lanes that feed each other, because an 8-bit chip is slow to multiply.
pub(crate) struct Hasher([u8; 4]);

impl Hasher {
    pub(crate) const fn new() -> Self {
        Self([0xC5, 0x9D, 0x1C, 0x81])
    }

    pub(crate) fn take(&mut self, bytes: &[u8]) {
        let [first, second, third, fourth] = &mut self.0;
        for &byte in bytes {
            *first = (*first ^ byte).wrapping_add(fourth.rotate_left(4));
            *second = second.rotate_left(1).wrapping_add(*first);
            *third = third.rotate_left(4) ^ *second;
            *fourth = fourth.wrapping_add(*third);
        }
    }

    pub(crate) const fn name(&self) -> Name {
        Name::from_bytes(self.0)
    }
}

/// The label of an item or an option: any [`Text`], or an [`Item`] with options.
#[diagnostic::on_unimplemented(
    note = "a label is a `&str`, `text!(..)`, a `ufmt::uDisplay` type, or an `Item`; a `String` needs charui's `std` feature"
)]
pub trait Label: DynLabel {}

impl<T: Text> Label for T {}

impl<T: Text> DynLabel for T {
    fn write(&self, _: Form, out: &mut Writer<'_>) {
        self.write_to(out);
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
    /// Creates an item with no options.
    pub const fn new(label: L) -> Self {
        Self {
            label,
            short: None,
            options: Options { id: None, enabled: true, live: false, times_out: true },
        }
    }
}

impl<L: Text, S: Text> Item<L, S> {
    /// Sets a shorter label, which shows where the full one does not fit.
    pub fn short<T: Text>(self, short: T) -> Item<L, T> {
        Item { label: self.label, short: Some(short), options: self.options }
    }

    /// Identifies the item by `id` instead of by its label. Give one to items whose labels are equal,
    /// or change. It need only differ from the others on its level.
    pub const fn id(mut self, id: u32) -> Self {
        self.options.id = Some(Name(id));
        self
    }

    /// Like [`id`](Self::id), for an integer of any type, such as an index or a serial number. A value that
    /// does not fit a `u32` is hashed to 32 bits, as a label is.
    pub fn id_of(mut self, id: impl TryInto<i128> + crate::Numeric) -> Self {
        let id: i128 = id.try_into().unwrap_or_default();
        let mut hasher = Hasher::new();
        hasher.take(&id.to_le_bytes());
        self.options.id = Some(u32::try_from(id).map_or(hasher.name(), Name));
        self
    }

    /// A disabled item shows in parentheses. It can be selected and read, but Select does nothing.
    pub const fn enabled(mut self, enabled: bool) -> Self {
        self.options.enabled = enabled;
        self
    }

    /// Makes an [`Editor`](crate::menu::Editor) write each step to the value at once. Cancelling puts the old
    /// value back, unless the app has set another. If the item vanishes meanwhile, that happens when it
    /// next appears.
    pub const fn live(mut self) -> Self {
        self.options.live = true;
        self
    }

    /// Keeps a page or a submenu open past the menu's timeout. Use it for a screen that monitors something.
    pub const fn no_timeout(mut self) -> Self {
        self.options.times_out = false;
        self
    }
}

impl<L: Text, S: Text> Label for Item<L, S> {}

impl<L: Text, S: Text> DynLabel for Item<L, S> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        let parenthesised = !self.options.enabled && form != Form::Bare;
        if parenthesised {
            out.print("(");
        }
        match (form, &self.short) {
            (Form::Short, Some(short)) => short.write_to(out),
            _ => self.label.write_to(out),
        }
        if parenthesised {
            out.print(")");
        }
    }

    fn options(&self) -> Option<&Options> {
        Some(&self.options)
    }
}

/// A label that a closure writes.
pub(crate) struct FromFn<F>(F);

pub(crate) const fn from_fn<F: Fn(Form, &mut Writer<'_>)>(write: F) -> FromFn<F> {
    FromFn(write)
}

impl<F: Fn(Form, &mut Writer<'_>)> DynLabel for FromFn<F> {
    fn write(&self, form: Form, out: &mut Writer<'_>) {
        (self.0)(form, out);
    }
}

/// A label that lists all the answers, with the `chosen` one in brackets. Its short form is that answer
/// alone.
pub(crate) fn answers<'a>(
    answers: impl Iterator<Item = &'a dyn DynLabel> + Clone,
    chosen: usize,
) -> impl DynLabel {
    from_fn(move |form, out| {
        for (place, answer) in answers.clone().enumerate() {
            if place != 0 && form == Form::Full {
                out.print(" ");
            }
            if place == chosen {
                out.print("[").print(answer.text(form)).print("]");
            } else if form == Form::Full {
                out.print(answer.text(Form::Full));
            }
        }
    })
}

/// Whether a byte of UTF-8 starts a character from U+0080 to U+00BF or from U+2000 to U+2FFF. These hold signs
/// such as `±` and `−`, and the arrows, blocks and dots that spinners use.
pub(crate) const fn starts_symbol(byte: u8) -> bool {
    matches!(byte, 0xC2 | 0xE2)
}

/// Whether a byte of UTF-8 continues a character.
pub(crate) const fn is_continuation(byte: u8) -> bool {
    matches!(byte, 0x80..0xC0)
}
