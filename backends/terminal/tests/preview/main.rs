//! The preview and its widget, on ratatui's test backend.

mod controls;
mod glass;
mod layout;

use charui_core::{App, Canvas, Font, Key, Panel};
use charui_terminal::ratatui::Terminal;
use charui_terminal::ratatui::backend::TestBackend;
use charui_terminal::ratatui::buffer::Buffer;
use charui_terminal::ratatui::crossterm::event::{Event, KeyCode};
use charui_terminal::ratatui::widgets::Widget;
use charui_terminal::{Colors, Preview};

const PANEL: Panel = Panel::LCD_16X2.with_font(Font::ALL);

fn counter() -> impl App {
    let mut count = 21;
    move |canvas: &mut Canvas, key| {
        count += u8::from(key == Some(Key::Up));
        canvas.print("↕").print(count).print("°C\nTarget");
    }
}

fn preview() -> Preview<impl App> {
    Preview::new(PANEL, counter()).with_colors(Colors::Plain)
}

fn press(preview: &mut Preview<impl App>, code: KeyCode) {
    preview.handle(&Event::Key(code.into()));
}

fn render(widget: impl Widget, width: u16, height: u16) -> Buffer {
    let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
    terminal.draw(|frame| frame.render_widget(widget, frame.area())).unwrap();
    terminal.backend().buffer().clone()
}

fn text(widget: impl Widget, width: u16, height: u16) -> String {
    let buffer = render(widget, width, height);
    let lines =
        buffer.area.rows().map(|row| row.positions().map(|at| buffer[at].symbol()).collect::<String>());
    lines.map(|line| line.trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}
