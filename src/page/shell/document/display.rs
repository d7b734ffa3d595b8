//! Display settings: the theme, presentation mode, and which parts of the page are hidden.

use crate::named::{Named, named_enum};
use crate::page::shell::keys::keys;

named_enum! {
    pub(crate) enum Theme { System = ("system", "System"), Light = ("light", "Light"), Dark = ("dark", "Dark") }
}

named_enum! {
    /// The parts of the page that a link can hide.
    pub(crate) enum Part {
        Header = ("header", "Header"),
        Problem = ("problem", "The problem's panel"),
        Figure = ("figure", "The main figure"),
        Chart = ("chart", "The chart"),
        Numbers = ("numbers", "The numbers"),
        Controls = ("controls", "The controls"),
        Text = ("text", "Explanations"),
    }
}

impl Display {
    /// The classes by which the style sheet hides parts.
    pub fn hiding_classes(&self) -> Vec<String> {
        self.hidden.iter().map(|part| format!("no-{}", part.id())).collect()
    }
}

keys! {
    /// The only keys that all views share.
    Display {
        theme: Theme = ("theme", "Theme", "system");
        present: bool = ("present", "Presentation mode", "0");
        hidden: Vec<Part> = ("hide", "Hidden parts", "");
    }
}
