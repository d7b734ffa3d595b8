//! Blackwell's algorithm on a segment, with the distance under its bound.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{
    Chase, NO_LINE, Plane, SQUARE_CAPTION, adversary_control, distance_chart, greedy_unless_told, pane_of, square_game,
};
use super::state::{Rival, Settings};
use crate::approach::Target;
use crate::approach::plane::{inner, length, minus, times};
use crate::page::draw::Ink;
use crate::page::draw::plot::Series;
use crate::page::draw::wording::vector;
use crate::page::views::approach::state::Approaching;
use std::rc::Rc;

pub(super) const LAST_ROUND: u64 = 400;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    in_full: Some("view=approach&across=0,0;4,4&up=0,4;0,4&goal=polygon:0,0;4,4&row-names=A,B&column-names=L,R"),
};

/// The target has no interior, so that the average has some way to go in most rounds.
pub(super) fn diagonal(adversary: Rival) -> Approaching {
    square_game(Target::polygon(&[[0.0, 0.0], [4.0, 4.0]]).expect("a segment is a sound target"), adversary)
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let plane = Plane::new(diagonal(greedy_unless_told(settings)));
    Rc::new(Chase { plane, last_round: LAST_ROUND, caption: SQUARE_CAPTION, panes, values })
}

pub(super) fn bound(plane: &Plane, rounds: u64) -> f64 {
    plane.approach.bound(rounds).expect("the target is convex")
}

pub(super) fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let bounds = [1, at.past() as u64].map(|round| [round as f64, bound(plane, round)]);
    let series = vec![
        plane.distances(at, "distance", Ink::Distance.pen(2.0)),
        Series::new("D/√t", Ink::Muted.pen(1.5).dashed(), bounds),
    ];
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, series)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 5]> {
    let telling = plane.telling(round)?;
    let (nearest, outcome) = (telling.plan.nearest?, telling.outcome?);
    let [normal, onwards, after] = [telling.before?, outcome.payoff, outcome.average].map(|at| minus(at, nearest));
    let (now, past) = (round as f64, round as f64 - 1.0);
    let [grown, was, step] =
        [now * outcome.distance, past * length(normal), bound(plane, 1)].map(|size| plain(size * size));
    let [whole, old_part, new_part] = [times(after, now), times(normal, past), onwards].map(|part| vector(&part, 2));
    Some([
        format!("${} ≤ {}$", plain(outcome.distance), plain(length(after))),
        format!("${whole} = {old_part} + {new_part}$"),
        format!("${} ≤ 0$", plain(inner(normal, onwards))),
        format!("${grown} ≤ {was} + {step}$"),
        format!(
            "${} ≤ {}/\\sqrt{{{round}}} = {}$",
            plain(outcome.distance),
            plain(bound(plane, 1)),
            plain(bound(plane, round))
        ),
    ])
}

fn values(plane: &Plane, round: u64) -> Values {
    named(["nearer", "average", "cross-term", "squares", "bound"], numbers(plane, round), NO_LINE)
}
