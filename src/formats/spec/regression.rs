//! Robust logistic regression as plain data.

use super::keys::{
    CLASSIFIER_RADIUS, DATA, FEATURES, LIBSVM, POINTS, REGULARISATION, RESCALE, SAMPLES, SEED, SavedKeys, WEIGHT_RADIUS,
};
use crate::Result;
use crate::formats::libsvm;
use crate::formats::sample_names::SampleNames;
use crate::named::named_enum;
use crate::problems::random::Distribution;
use crate::problems::{Dataset, RobustLogistic, Robustness};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

named_enum! {
    pub(crate) enum DataChoice {
        Points = ("points", "Points in the plane"),
        Uniform = ("uniform", "Synthetic, uniform"),
        Normal = ("normal", "Synthetic, normal"),
        File = ("file", "Your file"),
    }
}

/// Each choice of data uses only its own parameters, as [`RegressionSpec::data`] shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RegressionSpec {
    pub choice: DataChoice,
    /// `[x, y, label]` for each sample in the plane.
    pub points: Vec<[f64; 3]>,
    pub samples: usize,
    pub features: usize,
    pub seed: u32,
    pub libsvm: Rc<String>,
    pub rescale: bool,
    pub robustness: Robustness,
}

/// The samples as they are to be solved, and what relates them to the file that they came from.
pub(crate) struct PreparedData {
    pub data: Dataset,
    /// Only a file's features and classes have names.
    pub names: Option<SampleNames>,
    /// What each feature was divided by. Empty unless the features were rescaled.
    pub divisors: Vec<f64>,
}

impl RegressionSpec {
    pub fn read(keys: SavedKeys) -> Result<Self> {
        let choice = keys.value(DATA)?;
        let synthetic = keys.if_used(matches!(choice, DataChoice::Uniform | DataChoice::Normal));
        Ok(Self {
            choice,
            points: keys.if_used(choice == DataChoice::Points).value(POINTS)?,
            samples: synthetic.value(SAMPLES)?,
            features: synthetic.value(FEATURES)?,
            seed: synthetic.value(SEED)?,
            libsvm: keys.file(LIBSVM, choice == DataChoice::File)?.into(),
            rescale: keys.if_used(choice == DataChoice::File).value(RESCALE)?,
            robustness: Robustness {
                classifier_radius: keys.value(CLASSIFIER_RADIUS)?,
                weight_radius: keys.value(WEIGHT_RADIUS)?,
                regularisation: keys.value(REGULARISATION)?,
            },
        })
    }

    /// These data, with the default parameters, which are those of the paper's §5.3.1.
    pub fn of(choice: DataChoice) -> Self {
        Self { choice, ..Self::read(SavedKeys::default()).expect("the defaults are valid") }
    }

    pub fn data(&self) -> Result<PreparedData> {
        let synthetic = |distribution| Dataset::synthetic(distribution, self.samples, self.features, self.seed);
        let data = match self.choice {
            DataChoice::Points => Dataset::of_points(&self.points)?,
            DataChoice::Uniform => synthetic(Distribution::Uniform)?,
            DataChoice::Normal => synthetic(Distribution::Normal)?,
            DataChoice::File => return self.data_of_file(),
        };
        Ok(PreparedData { data, names: None, divisors: Vec::new() })
    }

    fn data_of_file(&self) -> Result<PreparedData> {
        let (data, positive_label) = libsvm::read(&self.libsvm)?;
        let names = Some(SampleNames::read(&self.libsvm, data.shape().1, &positive_label));
        if self.rescale {
            return Ok(PreparedData { divisors: data.divisors(), data: data.rescaled(), names });
        }
        Ok(PreparedData { data, names, divisors: Vec::new() })
    }

    pub fn build(&self) -> Result<RobustLogistic> {
        RobustLogistic::new(&self.data()?.data, self.robustness)
    }
}
