//! A submenu behind a PIN.

use super::Ui;
use crate::decimal::Decimal;
use crate::editors::Step;
use crate::kind::Kind;
use crate::label::{DynLabel, Label, from_fn};
use crate::menu::roles::{Input, Role, Row};
use crate::numeric::div_rem;
use crate::symbols;
use crate::{Instant, Key, Millis};

const FREE_TRIES: u8 = 3;
const WAIT: Millis = Millis::from_secs(30);
const MAX_DIGITS: u8 = 9;
const MS_PER_SECOND: u32 = 1000;

/// What a [PIN](Ui::locked) remembers: the digits so far, and the wrong tries.
///
/// After three wrong tries, each further one must wait 30 seconds. A restart forgets them.
#[derive(Clone, Debug)]
pub struct Lock {
    least_digits: u8,
    /// The digits that have been taken, and how many they are.
    entered: u32,
    count: u8,
    next: NextDigit,
    wrong_tries: u8,
    last_try: Instant,
}

/// What the place of the next digit shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NextDigit {
    Digit(u8),
    /// A cross, until the next key.
    Wrong,
}

impl Lock {
    /// For a PIN of four digits, with leading zeros. A longer one takes as many as it has.
    #[must_use]
    pub const fn new() -> Self {
        Self::with_digits(4)
    }

    /// For a PIN of at least so many digits, from 1 to 9.
    #[must_use]
    pub const fn with_digits(digits: u8) -> Self {
        let least_digits = if digits < MAX_DIGITS { digits } else { MAX_DIGITS };
        Self {
            least_digits,
            entered: 0,
            count: 0,
            next: NextDigit::Digit(0),
            wrong_tries: 0,
            last_try: Instant::ZERO,
        }
    }

    fn digits(&self, pin: u32) -> u8 {
        Decimal::at(pin, 0, 0, self.least_digits).places()
    }

    fn start(&mut self, next: NextDigit) {
        (self.entered, self.count, self.next) = (0, 0, next);
    }

    fn wait_left(&self, now: Instant) -> Option<Millis> {
        let left = WAIT.0.saturating_sub(now.since(self.last_try).0);
        (self.wrong_tries >= FREE_TRIES && left != 0).then_some(Millis(left))
    }

    /// Returns whether the key has completed the right PIN.
    fn take(&mut self, step: Step, pin: u32, now: Instant) -> bool {
        let key = step.key();
        let digit = match (key, self.next) {
            _ if self.wait_left(now).is_some() => return false,
            _ if key.character().is_some_and(|typed| typed.is_ascii_digit()) => {
                (key as u8).wrapping_sub(b'0')
            }
            (Key::Select | Key::Right, NextDigit::Digit(digit)) => digit,
            (Key::Up | Key::Down | Key::Clockwise | Key::CounterClockwise, NextDigit::Digit(digit)) => {
                self.next = NextDigit::Digit(step.wrapped(digit.into(), 9).try_into().unwrap_or(0));
                return false;
            }
            (Key::Left | Key::Delete, _) => {
                (self.entered, self.count) = (div_rem(self.entered, 10).0, self.count.saturating_sub(1));
                self.next = NextDigit::Digit(0);
                return false;
            }
            (_, NextDigit::Wrong) => {
                self.next = NextDigit::Digit(0);
                return false;
            }
            (_, NextDigit::Digit(_)) => return false,
        };
        self.entered = self.entered.saturating_mul(10).saturating_add(digit.into());
        (self.count, self.next) = (self.count.saturating_add(1), NextDigit::Digit(0));
        self.count >= self.digits(pin) && self.try_pin(pin, now)
    }

    fn try_pin(&mut self, pin: u32, now: Instant) -> bool {
        let is_right = self.entered == pin;
        (self.wrong_tries, self.last_try) =
            (if is_right { 0 } else { self.wrong_tries.saturating_add(1) }, now);
        self.start(NextDigit::Wrong);
        is_right
    }

    fn handle(&mut self, pin: u32, now: Instant, input: &mut Input<'_>) {
        if !input.is_open() {
            if !input.try_open() && !input.try_open_by_typing() {
                return;
            }
            self.start(NextDigit::Digit(0));
        }
        let Some(step) = input.take_key() else { return };
        input.note_activity();
        let is_stuck = self.next == NextDigit::Wrong || self.wait_left(now).is_some();
        if step.key() == Key::Select && is_stuck && input.has_two_keys() {
            // There is no Back key to give up with.
            input.cancel();
        } else if self.take(step, pin, now) {
            input.enter();
        }
    }

    fn paint(&self, label: &dyn DynLabel, pin: u32, row: &mut Row<'_, '_>) {
        let canvas = row.canvas();
        if let Some(Millis(left_ms)) = self.wait_left(canvas.now()) {
            let (whole_seconds, rest_ms) = div_rem(left_ms.wrapping_sub(1), MS_PER_SECOND);
            canvas.wake_in(Millis(rest_ms.wrapping_add(1)));
            let seconds = Decimal::at(whole_seconds.wrapping_add(1), 0, 0, 1);
            let value = from_fn(|_, out| {
                out.__glyph(symbols::DELETE);
                out.print(" ").print(seconds).print("s");
            });
            return row.urgent(label, &value);
        }
        let pad = from_fn(|_, out| {
            for place in 0..self.digits(pin) {
                match self.next {
                    NextDigit::Wrong => out.__glyph(symbols::DELETE),
                    NextDigit::Digit(digit) if place == self.count => {
                        _ = out.print(Decimal::padded(digit, 1))
                    }
                    NextDigit::Digit(_) => _ = out.print(if place < self.count { "*" } else { "_" }),
                }
            }
        });
        row.with_cursor(label, &pad, self.count);
    }
}

impl Default for Lock {
    fn default() -> Self {
        Self::new()
    }
}

impl Ui<'_> {
    /// A submenu that asks for `pin` each time it is entered. Leaving it by any route locks it again.
    ///
    /// Each digit is typed, or turned and taken with Select.
    ///
    /// ```
    /// use charui::Ui;
    /// use charui::menu::Lock;
    ///
    /// fn items(ui: &mut Ui, lock: &mut Lock, is_calibrating: &mut bool) {
    ///     ui.locked("Service", lock, 1234, |ui| _ = ui.toggle("Calibrate", is_calibrating));
    /// }
    /// ```
    pub fn locked(&mut self, label: impl Label, lock: &mut Lock, pin: u32, items: impl FnOnce(&mut Self)) {
        if self.visit_lock(&label, lock, pin) {
            self.inside(&label, items);
        }
    }

    fn visit_lock(&mut self, label: &dyn DynLabel, lock: &mut Lock, pin: u32) -> bool {
        let now = self.visitor.canvas().now();
        match self.visitor.visit(label, Kind::Locked) {
            Role::Input(mut input) => lock.handle(pin, now, &mut input),
            Role::Paint(mut row) if row.is_open() => lock.paint(label, pin, &mut row),
            Role::Paint(mut row) => row.link(label),
            Role::Inspect(_) | Role::Skip => {}
        }
        self.visitor.descend(label)
    }
}
