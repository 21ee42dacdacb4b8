//! Moving and scrolling.

use super::{Tour, id, new_path};
use crate::menu::selection::Direction::{Next, Previous};

#[test]
fn a_level_scrolls_only_when_the_selection_leaves_the_view() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 3, "abcde", 0);
    tour.assert_steps("abcde", Previous, &[">abc"]);
    tour.assert_steps("abcde", Next, &["a>bc", "ab>c", "bc>d", "cd>e", "cd>e"]);
    tour.assert_steps("abcde", Previous, &["c>de", ">cde", ">bcd", ">abc"]);
}

#[test]
fn a_menu_that_wraps_goes_round_past_its_headings() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "abc", 0);
    tour.path().enable_wrap();
    tour.assert_steps("abc", Previous, &["b>c"]);
    tour.assert_steps("abc", Next, &[">ab"]);
    tour.draw("Habc");
    tour.assert_steps("Habc", Next, &["a>b", "b>c", "H>a"]);
}

#[test]
fn a_list_passes_over_a_heading_and_keeps_it_above_its_item() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "HaIJbKc", 0);
    assert_eq!(tour.shown, "H>a");
    tour.assert_steps("HaIJbKc", Next, &["J>b", "K>c", "K>c"]);
    tour.assert_steps("HaIJbKc", Previous, &["J>b", "H>a", "H>a"]);
}

#[test]
fn a_heading_is_selected_only_where_it_would_never_show() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "HIabJ", 0);
    tour.assert_steps("HIabJ", Next, &["a>b", "b>J", "b>J"]);
    tour.assert_steps("HIabJ", Previous, &[">bJ", "I>a", ">HI", ">HI"]);

    let mut path = new_path();
    Tour::at(&mut path, 1, "HaI", 0).assert_steps("HaI", Next, &[">a", ">I", ">I"]);
}

#[test]
fn the_selection_slips_back_from_a_last_heading() {
    let mut path = new_path();
    assert_eq!(Tour::at(&mut path, 2, "abc", 2).draw("abH"), ">bH");
}

#[test]
fn it_is_known_which_way_there_is_more() {
    for (steps, more) in [(1, [false, true]), (2, [true, true]), (3, [true, false])] {
        let mut path = new_path();
        let tour = Tour::at(&mut path, 2, "abcd", steps);
        assert_eq!([Previous, Next].map(|direction| tour.navigator.has_more(direction)), more);
    }
}

#[test]
fn each_open_level_keeps_its_place_and_a_new_one_starts_at_the_top() {
    const MENU: &str = "abc/def/gh";
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, MENU, 2);
    assert_eq!(tour.open(MENU), ">de");
    tour.assert_steps(MENU, Next, &["d>e"]);
    assert_eq!((tour.path().depth(), tour.path().position()), (1, Some(2)));
    assert_eq!([0, 1, 2].map(|depth| tour.path().selected(depth)), [Some(id('c')), Some(id('e')), None]);
    assert_eq!(tour.open(MENU), ">gh");
    assert_eq!(tour.open(MENU), ">gh", "there is no room for a fourth level");
    for picture in ["d>e", "b>c"] {
        assert!(tour.navigator.close_level());
        assert_eq!(tour.draw(MENU), picture);
    }
    assert!(!tour.navigator.close_level());
    assert_eq!(tour.path().selected(1), None);
    assert_eq!(tour.open(MENU), ">de");
    tour.path().go_to_start();
    assert_eq!(tour.draw(MENU), ">ab");
}

#[test]
fn only_the_levels_inside_a_lock_are_behind_it() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 2, "a/#/b", 0);
    tour.open("a/#/b");
    assert!(!tour.path().is_behind_lock());
    tour.open("a/#/b");
    assert!(tour.path().is_behind_lock());
}

#[test]
fn an_address_tells_equal_items_of_different_submenus_apart() {
    let [first, second] = [0, 1].map(|steps| {
        let mut path = new_path();
        let mut tour = Tour::at(&mut path, 2, "ab/c", steps);
        tour.open("ab/c");
        assert!(tour.navigator.is_selected_address(tour.navigator.address(id('c').name)));
        tour.navigator.address(id('c').name)
    });
    assert!(first != second && first != id('c').name);
}

#[test]
fn a_level_lacks_a_way_out_if_it_has_only_headings_or_needs_a_back_item() {
    for (level, lacks) in
        [("", [false, false]), ("HI", [true, true]), ("Ha", [false, true]), ("<a", [false, false])]
    {
        let mut path = new_path();
        let tour = Tour::at(&mut path, 1, level, 0);
        assert_eq!(
            [false, true].map(|needs_back_item| tour.navigator.lacks_way_out(needs_back_item)),
            lacks,
            "{level}"
        );
    }
}

#[test]
fn a_level_can_be_shown_whole_or_with_a_row_less_or_be_passed_over() {
    let mut path = new_path();
    let mut tour = Tour::at(&mut path, 3, "abcde", 3);
    let [all, fewer, none]: [fn(&mut Tour<'_>); 3] = [
        |tour| tour.navigator.show_all(),
        |tour| {
            tour.navigator.give_up_row();
            assert!(tour.navigator.is_on_shown_level());
        },
        |tour| {
            tour.navigator.cover_level();
            assert!(!tour.navigator.is_active() && !tour.navigator.scroll());
        },
    ];
    for (prepare, picture) in [(all, "abc>de"), (fewer, "bc"), (none, "")] {
        tour.start();
        prepare(&mut tour);
        tour.visit("abcde");
        assert_eq!(tour.shown, picture);
    }
}
