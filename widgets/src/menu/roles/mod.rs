//! What a pass asks of one item: to handle the command, to paint its row, or to describe itself.

mod input;
mod row;

pub(super) use self::input::{Input, Request};
pub(super) use self::row::Row;
use crate::inspector::Inspector;

/// What an item must do in the current pass.
pub(super) enum Role<'r, 'a> {
    /// The pass only needed to count the item.
    Skip,
    /// The item is selected and enabled, and may use the command.
    Input(Input<'r>),
    /// The item is in view.
    Paint(Row<'r, 'a>),
    /// The audit has noted the item, and wants to know its values.
    Inspect(&'r mut dyn Inspector),
}
