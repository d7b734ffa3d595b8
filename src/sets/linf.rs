use super::{DecisionSet, Workspace};
use crate::linalg::water_level;

/// The unit ℓ∞ ball (§4.2), whose κ is √n.
pub(super) struct LinfBall(pub usize);

impl DecisionSet for LinfBall {
    fn dim(&self) -> usize {
        self.0
    }

    fn kappa(&self) -> f64 {
        (self.0 as f64).sqrt()
    }

    fn project(&self, point: &mut [f64]) {
        point.iter_mut().for_each(|value| *value = value.clamp(-1.0, 1.0));
    }

    fn best_response(&self, loss: &mut [f64]) {
        loss.iter_mut().filter(|value| **value != 0.0).for_each(|value| *value = -value.signum());
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        -loss.iter().map(|value| value.abs()).sum::<f64>()
    }

    /// Clips û to the s ≥ 0 that minimises (λs − ũ)² + Σ((|ûᵢ| − s)⁺)².
    fn project_cone(&self, height: f64, u: &mut [f64], workspace: &mut Workspace) {
        // `head` is the paper's ũ, and `tail` is û.
        let (head, tail) = u.split_at_mut(1);
        workspace.threshold = water_level::<true>(tail, height * height, -height * head[0], workspace.threshold);
        let clip = (-workspace.threshold).max(0.0);
        head[0] = height * clip;
        tail.iter_mut().for_each(|value| *value = value.clamp(-clip, clip));
    }
}
