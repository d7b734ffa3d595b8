//! The advanced settings, in a section that is collapsed at first.

use super::ComparisonKeys;
use super::context::ContextProps;
use crate::page::shell::Editor;
use crate::page::shell::keys::ToText;
use crate::page::shell::widgets::{field, hinted_field, select};
use crate::solver::StepSize;
use yew::prelude::*;

fn step_size(step: &Editor<StepSize>) -> Html {
    let (kind, detail) = match **step {
        StepSize::Theoretical(rounds) => {
            let horizon = step.part(move |_| rounds, |step, rounds| *step = StepSize::Theoretical(rounds));
            ("theory", field(&horizon.labelled("For a run of (rounds)")))
        }
        StepSize::Tuned => (
            "tuned",
            html! { <p class="hint">{"Five step sizes are tried for ten rounds each, as part of the run."}</p> },
        ),
        StepSize::Fixed(_) => ("0.1", field(&step.clone().labelled("η"))),
    };
    let kinds = [("theory", "Theoretical"), ("tuned", "Tuned"), ("0.1", "Custom")];
    let steps = [StepSize::Theoretical(1000), StepSize::Tuned, StepSize::Fixed(0.1)];
    let onpick = step.setter().reform(move |index| steps[index]);
    html! { <>{select("Step size of OMD, FTRL", &kinds, kind, onpick)}{detail}</> }
}

fn alternation(alternation: &Editor<Option<bool>>) -> Html {
    let onpick = alternation.setter().reform(|index| [None, Some(true), Some(false)][index]);
    select(alternation.label, &[("", "Default"), ("1", "On"), ("0", "Off")], &alternation.write(), onpick)
}

#[component]
pub(super) fn Settings(ContextProps { context }: &ContextProps) -> Html {
    let comparison = &context.comparison;
    html! {
        <div class="folds">
            {context.view.advanced_settings(&context.app)}
            <details class="fold">
                <summary>{"Settings of the methods"}</summary>
                {alternation(&comparison.field(ComparisonKeys::alternation()))}
                {hinted_field(&comparison.field(ComparisonKeys::payoff_power()), "default")}
                {hinted_field(&comparison.field(ComparisonKeys::decision_power()), "default")}
                {hinted_field(&comparison.field(ComparisonKeys::height()), "κ")}
                {step_size(&comparison.field(ComparisonKeys::step()))}
                {field(&comparison.field(ComparisonKeys::target()))}
                {field(&comparison.field(ComparisonKeys::limit()))}
            </details>
        </div>
    }
}
