//! The comparison of methods: its chart, and the choice of methods.

use super::ComparisonKeys;
use super::context::{ContextProps, RunProps, WorkbenchContext};
use crate::page::draw::Pen;
use crate::page::draw::plot::comparison::{Curve, comparison_plot};
use crate::page::run::{Mode, Run};
use crate::page::shell::widgets::{Menu, chart, choice, pick};
use crate::solver::{Method, Settings};
use yew::prelude::*;

pub(super) fn figure(context: &WorkbenchContext, run: &Run) -> Html {
    let ComparisonKeys { measure, effort, ref methods, .. } = *context.comparison;
    let mut plot = comparison_plot(&[], measure, effort, ["", ""]);
    if let Some(shown) = &run.shown {
        // A method keeps its line style, whichever methods it is compared with.
        let method_settings = shown.job.method_settings.iter().zip(shown.curves());
        let curves: Vec<_> = method_settings
            .map(|(&Settings { method, .. }, samples)| Curve {
                label: context.view.method_name(method),
                pen: Pen::series(method as usize),
                samples,
            })
            .collect();
        let names = context.short_player_names(shown);
        let [first, second] = [0, 1].map(|player| names[player].to_ascii_lowercase());
        plot = comparison_plot(&curves, measure, effort, [&first, &second]);
        for (index, caveat) in &shown.details.caveats {
            plot.note +=
                &format!(" The paper's theorems do not cover {} with these settings: {caveat}.", curves[*index].label);
        }
    }
    if !context.view.is_on_simplexes() && methods.iter().any(|method| method.needs_simplex()) {
        plot.note += " Methods that work only on the simplex are left out.";
    }
    chart(format!("The methods' {}", plot.y.title), plot, run.mode != Mode::Paused)
}

#[component]
fn Methods(ContextProps { context }: &ContextProps) -> Html {
    let compared_methods = context.view.compared_methods();
    let set_methods = context.comparison.field(ComparisonKeys::methods()).setter();
    let entry = |&method: &Method| {
        let label = context.view.method_name(method);
        let is_compared = compared_methods.contains(&method);
        let others: Vec<Method> = compared_methods.iter().copied().filter(|&other| other != method).collect();
        let toggled = if is_compared { others.clone() } else { [&others[..], &[method]].concat() };
        let disabled = toggled.is_empty() || (method.needs_simplex() && !context.view.is_on_simplexes());
        let onchange = set_methods.reform(move |_| toggled.clone());
        let onclick = set_methods.reform(move |_| [&[method], &others[..]].concat());
        html! {
            <div class="row">
                <label class="check"><input type="checkbox" checked={is_compared} {disabled} {onchange} />{&label}</label>
                if compared_methods[0] == method {
                    <span class="hint">{"first"}</span>
                } else if is_compared {
                    <button class="quiet" aria-label={format!("Put first: {label}")} {onclick}>{"Put first"}</button>
                }
            </div>
        }
    };
    let group =
        |beyond: bool| Method::all().iter().filter(move |method| method.is_beyond_the_paper() == beyond).map(entry);
    html! {
        <Menu label="Methods">
            <p class="hint">{"The pictures and numbers show the first method."}</p>
            {for group(false)}
            <p class="hint">{"Not in the paper"}</p>
            {for group(true)}
        </Menu>
    }
}

#[component]
pub(super) fn ComparisonChart(RunProps { context, run }: &RunProps) -> Html {
    let comparison = context.comparison.viewing();
    html! {
        <section class="panel race" aria-label="Comparison of methods">
            <div class="row tabs">
                {pick(&comparison.field(ComparisonKeys::measure()))}
                {choice(&comparison.field(ComparisonKeys::effort()))}
                if context.view.manual_rounds().is_none() { <Methods context={context.clone()} /> }
            </div>
            if !context.app.is_presenting() { {figure(context, run)} }
        </section>
    }
}
