//! A submenu behind a PIN.
//!
//! The menu's path says which item the user is inside, but an item is known only by its label or its
//! position. So another lock could take that place, for instance when the language changes. To rule that out,
//! the menu counts the PINs that it accepts, and a [`Lock`] opens only while it holds the current count.

use super::Ui;
use crate::decimal::{Decimal, Format};
use crate::editors::Step;
use crate::kind::Kind;
use crate::label::{self, DynLabel, Label};
use crate::menu::passes::{Input, Role, Row};
use crate::numeric::div_rem;
use crate::{Instant, Key, Millis, symbols};

const FREE_TRIES: u8 = 3;
const LOCKOUT: Millis = Millis::from_secs(30);
/// People press Enter after typing a PIN. For this long, that key must not act on the next screen.
const ENTER_GUARD: Millis = Millis(1000);
const MAX_DIGITS: u8 = 9;
const MS_PER_SECOND: u32 = 1000;

/// The state of one [locked submenu](Ui::locked): the digits so far, the wrong tries, and whether it is open.
///
/// After three wrong tries, each further one must wait 30 seconds. A restart forgets the tries. Replacing the
/// `Lock` with a new one closes its submenu.
#[derive(Clone, Debug)]
pub struct Lock {
    min_digits: u8,
    /// The digits that have been entered. While the lock is open, they are its PIN.
    entered: u32,
    count: u8,
    next: NextDigit,
    wrong_tries: u8,
    last_try: Instant,
    is_locked_out: bool,
    expects_enter: bool,
    /// The menu's count of accepted PINs when the user was last inside, or zero if they never were.
    opened_at: u16,
}

/// What the position of the next digit shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NextDigit {
    Digit(u8),
    /// The PIN was wrong, so crosses show until the next key.
    Wrong,
}

impl Lock {
    /// Creates a lock for a PIN of four digits, with leading zeros. A longer PIN takes as many as it has.
    #[must_use]
    pub const fn new() -> Self {
        Self::with_digits(4)
    }

    /// Creates a lock for a PIN of at least this many digits, from 1 to 9.
    #[must_use]
    pub const fn with_digits(digits: u8) -> Self {
        Self {
            min_digits: if digits < MAX_DIGITS { digits } else { MAX_DIGITS },
            entered: 0,
            count: 0,
            next: NextDigit::Digit(0),
            wrong_tries: 0,
            last_try: Instant::ZERO,
            is_locked_out: false,
            expects_enter: false,
            opened_at: 0,
        }
    }

    fn digits(&self, pin: u32) -> u8 {
        Decimal::unsigned(pin, Format::padded(self.min_digits)).places()
    }

    fn clear(&mut self, next: NextDigit) {
        (self.entered, self.count, self.next) = (0, 0, next);
    }

    /// Ends the waits that have run out, so that they cannot return when the clock wraps.
    fn expire(&mut self, now: Instant) {
        let elapsed = now.since(self.last_try);
        self.is_locked_out &= elapsed < LOCKOUT;
        self.expects_enter &= elapsed < ENTER_GUARD;
    }

    /// Handles a command, and returns whether it has opened the lock.
    fn handle(&mut self, pin: u32, now: Instant, input: &mut Input<'_, '_>) -> bool {
        if !input.is_open() {
            if !input.try_open() && !input.try_open_by_typing() {
                return false;
            }
            self.clear(NextDigit::Digit(0));
            self.opened_at = 0;
        }
        let Some(step) = input.take_key() else { return false };
        input.note_activity();
        if matches!(step.key(), Key::Select | Key::Commit) && self.is_enter_stray(now) {
            return false;
        }
        let is_stuck = self.next == NextDigit::Wrong || self.is_locked_out;
        if step.key() == Key::Select && is_stuck && input.has_two_keys() {
            // There is no Back key to give up with.
            input.cancel();
            return false;
        }
        if self.is_locked_out || !self.press(step) || self.count < self.digits(pin) {
            return false;
        }

        let is_right = self.entered == pin;
        self.wrong_tries = if is_right { 0 } else { self.wrong_tries.saturating_add(1) };
        (self.last_try, self.is_locked_out) = (now, self.wrong_tries >= FREE_TRIES);
        self.expects_enter = step.key().character().is_some();
        if is_right {
            self.count = 0;
            input.enter();
        } else {
            self.clear(NextDigit::Wrong);
        }
        is_right
    }

    /// Whether an Enter that comes `now` belongs to the typed PIN. With no time elapsed, it is from a script.
    fn is_enter_stray(&self, now: Instant) -> bool {
        self.expects_enter && now != self.last_try
    }

    /// Handles a key, and returns whether it has entered a digit.
    fn press(&mut self, step: Step) -> bool {
        let key = step.key();
        if self.count == 0 {
            self.entered = 0;
        }
        let digit = match (key, core::mem::replace(&mut self.next, NextDigit::Digit(0))) {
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
                return false;
            }
            (_, NextDigit::Wrong) => return false,
            (_, unchanged) => {
                self.next = unchanged;
                return false;
            }
        };
        self.entered = self.entered.saturating_mul(10).saturating_add(digit.into());
        self.count = self.count.saturating_add(1);
        true
    }

    fn paint(&self, label: &dyn DynLabel, pin: u32, row: &mut Row<'_, '_>) {
        if self.is_locked_out {
            let left_ms = LOCKOUT.0.wrapping_sub(row.canvas().now().since(self.last_try).0);
            let (whole_seconds, rest_ms) = div_rem(left_ms.wrapping_sub(1), MS_PER_SECOND);
            row.canvas().wake_in(Millis(rest_ms.wrapping_add(1)));
            let seconds = Decimal::unsigned(whole_seconds.wrapping_add(1), Format::WHOLE);
            let countdown = label::from_fn(|_, out| {
                out.__glyph(symbols::DELETE);
                out.print(" ").print(seconds).print("s");
            });
            return row.urgent(label, &countdown);
        }
        let digits = label::from_fn(|_, out| {
            for position in 0..self.digits(pin) {
                match self.next {
                    NextDigit::Wrong => out.__glyph(symbols::DELETE),
                    NextDigit::Digit(digit) if position == self.count => {
                        _ = out.print(Decimal::padded(digit, 1));
                    }
                    NextDigit::Digit(_) => _ = out.print(if position < self.count { "*" } else { "_" }),
                }
            }
        });
        row.with_cursor(label, &digits, self.count);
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
    /// The user types each digit, or turns to it and takes it with Select. Give each submenu its own `Lock`.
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
            // A lock further in may have accepted a PIN, which must not close this one.
            lock.opened_at = self.visitor.pins_accepted();
        }
    }

    fn visit_lock(&mut self, label: &dyn DynLabel, lock: &mut Lock, pin: u32) -> bool {
        let now = self.visitor.canvas().now();
        lock.expire(now);
        if !self.visitor.is_editing() {
            // An open prompt can move here when the language changes, and must not find digits waiting.
            lock.count = 0;
        }
        match self.visitor.visit(label, Kind::Locked) {
            Role::Input(mut input) => {
                if lock.handle(pin, now, &mut input) {
                    self.visitor.note_pin_accepted();
                    lock.opened_at = self.visitor.pins_accepted();
                }
            }
            Role::Paint(mut row) if row.is_open() => lock.paint(label, pin, &mut row),
            Role::Paint(mut row) => row.link(label),
            Role::Inspect(_) | Role::Skip => {}
        }

        // The app may change the PIN of an open lock. But if the labels have changed too, this may be
        // another submenu that shares the `Lock`.
        let is_open = lock.opened_at != 0
            && lock.opened_at == self.visitor.pins_accepted()
            && (lock.entered == pin || !self.visitor.is_translated());
        if !(is_open || self.visitor.inspector().is_some()) || !self.visitor.descend(label) {
            return false;
        }
        lock.entered = pin;
        if lock.is_enter_stray(now) {
            self.visitor.ignore_enter();
        }
        true
    }
}
