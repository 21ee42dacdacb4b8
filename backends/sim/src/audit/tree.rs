//! A menu, copied out as text.

use charui::menu::Theme;
use charui::menu::inspect::{self, Found, Inspector, Kind, Role};
use charui::{Canvas, Text, Ui, text};

/// A recursive menu with several branches has too many items to visit, even at a small depth.
pub(super) const MOST_ITEMS: usize = 20_000;

/// The menu under audit.
pub(super) struct Subject<'a> {
    pub(super) items: Box<dyn FnMut(&mut Ui<'_>) + 'a>,
    pub(super) theme: &'static Theme,
    pub(super) depth: usize,
}

/// Takes the path of a page, and what draws it.
type PageVisitor<'a> = &'a mut dyn FnMut(&[String], &mut dyn FnMut(&mut Canvas<'_>));

impl Subject<'_> {
    /// The items of the top level. No page is drawn.
    pub(super) fn tree(&mut self) -> Vec<Node> {
        self.walk(None)
    }

    pub(super) fn visit_pages(&mut self, visitor: PageVisitor<'_>) {
        self.walk(Some(visitor));
    }

    fn walk(&mut self, pages: Option<PageVisitor<'_>>) -> Vec<Node> {
        let mut walker =
            Walker { level: Vec::new(), parents: Vec::new(), depth: self.depth, count: 0, pages };
        inspect::walk(self.theme, &mut walker, &mut self.items);
        walker.level
    }
}

pub(super) struct Node {
    /// The labels from the top level down to its own.
    pub(super) path: Vec<String>,
    pub(super) kind: Kind,
    pub(super) label: String,
    pub(super) short: Option<String>,
    pub(super) enabled: bool,
    pub(super) id: u16,
    pub(super) values: Vec<Value>,
    pub(super) inside: Inside,
}

pub(super) struct Value {
    pub(super) role: Role,
    pub(super) text: String,
    /// Its fields, each with the separator before it, if it has several.
    pub(super) fields: Vec<String>,
}

pub(super) enum Inside {
    /// Empty for all but submenus.
    Items(Vec<Node>),
    /// The menu would not open it.
    TooDeep,
    /// The walk had seen [`MOST_ITEMS`].
    NotVisited,
}

impl Node {
    pub(super) fn children(&self) -> &[Self] {
        if let Inside::Items(children) = &self.inside { children } else { &[] }
    }

    /// The values that can stand beside its label.
    pub(super) fn shown_values(&self) -> impl Iterator<Item = &Value> {
        self.values.iter().filter(|value| value.role != Role::Alphabet)
    }
}

struct Walker<'a> {
    level: Vec<Node>,
    /// The levels above. Each ends in the submenu that the walk is in.
    parents: Vec<Vec<Node>>,
    depth: usize,
    count: usize,
    pages: Option<PageVisitor<'a>>,
}

impl Inspector for Walker<'_> {
    fn item(&mut self, &Found { kind, label, short, enabled, id }: &Found<'_>) -> bool {
        let name = |shown: &dyn Text| {
            let shown = string(shown);
            let bare = shown.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
            bare.filter(|_| !enabled).unwrap_or(&shown).to_owned()
        };
        let label = name(label);
        let short = Some(name(short)).filter(|short| *short != label);
        let above = self.parents.iter().filter_map(|level| level.last()).map(|parent| &parent.label);
        let path = above.chain([&label]).cloned().collect();
        let (values, inside) = (Vec::new(), Inside::Items(Vec::new()));
        self.level.push(Node { path, kind, label, short, enabled, id, values, inside });
        self.count += 1;
        self.pages.is_none()
    }

    fn value(&mut self, role: Role, value: &dyn Text) {
        if let Some(node) = self.level.last_mut() {
            node.values.push(Value { role, text: string(value), fields: Vec::new() });
        }
    }

    fn field(&mut self, start: &dyn Text) {
        if let Some(value) = self.level.last_mut().and_then(|node| node.values.last_mut()) {
            let start = string(start);
            value.fields.push(start.strip_prefix(&value.fields.concat()).unwrap_or(&start).to_owned());
        }
    }

    fn page(&mut self, draw: &mut dyn FnMut(&mut Canvas<'_>)) {
        if let (Some(visitor), Some(page)) = (&mut self.pages, self.level.last()) {
            visitor(&page.path, draw);
        }
    }

    fn enter(&mut self) -> bool {
        let Some(submenu) = self.level.last_mut() else { return false };
        if submenu.path.len() >= self.depth {
            submenu.inside = Inside::TooDeep;
            return false;
        }
        if self.count >= MOST_ITEMS {
            submenu.inside = Inside::NotVisited;
            return false;
        }
        self.parents.push(std::mem::take(&mut self.level));
        true
    }

    fn leave(&mut self) {
        let children = std::mem::replace(&mut self.level, self.parents.pop().unwrap_or_default());
        if let Some(submenu) = self.level.last_mut() {
            submenu.inside = Inside::Items(children);
        }
    }
}

fn string(text: &dyn Text) -> String {
    let mut string = String::new();
    text::read(text, |piece| string += piece);
    string
}
