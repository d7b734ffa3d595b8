//! Probabilities that were rounded to be written down, such as 0.33, 0.33, 0.33.

use crate::linalg::sum;

/// A sum that is this close to 1 needs no correction.
const EXACT_ENOUGH: f64 = 1e-9;

/// Half a unit of the number's last decimal place. Trailing zeros are usually left out, so every number counts as
/// having at least two decimals: 0.3 stands for 0.30. Zero, and a number with many decimals, count as exact.
fn rounding_of(value: f64) -> f64 {
    let is_multiple = |unit: &f64| ((value / unit).round() * unit - value).abs() < 1e-12 * value;
    [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8].into_iter().find(is_multiple).map_or(0.0, |unit| unit / 2.0)
}

/// The values divided by their sum. Returns `None` if the sum is already 1, if it differs from 1 by more than rounding
/// explains, or if a value is not between 0 and 1.
pub(crate) fn restored_probabilities(values: &[f64]) -> Option<Vec<f64>> {
    let total = sum(values);
    let rounding: f64 = values.iter().copied().map(rounding_of).sum();
    let is_explained = (EXACT_ENOUGH..=rounding + 1e-12).contains(&(total - 1.0).abs());
    let are_probabilities = values.iter().all(|value| (0.0..=1.0).contains(value));
    (is_explained && are_probabilities).then(|| values.iter().map(|value| value / total).collect())
}

#[test]
fn a_sum_may_miss_one_by_as_much_as_the_digits_explain() {
    use super::{DecisionSet, Simplex};
    let validate_start = |values: &[f64]| (&Simplex(values.len()) as &dyn DecisionSet).validate_start(values);
    for (values, first) in [
        (&[0.33, 0.33, 0.33][..], 1.0 / 3.0),
        (&[0.333, 0.333, 0.333], 1.0 / 3.0),
        (&[0.17, 0.67, 0.17], 17.0 / 101.0),
        (&[0.13, 0.88], 13.0 / 101.0),
        (&[0.0123, 0.494, 0.494], 123.0 / 10_003.0),
    ] {
        assert!((validate_start(values).unwrap()[0] - first).abs() < 1e-15, "{values:?}");
    }
    for values in [&[0.3, 0.3, 0.3][..], &[0.5, 0.6], &[0.331, 0.331, 0.331], &[1.0, 1.0], &[0.0; 300], &[-0.01, 1.0]] {
        assert!(validate_start(values).is_err(), "{values:?}");
    }
}
