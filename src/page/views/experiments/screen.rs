//! Renders a card for each of the paper's figures, with the paper's claim beside the results of the user's run.

use super::catalogue::{CARDS, Card};
use super::finding::{chart_finding, finding};
use super::outcome::{Chart, FinalValues, MeanCurve, Outcome};
use super::panel::Panel;
use super::runner::{CardStatus, ExperimentRunner};
use super::state::Experiments;
use crate::page::draw::wording::{digits, short};
use crate::page::run::messages::Budget;
use crate::page::shell::browser::files::save_text;
use crate::page::shell::widgets::{chart, check, seed, use_visibility};
use crate::page::shell::{ByAddress, Editor, choose_file};
use yew::prelude::*;

const INTRODUCTION: &str = "Every figure of Grand-Clément and Kroer (2023), computed in your browser. Charts of \
    running time start when you press Run, and are fairest with the computer otherwise idle.";
const LIBSVM_DATA_SETS: &str = "https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/";

fn timed_seconds(panel: &Panel) -> f64 {
    match panel.budget {
        Budget::Seconds(seconds) => seconds * panel.trials() as f64,
        Budget::Rounds(_) => 0.0,
    }
}

fn final_values(chart: &Chart) -> Html {
    let row = |MeanCurve { label, ending, .. }: &MeanCurve| {
        let &FinalValues { diverged, gap, upper } = ending.as_ref()?;
        Some(html! {
            <tr>
                <th scope="row">{label}if diverged > 0 { {format!(" (diverged on {diverged})")} }</th>
                if chart.plots_loss { <td>{digits(upper, 7)}</td> }
                <td>{short(gap)}</td>
            </tr>
        })
    };
    html! {
        <details class="fold">
            <summary>{"Final values"}</summary>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{"Method"}</th>
                        if chart.plots_loss { <th scope="col">{"Mean loss"}</th> }
                        <th scope="col">{"Mean gap"}</th>
                    </tr>
                </thead>
                <tbody>{for chart.curves.iter().filter_map(row)}</tbody>
            </table>
        </details>
    }
}

fn charts(card: &Card, outcome: &Outcome, is_running: bool) -> Html {
    let captioned = |found: &Chart| {
        let figure = chart(format!("Figure {}: {}", card.id, found.title), found.plot(), is_running);
        html! {
            <div class="captioned">
                <h3>{&found.title}</h3>
                {figure}
                if let Some(text) = chart_finding(found) { <p class="ending">{text}</p> }
                {final_values(found)}
            </div>
        }
    };
    html! { <div class="results-grid">{for outcome.charts.iter().map(captioned)}</div> }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    index: usize,
    options: Editor<Experiments>,
    runner: ExperimentRunner,
    status: CardStatus,
    /// The index of the card that is running, and whether that run is a preview.
    running: Option<(usize, bool)>,
}

fn controls(&CardProps { index, ref options, ref runner, ref status, running }: &CardProps) -> Html {
    let card = &CARDS[index];
    let is_computing = running.is_some_and(|(card, _)| card == index);
    let running = running.filter(|&(_, is_preview)| !is_preview).map(|(card, _)| card);
    let is_running = running == Some(index);
    let onclick = {
        let (runner, options) = (runner.clone(), options.clone());
        move |_| if is_running { runner.cancel(&options.shell) } else { runner.start(index, &options, &options.shell) }
    };
    let minutes = ((card.panels)(options).iter().map(timed_seconds).sum::<f64>() / 60.0).round();
    let progress = |Outcome { setting, trials_done, trials, .. }: &Outcome| {
        html! {
            <>
                if is_computing {
                    <progress aria-label="Progress" value={trials_done.to_string()} max={trials.to_string()} />
                }
                <span class="hint">{format!("{setting}: {trials_done} of {trials} runs.")}</span>
                if !is_computing && !options.has_setting(setting) {
                    <span class="hint">{"Press Run to use the options chosen above."}</span>
                }
            </>
        }
    };
    let save = |outcome: ByAddress<Outcome>| {
        let onclick = move |_| save_text(&format!("figure-{}.csv", card.id), &outcome.csv());
        html! { <button {onclick}>{"Numbers (CSV)"}</button> }
    };
    html! {
        <div class="row">
            <button class={classes!((!is_running).then_some("strong"))} disabled={!is_running && running.is_some()}
                {onclick}>
                {if is_running { "Cancel" } else { "Run" }}<span class="unseen">{" Figure "}{card.id}</span>
            </button>
            {status.outcome.as_deref().map(progress)}
            if minutes >= 1.0 { <span class="hint">{format!("Takes at least {minutes} minutes.")}</span> }
            {status.outcome.clone().filter(|outcome| outcome.trials_done > 0 && !is_computing).map(save)}
        </div>
    }
}

#[component]
fn ExperimentCard(props: &CardProps) -> Html {
    let card = &CARDS[props.index];
    let is_running = props.running.is_some_and(|(card, _)| card == props.index);
    let CardStatus { outcome, failure } = &props.status;
    let has_preview = !card.preview(&props.options).is_empty();
    let article = use_node_ref();
    let (runner, shell, index) = (props.runner.clone(), props.options.shell.clone(), props.index);
    let on_visibility = move |is_visible| {
        if is_visible && has_preview {
            runner.request_preview(index, &shell);
        }
    };
    use_visibility(&article, "0px", on_visibility.into());
    let found = match outcome.as_deref().and_then(finding) {
        Some(found) => found,
        None if is_running => "Computing…".into(),
        None => "No finished run yet.".into(),
    };
    let class = classes!("panel", "card", (has_preview && outcome.is_none()).then_some("awaits"));
    html! {
        <article ref={article} {class} data-figure={card.id} aria-busy={is_running.to_string()}>
            <h2><span>{"Figure "}{card.id}</span>{" "}{card.title}</h2>
            <div class="claims">
                <p><b>{"The paper finds: "}</b>{card.claim}</p>
                <p class="found"><b>{"This run finds: "}</b>{found}</p>
            </div>
            if card.takes_datasets && props.options.data_sets().len() < 2 {
                <p class="hint">
                    {"For its other two panels, download “australian_scale” and “splice” from the "}
                    <a href={LIBSVM_DATA_SETS} target="_blank" rel="noopener">{"LIBSVM data sets"}</a>
                    {", and add them above."}
                </p>
            }
            {controls(props)}
            if let Some(failure) = failure { <p class="fault" role="alert">{"The experiment stopped: "}{failure}</p> }
            if let Some(outcome) = outcome { {charts(card, outcome, is_running)} }
        </article>
    }
}

pub(super) fn screen(options: &Editor<Experiments>, runner: &ExperimentRunner) -> Html {
    let card = |index| {
        html! {
            <ExperimentCard {index} options={options.clone()} runner={runner.clone()} status={runner.status(index)}
                running={runner.running()} />
        }
    };
    html! {
        <div class="experiments">
            <div class="panel intro">
                <p>{INTRODUCTION}</p>
                <div class="row">
                    {check(&options.field(Experiments::full()))}
                    {check(&options.field(Experiments::boost()))}
                    {seed(&options.field(Experiments::seed()))}
                    <button onclick={choose_file}>{"Add a data set…"}</button>
                    {for options.data_sets().into_iter().map(|(name, _)| html! { <span class="chip">{name}</span> })}
                </div>
            </div>
            {for (0..CARDS.len()).map(card)}
        </div>
    }
}
