//! An app's own editors can do all that the built-in ones can.

use charui::menu::{Choice, Conversion, Date, DateEditor, Editor, Step};
use charui::text::Writer;
use charui::widgets::Bar;
use charui::{Key, Number, flash};

use crate::Bench;

/// Forwards every method, and adds a key.
#[derive(Clone, Copy)]
struct Wrapper<E>(E);

impl<E: Editor> Editor for Wrapper<E> {
    type Value = E::Value;
    type Draft = E::Draft;

    fn load(&self, value: &E::Value) -> E::Draft {
        self.0.load(value)
    }

    fn store(&self, draft: E::Draft, value: &mut E::Value) {
        self.0.store(draft, value);
    }

    fn adjust(&self, draft: E::Draft, field: u8, step: Step) -> E::Draft {
        self.0.adjust(draft, field, step)
    }

    fn write(&self, draft: E::Draft, field: u8, out: &mut Writer<'_>) {
        self.0.write(draft, field, out);
    }

    fn fields(&self) -> u8 {
        self.0.fields()
    }

    fn suffix(&self, field: u8) -> &str {
        self.0.suffix(field)
    }

    fn constrain(&self, draft: E::Draft) -> E::Draft {
        self.0.constrain(draft)
    }

    /// `*` goes to the highest value.
    fn type_in(&self, _: E::Draft, _: u8, key: Key, _: u8) -> Option<E::Draft> {
        self.0.extremes().filter(|_| key.character() == Some('*')).map(|[_, highest]| highest)
    }

    fn base(&self) -> Option<impl Editor<Draft = E::Draft>> {
        self.0.base()
    }
}

#[track_caller]
fn behaves_alike<V: Clone + PartialEq + std::fmt::Debug>(
    editor: impl Editor<Value = V> + Copy + 'static,
    start: &V,
) {
    for is_live in [false, true] {
        let mut own = Bench::live(editor, start.clone(), is_live);
        let mut wrapped = Bench::live(Wrapper(editor), start.clone(), is_live);
        for key in r#""7" "7" up "3" "1" "2" delete select select commit select down right up commit commit"#
            .split(' ')
        {
            assert_eq!(own.play(key).0.screen().rows(), wrapped.play(key).0.screen().rows(), "after {key}");
            assert_eq!(own.value(), wrapped.value());
        }
    }
}

#[test]
fn an_editor_that_forwards_to_a_built_in_one_behaves_as_that_does() {
    let number = Number::new(50..=350_i16).decimals(1).typed().bar().flash_unit(flash!("V"));
    behaves_alike(number, &200);
    behaves_alike(number.shown_as(Conversion::FAHRENHEIT), &200);
    behaves_alike(number.named(0, "Off"), &0);
    behaves_alike(DateEditor::new().day_first(".").typed(), &Date::default());
    behaves_alike(Choice::new(&[("A", 1), ("B", 2)]), &2);
}

#[test]
fn its_own_key_works_beside_the_typing_of_its_base() {
    let editor = Wrapper(Number::new(0..=100_u8).typed().shown_as(Conversion::FAHRENHEIT));
    assert_eq!(Bench::new(editor, 20).play(r#""7*""#).shown(), "212°F");
    assert_eq!(Bench::new(editor, 20).play(r#""*50""#).commit(), 10);
}

/// One or two hexadecimal digits.
#[derive(Clone, Copy)]
struct Hex;

impl Editor for Hex {
    type Value = u8;
    type Draft = u8;

    fn load(&self, value: &u8) -> u8 {
        *value
    }

    fn store(&self, draft: u8, value: &mut u8) {
        *value = draft;
    }

    fn adjust(&self, draft: u8, _: u8, step: Step) -> u8 {
        match (step.is_up(), step.wraps()) {
            (true, true) if draft == u8::MAX => 0x80,
            (true, _) => draft.saturating_add(1),
            (false, _) => draft.saturating_sub(1),
        }
    }

    fn write(&self, draft: u8, _: u8, out: &mut Writer<'_>) {
        out.print(format!("{draft:X}").as_str());
    }

    fn type_in(&self, draft: u8, _: u8, key: Key, count: u8) -> Option<u8> {
        if key == Key::Delete {
            return Some(draft >> 4);
        }
        let digit = u8::try_from(key.character()?.to_digit(16)?).ok()?;
        (count < 2).then_some(if count == 0 { digit } else { draft << 4 | digit })
    }

    fn bar_for(&self, draft: u8) -> Option<Bar> {
        Some(Bar::new(draft, 0..=u8::MAX))
    }
}

#[test]
fn it_takes_typing_draws_a_bar_and_wraps_around() {
    assert!(!Bench::new(Hex, 7).play(r#""x""#).is_open());
    assert_eq!(Bench::new(Hex, 7).play(r#""a12" delete "f""#).commit(), 0xAF);
    let full_cells = |value| Bench::new(Hex, value).play("select").0.screen().rows()[1].matches('█').count();
    assert_eq!([0, 0xFF].map(full_cells), [0, 36]);
    assert!(Bench::two_keys(Hex, 0xFF).play("select down").0.screen().rows()[1].ends_with("[80]"));
}
