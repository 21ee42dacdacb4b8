//! Sharing the cells of a row between label, value and markers.

use super::request::LIST_COLUMNS;
use super::{Crowding, Look, Margin, Row, Shape, Sheet, Span, Style};
use crate::menu::label::Form;

/// The marker for more items, and before it a blank or the closing bracket.
pub(super) const RESERVED_MARGIN: u8 = 2;
const BRACKETS: u8 = 2;
/// With this many cells, a label can scroll beside its value instead of taking turns with it.
const SCROLLING_LABEL: u8 = 6;
/// Fewer letters than this say nothing.
pub(super) const STUB: u8 = 3;
/// A stub and its full stop.
const ABBREVIATION: u8 = STUB + 1;

/// A text, the cells that it needs and may have, and in the end those that it gets.
#[repr(C)]
pub(super) struct Share<T> {
    pub(super) span: Span<T>,
    pub(super) length: u8,
    pub(super) room: u8,
}

impl<T> Share<T> {
    pub(super) const fn of(text: T) -> Self {
        Self {
            span: Span { text, form: Form::Full, left: 0, width: 0, offset: 0 },
            length: u8::MAX,
            room: u8::MAX,
        }
    }

    pub(super) const fn fits(&self) -> bool {
        self.length <= self.room
    }

    pub(super) const fn has_spare_cell(&self) -> bool {
        self.length < self.room
    }

    /// Takes the full form if it fits `room`, or else the short one.
    #[inline(never)]
    fn fit(&mut self, room: u8, sheet: &impl Sheet<Text = T>) {
        (self.room, self.span.form) = (room, Form::Full);
        loop {
            self.length = sheet.length(&self.span);
            if self.fits() || self.span.form == Form::Short {
                return;
            }
            self.span.form = Form::Short;
        }
    }
}

impl<L: Look, S: Sheet> Row<L, S> {
    /// The margins and the value take what they need, and the label gets the rest.
    pub(super) fn share(&mut self) {
        if L::CROWDING == Crowding::NoStubs && matches!(self.request.shape, Shape::Stack | Shape::Field) {
            return self.set_apart();
        }
        self.value.length = self.sheet.length(&self.value.span);
        (self.indent, self.margin) = match L::MARGIN {
            Margin::Reserved => self.reserved_margins(),
            Margin::LeftOver => ((self.request.shape == Shape::List).into(), 0),
        };
        self.fit_label();
        match L::CROWDING {
            Crowding::Stubs => {
                let is_cramped = !self.label.fits() && self.label.room < SCROLLING_LABEL;
                self.takes_turns = is_cramped && self.value.length != 0 && self.request.shape != Shape::Stack;
            }
            Crowding::NoStubs => self.avoid_stubs(),
        }
    }

    fn reserved_margins(&self) -> (u8, u8) {
        let spare = self.request.columns.saturating_sub(self.value.length);
        match (self.request.style.is_open(), self.request.shape) {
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
        if self.request.shape == Shape::Stack {
            room = self.request.columns;
        } else if self.request.style != Style::Marker && self.has_value() {
            room = room.saturating_sub(1);
        }
        self.label.fit(room, &self.sheet);
    }

    fn avoid_stubs(&mut self) {
        if !self.label.fits() || !self.value.fits() {
            self.value.fit(0, &self.sheet);
            self.fit_label();
        }
        let is_crowded = !self.label.fits() && self.has_value();
        let is_narrow = self.request.columns < LIST_COLUMNS;
        let is_cramped = is_crowded && (is_narrow || self.label.room < ABBREVIATION);
        let wants_row = match self.request.style {
            Style::Marker | Style::Closed => is_crowded && is_narrow,
            Style::Open | Style::Fields => is_cramped,
            Style::Answers => is_crowded || self.request.shape == Shape::List,
            Style::Bar | Style::Text => true,
        };
        if wants_row {
            return self.set_apart();
        }
        if is_cramped {
            self.label.room = self.label.length.min(ABBREVIATION + 1);
            self.value.room = self.value.room.saturating_sub(self.label.room.wrapping_add(1));
        }
        self.margin = self.label.has_spare_cell().into();
    }

    /// Label and value each get a row, or the only one by turns.
    #[inline(never)]
    fn set_apart(&mut self) {
        self.indent = 0;
        self.label.fit(self.request.columns, &self.sheet);
        self.value.fit(self.request.columns, &self.sheet);
        match self.request.shape {
            Shape::List => {
                self.request.shape = Shape::Stack;
                self.sheet.take_over();
            }
            Shape::Stack => {}
            Shape::Single => {
                // Alone, a marker would say nothing.
                if self.request.style == Style::Marker {
                    self.value.length = 0;
                }
                self.takes_turns = self.has_value();
                if !self.takes_turns {
                    return;
                }
            }
            Shape::Field => {
                if self.request.style == Style::Marker || self.value.length == 0 {
                    self.value.span.text = self.label.span.text;
                }
                self.label.room = 0;
                self.value.fit(self.request.columns.saturating_sub(1), &self.sheet);
            }
        }
        let has_room = self.request.columns.saturating_sub(self.value.length) >= BRACKETS;
        self.margin = (has_room && self.request.style != Style::Answers).into();
    }

    /// An editor has its brackets or its cursor, even with nothing between them.
    fn has_value(&self) -> bool {
        self.value.length != 0 || self.request.style.is_open()
    }
}
