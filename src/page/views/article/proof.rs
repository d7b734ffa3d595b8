//! The lines of a proof or an algorithm, tied to a figure.

use super::live_figure::{LiveFigure, Spotlight};
use super::pinning::keep_clear_of_figure;
use super::signal::use_signal;
use crate::page::shell::Same;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(super) struct Line {
    pub text: Html,
    pub phase: Option<usize>,
    pub spotlight: Spotlight,
    /// The same line with the numbers of the round on show.
    pub numbers: Option<Html>,
}

#[derive(PartialEq, Properties)]
pub(super) struct ProofProps {
    pub heading: Html,
    pub before: Html,
    #[prop_or_default]
    pub lines: Vec<Line>,
    #[prop_or_default]
    pub figure: Option<Same<LiveFigure>>,
    #[prop_or_default]
    pub after: Html,
}

/// Shows the line that is being read in the figure, which stays in sight above it.
#[hook]
fn use_line_in_figure(figure: Option<Same<LiveFigure>>, line: Option<&Line>, index: Option<usize>, element: &NodeRef) {
    let tie = line.map(|line| (line.phase, line.spotlight.clone()));
    let element = element.clone();
    use_effect_with((figure.filter(|_| tie.is_some()), tie, index), move |(figure, tie, _)| {
        if let Some((figure, (phase, spotlight))) = figure.as_ref().zip(tie.clone()) {
            figure.pin(true);
            figure.set_spotlight(Some(spotlight));
            phase.into_iter().for_each(|phase| figure.go_to_phase(phase));
            element.cast().iter().for_each(keep_clear_of_figure);
        }
        let figure = figure.clone();
        move || {
            if let Some(figure) = figure {
                figure.pin(false);
                figure.set_spotlight(None);
            }
        }
    });
}

/// It is folded away until asked for. Printing unfolds it.
#[component]
pub(super) fn Proof(ProofProps { heading, before, lines, figure, after }: &ProofProps) -> Html {
    let is_open = use_state_eq(|| false);
    let reading = use_state_eq(|| None::<usize>);
    let present = use_node_ref();
    let now = reading.filter(|&index| *is_open && index < lines.len());
    use_line_in_figure(figure.clone(), now.map(|index| &lines[index]), now, &present);

    let read = |index: Option<usize>| {
        let reading = reading.setter();
        Callback::from(move |_: MouseEvent| reading.set(index))
    };
    let toggle = {
        let is_open = is_open.clone();
        read(Some(0)).reform(move |event| {
            is_open.set(!*is_open);
            event
        })
    };
    let item = |(index, line): (usize, &Line)| {
        let is_present = now == Some(index);
        html! {
            <li aria-current={is_present.then_some("step")} onclick={read(Some(index))}
                ref={if is_present { present.clone() } else { NodeRef::default() }}>
                {line.text.clone()}
                if let Some(numbers) = line.numbers.clone().filter(|_| is_present) {
                    <p class="present">{"In the figure: "}{numbers}</p>
                }
            </li>
        }
    };
    let next = now.map_or(Some(0), |index| Some(index + 1).filter(|&next| next < lines.len()));
    let next_label = match (now, next) {
        (None, _) => "Follow it in the figure",
        (_, None) => "That proves it",
        _ => "Next line",
    };
    html! { <>
        <p>
            {heading.clone()}
            <button class="quiet unfold" aria-expanded={is_open.to_string()} onclick={toggle}>
                {if *is_open { "Hide the proof" } else { "Show the proof" }}
            </button>
        </p>
        <div class={classes!("proof-body", (!*is_open).then_some("folded"), now.map(|_| "stepping"))}>
            {before.clone()}
            if !lines.is_empty() { <ol class="lines">{for lines.iter().enumerate().map(item)}</ol> }
            {after.clone()}
            <p class="end-of-proof" aria-hidden="true">{"∎"}</p>
            if !lines.is_empty() {
                <div class="row proof-controls">
                    <button disabled={now.is_none_or(|index| index == 0)} onclick={read(now.and_then(|index| index.checked_sub(1)))}>
                        {"Line before"}
                    </button>
                    <button class="strong" onclick={read(next)}>{next_label}</button>
                    <span class="hint" role="status">{now.map(|index| format!("Line {} of {}", index + 1, lines.len()))}</span>
                </div>
            }
        </div>
    </> }
}

#[derive(PartialEq, Properties)]
pub(super) struct AlgorithmProps {
    pub lines: Vec<Line>,
    pub figure: Same<LiveFigure>,
}

/// A line lights up while the figure is in its phase, and its number takes the figure there.
#[component]
pub(super) fn AlgorithmLines(AlgorithmProps { lines, figure }: &AlgorithmProps) -> Html {
    use_signal(&figure.changes);
    let now = figure.status().and_then(|status| status.phase);
    let item = |(index, line): (usize, &Line)| {
        let (figure, phase) = (figure.clone(), line.phase);
        let onclick = move |event: MouseEvent| {
            figure.pin(true);
            let line = event.target_unchecked_into::<Element>().closest("li");
            line.iter().flatten().for_each(keep_clear_of_figure);
            phase.into_iter().for_each(|phase| figure.go_to_phase(phase));
        };
        html! {
            <li aria-current={(phase.is_some() && phase == now).then_some("step")}>
                <button class="line-number" disabled={phase.is_none()} aria-label={format!("Show line {} in the figure", index + 1)} {onclick}>
                    {index + 1}
                </button>
                <div>{line.text.clone()}</div>
            </li>
        }
    };
    html! { <ol class="lines">{for lines.iter().enumerate().map(item)}</ol> }
}
