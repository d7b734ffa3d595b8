//! A lesson: a few sentences, a thing to try and a question, beside one live figure.

use super::figures::{controls, figure};
use super::state::{Learn, Lesson};
use super::words::words;
use crate::named::Named;
use crate::page::run::Run;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{neighbour, paragraphs, prose};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    learn: Editor<Learn>,
}

#[component]
fn Question(Props { learn }: &Props) -> Html {
    let chosen = use_state(|| None);
    let words = words(learn.lesson);
    let answer = |(index, text): (usize, &&'static str)| {
        let (learn, choose) = (learn.clone(), chosen.setter());
        let onclick = move |_| {
            choose.set(Some(index));
            learn.edit(words.reveal);
        };
        html! { <button aria-pressed={(*chosen == Some(index)).to_string()} {onclick}>{*text}</button> }
    };
    html! {
        <div class="question">
            <p><b>{"Predict. "}</b>{words.question}</p>
            <div class="row">{for words.answers.iter().enumerate().map(answer)}</div>
            <p role="status">
                if let Some(index) = *chosen {
                    <b>{if index == words.right { "Right. " } else { "Look at the figure. " }}</b>
                    {prose(words.because)}
                }
            </p>
        </div>
    }
}

fn steps(lesson: &Editor<Lesson>) -> Html {
    let link = |(index, &step): (usize, &Lesson)| {
        let onclick = lesson.setter().reform(move |event: MouseEvent| {
            event.prevent_default();
            step
        });
        let href = format!("#v=1&view=learn&lesson={}", step.id());
        html! {
            <a {href} aria-current={(step == **lesson).then_some("step")} {onclick}>
                <b>{index + 1}</b><span>{step.label()}</span>
            </a>
        }
    };
    html! { <nav class="steps" aria-label="Steps">{for Lesson::ALL.iter().enumerate().map(link)}</nav> }
}

fn onward(lesson: &Editor<Lesson>) -> Html {
    let go_to = |step: Lesson| lesson.setter().reform(move |_| step);
    let previous = neighbour(**lesson, -1);
    html! {
        <div class="row onward">
            <button disabled={previous.is_none()} onclick={previous.map(go_to)}>{"Previous"}</button>
            if let Some(next) = neighbour(**lesson, 1) {
                <button class="primary" onclick={go_to(next)}>{"Next"}</button>
            } else {
                <button class="primary" onclick={lesson.shell.go_to("matrix")}>{"Run a game"}</button>
            }
        </div>
    }
}

pub(super) fn screen(learn: &Editor<Learn>, run: &Run) -> Html {
    let lesson = learn.viewing().field(Learn::lesson());
    let words = words(*lesson);
    html! {
        <div class="exhibit learn">
            {steps(&lesson)}
            <div class="panel side">
                <h2>{*lesson as usize + 1}{". "}{lesson.label()}</h2>
                {paragraphs(words.text)}
                <p class="attempt"><b>{"Try. "}</b>{words.attempt}</p>
                <div><Question key={lesson.id()} learn={learn.clone()} /></div>
                {onward(&lesson)}
            </div>
            <div class="panel showcase">
                <div key={lesson.id()} class="figures">{figure(learn, run)}</div>
                <div key="controls" class="row knobs">{controls(learn)}</div>
            </div>
        </div>
    }
}
