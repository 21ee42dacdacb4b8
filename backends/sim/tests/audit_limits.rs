//! The audit of ids and of limits, the strict audit, several states, fields, and a panel's glyphs.

use charui::heapless::String;
use charui::menu::{TextBuffer, TextEditor, TextEntry, Theme};
use charui::{Font, Item, Menu, MenuApp, Number, Panel, Ui, text};
use charui_sim::{Audit, Harness, Problem, Report};

const WIDE: Panel = Panel::LCD_16X2;
/// For only the checks that need none.
const NO_PANEL: [Panel; 0] = [];
const LOOKS: [Menu; 2] = [Menu::new(), Menu::new().readable()];

fn audit<'a>(menu: &Menu, mut items: impl FnMut(&mut Ui) + 'a) -> Audit<'a> {
    Audit::new((), move |ui, ()| items(ui)).with_menu(menu)
}

fn structure(items: impl FnMut(&mut Ui)) -> Report {
    audit(&Menu::new(), items).run(NO_PANEL)
}

#[track_caller]
fn assert_found(report: &Report, expected: &[(Problem, &str)]) {
    let found: Vec<_> = report.findings().iter().map(|one| (one.problem(), one.path().join("/"))).collect();
    let found: Vec<_> = found.iter().map(|(problem, path)| (*problem, path.as_str())).collect();
    assert_eq!(found, expected, "\n{report}");
}

#[test]
fn ids_that_differ_never_clash_and_neither_do_back_rows_or_headings() {
    structure(|ui| {
        for id in 0..4000 {
            ui.toggle(Item::new("Pump").id(id), &mut false);
            ui.number(Item::new("Flow").id(4000 + id), &mut 0_u8, Number::new(0..=0));
        }
        for _ in 0..2 {
            ui.heading("More");
            ui.back();
        }
    })
    .assert_clean();
}

#[test]
fn the_audit_reports_a_clash_just_where_the_menu_takes_two_labels_for_twins() {
    fn heating(ui: &mut Ui, (labels, has_status): &mut ([&str; 2], bool)) {
        ui.submenu("Heating", |ui| {
            if *has_status {
                ui.value("Status", "On");
            }
            for label in labels.iter() {
                ui.number(*label, &mut 0_u8, Number::new(0..=9));
            }
        });
    }
    for (labels, clashes) in
        [(["Max limit", "Max offset"], false), (["ab", "ba"], false), (["Max", "Max"], true)]
    {
        let report = Audit::new((labels, true), heating).run([WIDE]);
        assert_eq!(report.findings().iter().any(|one| one.problem() == Problem::ClashingIds), clashes);

        let mut lcd = Harness::new(WIDE, MenuApp::new((labels, true), heating));
        lcd.play("select down select up").app_mut().state_mut().1 = false;
        assert_eq!(lcd.redraw().screen().rows().concat().contains("[1]"), !clashes, "{labels:?}");
    }
}

#[test]
fn a_level_may_have_as_many_items_as_keys_can_reach() {
    fn tracks(ui: &mut Ui, count: &mut usize) {
        ui.list(*count, |ui, index| _ = ui.action(Item::new(index + 1).id_of(index)).selected());
    }
    Audit::new(65_535, tracks).run(NO_PANEL).assert_clean();
    assert_found(&Audit::new(usize::MAX, tracks).run(NO_PANEL), &[(Problem::TooManyItems, "")]);
    for menu in LOOKS {
        let mut lcd = Harness::new(WIDE, MenuApp::new(65_535, tracks).with_menu(menu.with_wrap()));
        assert!(lcd.play("up").screen().rows()[1].starts_with(">65535"), "{}", lcd.screen());
    }
}

fn note<const N: usize>(ui: &mut Ui, (note, buffer): &mut (String<N>, TextBuffer<N>)) {
    ui.text("Note", note, TextEntry::new(buffer));
}

#[test]
fn a_text_may_be_as_long_as_its_editor_can_show() {
    let nearly_full = (String::<254>::try_from("A".repeat(253).as_str()).unwrap(), TextBuffer::new());
    Audit::new(nearly_full.clone(), note).run([WIDE]).assert_clean();
    for menu in LOOKS {
        let mut lcd = Harness::new(WIDE, MenuApp::new(nearly_full.clone(), note).with_menu(menu));
        let picks = ["select up", "up"].map(|script| lcd.play(script).screen());
        assert!(picks[0].cursor().is_some() && picks[0].rows() != picks[1].rows(), "{}", picks[0]);
    }
    assert_found(&Audit::new(Default::default(), note::<255>).run([WIDE]), &[(Problem::TextTooLong, "Note")]);
}

#[test]
fn the_longest_text_that_compiles_can_be_edited_at_its_end() {
    fn note(ui: &mut Ui, (note, buffer): &mut (String<250>, TextBuffer<250>)) {
        ui.string("Note", note, TextEditor::new(buffer));
    }
    let full = (String::try_from(format!("{}Z", "A".repeat(249)).as_str()).unwrap(), TextBuffer::new());
    Audit::new(full.clone(), note).run([WIDE]).assert_clean();
    for menu in LOOKS {
        let mut lcd = Harness::new(WIDE, MenuApp::new(full.clone(), note).with_menu(menu));
        let screen = lcd.play("select left left").screen();
        let (column, row, _) = screen.cursor().unwrap();
        assert_eq!(screen.rows()[usize::from(row)].chars().nth(column.into()), Some('Z'), "{screen}");
    }
}

#[test]
fn control_characters_reach_neither_the_outline_nor_a_finding() {
    for control in ('\0'..' ').chain('\u{7F}'..='\u{9F}') {
        let mut audit = audit(&Menu::new(), |ui| {
            ui.submenu(text!("A{}[2J", control), |ui| {
                ui.heading(text!("B{}b", control));
                for _ in 0..2 {
                    ui.choice(text!("C{}c", control), &mut 0, &[(text!("D{}d", control), 0)]);
                }
            });
        });
        let (outline, report) = (audit.outline(), audit.run(NO_PANEL));
        assert_eq!(outline.lines().count(), 4, "{outline:?}");
        assert_eq!(report.to_string().lines().count(), report.findings().len());
        for text in [outline, report.to_string()] {
            assert!(!text.contains(|letter: char| letter.is_control() && letter != '\n'), "{text:?}");
        }
    }
}

#[test]
fn only_a_strict_audit_reports_what_is_hard_to_read() {
    let items = |ui: &mut Ui| {
        ui.toggle("Fan", &mut false);
        ui.toggle("Display backlight", &mut false);
        ui.toggle(Item::new("Keypad backlight").short("Keys"), &mut false);
        ui.value("Cool delay", "5min");
        ui.value("Gateway", "192.168.1.20");
        _ = ui.action("Erase all logs").confirmed();
    };
    let [classic, readable] = LOOKS.map(|menu| {
        audit(&menu, items).run([WIDE]).assert_clean();
        audit(&menu, items).strict().run([WIDE])
    });
    let (cut, hidden) = (Problem::CutLabel, Problem::HiddenValue);
    assert_found(
        &classic,
        &[
            (cut, "Display backlight"),
            (cut, "Cool delay"),
            (hidden, "Gateway"),
            (Problem::QuestionTooLong, "Erase all logs"),
            (cut, "Erase all logs"),
        ],
    );
    assert_found(&readable, &[(cut, "Display backlight"), (hidden, "Gateway"), (cut, "Gateway")]);
}

#[test]
fn a_strict_audit_passes_a_label_just_when_the_real_menu_shows_it_whole() {
    fn item(ui: &mut Ui, label: &mut &str) {
        ui.number(*label, &mut 100_u8, Number::new(100..=200));
    }
    for (menu, panel) in LOOKS.iter().flat_map(|menu| [WIDE, Panel::LCD_8X1].map(|panel| (menu, panel))) {
        for label in (8..=12).map(|length| &"Abcdefghijkl"[..length]) {
            let report = Audit::new(label, item).with_menu(menu).strict().run([panel]);
            let screen = Harness::new(panel, MenuApp::new(label, item).with_menu(menu.clone())).screen();
            let is_cut = report.findings().iter().any(|one| one.problem() == Problem::CutLabel);
            assert_eq!(is_cut, !screen.rows()[0].contains(label), "{report}\n{screen}");
        }
    }
}

#[test]
fn each_state_is_audited_with_its_own_items_and_words() {
    static THEMES: [Theme; 2] = [Theme::new(), Theme::new().on_off("Eingeschaltet", "Aus")];
    let items = |ui: &mut Ui, &mut (language, is_expert): &mut (usize, bool)| {
        ui.set_language(&THEMES[language]);
        ui.toggle(["Fan", "Luft"][language], &mut false);
        if is_expert {
            ui.value("Serial", 123_456_789);
        }
    };
    Audit::of_states([(0, false)], items).run([Panel::LCD_8X2]).assert_clean();
    let mut audit = Audit::of_states([(0, true), (1, false), (1, true)], items);
    assert_found(
        &audit.run([Panel::LCD_8X2]),
        &[(Problem::ValueTooWide, "Serial"), (Problem::ValueTooWide, "Luft")],
    );
    assert_eq!(
        Audit::of_states([(0, false), (1, false)], items).outline(),
        "- Fan: On, **Off**\n\n---\n\n- Luft: Eingeschaltet, **Aus**"
    );
}

#[test]
fn a_field_off_the_panel_is_audited_as_the_row_that_it_becomes() {
    let mut audit = audit(&Menu::new().readable(), |ui| ui.at(12, 0, 4).value("Volts", "12.00V"));
    assert_found(&audit.run([WIDE]), &[(Problem::ValueTooWide, "Volts")]);
    audit.run([Panel::LCD_8X2]).assert_clean();
}

#[test]
fn glyphs_are_counted_against_those_that_the_panel_allows() {
    for (menu, glyphs) in LOOKS.iter().flat_map(|menu| [0, 2, 3].map(move |glyphs| (menu, glyphs))) {
        let panel = WIDE.with_font(Font::ALL).with_glyphs(glyphs);
        let report = audit(menu, |ui| ui.value("ДЖЯ", 1)).run([panel]);
        assert_found(&report, if glyphs < 3 { &[(Problem::GlyphOverflow, "ДЖЯ")] } else { &[] });
    }
}

#[test]
fn markers_that_find_no_glyph_are_no_finding() {
    let items = |ui: &mut Ui| ["One", "Two", "Three"].into_iter().for_each(|label| ui.value(label, 1));
    audit(&Menu::new().readable(), items).run([WIDE.with_glyphs(0), WIDE.with_glyphs(1)]).assert_clean();
}

fn volts(ui: &mut Ui, width: &mut u8) {
    ui.at(0, 0, *width).number("Voltage", &mut 1200_u16, Number::new(0..=3000).decimals(2).unit("V"));
    ui.at(10, 1, 5).toggle("Output", &mut false);
}

#[test]
fn a_field_passes_just_when_its_value_shows_whole_after_the_selection_marker() {
    for (menu, width) in LOOKS.iter().flat_map(|menu| (6..=8).map(move |width| (menu, width))) {
        let report = Audit::new(width, volts).with_menu(menu).strict().run([WIDE]);
        let screen = Harness::new(WIDE, MenuApp::new(width, volts).with_menu(menu.clone())).screen();
        assert_found(&report, if width < 7 { &[(Problem::ValueTooWide, "Voltage")] } else { &[] });
        assert_eq!(screen.rows()[0].trim() == ">12.00V", width >= 7, "{screen}");
    }
}
