//! A sequence of frames, and its file format.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use charui_core::{Canvas, Font, Glyph, Panel};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Eight pixel rows, top first, with the leftmost pixel in bit 4.
pub(crate) type Dots = [u8; 8];
pub(crate) const FULL_ROW: u8 = 0x1F;

pub(crate) struct Workload {
    pub panel: Panel,
    pub screens: Vec<Screen>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, expecting = r#"an object such as {"panel":"16x2"}"#)]
struct Header {
    panel: String,
}

#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields, expecting = r#"an object such as {"rows":["top","bottom"]}"#)]
pub(crate) struct Screen {
    pub rows: Vec<String>,
    /// The characters of `rows` that stand for pictures.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub glyphs: BTreeMap<char, Dots>,
}

impl Workload {
    pub(crate) fn new(panel: Panel, screens: Vec<Screen>) -> Self {
        Self { panel: panel.with_font(Font::ALL), screens }
    }

    pub(crate) fn parse(file: &[u8]) -> Result<Self> {
        let text = decode(file)?;
        let mut lines = (1..)
            .zip(text.lines().flat_map(|line| line.split('\r')))
            .map(|(number, line): (usize, _)| (number, line.trim_start_matches('\u{FEFF}').trim_end()))
            .filter(|(_, line)| !line.is_empty());
        let (number, header) =
            lines.next().context(r#"the file is empty; it should start with {"panel":"16x2"}"#)?;
        let panel = parse_header(header).with_context(|| format!("line {number}"))?;
        let screens =
            lines.map(|(number, line)| Screen::parse(line, &panel).with_context(|| format!("line {number}")));
        Ok(Self::new(panel, screens.collect::<Result<_>>()?))
    }

    pub(crate) fn to_json_lines(&self) -> Result<String> {
        let panel = format!("{}x{}", self.panel.columns(), self.panel.rows());
        let mut text = serde_json::to_string(&Header { panel })? + "\n";
        for screen in &self.screens {
            text += &(serde_json::to_string(screen)? + "\n");
        }
        Ok(text)
    }
}

impl Screen {
    fn parse(line: &str, panel: &Panel) -> Result<Self> {
        let screen: Self = from_json(line)?;
        let (found, wanted) = (screen.rows.len(), usize::from(panel.rows()));
        ensure!(found == wanted, "`rows` has {found} entries, but the panel needs {wanted}");
        for (character, dots) in &screen.glyphs {
            if let Some(row) = dots.iter().find(|&&row| row > FULL_ROW) {
                bail!("glyph `{character}` has a row of {row}, but five pixels make at most 31");
            }
        }
        Ok(screen)
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas<'_>) {
        for (row, text) in (0..).zip(&self.rows) {
            let mut line = canvas.row(row);
            for character in text.chars() {
                match self.glyphs.get(&character) {
                    Some(&dots) => line.glyph(&Glyph::from_rows(dots)),
                    // The canvas would start a new row, and drop the rest of this one.
                    None if character == '\n' => line.print(' '),
                    None => line.print(character),
                };
            }
        }
    }
}

fn parse_header(line: &str) -> Result<Panel> {
    let Header { panel } = from_json(line)?;
    let number = |digits: &str| digits.trim().parse().ok();
    let (columns, rows) = panel
        .split_once(['x', 'X', '×'])
        .and_then(|(columns, rows)| number(columns).zip(number(rows)))
        .with_context(|| format!("the panel `{panel}` is not a size such as 16x2"))?;
    Ok(Panel::new(columns, rows)?)
}

/// Drops the line number from the parser's errors, where it would always be 1.
fn from_json<T: DeserializeOwned>(line: &str) -> Result<T> {
    serde_json::from_str(line)
        .map_err(|error| anyhow!(error.to_string().replace(" at line 1 column ", " at column ")))
}

/// UTF-8, or the UTF-16 with a byte-order mark that Windows PowerShell writes.
fn decode(file: &[u8]) -> Result<String> {
    let unit = match file {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => {
            return String::from_utf8(file.to_vec()).map_err(|error| {
                let valid = &file[..error.utf8_error().valid_up_to()];
                let line = valid.split(|&byte| byte == b'\n').count();
                anyhow!("line {line}: not valid UTF-8; save the file as UTF-8")
            });
        }
    };
    let (pairs, rest) = file.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16(&units)
        .ok()
        .filter(|_| rest.is_empty())
        .context("not valid UTF-16; save the file as UTF-8")
}
