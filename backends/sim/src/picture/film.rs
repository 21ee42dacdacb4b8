//! The screens that a script goes through, and how long each one shows.

use charui_core::{App, Instant, Millis};

use super::PictureError;
use crate::{Harness, Screen, Script, Step};

/// Keys take no time, so a screen that no wait follows is held this long for the reader.
const HOLD: Millis = Millis(700);
/// Browsers slow down GIF frames that are any shorter.
const SHORTEST_SHOT: Millis = Millis(20);

pub(super) struct Shot {
    pub(super) screen: Screen,
    pub(super) now: Instant,
    pub(super) length: Millis,
}

/// How long the film of a script runs, in milliseconds.
pub(super) fn running_time(script: &Script) -> u64 {
    let mut total = 0;
    let mut waited = false;
    for step in script.steps() {
        total += match step {
            Step::Wait(wait) => u64::from(wait.0),
            Step::Press(_) if waited => 0,
            Step::Press(_) => u64::from(HOLD.0),
        };
        waited = matches!(step, Step::Wait(Millis(1..)));
    }
    total
}

pub(super) fn shoot<A: App>(harness: &mut Harness<A>, script: &Script) -> Result<Vec<Shot>, PictureError> {
    let shot = |harness: &Harness<A>, length| Shot { screen: harness.screen(), now: harness.now(), length };
    let mut shots = Vec::new();
    let mut seen = false;
    for step in script.steps() {
        match step {
            Step::Press(_) => {
                if !std::mem::take(&mut seen) {
                    shots.push(shot(harness, HOLD));
                }
                harness.try_step(step)?;
            }
            Step::Wait(Millis(mut left)) => {
                while left > 0 {
                    let steady =
                        harness.steady_for().map_or(left, |steady| steady.max(SHORTEST_SHOT).0.min(left));
                    shots.push(shot(harness, Millis(steady)));
                    harness.try_step(Step::Wait(Millis(steady)))?;
                    (left, seen) = (left - steady, true);
                }
            }
        }
    }
    if !seen {
        shots.push(shot(harness, HOLD));
    }
    Ok(shots)
}
