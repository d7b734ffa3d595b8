//! A question to predict the answer to, before the figure shows it.

use super::contents::done_key;
use super::glossed::glossed;
use super::progress::Progress;
use super::state::Learn;
use super::step::Quiz;
use crate::named::Named;
use crate::page::shell::Editor;
use yew::prelude::*;

/// `onseek` takes the figure to the end of a round, and `onrewind` takes it back to its start.
pub(super) fn quiz(
    quiz: &'static Quiz,
    learn: &Editor<Learn>,
    progress: &Progress,
    onseek: &Callback<u64>,
    onrewind: Callback<()>,
) -> Html {
    let lesson = learn.lesson;
    let key = format!("quiz/{}", lesson.id());
    let chosen = progress.get(&key).parse::<usize>().ok();
    let answer = |(index, text): (usize, &&'static str)| {
        let (learn, progress, onseek, key) = (learn.clone(), progress.clone(), onseek.clone(), key.clone());
        let onclick = move |_| {
            onseek.emit(quiz.round);
            learn.edit(quiz.reveal);
            progress.set(&key, &index.to_string(), &learn.shell);
            progress.set(&done_key(lesson), "1", &learn.shell);
        };
        html! { <button aria-pressed={(chosen == Some(index)).to_string()} {onclick}>{*text}</button> }
    };
    let clear = {
        let (learn, progress, key) = (learn.clone(), progress.clone(), key.clone());
        move |_: MouseEvent| {
            onrewind.emit(());
            learn.try_edit(Learn::reset_figure);
            progress.set(&key, "", &learn.shell);
            progress.set(&done_key(lesson), "", &learn.shell);
        }
    };
    html! {
        <div class="question">
            <p><b>{"Predict. "}</b>{glossed(quiz.question, lesson)}</p>
            <div class="row">{for quiz.answers.iter().enumerate().map(answer)}</div>
            <p role="status">
                if let Some(index) = chosen {
                    <b>{if index == quiz.right { "Right. " } else { "Not so. " }}</b>{glossed(quiz.because, lesson)}
                }
            </p>
            if chosen.is_some() { <button class="quiet clear" onclick={clear}>{"Clear this answer"}</button> }
        </div>
    }
}
