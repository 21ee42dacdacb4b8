//! The menu's markers and built-in words.

use crate::Canvas;
use crate::symbols;
pub(crate) use crate::symbols::Marker;

/// The menu's markers and built-in words.
///
/// A marker is the first cell of its text. For a picture of your own, add a character to the display's
/// [`font!`](crate::font!) and name it here.
///
/// ```
/// use charui::Menu;
/// use charui::menu::Theme;
///
/// static GERMAN: Theme = Theme::new().on_off("Ein", "Aus").yes_no("Ja", "Nein").back("Zurück").selection("→");
/// let menu = Menu::new().readable().with_theme(&GERMAN);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Theme {
    /// An empty text stands for the default marker.
    selection: Option<&'static str>,
    open: Option<&'static str>,
    close: Option<&'static str>,
    above: Option<&'static str>,
    below: Option<&'static str>,
    both: Option<&'static str>,
    more: MoreMarkers,
    submenu: &'static str,
    on: &'static str,
    off: &'static str,
    yes: &'static str,
    no: &'static str,
    back: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum MoreMarkers {
    OfTheLook,
    /// This is a function pointer, so that a menu without arrows links no code to draw glyphs.
    Drawn(fn(&Canvas<'_>, u8, u8, Marker)),
    Written,
}

const SUBMENU: &str = ">";
const ON: &str = "On";
const OFF: &str = "Off";
const YES: &str = "Yes";
const NO: &str = "No";
const BACK: &str = "Back";

impl Theme {
    /// Creates an English theme with the default markers of the menu's look.
    pub const fn new() -> Self {
        Self {
            selection: None,
            open: None,
            close: None,
            above: None,
            below: None,
            both: None,
            more: MoreMarkers::OfTheLook,
            submenu: SUBMENU,
            on: ON,
            off: OFF,
            yes: YES,
            no: NO,
            back: BACK,
        }
    }

    /// Sets the marker before the selected item of a list.
    pub const fn selection(self, selection: &'static str) -> Self {
        Self { selection: Some(selection), ..self }
    }

    /// Sets the markers around a value that is being edited.
    pub const fn editing(self, open: &'static str, close: &'static str) -> Self {
        Self { open: Some(open), close: Some(close), ..self }
    }

    /// Sets the markers for more items above, below, and both.
    pub const fn more(self, above: &'static str, below: &'static str, both: &'static str) -> Self {
        Self { more: MoreMarkers::Written, above: Some(above), below: Some(below), both: Some(both), ..self }
    }

    /// Marks more items with drawn arrows, as the [readable](crate::Menu::readable) look does anyway.
    /// They take up to two glyphs, and give way to any other.
    pub const fn arrows(self) -> Self {
        Self { more: MoreMarkers::Drawn(symbols::draw_arrow_or_letter), ..self }
    }

    /// Sets the text after a submenu or a page.
    pub const fn submenu(self, submenu: &'static str) -> Self {
        Self { submenu, ..self }
    }

    /// Sets the words of a toggle.
    pub const fn on_off(self, on: &'static str, off: &'static str) -> Self {
        Self { on, off, ..self }
    }

    /// Sets the words of a confirmation.
    pub const fn yes_no(self, yes: &'static str, no: &'static str) -> Self {
        Self { yes, no, ..self }
    }

    /// Sets the label of the Back item.
    pub const fn back(self, back: &'static str) -> Self {
        Self { back, ..self }
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::new()
    }
}

/// The theme in use. The default is not stored as a [`Theme`], which would take 50 bytes of RAM on AVR.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ActiveTheme(Option<&'static Theme>);

impl ActiveTheme {
    pub(crate) const PLAIN: Self = Self(None);

    pub(crate) const fn of(theme: &'static Theme) -> Self {
        Self(Some(theme))
    }

    pub(crate) fn address(self) -> Option<*const Theme> {
        self.0.map(core::ptr::from_ref)
    }

    /// Returns these symbols, unless they are the default.
    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    pub(crate) fn is(self, theme: &'static Theme) -> bool {
        self.0.is_some_and(|own| core::ptr::eq(own, theme))
    }

    #[cfg(feature = "__inspect")]
    pub(crate) fn get(self) -> &'static Theme {
        self.0.unwrap_or(const { &Theme::new() })
    }

    pub(crate) fn on_off(self, on: bool) -> &'static str {
        self.0.map_or(if on { ON } else { OFF }, |theme| *if on { &theme.on } else { &theme.off })
    }

    pub(crate) fn yes_no(self, yes: bool) -> &'static str {
        if yes { self.0.map_or(YES, |theme| theme.yes) } else { self.0.map_or(NO, |theme| theme.no) }
    }

    pub(crate) fn back(self) -> &'static str {
        self.0.map_or(BACK, |theme| theme.back)
    }

    pub(crate) fn submenu(self) -> &'static str {
        self.0.map_or(SUBMENU, |theme| theme.submenu)
    }

    pub(crate) fn marker(self, marker: Marker) -> Option<&'static &'static str> {
        let theme = self.0?;
        match marker {
            Marker::Above => &theme.above,
            Marker::Below => &theme.below,
            Marker::Both => &theme.both,
            Marker::Selection => &theme.selection,
            Marker::Open => &theme.open,
            Marker::Close => &theme.close,
        }
        .as_ref()
    }

    pub(crate) fn more(self) -> MoreMarkers {
        self.0.map_or(MoreMarkers::OfTheLook, |theme| theme.more)
    }
}
