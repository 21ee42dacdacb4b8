//! The two looks, as options of the one layout.

/// The options in which looks differ. They are constant, so firmware has only the code of its own.
pub(in crate::menu) trait Look {
    const MARGIN: Margin;
    const CROWDING: Crowding;
    const CUTS: Cuts;
}

/// Where the marker for more items goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Margin {
    /// In a column of its own, after a blank or the closing bracket.
    Reserved,
    /// In a cell that is left over, which it shares with the closing bracket.
    LeftOver,
}

/// What gives way when label and value do not fit side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Crowding {
    /// The label shrinks to a stub, and takes turns with the value.
    Stubs,
    /// On a wide row both keep some cells. Elsewhere each shows whole, by turns or one above the other.
    NoStubs,
}

/// How a text that is too long is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::menu) enum Cuts {
    /// At the edge, past which it scrolls.
    AtEdge,
    /// A label is abbreviated, and a value goes page by page between its fields.
    ByMeaning,
}

pub(in crate::menu) struct Classic;

impl Look for Classic {
    const MARGIN: Margin = Margin::Reserved;
    const CROWDING: Crowding = Crowding::Stubs;
    const CUTS: Cuts = Cuts::AtEdge;
}

pub(in crate::menu) struct Readable;

impl Look for Readable {
    const MARGIN: Margin = Margin::LeftOver;
    const CROWDING: Crowding = Crowding::NoStubs;
    const CUTS: Cuts = Cuts::ByMeaning;
}
