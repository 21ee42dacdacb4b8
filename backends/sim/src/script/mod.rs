//! Key scripts: what a user pressed and how long they waited, as text.

mod encoding;
mod error;
mod word;

use std::fmt;
use std::str::FromStr;

use charui_core::{Key, Millis};

pub use self::error::ScriptError;
use self::word::{LONGEST_WAIT, MOST_REPEATS, Word};

/// One thing that a user does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// Presses a key, which takes no time.
    Press(Key),
    /// Lets time pass.
    Wait(Millis),
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Word { step: *self, times: 1 }.fmt(f)
    }
}

/// Keys and waits, in key script format 1.
///
/// The keys are `up`, `down`, `select`, `back`, `cw` and `ccw`, and `up*3` repeats one. A wait is a
/// number with `ms`, `s`, `min` or `h`. Words take any letter case, and commas or white space come
/// between them. `#` starts a comment.
///
/// ```
/// use charui_sim::Script;
///
/// let script: Script = "Select, UP*2  # 23°C\r\n1.5s".parse()?;
/// assert_eq!(script.steps().count(), 4);
/// assert_eq!(script.to_string(), "select up*2 1500ms");
/// # Ok::<(), charui_sim::ScriptError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    words: Vec<Word>,
}

impl Script {
    /// Reads the contents of a file: UTF-8, or UTF-16 as Windows saves it.
    ///
    /// # Errors
    ///
    /// At the first word that is neither a key nor a wait, or is out of range.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ScriptError> {
        encoding::decode(bytes).parse()
    }

    /// Appends a step, as a recorder does. It joins a wait or an equal key just before it.
    pub fn push(&mut self, step: Step) {
        match (self.words.last_mut(), step) {
            (_, Step::Wait(Millis(0))) => {}
            (_, Step::Wait(wait)) if wait > LONGEST_WAIT => {
                self.push(Step::Wait(LONGEST_WAIT));
                self.push(Step::Wait(Millis(wait.0 - LONGEST_WAIT.0)));
            }
            (Some(Word { step: Step::Wait(last), .. }), Step::Wait(wait))
                if last.0 + wait.0 <= LONGEST_WAIT.0 =>
            {
                last.0 += wait.0;
            }
            (Some(last), Step::Press(_)) if last.step == step && last.times < MOST_REPEATS => last.times += 1,
            _ => self.words.push(Word { step, times: 1 }),
        }
    }

    /// Every step, with repeats spelled out.
    pub fn steps(&self) -> impl Iterator<Item = Step> {
        self.words.iter().flat_map(Word::steps)
    }

    pub(crate) fn words(&self) -> &[Word] {
        &self.words
    }
}

impl FromStr for Script {
    type Err = ScriptError;

    fn from_str(text: &str) -> Result<Self, ScriptError> {
        let mut words = Vec::new();
        for (line, number) in text.replace("\r\n", "\n").split(['\n', '\r']).zip(1..) {
            let (code, _comment) = line.split_once('#').unwrap_or((line, ""));
            for word in code.split(is_separator).filter(|word| !word.is_empty()) {
                words.push(word.parse().map_err(|problem| ScriptError::new(number, word, problem))?);
            }
        }
        Ok(Self { words })
    }
}

/// Joining two files leaves a byte-order mark in the middle, so it counts as a space anywhere.
fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | '\u{FEFF}')
}

/// Writes the script on one line. It parses back to the same script.
impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.words.iter().map(Word::to_string).collect::<Vec<_>>().join(" "))
    }
}
