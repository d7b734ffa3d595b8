//! What a named figure is made of.

use super::demo::Demo;
use super::state::Settings;
use crate::page::shell::Editor;
use std::rc::Rc;
use yew::Html;

pub(super) struct NamedFigure {
    pub demo: fn(&Settings) -> Rc<dyn Demo>,
    pub controls: fn(&Editor<Settings>) -> Html,
    /// The keys of a link to the view that has the figure in full, if one has.
    pub in_full: Option<&'static str>,
}

pub(super) fn no_controls(_: &Editor<Settings>) -> Html {
    Html::default()
}
