//! Approaching a set with directions that a regret minimiser chooses.

use super::closing::{LAST_ROUND, diagonal};
use super::demo::{At, Demo, Pane, Values, plain};
use super::figure::NamedFigure;
use super::plane::{
    Chase, NO_LINE, Plane, SQUARE_CAPTION, adversary_control, distance_chart, greedy_unless_told, pane_of,
};
use super::state::Settings;
use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::views::approach::state::LearnerSeat;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    in_full: Some("view=approach&across=0,0;4,4&up=0,4;0,4&goal=polygon:0,0;4,4&learner=regret"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = diagonal(greedy_unless_told(settings));
    state.learner = LearnerSeat::Regret;
    Rc::new(Chase { plane: Plane::new(state), last_round: LAST_ROUND, caption: SQUARE_CAPTION, panes, values })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let distances = plane.distances(at, "distance", Ink::Distance.pen(2.0));
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, vec![distances])]
}

fn values(plane: &Plane, round: u64) -> Values {
    let distance = plane.telling(round).and_then(|telling| telling.outcome).map_or(0.0, |outcome| outcome.distance);
    let gain = plane.shielded(round).map(|(direction, level, payoff)| plain(level - inner(direction, payoff)));
    let gain =
        gain.map_or(NO_LINE.into(), |gain| format!("with $\\Cone{{w}}$ scaled to length 1, the loss is ${gain}$"));
    let [hindsight, distance] = [round as f64 * distance, distance].map(plain);
    vec![
        ("gain", gain),
        ("hindsight", format!("$T \\Distance{{d_T}} = {round} · {distance} = {hindsight}$")),
        ("distance", format!("$\\Distance{{d}} = {distance}$ at $T = {round}$")),
    ]
}
