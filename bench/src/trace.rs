//! The planner's instructions for a workload.

use std::io::{self, Write};

use charui_core::instruction::{DataWidth, Register};
use charui_core::{Frame, Instant, Planner};

use crate::workload::{Screen, Workload};

pub(crate) fn write(workload: &Workload, out: &mut impl Write) -> io::Result<()> {
    let (mut frame, mut planner) = (Frame::new(workload.panel), Planner::new());
    // A blank frame costs the start-up and nothing else.
    for screen in [&Screen::default()].into_iter().chain(&workload.screens) {
        frame.draw(Instant::ZERO, |canvas| screen.draw(canvas));
        let writes: Vec<[u8; 2]> = planner
            .plan(&frame, DataWidth::Four)
            .map(|instruction| [u8::from(instruction.register() == Register::Data), instruction.byte()])
            .collect();
        serde_json::to_writer(&mut *out, &writes)?;
        writeln!(out)?;
    }
    Ok(())
}
