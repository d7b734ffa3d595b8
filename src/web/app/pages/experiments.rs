//! A card for each of the paper's figures, computed on request.

use super::pool::{Finished, Pool};
use crate::experiments::{Budget, CARDS, Card, Options, Panel, Results};
use crate::formats::document::Key;
use crate::scene::wording::{digits, short};
use crate::web::app::importer::choose_file;
use crate::web::app::widgets::{Check, chart, seed};
use crate::web::app::{Same, use_app};
use crate::web::browser::files::save_text;
use std::rc::Rc;
use yew::prelude::*;

/// Charts are redrawn at most this often while results pour in, which leaves the processor to the trials.
const REDRAW_MILLISECONDS: f64 = 400.0;

#[derive(Default)]
struct Progress {
    pool: Option<Pool>,
    results: Vec<Results>,
    done: usize,
    planned: usize,
    failure: Option<String>,
    drawn_at: f64,
    /// The options that the results were computed with, in words.
    setting: String,
}

#[derive(PartialEq, Properties)]
struct CardProps {
    index: usize,
    options: Same<Options>,
    /// The card that is running, if any. One runs at a time, so that timings are undisturbed.
    running: Option<usize>,
    onrunning: Callback<Option<usize>>,
}

fn timed_seconds(panels: &[Panel]) -> f64 {
    let of_panel = |panel: &Panel| {
        if let Budget::Seconds(seconds) = panel.budget { seconds * panel.trials().count() as f64 } else { 0.0 }
    };
    panels.iter().map(of_panel).sum()
}

fn final_figures(results: &Results) -> Html {
    let row = |(entrant, diverged, [gap, loss]): (&crate::experiments::Entrant, usize, [f64; 2])| {
        html! {
            <tr>
                <th scope="row">{&entrant.label}if diverged > 0 { {format!(" (diverged on {diverged})")} }</th>
                if results.plots_loss() { <td>{digits(loss, 7)}</td> }
                <td>{short(gap)}</td>
            </tr>
        }
    };
    html! {
        <details class="fold">
            <summary>{"Final figures"}</summary>
            <table>
                <thead><tr><th scope="col">{"Method"}</th>if results.plots_loss() { <th scope="col">{"Mean loss"}</th> }<th scope="col">{"Mean gap"}</th></tr></thead>
                <tbody>{for results.finals().map(row)}</tbody>
            </table>
        </details>
    }
}

#[component]
fn ExperimentCard(props: &CardProps) -> Html {
    let (index, card): (usize, &'static Card) = (props.index, &CARDS[props.index]);
    let (progress, redraw) = (use_mut_ref(Progress::default), use_force_update());
    let is_running = props.running == Some(index);
    use_effect_with(is_running, {
        let (progress, options, stop) = (progress.clone(), props.options.clone(), props.onrunning.reform(|()| None));
        move |&is_running| {
            if is_running {
                let (panels, shared, refresh) = ((card.panels)(&options), progress.clone(), redraw.clone());
                let on_finished = move |finished: Finished| {
                    let mut progress = shared.borrow_mut();
                    progress.done += 1;
                    progress.failure =
                        finished.map(|(panel, entrant, samples)| progress.results[panel].add(entrant, samples)).err();
                    let (has_ended, now) =
                        (progress.done == progress.planned || progress.failure.is_some(), js_sys::Date::now());
                    let is_due = now - progress.drawn_at > REDRAW_MILLISECONDS;
                    progress.drawn_at = if is_due { now } else { progress.drawn_at };
                    drop(progress);
                    has_ended.then(|| stop.emit(()));
                    is_due.then(|| refresh.force_update());
                };
                progress.replace(Progress {
                    pool: Some(Pool::start(&panels, on_finished.into())),
                    planned: panels.iter().map(|panel| panel.trials().count()).sum(),
                    results: panels.into_iter().map(Results::new).collect(),
                    setting: format!(
                        "{} setting, seed {}{}",
                        if options.full { "Full" } else { "Quick" },
                        options.seed,
                        if options.boost { ", baselines boosted" } else { "" }
                    ),
                    ..Progress::default()
                });
                redraw.force_update();
            }
            move || drop(progress.borrow_mut().pool.take_if(|_| is_running))
        }
    });

    let save = {
        let progress = progress.clone();
        move |_| save_text(&format!("figure-{}.csv", card.id), &Results::csv(&progress.borrow().results))
    };
    let Progress { results, done, planned, failure, setting, .. } = &*progress.borrow();
    let minutes = (timed_seconds(&(card.panels)(&props.options)) / 60.0).round();
    let panel = |results: &Results| {
        let title = &results.panel.title;
        html! { <div class="captioned"><h3>{title}</h3>{chart(format!("Figure {}: {title}", card.id), results.plot(), is_running)}{final_figures(results)}</div> }
    };
    html! {
        <article class={classes!("panel", "card", (!results.is_empty()).then_some("open"))} data-figure={card.id} aria-busy={is_running.to_string()}>
            <h2><span>{"Figure "}{card.id}</span>{" "}{card.title}</h2>
            <p><b>{"The paper finds: "}</b>{card.claim}</p>
            if card.takes_datasets && props.options.datasets.len() < 2 {
                <p class="hint">
                    {"For its other two panels, download “australian_scale” and “splice” from the "}
                    <a href="https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/" target="_blank" rel="noopener">{"LIBSVM data sets"}</a>
                    {", and add them above."}
                </p>
            }
            <div class="row">
                <button class={classes!((!is_running).then_some("strong"))} disabled={!is_running && props.running.is_some()} onclick={props.onrunning.reform(move |_| (!is_running).then_some(index))}>
                    {if is_running { "Cancel" } else { "Run" }}<span class="unseen">{" Figure "}{card.id}</span>
                </button>
                if is_running { <progress aria-label="Progress" value={done.to_string()} max={planned.max(&1).to_string()} /> }
                if *planned > 0 { <span class="hint">{format!("{setting}: {done} of {planned} runs.")}</span> }
                if minutes >= 1.0 { <span class="hint">{format!("Takes at least {minutes} minutes.")}</span> }
                if *done > 0 && !is_running { <button onclick={save}>{"Numbers (CSV)"}</button> }
            </div>
            if let Some(failure) = failure { <p class="fault" role="alert">{"The experiment stopped: "}{failure}</p> }
            <div class="results-grid">{for results.iter().map(panel)}</div>
        </article>
    }
}

#[component]
pub(in crate::web::app) fn Experiments() -> Html {
    let (app, running) = (use_app(), use_state_eq(|| None));
    let options =
        use_memo((app.full, app.boost, app.seed, app.state.datasets.clone()), |&(full, boost, seed, ref datasets)| {
            Options { full, boost, seed, datasets: datasets.clone() }
        });
    let onrunning = use_callback(running.setter(), |card, running| running.set(card));
    let card = |index| html! { <ExperimentCard {index} options={Same(Rc::clone(&options))} running={*running} onrunning={&onrunning} /> };
    html! {
        <div class="experiments">
            <div class="panel intro">
                <p>{"Every figure of Grand-Clément and Kroer (2023), computed here in your browser. A quick run takes a few seconds. Timed runs go one at a time, so keep this tab in front."}</p>
                <div class="row">
                    <Check field={Key::Full} /><Check field={Key::Boost} />{seed(&app)}
                    <button onclick={choose_file}>{"Add a data set…"}</button>
                    {for app.state.datasets.iter().map(|(name, _)| html! { <span class="chip">{name}</span> })}
                </div>
            </div>
            {for (0..CARDS.len()).map(card)}
        </div>
    }
}
