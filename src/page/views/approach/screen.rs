//! The view's top-level component, and its handling of pointer gestures.

use super::panel::{marks, panel};
use super::picture::{FIRST_COLUMN_HANDLE, FIRST_TARGET_HANDLE, MANY_CELLS, REPEAT_COLUMN_HANDLE, RING_HANDLE};
use super::players::your_move;
use super::results::results;
use super::ring::Probe;
use super::simulation::ApproachSimulation;
use super::stage::{PickedColumn, Stage, StageContent};
use super::state::ApproachState;
use super::target_handles::{TargetHandle, drag_cell, drag_target_handle, remove_corner, target_handles};
use super::time_slices::use_time_slices;
use crate::approach::Approach;
use crate::approach::plane::minus;
use crate::page::draw::Point;
use crate::page::playground::PlaygroundContext;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::FORCE;
use crate::page::shell::widgets::Gesture;
use crate::page::shell::{ByAddress, Editor};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// The pointer is on the ring of directions if its distance from the window's centre is in this range, as a fraction of
/// the window's radius.
const RING_BAND: std::ops::Range<f64> = 0.97..1.14;
/// How long a clicked column is remembered. This is longer than the time between the clicks of a double click.
const REPEAT_MILLISECONDS: u32 = 800;

fn degrees_to(framing: Framing, at: Point) -> f64 {
    Point::from(minus([at.x, at.y], framing.focus)).angle().to_degrees().round() + 0.0
}

fn angle_on_ring(framing: Framing, at: Point) -> Option<f64> {
    let fraction = Point::from(minus([at.x, at.y], framing.focus)).length() / framing.reach;
    RING_BAND.contains(&fraction).then(|| degrees_to(framing, at))
}

/// Turns gestures on the figure into edits of the state.
struct GestureHandler {
    state: Editor<ApproachState>,
    context: PlaygroundContext,
    approach: Rc<Approach>,
    content: ByAddress<StageContent>,
    /// During a drag, the target's handles as they were when it began.
    at_drag_start: UseStateHandle<Option<Rc<[TargetHandle]>>>,
    hovered: UseStateSetter<Option<f64>>,
    last_pick: UseStateSetter<Option<PickedColumn>>,
}

impl GestureHandler {
    /// The position of a column's marker in the round that awaits the user's move.
    fn column_marker(&self, column: usize) -> Option<PickedColumn> {
        let payoffs = self.approach.game().against_mix(&self.content.shown_round.as_ref()?.plan.mix);
        Some(PickedColumn { column, at: *payoffs.get(column)? })
    }

    fn pick(&self, pick: Option<PickedColumn>) {
        // A user who is both players must move as the learner before picking another column.
        if let Some(PickedColumn { column, .. }) =
            pick.filter(|_| !self.state.awaits_learner_move(self.context.playback_status.round))
        {
            self.last_pick.set(pick);
            self.context.on_move(&self.state, ApproachState::play_column_after).emit(column);
        }
    }

    fn react(&self, gesture: Gesture) {
        let framing = self.content.framing;
        let direction = self.state.viewing().field(ApproachState::direction());
        let handle = |id: usize| self.content.target_handles.get(id.checked_sub(FIRST_TARGET_HANDLE)?).cloned();
        match gesture {
            Gesture::Hover(at) => self.hovered.set(at.and_then(|at| angle_on_ring(framing, at))),
            Gesture::Tap(at) => direction.set(angle_on_ring(framing, at)),
            Gesture::Drag(RING_HANDLE, to) => {
                self.hovered.set(None);
                direction.set(Some(degrees_to(framing, to)));
            }
            Gesture::Remove(RING_HANDLE) => direction.set(None),
            Gesture::Drag(id, Point { x, y }) => {
                if self.at_drag_start.is_none() {
                    self.at_drag_start.set(Some(self.content.target_handles[..].into()));
                }
                let handle = handle(id);
                self.state.joined("drag").try_edit(move |state| match handle {
                    Some(handle) => drag_target_handle(state, &handle, [x, y], framing),
                    None => drag_cell(state, id, [x, y], framing),
                });
            }
            Gesture::Release => self.at_drag_start.set(None),
            Gesture::Pick(id @ FIRST_COLUMN_HANDLE..RING_HANDLE) => {
                self.pick(self.column_marker(id - FIRST_COLUMN_HANDLE))
            }
            Gesture::Pick(REPEAT_COLUMN_HANDLE) => self.pick(self.content.last_pick),
            Gesture::Remove(id) => {
                if let Some(handle) = handle(id) {
                    self.state.try_edit(move |state| remove_corner(state, &handle));
                }
            }
            Gesture::Pick(_) | Gesture::Rotate(_) => {}
        }
    }
}

/// The visible region of the plane. It stays fixed during a drag, and after any change that still fits it well.
#[hook]
fn use_framing(simulation: &ApproachSimulation, is_dragging: bool) -> Framing {
    let fitted = *use_memo(ByAddress(simulation.approach.clone()), |approach| Framing::of(approach));
    let current = use_mut_ref(|| fitted);
    let mut current = current.borrow_mut();
    // An undo during a keyboard drag may restore a game of a very different size, which needs a new region.
    let is_in_view = Framing { reach: 4.0 * current.reach, ..*current }.contains(fitted);
    if !(current.is_close_enough_to(fitted) || (is_dragging && is_in_view)) {
        *current = fitted;
    }
    *current
}

/// The column marker that the user clicked last. It is cleared `REPEAT_MILLISECONDS` after it or `moves`, the number of
/// the user's moves, last changed.
#[hook]
fn use_last_pick(moves: usize) -> UseStateHandle<Option<PickedColumn>> {
    let last_pick = use_state_eq(|| None::<PickedColumn>);
    let setter = last_pick.setter();
    use_effect_with((*last_pick, moves), move |&(pick, _)| {
        let timer = pick.is_some().then(move || Timeout::new(REPEAT_MILLISECONDS, move || setter.set(None)));
        move || drop(timer)
    });
    last_pick
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub state: Editor<ApproachState>,
    pub context: PlaygroundContext,
}

#[component]
pub(super) fn Screen(Props { state, context }: &Props) -> Html {
    let at_drag_start = use_state_eq(|| None::<Rc<[TargetHandle]>>);
    let hovered = use_state_eq(|| None);
    let trial = use_state_eq(Vec::new);
    let last_pick = use_last_pick(state.user_columns.len());
    use_time_slices(context);
    let simulation: &ApproachSimulation = context.playback_status.snapshot.of();
    let framing = use_framing(simulation, at_drag_start.is_some());

    let [rows, columns] = state.across.shape();
    let trial_strategy = if trial.len() == rows { Vec::clone(&trial) } else { vec![1.0 / rows as f64; rows] };
    let user_plays = state.user_roles().contains(&true);
    let probe = hovered
        .filter(|_| at_drag_start.is_none())
        .or(state.direction)
        .filter(|_| !simulation.is_deciding())
        .map(|degrees| Probe::pointed_at(&simulation.approach, &simulation.ring, degrees));
    let awaits_move = user_plays && context.is_ready_for_move() && !simulation.is_deciding();
    let shown_round =
        if awaits_move { Some(simulation.coming_round(&trial_strategy)) } else { simulation.last_round() };
    let shown_round = shown_round.filter(|_| probe.is_none());
    let phase = if awaits_move { FORCE } else { context.playback_status.phase };
    // A large table omits the round's numbers during a drag, because its layout would take much of each frame.
    let is_table_frozen = at_drag_start.is_some() && rows * columns > MANY_CELLS;
    let marks = marks(simulation, probe.as_ref(), shown_round.as_ref().filter(|_| !is_table_frozen), phase);
    let target_handles = target_handles(state, framing, at_drag_start.as_deref());
    let content = ByAddress(Rc::new(StageContent {
        probe,
        shown_round,
        awaits_move,
        framing,
        target_handles,
        last_pick: *last_pick,
    }));
    let handler = GestureHandler {
        state: state.clone(),
        context: context.clone(),
        approach: simulation.approach.clone(),
        content: content.clone(),
        at_drag_start,
        hovered: hovered.setter(),
        last_pick: last_pick.setter(),
    };
    html! {
        <div class={classes!("workbench", "playground", "approach", "has-grid", (columns > 3).then_some("wide-grid"))}>
            {panel(&context.app, state, framing, marks)}
            <Stage state={state.clone()} context={context.clone()} {content} on={move |gesture| handler.react(gesture)}>
                if user_plays {
                    {your_move(state, context, &trial_strategy, Callback::from(move |mix| trial.set(mix)))}
                }
            </Stage>
            {context.transport()}
            {results(context)}
        </div>
    }
}
