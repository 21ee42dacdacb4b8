//! Seeded workloads of the kinds that devices show.

use std::array;
use std::collections::BTreeMap;

use charui_core::Panel;
use fastrand::Rng;

use crate::workload::{Dots, FULL_ROW, Screen, Workload};

const FRAMES: usize = 120;
const WORDS: [&str; 12] = [
    "Boiler", "Damper", "Filter", "Fan", "Gain", "Inlet", "Limit", "Motor", "Offset", "Probe", "Relay",
    "Speed",
];

pub(crate) fn all(seed: u64) -> [(&'static str, Workload); 10] {
    let rng = &mut Rng::with_seed(seed);
    [
        ("bar", bar(rng)),
        ("clock", clock(rng)),
        ("icons", icons(rng)),
        ("menu", menu(rng, Panel::LCD_16X2)),
        ("menu-narrow", menu(rng, Panel::LCD_8X2)),
        ("scope", scope(rng)),
        ("sparkline", sparkline(rng)),
        ("ticker-one-row", ticker(rng, Panel::LCD_8X1, None)),
        ("ticker-two-rows", ticker(rng, Panel::LCD_16X2, None)),
        ("ticker-under-heading", ticker(rng, Panel::LCD_16X2, Some("Messages"))),
    ]
}

/// Builds each frame from the rows that `rows` returns.
fn frames(panel: Panel, mut rows: impl FnMut(usize, &mut Pictures) -> Vec<String>) -> Workload {
    let width = usize::from(panel.columns());
    let screens = (0..FRAMES).map(|number| {
        let mut pictures = Pictures::default();
        let rows = rows(number, &mut pictures).into_iter().map(|row| format!("{row:width$}"));
        Screen { rows: rows.collect(), glyphs: pictures.0 }
    });
    Workload::new(panel, screens.collect())
}

#[derive(Default)]
struct Pictures(BTreeMap<char, Dots>);

impl Pictures {
    /// The character that stands for `dots` in this frame.
    fn name(&mut self, dots: Dots) -> char {
        if dots == [0; 8] {
            return ' ';
        }
        if dots == [FULL_ROW; 8] {
            return '█';
        }
        let name = ('Ⓐ'..='Ⓩ').find(|name| self.0.get(name).is_none_or(|&known| known == dots));
        let name = name.expect("a workload has at most eight pictures in a frame");
        self.0.insert(name, dots);
        name
    }
}

/// Moves `value` by at most `step`, within `0..=top`.
fn wander(rng: &mut Rng, value: &mut usize, step: usize, top: usize) -> usize {
    *value = (*value + rng.usize(..=2 * step)).saturating_sub(step).min(top);
    *value
}

fn bar(rng: &mut Rng) -> Workload {
    let mut level = rng.usize(..=100);
    frames(Panel::LCD_16X2, |_, pictures| {
        let percent = wander(rng, &mut level, 3, 100);
        let pixels = percent * 16 * 5 / 100;
        let cell = |cell: usize| {
            let lit = pixels.saturating_sub(cell * 5).min(5);
            pictures.name([FULL_ROW & !(FULL_ROW >> lit); 8])
        };
        vec![format!("Tank{percent:11}%"), (0..16).map(cell).collect()]
    })
}

fn clock(rng: &mut Rng) -> Workload {
    let (start, mut tenths) = (rng.usize(..23 * 3600), rng.usize(150..250));
    frames(Panel::LCD_16X2, |number, _| {
        let (time, tenths) = (start + number, wander(rng, &mut tenths, 1, 999));
        vec![
            format!("Tue     {:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60),
            format!("Inside{:6}.{}°C", tenths / 10, tenths % 10),
        ]
    })
}

/// Two screens that alternate, with eleven icons between them.
fn icons(rng: &mut Rng) -> Workload {
    let icons: [Dots; 11] = array::from_fn(|_| array::from_fn(|_| rng.u8(1..FULL_ROW)));
    let screens = [["a 45% b 18C c ok", "d 1200rpm e 2:30"], ["f Run g Stop h i", "j Setup k Log  a"]];
    frames(Panel::LCD_16X2, |number, pictures| {
        let mut word = |word: &str| match word.as_bytes() {
            [letter @ b'a'..=b'k'] => pictures.name(icons[usize::from(letter - b'a')]).to_string(),
            _ => word.to_owned(),
        };
        screens[number % 2].map(|row| row.split(' ').map(&mut word).collect::<Vec<_>>().join(" ")).into()
    })
}

fn menu(rng: &mut Rng, panel: Panel) -> Workload {
    let mut items = WORDS.map(|word| (word, rng.usize(..100)));
    rng.shuffle(&mut items);
    let (label_width, mut selected, mut top) = (usize::from(panel.columns()) - 4, 0, 0);
    frames(panel, |_, _| {
        if rng.u8(..4) == 0 {
            wander(rng, &mut items[selected].1, 1, 99);
        } else {
            wander(rng, &mut selected, 1, items.len() - 1);
        }
        top = selected.saturating_sub(1).max(top).min(selected);
        let row = |index: usize| {
            let (marker, (label, value)) = (if index == selected { '→' } else { ' ' }, items[index]);
            format!("{marker}{label:label_width$.label_width$}{value:3}")
        };
        vec![row(top), row(top + 1)]
    })
}

/// A trace over eight glyphs, in which two columns of pixels change in each frame.
fn scope(rng: &mut Rng) -> Workload {
    let mut samples: [usize; 40] = array::from_fn(|_| rng.usize(..8));
    frames(Panel::LCD_8X2, |number, pictures| {
        samples[number * 2 % 40..][..2].fill_with(|| rng.usize(..8));
        let cell = |columns: &[usize]| {
            pictures.name(array::from_fn(|row| {
                columns.iter().fold(0, |dots, &sample| dots << 1 | u8::from(sample == row))
            }))
        };
        vec!["Input".into(), samples.chunks(5).map(cell).collect()]
    })
}

fn sparkline(rng: &mut Rng) -> Workload {
    let (mut history, mut level) = ([0; 16], 4);
    frames(Panel::LCD_16X2, |_, pictures| {
        history.rotate_left(1);
        history[15] = wander(rng, &mut level, 1, 8);
        let cell = |&height: &usize| {
            pictures.name(array::from_fn(|row| if row + height >= 8 { FULL_ROW } else { 0 }))
        };
        vec![format!("Draw{level:10} A"), history.iter().map(cell).collect()]
    })
}

fn ticker(rng: &mut Rng, panel: Panel, heading: Option<&str>) -> Workload {
    let mut prose = || (0..FRAMES).map(|_| WORDS[rng.usize(..WORDS.len())]).collect::<Vec<_>>().join(" ");
    let texts: Vec<String> = (u8::from(heading.is_some())..panel.rows()).map(|_| prose()).collect();
    frames(panel, |number, _| {
        let windows = texts.iter().map(|text| &text[number..][..panel.columns().into()]);
        heading.into_iter().chain(windows).map(String::from).collect()
    })
}
