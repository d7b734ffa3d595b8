//! Approaching a set with directions that a regret minimiser chooses.

use super::closing::far_cells;
use super::demo::{At, Demo, Pane, Values, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, NO_LINE, Plane, distance_chart, pane_of, rival_control};
use super::state::Settings;
use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::views::approach::state::LearnerSeat;
use std::rc::Rc;

const LAST_ROUND: u64 = 400;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: rival_control, in_full: "view=approach&learner=regret" };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = far_cells(settings);
    state.learner = LearnerSeat::Regret;
    Rc::new(Chase { plane: Plane::new(state), last_round: LAST_ROUND, caption: None, panes, values })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let distances = plane.distances(at, "d", Ink::Distance.pen(2.0));
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, vec![distances])]
}

fn values(plane: &Plane, round: u64) -> Values {
    let distance = plane.telling(round).and_then(|telling| telling.outcome).map_or(0.0, |outcome| outcome.distance);
    let gain = plane.shielded(round).map(|(direction, level, payoff)| plain(inner(direction, payoff) - level));
    let gain = gain.map_or(NO_LINE.into(), |gain| format!("$⟨\\Cone{{λ}}, \\Step{{u}}⟩ − c = {gain}$"));
    let [hindsight, distance] = [round as f64 * distance, distance].map(plain);
    vec![
        ("gain", gain),
        ("hindsight", format!("${round} · {distance} = {hindsight}$ in all")),
        ("distance", format!("$\\Distance{{d}} = {distance}$ at $T = {round}$")),
    ]
}
