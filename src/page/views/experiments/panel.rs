//! The specification of one panel (one chart) of a figure in the paper.

use crate::formats::spec::ProblemSpec;
use crate::page::run::messages::Budget;
use crate::solver::Settings;

/// A method's settings, and the label of its curve.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct LabelledMethod {
    pub label: String,
    pub settings: Settings,
}

/// One chart, for which every method is run on every problem instance.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Panel {
    pub title: String,
    pub instances: Vec<ProblemSpec>,
    pub methods: Vec<LabelledMethod>,
    pub budget: Budget,
}

impl Panel {
    pub fn trials(&self) -> usize {
        self.instances.len() * self.methods.len()
    }

    pub fn is_timed(&self) -> bool {
        matches!(self.budget, Budget::Seconds(_))
    }

    /// The paper plots the worst-case loss for regression, and the duality gap for the rest.
    pub fn plots_loss(&self) -> bool {
        matches!(self.instances.first(), Some(ProblemSpec::Regression(_)))
    }
}
