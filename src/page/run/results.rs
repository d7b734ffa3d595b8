//! The parts of a worker's replies that depend on the kind of problem.

use crate::problems::ExactSolution;
use crate::problems::extensive::Outline;
use serde::{Deserialize, Serialize};

/// What a view needs to know about its problem, and can learn only by building it. A matrix game has none.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum ProblemFacts {
    Tree(Box<TreeFacts>),
    Regression(RegressionFacts),
    Mdp(MdpNames),
}

/// A solution found by another method, which a run is checked against.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum ReferenceSolution {
    /// The simplex method in exact arithmetic, for a small matrix game.
    Matrix(ExactSolution),
    /// Policy iteration, for a small MDP.
    Mdp(MdpOptimum),
}

/// What a run's average strategies mean for the problem.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Evaluation {
    /// What the two strategies of a game tree pay the first player.
    Payoff(f64),
    /// The classifier's margin on each sample.
    Margins(Vec<f64>),
    Policy(ValuesAndPolicy),
}

/// What the page shows beside a finished answer.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Explanation {
    Matrix(MatrixExplanation),
    Policy(ValuesAndPolicy),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct TreeFacts {
    pub outlines: [Outline; 2],
    pub leaves: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RegressionFacts {
    /// The index of the feature that has the largest absolute value, and that value.
    pub largest_feature: (usize, f64),
    /// For points in the plane, the classifier of ordinary logistic regression, which has no adversary.
    pub ordinary: Vec<f64>,
    /// Only a file's features and classes have names.
    pub feature_names: Vec<String>,
    pub positive_class: Option<String>,
    /// What each feature was divided by. Empty unless the features are rescaled.
    pub divisors: Vec<f64>,
}

#[cfg(feature = "app")]
impl RegressionFacts {
    pub fn feature_name(&self, feature: usize) -> String {
        self.feature_names.get(feature).cloned().unwrap_or_else(|| format!("feature {}", feature + 1))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct MdpNames {
    pub states: Vec<String>,
    pub actions: Vec<String>,
}

/// Each state's value and best action.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct ValuesAndPolicy {
    pub values: Vec<f64>,
    pub policy: Vec<usize>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct MdpOptimum {
    pub values: Vec<f64>,
    /// For each state and action, whether the action is optimal.
    pub is_best: Vec<bool>,
}

/// The explanation of a matrix game's answer in mixed strategies.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct MatrixExplanation {
    pub exact: Option<ExactSolution>,
    /// For each player and action, an interval that contains how much less it earns than a best response.
    pub reduced_costs: [Vec<[f64; 2]>; 2],
}
