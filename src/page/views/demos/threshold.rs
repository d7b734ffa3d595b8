//! The projection onto the cone over a simplex, which comes down to finding one threshold.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{short, subscripted, vector};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE, Viewport, point};
use crate::sets::{DecisionSet, Simplex, Workspace};
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: no_controls, full_view_link: Some("view=matrix&preset=biased-rps&picture=bars") };

/// Only the second coordinate of each handle is used. Together these form the vector to project, with its height first.
const COORDINATES: Handles<4> =
    Handles { start: [[0.0, 2.0], [0.0, 3.0], [0.0, 2.0], [0.0, -1.0]], bounds: [[0.0, -2.0], [0.0, 4.0]], step: 0.1 };
/// The range of thresholds that the chart shows.
const THRESHOLDS: [f64; 2] = [-2.5, 4.0];

/// The left side of the equation Σ [ûᵢ − τ]₊ − τ = ũ for the threshold τ. `rest` is û, the vector without its height ũ.
fn left_side(rest: &[f64], threshold: f64) -> f64 {
    rest.iter().map(|coordinate| (coordinate - threshold).max(0.0)).sum::<f64>() - threshold
}

fn draw_bars(size: Point, rest: &[f64], threshold: f64) -> Scene {
    let corners = [point(14.0, size.y - 14.0), point(size.x - 14.0, 30.0)];
    let view = Viewport::stretching(point(0.0, -2.6), point(4.2, 4.4), corners[0], corners[1]);
    let mut scene = Scene::new(size, view);
    let at = |x: f64, y: f64| view.pixel(point(x, y));
    scene.line([at(0.0, 0.0), at(4.2, 0.0)], Ink::Muted.pen(1.0));
    for (index, &coordinate) in (1..).zip(rest) {
        let middle = index as f64 - 0.3;
        scene.rectangle(at(middle - 0.28, 0.0), at(middle + 0.28, coordinate), Ink::Sum, 0.22);
        if coordinate > threshold {
            scene.rectangle(at(middle - 0.2, threshold), at(middle + 0.2, coordinate), Ink::After, 0.7);
        }
        scene.drag_handle(index, at(middle, coordinate), Ink::Sum, format!("Coordinate {index}"));
        let name = format!("{} = {}", subscripted("û", &index.to_string()), short(coordinate));
        scene.label(at(middle, coordinate), point(0.0, -coordinate.signum()), name, SYMBOL_SIZE - 1.0, Ink::Sum);
    }
    scene.stroke(at(0.0, threshold), at(4.2, threshold), Ink::Distance.pen(2.0).dashed());
    let name = format!("τ = {}", format_number(threshold));
    scene.label(at(3.7, threshold), point(0.0, -1.0), name, SYMBOL_SIZE - 1.0, Ink::Distance);
    scene.add_legend_entry(Swatch::Area(Ink::After), "the part above the threshold");
    scene.description = format!("The coordinates {} and the threshold {}.", vector(rest, 3), format_number(threshold));
    scene.finish()
}

fn draw_equation(size: Point, [height, rest @ ..]: [f64; 4], threshold: f64) -> Scene {
    let mut kinks = [&rest[..], &THRESHOLDS].concat();
    kinks.sort_by(f64::total_cmp);
    let mut plot = Plot::new(Scale::linear("threshold τ"), Scale::linear("").including([-4.0, 8.0]));
    plot.shows_values = false;
    plot.series = vec![
        Series::new("Σ [ûᵢ − τ]₊ − τ", Ink::After.pen(2.5), kinks.iter().map(|&at| [at, left_side(&rest, at)])),
        Series::new("", Ink::Sum.pen(1.6), THRESHOLDS.map(|at| [at, height])),
    ];
    plot.description = format!("The falling curve has the value {} at {}.", short(height), format_number(threshold));
    let mut scene = plot.draw(size, None);
    let [crossing, end] = [threshold, THRESHOLDS[1] - 0.2].map(|at| scene.view.pixel(point(at, height)));
    scene.line([crossing, point(crossing.x, size.y - 40.0)], Ink::Distance.pen(2.0).dashed());
    scene.mark(crossing, 4.5, Mark::Square, Ink::Distance, 1.0);
    scene.drag_handle(0, end, Ink::Sum, "The height of the vector");
    scene.label(end, point(-0.5, -1.0), format!("ũ = {}", short(height)), TEXT_SIZE + 3.0, Ink::Sum);
    scene.finish()
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let whole = COORDINATES.positions(settings).map(|[_, coordinate]| coordinate);
    let mut projected = whole;
    Simplex(3).project_cone(1.0, &mut projected, &mut Workspace::default());
    let threshold = projected[0] - whole[0];
    let panes = [
        Pane::new("The coordinates and the threshold", move |size| draw_bars(size, &whole[1..], threshold)),
        Pane::new("The equation for the threshold", move |size| draw_equation(size, whole, threshold)),
    ];
    let sentence = format!(
        "$\\Sum{{u}} = {}$ has the threshold $\\Distance{{τ}} = {}$.",
        vector(&whole, 4),
        format_number(threshold)
    );
    let [height, rest @ ..] = projected;
    let numbers = match height > 1e-9 {
        true => format!(
            "$\\After{{π_C(u)}} = {}$, so $\\Decision{{x}} = {}$.",
            vector(&projected, 4),
            vector(&rest.map(|coordinate| coordinate / height), 3)
        ),
        false => "No coordinate is above it, so the projection is 0.".into(),
    };
    Diagram::new(panes.map(|pane| pane.with_gestures(COORDINATES.gestures())), sentence, numbers).into_demo()
}
