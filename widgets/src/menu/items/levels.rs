//! Items that lead to other screens, and the ways to lay a level out.

use super::Ui;
use crate::label::{self, DynLabel, Label};
use crate::menu::kind::Kind;
use crate::menu::passes::Role;
use crate::{Canvas, Key};

impl Ui<'_> {
    /// A further level. `items` runs only while it is open.
    pub fn submenu(&mut self, label: impl Label, items: impl FnOnce(&mut Self)) {
        if self.enter_submenu(&label) {
            self.inside(&label, items);
        }
    }

    /// A screen that you draw. While it is open, `draw` gets the whole canvas and every key but Back.
    /// With [two keys](crate::Menu::with_two_keys), Select closes it too.
    pub fn page(&mut self, label: impl Label, draw: impl FnOnce(&mut Canvas<'_>, Option<Key>)) {
        let mut draw = Some(draw);
        let mut draw_once = |canvas: &mut Canvas<'_>, key| draw.take().map_or((), |draw| draw(canvas, key));
        if self.any_page(&label, &mut draw_once) && !label::times_out(&label) {
            self.run.hold_timeout();
        }
    }

    /// `count` items, of which `item` describes the one with an index. It is called only for those that
    /// a key or the picture needs, so a long list is as quick as a short one. A spun knob moves faster.
    ///
    /// `item` must describe exactly one item, and no heading. A level holds at most 65,535.
    ///
    /// ```
    /// use charui::{Ui, text};
    ///
    /// fn tracks(ui: &mut Ui, playing: &mut usize) {
    ///     ui.list(2000, |ui, index| {
    ///         if ui.action(text!("Track {}", index + 1)).selected() {
    ///             *playing = index;
    ///         }
    ///     });
    /// }
    /// ```
    pub fn list(&mut self, count: usize, mut item: impl FnMut(&mut Self, usize)) {
        #[cfg(feature = "__inspect")]
        if self.run.inspector().is_some() {
            // One item past the limit shows the audit that there are too many.
            return (0..count.min(usize::from(u16::MAX).saturating_add(1)))
                .for_each(|index| item(self, index));
        }
        let count = u16::try_from(count).unwrap_or(u16::MAX);
        let wanted = self.run.begin_list(count);
        let skipped = count.wrapping_sub(wanted.end);
        wanted.for_each(|index| item(self, index.into()));
        self.run.end_list(count, skipped);
    }

    /// Makes the next item a field of `width` cells, which shows only its value, or its label if it has
    /// none. A value is aligned to the right, and needs a cell on each side for the marker and the brackets.
    ///
    /// A level with fields does not scroll: the selection moves among them, with Left and Right too.
    /// Any other item of that level takes the whole screen while it is selected, as does a field that lies off the panel.
    ///
    /// ```
    /// use charui::{Number, Ui};
    ///
    /// fn supply(ui: &mut Ui, centivolts: &mut u16, is_on: &mut bool) {
    ///     ui.backdrop(|canvas| _ = canvas.move_to(0, 1).print("Output"));
    ///     ui.at(0, 0, 8).number("Voltage", centivolts, Number::new(0..=3000).decimals(2).unit("V"));
    ///     ui.at(11, 1, 5).toggle("Output", is_on);
    /// }
    /// ```
    pub fn at(&mut self, column: u8, row: u8, width: u8) -> &mut Self {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.run.inspector() {
            inspector.place(column, row, width);
        }
        self.run.place(column, row, width);
        self
    }

    /// Draws what stands between the [fields](Self::at) of this level: captions and readings.
    pub fn backdrop(&mut self, draw: impl FnOnce(&mut Canvas<'_>)) {
        #[cfg(feature = "__inspect")]
        if let Some(inspector) = self.run.inspector() {
            let mut draw = Some(draw);
            return inspector.backdrop(&mut |canvas| draw.take().map_or((), |draw| draw(canvas)));
        }
        if let Some(mut canvas) = self.run.lay_out_freely() {
            draw(&mut canvas);
        }
    }

    pub(crate) fn inside(&mut self, label: &impl Label, items: impl FnOnce(&mut Self)) {
        if !label::times_out(label) {
            self.run.hold_timeout();
        }
        items(self);
        self.exit_submenu();
    }

    #[inline(never)]
    fn enter_submenu(&mut self, label: &dyn DynLabel) -> bool {
        if self.run.visit(label, Kind::Submenu) {
            match self.run.role() {
                Role::Answer(mut input) => input.open_level_on_key(),
                Role::Paint(mut painting) => painting.door(label),
                #[cfg(feature = "__inspect")]
                Role::Inspect(_) => {}
            }
        }
        self.run.descend(label)
    }

    fn exit_submenu(&mut self) {
        self.run.ascend();
    }

    /// Returns whether the page is on the glass.
    fn any_page(&mut self, label: &dyn DynLabel, draw: &mut dyn FnMut(&mut Canvas<'_>, Option<Key>)) -> bool {
        if !self.run.visit(label, Kind::Page) {
            return false;
        }
        let key = match self.run.role() {
            Role::Answer(mut input) if input.is_open() => match input.take() {
                Some(step) if step.key() == Key::Select && input.has_two_keys() => {
                    input.close();
                    return false;
                }
                Some(step) => Some(step.key()),
                None => return false,
            },
            Role::Answer(mut input) => {
                input.open_on_key();
                return false;
            }
            Role::Paint(painting) if painting.is_open() => None,
            Role::Paint(mut painting) => {
                painting.door(label);
                return false;
            }
            #[cfg(feature = "__inspect")]
            Role::Inspect(inspector) => {
                inspector.page(&mut |canvas| draw(canvas, None));
                return false;
            }
        };
        draw(&mut self.run.cover(), key);
        key.is_none()
    }
}
