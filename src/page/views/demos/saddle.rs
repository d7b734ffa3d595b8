//! A convex-concave function of two numbers, seen along each player's own variable.

use super::demo::{Demo, Pane, format_number, gap_sentence};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Mark, Point, Scene, Swatch, point};
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| diagram(EXAMPLE, settings).into_demo(),
    controls: no_controls,
    full_view_link: None,
};

pub(super) static EXERCISE: NamedFigure = NamedFigure { demo: exercise, controls: no_controls, full_view_link: None };

/// Only the first coordinate of each handle is used. These are the decisions x and y.
const DECISIONS: Handles<2> =
    Handles { start: [[-0.5, 0.0], [0.0; 2]], bounds: [[-1.0, 0.0], [1.0, 0.0]], step: 0.025 };
const EXAMPLE: Quadratic = Quadratic { coupling: 2.0, slopes: [-2.0, 0.0] };
const WITH_SADDLE_ON_EDGE: Quadratic = Quadratic { coupling: 1.0, slopes: [0.0, 3.0] };
/// The vertical axes run from −`HEIGHT` to `HEIGHT`.
const HEIGHT: f64 = 4.5;
/// A gap below this counts as closed.
const GAP_TOLERANCE: f64 = 0.005;

/// x² − y² + coupling·xy + ⟨slopes, (x, y)⟩, for x and y from −1 to 1.
#[derive(Clone, Copy)]
struct Quadratic {
    coupling: f64,
    slopes: [f64; 2],
}

impl Quadratic {
    fn value(self, [x, y]: [f64; 2]) -> f64 {
        x * x - y * y + self.coupling * x * y + self.slopes[0] * x + self.slopes[1] * y
    }

    fn gradient(self, [x, y]: [f64; 2]) -> [f64; 2] {
        [2.0 * x + self.coupling * y + self.slopes[0], -2.0 * y + self.coupling * x + self.slopes[1]]
    }

    /// The pair after one player, 0 or 1, has moved to a best response.
    fn after_best_response(self, mut pair: [f64; 2], player: usize) -> [f64; 2] {
        let curvature = [2.0, -2.0][player];
        pair[player] = (pair[player] - self.gradient(pair)[player] / curvature).clamp(-1.0, 1.0);
        pair
    }

    fn bounds(self, pair: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|player| self.value(self.after_best_response(pair, player)))
    }

    fn draw(self, size: Point, pair: [f64; 2], player: usize) -> Scene {
        let name = ["x", "y"][player];
        let along = |own: f64| self.value(if player == 0 { [own, pair[1]] } else { [pair[0], own] });
        let positions = || (-20..=20).map(|step| f64::from(step) / 20.0);
        let curve = positions().map(|own| [own, along(own)]);
        let on_tangent = |own: f64| [own, self.value(pair) + self.gradient(pair)[player] * (own - pair[player])];
        let tangent = positions().map(on_tangent).filter(|[_, height]| height.abs() <= HEIGHT);
        let mut plot = Plot::new(Scale::between(name, -1.0, 1.0), Scale::between("F(x, y)", -HEIGHT, HEIGHT));
        plot.shows_values = false;
        plot.series =
            vec![Series::new("", Ink::Cone.pen(2.5), curve), Series::new("tangent", Ink::Step.pen(2.0), tangent)];
        let best = self.after_best_response(pair, player)[player];
        plot.description = format!("F as a function of {name}. The best response is {}.", format_number(best));
        let mut scene = plot.draw(size, None);
        let [here, best] = [pair[player], best].map(|own| scene.view.pixel(point(own, along(own))));
        scene.mark(best, 6.0, Mark::Star, Ink::After, 1.0);
        scene.add_legend_entry(Swatch::Mark(Mark::Star, Ink::After), "best response");
        scene.drag_handle(player, here, Ink::Decision, format!("The decision {name}"));
        scene
    }
}

fn diagram(function: Quadratic, settings: &Settings) -> Diagram {
    let pair = DECISIONS.positions(settings).map(|[own, _]| own);
    let panes = [(0, "Convex in x, which minimises"), (1, "Concave in y, which maximises")].map(|(player, title)| {
        Pane::new(title, move |size| function.draw(size, pair, player)).with_gestures(DECISIONS.gestures())
    });
    let ([x, y], [f, g]) = (pair.map(format_number), function.gradient(pair).map(format_number));
    Diagram::new(
        panes,
        format!(
            "At $\\Decision{{x}} = {x}$ and $\\Decision{{y}} = {y}$ the slopes are $\\Step{{f}} = {f}$ and $\\Step{{g}} = {g}$."
        ),
        gap_sentence(function.bounds(pair)),
    )
}

fn exercise(settings: &Settings) -> Rc<dyn Demo> {
    let [lower, upper] = WITH_SADDLE_ON_EDGE.bounds(DECISIONS.positions(settings).map(|[own, _]| own));
    Diagram { is_solved: Some(upper - lower < GAP_TOLERANCE), ..diagram(WITH_SADDLE_ON_EDGE, settings) }.into_demo()
}
