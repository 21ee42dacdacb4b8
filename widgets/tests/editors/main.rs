//! The editors, against exact arithmetic and as their users work them.

mod custom;
mod exact;
mod keypads;
mod values;

use charui::menu::Editor;
use charui::{App, Canvas, Item, Key, Menu, Panel, Ui};
use charui_sim::Harness;

type Items<V> = Box<dyn Fn(&mut Ui<'_>, &mut V)>;

struct OneItem<V> {
    menu: Menu,
    items: Items<V>,
    value: V,
}

impl<V> App for OneItem<V> {
    fn draw(&mut self, canvas: &mut Canvas<'_>, key: Option<Key>) {
        self.menu.run(canvas, key, |ui| (self.items)(ui, &mut self.value));
    }
}

/// A menu of one item with the label `@`, on a display that is wide enough for any value.
struct Bench<V>(Harness<OneItem<V>>);

impl<V: Clone> Bench<V> {
    fn with_menu(menu: Menu, value: V, items: impl Fn(&mut Ui<'_>, &mut V) + 'static) -> Self {
        Self(Harness::new(Panel::LCD_40X2, OneItem { menu, items: Box::new(items), value }))
    }

    fn new(editor: impl Editor<Value = V> + Copy + 'static, value: V) -> Self {
        Self::live(editor, value, false)
    }

    fn live(editor: impl Editor<Value = V> + Copy + 'static, value: V, is_live: bool) -> Self {
        let label = if is_live { Item::new("@").live() } else { Item::new("@") };
        Self::with_menu(Menu::new().readable(), value, move |ui, value| _ = ui.edit(label, value, editor))
    }

    fn two_keys(editor: impl Editor<Value = V> + Copy + 'static, value: V) -> Self {
        Self::with_menu(Menu::new().with_two_keys(), value, move |ui, value| _ = ui.edit("@", value, editor))
    }

    #[track_caller]
    fn play(&mut self, script: &str) -> &mut Self {
        self.0.play(script);
        self
    }

    fn press(&mut self, key: Key) -> &mut Self {
        self.0.press(key);
        self
    }

    /// Changes the value as the app would.
    fn write(&mut self, value: V) -> &mut Self {
        self.0.app_mut().value = value;
        self.0.redraw();
        self
    }

    fn shown(&self) -> String {
        self.0.screen().rows()[0].trim_matches([' ', '>', '@', '[', ']']).into()
    }

    fn value(&self) -> V {
        self.0.app().value.clone()
    }

    fn is_open(&self) -> bool {
        self.0.app().menu.is_editing()
    }

    /// A draft that has to be corrected shows so first, and takes another key.
    fn commit(&mut self) -> V {
        for _ in 0..3 {
            if self.is_open() {
                self.press(Key::Commit);
            }
        }
        assert!(!self.is_open());
        self.value()
    }
}
