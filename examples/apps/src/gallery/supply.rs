//! A bench supply's screen: several values a row, edited in place.

use charui::{Fixed, Number, Ui};

/// What the made-up load draws.
const LOAD_OHMS: u32 = 10;

#[derive(Clone, Debug)]
pub(super) struct Supply {
    centivolts: u16,
    limit_centiamps: u16,
    is_on: bool,
}

impl Default for Supply {
    fn default() -> Self {
        Self { centivolts: 1200, limit_centiamps: 150, is_on: false }
    }
}

pub(super) fn screen(ui: &mut Ui, s: &mut Supply) {
    let centiamps =
        if s.is_on { (u32::from(s.centivolts) / LOAD_OHMS).min(s.limit_centiamps.into()) } else { 0 };
    ui.backdrop(|canvas| {
        _ = canvas.move_to(9, 1).print(Fixed::new(centiamps).decimals(2).width(5)).print("A");
    });
    ui.at(0, 0, 8).number(
        "Voltage",
        &mut s.centivolts,
        Number::new(0..=3000).step(10).decimals(2).unit("V").typed(),
    );
    ui.at(8, 0, 8).number(
        "Limit",
        &mut s.limit_centiamps,
        Number::new(0..=500).step(5).decimals(2).unit("A").typed(),
    );
    ui.at(0, 1, 8).toggle("Output", &mut s.is_on);
}
