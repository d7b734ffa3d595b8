//! The way through the course: its chapters, the open chapter's pages, and the buttons that go on.

use super::lesson::{Chapter, Lesson};
use super::progress::Progress;
use super::state::Learn;
use crate::named::Named;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{neighbour, select_among};
use yew::prelude::*;

/// The key under which progress records that a page is done.
pub(super) fn done_key(lesson: Lesson) -> String {
    format!("done/{}", lesson.id())
}

pub(super) fn contents(lesson: &Editor<Lesson>, progress: &Progress) -> Html {
    let link = |page: Lesson| {
        let onclick = lesson.setter().reform(move |event: MouseEvent| {
            event.prevent_default();
            page
        });
        let is_done = !progress.get(&done_key(page)).is_empty();
        html! {
            <a href={format!("#v=1&view=learn&lesson={}", page.id())} class={classes!(is_done.then_some("done"))}
                aria-current={(page == **lesson).then_some("step")} {onclick}>
                <b>{page.number()}</b><span>{page.label()}</span>
                if is_done { <i role="img" aria-label="done">{"✓"}</i> }
            </a>
        }
    };
    html! {
        <nav class="steps" aria-label="The course">
            {select_among("Chapter", Chapter::ALL, lesson.chapter(), lesson.setter().reform(Chapter::first))}
            <div>{for lesson.chapter().lessons().map(link)}</div>
        </nav>
    }
}

#[derive(PartialEq, Properties)]
struct ClearProps {
    onclear: Callback<()>,
}

/// It asks first, because undo does not bring answers back.
#[component]
fn ClearProgress(ClearProps { onclear }: &ClearProps) -> Html {
    let is_asking = use_state(|| false);
    let toggle = {
        let is_asking = is_asking.clone();
        move |_: MouseEvent| is_asking.set(!*is_asking)
    };
    let onclear = onclear.clone();
    let confirm = move |event: MouseEvent| {
        // The second click of a double click may land on the button that the first one brought up.
        if event.detail() < 2 {
            onclear.emit(());
        }
    };
    html! {
        <div class="row clearing">
            <button class="quiet clear" onclick={toggle}>
                {if *is_asking { "Keep my progress" } else { "Clear all progress…" }}
            </button>
            if *is_asking {
                <button onclick={confirm}>{"Clear every answer and tick"}</button>
            }
        </div>
    }
}

pub(super) fn onward(learn: &Editor<Learn>, progress: &Progress) -> Html {
    let lesson = learn.viewing().field(Learn::lesson());
    let onclear = {
        let (learn, progress) = (learn.clone(), progress.clone());
        Callback::from(move |()| {
            learn.edit(Learn::reset_all_figures);
            progress.clear(&learn.shell);
        })
    };
    let go_to = |page: Lesson| lesson.setter().reform(move |_| page);
    let previous = neighbour(*lesson, -1);
    let next = neighbour(*lesson, 1).filter(|&next| next != Lesson::Homework);
    let label = |next: Lesson| if next.chapter() == lesson.chapter() { "Next" } else { "Next chapter" };
    html! {
        <div class="row onward">
            <button disabled={previous.is_none()} onclick={previous.map(go_to)}>{"Previous"}</button>
            if !progress.is_empty() { <ClearProgress {onclear} /> }
            if let Some(next) = next {
                <button class="primary" onclick={go_to(next)}>{label(next)}</button>
            } else {
                <button class="primary" onclick={lesson.shell.go_to("matrix")}>{"Run a game of your own"}</button>
            }
        </div>
    }
}
