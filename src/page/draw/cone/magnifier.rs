//! A circular inset that magnifies the tip of the aggregate payoff when steps are too short to see. It preserves
//! angles.

use super::Space;
use super::arrows::{RoundVectors, Scope};
use super::diagram::Diagram;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{add_scaled, dot, norm};
use crate::page::draw::disc::Disc;
use crate::page::draw::wording::digits;
use crate::page::draw::{Align, Ink, Point, Scene, TEXT_SIZE, Viewport, point};

/// Steps of fewer pixels than this are magnified.
const SHORT_STEP: f64 = 42.0;
/// A step shorter than this fraction of the aggregate payoff is lost in rounding error, so it is not magnified.
const SMALLEST_STEP: f64 = 1e-9;

pub(super) const INSET_NOTE: &str = " The inset shows the step with its true angles.";

/// The length of a round's step, ignoring the component that is orthogonal to the cone's span.
pub(super) fn step_length(space: &Space, trace: &Trace) -> f64 {
    let mut step = trace.sum.clone();
    add_scaled(&mut step, -1.0, &trace.before);
    norm(&space.within_span(&step))
}

/// The round's vectors, unfolded into one plane. Each of u_t and π(u⁺) forms a triangle with 0 and u⁺, and the two
/// triangles are rotated about their common side until they are coplanar. This preserves the lengths and right angles
/// of the step and of the segment from u⁺ to π(u⁺). The result is oriented like `seen`, the main figure's vectors.
pub(super) fn flattened(space: &Space, trace: &Trace, seen: &RoundVectors) -> RoundVectors {
    let sum = space.within_span(&trace.sum);
    let length = norm(&sum);
    let along = if seen.sum.length() > 0.0 { seen.sum.unit() } else { point(1.0, 0.0) };
    let aside = along.perpendicular() * if seen.before.dot(along.perpendicular()) < 0.0 { -1.0 } else { 1.0 };
    let place = |u: &[f64]| {
        let mut rest = space.within_span(u);
        let fraction = if length > 0.0 { dot(&rest, &sum) / (length * length) } else { 0.0 };
        add_scaled(&mut rest, -fraction, &sum);
        along * (fraction * length) + aside * norm(&rest)
    };
    // The traced `before_in_cone` may differ from u_t and lie in neither triangle, so u_t is used in its place.
    let before = place(&trace.before);
    let projected = place(&trace.projected);
    RoundVectors { before, before_in_cone: before, sum: along * length, projected, after_in_cone: projected }
}

pub(super) struct Magnifier {
    disc: Disc,
    /// The round, in the figure's coordinates.
    round: RoundVectors,
    magnification: f64,
}

impl Magnifier {
    /// Reserves a left corner of the scene for a magnifier, if even the `longest` of the recent steps is too short to
    /// see. The corner is the bottom one if `is_low`.
    pub fn if_needed(scene: &mut Scene, round: RoundVectors, longest: f64, is_low: bool) -> Option<Self> {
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
        let magnification = round_numbers.into_iter().find(|&magnification| magnification <= wanted).unwrap_or(power);
        Some(Self { disc, round, magnification })
    }

    /// Draws the inset, which magnifies the scene around the pixel `tip`. Pass `cones` only if they lie in the same
    /// plane as the round.
    pub fn draw(&self, scene: &mut Scene, tip: Point, cones: Option<&Diagram>, variant: Variant, moment: f64) {
        let Disc { centre, radius } = self.disc;
        let own = Disc { centre: point(radius, radius), radius };
        let zoom = scene.view.zoom * self.magnification;
        let focus = self.round.before.towards(self.round.sum, 0.5);
        let origin = own.centre - point(focus.x, -focus.y) * zoom.x;
        let mut inset = Scene::new(own.centre * 2.0, Viewport { origin, zoom });
        if let Some(cones) = cones {
            cones.draw_cones(&mut inset);
        }
        self.round.draw(&mut inset, variant, Scope::Tip, moment);
        inset.shapes = own.crop(inset.shapes);
        inset.avoid(&own.rim());

        let source_area = Disc { centre: tip, radius: (radius / self.magnification).max(9.0) };
        let towards = (tip - centre).unit();
        let pen = Ink::Muted.pen(1.0).faded(0.6);
        scene.outline(&source_area.rim(), pen);
        scene.line([centre + towards * radius, tip - towards * source_area.radius], pen.dotted());
        scene.area(self.disc.rim(), Ink::Paper, 1.0);
        scene.draw_inset(inset.finish(), centre - own.centre);
        scene.outline(&self.disc.rim(), Ink::Muted.pen(1.5));
        let outwards = (centre.y - 0.5 * scene.size.y).signum();
        let corner = centre + point(0.74 * radius, outwards * (radius - 8.0));
        scene.text(corner, format!("×{}", digits(self.magnification, 2)), Align::Start, TEXT_SIZE, Ink::Muted);
    }
}
