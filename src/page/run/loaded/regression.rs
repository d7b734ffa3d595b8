use super::LoadedProblem;
use crate::Result;
use crate::formats::spec::{DataChoice, PreparedData, RegressionSpec};
use crate::linalg::{argmax, max};
use crate::page::run::results::{Evaluation, ProblemFacts, RegressionFacts};
use crate::problems::{Dataset, Problem, RobustLogistic, Robustness};
use crate::solver::{Method, Report, Solver};
use std::rc::Rc;

struct LoadedRegression {
    problem: Rc<RobustLogistic>,
    facts: RegressionFacts,
}

/// The classifier that is best when the adversary cannot reweight the samples.
fn ordinary_classifier(data: &Dataset, robustness: Robustness) -> Result<Vec<f64>> {
    let problem = RobustLogistic::new(data, Robustness { weight_radius: Some(0.0), ..robustness })?;
    let mut solver = Solver::new(Rc::new(problem), Method::SpCbaPlusRestarted)?;
    solver.solve(1e-9, 5000);
    Ok(solver.report().x)
}

pub(super) fn load(spec: &RegressionSpec) -> Result<Box<dyn LoadedProblem>> {
    let PreparedData { data, names, divisors } = spec.data()?;
    let problem = Rc::new(RobustLogistic::new(&data, spec.robustness)?);
    let is_drawn = spec.choice == DataChoice::Points;
    let sizes = data.feature_sizes();
    let facts = RegressionFacts {
        largest_feature: (argmax(&sizes), max(&sizes)),
        ordinary: if is_drawn { ordinary_classifier(&data, spec.robustness)? } else { Vec::new() },
        positive_class: names.as_ref().map(|names| names.positive_class.clone()),
        feature_names: names.map(|names| names.features).unwrap_or_default(),
        divisors,
    };
    Ok(Box::new(LoadedRegression { problem, facts }))
}

impl LoadedProblem for LoadedRegression {
    fn problem(&self) -> Rc<dyn Problem> {
        self.problem.clone()
    }

    fn facts(&self) -> Option<ProblemFacts> {
        Some(ProblemFacts::Regression(self.facts.clone()))
    }

    fn evaluate(&self, report: &Report) -> Option<Evaluation> {
        Some(Evaluation::Margins(self.problem.margins(&report.x)))
    }
}
