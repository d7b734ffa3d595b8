//! The central panel: the verdict, the picture of the plane, and the narration of the round.

use super::picture::{Picture, REPEAT_COLUMN_HANDLE};
use super::results::{distance_chart, headline};
use super::ring::Probe;
use super::simulation::{ApproachSimulation, ShownRound};
use super::state::{ApproachState, Exhibit};
use super::target_handles::TargetHandle;
use super::words;
use crate::approach::Verdict;
use crate::approach::plane::Vector;
use crate::approach::play::checked_strategy;
use crate::page::draw::{Handle, Point, Scene};
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::FORCE;
use crate::page::playground::{PlaygroundContext, StrategySlider, use_moment};
use crate::page::run::playback::end_of_phase;
use crate::page::shell::widgets::{Figure, Gesture, choice, draw};
use crate::page::shell::{ByAddress, Editor};
use crate::problems::Player;
use yew::prelude::*;

/// What the picture, the payoff table and the narration all show, so that they describe the same moment.
pub(super) struct StageContent {
    pub probe: Option<Probe>,
    /// The round being shown. `None` while the user probes a direction on the ring.
    pub shown_round: Option<ShownRound>,
    /// Whether that round waits for the user's move.
    pub awaits_move: bool,
    pub framing: Framing,
    pub target_handles: Vec<TargetHandle>,
    pub last_pick: Option<PickedColumn>,
}

/// A column whose marker has just been clicked. For a short time, another click in the same place picks the same
/// column, even if the markers have moved.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct PickedColumn {
    pub column: usize,
    pub at: Vector,
}

fn with_last_pick(mut scene: Scene, last_pick: Option<PickedColumn>) -> Scene {
    if let Some(pick) = last_pick {
        let at = scene.view.pixel(Point::from(pick.at));
        let label = "Repeat your last column".into();
        scene.handles.push(Handle { id: REPEAT_COLUMN_HANDLE, at, radius: 18.0, label, drag_ink: None });
    }
    scene
}

/// The adversary's strategy on the slider, if it has been moved. A link may give its probabilities rounded.
fn slider_strategy(state: &ApproachState) -> Option<Vec<f64>> {
    checked_strategy(state.sweep.as_ref()?, state.across.columns).ok()
}

/// The slider for the adversary's strategy y in V(·, y). Until it is moved, it shows the excluding strategy.
fn sweep_control(state: &Editor<ApproachState>, excluding: Option<&Vec<f64>>) -> Html {
    let sweep = state.viewing().field(ApproachState::sweep());
    let columns = state.across.shape()[1];
    let mix = state.sweep.as_ref().or(excluding).cloned().unwrap_or(vec![1.0 / columns as f64; columns]);
    html! {
        <div class="row sweep">
            <StrategySlider label="V(·, y): y" {mix} names={state.pairs().all_names(Player::Second)}
                onmove={sweep.setter().reform(Some)} />
            <button class={classes!("quiet", sweep.is_none().then_some("idle"))} aria-label="Clear the strategy y"
                disabled={sweep.is_none()} onclick={sweep.setter().reform(|_| None)}>
                {"×"}
            </button>
        </div>
    }
}

fn narration(state: &ApproachState, context: &PlaygroundContext, content: &StageContent) -> Html {
    let snapshot = &context.playback_status.snapshot;
    let simulation: &ApproachSimulation = snapshot.of();
    match (&content.probe, &content.shown_round) {
        _ if simulation.is_deciding() => context.aside(snapshot.round, [words::DECIDING.into(), String::new()]),
        (Some(probe), _) => context.aside(snapshot.round, words::of_probe(&simulation.approach, probe)),
        (_, Some(shown_round)) if content.awaits_move => context.aside(
            snapshot.round + 1,
            words::of_your_move(simulation, shown_round, state.awaits_learner_move(context.playback_status.round)),
        ),
        (_, Some(shown_round)) => {
            context.narration(|| words::narrate_phase(simulation, shown_round, context.playback_status.phase))
        }
        (None, None) => context.narration(|| [words::UNPLAYED.into(), String::new()]),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub state: Editor<ApproachState>,
    pub context: PlaygroundContext,
    pub content: ByAddress<StageContent>,
    pub on: Callback<Gesture>,
    /// The controls of the user's move, if the user is one of the players.
    pub children: Html,
}

#[component]
pub(super) fn Stage(Props { state, context, content, on, children }: &Props) -> Html {
    let moment = use_moment(context);
    let snapshot = &context.playback_status.snapshot;
    let simulation: &ApproachSimulation = snapshot.of();
    let verdict = simulation.approach.verdict();
    let excluding = if let Verdict::Excludable { mix, .. } = verdict { Some(mix) } else { None };
    // The headline and the narration do not change within a phase, so they are not rebuilt on each frame.
    let around = use_memo((state.clone(), context.clone(), content.clone()), |_| {
        let exhibit = state.viewing().field(ApproachState::exhibit());
        let top = html! {
            <div class="row verdict-bar">
                {headline(simulation)}
                <div class="row tabs">
                    {sweep_control(state, excluding)}
                    if context.app.is_presenting() { {choice(&exhibit)} }
                </div>
            </div>
        };
        (top, narration(state, context, content))
    });
    let picture = Picture {
        snapshot: snapshot.clone(),
        pairs: state.pairs(),
        axes: state.axes.0.clone(),
        framing: content.framing,
        target_handles: content.target_handles.clone(),
        shown_round: content.shown_round.clone(),
        probe: content.probe.clone(),
        moment: if content.awaits_move { end_of_phase(FORCE) } else { moment },
        sweep: slider_strategy(state).or_else(|| excluding.cloned()),
        has_magnifier: true,
        has_ring: !simulation.is_deciding(),
        has_handles: true,
        offers_columns: content.awaits_move && !state.awaits_learner_move(context.playback_status.round),
    };
    let last_pick = content.last_pick;
    let draw = draw(move |size| with_last_pick(picture.draw(size), last_pick));
    html! {
        <section class="panel stage" aria-label="The round">
            {around.0.clone()}
            if context.app.is_presenting() && state.exhibit == Exhibit::Chart {
                {distance_chart(context)}
            } else {
                <Figure title="The average payoff and the target" {draw} quiet={context.is_quiet()} on={on.clone()} />
            }
            {children.clone()}
            {around.1.clone()}
        </section>
    }
}
