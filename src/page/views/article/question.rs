//! A multiple-choice question. The reader predicts the answer, and the figure then shows it.

use super::answers::use_answers;
use super::live_figure::LiveFigure;
use super::pinning::scroll_below_pinned_figure;
use super::progress::done_key;
use crate::page::shell::keys::Record;
use crate::page::shell::{ByAddress, Views};
use web_sys::Element;
use yew::prelude::*;

/// The link keys and the round that make the figure show the answer.
#[derive(Clone, PartialEq)]
pub(super) struct Reveal {
    pub keys: Record,
    pub round: Option<u64>,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The text of each choice, and whether it is correct.
    pub choices: Vec<(Html, bool)>,
    pub explanation: Html,
    pub storage_key: String,
    /// The section of the course to mark as done when the question is answered.
    pub section: Option<String>,
    pub figure: Option<ByAddress<LiveFigure>>,
    pub reveal: Reveal,
}

#[component]
pub(super) fn Question(Props { choices, explanation, storage_key, section, figure, reveal }: &Props) -> Html {
    let answers = use_answers();
    let views: Views = use_context().expect("every component is inside the root");
    let chosen = answers.progress.get(storage_key).parse::<usize>().ok().filter(|&index| index < choices.len());
    let figure = figure.clone().filter(|_| !reveal.keys.0.is_empty() || reveal.round.is_some());
    let pins_figure = figure.is_some();
    let choose = Callback::from({
        let (answers, storage_key, section, reveal) =
            (answers.clone(), storage_key.clone(), section.clone(), reveal.clone());
        move |choice: Option<usize>| {
            answers.store(&storage_key, &choice.map_or(String::new(), |index| index.to_string()));
            if let Some(section) = &section {
                answers.store(&done_key(section), if choice.is_some() { "1" } else { "" });
            }
            let Some(figure) = &figure else { return };
            match choice {
                Some(_) => figure.reveal(reveal.keys.clone(), reveal.round),
                None => figure.reset(&views),
            }
            figure.pin(choice.is_some());
        }
    });
    let button = |(index, (text, is_right)): (usize, &(Html, bool))| {
        let class = (*is_right && answers.shows_solutions).then_some("ticked-in-print");
        let onclick = choose.reform(move |event: MouseEvent| {
            let question = event.target_unchecked_into::<Element>().closest(".question").ok().flatten();
            question.iter().filter(|_| pins_figure).for_each(scroll_below_pinned_figure);
            Some(index)
        });
        html! { <button {class} aria-pressed={(chosen == Some(index)).to_string()} {onclick}>{text.clone()}</button> }
    };
    html! { <>
        <div class="row choices">{for choices.iter().enumerate().map(button)}</div>
        <div class="judgement" role="status">
            if let Some(index) = chosen {
                <b>{if choices[index].1 { "Right. " } else { "Not so. " }}</b>{explanation.clone()}
            }
        </div>
        if answers.shows_solutions { <div class="printed-working">{explanation.clone()}</div> }
        if chosen.is_some() { <button class="quiet clear" onclick={choose.reform(|_| None)}>{"Clear this answer"}</button> }
    </> }
}
