//! A round window on the aggregate's tip, for rounds whose steps are too short to see. Its angles are true.

use super::Space;
use super::arrows::{Scope, Vectors};
use super::diagram::Diagram;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{add_scaled, dot, norm};
use crate::page::draw::disc::Disc;
use crate::page::draw::wording::digits;
use crate::page::draw::{Align, Ink, Point, Scene, TEXT_SIZE, Viewport, point};

/// Steps of fewer pixels than this are magnified.
const SHORT_STEP: f64 = 42.0;
/// A step that is a smaller share of the aggregate than this is lost in rounding.
const SMALLEST_STEP: f64 = 1e-9;

pub(super) const FLAT_NOTE: &str = " The inset shows the step with its true angles.";

/// The length of a round's step, without what points out of the cone's span.
pub(super) fn step_length(space: &Space, trace: &Trace) -> f64 {
    let mut step = trace.sum.clone();
    add_scaled(&mut step, -1.0, &trace.before);
    norm(&space.within_span(&step))
}

/// The round laid flat: u_t and the projection each make a triangle with 0 and u⁺, and both are folded into one plane
/// about that side. So the step and the slide keep their lengths and right angles. `seen` says which way they face.
pub(super) fn flattened(space: &Space, trace: &Trace, seen: &Vectors) -> Vectors {
    let sum = space.within_span(&trace.sum);
    let length = norm(&sum);
    let along = if seen.sum.length() > 0.0 { seen.sum.unit() } else { point(1.0, 0.0) };
    let aside = along.perpendicular() * if seen.before.dot(along.perpendicular()) < 0.0 { -1.0 } else { 1.0 };
    let place = |u: &[f64]| {
        let mut rest = space.within_span(u);
        let share = if length > 0.0 { dot(&rest, &sum) / (length * length) } else { 0.0 };
        add_scaled(&mut rest, -share, &sum);
        along * (share * length) + aside * norm(&rest)
    };
    // Where the decision came from another point than u_t, that point lies in neither triangle.
    let before = place(&trace.before);
    let projected = place(&trace.projected);
    Vectors { before, before_in_cone: before, sum: along * length, projected, after_in_cone: projected }
}

pub(super) struct Magnifier {
    disc: Disc,
    /// The round, in the figure's coordinates.
    round: Vectors,
    times: f64,
}

impl Magnifier {
    /// One in a left corner of the scene, if even the `longest` of the recent steps needs it.
    pub fn wanted(scene: &mut Scene, round: Vectors, longest: f64, is_low: bool) -> Option<Self> {
        let zoom = scene.view.zoom.x;
        if longest * zoom >= SHORT_STEP || longest <= SMALLEST_STEP * round.before.length() {
            return None;
        }
        let radius = (0.21 * scene.size.x.min(scene.size.y)).clamp(54.0, 100.0);
        let down = if is_low { scene.size.y - radius - 2.0 } else { radius + 2.0 };
        let disc = Disc { centre: point(radius + 2.0, down), radius };
        scene.reserve(disc);

        let step = (round.sum - round.before).length().max(1e-3 * longest);
        let wanted = 1.05 * radius / (step * zoom);
        let power = 10f64.powf(wanted.log10().floor());
        let round_numbers = [7.0, 5.0, 4.0, 3.0, 2.0, 1.5].map(|factor| factor * power);
        let times = round_numbers.into_iter().find(|&times| times <= wanted).unwrap_or(power);
        Some(Self { disc, round, times })
    }

    /// `tip` is the pixel of the scene that it looks at. `cones` are drawn where they lie in the round's plane.
    pub fn draw(&self, scene: &mut Scene, tip: Point, cones: Option<&Diagram>, variant: Variant, moment: f64) {
        let Disc { centre, radius } = self.disc;
        let own = Disc { centre: point(radius, radius), radius };
        let zoom = scene.view.zoom * self.times;
        let focus = self.round.before.towards(self.round.sum, 0.5);
        let origin = own.centre - point(focus.x, -focus.y) * zoom.x;
        let mut inset = Scene::new(own.centre * 2.0, Viewport { origin, zoom });
        if let Some(cones) = cones {
            cones.draw_cones(&mut inset);
        }
        self.round.draw(&mut inset, variant, Scope::Tip, moment);
        inset.shapes = own.crop(inset.shapes);
        inset.avoid(&own.rim());

        let sight = Disc { centre: tip, radius: (radius / self.times).max(9.0) };
        let towards = (tip - centre).unit();
        let pen = Ink::Muted.pen(1.0).faded(0.6);
        scene.outline(&sight.rim(), pen);
        scene.line([centre + towards * radius, tip - towards * sight.radius], pen.dotted());
        scene.area(self.disc.rim(), Ink::Paper, 1.0);
        scene.take_in(inset.finish(), centre - own.centre);
        scene.outline(&self.disc.rim(), Ink::Muted.pen(1.5));
        let outwards = (centre.y - 0.5 * scene.size.y).signum();
        let corner = centre + point(0.74 * radius, outwards * (radius - 8.0));
        scene.text(corner, format!("×{}", digits(self.times, 2)), Align::Start, TEXT_SIZE, Ink::Muted);
    }
}
