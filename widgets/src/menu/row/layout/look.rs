//! The two looks, as options of the one layout.

/// The options in which the looks differ. They are constants, so firmware links only the code of its own
/// look.
pub(crate) trait Look {
    const MARGIN: Margin;
    const OVERFLOW: Overflow;
    const CUTS: Cuts;
}

/// Where the marker for more items goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Margin {
    /// It has a column of its own, after a blank or the closing bracket.
    Reserved,
    /// It takes a cell that is left over, which it shares with the closing bracket.
    LeftOver,
}

/// What gives way when label and value do not fit side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overflow {
    /// The label shrinks to a few letters, and takes turns with the value.
    Stubs,
    /// On a wide row both keep some cells. Otherwise each shows whole, in turn or one above the other.
    NoStubs,
}

/// How a text that is too long is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cuts {
    /// It is cut at the edge, and scrolls.
    AtEdge,
    /// A label is abbreviated, and a value goes page by page between its fields.
    ByMeaning,
}

pub(crate) struct Classic;

impl Look for Classic {
    const MARGIN: Margin = Margin::Reserved;
    const OVERFLOW: Overflow = Overflow::Stubs;
    const CUTS: Cuts = Cuts::AtEdge;
}

pub(crate) struct Readable;

impl Look for Readable {
    const MARGIN: Margin = Margin::LeftOver;
    const OVERFLOW: Overflow = Overflow::NoStubs;
    const CUTS: Cuts = Cuts::ByMeaning;
}
