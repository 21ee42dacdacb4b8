//! What the menu needs of an item's editor.

use super::draft::Draft;
use super::step::Step;
use crate::menu::label::Caption;

/// An editor and the app's value, for one pass. As a caption it is the value that shows.
pub(in crate::menu) trait Dial: Caption {
    /// Goes from the app's value to what the user has made of it.
    fn resume(&mut self, draft: &mut Draft) -> Standing;

    /// Takes one of its [`Keys`].
    fn take(&mut self, step: &Step, draft: &mut Draft) -> Verdict;
}

/// How the value that shows stands to the app's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Standing {
    Same,
    Changed,
    /// The edit cannot go on.
    Gone,
}

impl Standing {
    pub(in crate::menu) fn of(is_changed: bool) -> Self {
        if is_changed { Self::Changed } else { Self::Same }
    }
}

/// Which keys a dial takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Keys {
    /// It has one field, and no typing.
    Steps,
    AllButBack,
}

/// What a key comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Verdict {
    Ignored,
    GoesOn,
    /// The edit ends, and what shows is the app's value already.
    Keep,
    /// The edit ends, and what shows is to be stored.
    Store,
}

impl Verdict {
    pub(in crate::menu) fn commit(is_changed: bool) -> Self {
        if is_changed { Self::Store } else { Self::Keep }
    }
}
