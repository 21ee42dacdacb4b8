//! Sharing the cells of a row between label, value and markers.

use super::spec::LIST_COLUMNS;
use super::{Look, Margin, Overflow, Row, RowSink, Shape, Span, Style};
use crate::label::Form;
use crate::widgets::cut::SHORTEST_HEAD;

/// The cells for the marker for more items, and for the blank or the closing bracket before it.
pub(crate) const RESERVED_MARGIN: u8 = 2;
const BRACKETS: u8 = 2;
/// With this many cells, a label can scroll beside its value instead of taking turns with it.
const SCROLLING_LABEL: u8 = 6;
/// Fewer letters than this say nothing.
pub(crate) const STUB: u8 = 3;

/// A text, with the cells that it needs, the cells that it may have, and finally those that it gets.
#[repr(C)]
pub(crate) struct Slot<T> {
    pub(crate) span: Span<T>,
    pub(crate) length: u8,
    pub(crate) room: u8,
}

impl<T> Slot<T> {
    pub(crate) const fn of(text: T) -> Self {
        Self {
            span: Span { text, form: Form::Full, left: 0, width: 0, offset: 0 },
            length: u8::MAX,
            room: u8::MAX,
        }
    }

    pub(crate) const fn fits(&self) -> bool {
        self.length <= self.room
    }

    pub(crate) const fn has_spare_cell(&self) -> bool {
        self.length < self.room
    }

    /// Takes the full form if it fits `room`, or else the short one.
    #[inline(never)]
    fn fit(&mut self, room: u8, sink: &impl RowSink<Text = T>) {
        (self.room, self.span.form) = (room, Form::Full);
        loop {
            self.length = sink.length(&self.span);
            if self.fits() || self.span.form == Form::Short {
                return;
            }
            self.span.form = Form::Short;
        }
    }
}

impl<L: Look, S: RowSink> Row<L, S> {
    /// The margins and the value take what they need, and the label gets the rest.
    pub(crate) fn share(&mut self) {
        if L::OVERFLOW == Overflow::NoStubs && matches!(self.spec.shape, Shape::Stack | Shape::Field) {
            return self.set_apart();
        }
        self.value.length = self.sink.length(&self.value.span);
        (self.indent, self.margin) = match L::MARGIN {
            Margin::Reserved => self.reserved_margins(),
            Margin::LeftOver => ((self.spec.shape == Shape::List).into(), 0),
        };
        self.fit_label();
        match L::OVERFLOW {
            Overflow::Stubs => {
                let is_cramped = !self.label.fits() && self.label.room < SCROLLING_LABEL;
                self.takes_turns = is_cramped && self.value.length != 0 && self.spec.shape != Shape::Stack;
            }
            Overflow::NoStubs => self.avoid_stubs(),
        }
    }

    fn reserved_margins(&self) -> (u8, u8) {
        let spare = self.spec.columns.saturating_sub(self.value.length);
        match (self.spec.style.is_open(), self.spec.shape) {
            (is_open, Shape::List) if !is_open || spare >= BRACKETS + RESERVED_MARGIN => (1, RESERVED_MARGIN),
            // An open value gives up the list's markers first, and then its brackets.
            (true, _) if spare >= BRACKETS => (0, 1),
            (false, Shape::Stack) if spare > RESERVED_MARGIN => (0, RESERVED_MARGIN),
            _ => (0, 0),
        }
    }

    /// Gives the label what the value and its gap leave.
    fn fit_label(&mut self) {
        self.value.room = self.right().wrapping_sub(self.indent);
        let mut room = self.value.room.saturating_sub(self.value.length);
        if self.spec.shape == Shape::Stack {
            room = self.spec.columns;
        } else if self.spec.style != Style::Marker && self.has_value() {
            room = room.saturating_sub(1);
        }
        self.label.fit(room, &self.sink);
    }

    fn avoid_stubs(&mut self) {
        if !self.label.fits() || !self.value.fits() {
            self.value.fit(0, &self.sink);
            self.fit_label();
        }
        let is_crowded = !self.label.fits() && self.has_value();
        let is_narrow = self.spec.columns < LIST_COLUMNS;
        let is_cramped = is_crowded && (is_narrow || self.label.room < SHORTEST_HEAD);
        let wants_row = match self.spec.style {
            Style::Marker | Style::Closed => is_crowded && is_narrow,
            Style::Open | Style::Fields => is_cramped,
            Style::Answers => is_crowded || self.spec.shape == Shape::List,
            Style::Bar | Style::Text => true,
        };
        if wants_row {
            return self.set_apart();
        }
        if is_cramped {
            self.label.room = self.label.length.min(SHORTEST_HEAD + 1);
            self.value.room = self.value.room.saturating_sub(self.label.room.wrapping_add(1));
        }
        self.margin = self.label.has_spare_cell().into();
    }

    /// Gives the label and the value a row each. If there is only one row, they take turns.
    #[inline(never)]
    fn set_apart(&mut self) {
        self.indent = 0;
        self.label.fit(self.spec.columns, &self.sink);
        self.value.fit(self.spec.columns, &self.sink);
        match self.spec.shape {
            Shape::List => {
                self.spec.shape = Shape::Stack;
                self.sink.take_over();
            }
            Shape::Stack => {}
            Shape::Single => {
                // Alone, a marker would say nothing.
                if self.spec.style == Style::Marker {
                    self.value.length = 0;
                }
                self.takes_turns = self.has_value();
                if !self.takes_turns {
                    return;
                }
            }
            Shape::Field => {
                if self.spec.style == Style::Marker || self.value.length == 0 {
                    self.value.span.text = self.label.span.text;
                }
                self.label.room = 0;
                self.value.fit(self.spec.columns.saturating_sub(1), &self.sink);
            }
        }
        let has_room = self.spec.columns.saturating_sub(self.value.length) >= BRACKETS;
        self.margin = (has_room && self.spec.style != Style::Answers).into();
    }

    /// An open editor shows its brackets or its cursor even if its text is empty.
    fn has_value(&self) -> bool {
        self.value.length != 0 || self.spec.style.is_open()
    }
}
