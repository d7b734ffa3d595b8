//! The items in each view's Export menu that add the current state to the user's lesson, as a figure or an exercise.

use super::state::OwnLesson;
use super::stored_lesson;
use crate::page::shell::document::{Display, Document};
use crate::page::shell::embedding::LAST_ROUND;
use crate::page::shell::sharing::fragment_of;
use crate::page::shell::widgets::item;
use crate::page::shell::{Action, App, Notice, Position, Shell, ViewState};
use crate::page::views::exercises::check_game;
use std::rc::Rc;
use yew::prelude::*;

async fn append(shell: Shell, block: String, what: &'static str) {
    let stored_text = stored_lesson::load().await;
    let lesson = shell.app().editor::<OwnLesson>();
    // If storage has no lesson, or is unavailable, use the lesson in the page's state, or else a blank one.
    let start = stored_text
        .or_else(|| Some(lesson.text.to_string()).filter(|text| !text.is_empty()))
        .unwrap_or_else(stored_lesson::blank);
    let text = format!("{}\n\n{block}", start.trim_end());
    if start != *lesson.text {
        lesson.replacing().field(OwnLesson::text()).set(Rc::new(start));
    }
    lesson.edit(|lesson| {
        lesson.text = Rc::new(text);
        lesson.is_editing = true;
    });
    let state = shell.app().state;
    if state.error.is_none() {
        stored_lesson::store(&state.document.of::<OwnLesson>().text).await;
        let text = format!("The {what} was added to the end of your lesson.");
        shell.send(Action::Notify(Notice::Elsewhere { text, view: OwnLesson::ID, link: "Open my lesson" }));
    }
}

fn is_a_game(document: &Document) -> bool {
    ["matrix", "approach"].contains(&document.open_view().id())
}

/// Appends a fenced block to the lesson. `kind` is "figure" or "exercise", and `rest` is the text after the link.
fn add(shell: &Shell, position: &Position, kind: &'static str, rest: &str) {
    let document = (*shell.app().state.document).clone().with_display(Display::default());
    let Some(link) = fragment_of(&document, position) else {
        return shell.send(Action::Fail(
            "A lesson stores each problem as a link, and this problem is too large for one.".into(),
        ));
    };
    if position.round > Some(LAST_ROUND) {
        return shell
            .send(Action::Fail("A figure may open on round 100,000 at most. Go back to an earlier round.".into()));
    }
    let has_table = kind == "figure" && is_a_game(&document);
    let attributes = if has_table { r#" {show="table picture words numbers transport"}"# } else { "" };
    let block = format!("```{kind}{attributes}\n{link}\n{rest}```\n");
    wasm_bindgen_futures::spawn_local(append(shell.clone(), block, kind));
}

pub(crate) fn items(app: &App, position: Callback<(), Position>) -> Html {
    let [for_figure, for_exercise] = [(); 2].map(|()| app.shell.clone());
    let add_figure = move |_| add(&for_figure, &position.emit(()), "figure", "Write the caption here.\n");
    let add_exercise = move |_| match check_game(&for_exercise.app().state.document) {
        Ok(()) => add(&for_exercise, &Position::default(), "exercise", ""),
        Err(error) => for_exercise.send(Action::Fail(format!("This cannot be set as an exercise: {error}."))),
    };
    html! { <>
        {item("Add to my lesson", add_figure)}
        if is_a_game(&app.state.document) { {item("Set this as an exercise", add_exercise)} }
    </> }
}
