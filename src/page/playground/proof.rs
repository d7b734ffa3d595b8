//! Draws the two elements of Blackwell's proof: the supporting hyperplane with its half-space, and the angle.

use super::lens::Lens;
use crate::approach::plane::Vector;
use crate::page::draw::{Ink, Point, Scene, TEXT_SIZE};
use std::f64::consts::{PI, TAU};

/// Draws the line ⟨direction, ·⟩ = level, and shades the half-space that contains the target. `shown` is the progress
/// of the animation, from 0 to 1.
pub(crate) fn draw_half_space(scene: &mut Scene, lens: &Lens, direction: Vector, level: f64, shown: f64) {
    if shown == 0.0 {
        return;
    }
    lens.fill_behind(scene, &[(direction, level)], Ink::Cone, 0.07 * shown);
    if let Some([from, to]) = lens.chord(direction, level) {
        scene.stroke(from.towards(to, 0.5 - 0.5 * shown), from.towards(to, 0.5 + 0.5 * shown), Ink::Cone.pen(1.8));
    }
}

pub(crate) fn angle_mark(scene: &mut Scene, corner: Point, first: Point, second: Point, degrees: f64) {
    const RADIUS: f64 = 15.0;
    let turn = (second.angle() - first.angle() + PI).rem_euclid(TAU) - PI;
    let on_arc = |fraction: f64| corner + Point::at_angle(first.angle() + turn * fraction) * RADIUS;
    let arc = (0..=12).map(|step| on_arc(f64::from(step) / 12.0));
    scene.area(arc.clone().chain([corner]), Ink::Step, 0.2);
    scene.line(arc, Ink::Step.pen(1.4));
    scene.label(on_arc(0.5), on_arc(0.5) - corner, format!("{degrees:.0}°"), TEXT_SIZE, Ink::Step);
}
