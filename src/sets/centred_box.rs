use super::DecisionSet;
use crate::linalg::norm;

/// The box around the origin with these half-widths.
pub(super) struct CentredBox(pub Vec<f64>);

impl DecisionSet for CentredBox {
    fn dim(&self) -> usize {
        self.0.len()
    }

    fn kappa(&self) -> f64 {
        norm(&self.0)
    }

    fn project(&self, point: &mut [f64]) {
        for (coordinate, &half_width) in point.iter_mut().zip(&self.0) {
            *coordinate = coordinate.clamp(-half_width, half_width);
        }
    }

    fn best_response(&self, loss: &mut [f64]) {
        for (entry, half_width) in loss.iter_mut().zip(&self.0).filter(|(entry, _)| **entry != 0.0) {
            *entry = -entry.signum() * half_width;
        }
    }
}
