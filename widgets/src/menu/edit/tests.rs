//! The open item, and undoing live edits.

use super::undo::{LiveItem, UndoLog};
use super::{Answer, Editing};
use crate::editors::sealed::Draft as _;
use crate::editors::tests::{THREE, bytes, choice};
use crate::editors::{Bits, DraftStatus, DynEditor, ErasedControl, Session};
use crate::label::DynLabel;

const BEFORE: [u8; 3] = [5, 6, 7];
const WRITTEN: [u8; 3] = [8, 9, 7];

fn item(label: &str) -> LiveItem {
    LiveItem { address: <dyn DynLabel>::name(&label), is_selected: true, has_duplicates: false }
}

fn unselected(label: &str) -> LiveItem {
    LiveItem { is_selected: false, ..item(label) }
}

fn write(undo_log: &mut UndoLog, item: LiveItem, editor: &dyn DynEditor, [before, written]: [Bits; 2]) {
    undo_log.track(item, &mut Session::NEW.clone(), editor, &before);
    undo_log.note_written(&written);
}

fn written_by(item: LiveItem) -> UndoLog {
    let mut undo_log = UndoLog::EMPTY;
    assert!(!undo_log.is_pending());
    write(&mut undo_log, item, &THREE, [BEFORE, WRITTEN].map(bytes));
    assert!(undo_log.is_pending() && undo_log.has_latest());
    undo_log
}

fn undone(undo_log: &mut UndoLog, item: LiveItem, stored: [u8; 3]) -> [u8; 3] {
    let mut stored = bytes(stored);
    undo_log.undo(item, &THREE, &mut stored);
    <[u8; 3]>::unpack(&stored)
}

#[test]
fn cancelling_undoes_only_what_still_holds_the_preview_and_only_once() {
    let mut undo_log = written_by(item("a"));
    assert_eq!(undone(&mut undo_log, item("b"), WRITTEN), WRITTEN);
    assert_eq!(undone(&mut undo_log, item("a"), [8, 20, 21]), [5, 20, 21]);
    assert!(!undo_log.is_pending() && !undo_log.has_latest());
}

#[test]
fn what_the_app_writes_replaces_the_draft_and_the_value_to_go_back_to() {
    let (mut undo_log, mut draft) = (written_by(item("a")), Session::NEW);
    draft.follow(&bytes(BEFORE));
    draft.change_to(&bytes(WRITTEN), THREE.layout().parts);
    undo_log.track(item("a"), &mut draft, &THREE, &bytes([8, 20, 7]));
    assert_eq!(*draft.follow(&bytes([0, 0, 0])), bytes([8, 0, 0]));
    assert_eq!(undone(&mut undo_log, item("a"), [8, 20, 7]), [5, 20, 7]);
}

#[test]
fn a_preview_that_is_kept_is_never_undone_and_tells_whether_it_was_a_change() {
    let mut undo_log = written_by(item("a"));
    assert!(undo_log.keep() && !undo_log.is_pending());
    write(&mut undo_log, item("a"), &THREE, [bytes(BEFORE); 2]);
    assert!(!undo_log.keep());
}

#[test]
fn the_preview_of_a_duplicate_lasts_only_as_long_as_the_selection() {
    let duplicate = LiveItem { has_duplicates: true, ..item("a") };
    let mut undo_log = written_by(duplicate);
    assert_eq!([unselected("a"), item("b")].map(|other| undone(&mut undo_log, other, WRITTEN)), [WRITTEN; 2]);
    assert_eq!(undone(&mut undo_log.clone(), duplicate, WRITTEN), BEFORE);
    undo_log.lose_selection();
    assert_eq!(undone(&mut undo_log, duplicate, WRITTEN), WRITTEN);
}

#[test]
fn after_a_translation_a_preview_is_the_selected_items_unless_its_own_is_away() {
    let mut undo_log = written_by(item("a"));
    undo_log.translate();
    assert_eq!(
        [unselected("a"), item("b")].map(|item| undone(&mut undo_log, item, WRITTEN)),
        [WRITTEN, BEFORE]
    );

    let mut undo_log = written_by(item("a"));
    undo_log.lose_selection();
    undo_log.translate();
    assert_eq!(
        [item("b"), unselected("a")].map(|item| undone(&mut undo_log, item, WRITTEN)),
        [WRITTEN, BEFORE]
    );
}

#[test]
fn a_preview_that_was_left_behind_waits_for_its_own_item_and_its_own_value() {
    let mut undo_log = written_by(item("a"));
    for other in ["b", "c"] {
        undo_log.lose_selection();
        write(&mut undo_log, item(other), &THREE, [bytes(BEFORE); 2]);
    }
    undo_log.keep();
    assert!(undo_log.is_pending());
    assert_eq!(undone(&mut undo_log, item("d"), WRITTEN), WRITTEN);
    for stored in [[8, 9, 8], [9, 8, 7], [0, 9, 7]] {
        assert_eq!(undone(&mut undo_log.clone(), item("a"), stored), stored);
    }
    assert_eq!(undone(&mut undo_log, unselected("a"), WRITTEN), BEFORE);
}

fn option(editor: &dyn DynEditor, place: u16) -> Bits {
    *ErasedControl::new(editor, &place.pack()).shown()
}

#[test]
fn a_choice_goes_back_to_its_option_by_name_or_in_a_translation_by_place() {
    let first = choice(&[("a", 0), ("b", 1)]);
    for (options, stored, expected) in [
        (&[("c", 2), ("b", 1), ("a", 0)][..], 1, 2),
        (&[("c", 0), ("d", 1)], 1, 0),
        (&[("c", 0), ("d", 1)], 0, 0),
        (&[("c", 2), ("d", 3), ("b", 1)], 2, 2),
    ] {
        let (mut undo_log, later) = (UndoLog::EMPTY, choice(options));
        write(&mut undo_log, item("a"), &first, [0, 1].map(|place| option(&first, place)));
        let mut stored = option(&later, stored);
        undo_log.undo(item("a"), &later, &mut stored);
        assert_eq!(stored, option(&later, expected), "{options:?}");
    }
}

#[test]
fn a_value_that_is_no_option_could_not_be_put_back() {
    let options = choice(&[("a", 0), ("b", 1)]);
    for (place, can_undo) in [(1, true), (u16::MAX, false)] {
        let mut undo_log = UndoLog::EMPTY;
        write(&mut undo_log, item("a"), &options, [option(&options, place); 2]);
        assert_eq!(undo_log.can_undo(&options), can_undo);
    }
}

#[test]
fn only_an_open_item_has_a_stage() {
    let mut editing = Editing::CLOSED;
    editing.ask(Answer::Yes);
    assert_eq!((editing.is_open(), editing.answer()), (false, None));
    editing.open();
    assert_eq!((editing.is_open(), editing.is_busy(), editing.ask_to_keep(false)), (true, false, false));
    editing.note_activity();
    assert!(editing.is_busy());
    assert_eq!([true, true].map(|is_changed| editing.ask_to_keep(is_changed)), [true, false]);
    editing.ask(Answer::No);
    assert_eq!((editing.is_busy(), editing.answer()), (false, Some(Answer::No)));
}

#[test]
fn the_edit_of_a_duplicate_ends_when_its_value_changes() {
    let mut editing = Editing::CLOSED;
    editing.open();
    let mut resume = |stored, has_duplicates| {
        editing.resume(&mut ErasedControl::new(&THREE, &bytes(stored)), has_duplicates)
    };
    assert_eq!([resume(BEFORE, false), resume(BEFORE, true)], [DraftStatus::Same; 2]);
    assert_eq!(resume(WRITTEN, true), DraftStatus::Gone);
}
