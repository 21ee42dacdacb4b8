//! Each driver, started on the emulator's pins as its documentation shows.

use anyhow::{Result, anyhow, bail};
use charui_core::{Instant, Panel};
use charui_hal::bus::Bus;
use charui_hal::{Lcd, Parallel, Timing};
use charui_sim::emulator::{BusError, Delay, Emulator, Line, Pin};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use hd44780_driver::HD44780;
use hd44780_driver::bus::DataBus;
use liquid_crystal::{Bus4Bits, Interface, LCD16X2, LiquidCrystal, lcd_dummy};

use super::redraw::{Peer, Redraw};
use crate::workload::{Dots, Screen};

const SECOND_ROW: u8 = 0x40;

pub(super) trait Driver {
    fn show(&mut self, screen: &Screen) -> Result<()>;
}

type Start = fn(&Emulator, Panel) -> Result<Box<dyn Driver>>;

pub(super) struct Contender {
    pub name: &'static str,
    pub version: &'static str,
    pub has_glyphs: bool,
    pub start: Start,
}

impl Contender {
    const fn new(name: &'static str, version: &'static str, start: Start) -> Self {
        Self { name, version, has_glyphs: true, start }
    }
}

const CHARUI: &str = env!("CARGO_PKG_VERSION");

pub(super) const CONTENDERS: [Contender; 6] = [
    Contender::new("charui nominal", CHARUI, |lcd, panel| start_charui(lcd, panel, Timing::NOMINAL)),
    Contender::new("charui default", CHARUI, |lcd, panel| start_charui(lcd, panel, Timing::default())),
    Contender { has_glyphs: false, ..Contender::new("hd44780-driver", "0.4.0", start_hd44780_driver) },
    Contender::new("ag-lcd", "0.3.0", |lcd, panel| Ok(start_ag_lcd(lcd, panel))),
    Contender::new("lcd", "0.4.1", |lcd, panel| Ok(start_lcd(lcd, panel))),
    Contender::new("liquid_crystal", "0.2.0", |lcd, _| Ok(start_liquid_crystal(lcd))),
];

fn pins(emulator: &Emulator) -> [Pin; 6] {
    [Line::Rs, Line::E, Line::Db4, Line::Db5, Line::Db6, Line::Db7].map(|line| emulator.pin(line))
}

fn start_charui(emulator: &Emulator, panel: Panel, timing: Timing) -> Result<Box<dyn Driver>> {
    let [rs, e, d4, d5, d6, d7] = pins(emulator);
    let bus = Parallel::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = Lcd::new(bus, emulator.delay(), panel).with_timing(timing);
    lcd.flush()?;
    Ok(Box::new(lcd))
}

impl<B: Bus<Error = BusError>> Driver for Lcd<B, Delay> {
    fn show(&mut self, screen: &Screen) -> Result<()> {
        self.draw(Instant::ZERO, |canvas| screen.draw(canvas));
        Ok(self.flush()?)
    }
}

/// Offers the embedded-hal 0.2 traits.
struct Legacy<T>(T);

impl embedded_hal_02::digital::v2::OutputPin for Legacy<Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl DelayUs<u16> for Legacy<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl DelayMs<u8> for Legacy<Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

fn pin_failed(_: hd44780_driver::error::Error) -> anyhow::Error {
    anyhow!("a pin of hd44780-driver failed")
}

fn start_hd44780_driver(emulator: &Emulator, _: Panel) -> Result<Box<dyn Driver>> {
    let ([rs, e, d4, d5, d6, d7], mut delay) = (pins(emulator).map(Legacy), Legacy(emulator.delay()));
    let mut driver = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut delay).map_err(pin_failed)?;
    driver.set_cursor_visibility(hd44780_driver::Cursor::Invisible, &mut delay).map_err(pin_failed)?;
    driver.set_cursor_blink(hd44780_driver::CursorBlink::Off, &mut delay).map_err(pin_failed)?;
    Ok(Redraw::boxed((driver, delay)))
}

impl<B: DataBus> Peer for (HD44780<B>, Legacy<Delay>) {
    fn define(&mut self, _: u8, _: Dots) -> Result<()> {
        bail!("hd44780-driver cannot define glyphs")
    }

    fn write_row(&mut self, row: u8, codes: &[u8]) -> Result<()> {
        let (driver, delay) = self;
        driver.set_cursor_pos(row * SECOND_ROW, delay).map_err(pin_failed)?;
        driver.write_bytes(codes, delay).map_err(pin_failed)
    }
}

fn start_ag_lcd(emulator: &Emulator, panel: Panel) -> Box<dyn Driver> {
    let [rs, e, d4, d5, d6, d7] = pins(emulator);
    let lines = if panel.rows() == 1 { ag_lcd::Lines::OneLine } else { ag_lcd::Lines::TwoLines };
    let driver = ag_lcd::LcdDisplay::new(rs, e, emulator.delay());
    Redraw::boxed(driver.with_half_bus(d4, d5, d6, d7).with_lines(lines).build())
}

impl Peer for ag_lcd::LcdDisplay<Pin, Delay> {
    fn define(&mut self, slot: u8, dots: Dots) -> Result<()> {
        self.set_character(slot, dots);
        Ok(())
    }

    fn write_row(&mut self, row: u8, codes: &[u8]) -> Result<()> {
        self.set_position(0, row);
        for &code in codes {
            self.write(code);
        }
        Ok(())
    }
}

struct Hardware(Emulator);

impl Hardware {
    fn set(&self, line: Line, high: bool) {
        self.0.pin(line).set_state(high.into()).expect("no bus error is injected");
    }
}

impl lcd::Hardware for Hardware {
    fn rs(&mut self, high: bool) {
        self.set(Line::Rs, high);
    }

    fn enable(&mut self, high: bool) {
        self.set(Line::E, high);
    }

    fn data(&mut self, nibble: u8) {
        for (bit, &line) in Line::DATA[4..].iter().enumerate() {
            self.set(line, nibble >> bit & 1 == 1);
        }
    }
}

impl lcd::Delay for Hardware {
    fn delay_us(&mut self, us: u32) {
        self.0.delay().delay_us(us);
    }
}

fn start_lcd(emulator: &Emulator, panel: Panel) -> Box<dyn Driver> {
    use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
    let mut driver = lcd::Display::new(Hardware(emulator.clone()));
    let lines = if panel.rows() == 1 { FunctionLine::Line1 } else { FunctionLine::Line2 };
    driver.init(lines, FunctionDots::Dots5x8);
    driver.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    Redraw::boxed(driver)
}

impl Peer for lcd::Display<Hardware> {
    fn define(&mut self, slot: u8, dots: Dots) -> Result<()> {
        self.upload_character(slot, dots);
        Ok(())
    }

    fn write_row(&mut self, row: u8, codes: &[u8]) -> Result<()> {
        self.position(0, row);
        for &code in codes {
            self.write(code);
        }
        Ok(())
    }
}

/// `LiquidCrystal` borrows its pins and keeps no state that matters here, so each call makes one.
struct Crystal<I>(I, Delay);

fn start_liquid_crystal(emulator: &Emulator) -> Box<dyn Driver> {
    let ([rs, e, d4, d5, d6, d7], mut delay) = (pins(emulator), emulator.delay());
    let mut interface = liquid_crystal::Parallel::new(d4, d5, d6, d7, rs, e, lcd_dummy);
    LiquidCrystal::new(&mut interface, Bus4Bits, LCD16X2).begin(&mut delay);
    Redraw::boxed(Crystal(interface, delay))
}

impl<I: Interface> Peer for Crystal<I> {
    fn define(&mut self, slot: u8, dots: Dots) -> Result<()> {
        LiquidCrystal::new(&mut self.0, Bus4Bits, LCD16X2).custom_char(&mut self.1, &dots, slot);
        Ok(())
    }

    fn write_row(&mut self, row: u8, codes: &[u8]) -> Result<()> {
        let mut driver = LiquidCrystal::new(&mut self.0, Bus4Bits, LCD16X2);
        driver.set_cursor(&mut self.1, row.into(), 0);
        for &code in codes {
            driver.send(&mut self.1, code, liquid_crystal::RS);
        }
        Ok(())
    }
}
