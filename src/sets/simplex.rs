use super::{DecisionSet, Structure, Workspace};
use crate::linalg::{assert_length, max, min, scale, shift, shift_and_clamp, sum, water_level};

/// The mixed strategies over this many actions (§4.1).
#[derive(Clone, Copy, Debug)]
pub struct Simplex(pub usize);

impl DecisionSet for Simplex {
    fn dim(&self) -> usize {
        self.0
    }

    fn kappa(&self) -> f64 {
        1.0
    }

    fn project(&self, point: &mut [f64]) {
        // Shifting the largest coordinate to 0 keeps the target sum of 1 from being lost to rounding on huge inputs.
        shift(point, -max(point));
        let threshold = water_level::<false>(point, 0.0, 1.0, 1.0);
        shift_and_clamp(point, threshold);
    }

    fn best_response(&self, loss: &mut [f64]) {
        assert_length("the loss", loss, self.dim());
        let least = min(loss);
        loss.iter_mut().for_each(|value| *value = f64::from(*value == least));
        scale(loss, 1.0 / sum(loss));
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        assert_length("the loss", loss, self.dim());
        min(loss)
    }

    /// Finds y with y/λ² + Σ(ûᵢ + y)⁺ = ũ/λ. The projection has (û + y)⁺ for û, and λ times the sum of that for ũ.
    fn project_cone(&self, height: f64, u: &mut [f64], workspace: &mut Workspace) {
        // `head` is the paper's ũ, and `tail` is û.
        let (head, tail) = u.split_at_mut(1);
        let inverse = 1.0 / height;
        workspace.threshold = water_level::<false>(tail, inverse * inverse, head[0] * inverse, workspace.threshold);
        head[0] = height * shift_and_clamp(tail, workspace.threshold);
    }

    fn diameter(&self) -> f64 {
        std::f64::consts::SQRT_2
    }

    fn structure(&self) -> Structure<'_> {
        Structure::Simplex
    }
}
