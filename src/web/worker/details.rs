//! What the page shows about a problem, apart from the race.

use crate::Result;
use crate::formats::source::{Built, Samples, Source};
use crate::linalg::{argmax, max, max_abs};
use crate::problems::{RobustLogistic, Robustness};
use crate::sets::spec::SetSpec;
use crate::solver::{Method, Report, Settings, Solver, theory};
use crate::web::messages::{Details, Family, Reference};
use std::rc::Rc;

pub(super) fn of(source: &Source, built: &Built, entrants: &[Settings], start: Report) -> Result<Details> {
    let family = match built {
        Built::Matrix(_) => Family::Matrix,
        Built::Tree(game) => Family::Tree { outlines: game.outlines.clone(), leaves: game.leaves() },
        Built::Mdp(mdp) => {
            Family::Mdp { states: mdp.tables.state_names.clone(), actions: mdp.tables.action_names.clone() }
        }
        Built::Logistic(_, data) => {
            let mut ordinary = Vec::new();
            if let Source::Logistic { samples: Samples::Points(_), robustness, .. } = source {
                let unopposed = RobustLogistic::new(data, Robustness { weight_radius: Some(0.0), ..*robustness })?;
                let mut solver = Solver::new(Rc::new(unopposed), Method::SpCbaPlusRestarted)?;
                solver.solve(1e-9, 5000);
                ordinary = solver.report().x;
            }
            let sizes = data.feature_sizes();
            Family::Logistic { largest_feature: (argmax(&sizes), max(&sizes)), ordinary }
        }
    };
    let problem = built.problem();
    let caveats = entrants
        .iter()
        .enumerate()
        .filter_map(|(index, settings)| Some((index, theory::caveat(&*problem, settings)?.into())));
    Ok(Details { units: problem.units(), caveats: caveats.collect(), start, family })
}

pub(super) fn reference(source: &Source, built: &Built) -> Reference {
    match (source, built) {
        (Source::Matrix { payoffs, goal, sets: [SetSpec::Simplex, SetSpec::Simplex] }, _) => {
            payoffs.solve_exactly(*goal).map(Reference::Exact)
        }
        (_, Built::Mdp(mdp)) => mdp.optimal_values().map(|values| {
            let (worths, tolerance) = (mdp.tables.action_values(&values), 1e-9 * max_abs(&values));
            let is_best =
                worths.iter().enumerate().map(|(pair, worth)| *worth >= values[pair / mdp.tables.actions] - tolerance);
            Reference::Optimal { is_best: is_best.collect(), values }
        }),
        _ => None,
    }
    .unwrap_or_default()
}
