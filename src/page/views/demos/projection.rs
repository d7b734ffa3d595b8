//! The projection onto a convex set, its supporting line, and one step of the average.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::{Graph, midpoint, perpendicular};
use super::state::Settings;
use crate::approach::Target;
use crate::approach::plane::{Vector, inner, length, minus, plus, times, unit};
use crate::page::draw::wording::{subscripted, vector};
use crate::page::draw::{Ink, Mark, Point};
use crate::page::playground::lens::on_screen;
use crate::page::playground::proof::{angle_mark, draw_half_space};
use std::rc::Rc;

pub(super) static PROJECTION: NamedFigure =
    NamedFigure { demo: projection, controls: no_controls, full_view_link: None };
pub(super) static ONE_STEP: NamedFigure = NamedFigure { demo: one_step, controls: no_controls, full_view_link: None };

const CORNERS: [Vector; 4] = [[0.0, 0.0], [4.0, 0.0], [3.0, 2.0], [0.0, 3.0]];
const BOUNDS: [Vector; 2] = [[-2.5, -2.5], [8.5, 6.5]];
const AVERAGE: Handles<1> = Handles { start: [[6.0, 6.0]], bounds: BOUNDS, step: 0.1 };
const AVERAGE_AND_PAYOFF: Handles<2> = Handles { start: [[6.0, 6.0], [6.0, -2.0]], bounds: BOUNDS, step: 0.1 };
/// The number of rounds over which the average was taken.
const ROUNDS: f64 = 3.0;

/// The projection of `point` onto the target. A point within rounding error of the target is returned unchanged.
fn nearest_to(point: Vector) -> Vector {
    let target = Target::polygon(&CORNERS).expect("the corners make a polygon");
    let nearest = target.nearest_part(point).nearest(point);
    if length(minus(point, nearest)) < 1e-9 { point } else { nearest }
}

/// The target, the average, its projection, and the half-plane that the normal vector gives.
fn draw_projection(size: Point, average: Vector, name: &str) -> Graph {
    let mut graph = Graph::new(size, [[-3.0, -3.0], [9.0, 7.0]], ["", ""]);
    let nearest = nearest_to(average);
    let normal = minus(average, nearest);
    graph.polygon(&CORNERS, Ink::Polar);
    graph.symbol([1.0, 1.0], [1.0, 0.0], "S", Ink::Polar);
    graph.handle(0, average, Ink::Before, "The average payoff");
    graph.symbol(average, [-1.0, 0.3], name, Ink::Before);
    if let Some(direction) = unit(normal) {
        draw_half_space(&mut graph.scene, &graph.lens, direction, inner(direction, nearest), 1.0);
        graph.arrow(nearest, average, Ink::Cone);
        graph.mark(nearest, Mark::Square, Ink::Distance);
        graph.symbol(nearest, times(normal, -1.0), "π", Ink::Distance);
        graph.symbol(midpoint(nearest, average), perpendicular(normal), "w", Ink::Cone);
    }
    graph
}

fn projection(settings: &Settings) -> Rc<dyn Demo> {
    let [average] = AVERAGE.positions(settings);
    let nearest = nearest_to(average);
    let normal = minus(average, nearest);
    let [average_text, nearest_text, normal_text] = [average, nearest, normal].map(|at| vector(&at, 2));
    let description = format!("The average {average_text} has the projection {nearest_text} on a quadrilateral.");
    let pane = Pane::new("A projection and its supporting line", move |size| {
        let mut graph = draw_projection(size, average, "ū");
        if let Some(direction) = unit(normal) {
            let beside = plus(nearest, times(perpendicular(direction), -2.0));
            graph.right_angle(nearest, [average, beside]);
            graph.symbol(beside, times(direction, -1.0), "H", Ink::Cone);
        }
        graph.finish(description.clone())
    });
    let sentence = format!(
        "$\\Before{{\\bar u}} = {average_text}$ has the projection $\\Distance{{π}} = {nearest_text}$, at distance ${}$.",
        format_number(length(normal))
    );
    let numbers = match unit(normal) {
        Some(_) => format!(
            "$\\Cone{{w}} = {normal_text}$, and $\\Cone{{H}}$ is the half-plane $⟨\\Cone{{w}}, v⟩ ≤ {}$.",
            format_number(inner(normal, nearest))
        ),
        None => "The point is in $\\Polar{S}$, so there is no normal vector and no supporting line.".into(),
    };
    Diagram::new([pane.with_gestures(AVERAGE.gestures())], sentence, numbers).into_demo()
}

fn draw_step(graph: &mut Graph, [average, payoff, after]: [Vector; 3]) {
    let nearest = nearest_to(average);
    graph.segment(average, payoff, Ink::Step.pen(1.3).dotted());
    graph.segment(nearest, payoff, Ink::Step.pen(1.6));
    graph.segment(nearest, after, Ink::Distance.pen(2.0).dashed());
    graph.arrow(average, after, Ink::Step);
    graph.mark(after, Mark::Disc, Ink::After);
    graph.handle(1, payoff, Ink::Step, "The next payoff");
    graph.symbol(after, [1.0, 0.0], subscripted("ū", "t+1"), Ink::After);
    graph.symbol(payoff, [1.0, 0.0], "v", Ink::Step);
    if let [Some(first), Some(second)] = [average, payoff].map(|end| unit(minus(end, nearest))) {
        let degrees = inner(first, second).clamp(-1.0, 1.0).acos().to_degrees();
        angle_mark(&mut graph.scene, graph.lens.pixel(nearest), on_screen(first), on_screen(second), degrees);
    }
}

fn one_step(settings: &Settings) -> Rc<dyn Demo> {
    let [average, payoff] = AVERAGE_AND_PAYOFF.positions(settings);
    let after = times(plus(times(average, ROUNDS), payoff), 1.0 / (ROUNDS + 1.0));
    let nearest = nearest_to(average);
    let [normal, payoff_offset, offset] = [average, payoff, after].map(|at| minus(at, nearest));
    let distance = length(minus(after, nearest_to(after)));
    let [new_square, old_square, step] =
        [(ROUNDS + 1.0) * distance, ROUNDS * length(normal), length(payoff_offset)].map(|size| size * size);
    let sign = |left: f64, right: f64| if left <= right + 1e-9 { '≤' } else { '>' };
    let cross_term = inner(normal, payoff_offset);
    let squares = format!(
        "${} {} {} + {}$",
        format_number(new_square),
        sign(new_square, old_square + step),
        format_number(old_square),
        format_number(step)
    );
    let [whole, old_part, new_part] =
        [times(offset, ROUNDS + 1.0), times(normal, ROUNDS), payoff_offset].map(|part| vector(&part, 2));
    let values = vec![
        ("nearer", format!("${} ≤ {}$", format_number(distance), format_number(length(offset)))),
        ("average", format!("${whole} = {old_part} + {new_part}$")),
        ("cross-term", format!("${} {} 0$", format_number(cross_term), sign(cross_term, 0.0))),
        ("squares", squares),
    ];
    let change = format!("The distance goes from {} to {}.", format_number(length(normal)), format_number(distance));
    let description = change.clone();
    let pane = Pane::new("One step of the average", move |size| {
        let mut graph = draw_projection(size, average, &subscripted("ū", "t"));
        draw_step(&mut graph, [average, payoff, after]);
        graph.finish(description.clone())
    });
    let sentence = match cross_term <= 1e-9 {
        _ if unit(normal).is_none() => "The average is in $\\Polar{S}$, so there is no half-plane to force.",
        true => "The payoff $\\Step{v}$ is in the half-plane, so the angle at $\\Distance{π}$ is at least 90°.",
        false => "The payoff $\\Step{v}$ is outside the half-plane, so the proof does not apply.",
    };
    Diagram { values, ..Diagram::new([pane.with_gestures(AVERAGE_AND_PAYOFF.gestures())], sentence, change) }
        .into_demo()
}
