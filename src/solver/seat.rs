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
pub(super) struct Seat {
    pub learner: Box<dyn Learner>,
    /// The loss of the round in progress.
    pub loss: Vec<f64>,
    /// Σθx
    decisions: Vec<f64>,
    /// Σθf
    pub losses: Vec<f64>,
    /// Σθ⟨f,x⟩
    pub incurred: f64,
}

impl Seat {
    pub fn new(learner: Box<dyn Learner>) -> Self {
        let zeros = vec![0.0; learner.decision().len()];
        Self { learner, loss: zeros.clone(), decisions: zeros.clone(), losses: zeros, incurred: 0.0 }
    }

    pub fn add_decision(&mut self, theta: f64) {
        add_scaled(&mut self.decisions, theta, self.learner.decision());
    }

    /// Shows the learner its loss. With a `focus`, also returns the round's geometry.
    #[inline]
    pub fn learn(&mut self, omega: f64, theta: f64, focus: Option<usize>) -> Option<Trace> {
        self.incurred += theta * dot(&self.loss, self.learner.decision());
        add_scaled(&mut self.losses, theta, &self.loss);
        if let Some(focus) = focus {
            return self.learner.observe_traced(&self.loss, omega, focus);
        }
        self.learner.observe(&self.loss, omega);
        None
    }

    /// The average decision for the total weight Σθ; before any round, the start.
    pub fn average(&self, total: f64, out: &mut [f64]) {
        if total > 0.0 {
            set_scaled(out, 1.0 / total, &self.decisions)
        } else {
            out.copy_from_slice(self.learner.decision())
        }
    }

    pub fn summed_regret(&self, domain: &Domain) -> f64 {
        self.incurred - domain.min_loss(&self.losses)
    }

    pub fn clear_sums(&mut self) {
        self.decisions.fill(0.0);
        self.losses.fill(0.0);
        self.incurred = 0.0;
    }
}

/// Who sits in `player`'s seat. `trial` is the α being tried when step sizes are tuned.
pub(super) fn occupant(
    problem: &dyn Problem,
    player: Player,
    settings: &Settings,
    trial: f64,
) -> Result<Box<dyn Learner>> {
    let learner = learner(problem, player, settings, trial)?;
    let Some(script) = settings.script.as_ref().filter(|script| script.player() == player) else { return Ok(learner) };
    let start = learner.decision();
    require!(script.actions().iter().all(|&action| action < start.len()), "a move is not one of the player's actions");
    Ok(Box::new(Scripted::new(start, script.actions())))
}

fn learner(problem: &dyn Problem, player: Player, settings: &Settings, trial: f64) -> Result<Box<dyn Learner>> {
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
            let reach = if optimistic { optimistic_step } else { diameter * (2.0 / f64::from(rounds)).sqrt() };
            Ok::<_, Error>(Rate::Constant(if bound > 0.0 { reach / bound } else { 0.0 }))
        }
    };
    if let (Domain::Tree(tree), Algorithm::Conic(Variant::Plus), None) = (&domain, method.algorithm(), settings.height)
    {
        return Ok(Box::new(TreeCba::new(tree.clone(), units.magnitude)));
    }
    let seating = Seating { domain, start: settings.starts[player as usize].as_deref(), magnitude: units.magnitude };
    match method.algorithm() {
        Algorithm::Conic(variant) => seating.with(|setup| Cba::with(setup, variant, settings.height)),
        Algorithm::Matching(variant) => seating.with(|setup| RegretMatching::with(setup, variant)),
        Algorithm::Discounted => seating.with(Discounted::new),
        Algorithm::AdaHedge => seating.with(AdaHedge::new),
        Algorithm::AdaFtrl => seating.with(AdaFtrl::new),
        Algorithm::Mirror { optimistic } => {
            let rate = rate(optimistic, 0.125_f64.sqrt())?;
            seating.with(|setup| Omd::new(setup, rate, optimistic))
        }
        Algorithm::Regularised { optimistic } => {
            let rate = rate(optimistic, 0.5)?;
            seating.with(|setup| Ftrl::new(setup, rate, optimistic))
        }
    }
    .map_err(|error| error.at(format!("the {}'s start", player.label().to_ascii_lowercase())))
}

struct Seating<'a> {
    domain: Domain,
    start: Option<&'a [f64]>,
    magnitude: f64,
}

impl Seating<'_> {
    /// One learner for a set, or one for each information set of a tree.
    fn with<L: Learner + Clone + 'static>(self, make: impl Fn(Setup) -> L) -> Result<Box<dyn Learner>> {
        let setup = |set| Setup { magnitude: self.magnitude, ..Setup::centred(set) };
        let mut setup = match self.domain {
            Domain::Tree(tree) => {
                return Ok(Box::new(Cfr::new(tree, |actions| make(setup(Rc::new(Simplex(actions)))))));
            }
            Domain::Set(set) => setup(set),
        };
        if let Some(start) = self.start {
            setup.start = setup.set.admit(start)?;
        }
        Ok(Box::new(make(setup)))
    }
}
