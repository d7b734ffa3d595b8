//! Draws a learner's aggregate payoff when it has two coordinates: regret matching with two actions, and CBA on an
//! interval.

use super::demo::{Pane, Playhead};
use super::graph::{Graph, midpoint, perpendicular};
use crate::approach::plane::{Vector, length, minus, plus, times};
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::page::draw::wording::{short, subscripted, vector, with_variables};
use crate::page::draw::{Ink, Mark, Point, progress};
use crate::page::playground::axes::box_around;

/// The phases of a learner that projects only to find its next decision.
pub(super) const PLAIN_PHASES: [&str; 4] = ["Choose", "Observe", "Add", "Look ahead"];

const ORIGIN: Vector = [0.0; 2];

/// The space in which the aggregate lies.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Space {
    /// The regrets for two actions.
    Regrets,
    /// The space of the cone over the interval from −1 to 1. The first coordinate, the height, is drawn upwards.
    Interval,
}

impl Space {
    /// The horizontal and vertical coordinates at which a vector is drawn.
    pub fn drawn_position(self, vector: &[f64]) -> Vector {
        if self == Self::Regrets { [vector[0], vector[1]] } else { [vector[1], vector[0]] }
    }

    /// The axes, the target and, for the interval, the cone.
    pub fn graph(self, size: Point, corners: [Vector; 2]) -> Graph {
        let [[left, bottom], [right, top]] = corners;
        if self == Self::Regrets {
            let mut graph = Graph::new(size, corners, ["regret for A", "regret for B"]);
            graph.cone([[-1.0, 0.0], [0.0, -1.0]], Ink::Polar);
            graph.symbol([0.5 * left, 0.5 * bottom], [-1.0, -1.0], "S", Ink::Polar);
            return graph;
        }
        let mut graph = Graph::new(size, corners, [&with_variables("û"), &with_variables("ũ, the height")]);
        graph.cone([[1.0, 1.0], [-1.0, 1.0]], Ink::Cone);
        graph.cone([[-1.0, -1.0], [1.0, -1.0]], Ink::Polar);
        graph.symbol([0.3 * left.max(-right).max(-top), 0.85 * top], [-1.0, 0.0], "C", Ink::Cone);
        graph.symbol([0.0, 0.7 * bottom], [-1.0, 0.0], "C°", Ink::Polar);
        graph
    }
}

/// Draws the interval lifted to height 1, and marks the decision on it with the label `name`.
pub(super) fn draw_lifted_interval(graph: &mut Graph, name: &str, decision: Option<f64>) {
    graph.segment([-1.0, 1.0], [1.0, 1.0], Ink::Decision.pen(2.5).faded(0.6));
    if let Some(decision) = decision {
        graph.mark([decision, 1.0], Mark::Square, Ink::Decision);
        graph.text_label([decision, 1.0], [-decision, 1.0], &format!("{name} = {}", short(decision)), Ink::Decision);
    }
}

/// Draws one round at `moment`, which runs from 0 to 4 through the phases choose, observe, add and project.
pub(super) fn draw_round(graph: &mut Graph, space: Space, trace: &Trace, moment: f64) {
    let [before, ray, sum, projected] =
        [&trace.before, &trace.before_in_cone, &trace.sum, &trace.projected].map(|vector| space.drawn_position(vector));
    let step = minus(sum, before);
    let is_large = |vector: Vector| length(vector) * graph.lens.zoom() > 22.0;
    let [labels_before, labels_step, labels_projection] = [before, step, minus(sum, projected)].map(is_large);
    if space == Space::Regrets && trace.variant == Variant::Plus {
        graph.cone([[1.0, 0.0], [0.0, 1.0]], Ink::Cone);
    }
    let shown_ray = if progress(moment, 3) == 1.0 { projected } else { ray };
    graph.segment(ORIGIN, times(shown_ray, 100.0), Ink::Decision.pen(1.4).dotted());
    if progress(moment, 2) == 0.0 {
        graph.segment(before, ray, Ink::Muted.pen(1.2).dashed());
    }
    graph.arrow(ORIGIN, before, Ink::Before);
    if labels_before {
        graph.symbol(before, times(step, -1.0), subscripted("u", "t"), Ink::Before);
    }
    if progress(moment, 1) > 0.0 {
        graph.arrow(before, plus(before, times(step, progress(moment, 1))), Ink::Step);
        graph.right_angle(before, [ORIGIN, sum]);
        if labels_step {
            graph.symbol(
                midpoint(before, sum),
                if length(ray) > 0.0 { ray } else { perpendicular(step) },
                "v",
                Ink::Step,
            );
        }
    }
    let keeps_projection = trace.variant == Variant::Plus;
    if progress(moment, 2) > 0.0 {
        graph.arrow(ORIGIN, times(sum, progress(moment, 2)), Ink::Sum);
        if !keeps_projection {
            graph.symbol(sum, sum, subscripted("u", "t+1"), Ink::Sum);
        } else if labels_projection || progress(moment, 3) == 0.0 {
            graph.symbol(sum, step, "u⁺", Ink::Sum);
        }
    }
    if progress(moment, 3) > 0.0 {
        let now = plus(sum, times(minus(projected, sum), progress(moment, 3)));
        graph.segment(sum, now, Ink::After.pen(1.2).dashed().faded(0.7));
        graph.mark(now, Mark::Disc, Ink::After);
        if keeps_projection {
            graph.arrow(ORIGIN, now, Ink::After);
            graph.symbol(now, now, subscripted("u", "t+1"), Ink::After);
        }
    }
}

/// The corners of a box that contains these rounds.
fn box_around_rounds(space: Space, traces: &[Trace]) -> [Vector; 2] {
    let tips =
        traces.iter().flat_map(|trace| [&trace.sum, &trace.projected]).map(|vector| space.drawn_position(vector));
    let tips: Vec<Vector> = tips.chain([[-1.0, -0.5], [1.0, 1.5]]).collect();
    box_around(&tips, 0.15 * tips.iter().copied().map(length).fold(0.0, f64::max))
}

/// Draws the current round over the path of the earlier aggregates. During its first phase, the axes widen to fit it.
pub(super) fn pane(title: &str, space: Space, traces: &[Trace], at: Playhead) -> Pane {
    let [old, new] = [at.round - 1, at.round].map(|rounds| box_around_rounds(space, &traces[..rounds as usize]));
    let corners =
        [0, 1].map(|corner| plus(old[corner], times(minus(new[corner], old[corner]), progress(at.moment, 0))));
    let path: Vec<Vector> =
        traces[..at.round as usize].iter().map(|trace| space.drawn_position(&trace.before)).collect();
    let trace = traces[at.round as usize - 1].clone();
    Pane::new(title, move |size| {
        let mut graph = space.graph(size, corners);
        graph.scene.line(path.iter().map(|&at| graph.lens.pixel(at)), Ink::Before.pen(1.2).faded(0.35));
        if space == Space::Interval {
            let (name, decision) =
                if progress(at.moment, 3) == 1.0 { ("next x", &trace.next) } else { ("x", &trace.played) };
            draw_lifted_interval(&mut graph, name, Some(decision[0]));
        }
        draw_round(&mut graph, space, &trace, at.moment);
        let [before, sum, projected] = [&trace.before, &trace.sum, &trace.projected].map(|at| vector(at, 2));
        graph.finish(format!("The aggregate {before} moves to {sum}, whose projection is {projected}."))
    })
}

/// The payoff vector that the round added to the aggregate.
pub(super) fn step_of(trace: &Trace) -> Vector {
    [0, 1].map(|coordinate| trace.sum[coordinate] - trace.before[coordinate])
}
