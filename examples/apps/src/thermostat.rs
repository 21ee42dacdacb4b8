//! A room thermostat: a status screen, and a settings menu behind Select.

use charui::menu::Theme;
use charui::widgets::{Bar, Playhead, Ticker, icons};
use charui::{App, Canvas, Event, Fixed, Instant, Item, Key, Menu, Millis, Number, Text, Ui, text};

/// Temperatures are in tenths of a degree Celsius.
const TARGETS: core::ops::RangeInclusive<i16> = 50..=300;
const OFFSETS: core::ops::RangeInclusive<i8> = -30..=30;
const ECO_SETBACK: i16 = 20;
const UNHEATED_ROOM: i16 = 160;
/// The demo has no sensor. Its room moves a tenth of a degree this often.
const DRIFT: Millis = Millis(2000);
/// One row shows the reading for two such turns, then the task, then a hint. A power of two, so that
/// the round goes on smoothly when the clock wraps.
const TURN_MS: u32 = 2048;
/// On two rows the task rests this long before the hint scrolls in, as it matters more.
const TASK_PAUSE: Millis = Millis(4000);
/// From this many columns on, there is room for words and an icon.
const WIDE: u8 = 16;

/// The menu's options.
pub const MENU: Menu = Menu::new().with_theme(const { &Theme::new().arrows() }).with_timeout(Millis(30_000));

/// How hard to heat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// To the target.
    Auto,
    /// To two degrees less.
    Eco,
    /// At full power until the target is reached.
    Boost,
}

/// What the menu edits, and firmware saves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// In tenths of a degree.
    pub target: i16,
    /// Whether it may heat at all.
    pub heater: bool,
    /// How hard.
    pub mode: Mode,
    /// Added to the sensor's reading, in tenths of a degree.
    pub offset: i8,
    /// Whether the backlight is on.
    pub light: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { target: 210, heater: true, mode: Mode::Auto, offset: 0, light: true }
    }
}

impl Settings {
    /// The form in which firmware stores them.
    #[must_use]
    pub fn to_bytes(self) -> [u8; 6] {
        let [low, high] = self.target.to_le_bytes();
        [low, high, self.heater.into(), self.mode as u8, self.offset.cast_unsigned(), self.light.into()]
    }

    /// The settings that were stored, unless the bytes make no sense.
    #[must_use]
    pub fn from_bytes([low, high, heater, mode, offset, light]: [u8; 6]) -> Option<Self> {
        let (target, offset) = (i16::from_le_bytes([low, high]), offset.cast_signed());
        let mode = *[Mode::Auto, Mode::Eco, Mode::Boost].get(usize::from(mode))?;
        let settings = Self { target, heater: heater != 0, mode, offset, light: light != 0 };
        (TARGETS.contains(&target) && OFFSETS.contains(&offset)).then_some(settings)
    }

    fn goal(self) -> i16 {
        if self.mode == Mode::Eco { self.target - ECO_SETBACK } else { self.target }
    }
}

/// The items.
pub fn menu(ui: &mut Ui, s: &mut Settings) {
    ui.number("Target", &mut s.target, Number::new(TARGETS).step(5).decimals(1).unit("°C"));
    ui.toggle("Heater", &mut s.heater);
    ui.choice("Mode", &mut s.mode, &[("Auto", Mode::Auto), ("Eco", Mode::Eco), ("Boost", Mode::Boost)]);
    ui.submenu("Setup", |ui| {
        ui.number(
            Item::new("Sensor offset").short("Offset"),
            &mut s.offset,
            Number::new(OFFSETS).decimals(1).unit("°C"),
        );
        ui.toggle("Light", &mut s.light);
        if ui.action(Item::new("Factory reset").short("Reset")).confirmed() {
            *s = Settings::default();
            ui.show_message("Done", Millis(1500));
        }
        ui.back();
    });
    ui.back();
}

/// The app.
#[derive(Clone, Debug)]
pub struct Thermostat {
    settings: Settings,
    unsaved: bool,
    in_menu: bool,
    menu: Menu,
    status_since: Option<Instant>,
    playhead: Playhead,
    room: i16,
    drifted_at: Option<Instant>,
}

impl Default for Thermostat {
    fn default() -> Self {
        Self::new(Settings::default())
    }
}

impl Thermostat {
    /// Starts on the status screen.
    #[must_use]
    pub const fn new(settings: Settings) -> Self {
        Self {
            settings,
            unsaved: false,
            in_menu: false,
            menu: MENU,
            status_since: None,
            playhead: Playhead::new(),
            room: 194,
            drifted_at: None,
        }
    }

    /// The settings now.
    #[must_use]
    pub const fn settings(&self) -> Settings {
        self.settings
    }

    /// The settings, once after each commit.
    pub fn take_unsaved(&mut self) -> Option<Settings> {
        core::mem::take(&mut self.unsaved).then_some(self.settings)
    }

    fn reading(&self) -> i16 {
        self.room + i16::from(self.settings.offset)
    }

    fn power_percent(&self) -> i16 {
        match (self.settings.heater, self.settings.goal() - self.reading()) {
            (false, _) | (_, ..=0) => 0,
            _ if self.settings.mode == Mode::Boost => 100,
            (_, shortfall) => (shortfall * 4).min(100),
        }
    }

    fn drift(&mut self, canvas: &Canvas) {
        let now = canvas.now();
        let heated = self.settings.goal() - i16::from(self.settings.offset);
        let rest = if self.settings.heater { heated.max(UNHEATED_ROOM) } else { UNHEATED_ROOM };
        let mut at = self.drifted_at.unwrap_or(now);
        while self.room != rest && now.since(at) >= DRIFT {
            (self.room, at) = (self.room + (rest - self.room).signum(), at + DRIFT);
        }
        self.drifted_at = (self.room != rest).then_some(at);
        if self.drifted_at.is_some() && !self.in_menu {
            canvas.wake_in(now.until(at + DRIFT));
        }
    }

    /// What it is doing, in words that fit the panel.
    fn task(&self, is_wide: bool) -> impl Text + Copy + use<> {
        let (heater, goal) = (self.settings.heater, celsius(self.settings.goal()));
        let lead = match self.power_percent() {
            _ if !is_wide => "→",
            0 => "Holding ",
            _ => "Heat to ",
        };
        text::from_fn(move |out| _ = if heater { out.print(lead).print(goal) } else { out.print("Heat off") })
    }

    fn draw_status(&mut self, canvas: &Canvas) {
        let task = self.task(canvas.width() >= WIDE);
        if canvas.height() > 1 {
            self.draw_reading(&canvas.row(0));
            Ticker::new(text::from_fn(|out| _ = out.print(task).print("  Select for menu")))
                .pause(TASK_PAUSE)
                .draw(&canvas.row(1), &mut self.playhead);
            return;
        }
        let shown = canvas.now().since(*self.status_since.get_or_insert(canvas.now())).0;
        canvas.wake_in(Millis(TURN_MS - shown % TURN_MS));
        let mut row = canvas.row(0);
        match shown / TURN_MS % 4 {
            0 | 1 => self.draw_reading(&row),
            2 => _ = row.print(task),
            _ => _ = row.print(if row.width() < WIDE { "Sel:menu" } else { "Select for menu" }),
        }
    }

    fn draw_reading(&self, row: &Canvas) {
        let is_wide = row.width() >= WIDE;
        let (mut left, bar) = row.split_left(if is_wide { 9 } else { 6 });
        if is_wide {
            left.glyph(&icons::THERMOMETER).print(" ");
        }
        left.print(celsius(self.reading()));
        Bar::new(self.power_percent(), 0..=100).draw(&bar);
    }
}

impl App for Thermostat {
    fn draw(&mut self, canvas: &mut Canvas, mut key: Option<Key>) {
        if !self.in_menu {
            match key.take() {
                Some(Key::Select) => self.in_menu = true,
                // Whoever presses a key wants the reading now.
                Some(_) => self.status_since = None,
                None => {}
            }
        }
        // The room has been drifting under the old settings until now.
        self.drift(canvas);
        if self.in_menu {
            match self.menu.run(canvas, key, |ui| menu(ui, &mut self.settings)) {
                Some(Event::Committed | Event::Fired) => self.unsaved = true,
                Some(Event::Exited | Event::TimedOut) => {
                    (self.in_menu, self.status_since) = (false, None);
                    self.menu.reset();
                    self.playhead.restart();
                    canvas.clear();
                }
                _ => {}
            }
            self.drift(canvas);
        }
        if !self.in_menu {
            self.draw_status(canvas);
        }
    }
}

fn celsius(tenths: i16) -> impl Text + Copy {
    text::from_fn(move |out| _ = out.print(Fixed::new(tenths).decimals(1)).print("°C"))
}
