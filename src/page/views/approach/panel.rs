//! The panel that sets up the game: the presets, the payoff table, the target and the players.

use super::players::players;
use super::presets::{PRESETS, Preset, what_to_watch};
use super::ring::Probe;
use super::simulation::{ApproachSimulation, ShownRound};
use super::state::ApproachState;
use super::target_panel::target_panel;
use crate::approach::Approach;
use crate::approach::plane::{Vector, inner};
use crate::formats::Names;
use crate::linalg::{max, min};
use crate::page::draw::wording::digits;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::{RESPOND, SOLVE};
use crate::page::playground::{GridAnnotations, PairGrid};
use crate::page::shell::widgets::{PasteBox, TextBox, key_to_figure, prose, select};
use crate::page::shell::{App, Editor};
use std::rc::Rc;
use yew::prelude::*;

/// The text and CSS classes of each entry of the scalar game in a direction. The tint shows which side of the
/// supporting line the cell's payoff vector is on, and how far.
fn scalar_game(approach: &Approach, direction: Vector, level: f64) -> Vec<(String, String)> {
    let heights: Vec<f64> = approach.game().cells().iter().map(|&cell| inner(direction, cell)).collect();
    let spread = (max(&heights) - level).max(level - min(&heights)).max(approach.noise);
    let mark = |&height: &f64| {
        let text = digits(if height.abs() <= approach.noise { 0.0 } else { height }, 2);
        let side = if height > level { "low" } else { "high" };
        (text, format!("{side} tint-{}", (3.0 * (height - level).abs() / spread).round()))
    };
    heights.iter().map(mark).collect()
}

/// The annotations of the payoff table: the scalar game and the strategies, for the probed direction or for the round
/// up to `phase`.
pub(super) fn marks(
    simulation: &ApproachSimulation,
    probe: Option<&Probe>,
    shown_round: Option<&ShownRound>,
    phase: usize,
) -> GridAnnotations {
    let approach = &simulation.approach;
    let mut marks =
        GridAnnotations { cells: Vec::new(), strategies: [(Vec::new(), "ink-decision"), (Vec::new(), "ink-step")] };
    if let Some(probe) = probe.filter(|probe| probe.reach.is_finite()) {
        marks.cells = scalar_game(approach, probe.direction, probe.reach);
        marks.strategies[0].0.clone_from(&probe.mix);
        marks.strategies[1].0.clone_from(&probe.reply);
    } else if let Some(shown_round) = shown_round.filter(|_| phase >= SOLVE) {
        if let Some((direction, level)) = shown_round.plan.shield {
            marks.cells = scalar_game(approach, direction, level);
        }
        marks.strategies[0].0.clone_from(&shown_round.plan.mix);
        if let Some(outcome) = shown_round.outcome.as_ref().filter(|_| phase >= RESPOND) {
            marks.strategies[1].0.clone_from(&outcome.reply);
        }
    }
    marks
}

#[derive(PartialEq, Properties)]
struct StateProps {
    state: Editor<ApproachState>,
}

#[component]
fn PresetChooser(StateProps { state }: &StateProps) -> Html {
    let now = Preset::of(state).map_or("own", |preset| preset.id);
    let mut options: Vec<_> = PRESETS.iter().map(|preset| (preset.id, preset.label)).collect();
    if now == "own" {
        options.push(("own", "Your own game"));
    }
    let onpick = state.replacing().on(|state, index: usize| {
        if let Some(preset) = PRESETS.get(index) {
            preset.load(state);
        }
    });
    html! { <>{select("Preset", &options, now, onpick)}<p class="hint watch">{what_to_watch(state)}</p></> }
}

/// If both names are empty, the result is the default, so that the key is left out of links.
fn rename_axis(axes: &Names, axis: usize, name: &str) -> Names {
    let mut names = axes.0.clone();
    names.resize(2, String::new());
    names[axis] = name.trim().into();
    if names.iter().all(String::is_empty) { Names::default() } else { Names(names) }
}

fn axis_names(state: &Editor<ApproachState>) -> Html {
    let field = |(axis, label): (usize, &'static str)| {
        let value = state.axes.0.get(axis).cloned().unwrap_or_default();
        let oncommit = state.on(move |state, name: String| state.axes = Rc::new(rename_axis(&state.axes, axis, &name)));
        html! { <label class="field"><span>{label}</span><TextBox {label} {value} {oncommit} /></label> }
    };
    html! {
        <details class="fold">
            <summary>{"Name the axes"}</summary>
            {for ["Horizontal axis", "Vertical axis"].into_iter().enumerate().map(field)}
        </details>
    }
}

#[derive(PartialEq, Properties)]
struct SettingsProps {
    app: App,
    framing: Framing,
}

#[component]
fn TargetAndPlayers(SettingsProps { app, framing }: &SettingsProps) -> Html {
    let state = app.editor::<ApproachState>();
    html! { <>{target_panel(&state.field(ApproachState::target()), *framing, &app.state.drafts)}{players(&state)}</> }
}

pub(super) fn panel(app: &App, state: &Editor<ApproachState>, framing: Framing, marks: GridAnnotations) -> Html {
    let pairs = state.part(ApproachState::pairs, ApproachState::set_pairs);
    let legend = html! { <>
        {prose("small numbers: $⟨\\Cone{w}, v⟩$")}
        <i class="ink-decision" />{prose("$x$")}<i class="ink-step" />{prose("$y$")}
    </> };
    html! {
        <section class="panel problem" aria-label="The game">
            <PresetChooser state={state.clone()} />
            <PairGrid app={app.clone()} {pairs} {marks} {legend}
                label="Payoff vectors, with each player's mixed strategy along the edge" />
            <TargetAndPlayers app={app.clone()} {framing} />
            <div class="folds">
                {axis_names(state)}
                <PasteBox example="A table of pairs, such as (0, 0) (0, 1)" />
            </div>
            {key_to_figure(&[
                ["$\\Polar{S}$", "the target"],
                ["$\\Before{\\bar u_t}$", "the average payoff so far"],
                ["$\\Step{v}$", "this round's payoff"],
                ["$\\Cone{w}$", "the direction of the error"],
                ["$\\Decision{V(x, \\cdot)}$", "the payoffs still possible"],
            ])}
        </section>
    }
}
