//! What happens when the user pauses: the settings are saved, and the display sleeps.

use crate::{Canvas, Instant, Key, Millis};

const SAVE_PAUSE: Millis = Millis::from_secs(3);

/// What goes off when the device is idle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Sleep {
    /// Only the light.
    Backlight,
    /// The glass too, as an OLED needs.
    Display,
}

/// What one frame asks of the light.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lighting {
    pub(crate) sleep: Option<(Millis, Sleep)>,
    pub(crate) is_lit: Option<bool>,
    pub(crate) attention: Attention,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Attention {
    Usual,
    /// What shows is there to be watched, so it does not sleep.
    Watched,
    /// It is lit too, whatever the app has set.
    Alarm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Saving {
    Saved,
    Unsaved,
    Due,
}

#[derive(Clone, Debug)]
pub(crate) struct Idle {
    /// The last key or change, or else the first frame.
    since: Option<Instant>,
    asleep: Option<Sleep>,
    saving: Saving,
}

impl Idle {
    pub(crate) const NEW: Self = Self { since: None, asleep: None, saving: Saving::Saved };

    /// Returns the key, unless it was spent on waking the display.
    pub(crate) fn admit(&mut self, key: Option<Key>, now: Instant) -> Option<Key> {
        if key.is_some() || self.since.is_none() {
            self.since = Some(now);
        }
        key.filter(|_| self.asleep.is_none())
    }

    pub(crate) fn rouse(&mut self, now: Instant) {
        self.since = Some(now);
    }

    pub(crate) fn note_change(&mut self) {
        self.saving = Saving::Unsaved;
    }

    pub(crate) fn take_save(&mut self) -> bool {
        let is_due = self.saving == Saving::Due;
        if is_due {
            self.saving = Saving::Saved;
        }
        is_due
    }

    /// A value that `is_previewed` may yet be cancelled, so it must not be saved.
    pub(crate) fn time_saving(&mut self, canvas: &Canvas<'_>, is_previewed: bool) {
        if self.saving != Saving::Saved {
            self.saving = if !is_previewed && self.has_lasted(SAVE_PAUSE, canvas) {
                Saving::Due
            } else {
                Saving::Unsaved
            };
        }
    }

    pub(crate) fn light(&mut self, canvas: &Canvas<'_>, Lighting { sleep, is_lit, attention }: Lighting) {
        // With the light off anyway, a key would be spent on waking nothing.
        let may_sleep = |&(_, sleep): &_| {
            attention == Attention::Usual && (sleep == Sleep::Display || is_lit != Some(false))
        };
        let was_asleep = self.asleep;
        // Once asleep it stays so, though the clock goes round.
        let stays_asleep = was_asleep.is_some() && self.since != Some(canvas.now());
        self.asleep = sleep
            .filter(may_sleep)
            .filter(|&(idle, _)| stays_asleep || self.has_lasted(idle, canvas))
            .map(|(_, sleep)| sleep);
        if sleep.is_some() || is_lit.is_some() || was_asleep.is_some() || attention == Attention::Alarm {
            canvas.set_backlight(
                self.asleep.is_none() && (attention == Attention::Alarm || is_lit != Some(false)),
            );
        }
        if matches!(sleep, Some((_, Sleep::Display))) || was_asleep == Some(Sleep::Display) {
            canvas.set_display(self.asleep != Some(Sleep::Display));
        }
    }

    /// If the pause is not yet so long, it asks to be drawn when it is.
    fn has_lasted(&self, pause: Millis, canvas: &Canvas<'_>) -> bool {
        let left = pause.0.saturating_sub(self.since.map_or(0, |since| canvas.now().since(since).0));
        if left != 0 {
            canvas.wake_in(Millis(left));
        }
        left == 0
    }
}
