//! One word of a key script.

use std::fmt;
use std::str::FromStr;

use charui_core::{Key, Millis};

use super::Step;
use super::error::Problem;

const SECOND: u32 = 1000;
const MINUTE: u32 = 60 * SECOND;
pub(super) const HOUR: u32 = 60 * MINUTE;

/// Three weeks: an app's wrapping clock cannot tell much longer times from the past.
pub(super) const LONGEST_WAIT: Millis = Millis(504 * HOUR);
pub(super) const MOST_REPEATS: u16 = 1000;

const UNITS: [(&str, u32); 4] = [("h", HOUR), ("min", MINUTE), ("s", SECOND), ("ms", 1)];
pub(super) const KEYS: [(&str, Key); 6] = [
    ("up", Key::Up),
    ("down", Key::Down),
    ("select", Key::Select),
    ("back", Key::Back),
    ("cw", Key::Clockwise),
    ("ccw", Key::CounterClockwise),
];

/// A step, and how many times it is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Word {
    pub(super) step: Step,
    pub(super) times: u16,
}

impl Word {
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        std::iter::repeat_n(self.step, self.times.into())
    }
}

impl FromStr for Word {
    type Err = Problem;

    fn from_str(word: &str) -> Result<Self, Problem> {
        let word = word.to_ascii_lowercase();
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            return Ok(Self { step: Step::Wait(parse_wait(&word)?), times: 1 });
        }
        let (name, count) = word.split_once('*').unwrap_or((&word, "1"));
        let (_, key) = KEYS.iter().find(|(known, _)| *known == name).ok_or(Problem::UnknownWord)?;
        let times = count.parse().ok().filter(|times| is_number(count) && (1..=MOST_REPEATS).contains(times));
        Ok(Self { step: Step::Press(*key), times: times.ok_or(Problem::BadCount)? })
    }
}

fn parse_wait(word: &str) -> Result<Millis, Problem> {
    let number = word.trim_end_matches(char::is_alphabetic);
    let (_, unit) = UNITS.iter().find(|(name, _)| *name == &word[number.len()..]).ok_or(Problem::BadWait)?;
    let (whole, decimals) = number.split_once('.').unwrap_or((number, "0"));
    if !is_number(whole) || !is_number(decimals) {
        return Err(Problem::BadWait);
    }
    let in_millis = |digits: &str| digits.parse::<u64>().ok()?.checked_mul((*unit).into());
    let scale = u32::try_from(decimals.len()).ok().and_then(|places| 10_u64.checked_pow(places));
    let fraction = match (in_millis(decimals), scale) {
        (Some(scaled), Some(scale)) if scaled.is_multiple_of(scale) => scaled / scale,
        _ => return Err(Problem::TooFine),
    };
    let millis = in_millis(whole).and_then(|whole| u32::try_from(whole.checked_add(fraction)?).ok());
    millis.map(Millis).filter(|&wait| wait <= LONGEST_WAIT).ok_or(Problem::TooLong)
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.step {
            Step::Press(key) => match KEYS.iter().find(|(_, known)| *known == key) {
                Some((name, _)) => f.write_str(name)?,
                None => write!(f, "{key:?}")?,
            },
            Step::Wait(Millis(wait)) => {
                let whole = UNITS.into_iter().find(|&(_, unit)| wait >= unit && wait.is_multiple_of(unit));
                let (name, unit) = whole.unwrap_or(("ms", 1));
                write!(f, "{}{name}", wait / unit)?;
            }
        }
        if self.times > 1 { write!(f, "*{}", self.times) } else { Ok(()) }
    }
}
