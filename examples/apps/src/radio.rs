//! A short-wave receiver on eight columns, for two buttons, a knob or a keypad.

use charui::heapless::{String, Vec};
use charui::input::Keypad;
use charui::menu::{Digits, TextBuffer, TextEditor};
use charui::{Canvas, Device, DeviceApp, Fixed, Item, Key, Menu, Screens, Ui, text};

const LOWEST_HZ: u32 = 100_000;
const HIGHEST_HZ: u32 = 29_999_999;
const TUNING_STEP_HZ: u32 = 1000;
const FREQUENCY: Digits<u32> = Digits::new(LOWEST_HZ..=HIGHEST_HZ).grouped(".").carry();
const MODES: [(&str, Mode); 4] = [("AM", Mode::Am), ("LSB", Mode::Lsb), ("USB", Mode::Usb), ("CW", Mode::Cw)];

/// Down and Select are enough. A knob and a keypad work too, and are quicker.
pub const DEVICE: Device = Device::with_menu(Menu::new().with_two_keys());

/// On a telephone's keypad, `*` is Down and `#` is Select. Holding `*` is Back.
pub fn keypad() -> Keypad<3, 4> {
    Keypad::matrix_3x4(Key::Down, Key::Select).long_press(Key::Down, Key::Back)
}

/// How it demodulates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Mode {
    Am,
    Lsb,
    Usb,
    Cw,
}

/// What it listens to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub struct Tuning {
    pub hertz: u32,
    pub mode: Mode,
}

/// A tuning with a name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub struct Memory {
    pub name: String<6>,
    pub tuning: Tuning,
}

/// The whole receiver.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the names say it")]
pub struct Radio {
    pub tuning: Tuning,
    pub memories: Vec<Memory, 3>,
    buffer: TextBuffer<6>,
    /// The number of the memory that has just been stored.
    stored: Option<u32>,
}

impl Default for Radio {
    fn default() -> Self {
        let memories =
            [("FT8", 14_074_000, Mode::Usb), ("WWV", 10_000_000, Mode::Am), ("QRP", 7_030_000, Mode::Cw)]
                .map(|(name, hertz, mode)| Memory {
                    name: name.try_into().unwrap_or_default(),
                    tuning: Tuning { hertz, mode },
                });
        Self {
            tuning: memories[0].tuning,
            memories: Vec::from_array(memories),
            buffer: TextBuffer::new(),
            stored: None,
        }
    }
}

/// The app.
#[must_use]
pub fn app() -> DeviceApp<Radio> {
    DeviceApp::new(DEVICE, Radio::default(), screens)
}

/// The screens.
pub fn screens(screens: &mut Screens, radio: &mut Radio) {
    radio.stored.take_if(|number| screens.notice(text!("Stored {}", number)));
    let before = radio.tuning;
    screens.home(|canvas, key| {
        radio.tuning = key.and_then(|key| tuned(radio, key)).unwrap_or(before);
        home(canvas, radio.tuning);
    });
    if radio.tuning != before {
        screens.note_change();
    }
    screens.menu(|ui| menu(ui, radio));
}

fn menu(ui: &mut Ui, radio: &mut Radio) {
    ui.edit(Item::new("Frequency").short("Freq"), &mut radio.tuning.hertz, FREQUENCY);
    ui.choice("Mode", &mut radio.tuning.mode, &MODES);
    for (number, memory) in (1..).zip(&mut radio.memories) {
        let name = memory.name.clone();
        // The id keeps the submenu open while its name changes.
        ui.submenu(Item::new(text!("{} {}", number, name.as_str())).id(number), |ui| {
            if ui.action("Recall").selected() {
                radio.tuning = memory.tuning;
                ui.leave();
            }
            if ui.action("Store").confirmed() {
                (memory.tuning, radio.stored) = (radio.tuning, Some(number));
            }
            ui.string("Name", &mut memory.name, TextEditor::new(&mut radio.buffer).typed());
        });
    }
}

/// On the home screen the knob tunes, and a digit recalls its memory.
fn tuned(Radio { tuning, memories, .. }: &Radio, key: Key) -> Option<Tuning> {
    let hertz = match key {
        Key::Up | Key::Clockwise => tuning.hertz + TUNING_STEP_HZ,
        Key::Down | Key::CounterClockwise => tuning.hertz - TUNING_STEP_HZ,
        _ => {
            let place = key.character()?.to_digit(10)?.checked_sub(1)?;
            return Some(memories.get(place as usize)?.tuning);
        }
    };
    Some(Tuning { hertz: hertz.clamp(LOWEST_HZ, HIGHEST_HZ), ..*tuning })
}

fn home(canvas: &Canvas, Tuning { hertz, mode }: Tuning) {
    let mode = MODES.iter().find(|(_, option)| *option == mode).map_or("", |(name, _)| name);
    let kilohertz = Fixed::new(hertz).decimals(3);
    if canvas.height() > 1 {
        canvas.row(0).print(kilohertz.width(8));
        canvas.row(1).print(mode).move_to(5, 0).print("kHz");
    } else {
        canvas.row(0).print(kilohertz.width(7)).print(mode);
    }
}
