//! What shows at this moment of texts that scroll, or that take turns.

use super::sharing::{RESERVED_MARGIN, STUB};
use super::{Crowding, Cuts, Focus, Look, Margin, Phase, Row, Shape, Sheet, Steps, Turn};

impl<L: Look, S: Sheet> Row<L, S> {
    pub(super) fn take_turns(&mut self) {
        let phase = self.phase();
        let step = if phase.turn == Turn::Label {
            self.label.span.offset = phase.step;
            0
        } else {
            phase.step
        };
        if self.takes_turns {
            if phase.turn == Turn::Label {
                (self.label.room, self.value.room, self.value.length) = (self.value.room, 0, 0);
            } else if !self.has_stub() {
                self.label.room = 0;
            }
        }
        // On a single row, even a reserved margin takes only cells that are left over.
        if L::MARGIN == Margin::Reserved
            && self.request.shape == Shape::Single
            && !self.request.style.is_open()
            && self.label.room.saturating_sub(self.label.length) >= RESERVED_MARGIN
        {
            self.margin = RESERVED_MARGIN;
        }
        self.go_to_step(step);
    }

    fn phase(&mut self) -> Phase {
        if self.request.focus == Focus::Unselected {
            return Phase::first_of(if self.has_stub() { Turn::Value } else { Turn::Label });
        }
        let least = if self.takes_turns && !self.label_rests() { Steps::STILL } else { Steps::NONE };
        let value = match L::CUTS {
            _ if self.value.fits() || self.request.cursor().is_some() => least,
            Cuts::AtEdge => Steps::scrolling(self.value.length, self.value.room),
            Cuts::ByMeaning => Steps::through(self.go_to_page(u8::MAX)),
        };
        let room = if self.takes_turns { self.value.room } else { self.label.room };
        let label = match self.label.length > room {
            _ if self.label_rests() => Steps::NONE,
            true => Steps::scrolling(self.label.length, room),
            false => least,
        };
        if label == Steps::NONE && value == Steps::NONE {
            return Phase::first_of(Turn::Value);
        }
        self.sheet.phase(label, value)
    }

    /// Whether the label neither scrolls nor gets a turn.
    fn label_rests(&self) -> bool {
        match L::CROWDING {
            Crowding::Stubs => self.request.style.is_open(),
            // An open editor says what it edits until the user is at work on it.
            Crowding::NoStubs => self.request.focus == Focus::Busy || self.request.shape == Shape::Field,
        }
    }

    /// Whether the start of the label stays beside the value, in the value's turn.
    fn has_stub(&self) -> bool {
        L::CROWDING == Crowding::Stubs && self.label.room >= STUB && !self.request.style.is_open()
    }
}
