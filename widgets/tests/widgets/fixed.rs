//! Decimal numbers, against a model made of `std`'s formatting.

use charui::Fixed;
use charui::heapless::String as Buffer;
use charui::ufmt::{self, uDisplay, uwrite};
use proptest::prelude::*;

use crate::bench::seeded;

fn written(number: &impl uDisplay) -> String {
    let mut text = Buffer::<600>::new();
    uwrite!(text, "{}", number).unwrap();
    text.as_str().into()
}

fn model(value: i128, decimals: usize, digits: usize, plus: bool) -> String {
    let sign = match value.signum() {
        -1 => "-",
        1 if plus => "+",
        _ => "",
    };
    let all = format!("{:01$}", value.abs(), decimals + digits.max(1));
    let (whole, fraction) = all.split_at(all.len() - decimals);
    format!("{sign}{whole}{}{fraction}", if decimals > 0 { "." } else { "" })
}

fn padded_model(value: i128, decimals: usize, digits: usize, plus: bool, width: usize) -> String {
    let rounded = |kept| {
        let unit = (kept..decimals).map(|_| 10).product::<i128>();
        model(value.signum() * ((value.abs() + unit / 2) / unit), kept, digits, plus)
    };
    let fitting = (0..=decimals).rev().map(rounded).find(|text| text.len() <= width);
    fitting.map_or_else(|| "#".repeat(width), |text| format!("{text:>width$}"))
}

#[test]
fn too_few_cells_cost_decimals_but_never_the_sign_or_a_leading_digit() {
    let in_cells = |value, width| written(&Fixed::new(value).decimals(3).width(width));
    let widths = [8, 5, 4, 3, 2, 0];
    assert_eq!(widths.map(|width| in_cells(112_345, width)), [" 112.345", "112.3", " 112", "112", "##", ""]);
    assert_eq!(widths.map(|width| in_cells(-112_345, width)), ["-112.345", " -112", "-112", "###", "##", ""]);
}

#[test]
fn rounding_may_add_a_digit_and_never_gives_a_negative_zero() {
    assert_eq!(written(&Fixed::new(9996).decimals(2).width(4)), " 100");
    assert_eq!(written(&Fixed::new(9996).decimals(2).width(2)), "##");
    assert_eq!(written(&Fixed::new(-4).decimals(2).width(4)), " 0.0");
    assert_eq!(written(&Fixed::new(-5).decimals(2).width(4)), "-0.1");
}

#[test]
fn digits_and_decimals_stop_at_a_hundred() {
    assert_eq!(written(&Fixed::new(7).digits(255)), format!("{:0100}", 7));
    assert_eq!(written(&Fixed::new(7).decimals(255)), format!("0.{:0100}", 7));
    let longest = Fixed::new(-7).digits(255).decimals(255);
    assert_eq!(written(&longest.width(255)), format!("{:>255}", format!("-{:0100}.{:0100}", 0, 7)));
    assert_eq!(written(&longest.width(99)), "#".repeat(99));
}

/// Numbers of every length and both signs, with many just short of a carry.
fn value() -> impl Strategy<Value = i64> {
    prop_oneof![
        (any::<i32>(), 0..32_u8).prop_map(|(bits, shift)| (bits >> shift).into()),
        (0..10_u32, -6..2_i64, any::<bool>())
            .prop_map(|(power, near, negative)| (10_i64.pow(power) + near) * if negative { -1 } else { 1 }),
        prop::sample::select(vec![i32::MIN.into(), i32::MAX.into(), u32::MAX.into()]),
    ]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn numbers_read_like_the_model(
        value in value(),
        decimals in 0..13_u8,
        digits in 0..5_u8,
        plus: bool,
        width in 0..15_u8,
    ) {
        let number = i32::try_from(value).map_or_else(|_| Fixed::new(u32::try_from(value).unwrap()), Fixed::new);
        let number = if plus { number.plus() } else { number }.decimals(decimals).digits(digits);
        let (value, decimals, digits) = (value.into(), decimals.into(), digits.into());
        prop_assert_eq!(written(&number), model(value, decimals, digits, plus));
        prop_assert_eq!(written(&number.width(width)), padded_model(value, decimals, digits, plus, width.into()));
    }
}
