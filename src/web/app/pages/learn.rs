//! The guided lesson: a few sentences, a thing to try and a question, beside one live figure.

use super::lesson_figures::figure;
use super::lessons::words;
use super::sandbox::paragraphs;
use crate::formats::document::Key;
use crate::formats::document::choices::{Lesson, View};
use crate::named::Named;
use crate::web::app::state::Action;
use crate::web::app::use_app;
use crate::web::app::widgets::{neighbour, prose};
use yew::prelude::*;

#[component]
fn Question() -> Html {
    let (app, chosen) = (use_app(), use_state(|| None));
    let words = words(app.lesson);
    let answer = |(index, text): (usize, &&'static str)| {
        let choose = chosen.setter();
        let onclick = app.on(move |_| {
            choose.set(Some(index));
            Action::edit("", |document| words.reveal.iter().try_for_each(|&(key, text)| document.set(key, text)))
        });
        html! { <button aria-pressed={(*chosen == Some(index)).to_string()} {onclick}>{*text}</button> }
    };
    html! {
        <div class="question">
            <p><b>{"Predict. "}</b>{words.question}</p>
            <div class="row">{for words.answers.iter().enumerate().map(answer)}</div>
            <p role="status">
                if let Some(index) = *chosen { <b>{if index == words.right { "Right. " } else { "Look at the figure. " }}</b>{prose(words.because)} }
            </p>
        </div>
    }
}

#[component]
pub(in crate::web::app) fn Learn() -> Html {
    let app = use_app();
    let (words, (figure, controls)) = (words(app.lesson), figure(&app));
    let link = |(index, lesson): (usize, &Lesson)| {
        let onclick = app.setter(Key::Lesson, lesson).reform(|event: MouseEvent| event.prevent_default());
        html! {
            <a href={format!("#v=1&view=learn&lesson={}", lesson.id())} aria-current={(*lesson == app.lesson).then_some("step")} {onclick}>
                <b>{index + 1}</b><span>{lesson.label()}</span>
            </a>
        }
    };
    let next = match neighbour(app.lesson, 1) {
        Some(next) => html! { <button class="primary" onclick={app.setter(Key::Lesson, &next)}>{"Next"}</button> },
        None => {
            html! { <button class="primary" onclick={app.setter(Key::View, &View::Matrix)}>{"Run a game"}</button> }
        }
    };
    let previous = neighbour(app.lesson, -1);
    html! {
        <div class="exhibit learn">
            <nav class="steps" aria-label="Steps">{for Lesson::ALL.iter().enumerate().map(link)}</nav>
            <div class="panel side">
                <h2>{app.lesson as usize + 1}{". "}{app.lesson.label()}</h2>
                {paragraphs(words.text)}
                <p class="attempt"><b>{"Try. "}</b>{words.attempt}</p>
                <div><Question key={app.lesson.id()} /></div>
                <div class="row onward">
                    <button disabled={previous.is_none()} onclick={app.setter(Key::Lesson, &previous.unwrap_or(app.lesson))}>{"Previous"}</button>
                    {next}
                </div>
            </div>
            <div class="panel showcase"><div key={app.lesson.id()} class="figures">{figure}</div><div key="controls" class="row knobs">{controls}</div></div>
        </div>
    }
}
