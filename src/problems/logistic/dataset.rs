//! Labelled samples for binary classification.

use crate::Result;
use crate::error::require;
use crate::linalg::{Sparse, dot};
use crate::problems::random::{Distribution, Random};

pub(crate) const MOST_SAMPLES: usize = 100_000;
pub(crate) const MOST_FEATURES: usize = 100_000;
const MOST_VALUES: usize = 10_000_000;

/// Samples with one of two labels each.
#[derive(Clone, Debug, PartialEq)]
pub struct Dataset {
    pub(crate) features: Sparse,
    pub(crate) positive: Vec<bool>,
}

impl Dataset {
    /// An empty data set with this many features. The number grows if a sample has more.
    pub fn new(features: usize) -> Self {
        Self { features: Sparse::new(features), positive: Vec::new() }
    }

    /// Adds a sample, given as `(feature index from 0, value)`. Features left out are 0.
    pub fn push(&mut self, positive: bool, features: &[(usize, f64)]) -> Result<()> {
        require!(self.positive.len() < MOST_SAMPLES, TooLarge: "there are more than {MOST_SAMPLES} samples");
        require!(self.features.non_zeros() + features.len() <= MOST_VALUES, TooLarge: "there are more than \
            {MOST_VALUES} values");
        for &(index, value) in features {
            require!(index < MOST_FEATURES, TooLarge: "there are more than {MOST_FEATURES} features");
            require!(value.abs() <= 1e50, "feature {} must be within ±1e50", index + 1);
        }
        self.features.push_row(features.iter().copied());
        self.positive.push(positive);
        Ok(())
    }

    /// The number of samples and of features.
    pub fn shape(&self) -> (usize, usize) {
        self.features.shape()
    }

    /// Each sample in the form that [`Dataset::push`] takes: whether it is positive, and its features.
    pub fn samples(&self) -> impl ExactSizeIterator<Item = (bool, Vec<(usize, f64)>)> {
        self.positive.iter().enumerate().map(|(sample, &positive)| (positive, self.features.row(sample).collect()))
    }

    /// The same samples with each feature divided by its largest absolute value. Badly scaled features stall the
    /// solver.
    #[must_use]
    pub fn rescaled(&self) -> Self {
        let divisors = self.divisors();
        Self { features: self.map(|_, feature, value| value / divisors[feature]), positive: self.positive.clone() }
    }

    /// What rescaling divides each feature by. A feature that is always 0 is left as it is.
    pub(crate) fn divisors(&self) -> Vec<f64> {
        self.feature_sizes().into_iter().map(|size| if size > 0.0 { size } else { 1.0 }).collect()
    }

    /// The largest absolute value of each feature.
    pub(crate) fn feature_sizes(&self) -> Vec<f64> {
        let mut sizes = vec![0.0_f64; self.shape().1];
        for (feature, value) in (0..self.positive.len()).flat_map(|sample| self.features.row(sample)) {
            sizes[feature] = sizes[feature].max(value.abs());
        }
        sizes
    }

    /// The feature matrix with each stored value replaced by `change(sample, feature, value)`.
    pub(super) fn map(&self, change: impl Fn(usize, usize, f64) -> f64) -> Sparse {
        let mut changed = Sparse::new(self.shape().1);
        for sample in 0..self.positive.len() {
            changed
                .push_row(self.features.row(sample).map(|(feature, value)| (feature, change(sample, feature, value))));
        }
        changed
    }

    /// A data set of points `[x, y, label]` in the plane. A constant third feature of 1 provides the intercept.
    pub(crate) fn of_points(points: &[[f64; 3]]) -> Result<Self> {
        let mut data = Self::new(3);
        for &[x, y, label] in points {
            data.push(label > 0.0, &[(0, x), (1, y), (2, 1.0)])?;
        }
        Ok(data)
    }

    /// The synthetic data of §5.3.1. A hidden linear classifier with normally distributed coefficients gives the
    /// labels, and a tenth of them are then flipped.
    pub(crate) fn synthetic(distribution: Distribution, samples: usize, features: usize, seed: u32) -> Result<Self> {
        require!(samples >= 2 && features >= 1, "synthetic data takes at least 2 samples and 1 feature");
        let values = samples.saturating_mul(features);
        require!(values <= MOST_VALUES, TooLarge: "synthetic data takes at most {MOST_VALUES} values");
        let mut random = Random::new(seed);
        let truth = random.draws(Distribution::Normal, features);
        let mut data = Self::new(features);
        for _ in 0..samples {
            let sample = random.draws(distribution, features);
            data.push(dot(&sample, &truth) >= 0.0, &sample.into_iter().enumerate().collect::<Vec<_>>())?;
        }
        for &mut sample in random.sample(&mut (0..samples).collect::<Vec<_>>(), samples / 10) {
            data.positive[sample] ^= true;
        }
        Ok(data)
    }
}
