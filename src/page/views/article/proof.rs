//! Proofs and algorithms whose lines are linked to a figure.

use super::live_figure::{Highlight, LiveFigure};
use super::pinning::scroll_below_pinned_figure;
use super::signal::use_signal;
use crate::page::shell::ByAddress;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(super) struct Line {
    pub text: Html,
    pub phase: Option<usize>,
    pub highlight: Highlight,
    /// The line's formula, with the numbers of the round that the figure shows.
    pub numbers: Option<Html>,
}

#[derive(PartialEq, Properties)]
pub(super) struct ProofProps {
    pub heading: Html,
    pub before: Html,
    #[prop_or_default]
    pub lines: Vec<Line>,
    #[prop_or_default]
    pub figure: Option<ByAddress<LiveFigure>>,
    #[prop_or_default]
    pub after: Html,
}

/// Pins the figure above the current line, and shows that line's phase and highlight in it.
#[hook]
fn use_line_in_figure(
    figure: Option<ByAddress<LiveFigure>>,
    line: Option<&Line>,
    index: Option<usize>,
    element: &NodeRef,
) {
    let figure_state = line.map(|line| (line.phase, line.highlight.clone()));
    let element = element.clone();
    use_effect_with(
        (figure.filter(|_| figure_state.is_some()), figure_state, index),
        move |(figure, figure_state, _)| {
            if let Some((figure, (phase, highlight))) = figure.as_ref().zip(figure_state.clone()) {
                figure.pin(true);
                figure.set_highlight(Some(highlight));
                phase.into_iter().for_each(|phase| figure.go_to_phase(phase));
                element.cast().iter().for_each(scroll_below_pinned_figure);
            }
            let figure = figure.clone();
            move || {
                if let Some(figure) = figure {
                    figure.pin(false);
                    figure.set_highlight(None);
                }
            }
        },
    );
}

/// A proof, which is collapsed until the reader opens it. It is always expanded in print.
#[component]
pub(super) fn Proof(ProofProps { heading, before, lines, figure, after }: &ProofProps) -> Html {
    let is_open = use_state_eq(|| false);
    let selected_line = use_state_eq(|| None::<usize>);
    let current_element = use_node_ref();
    let current = selected_line.filter(|&index| *is_open && index < lines.len());
    use_line_in_figure(figure.clone(), current.map(|index| &lines[index]), current, &current_element);

    let select_line = |index: Option<usize>| {
        let selected_line = selected_line.setter();
        Callback::from(move |_: MouseEvent| selected_line.set(index))
    };
    let toggle = {
        let is_open = is_open.clone();
        select_line(Some(0)).reform(move |event| {
            is_open.set(!*is_open);
            event
        })
    };
    let item = |(index, line): (usize, &Line)| {
        let is_current = current == Some(index);
        html! {
            <li aria-current={is_current.then_some("step")} onclick={select_line(Some(index))}
                ref={if is_current { current_element.clone() } else { NodeRef::default() }}>
                {line.text.clone()}
                if let Some(numbers) = line.numbers.clone().filter(|_| is_current) {
                    <p class="present">{"In the figure: "}{numbers}</p>
                }
            </li>
        }
    };
    let next = current.map_or(Some(0), |index| Some(index + 1).filter(|&next| next < lines.len()));
    let next_label = match (current, next) {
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
        <div class={classes!("proof-body", (!*is_open).then_some("folded"), current.map(|_| "stepping"))}>
            {before.clone()}
            if !lines.is_empty() { <ol class="lines">{for lines.iter().enumerate().map(item)}</ol> }
            {after.clone()}
            <p class="end-of-proof" aria-hidden="true">{"∎"}</p>
            if !lines.is_empty() {
                <div class="row proof-controls">
                    <button disabled={current.is_none_or(|index| index == 0)} onclick={select_line(current.and_then(|index| index.checked_sub(1)))}>
                        {"Line before"}
                    </button>
                    <button class="strong" onclick={select_line(next)}>{next_label}</button>
                    <span class="hint" role="status">{current.map(|index| format!("Line {} of {}", index + 1, lines.len()))}</span>
                </div>
            }
        </div>
    </> }
}

#[derive(PartialEq, Properties)]
pub(super) struct AlgorithmProps {
    pub lines: Vec<Line>,
    pub figure: ByAddress<LiveFigure>,
}

/// A line is highlighted while the figure is in its phase. Clicking the line's number moves the figure to that phase.
#[component]
pub(super) fn AlgorithmLines(AlgorithmProps { lines, figure }: &AlgorithmProps) -> Html {
    use_signal(&figure.status_changed);
    let current = figure.status().and_then(|status| status.phase);
    let item = |(index, line): (usize, &Line)| {
        let (figure, phase) = (figure.clone(), line.phase);
        let onclick = move |event: MouseEvent| {
            figure.pin(true);
            let line = event.target_unchecked_into::<Element>().closest("li");
            line.iter().flatten().for_each(scroll_below_pinned_figure);
            phase.into_iter().for_each(|phase| figure.go_to_phase(phase));
        };
        html! {
            <li aria-current={(phase.is_some() && phase == current).then_some("step")}>
                <button class="line-number" disabled={phase.is_none()} aria-label={format!("Show line {} in the figure", index + 1)} {onclick}>
                    {index + 1}
                </button>
                <div>{line.text.clone()}</div>
            </li>
        }
    };
    html! { <ol class="lines">{for lines.iter().enumerate().map(item)}</ol> }
}
