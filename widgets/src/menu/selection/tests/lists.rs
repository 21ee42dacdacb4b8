//! Long lists. The level has the item `a`, and then a list of toggles.

use core::ops::Range;

use super::{Tour, id, new_path};
use crate::menu::selection::Direction::{self, Next, Previous};
use crate::menu::selection::{PassResult, Path, Search};

impl<'a> Tour<'a> {
    fn in_list(path: &'a mut Path, index: u16) -> Self {
        let mut tour = Self::at(path, 3, "a+", 1);
        tour.leap(Next, index);
        tour
    }

    /// Returns the items that the pass has asked for.
    fn list(&mut self, length: u16, paints: bool, item: char) -> Range<u16> {
        self.start();
        self.item('a');
        let wanted = self.navigator.begin_list(length, paints);
        wanted.clone().for_each(|_| _ = self.item(item));
        self.navigator.skip(length - wanted.end);
        wanted
    }

    fn leap(&mut self, direction: Direction, places: u16) -> bool {
        self.list(100, false, '+');
        let has_leapt = self.navigator.leap(100, direction, places);
        self.navigator.scroll();
        self.navigator.save();
        has_leapt
    }
}

#[test]
fn a_pass_wants_only_the_items_in_view_or_near_the_selection() {
    for (index, selected, in_view, near) in
        [(0, 0..1, 0..2, 0..9), (50, 50..51, 48..51, 42..59), (99, 99..100, 97..100, 91..100)]
    {
        let mut path = new_path();
        let mut tour = Tour::in_list(&mut path, index);
        assert_eq!((tour.list(100, false, '+'), tour.list(100, true, '+')), (selected, in_view));
        tour.navigator.save();
        tour.list(100, false, '!');
        assert_eq!(tour.end(), PassResult::Missing);
        assert_eq!(tour.list(100, false, '!'), near);
    }
}

#[test]
fn a_jump_wants_all_of_a_list_but_only_on_its_own_level() {
    for (depth, wanted) in [(0, 0..100), (1, 50..51)] {
        let mut path = new_path();
        let mut tour = Tour::in_list(&mut path, 50);
        tour.path().open_at(depth, id('b'));
        tour.search = Some(Search::Everywhere);
        assert_eq!(tour.list(100, false, '+'), wanted);
    }
}

#[test]
fn a_count_of_duplicates_trusts_the_selected_item_of_a_list_while_that_is_as_long() {
    let mut path = new_path();
    let mut tour = Tour::in_list(&mut path, 50);
    tour.list(100, true, '+');
    tour.navigator.note_picture(false);
    for (length, status) in [(100, PassResult::Done), (100, PassResult::Done), (99, PassResult::Missing)] {
        tour.search = Some(Search::Duplicates);
        assert_eq!((tour.list(length, false, '+'), tour.end()), (0..0, status));
    }
}

#[test]
fn a_count_of_duplicates_does_not_trust_a_list_that_ends_above_the_selection() {
    let mut path = new_path();
    let mut tour = Tour::in_list(&mut path, 50);
    tour.list(100, true, '+');
    tour.search = Some(Search::Duplicates);
    tour.list(50, false, '+');
    assert!(!tour.navigator.has_found());
}

#[test]
fn a_leap_stops_at_the_end_of_its_list_and_leaves_the_step_out_of_it_to_others() {
    let mut path = new_path();
    let mut tour = Tour::in_list(&mut path, 90);
    let leaps = [(Next, 30), (Next, 30), (Previous, 60), (Previous, 60), (Previous, 60)];
    let places = leaps
        .map(|(direction, places)| tour.leap(direction, places).then(|| tour.path().position().unwrap()));
    assert_eq!(places, [Some(101), None, Some(41), Some(2), None]);
    tour.step("a+", Previous);
    assert!(!tour.leap(Next, 5), "the selection is above the list");
}

#[test]
fn counting_stops_at_the_most_items_that_a_level_can_have() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "a", 0);
    tour.list(u16::MAX, false, '+');
    assert!(tour.navigator.is_on_shown_level());
    tour.item('b');
    assert!(!tour.navigator.is_on_shown_level());
}

#[test]
fn a_list_after_an_open_submenu_is_not_part_of_it() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "a/b", 0);
    tour.open("a/b");
    assert_eq!(tour.navigator.begin_list(9, true), 0..0);
    tour.navigator.skip(9);
    assert!(!tour.navigator.has_more(Next));
}
