//! Solvers for the one-dimensional equations that arise in projections.

use super::vector::sum_above;

/// Solves `slope·y + Σ(vᵢ + y)⁺ = target` for y, with |vᵢ| in place of vᵢ under `ABS`.
///
/// The left side is convex and piecewise linear, so Newton's method is exact once the set of positive terms stops
/// changing, and after its first step that set only shrinks. With `slope = 0`, `guess` must make a term positive.
#[inline]
pub(crate) fn water_level<const ABS: bool>(values: &[f64], slope: f64, target: f64, guess: f64) -> f64 {
    let (sum, mut count) = sum_above::<ABS>(values, -guess);
    let mut level = (target - sum) / (slope + count);
    let mut first = true;
    loop {
        let (sum, next_count) = sum_above::<ABS>(values, -level);
        if next_count == count || (next_count > count && !first) || slope + next_count == 0.0 {
            return level;
        }
        level = (target - sum) / (slope + next_count);
        count = next_count;
        first = false;
    }
}

/// The root of an increasing function. `low` and `high` are pairs (x, f(x)) that bracket the root.
///
/// Uses regula falsi with the Illinois rule. Every fourth step bisects, which bounds the work.
pub(crate) fn increasing_root(mut function: impl FnMut(f64) -> f64, mut low: (f64, f64), mut high: (f64, f64)) -> f64 {
    let mut moved_low = None;
    for step in 1..=200 {
        if low.1 >= 0.0 {
            return low.0;
        }
        if high.1 <= 0.0 || high.0 - low.0 <= 4.0 * f64::EPSILON * high.0.abs() {
            break;
        }
        let secant = low.0 + (high.0 - low.0) * (low.1 / (low.1 - high.1));
        let at = if step % 4 != 0 && secant > low.0 && secant < high.0 { secant } else { 0.5 * (low.0 + high.0) };
        let value = function(at);
        if value.abs() <= 2.0 * f64::EPSILON {
            return at;
        }
        let (moved, kept) = if value < 0.0 { (&mut low, &mut high) } else { (&mut high, &mut low) };
        *moved = (at, value);
        if moved_low.replace(value < 0.0) == Some(value < 0.0) {
            kept.1 *= 0.5;
        }
    }
    high.0
}
