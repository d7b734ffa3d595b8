//! Blackwell's algorithm on a segment, with the distance under its bound.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, NO_LINE, Plane, distance_chart, greedy_unless_told, pane_of, preset, rival_control};
use super::state::Settings;
use crate::approach::Target;
use crate::approach::plane::{inner, length, minus, times};
use crate::page::draw::Ink;
use crate::page::draw::plot::Series;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::views::approach::state::Approaching;
use std::rc::Rc;

const LAST_ROUND: u64 = 400;

pub(super) static FIGURE: NamedFigure = NamedFigure { demo, controls: rival_control, in_full: "view=approach" };

/// The target has no inside, so that the average has some way to go in every round.
pub(super) fn far_cells(settings: &Settings) -> Approaching {
    let mut state = preset("diagonal", greedy_unless_told(settings));
    state.set_pairs(Pairs::written(["4,3;-2,-3;-1,-2", "1,-1;3,2;-3,-4"], ["A,B,C", "L,R"]));
    state.target = Target::polygon(&[[-1.1, -0.3], [1.2, 0.4]]).expect("a segment is a sound target");
    state
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let plane = Plane::new(far_cells(settings));
    Rc::new(Chase { plane, last_round: LAST_ROUND, caption: None, panes, values })
}

fn bound(plane: &Plane, rounds: u64) -> f64 {
    plane.approach.bound(rounds).expect("a segment is convex")
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let bounds = [1, at.past() as u64].map(|round| [round as f64, bound(plane, round)]);
    let series = vec![
        plane.distances(at, "d", Ink::Distance.pen(2.0)),
        Series::new("D/√T", Ink::Muted.pen(1.5).dashed(), bounds),
    ];
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, series)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 5]> {
    let telling = plane.telling(round)?;
    let (nearest, outcome) = (telling.plan.nearest?, telling.outcome?);
    let [way_out, onwards, after] = [telling.before?, outcome.payoff, outcome.average].map(|at| minus(at, nearest));
    let (now, past) = (round as f64, round as f64 - 1.0);
    let [grown, was, step] =
        [now * outcome.distance, past * length(way_out), bound(plane, 1)].map(|size| plain(size * size));
    let [whole, old_part, new_part] = [times(after, now), times(way_out, past), onwards].map(|part| vector(&part, 2));
    Some([
        format!("${} ≤ {}$", plain(outcome.distance), plain(length(after))),
        format!("${whole} = {old_part} + {new_part}$"),
        format!("${} ≤ 0$", plain(inner(way_out, onwards))),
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
