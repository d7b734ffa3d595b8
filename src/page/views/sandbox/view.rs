use super::screen::screen;
use super::state::Sandbox;
use crate::page::shell::widgets::neighbour;
use crate::page::shell::{App, Shortcut, View};
use yew::Html;

struct SandboxView;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(SandboxView)
}

impl View for SandboxView {
    fn show(&self, app: &App) -> Html {
        screen(&app.editor())
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        let Shortcut::Move { direction, .. } = shortcut else { return false };
        let toy = app.editor::<Sandbox>().viewing().field(Sandbox::toy());
        if let Some(next) = neighbour(*toy, direction).filter(|_| app.is_presenting()) {
            toy.set(next);
        }
        app.is_presenting()
    }
}
