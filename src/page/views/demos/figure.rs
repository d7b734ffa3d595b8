//! The definition of a named figure: how to build it from the settings, its controls, and its link to a full view.

use super::demo::Demo;
use super::state::Settings;
use crate::page::shell::Editor;
use std::rc::Rc;
use yew::Html;

pub(super) struct NamedFigure {
    pub demo: fn(&Settings) -> Rc<dyn Demo>,
    pub controls: fn(&Editor<Settings>) -> Html,
    /// The keys of the link behind "Open in full", if another view has a full version of this figure.
    pub full_view_link: Option<&'static str>,
}

pub(super) fn no_controls(_: &Editor<Settings>) -> Html {
    Html::default()
}
