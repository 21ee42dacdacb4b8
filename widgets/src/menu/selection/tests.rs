//! Navigation alone. A level is a string with a character for each item: a capital is a heading, `<` is
//! Back, `+` a toggle, `!` an action, `#` a lock and any other a value.

#![allow(clippy::arithmetic_side_effects, clippy::unwrap_used, reason = "a panic is how a test fails")]

mod following;
mod lists;
mod stepping;

extern crate std;

use std::string::String;
use std::vec::Vec;

use super::{Direction, Id, Level, Loss, Navigator, PassResult, Path, Search};
use crate::kind::Kind;
use crate::label::DynLabel;

fn id(item: char) -> Id {
    let kind = match item {
        'A'..='Z' => Kind::Heading,
        '<' => Kind::Back,
        '+' => Kind::Toggle,
        '!' => Kind::Action,
        '#' => Kind::Locked,
        _ => Kind::Value,
    };
    Id { kind, name: <dyn DynLabel>::name(&item) }
}

fn new_path() -> Path<[Level; 3]> {
    Path::new()
}

/// Makes passes as the menu does.
struct Tour<'a> {
    navigator: Navigator<'a>,
    rows: u8,
    search: Option<Search>,
    /// The items that the last picture had in view, with `>` before the selected one.
    shown: String,
}

impl<'a> Tour<'a> {
    /// A tour that has drawn `levels`, and gone down so many times. With one row, headings are stops.
    fn at(path: &'a mut Path, rows: u8, levels: &str, steps: usize) -> Self {
        let mut tour = Self { navigator: Navigator::new(path), rows, search: None, shown: String::new() };
        tour.draw(levels);
        (0..steps).for_each(|_| _ = tour.step(levels, Direction::Next));
        tour
    }

    /// Starts a pass, which is a search if the last one has asked for that.
    fn start(&mut self) {
        if self.search.is_none() {
            self.shown.clear();
        }
        self.navigator.start_pass(self.search, self.rows);
    }

    /// Ends a pass, and chooses the next as the menu does.
    fn end(&mut self) -> PassResult {
        let result = self.navigator.locate();
        self.navigator.save();
        self.search = match result {
            PassResult::Missing => Some(Search::Nearby),
            PassResult::Uncounted => Some(Search::Duplicates),
            _ => None,
        };
        result
    }

    /// Makes the next pass count the duplicates again, as a key that may write does.
    fn recount_duplicates(&mut self) {
        self.search = self.path().is_counted().then_some(Search::Duplicates);
    }

    fn path(&mut self) -> &mut Path {
        self.navigator.path_for_tests()
    }

    /// Returns whether it is selected.
    fn item(&mut self, item: char) -> bool {
        let (kind, navigator) = (id(item).kind, &mut self.navigator);
        let is_passed_over = kind == Kind::Heading && self.rows > 1 && !navigator.is_on_heading();
        let is_selected = navigator.count_item() && !is_passed_over && navigator.recognize(kind, &item);
        match kind {
            Kind::Heading => navigator.note_heading(),
            Kind::Back => navigator.note_back_item(),
            _ => {}
        }
        if navigator.is_active() && navigator.row().is_some() {
            self.shown.extend(is_selected.then_some('>').into_iter().chain([item]));
        }
        is_selected
    }

    /// `levels` has a `/` before each deeper one, which lies inside the selected item.
    fn visit(&mut self, levels: &str) {
        let (items, deeper) = levels.split_once('/').unwrap_or((levels, ""));
        for item in items.chars() {
            if self.item(item) && item != 'x' && self.navigator.descend() {
                self.visit(deeper);
                self.navigator.ascend();
            }
        }
    }

    /// Passes until the selected item is in place. Returns what became of it on the way.
    fn settle(&mut self, levels: &str) -> Vec<Loss> {
        let mut losses = Vec::new();
        for _ in 0..16 {
            self.start();
            self.visit(levels);
            if self.navigator.is_active() && !self.navigator.has_found() {
                self.navigator.move_off_heading();
            }
            let is_search = self.search.is_some();
            match self.end() {
                PassResult::Done if !is_search => return losses,
                PassResult::Lost(loss) => losses.push(loss),
                _ => {}
            }
        }
        unreachable!("`{levels}` never settles");
    }

    /// Returns whether a count of duplicates followed the picture.
    fn draw_with(&mut self, levels: &str, is_open: bool) -> bool {
        self.settle(levels);
        while self.navigator.show_heading() | self.navigator.scroll() {
            self.navigator.save();
            self.settle(levels);
        }
        let is_counted = self.navigator.note_picture(is_open) == PassResult::Uncounted;
        if is_counted {
            self.search = Some(Search::Duplicates);
            self.settle(levels);
        }
        is_counted
    }

    fn draw(&mut self, levels: &str) -> &str {
        self.draw_with(levels, false);
        &self.shown
    }

    fn step(&mut self, levels: &str, direction: Direction) -> &str {
        assert_eq!(self.settle(levels), []);
        if self.rows > 1 && levels.contains(char::is_uppercase) {
            _ = self.navigator.step_over_headings(direction);
        } else {
            self.navigator.step(direction);
        }
        self.navigator.scroll();
        self.navigator.save();
        self.draw(levels)
    }

    fn open(&mut self, levels: &str) -> &str {
        self.path().open_level();
        self.draw(levels)
    }

    #[track_caller]
    fn assert_steps(&mut self, levels: &str, direction: Direction, pictures: &[&str]) {
        for picture in pictures {
            assert_eq!(self.step(levels, direction), *picture);
        }
    }
}
