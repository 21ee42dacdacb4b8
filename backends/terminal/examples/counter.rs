//! Previews a closure: `cargo run -p charui-terminal --example counter`.

use charui::{Cursor, Font, Key, Panel};
use charui_terminal::Preview;

fn main() -> std::io::Result<()> {
    let mut target = 21_i8;
    let preview = Preview::from_fn(Panel::LCD_16X2.with_font(Font::ALL), |canvas, key| {
        match key {
            Some(Key::Up | Key::Clockwise) => target = target.saturating_add(1),
            Some(Key::Down | Key::CounterClockwise) => target = target.saturating_sub(1),
            _ => {}
        }
        canvas.print("↕ Température\n").print(target).print("°C");
        canvas.set_cursor(1, 1, Cursor::Underline);
    });
    println!("{}", preview.run()?);
    Ok(())
}
