//! The verdict, the chart of the distance and its bound, and the readouts that scripts may rely on.

use super::simulation::ApproachSimulation;
use super::state::LearnerChoice;
use super::words::{DECIDING, strategy_text};
use crate::approach::{Approach, Verdict};
use crate::formats::number;
use crate::page::draw::Ink;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{count, digits, short, vector};
use crate::page::playground::PlaygroundContext;
use crate::page::run::timeline::{Measurement, Snapshot};
use crate::page::shell::ByAddress;
use crate::page::shell::csv::table_csv;
use crate::page::shell::widgets::{chart, json_list, prose, readout};
use yew::prelude::*;

fn verdict_id(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Approachable => "approachable",
        Verdict::Excludable { .. } => "excludable",
        Verdict::Undecided => "undecided",
    }
}

/// Whether the true margin may be noticeably larger than the one that was proved.
fn is_margin_rough(approach: &Approach, margin: f64) -> bool {
    approach.tolerance() > 1e-3 * margin
}

pub(super) fn headline(simulation: &ApproachSimulation) -> Html {
    if simulation.is_deciding() {
        return html! { <b class="headline undecided">{readout("verdict", Some("null".into()), "Deciding…".into())}</b> };
    }
    let verdict = simulation.approach.verdict();
    let text = match verdict {
        Verdict::Approachable => "✓ Approachable".into(),
        Verdict::Excludable { margin, .. } => format!("✗ Excludable by {}", short(*margin)),
        Verdict::Undecided => "? Undecided".into(),
    };
    let id = verdict_id(verdict);
    html! { <b class={classes!("headline", id)}>{readout("verdict", Some(format!("\"{id}\"")), text)}</b> }
}

/// The margin, or a lower bound on it if the exact value is not known.
fn margin_readout(simulation: &ApproachSimulation) -> Html {
    let approach = &simulation.approach;
    let is_union = approach.target().parts.len() > 1;
    let (json, text) = match *approach.verdict() {
        Verdict::Approachable => ("0".into(), "0".into()),
        Verdict::Excludable { margin, .. } if is_union || is_margin_rough(approach, margin) => {
            (number::write(margin), format!("≥ {}", short(margin)))
        }
        Verdict::Excludable { margin, .. } => (number::write(margin), short(margin)),
        Verdict::Undecided if simulation.is_deciding() => ("null".into(), "–".into()),
        Verdict::Undecided => ("null".into(), "unknown".into()),
    };
    readout("margin", Some(json), text)
}

fn reason(approach: &Approach) -> String {
    let is_union = approach.target().parts.len() > 1;
    let tolerance = digits(approach.tolerance(), 1);
    match approach.verdict() {
        Verdict::Approachable if is_union => {
            format!(
                "One part of the target is approachable (to within {tolerance}), so the whole union is approachable \
                 too."
            )
        }
        Verdict::Approachable => format!(
            "Every half-plane that contains $\\Polar{{S}}$ can be forced (to within {tolerance}). Equivalently, \
             $\\Sum{{V(\\cdot, y)}}$ intersects $\\Polar{{S}}$ for every strategy $y$."
        ),
        Verdict::Excludable { .. } if is_union => "Against the excluding strategy $y$, the learner's possible payoffs \
            $\\Sum{V(\\cdot, y)}$ miss every part of $\\Polar{S}$. Another $y$ may give a larger margin."
            .into(),
        Verdict::Excludable { margin, .. } if is_margin_rough(approach, *margin) => "Against the excluding strategy \
            $y$, the learner's possible payoffs $\\Sum{V(\\cdot, y)}$ all miss $\\Polar{S}$. Rounding error may hide a \
            larger margin."
            .into(),
        Verdict::Excludable { .. } => "Against the excluding strategy $y$, the learner's possible payoffs \
            $\\Sum{V(\\cdot, y)}$, and so their averages, stay at least $δ$ from $\\Polar{S}$."
            .into(),
        Verdict::Undecided if !approach.is_each_part_excludable() => format!(
            "The numbers differ so much in size that rounding error hides the verdict. The margin is at most about \
            {tolerance}, but it could not be proved to be 0 or to be positive."
        ),
        Verdict::Undecided => "No part is approachable, and no strategy $y$ was found that avoids them all. \
            Blackwell's theorem does not cover a target that is not convex."
            .into(),
    }
}

/// The history up to the moment being shown. The current round is left out until its last phase, when
/// `is_in_last_phase` becomes true.
fn history(snapshot: &Snapshot, is_in_last_phase: bool) -> Vec<Measurement> {
    let simulation: &ApproachSimulation = snapshot.of();
    if simulation.is_deciding() {
        return Vec::new();
    }
    let mut history = snapshot.history.clone();
    if !is_in_last_phase {
        history.pop();
        let before = simulation.last_round().and_then(|shown_round| shown_round.before);
        if let Some([x, y]) = before.filter(|_| history.last().is_some_and(|last| last.round + 1 < snapshot.round)) {
            let distance = simulation.approach.target().distance([x, y]);
            history.push(Measurement { round: snapshot.round - 1, values: [x, y, distance, 0.0] });
        }
    }
    history
}

fn plot(snapshot: &Snapshot, is_in_last_phase: bool) -> Plot {
    let ApproachSimulation { approach, state, .. } = snapshot.of();
    let history = history(snapshot, is_in_last_phase);
    let mut plot = Plot::new(Scale::log("round"), Scale::log("distance from the target"));
    let tidy = |distance: f64| if distance <= approach.noise { 0.0 } else { distance };
    let distances = history.iter().map(|measured| [measured.round as f64, tidy(measured.values[2])]);
    plot.series.push(Series::new("distance d", Ink::Distance.pen(2.0), distances));
    if snapshot.of::<ApproachSimulation>().is_deciding() {
        plot.note = "The bound is being worked out.".into();
        return plot;
    }
    if approach.bound(1).is_none() {
        plot.note = "No bound is known for this union.".into();
        return plot;
    }
    let bounds = history.iter().filter_map(|measured| Some([measured.round as f64, approach.bound(measured.round)?]));
    plot.series.push(Series::new("bound δ + D/√T", Ink::Muted.pen(1.5).dashed(), bounds));
    plot.note = "δ is the margin. D is the diameter of the payoff vectors plus their largest distance from S.".into();
    if state.learner != LearnerChoice::Blackwell {
        plot.note += " The bound is for Blackwell's algorithm only.";
    } else if state.draws {
        plot.note += " With sampled actions, a single run may exceed the bound.";
    }
    plot
}

pub(super) fn csv(snapshot: &Snapshot) -> String {
    let ApproachSimulation { approach, .. } = snapshot.of();
    let row = |&Measurement { round, values: [x, y, distance, _] }: &Measurement| {
        (Vec::new(), [round as f64, x, y, distance].into_iter().chain(approach.bound(round)).collect())
    };
    let bound = if approach.bound(1).is_some() { ",bound" } else { "" };
    table_csv(&format!("round,average_x,average_y,distance{bound}"), history(snapshot, true).iter().map(row))
}

#[derive(PartialEq, Properties)]
pub(super) struct ChartProps {
    snapshot: ByAddress<Snapshot>,
    is_in_last_phase: bool,
    quiet: bool,
}

/// A component, so that it is painted again only when it has changed.
#[component]
fn DistanceChart(ChartProps { snapshot, is_in_last_phase, quiet }: &ChartProps) -> Html {
    chart("The distance to the target, and its bound", plot(snapshot, *is_in_last_phase), *quiet)
}

pub(super) fn distance_chart(context: &PlaygroundContext) -> Html {
    let snapshot = ByAddress(context.playback_status.snapshot.clone());
    html! { <DistanceChart {snapshot} is_in_last_phase={context.is_in_last_phase()} quiet={context.is_quiet()} /> }
}

fn numbers(context: &PlaygroundContext) -> Html {
    let snapshot = &context.playback_status.snapshot;
    let simulation: &ApproachSimulation = snapshot.of();
    let ApproachSimulation { approach, play, .. } = simulation;
    let mix = if let Verdict::Excludable { mix, .. } = approach.verdict() { Some(&mix[..]) } else { None };
    let reason = if simulation.is_deciding() { DECIDING.into() } else { reason(approach) };
    // The values for scripts include the current round at once. The visible text waits for the animation.
    let on_show = history(snapshot, context.is_in_last_phase()).pop().map(|measured| measured.values);
    let or_null = |json: Option<String>| Some(json.unwrap_or("null".into()));
    let or_dash = |text: Option<String>| text.unwrap_or("–".into());
    let tidy = |distance: f64| short(if distance <= approach.noise { 0.0 } else { distance });
    let entry = |class: &'static str, name: &'static str, value: Html| {
        html! { <div {class}><dt>{name}</dt><dd>{value}</dd></div> }
    };
    let round = readout("round", Some(snapshot.round.to_string()), count(context.completed_round()));
    let distance = play.last().map(|last| number::write(last.distance));
    let distance = readout("distance", or_null(distance), or_dash(on_show.map(|values| tidy(values[2]))));
    let average = play.last().map(|last| json_list(&last.average));
    let average = readout("average", or_null(average), or_dash(on_show.map(|values| vector(&values[..2], 2))));
    let margin = margin_readout(simulation);
    let mix = readout("excluding-mix", or_null(mix.map(json_list)), or_dash(mix.map(strategy_text)));
    html! {
        <section class="panel numbers" aria-label="The numbers">
            <p class="reason">{prose(&reason)}</p>
            <dl>
                {entry("", "Margin δ", margin)}
                {entry("", "After round", round)}
                {entry("long excluding", "Excluding y", mix)}
                {entry("long", "Average", average)}
                {entry("long", "Distance", distance)}
            </dl>
        </section>
    }
}

pub(super) fn results(context: &PlaygroundContext) -> Html {
    html! {
        <div class="results">
            {numbers(context)}
            <section class="panel race" aria-label="The distance">
                if !context.app.is_presenting() { {distance_chart(context)} }
            </section>
        </div>
    }
}
