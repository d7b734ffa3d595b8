//! What the paper proves about a choice of settings.

use crate::learners::Variant;
use crate::page::run::theory::regret_bound;
use crate::problems::{Domain, Player, Problem};
use crate::sets::DecisionSet;
use crate::solver::method::Algorithm;
use crate::solver::repeated_game::weight;
use crate::solver::{Settings, Solver};

/// Why the paper's regret theorems do not cover these settings, if they do not.
pub(crate) fn caveat(problem: &dyn Problem, settings: &Settings) -> Option<&'static str> {
    let (p, q) = (settings.payoff_power, settings.decision_power);
    // Assumption B.1 holds on the simplex for any height, and on the other sets from κ up.
    let is_height_too_low = |player| match problem.domain(player) {
        Domain::Set(set) => !set.is_simplex() && settings.height.is_some_and(|height| height < set.kappa()),
        Domain::Tree(_) => false,
    };
    match settings.method.variant() {
        _ if settings.method.is_beyond_the_paper() => None,
        Some(Variant::Plus) if q < p => Some("Theorem 3 needs q ≥ p"),
        Some(Variant::Plus) if q != p && Player::BOTH.into_iter().any(is_height_too_low) => {
            Some("with λ below κ on this set, Theorem B.2 needs q = p")
        }
        Some(Variant::Plus) => None,
        Some(_) if q != p => Some("Theorem 2 needs q = p"),
        None if q != p => Some("its regret bound needs q = p"),
        _ => None,
    }
}

/// The paper's bound on the sum of the two players' average regrets, which in turn bounds the duality gap.
pub(crate) struct Guarantee {
    /// Each player's decision set, and the bound on the norm of that player's losses.
    sets: [(std::rc::Rc<dyn DecisionSet>, f64); 2],
}

impl Guarantee {
    /// `None` unless the method is CBA or CBA⁺ on two sets, within the theorems' conditions.
    pub fn of(solver: &Solver) -> Option<Self> {
        let (problem, settings) = (&*solver.problem, &*solver.settings);
        let covered = matches!(settings.method.algorithm(), Algorithm::Conic(Variant::Plain | Variant::Plus))
            && !settings.method.restarts()
            && caveat(problem, settings).is_none();
        let side = |player| match problem.domain(player) {
            Domain::Set(set) if covered => Some((set, problem.loss_bound(player)?)),
            _ => None,
        };
        Some(Self { sets: [side(Player::First)?, side(Player::Second)?] })
    }

    /// The bound after the solver's latest round, in the user's units.
    pub fn after(&self, solver: &Solver) -> f64 {
        let settings = &solver.settings;
        let ratio = weight(solver.round(), settings.decision_power - settings.payoff_power);
        let summed = self.sets.iter().map(|(set, loss_bound)| {
            let radius = set.placement().map_or(1.0, |placement| placement.radius);
            let height = settings.height.unwrap_or(set.kappa());
            regret_bound(set.kappa(), height, radius * loss_bound, ratio, solver.omega_square_sum)
        });
        summed.sum::<f64>() / solver.theta_sum * solver.problem.units().scale()
    }
}
