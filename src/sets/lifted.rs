//! The cone projection for any set with a Euclidean projection Π.

use crate::linalg::{dot, increasing_root, norm, scale, set_scaled};

/// Minimises (αλ − ũ)² + ‖αΠ(û/α) − û‖² over α ≥ 0, by finding the root of this convex function's derivative. `head` is
/// ũ, `tail` is û, and `point` is a scratch buffer.
pub(super) fn project_cone(
    project: &dyn Fn(&mut [f64]),
    min_loss: &dyn Fn(&[f64]) -> f64,
    height: f64,
    u: &mut [f64],
    point: &mut Vec<f64>,
) {
    let length = norm(u);
    if length == 0.0 {
        return;
    }
    u.iter_mut().for_each(|value| *value /= length);
    let (head, tail) = (u[0], &u[1..]);
    point.resize(tail.len(), 0.0);

    set_scaled(point, -1.0, tail);
    let slope_at_zero = min_loss(point) - height * head;
    if slope_at_zero >= 0.0 {
        return u.fill(0.0);
    }
    let mut slope = |alpha: f64| {
        set_scaled(point, 1.0 / alpha, tail);
        project(point);
        height * (alpha * height - head) + alpha * dot(point, point) - dot(point, tail)
    };
    // A projection is no longer than its argument, so αλ ≤ 1.
    let high = (1.0 / height, slope(1.0 / height));
    let alpha = increasing_root(slope, (0.0, slope_at_zero), high);

    scale(&mut u[1..], 1.0 / alpha);
    project(&mut u[1..]);
    u[0] = height;
    scale(u, alpha * length);
}
