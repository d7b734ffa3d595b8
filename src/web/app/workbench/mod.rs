//! The view that all four kinds of problem share: the problem, a picture of the round, the race, and the transport.

mod answer;
mod chart;
mod grid;
mod heat_map;
mod logistic_panel;
mod matrix_panel;
mod mdp_panel;
mod numbers;
mod settings;
mod stage;
mod transport;
mod tree_panel;

use super::run::{Run, Shown};
use super::{Same, use_app};
use crate::formats::document::Key;
use crate::formats::document::choices::View;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct RunProps {
    pub run: Run,
}

#[derive(PartialEq, Properties)]
struct ShownProps {
    shown: Option<Same<Shown>>,
}

#[component]
pub(super) fn Workbench(RunProps { run }: &RunProps) -> Html {
    let (app, shown) = (use_app(), run.shown.clone());
    let panel = match app.view {
        View::Trees => html! { <tree_panel::TreePanel {shown} /> },
        View::Logistic => html! { <logistic_panel::LogisticPanel {shown} /> },
        View::Mdp => html! { <mdp_panel::MdpPanel /> },
        _ => html! { <matrix_panel::MatrixPanel {shown} /> },
    };
    let has_wide_grid = app.view == View::Matrix && (5..=grid::MOST_LISTED).contains(&app.game.columns);
    html! {
        <div class={classes!("workbench", has_wide_grid.then_some("wide-grid"))}>
            <section class="panel problem" aria-label="The problem">
                {panel}
                <settings::Settings />
                if app.view == View::Matrix {
                    <p class="hint invitation">
                        {"Each player adds up its regrets as a vector, projects it onto a cone, and plays the ray it lands on. "}
                        <a href="#v=1&view=learn" onclick={app.setter(Key::View, &View::Learn).reform(|event: MouseEvent| event.prevent_default())}>{"Learn why that works."}</a>
                    </p>
                }
            </section>
            <stage::Stage run={run.clone()} />
            <transport::Transport run={run.clone()} />
            <div class="results">
                <chart::RaceChart run={run.clone()} />
                <numbers::Numbers run={run.clone()} />
            </div>
        </div>
    }
}
