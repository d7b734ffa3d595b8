use super::lab::Lab;
use super::screen::screen;
use crate::page::shell::{App, View, ViewUpdate};
use yew::Html;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(Lab::default())
}

impl View for Lab {
    fn show(&self, app: &App) -> Html {
        screen(&app.editor(), self)
    }

    fn fills_window(&self) -> bool {
        false
    }

    fn follow(&self, app: &App, _: ViewUpdate) {
        self.come_into_sight(&app.shell);
    }

    fn leave(&self) {
        self.go_out_of_sight();
    }

    fn is_busy(&self) -> bool {
        self.is_recalling()
    }
}
