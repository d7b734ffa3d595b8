//! Connects the experiment runner to the shell as a view.

use super::runner::ExperimentRunner;
use super::screen::screen;
use crate::page::shell::{App, View, ViewUpdate};
use yew::Html;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(ExperimentRunner::default())
}

impl View for ExperimentRunner {
    fn show(&self, app: &App) -> Html {
        screen(&app.editor(), self)
    }

    fn fills_window(&self) -> bool {
        false
    }

    fn follow(&self, app: &App, _: ViewUpdate) {
        self.on_view_shown(&app.shell);
    }

    fn leave(&self) {
        self.on_view_hidden();
    }

    fn is_busy(&self) -> bool {
        self.is_loading()
    }
}
