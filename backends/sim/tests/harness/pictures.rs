use std::io::Cursor as Reader;

use charui_core::{App, Canvas, Cursor, Key, Millis, Panel};
use charui_sim::{Glass, Harness, Module, Picture, PictureError, Tone};

/// The border around the cells, in dots.
const BORDER: usize = 5;

fn counter() -> impl App {
    let mut count = 0;
    move |canvas: &mut Canvas, key| {
        count += u8::from(key == Some(Key::Up));
        canvas.print(count);
    }
}

/// The delay of each frame in hundredths of a second, and the last picture's colour indices.
fn watch(gif: &[u8]) -> (Vec<u16>, Vec<u8>) {
    let mut decoder = gif::DecodeOptions::new().read_info(gif).unwrap();
    let width = usize::from(decoder.width());
    let (mut delays, mut pixels) = (Vec::new(), vec![0xFF; width * usize::from(decoder.height())]);
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        delays.push(frame.delay);
        pixels[usize::from(frame.top) * width..][..frame.buffer.len()].copy_from_slice(&frame.buffer);
    }
    (delays, pixels)
}

/// The width, the colour indices and the palette.
fn view(png: &[u8]) -> (usize, Vec<u8>, Vec<u8>) {
    let mut reader = png::Decoder::new(Reader::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut pixels).unwrap().line_size;
    (width, pixels, reader.info().palette.as_deref().unwrap().to_vec())
}

#[test]
fn a_png_shows_each_dot_in_the_colours_of_the_glass() {
    let lcd = Harness::from_fn(Module::NHD_0108CZ, |canvas, _| {
        canvas.print("T1").set_cursor(1, 0, Cursor::Underline);
    });
    let (width, pixels, palette) = view(&Picture::new().with_scale(1).png(&lcd.screen()).unwrap());
    let shade = |&index: &u8| {
        let is = |tone: Tone| palette[usize::from(index) * 3..][..3] == tone.rgb(Glass::Grey);
        [(Tone::On, '#'), (Tone::Off, '.'), (Tone::Gap, ' ')]
            .into_iter()
            .find(|(tone, _)| is(*tone))
            .unwrap()
            .1
    };
    let art: Vec<String> = pixels
        .chunks(width)
        .skip(BORDER)
        .take(8)
        .map(|line| line[BORDER..][..11].iter().map(shade).collect())
        .collect();
    #[rustfmt::skip]
    assert_eq!(art, [
        "##### ..#..",
        "..#.. .##..",
        "..#.. ..#..",
        "..#.. ..#..",
        "..#.. ..#..",
        "..#.. ..#..",
        "..#.. .###.",
        "..... #####",
    ]);
}

#[test]
fn a_gif_holds_each_key_and_ends_on_the_last_screen() {
    let mut lcd = Harness::new(Panel::LCD_8X2, counter());
    let gif = Picture::new().gif(&mut lcd, &"1s up up 250ms down 250ms up".parse().unwrap()).unwrap();
    let (delays, last) = watch(&gif);
    assert_eq!(delays, [100, 70, 50, 70]);
    assert_eq!(last, view(&Picture::new().png(&lcd.assert_rows(&["3", ""]).screen()).unwrap()).1);
}

#[test]
fn a_gif_follows_deadlines_and_the_blink() {
    let mut lcd = Harness::from_fn(Panel::LCD_8X1, |canvas, _| {
        let now = canvas.now().as_millis();
        canvas.print(now / 1000).set_cursor(3, 0, Cursor::Blink);
        canvas.wake_in(Millis(1000 - now % 1000));
    });
    let gif = Picture::new().gif(&mut lcd, &"1500ms".parse().unwrap()).unwrap();
    assert_eq!(watch(&gif).0, [40, 40, 20, 20, 30]);
}

#[test]
fn an_endless_gif_is_refused_before_any_key() {
    let mut lcd = Harness::new(Panel::LCD_8X1, counter());
    for script in ["up 11min", "up*1000"] {
        assert!(matches!(Picture::new().gif(&mut lcd, &script.parse().unwrap()), Err(PictureError::TooLong)));
    }
    lcd.assert_rows(&["0"]);
}
