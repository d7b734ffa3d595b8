//! Whitening: a change of coordinates that removes the ill-conditioning caused by badly scaled or correlated features.

use super::RobustLogistic;
use crate::linalg::Cholesky;

/// With more features than this, or more multiplications to build the matrix, only its diagonal is used.
const MOST_FEATURES: usize = 1000;
const MOST_PRODUCTS: f64 = 1e9;

impl RobustLogistic {
    /// The Cholesky factor L of H = ZᵀZ/(4m) + μI, where the rows of Z are the signed samples. H bounds the curvature
    /// of the loss, so in the coordinates z = Lᵀx the curvature is at most about 1 in every direction.
    pub(super) fn whitening(&self) -> Cholesky {
        let [features, samples] = self.sets.each_ref().map(|set| set.dim());
        let is_full_matrix =
            features <= MOST_FEATURES && (self.non_zeros as f64).powi(2) / samples as f64 <= MOST_PRODUCTS;
        let mut rows: Vec<Vec<f64>> =
            (1..=features).map(|length| vec![0.0; if is_full_matrix { length } else { 1 }]).collect();
        let weight = 0.25 / samples as f64;
        let mut entries = Vec::new();
        for sample in 0..samples {
            self.signed_samples.copy_row(sample, &mut entries);
            for &(feature, value) in &entries {
                let row = &mut rows[feature];
                if !is_full_matrix {
                    row[0] += weight * value * value;
                    continue;
                }
                for &(other, other_value) in entries.iter().filter(|entry| entry.0 <= feature) {
                    row[other] += weight * value * other_value;
                }
            }
        }
        for diagonal in rows.iter_mut().filter_map(|row| row.last_mut()) {
            *diagonal += self.regularisation;
        }
        Cholesky::new(rows)
    }
}
