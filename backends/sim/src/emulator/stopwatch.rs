//! Checks the times between edges on the bus.

use std::time::Duration;

use super::line::Levels;
use super::part::{BusLimits, Nanos};
use super::{Fault, FaultKind, Line, Rule};

/// When each kind of edge last happened, and the faults found so far.
#[derive(Debug)]
pub(super) struct Stopwatch {
    limits: BusLimits,
    rose: Option<Nanos>,
    fell: Option<Nanos>,
    wrote: Option<Nanos>,
    address_changed: Option<Nanos>,
    data_changed: Option<Nanos>,
    pub faults: Vec<Fault>,
}

impl Stopwatch {
    pub(super) fn new(limits: BusLimits) -> Self {
        Self {
            limits,
            rose: None,
            fell: None,
            wrote: None,
            address_changed: None,
            data_changed: None,
            faults: Vec::new(),
        }
    }

    /// Checks simultaneous edges in their least favourable order: E falls first and rises last.
    pub(super) fn edges(&mut self, now: Nanos, old: Levels, new: Levels) {
        let (was_enabled, enabled) = (old.is_high(Line::E), new.is_high(Line::E));
        if was_enabled && !enabled {
            if old.is_high(Line::Rw) {
                self.require(now, Rule::EnableHigh, self.rose, self.limits.enable_high_reading);
            } else {
                self.require(now, Rule::EnableHigh, self.rose, self.limits.enable_high);
                self.require(now, Rule::DataSetup, self.data_changed, self.limits.data_setup);
                self.wrote = Some(now);
            }
            self.fell = Some(now);
        }
        if !old.same_address(new) {
            if was_enabled && enabled {
                self.report(now, FaultKind::AddressChangedInPulse);
            }
            self.require(now, Rule::AddressHold, self.fell, self.limits.address_hold);
            self.address_changed = Some(now);
        }
        if old.data() != new.data() {
            self.require(now, Rule::DataHold, self.wrote, self.limits.data_hold);
            self.data_changed = Some(now);
        }
        if enabled && !was_enabled {
            self.require(now, Rule::EnableCycle, self.rose, self.limits.enable_cycle);
            self.require(now, Rule::AddressSetup, self.address_changed, self.limits.address_setup);
            self.rose = Some(now);
        }
    }

    /// Whether the controller's answer has reached the data lines.
    pub(super) fn sample(&mut self, now: Nanos) -> bool {
        self.require(now, Rule::ReadDelay, self.rose, self.limits.read_delay)
    }

    /// Whether `needed` has passed since an event, with a fault if not.
    pub(super) fn require(&mut self, now: Nanos, rule: Rule, since: Option<Nanos>, needed: Nanos) -> bool {
        match since {
            Some(since) if now - since < needed => {
                let [needed, seen] = [needed, now - since].map(Duration::from_nanos);
                self.report(now, FaultKind::TooSoon { rule, needed, seen });
                false
            }
            _ => true,
        }
    }

    pub(super) fn report(&mut self, now: Nanos, kind: FaultKind) {
        self.faults.push(Fault { at: Duration::from_nanos(now), kind });
    }
}
