//! Regret matching (Hart and Mas-Colell 2000) and RM⁺ (Tammelin 2014), as in the paper's Appendix G.
//!
//! RM⁺ keeps r ← [r + ω(⟨f,x⟩ − f)]⁺ and plays r normalised. RM keeps the plain sum, and takes its positive part only
//! to compute the decision.

use super::{Learner, Noise, Setup, Trace, Variant};
use crate::linalg::{add_scaled, assert_length, dot, set_scaled, shift, shift_and_clamp};
use crate::sets::Simplex;
use std::rc::Rc;

/// RM, RM⁺ or predictive RM⁺ on the simplex.
#[derive(Clone, Debug)]
pub struct RegretMatching {
    variant: Variant,
    noise: Noise,
    start: Vec<f64>,
    regrets: Vec<f64>,
    /// The non-negative vector that is normalised to give the decision. It is empty for RM⁺, which uses `regrets`.
    clamped_regrets: Vec<f64>,
    decision: Vec<f64>,
}

impl RegretMatching {
    /// A learner that starts with the uniform strategy.
    pub fn new(actions: usize, variant: Variant) -> Self {
        Self::with(Setup::centred(Rc::new(Simplex(actions))), variant)
    }

    pub(crate) fn with(setup: Setup, variant: Variant) -> Self {
        let regrets = vec![0.0; setup.start.len()];
        let clamped_regrets = if variant == Variant::Plus { Vec::new() } else { regrets.clone() };
        Self {
            variant,
            noise: setup.noise(),
            decision: setup.start.clone(),
            start: setup.start,
            regrets,
            clamped_regrets,
        }
    }

    /// An RM⁺ learner that continues from these regrets, of which at least one must be positive.
    #[cfg(feature = "app")]
    pub(crate) fn resumed(regrets: &[f64]) -> Self {
        let mut learner = Self::new(regrets.len(), Variant::Plus);
        learner.regrets.copy_from_slice(regrets);
        set_scaled(&mut learner.decision, 1.0 / crate::linalg::sum(regrets), regrets);
        learner
    }

    /// The aggregate regret of each action.
    pub fn aggregate(&self) -> &[f64] {
        &self.regrets
    }

    pub(super) fn regrets_mut(&mut self) -> &mut [f64] {
        &mut self.regrets
    }

    fn in_cone(&self) -> &[f64] {
        if self.variant == Variant::Plus { &self.regrets } else { &self.clamped_regrets }
    }

    /// Subtracts ωf. Returns ω⟨f,x⟩, which is added in the same pass as the clamp, and the noise floor.
    #[inline]
    fn subtract_loss(&mut self, loss: &[f64], weight: f64) -> (f64, f64) {
        let incurred = dot(loss, &self.decision);
        add_scaled(&mut self.regrets, -weight, loss);
        (weight * incurred, self.noise.floor(self.variant, incurred, weight))
    }

    #[inline]
    fn clamp_and_decide(&mut self, loss: &[f64], weight: f64, (incurred, floor): (f64, f64)) {
        let clamp = |regrets: &mut [f64], offset: f64| {
            let total = shift_and_clamp(regrets, offset);
            if total > floor {
                return total;
            }
            regrets.fill(0.0);
            0.0
        };
        let (total, positive) = match self.variant {
            Variant::Plus => (clamp(&mut self.regrets, incurred), &self.regrets),
            Variant::Plain => {
                shift(&mut self.regrets, incurred);
                self.clamped_regrets.copy_from_slice(&self.regrets);
                (clamp(&mut self.clamped_regrets, 0.0), &self.clamped_regrets)
            }
            Variant::Predictive => {
                clamp(&mut self.regrets, incurred);
                self.clamped_regrets.copy_from_slice(&self.regrets);
                add_scaled(&mut self.clamped_regrets, -weight, loss);
                (clamp(&mut self.clamped_regrets, incurred), &self.clamped_regrets)
            }
        };
        if total > 0.0 {
            set_scaled(&mut self.decision, 1.0 / total, positive);
        } else {
            self.decision.copy_from_slice(&self.start);
        }
    }
}

impl Learner for RegretMatching {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        self.regrets.clone()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        assert_length("the loss", loss, self.start.len());
        let pending = self.subtract_loss(loss, weight);
        self.clamp_and_decide(loss, weight, pending);
    }

    fn observe_traced(&mut self, loss: &[f64], weight: f64, _: usize) -> Option<Trace> {
        let (played, before, before_in_cone) = (self.decision.clone(), self.regrets.clone(), self.in_cone().to_vec());
        let pending = self.subtract_loss(loss, weight);
        let sum = self.regrets.iter().map(|regret| regret + pending.0).collect();
        self.clamp_and_decide(loss, weight, pending);
        Some(Trace {
            variant: self.variant,
            height: None,
            loss: loss.to_vec(),
            projected: if self.variant == Variant::Plain { &self.clamped_regrets } else { &self.regrets }.clone(),
            after_in_cone: self.in_cone().to_vec(),
            level: 0.0,
            next: self.decision.clone(),
            played,
            weight,
            before,
            before_in_cone,
            sum,
        })
    }
}

#[test]
fn only_the_plus_forgets_negative_regret() {
    for (variant, regrets) in [(Variant::Plain, [2.0, -2.0]), (Variant::Plus, [2.0, 0.0])] {
        let mut learner = RegretMatching::new(2, variant);
        learner.observe(&[1.0, 3.0], 2.0);
        assert_eq!((learner.aggregate(), learner.decision()), (&regrets[..], &[1.0, 0.0][..]));
    }
}

#[test]
fn a_predictive_step_decides_as_if_the_payoff_came_again() {
    let mut learner = RegretMatching::new(2, Variant::Predictive);
    learner.observe(&[0.0, 6.0], 1.0);
    // The regrets (3, 0) gain (0, 1/2). The decision is read from (3, 1), where RM⁺ would read it from (3, 1/2).
    learner.observe(&[0.5, 0.0], 1.0);
    assert_eq!((learner.aggregate(), learner.decision()), (&[3.0, 0.5][..], &[0.75, 0.25][..]));
}
