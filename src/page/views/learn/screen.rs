//! A step: a few sentences, a thing to try, a proof and a question, beside its figure.

use super::contents::onward;
use super::glossed::glossed;
use super::progress::Progress;
use super::proof::proof;
use super::quiz::quiz;
use super::showcase::{Playing, showcase};
use super::state::Learn;
use super::step::Step;
use crate::named::Named;
use crate::page::run::Command;
use crate::page::shell::keys::link;
use crate::page::shell::{Editor, Shell};
use yew::prelude::*;

/// What the reader can do to the figure.
pub(super) struct Steering {
    pub oncommand: Callback<Command>,
    /// Reads a line of the proof, or folds it away.
    pub onread: Callback<Option<usize>>,
}

fn further(shell: &Shell, (label, keys): (&str, &str)) -> Option<Html> {
    let record = link::read(keys).ok()?;
    Some(html! { <a href={format!("#v=1&{keys}")} onclick={shell.follow(record)}>{label}</a> })
}

pub(super) fn step_screen(
    step: &'static Step,
    learn: &Editor<Learn>,
    playing: &Playing,
    progress: &Progress,
    steering: &Steering,
) -> Html {
    let lesson = learn.lesson;
    let argument = playing.demo.proof(playing.round());
    let line = argument.as_ref().zip(playing.line).map(|(argument, line)| &argument.lines[line]);
    let lit = line.map(|line| line.inks.iter().map(|ink| format!("ink-{} ", ink.id())).collect());
    let onseek = {
        let playing = playing.clone();
        steering.oncommand.reform(move |round| playing.seek(round))
    };
    let onrewind = steering.oncommand.reform(|()| Command::Seek(0));
    html! {
        <key={lesson.id()}>
            <div class={classes!("panel", "side", line.map(|_| "proving"))}>
                <h2>{lesson.chapter().id()}{"."}{lesson.number()}{" "}{lesson.label()}</h2>
                <div class="text">{for step.text.iter().map(|text| html! { <p>{glossed(text, lesson)}</p> })}</div>
                <p class="attempt">
                    <b>{"Try. "}</b>{glossed(step.attempt, lesson)}{" "}{further(&learn.shell, step.further)}
                </p>
                <>{argument.as_ref().map(|argument| proof(argument, lesson, playing.line, &steering.onread))}</>
                {quiz(&step.quiz, learn, progress, &onseek, onrewind)}
                {onward(learn, progress)}
            </div>
            {showcase(learn, playing, lit, (step.controls)(learn), &steering.oncommand)}
        </>
    }
}
