//! The fermenter's items, with each label a plain string.

#[path = "../../../../apps/src/fermenter/items.rs"]
mod items;

use charui_apps::fermenter::{Command, Fermenter, Filter, Probe, Profile, Repeat, Settings, Units};

pub use self::items::menu as items;

macro_rules! flash {
    ($label:literal) => {
        $label
    };
}
use flash;

fn or_short(label: &'static str, _: &str) -> &'static str {
    label
}
