//! Menus that change. The item `x` is a submenu that does not open.

use super::{Tour, id, new_path};
use crate::menu::selection::Direction;
use crate::menu::selection::Loss::{self, LevelClosed, Removed, Renamed};
use crate::menu::selection::{PassResult, Search};

/// Goes down `steps` on `before`, opens a level for each `/`, and checks what becomes of it on `after`.
#[track_caller]
fn assert_change(before: &str, steps: usize, after: &str, losses: &[Loss], picture: &str) {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 3, before, steps);
    before.matches('/').for_each(|_| _ = tour.open(before));
    assert_eq!((tour.settle(after).as_slice(), tour.draw(after)), (losses, picture));
}

#[test]
fn the_selection_follows_its_item_and_keeps_its_row() {
    assert_change("abcde", 1, "ghabcde", &[], "a>bc");
    assert_change("abcde", 2, "cde", &[], ">cde");
    assert_change("abcde", 0, "bcdea", &[], "de>a");
    assert_change("a+", 1, "+!", &[], ">+!");
}

#[test]
fn a_neighbour_takes_the_place_of_an_item_that_is_gone() {
    assert_change("abc", 1, "ac", &[Removed], "a>c");
    assert_change("abc", 1, "adc", &[Renamed], "a>dc");
    assert_change("abcde", 4, "ab", &[Removed], "a>b");
    assert_change("abc", 1, "", &[Removed], "");
}

#[test]
fn an_item_that_moves_among_duplicates_goes_to_the_nearest_above_or_else_below() {
    assert_change("bcda", 3, "abaca", &[], "ab>a");
    assert_change("ab", 0, "baca", &[], ">aca");
}

#[test]
fn a_submenu_is_followed_and_closes_if_it_is_gone() {
    assert_change("ab/cd", 1, "b/cd", &[], ">cd");
    assert_change("ab/cd", 1, "a/cd", &[LevelClosed], ">a");
    assert_change("a/b/c", 0, "a/d/c", &[LevelClosed], ">d");
    assert_change("ax/c", 1, "ax/c", &[], "a>x");
}

#[test]
fn an_item_is_not_taken_for_its_namesake_on_another_level() {
    assert_change("abc/cd", 0, "abc/d", &[Removed], ">d");
    assert_change("ab/cd", 0, "aba/ec", &[], "e>c");
}

#[test]
fn no_key_is_meant_for_the_first_item_of_a_level_that_showed_none() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "", 0);
    tour.settle("a");
    assert!(!tour.navigator.was_shown());
    tour.draw("a");
    assert!(tour.navigator.was_shown());
}

#[test]
fn a_translation_keeps_every_level_by_position_unless_the_items_change_too() {
    for (after, losses, picture) in [
        ("gh/ijk", &[][..], "i>j"),
        ("gh/ij", &[Renamed], "i>j"),
        ("gh/i+k", &[Renamed], "i>+"),
        ("g+/ijk", &[LevelClosed], "g>+"),
    ] {
        let mut path = new_path();
        let mut tour = Tour::at(&mut path, 2, "ab/cde", 1);
        tour.open("ab/cde");
        tour.step("ab/cde", Direction::Next);
        tour.navigator.translate();
        assert_eq!((tour.settle(after).as_slice(), tour.draw(after)), (losses, picture), "{after}");
    }
}

#[test]
fn a_search_notices_a_duplicate_that_comes_or_goes_on_either_side() {
    for (before, steps, after, is_lost) in [
        ("a+b", 1, "c+d", false),
        ("++a", 1, "++b", false),
        ("a++", 1, "ba++", false),
        ("a+b", 1, "++b", true),
        ("a+b", 1, "a++", true),
        ("++a", 1, "a++", true),
        ("a++", 1, "++", true),
    ] {
        let mut path = new_path();
        let mut tour = Tour::at(&mut path, 2, before, steps);
        assert_eq!(tour.navigator.has_duplicates(), before.contains("++"));
        tour.recount_duplicates();
        assert_eq!(!tour.settle(after).is_empty(), is_lost, "{before} to {after}");
    }
}

#[test]
fn the_duplicates_of_an_open_submenu_count_too() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "aa/+", 0);
    tour.open("aa/+");
    assert!(tour.navigator.has_duplicates());
    tour.recount_duplicates();
    assert_eq!(tour.settle("ab/+"), [Renamed]);
}

#[test]
fn duplicates_are_counted_only_where_a_key_could_write_and_again_only_if_the_length_changes() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "aa!", 0);
    let counts = [("aa!", false), ("aa!", true), ("aa!", true), ("aa!b", true), ("aa!b", false)];
    assert_eq!(
        counts.map(|(level, is_open)| tour.draw_with(level, is_open)),
        [false, true, false, true, false]
    );
    tour.recount_duplicates();
    assert!(tour.search.is_none());
    tour.assert_steps("aa!b", Direction::Next, &["a>a", "a>!"]);
    tour.recount_duplicates();
    assert_eq!(tour.search, Some(Search::Duplicates));
}

#[test]
fn a_jump_finds_the_first_item_with_an_id_level_by_level() {
    const MENU: &str = "abxb/cde";
    for (steps, found, picture) in
        [("a", 1, ">ab"), ("be", 2, "d>e"), ("bc", 2, ">cd"), ("bf", 1, ">cd"), ("xc", 1, ">xb")]
    {
        let mut path = new_path();
        let mut tour = Tour::at(&mut path, 2, MENU, 3);
        let finds = (0..).zip(steps.chars()).filter(|&(depth, item)| {
            tour.path().open_at(depth, id(item));
            tour.search = Some(Search::Everywhere);
            tour.start();
            tour.visit(MENU);
            tour.end() == PassResult::Done
        });
        assert_eq!(finds.count(), found, "{steps}");
        assert_eq!(Tour::at(&mut path, 2, MENU, 0).shown, picture, "{steps}");
    }
}
