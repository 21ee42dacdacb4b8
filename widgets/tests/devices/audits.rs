//! The audit and the outline of a whole device.

use charui::menu::{Alarm, Lock, Wizard};
use charui::{Device, Number, Panel, Screens, text};
use charui_sim::{Audit, Problem};

use crate::bench::WIDE;
use crate::fields::supply;
use crate::oven::{Oven, screens};

#[test]
fn the_outline_has_every_screen() {
    let mut oven = Oven::default();
    (oven.notice, oven.question, oven.is_in_wizard) = (Some(3), Some(9), true);
    let mut audit = Audit::of_device(Device::new(), [oven], screens).strict();
    audit.run([WIDE]).assert_clean();
    insta::assert_snapshot!(audit.outline());
}

fn problems(describe: fn(&mut Screens<'_>)) -> Vec<Problem> {
    let report =
        Audit::of_device(Device::new(), [()], |screens, ()| describe(screens)).strict().run([Panel::LCD_8X2]);
    report.findings().iter().map(charui_sim::Finding::problem).collect()
}

#[test]
fn a_missing_letter_is_found_on_every_kind_of_screen() {
    let screens: [fn(&mut Screens<'_>); 8] = [
        |all| all.home(|canvas, _| _ = canvas.print("Ж")),
        |all| _ = all.alarm(&mut Alarm::new(), false, "Ж"),
        |all| _ = all.alarm(&mut Alarm::new(), false, "On the third page is Ж"),
        |all| _ = all.notice("Ж"),
        |all| _ = all.question("Go?", &[("Start", 0), ("Ж then", 1)]),
        |all| _ = all.wizard(&mut Wizard::new(), |ui| ui.value("Ж", 1)),
        |all| _ = all.menu(|ui| ui.locked("PIN", &mut Lock::new(), 1, |ui| ui.value("Ж", 1))),
        |all| _ = all.menu(|ui| ui.list(50, |ui, at| ui.value(at, if at == 40 { "Ж" } else { "" }))),
    ];
    let found = screens.map(|screen| problems(screen).contains(&Problem::MissingCharacters));
    assert_eq!(found, [true; 8]);
}

#[test]
fn what_does_not_fit_is_found_in_a_question_a_wizard_and_a_field() {
    assert_eq!(
        problems(|all| _ = all.question(text!("Erase slot {}?", 3), &[("No", 0)])),
        [Problem::QuestionTooLong]
    );
    assert_eq!(
        problems(|all| _ = all.wizard(&mut Wizard::new(), |ui| ui.value("Temperature", 1))),
        [Problem::CutLabel]
    );
    let narrow =
        problems(|all| _ = all.menu(|ui| _ = ui.at(0, 0, 4).number("V", &mut 0, Number::new(0..=9999))));
    assert_eq!(narrow, [Problem::ValueTooWide]);
    Audit::new((120, 15, false), supply).run([WIDE]).assert_clean();
}

#[test]
fn a_word_of_an_alarm_that_is_split_is_found() {
    assert_eq!(problems(|all| _ = all.alarm(&mut Alarm::new(), false, "Overheating")), [Problem::CutLabel]);
    assert_eq!(problems(|all| _ = all.alarm(&mut Alarm::new(), false, "The oven is too hot")), []);
}

#[test]
fn the_rows_of_a_long_list_do_not_crowd_other_findings_out_of_the_report() {
    let mut audit = Audit::of_states([()], |ui, ()| {
        ui.list(120, |ui, index| ui.value(text!("{} is a long label", index), ""));
        ui.value("Ж", "");
    })
    .strict();
    let report = audit.run([Panel::LCD_8X2]).to_string();
    let lines: Vec<_> = report.lines().collect();
    assert_eq!((lines.len(), lines[11]), (12, "… and 110 more"), "{report}");
    assert!(lines.iter().any(|line| line.starts_with("Ж")), "{report}");
}
