//! The apps on offer.

use charui::{App, Canvas, Font, Key};
use charui_apps::{gallery, greenhouse, reference, thermostat};
use charui_sim::Audit;
use clap::ValueEnum;

pub(crate) type AnyApp = Box<dyn FnMut(&mut Canvas<'_>, Option<Key>)>;

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Demo {
    /// A status screen, with settings behind Select
    Thermostat,
    /// The menu of the benchmarks
    Reference,
    /// Every item and every widget
    Gallery,
    /// A menu in Polish
    Greenhouse,
}

impl Demo {
    pub(crate) fn app(self) -> AnyApp {
        match self {
            Self::Thermostat => boxed(thermostat::Thermostat::default()),
            Self::Reference => boxed(reference::app()),
            Self::Gallery => boxed(gallery::app()),
            Self::Greenhouse => boxed(greenhouse::app()),
        }
    }

    pub(crate) fn audit(self) -> Audit<'static> {
        match self {
            Self::Thermostat => {
                Audit::new(thermostat::Settings::default(), thermostat::menu).with_menu(&thermostat::MENU)
            }
            Self::Reference => Audit::new(reference::Settings::default(), reference::menu),
            Self::Gallery => {
                Audit::new(gallery::Settings::default(), gallery::menu).with_menu(&gallery::MENU)
            }
            Self::Greenhouse => {
                Audit::new(greenhouse::Settings::default(), greenhouse::menu).with_menu(&greenhouse::MENU)
            }
        }
    }

    /// The font that its firmware would link.
    pub(crate) fn font(self) -> Font {
        match self {
            Self::Greenhouse => greenhouse::FONT,
            Self::Thermostat | Self::Reference | Self::Gallery => Font::EMPTY,
        }
    }
}

fn boxed(mut app: impl App + 'static) -> AnyApp {
    Box::new(move |canvas, key| app.draw(canvas, key))
}
