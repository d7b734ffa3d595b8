use super::{DecisionSet, Workspace};
use crate::linalg::{norm, scale};

/// The unit ℓ₂ ball (§4.2).
pub(super) struct L2Ball(pub usize);

impl DecisionSet for L2Ball {
    fn dim(&self) -> usize {
        self.0
    }

    fn kappa(&self) -> f64 {
        1.0
    }

    fn project(&self, point: &mut [f64]) {
        scale(point, 1.0 / norm(point).max(1.0));
    }

    fn best_response(&self, loss: &mut [f64]) {
        let length = norm(loss);
        if length > 0.0 {
            loss.iter_mut().for_each(|value| *value /= -length);
        }
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        -norm(loss)
    }

    /// Outside the cone, the nearest point is on the ray through (λ, û/‖û‖).
    fn project_cone(&self, height: f64, u: &mut [f64], _: &mut Workspace) {
        let length = norm(&u[1..]);
        if height * length > u[0] {
            let along = ((height * u[0] + length) / (height * height + 1.0)).max(0.0);
            u[0] = height * along;
            scale(&mut u[1..], if along > 0.0 { along / length } else { 0.0 });
        }
    }
}
