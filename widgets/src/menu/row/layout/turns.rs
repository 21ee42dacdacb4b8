//! Deciding what shows at this moment when texts scroll or take turns.

use super::sharing::{RESERVED_MARGIN, STUB};
use super::{Cuts, Focus, Look, Margin, Overflow, Part, Phase, Row, RowSink, Shape, StepCount};

impl<L: Look, S: RowSink> Row<L, S> {
    pub(crate) fn take_turns(&mut self) {
        let phase = self.phase();
        let step = if phase.turn == Part::Label {
            self.label.span.offset = phase.step;
            0
        } else {
            phase.step
        };
        if self.takes_turns {
            if phase.turn == Part::Label {
                (self.label.room, self.value.room, self.value.length) = (self.value.room, 0, 0);
            } else if !self.has_stub() {
                self.label.room = 0;
            }
        }
        // On a single row, even a reserved margin takes only cells that are left over.
        if L::MARGIN == Margin::Reserved
            && self.spec.shape == Shape::Single
            && !self.spec.style.is_open()
            && self.label.room.saturating_sub(self.label.length) >= RESERVED_MARGIN
        {
            self.margin = RESERVED_MARGIN;
        }
        self.go_to_step(step);
    }

    fn phase(&mut self) -> Phase {
        if self.spec.focus == Focus::Unselected {
            return Phase::first_of(if self.has_stub() { Part::Value } else { Part::Label });
        }
        let least = if self.takes_turns && !self.label_rests() { StepCount::STILL } else { StepCount::NONE };
        let value = match L::CUTS {
            _ if self.value.fits() || self.spec.cursor().is_some() => least,
            Cuts::AtEdge => StepCount::scrolling(self.value.length, self.value.room),
            Cuts::ByMeaning => StepCount::through(self.go_to_page(u8::MAX)),
        };
        let room = if self.takes_turns { self.value.room } else { self.label.room };
        let label = match self.label.length > room {
            _ if self.label_rests() => StepCount::NONE,
            true => StepCount::scrolling(self.label.length, room),
            false => least,
        };
        if label == StepCount::NONE && value == StepCount::NONE {
            return Phase::first_of(Part::Value);
        }
        self.sink.phase(label, value)
    }

    /// Whether the label neither scrolls nor gets a turn.
    fn label_rests(&self) -> bool {
        match L::OVERFLOW {
            Overflow::Stubs => self.spec.style.is_open(),
            // An open editor shows its label until the user changes the value.
            Overflow::NoStubs => self.spec.focus == Focus::Busy || self.spec.shape == Shape::Field,
        }
    }

    /// Whether the start of the label stays beside the value, in the value's turn.
    fn has_stub(&self) -> bool {
        L::OVERFLOW == Overflow::Stubs && self.label.room >= STUB && !self.spec.style.is_open()
    }
}
