//! The menu audit: each kind of finding, what is none, and the outline.

use std::cell::Cell;
use std::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Choice, Editor, Step, TextBuffer, TextEntry, Theme};
use charui::text::Writer;
use charui::widgets::{Playhead, Ticker};
use charui::{Font, Glyph, Item, Menu, MenuApp, Number, Panel, Rom, Ui, font, text};
use charui_sim::{Audit, Harness, Problem, Report};

const PANELS: [Panel; 3] = [Panel::LCD_8X1, Panel::LCD_8X2, Panel::LCD_16X2];

fn audit(panels: &[Panel], mut items: impl FnMut(&mut Ui)) -> Report {
    Audit::new((), |ui, ()| items(ui)).run(panels.iter().copied())
}

#[track_caller]
fn assert_found(report: &Report, expected: &[(Problem, &str)]) {
    let found: Vec<_> = report.findings().iter().map(|one| (one.problem(), one.path().join("/"))).collect();
    let mut found: Vec<_> = found.iter().map(|(problem, path)| (*problem, path.as_str())).collect();
    // An item has several findings where their details differ between panels.
    found.dedup();
    assert_eq!(found, expected, "\n{report}");
}

/// Doubles and halves, and names no extremes.
struct Hertz;

impl Editor for Hertz {
    type Value = u32;
    type Draft = u32;

    fn load(&self, value: &u32) -> u32 {
        *value
    }

    fn store(&self, _: u32, _: &mut u32) {
        panic!("an audit stores nothing");
    }

    fn adjust(&self, draft: u32, _: u8, step: Step) -> u32 {
        if step.is_up() { draft * 2 } else { draft / 2 }.clamp(1, 1 << 30)
    }

    fn write(&self, draft: u32, _: u8, out: &mut Writer) {
        out.print(draft);
    }
}

#[test]
fn a_value_must_fit_at_both_extremes_and_in_every_option() {
    let report = audit(&PANELS, |ui| {
        ui.number("Fits", &mut 0, Number::new(-999..=9999).unit(" rpm"));
        ui.number("High", &mut 0, Number::new(0..=10_000).unit(" rpm"));
        ui.number("Low", &mut 0, Number::new(-1000..=0).unit(" rpm"));
        ui.submenu("More", |ui| {
            ui.edit("Mode", &mut 0, Choice::new(&[("Eco", 0), ("Automatic", 1), ("Max", 2)]).wrap());
            ui.edit("Clock", &mut 8, Hertz);
            ui.value("Serial", 123_456_789);
        });
    });
    let paths = ["High", "Low", "More/Mode", "More/Clock", "More/Serial"];
    assert_found(&report, &paths.map(|path| (Problem::ValueTooWide, path)));
    assert_eq!(report.findings()[0].panels(), [Panel::LCD_8X1, Panel::LCD_8X2]);
    assert_eq!(report.findings()[0].to_string(), "High (8x1, 8x2): `10000 rpm` needs 9 cells and has 8");
}

#[test]
fn a_value_fits_just_when_the_real_menu_shows_it_whole() {
    fn items(ui: &mut Ui, name: &mut &str) {
        ui.choice("Name", &mut 0, &[(*name, 0)]);
        ui.back();
    }
    for panel in PANELS {
        for width in 6..=17 {
            let name = &"abcdefghijklmnopq"[..width];
            let mut lcd = Harness::new(panel, MenuApp::new(name, items));
            let shows = lcd.storyboard(&"400ms ".repeat(20)).contains(name);
            assert_eq!(Audit::new(name, items).run([panel]).is_clean(), shows, "{name} on {panel:?}");
        }
    }
}

#[test]
fn editors_that_scroll_need_room_for_just_one_field() {
    let (mut name, mut buffer) =
        (String::<20>::try_from("A VERY LONG NAME").unwrap(), TextBuffer::<20>::new());
    let report = audit(&PANELS, |ui| {
        ui.ipv4("IP", &mut Ipv4Addr::LOCALHOST.clone());
        ui.text("Name", &mut name, TextEntry::new(&mut buffer));
        ui.edit("Dose", &mut [1_u16, 1], [Number::new(1..=9).unit(" times "), Number::new(1..=60_000)]);
    });
    assert_found(&report, &[(Problem::ValueTooWide, "Dose")]);
}

#[test]
fn labels_look_alike_where_their_difference_is_clipped() {
    let report = audit(&PANELS, |ui| {
        ui.submenu("Sensors", |ui| {
            ui.value("Temperature in", 21);
            ui.value("Temperature out", 5);
        });
        ui.toggle(Item::new("Pump left").short("Pump"), &mut true);
        ui.toggle(Item::new("Pump right").short("Pump"), &mut true);
    });
    assert_found(
        &report,
        &[(Problem::LabelsAlike, "Pump right"), (Problem::LabelsAlike, "Sensors/Temperature out")],
    );
    assert_eq!(report.findings()[0].panels(), [Panel::LCD_8X1, Panel::LCD_8X2]);
}

#[test]
fn a_wide_value_clips_the_labels_of_a_list() {
    let heaters = |most| {
        audit(&[Panel::LCD_16X2], |ui| {
            for label in ["Heater A1", "Heater A2"] {
                ui.number(label, &mut 0, Number::new(0..=most).unit("W"));
            }
        })
    };
    heaters(9).assert_clean();
    assert_found(&heaters(999_999), &[(Problem::LabelsAlike, "Heater A2")]);
}

#[test]
fn labels_that_can_be_told_apart_or_are_meant_to_be_equal_pass() {
    audit(&PANELS, |ui| {
        ui.value(Item::new("Temperature in").short("Inside"), 21);
        ui.value(Item::new("Temperature out").short("Outside"), 5);
        ui.toggle("Fan", &mut true);
        ui.toggle("Fan at night", &mut true);
        for zone in 0..2 {
            ui.heading("");
            ui.toggle(Item::new("Enable").id(zone), &mut true);
        }
    })
    .assert_clean();
}

#[test]
fn characters_need_the_rom_or_the_font() {
    let (mut name, mut buffer) = (String::<4>::new(), TextBuffer::<4>::new());
    let mut items = |ui: &mut Ui| {
        ui.toggle("Far off the glass: ł", &mut true);
        ui.toggle("Cafe\u{301}", &mut true);
        ui.choice("Pay", &mut 0, &[("$", 0), ("€", 1)]);
        ui.text("Name", &mut name, TextEntry::new(&mut buffer).alphabet("ABЖ"));
        ui.value("Room", "“21°C” – ok");
    };
    let report = audit(&[Panel::LCD_16X2], &mut items);
    let paths = ["Far off the glass: ł", "Cafe\u{301}", "Pay", "Name"];
    assert_found(&report, &paths.map(|path| (Problem::MissingCharacters, path)));
    assert!(report.findings()[2].to_string().ends_with("has `€`"));
    audit(&[Panel::LCD_16X2.with_font(font!("łé€Ж"))], &mut items).assert_clean();
    audit(&[Panel::LCD_16X2.with_rom(Rom::A02).with_font(font!("ł€"))], &mut items).assert_clean();
}

#[test]
fn the_words_and_markers_of_the_theme_are_checked() {
    static THEME: Theme = Theme::new().yes_no("Tak", "Żaden").selection("☞");
    let items = |ui: &mut Ui, (): &mut ()| _ = ui.action("Reset").confirmed();
    let report = Audit::new((), items).with_menu(&Menu::new().with_theme(&THEME)).run([Panel::LCD_16X2]);
    assert_found(&report, &[(Problem::MissingCharacters, ""), (Problem::MissingCharacters, "Reset")]);
}

#[test]
fn glyphs_overflow_where_items_share_the_screen() {
    let panels = PANELS.map(|panel| panel.with_font(Font::ALL));
    let items = |ui: &mut Ui| {
        ui.value("бгджз", 1);
        ui.choice("A", &mut 0, &[("-", 0), ("ийлп", 1)]);
        ui.value("B", 1);
        ui.value("C", 1);
    };
    audit(&panels[..2], items).assert_clean();
    assert_found(&audit(&panels, items), &[(Problem::GlyphOverflow, "бгджз"), (Problem::GlyphOverflow, "A")]);
}

#[test]
fn glyphs_overflow_once_a_label_has_scrolled() {
    let report = audit(&[Panel::LCD_16X1.with_font(Font::ALL)], |ui| {
        _ = ui.action("A label that starts in ASCII: бгджзийлп").selected();
    });
    assert_eq!(report.findings()[0].problem(), Problem::GlyphOverflow);
}

#[test]
fn pages_are_drawn_on_each_panel_as_time_passes() {
    let mut playhead = Playhead::new();
    let report = audit(&PANELS, |ui| {
        ui.page("Icons", |canvas, _| (1..=9).for_each(|row| _ = canvas.glyph(&Glyph::from_rows([row; 8]))));
        ui.page("News", |canvas, _| Ticker::new("All is well, says the ☃").draw(canvas, &mut playhead));
    });
    assert_found(&report, &[(Problem::MissingCharacters, "News"), (Problem::GlyphOverflow, "Icons")]);
    assert_eq!(report.findings()[1].panels(), [Panel::LCD_16X2]);
}

#[test]
fn ids_clash_only_where_labels_or_numbers_are_equal() {
    let report = audit(&[], |ui| {
        ui.toggle("Zone", &mut true);
        ui.toggle("Zone", &mut true);
        ui.toggle(Item::new("A").id(7), &mut true);
        ui.toggle(Item::new("B").id(7), &mut true);
        ui.toggle(Item::new("C").id(0x1_0008), &mut true);
        ui.toggle(Item::new("D").id(0x2_0008), &mut true);
        ui.toggle(Item::new("E").id(1000), &mut true);
        ui.number(Item::new("F").id(3535), &mut 0_u8, Number::new(0..=9));
        ui.back();
        ui.back();
        ui.submenu("Other level", |ui| _ = ui.toggle("Zone", &mut true));
    });
    assert_found(&report, &["Zone", "B"].map(|path| (Problem::ClashingIds, path)));
}

#[test]
fn nesting_is_too_deep_just_past_the_depth_of_the_menu() {
    fn nest(ui: &mut Ui, levels: u8) {
        if levels > 1 {
            ui.submenu(levels, |ui| nest(ui, levels - 1));
        }
    }
    audit(&PANELS, |ui| nest(ui, 4)).assert_clean();
    assert_found(&audit(&PANELS, |ui| nest(ui, 5)), &[(Problem::TooDeep, "5/4/3/2")]);
    let deeper = Menu::<5>::with_depth();
    Audit::new((), |ui, ()| nest(ui, 5)).with_menu(&deeper).run(PANELS).assert_clean();
}

#[test]
fn a_recursive_menu_ends() {
    fn folder(ui: &mut Ui) {
        for name in 0..10_u8 {
            ui.submenu(name, folder);
        }
    }
    let mut audit = Audit::new((), |ui, ()| folder(ui)).with_menu(&Menu::<12>::with_depth());
    let report = audit.run([Panel::LCD_8X1]);
    assert_eq!((report.findings()[0].problem(), report.findings()[0].path().len()), (Problem::TooDeep, 12));
    assert_eq!(report.findings().last().unwrap().problem(), Problem::TooManyItems);
    assert_eq!(report.to_string().lines().count(), 101);
}

#[test]
fn nothing_fires_and_nothing_changes() {
    let (acted, mut values) = (Cell::new(false), (200_u8, true, 1));
    let mut audit = Audit::new(&mut values, |ui, (number, on, option)| {
        let edits = [
            ui.number(Item::new("Out of range").live(), number, Number::new(0..=9)),
            ui.toggle("Toggle", on),
            ui.choice("Choice", option, &[("a", 0), ("b", 1)]),
        ];
        let fired = [ui.action("Go").selected(), ui.action("Wipe").confirmed()];
        ui.page("Page", |_, key| acted.set(acted.get() || key.is_some()));
        let edited = edits.iter().any(|edit| edit.changed() || edit.committed());
        acted.set(acted.get() || edited || fired.contains(&true));
    });
    audit.run(PANELS).assert_clean();
    drop(audit);
    assert_eq!((acted.get(), values), (false, (200, true, 1)));
}

#[test]
#[should_panic(expected = "Serial (8x1): `123456789` needs 9 cells")]
fn a_finding_fails_the_test() {
    audit(&[Panel::LCD_8X1], |ui| ui.value("Serial", 123_456_789)).assert_clean();
}

#[test]
fn the_outline_has_every_level_with_its_ranges_and_options() {
    let mut audit = Audit::new((), |ui, ()| {
        ui.heading("Room");
        ui.number("Target", &mut 210, Number::new(50..=350).decimals(1).unit("°C"));
        ui.edit("Mode", &mut 1, Choice::new(&[("Auto", 0), ("Eco", 1), ("Max", 2)]).wrap());
        ui.submenu(Item::new("Service").enabled(false), |ui| {
            ui.edit("Clock", &mut 8, Hertz);
            ui.toggle(text!("{}. <b>_raw_", 1), &mut false);
            ui.value("# of runs", -3);
            _ = ui.action("Reset").confirmed();
        });
        ui.back();
    });
    insta::assert_snapshot!(audit.outline(), @r"
    - *Room*
    - Target: 5.0°C … 35.0°C (**21.0°C**)
    - Mode: Auto, **Eco**, Max
    - Service
      - Clock: 1 … 1073741824 (**8**)
      - 1\. \<b\>\_raw\_: On, **Off**
      - \# of runs: **-3**
      - Reset: **No**, Yes
    - Back
    ");
}
