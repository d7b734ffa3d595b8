use super::{DecisionSet, Workspace};
use crate::linalg::{max_abs, scale, water_level};

/// The unit ℓ₁ ball (§4.2).
pub(super) struct L1Ball(pub usize);

fn l1_norm(point: &[f64]) -> f64 {
    point.iter().map(|value| value.abs()).sum()
}

fn soft_threshold(point: &mut [f64], threshold: f64) {
    point.iter_mut().for_each(|value| *value = (value.abs() + threshold).max(0.0).copysign(*value));
}

impl DecisionSet for L1Ball {
    fn dim(&self) -> usize {
        self.0
    }

    fn kappa(&self) -> f64 {
        1.0
    }

    fn project(&self, point: &mut [f64]) {
        if l1_norm(point) > 1.0 {
            // The threshold is within 1 of the largest absolute value. Subtracting the excess first avoids a loss of
            // precision when the coordinates are huge.
            let largest = max_abs(point);
            if largest > 1.0 {
                point.iter_mut().for_each(|value| *value = (value.abs() - largest + 1.0).max(0.0).copysign(*value));
            }
            soft_threshold(point, water_level::<true>(point, 0.0, 1.0, 0.0));
        }
    }

    fn best_response(&self, loss: &mut [f64]) {
        let largest = max_abs(loss);
        if largest > 0.0 {
            loss.iter_mut().for_each(|value| *value = if value.abs() == largest { -value.signum() } else { 0.0 });
            scale(loss, 1.0 / l1_norm(loss));
        }
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        -max_abs(loss)
    }

    /// Outside the cone, this is the simplex's cone projection applied to |ûᵢ|, with the signs restored.
    fn project_cone(&self, height: f64, u: &mut [f64], workspace: &mut Workspace) {
        // `head` is the paper's ũ, and `tail` is û.
        let (head, tail) = u.split_at_mut(1);
        if height * l1_norm(tail) > head[0] {
            workspace.threshold =
                water_level::<true>(tail, 1.0 / (height * height), head[0] / height, workspace.threshold);
            soft_threshold(tail, workspace.threshold);
            head[0] = height * l1_norm(tail);
        }
    }
}
