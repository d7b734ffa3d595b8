//! The lesson editor's implementation of `View`.

use super::screen::{Screen, save};
use super::state::OwnLesson;
use super::stored_lesson;
use crate::page::run::Command;
use crate::page::shell::widgets::item;
use crate::page::shell::{App, ByAddress, Shell, Shortcut, View, ViewState, ViewUpdate};
use crate::page::views::article::{ArticleState, KeyOutcome, course};
use gloo_events::EventListener;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// The initial text of a user's first lesson, after its front matter.
const EXAMPLE: &str = r#"
## A first game

Write in Markdown, with TeX between dollar signs: the value of this game is $\frac{1}{7}$.

```figure {#fig-first}
#game=3,-1;-2,1&round=3
The first line of a figure is any link that the Share button gives. After round {{round}}, the duality gap is {{gap}}.
```

::: {.theorem name="von Neumann"}
For every matrix $A$, with $x$ and $y$ ranging over mixed strategies,
$$\max_x \min_y \langle x, Ay \rangle = \min_y \max_x \langle x, Ay \rangle.$$
:::

Refer to anything that has a name, such as @fig-first.
"#;

#[derive(Default)]
struct LessonView {
    article_state: Rc<ArticleState>,
    is_loading: Cell<bool>,
    /// The lesson's text at the previous call of `follow`, for detecting changes.
    text: RefCell<Rc<String>>,
    other_tabs: OnceCell<Option<EventListener>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(Rc::new(LessonView::default()))
}

async fn open_stored_lesson(view: Rc<LessonView>, app: App) {
    let text = Rc::new(stored_lesson::load().await.unwrap_or_else(|| stored_lesson::blank() + EXAMPLE));
    view.is_loading.set(false);
    app.editor::<OwnLesson>().viewing().edit(|lesson| {
        if lesson.text.is_empty() {
            lesson.text = text;
            lesson.is_editing = true;
        }
    });
}

/// If the page shows the stored lesson, loads any changes that another tab has made to it.
async fn sync_with_other_tabs(shell: Shell) {
    let before = shell.app().state.document.of::<OwnLesson>().text.clone();
    if !stored_lesson::matches_stored(&before) {
        return;
    }
    let Some(text) = stored_lesson::load().await.filter(|text| *text != *before) else { return };
    shell.app().editor::<OwnLesson>().viewing().edit(move |lesson| {
        if lesson.text == before {
            lesson.text = Rc::new(text);
        }
    });
}

impl View for Rc<LessonView> {
    fn show(&self, app: &App) -> Html {
        if self.is_loading.get() {
            return html! { <p class="awaiting hint">{"Loading…"}</p> };
        }
        html! { <Screen app={app.clone()} article_state={ByAddress(self.article_state.clone())} /> }
    }

    fn fills_window(&self) -> bool {
        false
    }

    fn follow(&self, app: &App, update: ViewUpdate) {
        let text = app.state.document.of::<OwnLesson>().text.clone();
        // A lesson opened from a link does not replace the stored lesson until the user edits it.
        let is_own = app.state.entry.edited_views().contains(&OwnLesson::ID);
        if self.text.replace(text.clone()) != text && is_own {
            let text = text.clone();
            spawn_local(async move { stored_lesson::store(&text).await });
        }
        let shell = app.shell.clone();
        self.other_tabs.get_or_init(|| {
            stored_lesson::when_stored_by_another_tab(move || spawn_local(sync_with_other_tabs(shell.clone())))
        });
        if update != ViewUpdate::Edited {
            course::request(&app.shell);
            self.article_state.begin(&app.shell, None);
            if text.is_empty() && !self.is_loading.replace(true) {
                spawn_local(open_stored_lesson(self.clone(), app.clone()));
            }
            spawn_local(sync_with_other_tabs(app.shell.clone()));
        }
    }

    fn is_busy(&self) -> bool {
        self.is_loading.get() || course::is_downloading() || self.article_state.is_busy()
    }

    fn exports(&self, app: &App) -> Html {
        let lesson = app.state.document.of::<OwnLesson>();
        item("This lesson (Markdown)", move |_| save(&lesson))
    }

    fn command(&self, _: &App, command: Command) {
        self.article_state.command_visible_figure(command);
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        self.article_state.press(app, shortcut) == KeyOutcome::Handled
    }
}
