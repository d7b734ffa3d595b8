//! The three-sided cone of a learner with three actions, which spans exactly three dimensions.

use super::Space;
use super::diagram::explain_round;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::progress;
use crate::page::draw::solid::{Camera, Solid, Triple, mix, scaled};
use crate::page::draw::wording::{name, subscripted, vector};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, TEXT_SIZE, point};

/// Coordinates in the span with the cone's axis last.
pub(crate) fn coordinates(space: &Space) -> impl Fn(&[f64]) -> Triple {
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
        let recent =
            traces.iter().rev().take(super::story::FRAMED_ROUNDS).flat_map(|trace| [&trace.before, &trace.sum]);
        Some(recent.map(|u| norm(&place(u))).fold(0.0, f64::max)).filter(|&length| length > 0.0)
    };
    let now = longest(traces).unwrap_or(1.0);
    let earlier = longest(&traces[..traces.len().saturating_sub(1)]).unwrap_or(now);
    let reach = 1.15 * earlier * (now / earlier).powf(progress(moment, 0));

    let rim = [0, 1, 2].map(|action| place(&space.pure_ray(action))).map(|ray| scaled(ray, reach / norm(&ray)));
    let (mut scene, solid) = Solid::stage(size, camera, reach, -0.5 * reach);
    solid.draw_cones(&mut scene, &rim, 0.5 * reach);
    let origin = scene.view.origin;
    if let Some(trace) = traces.last() {
        let trail: Vec<_> = traces
            .iter()
            .rev()
            .take(super::story::TRAIL_ROUNDS)
            .rev()
            .map(|trace| solid.pixel(place(&trace.before)))
            .collect();
        scene.trail(&trail, Ink::Before.pen(1.2).faded(0.45));
        let [before, sum, projected] = [&trace.before, &trace.sum, &trace.projected].map(|u| solid.pixel(place(u)));
        let [observed, added, arrived] = [1, 2, 3].map(|phase| progress(moment, phase));
        let (tail, step) = (origin.towards(before, added), (sum - before) * observed);
        scene.arrow(origin, before, Ink::Before.pen(2.5));
        scene.arrow(tail, tail + step, Ink::Step.pen(2.5));
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            scene.stroke(sum, sliding, Ink::After.pen(2.0).dashed());
            scene.arrow(origin, sliding, Ink::After.pen(2.5).faded(arrived));
            let text = if trace.variant == Variant::Plain { "π(u⁺)".into() } else { subscripted("u", "t+1") };
            scene.label(sliding, sliding - origin, text, SYMBOL_SIZE, Ink::After);
        }
        if added == 1.0 {
            scene.mark(sum, 4.5, Mark::Disc, Ink::Sum, 1.0);
            if arrived == 0.0 || (sum - projected).length() > 1.5 {
                scene.label(sum, step, "u⁺", SYMBOL_SIZE, Ink::Sum);
            }
        }
        scene.label(before, step * -1.0, subscripted("u", "t"), SYMBOL_SIZE, Ink::Before);
        if step.length() > 16.0 {
            scene.label(tail + step * 0.5, step.perpendicular(), "ωv", SYMBOL_SIZE, Ink::Step);
        }
        let decision = if arrived > 0.5 { &trace.next } else { &trace.played };
        let on_rim = solid.pixel(mix(&rim, decision));
        scene.line([origin, on_rim], Ink::Decision.pen(1.4).dotted());
        scene.mark(on_rim, 5.0, Mark::Square, Ink::Decision, 1.0);
        scene.label(on_rim, point(0.0, -1.0), "x", SYMBOL_SIZE, Ink::Decision);
        explain_round(&mut scene);
        scene.description = format!("The aggregate's ray passes through the decision {}. ", vector(decision, 3));
    }
    for (corner, text) in rim.map(|corner| solid.pixel(corner)).into_iter().zip(names) {
        scene.label(corner, corner - solid.pixel(mix(&rim, &[1.0 / 3.0; 3])), name(text, 12), TEXT_SIZE, Ink::Cone);
    }
    scene.description += "A three-sided cone with one edge for each action, above its polar cone.";
    scene.note = "C spans these three dimensions; the screen shows their shadow. Drag to turn.".into();
    scene.finish()
}
