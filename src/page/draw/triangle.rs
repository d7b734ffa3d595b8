//! The mixed strategies over three actions as a triangle, with the paths of the current and the average strategy.

use super::wording::vector;
use super::{Ink, Mark, Point, Scene, Swatch, TEXT_SIZE, Viewport, point, shortened};
use crate::page::run::TracedRound;
use crate::sets::{DecisionSet, Simplex};

const HALF_ROOT_3: f64 = 0.866_025_403_784_438_6;
const CORNERS: [Point; 3] = [point(0.0, 1.0), point(-HALF_ROOT_3, -0.5), point(HALF_ROOT_3, -0.5)];

fn place(strategy: &[f64]) -> Point {
    CORNERS.iter().zip(strategy).fold(Point::ZERO, |sum, (corner, probability)| sum + *corner * *probability)
}

/// The mixed strategy nearest to a point of the figure, with its probabilities rounded to thousandths.
pub(crate) fn strategy_at(at: Point) -> [f64; 3] {
    let mut strategy = CORNERS.map(|corner| (1.0 + 2.0 * corner.dot(at)) / 3.0);
    Simplex(3).project(&mut strategy);
    let [first, both] = [strategy[0], strategy[0] + strategy[1]].map(|probability| (probability * 1000.0).round());
    [first, both - first, 1000.0 - both].map(|thousandths| thousandths / 1000.0)
}

/// The data for the figure: one player's starting strategy, and its strategies in the latest rounds.
pub(crate) struct Paths<'a> {
    pub start: &'a [f64],
    pub recent_rounds: &'a [TracedRound],
    pub equilibrium: Option<Vec<f64>>,
    pub names: &'a [String],
}

impl Paths<'_> {
    pub fn draw(&self, size: Point) -> Scene {
        let view = Viewport::fitting(CORNERS, size, 28.0);
        let mut scene = Scene::new(size, view);
        let corners = CORNERS.map(|corner| view.pixel(corner));
        scene.area(corners, Ink::Cone, 0.08);
        for ((corner, next), text) in corners.iter().zip(corners.iter().cycle().skip(1)).zip(shortened(self.names, 12))
        {
            scene.stroke(*corner, *next, Ink::Cone.pen(1.5));
            scene.label(*corner, point(0.0, corner.y - view.origin.y), text, TEXT_SIZE, Ink::Text);
        }
        if let Some(equilibrium) = &self.equilibrium {
            scene.mark(view.pixel(place(equilibrium)), 6.0, Mark::Star, Ink::Muted, 1.0);
            scene.add_legend_entry(Swatch::Mark(Mark::Star, Ink::Muted), "equilibrium");
        }
        for (which, pen, mark, label) in
            [(0, Ink::Decision.pen(1.3), Mark::Square, "current"), (1, Ink::After.pen(2.5), Mark::Disc, "average")]
        {
            let path: Vec<[f64; 3]> =
                self.recent_rounds.iter().filter_map(|moment| Some(moment.decision_and_average?[which])).collect();
            let pixels: Vec<_> = path.iter().map(|strategy| view.pixel(place(strategy))).collect();
            scene.trail(&pixels, pen);
            pixels.last().inspect(|&&now| scene.mark(now, 4.5, mark, pen.ink, 1.0));
            scene.add_legend_entry(Swatch::Mark(mark, pen.ink), label);
            scene.description += &format!(
                "The {label} strategy is {}. ",
                vector(path.last().map_or(self.start, |strategy| strategy), 3)
            );
        }
        scene.drag_handle(0, view.pixel(place(self.start)), Ink::Before, "The starting strategy");
        scene.add_legend_entry(Swatch::Mark(Mark::Ring, Ink::Before), "start (drag it)");
        scene.finish()
    }
}

#[test]
fn points_and_mixes_correspond() {
    assert_eq!(strategy_at(place(&[0.2, 0.5, 0.3])), [0.2, 0.5, 0.3]);
    assert_eq!(strategy_at(point(0.0, 5.0)), [1.0, 0.0, 0.0]);
}
