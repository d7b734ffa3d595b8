use super::DecisionSet;
use crate::linalg::{increasing_root, p_norm, scale};

/// The unit ℓ_p ball for 1 < p < ∞. Its cone projection is the general one.
pub(super) struct LpBall {
    pub dim: usize,
    pub p: f64,
}

impl LpBall {
    fn dual_exponent(&self) -> f64 {
        self.p / (self.p - 1.0)
    }

    /// The x ≥ 0 with x + multiplier·x^(p−1) = size.
    fn shrunk(&self, size: f64, multiplier: f64) -> f64 {
        if self.p >= 2.0 {
            solve_convex(1.0, multiplier, self.p - 1.0, size)
        } else {
            // In w = x^(p−1) the equation is convex again.
            let power = 1.0 / (self.p - 1.0);
            solve_convex(multiplier, 1.0, power, size).powf(power)
        }
    }
}

/// The t ≥ 0 with a·t + b·t^power = target, for power ≥ 1. Newton's method descends to it from an upper bound.
fn solve_convex(a: f64, b: f64, power: f64, target: f64) -> f64 {
    let mut t = (target / a).min((target / b).powf(1.0 / power));
    for _ in 0..50 {
        let bend = b * t.powf(power - 1.0);
        let step = ((a + bend) * t - target) / (a + power * bend);
        if step.is_nan() || step <= f64::EPSILON * t {
            break;
        }
        t -= step;
    }
    t
}

impl DecisionSet for LpBall {
    fn dim(&self) -> usize {
        self.dim
    }

    fn kappa(&self) -> f64 {
        (self.dim as f64).powf((0.5 - 1.0 / self.p).max(0.0))
    }

    /// Searches for the constraint's Lagrange multiplier. It equals the dual norm of the displacement, and so is at
    /// most the dual norm of the point.
    fn project(&self, point: &mut [f64]) {
        let length = p_norm(point, self.p);
        if length <= 1.0 {
            return;
        }
        let slack = |multiplier: f64| {
            let powers = point.iter().map(|value| self.shrunk(value.abs(), multiplier).powf(self.p));
            powers.sum::<f64>().powf(-1.0 / self.p) - 1.0
        };
        let most = p_norm(point, self.dual_exponent());
        let multiplier = increasing_root(slack, (0.0, 1.0 / length - 1.0), (most, slack(most)));
        point.iter_mut().for_each(|value| *value = self.shrunk(value.abs(), multiplier).copysign(*value));
        scale(point, 1.0 / p_norm(point, self.p));
    }

    fn best_response(&self, loss: &mut [f64]) {
        let q = self.dual_exponent();
        let length = p_norm(loss, q);
        if length > 0.0 {
            loss.iter_mut().for_each(|value| *value = (value.abs() / length).powf(q - 1.0).copysign(-*value));
        }
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        -p_norm(loss, self.dual_exponent())
    }
}
