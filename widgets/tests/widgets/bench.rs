//! What the tests share.

use std::fmt::{Debug, Write};

use charui::{App, Canvas, Event, Instant, Key, Menu, Millis, Panel, Ui};
use charui_sim::{Harness, Screen};
use proptest::test_runner::{Config, RngSeed};

pub(crate) const WIDE: Panel = Panel::LCD_16X2;
pub(crate) const NARROW: Panel = Panel::LCD_8X2;
pub(crate) const TINY: Panel = Panel::LCD_8X1;
pub(crate) const PANELS: [Panel; 3] = [WIDE, NARROW, TINY];

/// Two seconds before the clock wraps round.
pub(crate) const BEFORE_WRAP: Instant = Instant::from_millis(u32::MAX - 1999);

pub(crate) type Items<S> = fn(&mut Ui<'_>, &mut S);

/// A menu over some state, with a record of what it reported.
#[derive(Clone)]
pub(crate) struct Device<S, const DEPTH: usize = 4> {
    pub(crate) menu: Menu<DEPTH>,
    pub(crate) state: S,
    pub(crate) events: Vec<Event>,
    /// How often the latest draw called the menu function.
    pub(crate) calls: u32,
    items: Items<S>,
}

impl<S> Device<S> {
    pub(crate) fn new(state: S, items: Items<S>) -> Self {
        Self { menu: Menu::new(), state, events: Vec::new(), calls: 0, items }
    }

    pub(crate) fn with<const DEPTH: usize>(self, menu: Menu<DEPTH>) -> Device<S, DEPTH> {
        Device { menu, state: self.state, events: self.events, calls: 0, items: self.items }
    }
}

impl<S, const DEPTH: usize> Device<S, DEPTH> {
    /// Keeps the menu's other options.
    pub(crate) fn in_look(self, look: Look) -> Self {
        Self { menu: if look == Look::Readable { self.menu.readable() } else { self.menu }, ..self }
    }

    pub(crate) fn on(self, panel: Panel) -> Harness<Self> {
        Harness::new(panel, self)
    }
}

impl<S, const DEPTH: usize> App for Device<S, DEPTH> {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self.calls = 0;
        self.events.extend(self.menu.run(canvas, key, |ui| {
            self.calls += 1;
            (self.items)(ui, &mut self.state);
        }));
    }
}

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(44780), failure_persistence: None, ..Config::default() }
}

/// An app that takes no keys.
pub(crate) fn picture(draw: impl Fn(&Canvas<'_>) + Clone) -> impl App + Clone {
    move |canvas: &mut Canvas<'_>, _| draw(canvas)
}

pub(crate) fn drawn(panel: Panel, draw: impl Fn(&Canvas<'_>) + Clone) -> Screen {
    Harness::new(panel, picture(draw)).screen()
}

/// Plays a script on the three panels, and lays their screens side by side.
pub(crate) fn on_three_panels(app: &(impl App + Clone), script: &str) -> String {
    side_by_side(&PANELS, app, script)
}

pub(crate) fn side_by_side(panels: &[Panel], app: &(impl App + Clone), script: &str) -> String {
    let mut lcds: Vec<_> = panels.iter().map(|&panel| Harness::new(panel, app.clone())).collect();
    let mut board = scene("start", lcds.iter().map(Harness::screen));
    for word in script.split_whitespace() {
        board += &scene(word, lcds.iter_mut().map(|lcd| lcd.play(word).screen()));
    }
    board
}

/// Screens side by side under a title, with `^` below a cursor's column.
pub(crate) fn scene(title: &str, screens: impl Iterator<Item = Screen>) -> String {
    let columns: Vec<_> = screens.map(|screen| framed(&screen)).collect();
    let mut scene = format!("{title}\n");
    for line in 0..columns.iter().map(Vec::len).max().unwrap() {
        let mut text = String::new();
        for lines in &columns {
            let width = lines[0].chars().count();
            write!(text, "  {:width$}", lines.get(line).map_or("", String::as_str)).unwrap();
        }
        writeln!(scene, "{}", text.trim_end()).unwrap();
    }
    scene
}

fn framed(screen: &Screen) -> Vec<String> {
    let rows = screen.rows().into_iter().map(|row| format!("│{row}│"));
    rows.chain(screen.cursor().map(|(column, ..)| format!(" {}^", " ".repeat(column.into())))).collect()
}

/// Checks, for `span`, that the glass changes at every deadline that the app reports and at no other
/// time. Returns the waits between the changes.
#[track_caller]
pub(crate) fn exact_deadlines(lcd: &mut Harness<impl App>, span: Millis) -> Vec<u32> {
    let mut waits = Vec::new();
    while waits.iter().sum::<u32>() < span.0 {
        let (before, deadline) = (lcd.screen(), lcd.steady_for());
        let wait = deadline.unwrap_or(span).0;
        for (part, left) in [(wait / 2, wait - wait / 2), (wait - wait / 2 - 1, 1)] {
            lcd.wait(Millis(part)).redraw();
            assert_eq!(lcd.screen().to_string(), before.to_string(), "changed early, after {waits:?}");
            assert_eq!(lcd.steady_for(), deadline.map(|_| Millis(left)), "after {waits:?}");
        }
        if deadline.is_none() {
            break;
        }
        assert!(lcd.wait(Millis(1)).screen() != before, "woke for nothing, after {waits:?}:\n{before}");
        waits.push(wait);
    }
    waits
}

/// Draws in areas of every size down to nothing, and checks that the cells round them stay as they were.
#[track_caller]
pub(crate) fn assert_keeps_to_its_area(app: &(impl App + Clone), script: &str) {
    for (width, height) in (0..=18).flat_map(|width| (0..=3).map(move |height| (width, height))) {
        let mut app = app.clone();
        let mut lcd = Harness::from_fn(Panel::LCD_20X4, |canvas, key| {
            (0..4).for_each(|row| _ = canvas.row(row).print("&".repeat(20).as_str()));
            let mut area = canvas.area(1, 1, width, height);
            area.clear();
            app.draw(&mut area, key);
        });
        let inside = |column, row| (1..=width).contains(&column) && (1..=height).contains(&row);
        for word in ["0ms"].into_iter().chain(script.split_whitespace()) {
            let screen = lcd.play(word).screen();
            for (row, text) in (0..).zip(screen.rows()) {
                let intact = (0..).zip(text.chars()).all(|(column, cell)| inside(column, row) || cell == '&');
                assert!(intact, "{width}x{height} after {word}:\n{screen}");
            }
            assert!(screen.cursor().is_none_or(|(column, row, _)| inside(column, row)), "{screen}");
        }
    }
}

pub(crate) const LOOKS: [(&str, Menu); 2] = [("classic", Menu::new()), ("readable", Menu::new().readable())];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Look {
    Classic,
    Readable,
}

/// Both looks, for [`Device::in_look`]. A failed test prints which it had got to.
pub(crate) fn looks() -> impl Iterator<Item = Look> {
    [Look::Classic, Look::Readable].into_iter().inspect(|look| println!("{look:?}"))
}

pub(crate) trait Reads {
    /// Checks the exact `classic` rows. The readable look must show the same, but for its spacing and markers.
    fn assert_reads(&self, look: Look, classic: &[&str]);
}

impl<A> Reads for Harness<A> {
    #[track_caller]
    fn assert_reads(&self, look: Look, classic: &[&str]) {
        if look == Look::Classic {
            self.assert_rows(classic);
            return;
        }
        let bare = |row: &str| {
            row.trim_end_matches(['^', 'v', '|', '↑', '↓', '↕']).replace('▷', ">").replace(' ', "")
        };
        let shown: Vec<_> = self.screen().rows().iter().map(|row| bare(row)).collect();
        assert_eq!(shown, classic.iter().map(|row| bare(row)).collect::<Vec<_>>(), "\n{}", self.screen());
    }
}

/// What `run` returns, which must not depend on the look.
#[track_caller]
pub(crate) fn same_in_both_looks<T: PartialEq + Debug>(run: impl Fn(Look) -> T) -> T {
    let [classic, readable] = [Look::Classic, Look::Readable].map(run);
    assert_eq!(classic, readable, "the looks differ");
    classic
}

/// The same device in both looks on each of `panels`. A failed test prints which it had got to.
pub(crate) fn in_both_looks<S: Clone>(
    panels: &[Panel],
    state: S,
    items: Items<S>,
) -> impl Iterator<Item = Harness<Device<S>>> {
    panels.iter().flat_map(|&panel| LOOKS.map(|look| (panel, look))).map(move |(panel, (look, menu))| {
        println!("{look} on {}x{}", panel.columns(), panel.rows());
        Device::new(state.clone(), items).with(menu).on(panel)
    })
}

#[track_caller]
pub(crate) fn assert_shows<A>(lcd: &Harness<A>, text: &str) {
    assert!(lcd.screen().rows().iter().any(|row| row.contains(text)), "no `{text}` in\n{}", lcd.screen());
}

/// Every screen that shows within `span`, while no key comes.
pub(crate) fn screens_within(lcd: &mut Harness<impl App>, span: Millis) -> Vec<Vec<String>> {
    let (mut screens, start) = (vec![lcd.screen().rows()], lcd.now());
    while let Some(wait) = lcd.steady_for().filter(|_| lcd.now().since(start) < span) {
        screens.push(lcd.wait(wait).screen().rows());
    }
    screens
}
