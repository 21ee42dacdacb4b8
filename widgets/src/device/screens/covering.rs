//! The screens that cover the home screen and the menu.

use super::{Claim, Screens};
use crate::Key;
use crate::device::idle::Attention;
use crate::device::{Alarm, Ending, Overlay, Wizard};
use crate::kind::Kind;
use crate::label::{DynLabel, Label};
use crate::menu::Ui;
#[cfg(feature = "__inspect")]
use crate::menu::inspect::{self, Appearance, ValueRole};

impl<const DEPTH: usize> Screens<'_, DEPTH> {
    /// Covers the other screens with `text` once `has_cause`, until Select or Back acknowledges it.
    /// Returns whether that has just happened. It is raised again only after its cause has gone.
    ///
    /// It lights the display, and ignores keys for its first second. An edit underneath survives it.
    pub fn alarm(&mut self, alarm: &mut Alarm, has_cause: bool, text: impl Label) -> bool {
        #[cfg(feature = "__inspect")]
        if self.inspect_text(&text, Kind::Alarm) {
            return false;
        }
        if alarm.sense(has_cause) {
            // It is new, even if it reads like the one that shows.
            self.overlay = None;
        }
        let is_acknowledged = alarm.is_raised() && self.any_alarm(&text);
        if is_acknowledged {
            alarm.acknowledge(has_cause);
        }
        is_acknowledged
    }

    /// Covers the other screens with `text` for a moment, or until a key. Returns whether it has just
    /// ended, after which you stop calling it.
    ///
    /// ```
    /// use charui::{Screens, text};
    ///
    /// fn screens(screens: &mut Screens, saved: &mut Option<u8>) {
    ///     saved.take_if(|slot| screens.notice(text!("Saved slot {}", slot)));
    ///     screens.menu(|ui| {
    ///         if ui.action("Save").selected() {
    ///             *saved = Some(3);
    ///         }
    ///     });
    /// }
    /// ```
    #[must_use = "it shows again unless you stop calling it"]
    pub fn notice(&mut self, text: impl Label) -> bool {
        #[cfg(feature = "__inspect")]
        if self.inspect_text(&text, Kind::Notice) {
            return false;
        }
        let canvas = self.canvas;
        let Some((overlay, key)) = self.take_turn_over(&text, Kind::Notice) else { return false };
        let has_ended = key.is_some() || overlay.draw_text(&text, canvas);
        if has_ended {
            self.end_overlay();
        } else {
            overlay.wake_at_turn(canvas);
        }
        has_ended
    }

    /// Covers the other screens with `text` and `answers`, of which the first is offered. Returns the one
    /// that has just been picked, after which you stop calling it. It ignores keys for its first second.
    ///
    /// Like an action, an answer makes the device [save](crate::Device::should_save).
    #[must_use = "it shows again unless you stop calling it"]
    pub fn question<T: Copy>(&mut self, text: impl Label, answers: &[(impl Label, T)]) -> Option<T> {
        let (canvas, names) = (self.canvas, answers.iter().map(|(name, _)| name as &dyn DynLabel));
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = &mut self.inspector {
            if inspector.visit(&text, Kind::Question) {
                (0..)
                    .zip(names.clone())
                    .for_each(|(place, name)| inspector.label(ValueRole::Option(place), name));
            }
            let overlay = Overlay::new(&text, Kind::Question, crate::Instant::ZERO);
            inspector.page(&mut |canvas| overlay.draw_question(&text, names.clone(), canvas));
            return None;
        }
        let (overlay, key) = self.take_turn_over(&text, Kind::Question)?;
        let Some(key) = key else {
            overlay.draw_question(&text, names, canvas);
            return None;
        };
        let place = overlay.answer(key, &text, answers.len(), canvas)?;
        self.end_overlay();
        self.note_change();
        Some(answers.get(place)?.1)
    }

    /// Covers the other screens with the items of `steps`, each in turn and with its editor open. Back
    /// goes to the one before. Returns how it has just ended; called again, it starts afresh.
    #[must_use = "it starts again unless you stop calling it"]
    pub fn wizard(&mut self, wizard: &mut Wizard, mut steps: impl FnMut(&mut Ui<'_>)) -> Option<Ending> {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = &mut self.inspector {
            inspector.visit(&"»", Kind::Wizard);
            if inspector.enter() {
                inspect::walk(Appearance::of(&self.device.menu), *inspector, steps);
                inspector.leave();
            }
            return None;
        }
        self.has_preview |= wizard.has_preview();
        self.declared.has_cover = true;
        let key = self.take_turn()?;
        self.device.menu.hide();
        wizard.resemble(&self.device.menu);
        let Some(key) = key else {
            wizard.draw(self.canvas, &mut steps);
            return None;
        };
        let (ending, has_change) = wizard.answer(key, self.canvas, &mut steps);
        if has_change || ending == Some(Ending::Finished) {
            self.note_change();
        }
        ending
    }

    /// Returns whether it has been acknowledged.
    fn any_alarm(&mut self, text: &dyn DynLabel) -> bool {
        let canvas = self.canvas;
        self.lighting.attention = Attention::Alarm;
        let Some((overlay, key)) = self.take_turn_over(text, Kind::Alarm) else { return false };
        match key {
            Some(Key::Select | Key::Back) => {
                self.end_overlay();
                return true;
            }
            Some(_) => {}
            None => _ = overlay.draw_text(text, canvas),
        }
        false
    }

    /// The same for an overlay, which gets only a key that is meant for it.
    fn take_turn_over(&mut self, text: &dyn DynLabel, kind: Kind) -> Option<(&mut Overlay, Option<Key>)> {
        self.declared.has_cover = true;
        let (Claim::Open(key), now) = (self.turn, self.canvas.now()) else { return None };
        self.turn = if key.is_some() { Claim::Spent } else { Claim::Drawn };
        self.device.menu.hide();
        let fresh = Overlay::new(text, kind, now);
        let shown = self.overlay.filter(|shown| shown.is_same_as(&fresh));
        if shown.is_none() {
            self.device.idle.rouse(now);
        }
        let overlay = self.device.overlay.insert(shown.unwrap_or(fresh));
        let is_meant = shown.is_some() && (kind == Kind::Notice || overlay.has_been_seen(now));
        (key.is_none() || is_meant).then_some((overlay, key))
    }

    fn end_overlay(&mut self) {
        (self.device.overlay, self.turn) = (None, Claim::Spent);
    }

    /// Returns whether this is an inspection.
    #[cfg(feature = "__inspect")]
    fn inspect_text(&mut self, text: &dyn DynLabel, kind: Kind) -> bool {
        let Some(inspector) = &mut self.inspector else { return false };
        inspector.visit(text, kind);
        inspector
            .page(&mut |canvas| _ = Overlay::new(text, kind, crate::Instant::ZERO).draw_text(text, canvas));
        true
    }
}
