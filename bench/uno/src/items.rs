//! Further items of the kind that a feature names, each with its own call, label and value.

use core::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Conversion, Date, Digits, DurationEditor, Lock, TextBuffer, TextEditor, TextEntry, Time};
use charui::{Item, Number, Ui};

const fn count(chosen: bool) -> usize {
    match chosen {
        false => 0,
        true if cfg!(feature = "eight") => 8,
        true if cfg!(feature = "four") => 4,
        true => 1,
    }
}

/// Spells the calls out, since a loop would hide what each costs.
macro_rules! calls {
    ($feature:literal, $first:expr, |$ui:ident, $label:ident, $value:pat_param| $item:expr) => {
        calls!($feature, $first, $ui, $label, $value, $item, 0 "A", 1 "B", 2 "C", 3 "D", 4 "E", 5 "F", 6 "G", 7 "H")
    };
    ($feature:literal, $first:expr, $ui:ident, $label:ident, $value:pat_param, $item:expr, $($index:literal $letter:literal),*) => {{
        const COUNT: usize = count(cfg!(feature = $feature));
        let mut values: [_; COUNT] = core::array::from_fn(|_| $first);
        move |$ui: &mut Ui| {$(
            if const { $index < COUNT } && let Some($value) = values.get_mut($index) {
                let $label = concat!("Item ", $letter);
                _ = $item;
            }
        )*}
    }};
}

macro_rules! kinds {
    ($($name:ident: $kind:tt;)*) => {{
        $(let mut $name = calls!$kind;)*
        move |ui: &mut Ui| { $($name(ui);)* }
    }};
}

/// The items, as a menu function that owns their values.
pub fn further() -> impl FnMut(&mut Ui) {
    const LEVELS: [(&str, u8); 3] = [("Low", 0), ("Mid", 1), ("High", 2)];
    kinds! {
        actions: ("action", false, |ui, label, fired| *fired ^= ui.action(label).selected());
        choices: ("choice", 0, |ui, label, value| ui.choice(label, value, &LEVELS));
        confirmations: ("confirmation", false, |ui, label, fired| *fired ^= ui.action(label).confirmed());
        dates: ("date", Date::default(), |ui, label, value| ui.date(label, value));
        headings: ("heading", (), |ui, label, ()| ui.heading(label));
        addresses: ("ipv4", Ipv4Addr::UNSPECIFIED, |ui, label, value| ui.ipv4(label, value));
        wide: ("number-i32", 0_i32, |ui, label, value| {
            ui.number(label, value, Number::new(-99_999..=99_999).decimals(2))
        });
        narrow: ("number-u8", 0_u8, |ui, label, value| ui.number(label, value, Number::new(0..=99).unit("s")));
        floats: ("number-f32", 0.0_f32, |ui, label, value| ui.number(label, value, Number::new(0.0..=9.9).decimals(1)));
        bars: ("bar", 0_u8, |ui, label, value| ui.number(label, value, Number::new(0..=99).bar()));
        typed: ("typed", 0_u8, |ui, label, value| ui.number(label, value, Number::new(0..=99).typed()));
        live: ("live", 0_u8, |ui, label, value| ui.number(Item::new(label).live(), value, Number::new(0..=99)));
        converted: ("converted", 0_i16, |ui, label, value| {
            ui.edit(label, value, Number::new(0..=99).shown_as(Conversion::FAHRENHEIT))
        });
        digits: ("digits", 0_u16, |ui, label, value| ui.edit(label, value, Digits::new(0..=9999)));
        durations: ("duration", 0_u16, |ui, label, value| ui.edit(label, value, DurationEditor::hours_minutes(0..=600)));
        fields: ("field", false, |ui, label, value| ui.at(0, 0, 5).toggle(label, value));
        lists: ("list", false, |ui, label, fired| ui.list(100, |ui, _| *fired ^= ui.action(label).selected()));
        locks: ("locked", Lock::new(), |ui, label, lock| ui.locked(label, lock, 1234, |_| ()));
        strings: ("string", (String::<8>::new(), TextBuffer::<8>::new()), |ui, label, (value, buffer)| {
            ui.string(label, value, TextEditor::new(buffer))
        });
        pages: ("page", (), |ui, label, ()| ui.page(label, |canvas, _| _ = canvas.print(label)));
        submenus: ("submenu", (), |ui, label, ()| ui.submenu(label, |_| ()));
        texts: ("text", (String::<8>::new(), TextBuffer::<8>::new()), |ui, label, (value, buffer)| {
            ui.text(label, value, TextEntry::new(buffer))
        });
        times: ("time", Time::default(), |ui, label, value| ui.time(label, value));
        toggles: ("toggle", false, |ui, label, value| ui.toggle(label, value));
        readings: ("value", 0_u8, |ui, label, value| ui.value(label, core::hint::black_box(*value)));
    }
}
