//! A change of coordinates in which badly scaled or correlated features do no harm.

use super::RobustLogistic;
use crate::linalg::Cholesky;

/// Past this many features, or this many products to build the matrix, its diagonal has to do.
const MOST_FEATURES: usize = 1000;
const MOST_PRODUCTS: f64 = 1e9;

impl RobustLogistic {
    /// The factor L of H = ZᵀZ/(4m) + μI, where Z holds the signed samples. H bounds the curvature of the loss, so in
    /// z = Lᵀx that is at most about 1 in every direction.
    pub(super) fn whitening(&self) -> Cholesky {
        let [features, samples] = self.sets.each_ref().map(|set| set.dim());
        let is_whole = features <= MOST_FEATURES && (self.values as f64).powi(2) / samples as f64 <= MOST_PRODUCTS;
        let mut rows: Vec<Vec<f64>> =
            (1..=features).map(|length| vec![0.0; if is_whole { length } else { 1 }]).collect();
        let weight = 0.25 / samples as f64;
        let mut entries = Vec::new();
        for sample in 0..samples {
            self.signed_samples.copy_row(sample, &mut entries);
            for &(feature, value) in &entries {
                let row = &mut rows[feature];
                if !is_whole {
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
