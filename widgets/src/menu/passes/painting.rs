//! The pass that draws the items in view. No key comes with it.

use super::Run;
use crate::editors::Session;
use crate::label::DynLabel;
use crate::menu::row::layout::{Focus, Shape, Style};
use crate::menu::row::painting::{self, Painter};

/// The row of one item.
pub(crate) struct Painting<'r, 'a>(&'r mut Run<'a>);

impl<'r, 'a> Painting<'r, 'a> {
    pub(crate) fn new(run: &'r mut Run<'a>) -> Self {
        Self(run)
    }

    /// Whether the item has its editor, question or page open.
    pub(crate) fn is_open(&self) -> bool {
        self.0.focus != Focus::Unselected && self.0.state.is_editing()
    }

    /// That of an open item, unless the user is being asked to keep it.
    pub(crate) fn draft(&mut self) -> Option<&Session> {
        let is_open = self.is_open();
        self.0
            .state
            .editing()
            .draft()
            .filter(|draft| is_open && draft.answer().is_none())
            .map(|draft| &*draft)
    }

    pub(crate) fn is_readable(&self) -> bool {
        self.0.state.look().is_readable()
    }

    pub(crate) fn painter(&mut self) -> &mut Painter<'a> {
        &mut self.0.painter
    }

    /// The open item need not tell its label again.
    pub(crate) fn note_busy(&mut self) {
        self.0.focus = Focus::Busy;
    }

    pub(crate) fn row(&mut self, label: &dyn DynLabel, value: &dyn DynLabel, style: Style) {
        (self.0.paint)(self.0, label, value, style);
    }

    /// An item with no value.
    pub(crate) fn label(self, label: &dyn DynLabel) {
        { self }.word(label, "", Style::Closed);
    }

    /// An item with an editor of one field, open or not.
    pub(crate) fn value(&mut self, label: &dyn DynLabel, value: &dyn DynLabel) {
        self.row(label, value, if self.is_open() { Style::Open } else { Style::Closed });
    }

    /// In a wizard, every key but Select changes it, so it shows as open.
    pub(crate) fn toggle(&mut self, label: &dyn DynLabel, word: &str) {
        let is_open = self.0.painter.is_step() && self.0.focus == Focus::Active;
        self.word(label, word, if is_open { Style::Open } else { Style::Closed });
    }

    /// An item on which Select does nothing.
    pub(crate) fn reading(&mut self, label: &dyn DynLabel, value: &dyn DynLabel) {
        if self.0.focus == Focus::Active {
            self.0.focus = Focus::Passive;
        }
        self.row(label, value, Style::Closed);
    }

    pub(crate) fn heading(&mut self, title: &dyn DynLabel) {
        let margins = match (self.0.painter.shape(), self.is_readable()) {
            (Shape::List, false) => 3,
            (Shape::List, true) => 2,
            (Shape::Single, true) => 1,
            _ => 0,
        };
        let canvas = self.0.canvas();
        self.reading(&painting::between_dashes(title, canvas.width().saturating_sub(margins), canvas), &"");
    }

    /// An item that leads to another screen.
    pub(crate) fn door(&mut self, label: &dyn DynLabel) {
        self.word(label, self.0.words().submenu(), Style::Marker);
    }

    /// An item that asks No or Yes when it is open.
    pub(crate) fn confirmation(mut self, label: &dyn DynLabel) {
        if !self.is_open() {
            return self.label(label);
        }
        let answer = self.0.state.editing().draft().is_some_and(|draft| draft.answer() == Some(true));
        let words = self.0.words();
        if !self.is_readable() {
            return self.word(label, words.yes_no(answer), Style::Open);
        }
        let answers = [false, true].map(|answer| words.yes_no(answer));
        self.row(
            &painting::question(label),
            &painting::answers(answers.iter().map(|word| word as _), answer.into()),
            Style::Answers,
        );
    }

    #[inline(never)]
    fn word(&mut self, label: &dyn DynLabel, word: &str, style: Style) {
        self.row(label, &word, style);
    }
}
