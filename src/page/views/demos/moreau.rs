//! Moreau's decomposition of a vector into its projections onto a cone and onto the polar cone.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::{Graph, perpendicular};
use super::state::Settings;
use crate::approach::plane::{inner, length, minus, plus, times};
use crate::page::draw::wording::{subscripted, vector};
use crate::page::draw::{Ink, Point};
use crate::page::playground::lens::direction_at;
use crate::page::views::sandbox::figure_one::FigureOne;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure { demo, controls: no_controls, full_view_link: None };

/// The vector, and a point on the cone's upper edge. The lower edge is the horizontal axis.
const VECTOR_AND_EDGE: Handles<2> =
    Handles { start: [[1.0, 3.0], [3.0, 3.0]], bounds: [[-3.0, -2.0], [3.0, 3.0]], step: 0.1 };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let [whole, on_edge] = VECTOR_AND_EDGE.positions(settings);
    let degrees = Point::from(on_edge).angle().to_degrees().abs().clamp(10.0, 170.0);
    let edges = [[1.0, 0.0], direction_at(degrees.to_radians())];
    let cone = FigureOne { edges: Some([0.0, degrees]), vectors: [0.0; 4], free: true };
    let Point { x, y } = cone.project(whole.into());
    let [in_cone, in_polar] =
        [[x, y], minus(whole, [x, y])].map(|part| part.map(|value| if value.abs() < 1e-9 { 0.0 } else { value }));
    let [whole_text, cone_text, polar_text] = [whole, in_cone, in_polar].map(|at| vector(&at, 2));
    let description = format!("{whole_text} is the sum of {cone_text} in the cone and {polar_text} in the polar cone.");
    let pane = Pane::new("A vector and its two projections", move |size| {
        let mut graph = Graph::new(size, [[-3.5, -2.4], [3.8, 3.7]], ["", ""]);
        let polar_edges = [perpendicular(edges[1]), [0.0, -1.0]];
        graph.cone(edges, Ink::Cone);
        graph.cone(polar_edges, Ink::Polar);
        for (part, ink, name) in [(in_cone, Ink::After, "C"), (in_polar, Ink::Polar, "C°")] {
            graph.segment(part, whole, Ink::Muted.pen(1.4).dashed());
            graph.arrow([0.0; 2], part, ink);
            if length(part) > 0.0 {
                graph.symbol(part, minus(part, whole), subscripted("π", name) + "(u)", ink);
            }
        }
        graph.right_angle([0.0; 2], [in_cone, in_polar]);
        graph.arrow([0.0; 2], whole, Ink::Sum);
        graph.handle(0, whole, Ink::Sum, "The vector");
        let reach = length(on_edge).max(1.5).min(3.0 / edges[1][0].abs().max(edges[1][1]));
        graph.handle(1, times(edges[1], reach), Ink::Cone, "The upper edge of the cone");
        graph.symbol(whole, whole, "u", Ink::Sum);
        let middle = direction_at(0.5 * degrees.to_radians());
        graph.symbol(plus(times(middle, 2.6), [0.3, 0.0]), middle, "C", Ink::Cone);
        graph.symbol(times(middle, -1.7), times(middle, -1.0), "C°", Ink::Polar);
        graph.finish(description.clone())
    });
    let sentence = format!("$\\Sum{{u}} = {whole_text} = \\After{{{cone_text}}} + \\Polar{{{polar_text}}}$");
    let numbers = format!(
        "The two parts have the inner product ${}$, and $\\Sum{{u}}$ is at distance ${}$ from $\\Polar{{C^\\circ}}$.",
        format_number(inner(in_cone, in_polar)),
        format_number(length(in_cone))
    );
    Diagram::new([pane.with_gestures(VECTOR_AND_EDGE.gestures())], sentence, numbers).into_demo()
}
