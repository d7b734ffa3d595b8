//! Pictures of an MDP's values and policy: a map for a grid world, and a chart of the values for any other MDP.

use super::grid_world::grid_world;
use super::results::{optimum, policy_of_run};
use super::state::MdpState;
use crate::formats::spec::{MdpChoice, MdpSpec, ProblemSpec};
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Mark};
use crate::page::run::ShownFrame;
use crate::page::run::results::{MdpOptimum, ValuesAndPolicy};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, Gesture, chart, draw};
use crate::page::workbench::MOST_MARKS;
use yew::prelude::*;

pub(super) fn of_run(mdps: &Editor<MdpState>, shown: &ShownFrame, quiet: bool) -> Html {
    let Some(solution) = policy_of_run(shown) else { return Html::default() };
    let as_chart = || chart("The value of each state", state_values(&solution.values, optimum(shown)), quiet);
    grid(mdps, shown, solution, quiet).unwrap_or_else(as_chart)
}

/// `None` unless the MDP is a grid world.
pub(super) fn grid(
    mdps: &Editor<MdpState>,
    shown: &ShownFrame,
    ValuesAndPolicy { values, policy }: &ValuesAndPolicy,
    quiet: bool,
) -> Option<Html> {
    let ProblemSpec::Mdp(MdpSpec { choice: MdpChoice::Grid, grid: world, .. }) = &shown.job.problem else {
        return None;
    };
    let (world, values, policy) = (world.clone(), values.clone(), policy.clone());
    let draw = draw(move |size| grid_world(size, &world, &values, &policy));
    let mdps = mdps.clone();
    let on = move |gesture| {
        if let Gesture::Pick(index) = gesture {
            mdps.edit(move |mdps| mdps.grid.cycle_tile(index));
        }
    };
    let title = "The values and the policy";
    Some(html! { <Figure key={title} {title} {draw} {quiet} {on} /> })
}

fn state_values(values: &[f64], optimum: Option<&MdpOptimum>) -> Plot {
    let stride = values.len().div_ceil(MOST_MARKS);
    let by_state = |values: &[f64]| {
        values.iter().zip(0..).step_by(stride).map(|(&value, state)| [f64::from(state), value]).collect::<Vec<_>>()
    };
    let mut plot = Plot::new(Scale::linear("state"), Scale::linear("value"));
    plot.series.push(Series {
        mark: Some(Mark::Disc),
        ..Series::new("from the first method", Ink::After.pen(1.0), by_state(values))
    });
    if let Some(MdpOptimum { values, .. }) = optimum {
        plot.series.push(Series::new("by policy iteration", Ink::Muted.pen(1.2), by_state(values)));
    }
    plot.shows_values = false;
    plot.note = format!(
        "The average v̄, shifted by a constant so that no action earns more than these values predict.{}",
        if stride > 1 { format!(" One state in {stride} is drawn.") } else { String::new() }
    );
    plot
}
