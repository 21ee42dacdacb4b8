//! What the keyboard and the mouse do.

use charui_core::Key;
use ratatui::crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

/// A key, and what it does.
pub(super) type Hint = (&'static str, &'static str);

pub(super) const DEVICE_HINTS: [Hint; 4] =
    [("↑ ↓", "up, down"), ("Enter", "select"), ("Esc", "back"), ("← → wheel", "encoder")];
pub(super) const QUIT_HINT: Hint = ("q", "quit");
pub(super) const SIDE_BY_SIDE_HINT: Hint = ("s", "side by side");
pub(super) const PREVIEW_HINTS: [Hint; 7] = [
    QUIT_HINT,
    ("Tab", "panel"),
    SIDE_BY_SIDE_HINT,
    ("p", "pause"),
    (".", "step"),
    ("i", "inspector"),
    ("v", "view"),
];

#[derive(Clone, Copy, Debug)]
pub(super) enum Command {
    Press(Key),
    NextPanel,
    PreviousPanel,
    SideBySide,
    Pause,
    StepTime,
    Inspector,
    Smaller,
    Quit,
}

impl Command {
    pub(super) fn of(event: &Event) -> Option<Self> {
        match event {
            // Windows reports releases too.
            Event::Key(key) if key.kind != KeyEventKind::Release => Self::of_key(key),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::ScrollDown => Some(Self::Press(Key::Clockwise)),
                MouseEventKind::ScrollUp => Some(Self::Press(Key::CounterClockwise)),
                MouseEventKind::Down(MouseButton::Left | MouseButton::Middle) => {
                    Some(Self::Press(Key::Select))
                }
                MouseEventKind::Down(MouseButton::Right) => Some(Self::Press(Key::Back)),
                _ => None,
            },
            _ => None,
        }
    }

    fn of_key(key: &KeyEvent) -> Option<Self> {
        if key.modifiers.contains(KeyModifiers::CONTROL) {
            return matches!(key.code, KeyCode::Char('c' | 'd')).then_some(Self::Quit);
        }
        Some(match key.code {
            KeyCode::Up => Self::Press(Key::Up),
            KeyCode::Down => Self::Press(Key::Down),
            KeyCode::Enter => Self::Press(Key::Select),
            KeyCode::Esc | KeyCode::Backspace => Self::Press(Key::Back),
            KeyCode::Right => Self::Press(Key::Clockwise),
            KeyCode::Left => Self::Press(Key::CounterClockwise),
            KeyCode::Tab => Self::NextPanel,
            KeyCode::BackTab => Self::PreviousPanel,
            KeyCode::Char(letter) => match letter.to_ascii_lowercase() {
                ' ' => Self::Press(Key::Select),
                's' => Self::SideBySide,
                'p' => Self::Pause,
                '.' => Self::StepTime,
                'i' => Self::Inspector,
                'v' => Self::Smaller,
                'q' => Self::Quit,
                _ => return None,
            },
            _ => return None,
        })
    }
}
