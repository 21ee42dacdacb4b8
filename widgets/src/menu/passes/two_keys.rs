//! What a menu does differently with only Down and Select.

use super::{Input, Painting, Run, look};
use crate::Key;
use crate::label::DynLabel;
use crate::menu::row::layout::{Part, Readable, Style};

/// Gives each level a way out, and answers the question whether to keep a change.
pub(crate) fn start_run(run: &mut Run<'_>) {
    run.watch_levels();
    run.state.answer().force_forward();
    let keeps = run.state.editing().draft().and_then(|draft| draft.answer());
    let (Some(key), Some(keeps)) = (run.state.answer().users_key(), keeps) else { return };
    match key {
        Key::Select | Key::Commit => run.state.answer().replace(if keeps { Key::Commit } else { Key::Back }),
        Key::Back => {}
        _ => {
            run.state.answer().consume();
            Input::new(run.state).ask(keeps == key.character().is_some(), Part::Value);
        }
    }
}

pub(crate) fn paint(run: &mut Run<'_>, label: &dyn DynLabel, value: &dyn DynLabel, style: Style) {
    if !asks_to_keep(run, value, style) {
        look::paint::<Readable>(run, label, value, style);
    }
}

/// Returns whether the user is being asked to keep `value`, and paints that if so.
pub(crate) fn asks_to_keep(run: &mut Run<'_>, value: &dyn DynLabel, style: Style) -> bool {
    let has_two_keys = run.state.look().has_two_keys();
    let mut painting = Painting::new(run);
    let asks = has_two_keys && style == Style::Open && painting.is_open() && painting.draft().is_none();
    if asks {
        painting.confirmation(value);
    }
    asks
}
