//! Cuts of text with signs and wide characters.

use super::*;

fn row(t: &'static str) -> String {
    Harness::new(
        Panel::LCD_16X2,
        MenuApp::new(t, |ui, t| {
            _ = ui.action("A").selected();
            _ = ui.action(*t).selected();
        })
        .with_menu(Menu::new().readable()),
    )
    .screen()
    .rows()[1]
        .clone()
}

#[test]
fn a_cut_does_not_turn_plus_minus_into_minus() {
    let r = row("Offset voltage ±15");
    assert!(!r.contains(".-15"), "{r}");
}

#[test]
fn cut_keeps_a_unicode_minus() {
    let r = row("Offset voltage −15");
    assert!(!r.contains(".15"), "{r}");
}

#[test]
fn cut_after_a_wide_character_splits_no_number() {
    let mut v = LogView::new();
    let g = Harness::from_fn(Panel::LCD_16X2, |c, k| {
        v.draw(c, k, 0..1, |_, o| _ = o.print("Drift ± at 1050 rpm"));
    });
    assert!(!shown(&g).contains("105…"), "{}", shown(&g));
}

#[test]
fn a_cut_title_splits_no_number() {
    let mut lcd = Harness::new(
        Panel::LCD_20X4,
        MenuApp::new((), |ui, ()| ui.submenu("Temperature sensor 12", |ui| ui.value("A", 1)))
            .with_menu(Menu::new().readable()),
    );
    let g = shown(lcd.play("select"));
    assert!(!g.contains("sensor 1|"), "{g}");
}

#[test]
fn a_cut_label_keeps_a_last_word_that_fits() {
    assert!(row("Abcd fghijklm nop").contains(". nop"), "{}", row("Abcd fghijklm nop"));
}
