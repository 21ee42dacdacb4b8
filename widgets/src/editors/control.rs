//! What the menu needs of an item's editor.

use super::session::Session;
use super::step::Step;
use crate::label::DynLabel;

/// An editor and the app's value, for one pass. As a caption it is the value that shows.
pub(crate) trait Control: DynLabel {
    /// Goes from the app's value to what the user has made of it.
    fn resume(&mut self, draft: &mut Session) -> DraftStatus;

    /// Takes one of its [`Keys`].
    fn take(&mut self, step: &Step, draft: &mut Session) -> KeyResult;
}

/// How the value that shows stands to the app's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DraftStatus {
    Same,
    Changed,
    /// The edit cannot go on.
    Gone,
}

impl DraftStatus {
    pub(crate) fn of(is_changed: bool) -> Self {
        if is_changed { Self::Changed } else { Self::Same }
    }
}

/// Which keys a dial takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keys {
    /// It has one field, and no typing.
    Steps,
    AllButBack,
}

/// What a key comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyResult {
    Ignored,
    Continue,
    /// The edit ends, and what shows is the app's value already.
    Keep,
    /// The edit ends, and what shows is to be stored.
    Store,
}

impl KeyResult {
    pub(crate) fn commit(is_changed: bool) -> Self {
        if is_changed { Self::Store } else { Self::Keep }
    }
}
