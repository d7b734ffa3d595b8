//! The whole view, and its response to the pointer.

use super::contest::Contest;
use super::dial::Probe;
use super::grips::{Grip, drag_cell, drag_grip, grips, remove_corner};
use super::panel::{marks, panel};
use super::picture::{FIRST_GRIP, FIRST_PICK, MANY_CELLS, POINTER, REPEATED_PICK};
use super::results::results;
use super::seats::your_move;
use super::slices::use_slices;
use super::stage::{Pick, Stage, Subject};
use super::state::Approaching;
use crate::approach::Approach;
use crate::approach::plane::minus;
use crate::page::draw::Point;
use crate::page::playground::Sitting;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::FORCE;
use crate::page::shell::widgets::Gesture;
use crate::page::shell::{Editor, Same};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// From this fraction of the window's reach to that, a pointer is on the dial.
const DIAL_BAND: std::ops::Range<f64> = 0.97..1.14;
/// Longer than the time between the clicks of a double click.
const REPEAT_MILLISECONDS: u32 = 800;

fn degrees_to(framing: Framing, at: Point) -> f64 {
    Point::from(minus([at.x, at.y], framing.focus)).angle().to_degrees().round() + 0.0
}

fn on_dial(framing: Framing, at: Point) -> Option<f64> {
    let share = Point::from(minus([at.x, at.y], framing.focus)).length() / framing.reach;
    DIAL_BAND.contains(&share).then(|| degrees_to(framing, at))
}

struct Hand {
    state: Editor<Approaching>,
    sitting: Sitting,
    approach: Rc<Approach>,
    subject: Same<Subject>,
    /// The grips as they were when the drag began, for as long as it lasts.
    held: UseStateHandle<Option<Rc<[Grip]>>>,
    hovered: UseStateSetter<Option<f64>>,
    last_pick: UseStateSetter<Option<Pick>>,
}

impl Hand {
    /// The ring of a column in the round that awaits the user's move.
    fn ring(&self, column: usize) -> Option<Pick> {
        let payoffs = self.approach.game().against_mix(&self.subject.telling.as_ref()?.plan.mix);
        Some(Pick { column, at: *payoffs.get(column)? })
    }

    fn pick(&self, pick: Option<Pick>) {
        // A user who is both players moves as the learner between two columns.
        if let Some(Pick { column, .. }) = pick.filter(|_| !self.state.awaits_mix(self.sitting.showing.round)) {
            self.last_pick.set(pick);
            self.sitting.on_move(&self.state, Approaching::play_column_after).emit(column);
        }
    }

    fn react(&self, gesture: Gesture) {
        let framing = self.subject.framing;
        let direction = self.state.viewing().field(Approaching::direction());
        let grip = |id: usize| self.subject.grips.get(id.checked_sub(FIRST_GRIP)?).cloned();
        match gesture {
            Gesture::Hover(at) => self.hovered.set(at.and_then(|at| on_dial(framing, at))),
            Gesture::Tap(at) => direction.set(on_dial(framing, at)),
            Gesture::Drag(POINTER, to) => {
                self.hovered.set(None);
                direction.set(Some(degrees_to(framing, to)));
            }
            Gesture::Remove(POINTER) => direction.set(None),
            Gesture::Drag(id, Point { x, y }) => {
                if self.held.is_none() {
                    self.held.set(Some(self.subject.grips[..].into()));
                }
                let grip = grip(id);
                self.state.joined("drag").try_edit(move |state| match grip {
                    Some(grip) => drag_grip(state, &grip, [x, y], framing),
                    None => drag_cell(state, id, [x, y], framing),
                });
            }
            Gesture::Release => self.held.set(None),
            Gesture::Pick(id @ FIRST_PICK..POINTER) => self.pick(self.ring(id - FIRST_PICK)),
            Gesture::Pick(REPEATED_PICK) => self.pick(self.subject.last_pick),
            Gesture::Remove(id) => {
                if let Some(grip) = grip(id) {
                    self.state.try_edit(move |state| remove_corner(state, &grip));
                }
            }
            Gesture::Pick(_) | Gesture::Turn(_) => {}
        }
    }
}

/// The part of the plane on show. It holds still under the hand, and after a change that it has room for.
#[hook]
fn use_framing(contest: &Contest, is_held: bool) -> Framing {
    let fitted = *use_memo(Same(contest.approach.clone()), |approach| Framing::of(approach));
    let present = use_mut_ref(|| fitted);
    let mut present = present.borrow_mut();
    // An undo in the middle of a keyboard's drag may bring a game of quite another size.
    let is_in_view = Framing { reach: 4.0 * present.reach, ..*present }.holds(fitted);
    if !(present.serves_for(fitted) || (is_held && is_in_view)) {
        *present = fitted;
    }
    *present
}

/// The ring that the user clicked last. It is forgotten a moment after the latest of these `moves`.
#[hook]
fn use_last_pick(moves: usize) -> UseStateHandle<Option<Pick>> {
    let last_pick = use_state_eq(|| None::<Pick>);
    let setter = last_pick.setter();
    use_effect_with((*last_pick, moves), move |&(pick, _)| {
        let timer = pick.is_some().then(move || Timeout::new(REPEAT_MILLISECONDS, move || setter.set(None)));
        move || drop(timer)
    });
    last_pick
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub state: Editor<Approaching>,
    pub sitting: Sitting,
}

#[component]
pub(super) fn Screen(Props { state, sitting }: &Props) -> Html {
    let held = use_state_eq(|| None::<Rc<[Grip]>>);
    let hovered = use_state_eq(|| None);
    let trial = use_state_eq(Vec::new);
    let last_pick = use_last_pick(state.own_columns.len());
    use_slices(sitting);
    let contest: &Contest = sitting.showing.snapshot.of();
    let framing = use_framing(contest, held.is_some());

    let [rows, columns] = state.across.shape();
    let trial_mix = if trial.len() == rows { Vec::clone(&trial) } else { vec![1.0 / rows as f64; rows] };
    let is_seated = state.seated().contains(&true);
    let probe = hovered
        .filter(|_| held.is_none())
        .or(state.direction)
        .filter(|_| !contest.is_deciding())
        .map(|degrees| Probe::pointed_at(&contest.approach, &contest.dial, degrees));
    let awaits_move = is_seated && sitting.is_ready_for_move() && !contest.is_deciding();
    let telling = if awaits_move { Some(contest.coming_round(&trial_mix)) } else { contest.last_round() };
    let telling = telling.filter(|_| probe.is_none());
    let phase = if awaits_move { FORCE } else { sitting.showing.phase };
    // Laying out a large grid again would take much of each frame.
    let is_grid_at_rest = held.is_some() && rows * columns > MANY_CELLS;
    let marks = marks(contest, probe.as_ref(), telling.as_ref().filter(|_| !is_grid_at_rest), phase);
    let grips = grips(state, framing, held.as_deref());
    let subject = Same(Rc::new(Subject { probe, telling, awaits_move, framing, grips, last_pick: *last_pick }));
    let hand = Hand {
        state: state.clone(),
        sitting: sitting.clone(),
        approach: contest.approach.clone(),
        subject: subject.clone(),
        held,
        hovered: hovered.setter(),
        last_pick: last_pick.setter(),
    };
    html! {
        <div class={classes!("workbench", "playground", "approach", "has-grid", (columns > 3).then_some("wide-grid"))}>
            {panel(&sitting.app, state, framing, marks)}
            <Stage state={state.clone()} sitting={sitting.clone()} {subject} on={move |gesture| hand.react(gesture)}>
                if is_seated { {your_move(state, sitting, &trial_mix, Callback::from(move |mix| trial.set(mix)))} }
            </Stage>
            {sitting.transport()}
            {results(sitting)}
        </div>
    }
}
