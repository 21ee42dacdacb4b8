//! Inline assertions whose failures point at the cells that differ.

use super::EDGE;
use crate::Screen;

impl Screen {
    /// Checks the text of every row. Blanks at the end of a row may be left out.
    ///
    /// # Panics
    ///
    /// If a cell differs. The message points at it.
    #[track_caller]
    pub fn assert_rows(&self, expected: &[&str]) {
        let width = usize::from(self.panel().columns());
        let padded: Vec<_> = expected.iter().map(|row| format!("{row:width$}")).collect();
        if let Some(differences) = differences(&padded, &self.rows()) {
            panic!("{differences}\nThe whole screen:\n{self}\n");
        }
    }

    /// Checks against snapshot text, which may be indented.
    ///
    /// Text that has nothing but rows between `│` checks just the rows. Any other line, such as a
    /// border, makes it a whole snapshot, with cursor and legend.
    ///
    /// # Panics
    ///
    /// If they differ. The message points at the cells.
    #[track_caller]
    pub fn assert_screen(&self, expected: &str) {
        let lines: Vec<_> = expected.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let rows: Vec<_> =
            lines.iter().filter_map(|line| line.strip_prefix(EDGE)?.strip_suffix(EDGE)).collect();
        if let Some(differences) = differences(&rows, &self.rows()) {
            panic!("{differences}\nThe whole screen:\n{self}\n");
        }
        if rows.len() < lines.len() {
            let expected = lines.join("\n");
            assert!(
                expected == self.to_string(),
                "the rows match, but not the border, cursor or legend\nExpected:\n{expected}\nShown:\n{self}\n"
            );
        }
    }
}

fn differences(expected: &[impl AsRef<str>], shown: &[String]) -> Option<String> {
    if expected.len() != shown.len() {
        return Some(format!("expected {} rows, but the screen has {}", expected.len(), shown.len()));
    }
    let reports: Vec<_> = (expected.iter().map(AsRef::as_ref).zip(shown).enumerate())
        .filter(|(_, (expected, shown))| expected != shown)
        .map(|(row, (expected, shown))| {
            let pointers = pointers(expected, shown);
            format!("row {row} differs\nexpected {EDGE}{expected}{EDGE}\n   shown {EDGE}{shown}{EDGE}\n          {pointers}")
        })
        .collect();
    (!reports.is_empty()).then(|| reports.join("\n"))
}

fn pointers(expected: &str, shown: &str) -> String {
    let (mut expected, mut shown) = (expected.chars(), shown.chars());
    let marks = std::iter::from_fn(|| match (expected.next(), shown.next()) {
        (None, None) => None,
        (expected, shown) => Some(if expected == shown { ' ' } else { '^' }),
    });
    marks.collect::<String>().trim_end().to_owned()
}
