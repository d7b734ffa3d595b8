//! AdaHedge (de Rooij, van Erven, Grünwald and Koolen 2014).
//!
//! Exponential weights at rate ln n / Δ, where Δ sums the mixability gaps so far. While Δ = 0 it follows the leaders.

use super::{Learner, Noise, Setup};
use crate::linalg::{add_scaled, dot, min, scale, shift, sum};

#[derive(Clone)]
pub(crate) struct AdaHedge {
    noise: Noise,
    /// Each action's summed loss, minus that of the leader (the best action so far).
    excess_losses: Vec<f64>,
    /// Δ, the sum of the mixability gaps.
    gaps: f64,
    /// The mix loss of `excess_losses` at the current rate.
    potential: f64,
    decision: Vec<f64>,
}

impl AdaHedge {
    pub fn new(setup: Setup) -> Self {
        let excess_losses = vec![0.0; setup.start.len()];
        Self { noise: setup.noise(), excess_losses, gaps: 0.0, potential: 0.0, decision: setup.start }
    }

    /// Sets the decision from the current rate, and returns the mix loss.
    fn update_weights(&mut self) -> f64 {
        let actions = self.excess_losses.len() as f64;
        let rate = actions.ln() / self.gaps;
        for (weight, &excess) in self.decision.iter_mut().zip(&self.excess_losses) {
            *weight = if self.gaps > 0.0 { (-rate * excess).exp() } else { f64::from(excess == 0.0) };
        }
        let total = sum(&self.decision);
        scale(&mut self.decision, 1.0 / total);
        if self.gaps > 0.0 { -(total / actions).ln() / rate } else { 0.0 }
    }
}

impl Learner for AdaHedge {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        let incurred = dot(loss, &self.decision);
        let floor = self.noise.accumulate(incurred, weight);
        add_scaled(&mut self.excess_losses, weight, loss);
        let leader_loss = min(&self.excess_losses);
        shift(&mut self.excess_losses, -leader_loss);
        if self.gaps == 0.0 && weight * incurred - leader_loss <= floor {
            // There is no regret yet, so the decision is still optimal in hindsight, and is kept.
            return;
        }
        let mix_loss = leader_loss + self.update_weights() - self.potential;
        self.gaps += (weight * incurred - mix_loss).max(0.0);
        self.potential = self.update_weights();
    }
}

#[test]
fn one_step() {
    // The first gap is 1/2, so the rate is 2·ln 2 and the weights are 1 and 1/4.
    let mut learner = AdaHedge::new(Setup::centred(std::rc::Rc::new(crate::sets::Simplex(2))));
    learner.observe(&[0.0, 1.0], 1.0);
    assert!((learner.decision()[0] - 0.8).abs() < 1e-15);
}
