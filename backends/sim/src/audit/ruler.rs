//! Measures text on one panel, and the room that the menu gives it there.
//!
//! Room is found by drawing a run of one letter in place of the text, and counting it on the glass.

use std::collections::HashMap;

use charui::menu::Theme;
use charui::{Frame, Instant, Losses, Panel};

use super::stand_in::{Look, Pose, Row, StandIn};
use crate::Screen;

/// Letters that no theme is likely to have as markers.
const LABEL: &str = "Q";
const SHORT_LABEL: &str = "J";
const VALUE: &str = "Z";

/// Which label of an item shows, and how many cells of it.
#[derive(Clone, Copy)]
enum Clip {
    Full(usize),
    Short(usize),
}

/// A label, and as much of it as shows before it scrolls.
pub(super) struct Clipped {
    pub(super) whole: String,
    pub(super) visible: String,
}

pub(super) struct Ruler {
    panel: Panel,
    theme: &'static Theme,
    /// By the item as letter runs, so items of equal widths are drawn once.
    clips: HashMap<Row, Vec<Clip>>,
}

impl Ruler {
    pub(super) fn new(panel: Panel, theme: &'static Theme) -> Self {
        Self { panel, theme, clips: HashMap::new() }
    }

    pub(super) fn width(&self, text: &str) -> usize {
        Frame::new(self.panel).draw(Instant::ZERO, |canvas| canvas.measure(&text)).into()
    }

    /// The widest value that shows whole, in its editor and out of it.
    pub(super) fn room_for_a_value(&self) -> usize {
        let fits = |&width: &usize| {
            let look = Look::Value(VALUE.repeat(width));
            let rows = between_blanks(Row { label: LABEL.into(), look, ..Row::default() });
            Pose::BOTH.into_iter().all(|pose| {
                let mut screens = StandIn::new(self.theme, &rows, 1, pose).screens(self.panel);
                screens.any(|screen| count(&screen, VALUE) == width)
            })
        };
        (1..=self.panel.columns().into()).rev().find(fits).unwrap_or(0)
    }

    /// The least that shows of the label of `row`, selected or not.
    pub(super) fn clip(&mut self, row: &Row) -> Option<Clipped> {
        let run = |letter: &str, text: &str| letter.repeat(self.width(text));
        let runs = Row {
            label: run(LABEL, &row.label),
            short: row.short.as_ref().map(|short| run(SHORT_LABEL, short)),
            disabled: row.disabled,
            look: if let Look::Value(text) = &row.look {
                Look::Value(run(VALUE, text))
            } else {
                row.look.clone()
            },
        };
        let (panel, theme) = (self.panel, self.theme);
        let clips = self.clips.entry(runs).or_insert_with_key(|runs| clips(runs, panel, theme)).clone();
        let clipped = clips.into_iter().filter_map(|clip| match clip {
            Clip::Full(cells) => Some(self.cut(&row.label, cells)),
            Clip::Short(cells) => Some(self.cut(row.short.as_ref()?, cells)),
        });
        clipped.min_by_key(|clipped| clipped.visible.chars().count())
    }

    fn cut(&self, whole: &str, cells: usize) -> Clipped {
        let starts = whole.char_indices().map(|(at, character)| &whole[..at + character.len_utf8()]);
        let visible = starts.take_while(|start| self.width(start) <= cells).last().unwrap_or_default();
        Clipped { whole: whole.into(), visible: visible.trim_end().into() }
    }

    /// The characters of `text` that show as a plainer letter or as `?`, each with its accents.
    pub(super) fn lost_characters(&self, text: &str) -> Vec<String> {
        let mut characters: Vec<String> = Vec::new();
        for character in text.chars().map(String::from) {
            match characters.last_mut() {
                Some(letter) if self.width(&character) == 0 => *letter += &character,
                _ => characters.push(character),
            }
        }
        characters.retain(|character| {
            let mut frame = Frame::new(self.panel);
            frame.draw(Instant::ZERO, |canvas| canvas.print_line(0, &character.as_str()));
            loses_characters(frame.losses())
        });
        characters
    }
}

/// The first sight of a label, below the selected item and as the selected item.
fn clips(runs: &Row, panel: Panel, theme: &'static Theme) -> Vec<Clip> {
    let rows = between_blanks(runs.clone());
    let first_sight = |selected| {
        StandIn::new(theme, &rows, selected, Pose::Closed).screens(panel).find_map(|screen| {
            match (count(&screen, LABEL), count(&screen, SHORT_LABEL)) {
                (0, 0) => None,
                (0, cells) => Some(Clip::Short(cells)),
                (cells, _) => Some(Clip::Full(cells)),
            }
        })
    };
    [0, 1].into_iter().filter_map(first_sight).collect()
}

/// With neighbours, the markers for more above and below take their room too.
pub(super) fn between_blanks(row: Row) -> [Row; 3] {
    [Row::default(), row, Row::default()]
}

fn count(screen: &Screen, letter: &str) -> usize {
    screen.rows().concat().matches(letter).count()
}

pub(super) fn loses_characters(losses: Losses) -> bool {
    losses.plain_letters() || losses.replacements()
}
