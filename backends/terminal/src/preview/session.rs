//! Taking over the terminal, and giving it back.

use std::io::{self, IsTerminal};
use std::panic;
use std::sync::Once;
use std::time::{Duration, Instant};

use charui_core::{App, Millis};
use charui_sim::Script;
use ratatui::DefaultTerminal;
use ratatui::crossterm::event::{self, DisableMouseCapture, EnableMouseCapture};
use ratatui::crossterm::execute;

use super::Preview;

/// The app is drawn at each of its deadlines, but the terminal no more often than this.
const SHORTEST_SLEEP: Millis = Millis(16);

impl<A: App> Preview<A> {
    /// Runs in the terminal until the user quits, and returns the [recording](Self::recording).
    ///
    /// It sleeps between events and deadlines. The terminal is restored on return and on a panic.
    ///
    /// # Errors
    ///
    /// If standard input or output is not a terminal, or the terminal fails.
    pub fn run(mut self) -> io::Result<Script> {
        if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
            let advice = "the preview needs a terminal: run it in one, or play a key script with `charui_sim::Harness`";
            return Err(io::Error::new(io::ErrorKind::Unsupported, advice));
        }
        let mut session = Session::open()?;
        let mut clock = Instant::now();
        while !self.is_closed() {
            if !event::poll(Duration::ZERO)? {
                session.0.draw(|frame| frame.render_widget(&self, frame.area()))?;
            }
            let event = match self.next_change_in() {
                Some(wait)
                    if !event::poll(duration(wait.max(SHORTEST_SLEEP)).saturating_sub(clock.elapsed()))? =>
                {
                    None
                }
                _ => Some(event::read()?),
            };
            // Fractions of a millisecond stay on the clock, so that the app's time does not drift.
            let passed = Millis(clock.elapsed().as_millis().try_into().unwrap_or(u32::MAX));
            clock += duration(passed);
            self.advance(passed);
            if let Some(event) = event {
                self.handle(&event);
            }
        }
        Ok(self.recording)
    }
}

fn duration(time: Millis) -> Duration {
    Duration::from_millis(time.0.into())
}

struct Session(DefaultTerminal);

impl Session {
    fn open() -> io::Result<Self> {
        // ratatui's own hook restores the screen before the message, but knows nothing of the mouse.
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                release_mouse();
                report(panic);
            }));
        });
        let session = Self(ratatui::try_init()?);
        execute!(io::stdout(), EnableMouseCapture)?;
        Ok(session)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // After a panic the hooks have done this. Leaving the alternate screen again would move the
        // cursor back up, and the shell would write over the message.
        if !std::thread::panicking() {
            release_mouse();
            ratatui::restore();
        }
    }
}

fn release_mouse() {
    // There is nothing more to try if the terminal has gone.
    let _ = execute!(io::stdout(), DisableMouseCapture);
}
