use crate::formats::spec::ProblemSpec;
use crate::page::run::messages::Budget;
use crate::solver::Settings;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entrant {
    pub label: String,
    pub settings: Settings,
}

/// One chart: every entrant on every instance.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Panel {
    pub title: String,
    pub instances: Vec<ProblemSpec>,
    pub entrants: Vec<Entrant>,
    pub budget: Budget,
}

impl Panel {
    pub fn trials(&self) -> usize {
        self.instances.len() * self.entrants.len()
    }

    pub fn is_timed(&self) -> bool {
        matches!(self.budget, Budget::Seconds(_))
    }

    /// The paper plots the worst-case loss for regression, and the duality gap for the rest.
    pub fn plots_loss(&self) -> bool {
        matches!(self.instances.first(), Some(ProblemSpec::Regression(_)))
    }
}
