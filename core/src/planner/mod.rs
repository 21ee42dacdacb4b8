//! The fewest instructions that turn what the glass shows into a frame.
//!
//! The planner keeps a copy of what it has sent, and a place in an endless sweep over the cells and
//! then the glyph rows. Each call finds the next difference from that place on. So it holds no
//! queue, can stop after any instruction, and reaches every cell in turn while frames keep coming.

mod controller;
mod scroll;
mod slots;
mod sweep;

use self::controller::{Address, Controller};
use self::scroll::Scroll;
use self::slots::{SlotMap, Slots};
use crate::frame::BLANK;
use crate::instruction::{DataWidth, Direction, Instruction, Power};
use crate::panel::MOST_CELLS;
use crate::{Cursor, Frame};

/// Remembers what a controller holds, and plans the instructions that make it show a [`Frame`].
///
/// Drivers use it; apps do not need to. Every instruction that a [`Plan`] yields counts as sent. If
/// one was not, call [`recover`](Self::recover). One planner serves one panel.
///
/// Before each [`Instruction::FunctionSet`], the driver must put the bus back in step.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields first: AVR reaches only 63 bytes past a pointer in one instruction.
pub struct Planner<const CELLS: usize = MOST_CELLS> {
    controller: Controller,
    display: Power,
    scroll: Scroll,
    /// The sweep's place: a cell, or [`sweep::GLYPH_ROWS`] plus a CGRAM address.
    place: u8,
    /// The first cell that must be written again even if it has not changed.
    doubted_from: u8,
    /// Instructions since the glass last matched a frame.
    backlog: u8,
    codes: [u8; CELLS],
    slots: Slots,
}

impl<const CELLS: usize> Planner<CELLS> {
    /// A planner for a controller in any state. Its first plan begins with the start-up.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            controller: Controller::UNKNOWN,
            display: Power::On,
            scroll: Scroll::NONE,
            place: 0,
            doubted_from: u8::MAX,
            backlog: 0,
            codes: [BLANK; CELLS],
            slots: Slots::UNUSED,
        }
    }

    /// The instructions that bring the glass to `frame`. The plan may be dropped at any point; the
    /// next one goes on from there, also for a newer frame.
    pub fn plan<'a>(&'a mut self, frame: &'a Frame<CELLS>, width: DataWidth) -> Plan<'a, CELLS> {
        let mut plan = Plan { planner: self, frame, width, map: SlotMap::NONE };
        plan.assign_slots();
        plan.detect_scroll();
        plan
    }

    /// Switches the glass on or off with the next plan. It keeps its contents.
    pub fn set_display(&mut self, display: Power) {
        self.display = display;
    }

    /// Doubts all that was sent. The next plans set the modes, the shift, every cell and every glyph
    /// in use again, without Clear Display. On a healthy, unshifted display no cell changes.
    pub fn repair(&mut self) {
        if self.controller.restart() {
            self.doubted_from = 0;
        }
        self.slots.doubt();
        self.scroll = Scroll::NONE;
    }

    /// Like [`repair`](Self::repair), when the bus is known to be out of step: nothing comes before
    /// the Function Set, not even hiding the cursor.
    pub fn recover(&mut self) {
        self.controller.forget_cursor();
        self.repair();
    }
}

impl<const CELLS: usize> Default for Planner<CELLS> {
    fn default() -> Self {
        Self::new()
    }
}

/// The instructions for one frame. See [`Planner::plan`].
#[derive(Debug)]
#[must_use = "a plan does nothing until it is iterated"]
pub struct Plan<'a, const CELLS: usize = MOST_CELLS> {
    planner: &'a mut Planner<CELLS>,
    frame: &'a Frame<CELLS>,
    width: DataWidth,
    map: SlotMap,
}

/// The next thing to change. It may take several instructions to get the controller ready for it.
#[derive(Clone, Copy)]
enum Job {
    Cell { index: u8, code: u8 },
    GlyphRow { address: u8, dots: u8 },
    Incoming { line: u8, code: u8 },
    Shift(Direction),
}

impl<const CELLS: usize> Plan<'_, CELLS> {
    /// Whether no instruction is left.
    pub fn is_finished(&mut self) -> bool {
        let mut controller = self.planner.controller;
        let finished =
            controller.is_set_up() && self.next_job().is_none() && self.settle(&mut controller).is_none();
        if finished {
            self.planner.backlog = 0;
        }
        finished
    }

    fn next_job(&mut self) -> Option<Job> {
        self.doubted_cell().or_else(|| self.scroll_job()).or_else(|| self.sweep())
    }

    fn step(&mut self) -> Option<Instruction> {
        let (panel, display) = (self.frame.panel(), self.planner.display);
        if let Some(instruction) = self.planner.controller.set_up(panel, self.width, display) {
            return Some(instruction);
        }
        let Some(job) = self.next_job() else {
            let mut controller = self.planner.controller;
            let instruction = self.settle(&mut controller);
            self.planner.controller = controller;
            return instruction;
        };
        let direction = self.entry_direction(job);
        let controller = &mut self.planner.controller;
        // The cursor shows wherever the address counter goes, so it hides meanwhile.
        if let Some(instruction) = controller.show(display, Cursor::Hidden) {
            return Some(instruction);
        }
        let (address, byte) = match job {
            Job::Cell { index, code } => (controller.cell_address(panel, index), code),
            Job::GlyphRow { address, dots } => (Address::glyph_row(address), dots),
            Job::Incoming { line, code } => {
                (controller.address(panel, line, self.planner.scroll.column(panel)), code)
            }
            Job::Shift(direction) => {
                self.finish_scroll(direction);
                return Some(self.planner.controller.shift(panel, direction));
            }
        };
        if let Some(instruction) = controller.face(direction).or_else(|| controller.seek(address)) {
            return Some(instruction);
        }
        controller.advance(panel);
        match job {
            Job::Cell { index, code } => self.wrote_cell(index, code),
            Job::GlyphRow { address, .. } => self.wrote_glyph_row(address),
            Job::Incoming { line, code } => self.wrote_incoming(line, code),
            Job::Shift(_) => {}
        }
        Some(Instruction::WriteData(byte))
    }

    /// Once the picture is right, puts the cursor in its place and shows it.
    fn settle(&self, controller: &mut Controller) -> Option<Instruction> {
        let surface = &self.frame.surface;
        let cursor = surface.cursor.get();
        if cursor != Cursor::Hidden
            && let Some(instruction) =
                controller.seek(controller.cell_address(&surface.panel, surface.cursor_index.get()))
        {
            return Some(instruction);
        }
        controller.show(self.planner.display, cursor)
    }
}

impl<const CELLS: usize> Iterator for Plan<'_, CELLS> {
    type Item = Instruction;

    fn next(&mut self) -> Option<Instruction> {
        let instruction = self.step();
        self.planner.backlog = instruction.map_or(0, |_| self.planner.backlog.saturating_add(1));
        instruction
    }
}
