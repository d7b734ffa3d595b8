//! The race: its chart, and the choice of who runs in it.

use super::RunProps;
use crate::formats::document::Key;
use crate::formats::document::choices::{Axis, Measure, View};
use crate::named::Named;
use crate::problems::Player;
use crate::scene::Pen;
use crate::scene::plot::race::{Curve, race};
use crate::solver::Method;
use crate::web::app::run::{Mode, Run};
use crate::web::app::widgets::{Choice, Menu, Pick, chart};
use crate::web::app::{App, use_app};
use yew::prelude::*;

pub(super) fn figure(app: &App, run: &Run) -> Html {
    let mut plot = race(&[], app.measure, app.axis, ["", ""]);
    if let Some(shown) = &run.shown {
        let entrants = shown.job.entrants.iter().zip(shown.method_labels()).zip(&shown.frame.curves);
        // A method keeps its look whoever else is in the race.
        let curves: Vec<_> = entrants
            .map(|((settings, label), samples)| Curve { label, pen: Pen::series(settings.method as usize), samples })
            .collect();
        let [first, second] = Player::BOTH.map(|player| shown.player_name(player).to_ascii_lowercase());
        plot = race(&curves, app.measure, app.axis, [&first, &second]);
        for (index, caveat) in &shown.details.caveats {
            plot.note += &format!(" {} is outside the theorems: {caveat}.", curves[*index].label);
        }
    }
    if app.methods.iter().any(|method| method.needs_simplex() && !app.is_on_simplexes()) {
        plot.note += " Methods that need simplexes are left out.";
    }
    chart(format!("The methods' {}", plot.y.title), plot, run.mode != Mode::Paused)
}

#[component]
fn Methods() -> Html {
    let app = use_app();
    let racing = app.racing();
    let entry = |&method: &Method| {
        let (label, is_in) = (method.label_on(app.view == View::Trees), racing.contains(&method));
        let others: Vec<Method> = racing.iter().copied().filter(|&other| other != method).collect();
        let toggled = if is_in { others.clone() } else { [&others[..], &[method]].concat() };
        let disabled = toggled.is_empty() || (method.needs_simplex() && !app.is_on_simplexes());
        html! {
            <div class="row">
                <label class="check"><input type="checkbox" checked={is_in} {disabled} onchange={app.setter(Key::Methods, &toggled)} />{&label}</label>
                if racing[0] == method {
                    <span class="hint">{"first"}</span>
                } else if is_in {
                    <button class="quiet" aria-label={format!("Put first: {label}")} onclick={app.setter(Key::Methods, &[&[method], &others[..]].concat())}>{"Put first"}</button>
                }
            </div>
        }
    };
    let group =
        |beyond: bool| Method::ALL.iter().filter(move |method| method.is_beyond_the_paper() == beyond).map(entry);
    html! {
        <Menu label="Methods">
            <p class="hint">{"The pictures and numbers follow the first."}</p>
            {for group(false)}
            <p class="hint">{"Beyond the paper"}</p>
            {for group(true)}
        </Menu>
    }
}

#[component]
pub(super) fn RaceChart(RunProps { run }: &RunProps) -> Html {
    let app = use_app();
    html! {
        <section class="panel race" aria-label="The race">
            <div class="row tabs"><Pick<Measure> field={Key::Measure} /><Choice<Axis> field={Key::Axis} /><Methods /></div>
            if !app.present { {figure(&app, run)} }
        </section>
    }
}
