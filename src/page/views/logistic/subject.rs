use crate::page::run::messages::Subject;
use crate::problems::Robustness;
use crate::problems::random::Law;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) enum Samples {
    /// `[x, y, label]` in the plane.
    Points(Vec<[f64; 3]>),
    Synthetic {
        law: Law,
        samples: usize,
        features: usize,
        seed: u32,
    },
    Libsvm {
        text: Rc<String>,
        rescale: bool,
    },
}

/// A round's findings are the samples' margins.
#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) struct LogisticSubject {
    pub samples: Samples,
    pub robustness: Robustness,
}

impl Subject for LogisticSubject {
    const KIND: &'static str = "logistic";
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct LogisticFacts {
    /// Its index and its size.
    pub largest_feature: (usize, f64),
    /// For points in the plane, the classifier with no adversary.
    pub ordinary: Vec<f64>,
    /// Only a file's features and classes have names.
    pub feature_names: Vec<String>,
    pub positive_class: Option<String>,
    /// What each feature was divided by. Empty unless the features are rescaled.
    pub divisors: Vec<f64>,
}

#[cfg(feature = "app")]
impl LogisticFacts {
    pub fn feature_name(&self, feature: usize) -> String {
        self.feature_names.get(feature).cloned().unwrap_or_else(|| format!("feature {}", feature + 1))
    }
}
