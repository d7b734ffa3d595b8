//! The rotatable 3D figure of a learner with three actions, whose cone spans exactly three dimensions.

use super::Space;
use super::arrows::{RoundVectors, Scope};
use super::magnifier::{INSET_NOTE, Magnifier, flattened, step_length};
use super::story::{FRAMED_ROUNDS, TRAIL_ROUNDS};
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::progress;
use crate::page::draw::shortened;
use crate::page::draw::view_3d::{Camera, Vector3, View3d, linear_combination, scaled};
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, TEXT_SIZE, point};

/// Returns the map from a vector to its orthonormal coordinates in the cone's span. The last is along the cone's axis.
pub(crate) fn coordinates(space: &Space) -> impl Fn(&[f64]) -> Vector3 {
    let basis = space.basis(3, [space.axis(), space.pure_ray(0), space.pure_ray(1)]);
    move |u| [1, 2, 0].map(|index| dot(u, &basis[index]))
}

pub(crate) fn turning(
    size: Point,
    space: &Space,
    traces: &[&Trace],
    names: &[String],
    camera: Camera,
    moment: f64,
) -> Scene {
    let place = coordinates(space);
    let longest = |traces: &[&Trace]| {
        let recent = traces.iter().rev().take(FRAMED_ROUNDS).flat_map(|trace| [&trace.before, &trace.sum]);
        Some(recent.map(|u| norm(&place(u))).fold(0.0, f64::max)).filter(|&length| length > 0.0)
    };
    let now = longest(traces).unwrap_or(1.0);
    let earlier = longest(&traces[..traces.len().saturating_sub(1)]).unwrap_or(now);
    let reach = 1.15 * earlier * (now / earlier).powf(progress(moment, 0));

    let rim = [0, 1, 2].map(|action| place(&space.pure_ray(action))).map(|ray| scaled(ray, reach / norm(&ray)));
    let (mut scene, view_3d) = View3d::empty_scene(size, camera, reach, -0.5 * reach);
    view_3d.draw_cones(&mut scene, &rim, 0.5 * reach);
    let mut magnifier = None;
    if let Some(trace) = traces.last() {
        let trail = traces[traces.len().saturating_sub(TRAIL_ROUNDS)..].iter();
        let trail: Vec<_> = trail.map(|trace| view_3d.pixel(place(&trace.before))).collect();
        scene.trail(&trail, Ink::Before.pen(1.2).faded(0.45));
        let [before, sum, projected] =
            [&trace.before, &trace.sum, &trace.projected].map(|u| camera.project_2d(place(u)));
        let seen = RoundVectors { before, before_in_cone: before, sum, projected, after_in_cone: projected };
        let steps = traces.iter().rev().take(FRAMED_ROUNDS).map(|trace| step_length(space, trace));
        let inset = Magnifier::if_needed(&mut scene, flattened(space, trace, &seen), steps.fold(0.0, f64::max), true);
        seen.draw(&mut scene, trace.variant, if inset.is_some() { Scope::Overview } else { Scope::Projected }, moment);
        magnifier = inset.map(|inset| (inset, scene.view.pixel(before.towards(sum, 0.5)), trace.variant));

        let decision = if progress(moment, 3) > 0.5 { &trace.next } else { &trace.played };
        let on_rim = view_3d.pixel(linear_combination(&rim, decision));
        scene.line([scene.view.origin, on_rim], Ink::Decision.pen(1.4).dotted());
        scene.mark(on_rim, 5.0, Mark::Square, Ink::Decision, 1.0);
        scene.label(on_rim, point(0.0, -1.0), "x", SYMBOL_SIZE, Ink::Decision);
        scene.description = format!("The aggregate payoff's ray gives the strategy {}. ", vector(decision, 3));
    }
    for (corner, text) in rim.map(|corner| view_3d.pixel(corner)).into_iter().zip(shortened(names, 12)) {
        scene.label(
            corner,
            corner - view_3d.pixel(linear_combination(&rim, &[1.0 / 3.0; 3])),
            text,
            TEXT_SIZE,
            Ink::Cone,
        );
    }
    scene.description += "A three-sided cone with one edge for each action, above its polar cone.";
    scene.note = "A 2D projection of the three-dimensional cone C. Drag to rotate.".into();
    let mut scene = scene.finish();
    if let Some((magnifier, tip, variant)) = magnifier {
        magnifier.draw(&mut scene, tip, None, variant, moment);
        scene.note = format!("A 2D projection; drag to rotate.{INSET_NOTE}");
    }
    scene
}
