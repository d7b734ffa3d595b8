//! One player of the repeated game: a learner and the running sums of what it played and saw.

use super::method::Algorithm;
use super::{Settings, StepSize};
use crate::Result;
use crate::error::{Error, require};
use crate::learners::trace::Trace;
use crate::learners::{
    AdaFtrl, AdaHedge, Cba, Cfr, Discounted, Ftrl, Learner, Omd, Rate, RegretMatching, Scripted, Setup, TreeCba,
    Variant,
};
use crate::linalg::{add_scaled, dot, set_scaled};
use crate::named::Named;
use crate::problems::{Domain, Player, Problem};
use crate::sets::Simplex;
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct PlayerState {
    pub learner: Box<dyn Learner>,
    /// The loss of the round in progress.
    pub loss: Vec<f64>,
    /// Σθx, the weighted sum of the decisions.
    decision_sum: Vec<f64>,
    /// Σθf, the weighted sum of the loss vectors.
    pub loss_sum: Vec<f64>,
    /// Σθ⟨f,x⟩, the weighted sum of the losses incurred.
    pub incurred: f64,
}

impl PlayerState {
    pub fn new(learner: Box<dyn Learner>) -> Self {
        let zeros = vec![0.0; learner.decision().len()];
        Self { learner, loss: zeros.clone(), decision_sum: zeros.clone(), loss_sum: zeros, incurred: 0.0 }
    }

    pub fn add_decision(&mut self, theta: f64) {
        add_scaled(&mut self.decision_sum, theta, self.learner.decision());
    }

    /// Passes the round's loss to the learner. With a `focus`, it also returns the round's [`Trace`].
    #[inline]
    pub fn learn(&mut self, omega: f64, theta: f64, focus: Option<usize>) -> Option<Trace> {
        self.incurred += theta * dot(&self.loss, self.learner.decision());
        add_scaled(&mut self.loss_sum, theta, &self.loss);
        if let Some(focus) = focus {
            return self.learner.observe_traced(&self.loss, omega, focus);
        }
        self.learner.observe(&self.loss, omega);
        None
    }

    /// Writes the average decision to `out`, where `total` is Σθ. Before any round, this is the first decision.
    pub fn average(&self, total: f64, out: &mut [f64]) {
        if total > 0.0 {
            set_scaled(out, 1.0 / total, &self.decision_sum)
        } else {
            out.copy_from_slice(self.learner.decision())
        }
    }

    pub fn summed_regret(&self, domain: &Domain) -> f64 {
        self.incurred - domain.min_loss(&self.loss_sum)
    }

    pub fn clear_sums(&mut self) {
        self.decision_sum.fill(0.0);
        self.loss_sum.fill(0.0);
        self.incurred = 0.0;
    }
}

/// Builds `player`'s learner: the scripted one if the settings have a script for that player, and otherwise the
/// method's. `trial` is the multiplier α to try when step sizes are tuned.
pub(super) fn build_learner(
    problem: &dyn Problem,
    player: Player,
    settings: &Settings,
    trial: f64,
) -> Result<Box<dyn Learner>> {
    let learner = method_learner(problem, player, settings, trial)?;
    let Some(script) = settings.script.as_ref().filter(|script| script.player() == player) else { return Ok(learner) };
    let start = learner.decision();
    require!(script.actions().iter().all(|&action| action < start.len()), "a move is not one of the player's actions");
    Ok(Box::new(Scripted::new(start, script.actions())))
}

fn method_learner(problem: &dyn Problem, player: Player, settings: &Settings, trial: f64) -> Result<Box<dyn Learner>> {
    let (domain, method, units) = (problem.domain(player), settings.method, problem.units());
    require!(method.fits(&domain), Unsupported: "{} works only on the simplex", method.label());
    let (diameter, loss_bound) = match &domain {
        _ if !method.takes_step_size() => (0.0, None),
        Domain::Set(set) => (set.diameter(), problem.loss_bound(player)),
        // Each information set is a simplex, with a counterfactual loss of at most 1 for each action.
        Domain::Tree(tree) => {
            let widest = (0..tree.infosets()).map(|infoset| tree.actions(infoset).len()).max().unwrap_or(1);
            (std::f64::consts::SQRT_2, Some((widest as f64).sqrt()))
        }
    };
    let rate = |optimistic: bool, optimistic_step: f64| match settings.step_size {
        StepSize::Fixed(step) => Ok(Rate::Constant(step * units.scale())),
        StepSize::Tuned if optimistic => Ok(Rate::Constant(trial * units.scale())),
        StepSize::Tuned => Ok(Rate::Decaying(trial * units.scale())),
        StepSize::Theoretical(rounds) => {
            let bound = loss_bound.ok_or_else(|| Error::new("theoretical step sizes need `Problem::loss_bound`"))?;
            let unit_step = if optimistic { optimistic_step } else { diameter * (2.0 / f64::from(rounds)).sqrt() };
            Ok::<_, Error>(Rate::Constant(if bound > 0.0 { unit_step / bound } else { 0.0 }))
        }
    };
    if let (Domain::Tree(tree), Algorithm::Conic(Variant::Plus), None) = (&domain, method.algorithm(), settings.height)
    {
        return Ok(Box::new(TreeCba::new(tree.clone(), units.magnitude)));
    }
    let factory =
        LearnerFactory { domain, start: settings.starts[player as usize].as_deref(), magnitude: units.magnitude };
    match method.algorithm() {
        Algorithm::Conic(variant) => factory.build(|setup| Cba::with(setup, variant, settings.height)),
        Algorithm::Matching(variant) => factory.build(|setup| RegretMatching::with(setup, variant)),
        Algorithm::Discounted => factory.build(Discounted::new),
        Algorithm::AdaHedge => factory.build(AdaHedge::new),
        Algorithm::AdaFtrl => factory.build(AdaFtrl::new),
        Algorithm::Mirror { optimistic } => {
            let rate = rate(optimistic, 0.125_f64.sqrt())?;
            factory.build(|setup| Omd::new(setup, rate, optimistic))
        }
        Algorithm::Regularised { optimistic } => {
            let rate = rate(optimistic, 0.5)?;
            factory.build(|setup| Ftrl::new(setup, rate, optimistic))
        }
    }
    .map_err(|error| error.at(format!("the {}'s start", player.label().to_ascii_lowercase())))
}

/// Builds a learner of any kind for one player's domain.
struct LearnerFactory<'a> {
    domain: Domain,
    start: Option<&'a [f64]>,
    magnitude: f64,
}

impl LearnerFactory<'_> {
    /// One learner for a set, or one for each information set of a tree.
    fn build<L: Learner + Clone + 'static>(self, make: impl Fn(Setup) -> L) -> Result<Box<dyn Learner>> {
        let setup = |set| Setup { magnitude: self.magnitude, ..Setup::centred(set) };
        let mut setup = match self.domain {
            Domain::Tree(tree) => {
                return Ok(Box::new(Cfr::new(tree, |actions| make(setup(Rc::new(Simplex(actions)))))));
            }
            Domain::Set(set) => setup(set),
        };
        if let Some(start) = self.start {
            setup.start = setup.set.validate_start(start)?;
        }
        Ok(Box::new(make(setup)))
    }
}
