use super::subject::{LogisticFacts, LogisticSubject, Samples};
use crate::Result;
use crate::formats::libsvm;
use crate::formats::sample_names::SampleNames;
use crate::linalg::{argmax, max};
use crate::page::run::messages::Packet;
use crate::page::run::session::{Built, Solvable};
use crate::problems::{Dataset, Problem, RobustLogistic, Robustness};
use crate::solver::{Method, Report, Solver};
use std::rc::Rc;

struct BuiltLogistic {
    problem: Rc<RobustLogistic>,
    facts: LogisticFacts,
}

fn unopposed_classifier(data: &Dataset, robustness: Robustness) -> Result<Vec<f64>> {
    let unopposed = RobustLogistic::new(data, Robustness { weight_radius: Some(0.0), ..robustness })?;
    let mut solver = Solver::new(Rc::new(unopposed), Method::SpCbaPlusRestarted)?;
    solver.solve(1e-9, 5000);
    Ok(solver.report().x)
}

/// A file's samples as they are to be solved, and the facts that relate them to the file.
fn read_file(text: &str, rescale: bool) -> Result<(Dataset, LogisticFacts)> {
    let (data, positive_label) = libsvm::read(text)?;
    let SampleNames { features, positive_class } = SampleNames::read(text, data.shape().1, &positive_label);
    let facts = LogisticFacts { feature_names: features, positive_class: Some(positive_class), ..Default::default() };
    Ok(if rescale { (data.rescaled(), LogisticFacts { divisors: data.divisors(), ..facts }) } else { (data, facts) })
}

impl Solvable for LogisticSubject {
    fn build(&self) -> Result<Box<dyn Built>> {
        let (data, facts) = match &self.samples {
            Samples::Points(points) => (Dataset::of_points(points)?, LogisticFacts::default()),
            &Samples::Synthetic { law, samples, features, seed } => {
                (Dataset::synthetic(law, samples, features, seed)?, LogisticFacts::default())
            }
            Samples::Libsvm { text, rescale } => read_file(text, *rescale)?,
        };
        let problem = Rc::new(RobustLogistic::new(&data, self.robustness)?);
        let is_drawn = matches!(self.samples, Samples::Points(_));
        let ordinary = if is_drawn { unopposed_classifier(&data, self.robustness)? } else { Vec::new() };
        let sizes = data.feature_sizes();
        let facts = LogisticFacts { largest_feature: (argmax(&sizes), max(&sizes)), ordinary, ..facts };
        Ok(Box::new(BuiltLogistic { problem, facts }))
    }
}

impl Built for BuiltLogistic {
    fn problem(&self) -> Rc<dyn Problem> {
        self.problem.clone()
    }

    fn facts(&self) -> Packet {
        Packet::of(&self.facts)
    }

    fn findings(&self, report: &Report) -> Packet {
        Packet::of(&self.problem.margins(&report.x))
    }
}
