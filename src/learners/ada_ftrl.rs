//! AdaFTRL (Orabona and Pál 2015) with the regulariser R(x) = ½‖x − x₀‖².
//!
//! It plays the minimiser of ⟨L,x⟩ + Δ·R(x), where L sums the losses and Δ sums the Bregman gaps of R's conjugate.

use super::{Learner, Noise, Setup, projected_step};
use crate::linalg::{add_scaled, dot};

#[derive(Clone)]
pub(crate) struct AdaFtrl {
    setup: Setup,
    noise: Noise,
    /// L, the sum of the losses.
    losses: Vec<f64>,
    /// Δ, the sum of the Bregman gaps.
    gaps: f64,
    /// The least value of ⟨L,x⟩ + Δ·R(x).
    potential: f64,
    decision: Vec<f64>,
}

impl AdaFtrl {
    pub fn new(setup: Setup) -> Self {
        let (losses, decision) = (vec![0.0; setup.start.len()], setup.start.clone());
        Self { noise: setup.noise(), setup, losses, gaps: 0.0, potential: 0.0, decision }
    }

    /// Sets the decision to the minimiser of ⟨L,x⟩ + Δ·R(x), and returns the minimum.
    fn follow_leader(&mut self) -> f64 {
        let Setup { set, start, .. } = &self.setup;
        projected_step(&**set, start, 1.0 / self.gaps, &self.losses, &mut self.decision);
        let squares: f64 = self.decision.iter().zip(start).map(|(x, start)| (x - start).powi(2)).sum();
        dot(&self.losses, &self.decision) + 0.5 * self.gaps * squares
    }
}

impl Learner for AdaFtrl {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        let incurred = dot(loss, &self.decision);
        let floor = self.noise.accumulate(incurred, weight);
        add_scaled(&mut self.losses, weight, loss);
        let least = if self.gaps > 0.0 { self.follow_leader() } else { self.setup.set.min_loss(&self.losses) };
        let gap = self.potential + weight * incurred - least;
        if self.gaps == 0.0 && gap <= floor {
            // There is no regret yet, so the start is still the limit of the regularised leader as Δ tends to 0.
            self.potential = least;
            return;
        }
        self.gaps += gap.max(0.0);
        self.potential = self.follow_leader();
    }
}

#[test]
fn two_steps_on_an_interval() {
    // On [−1, 1], a loss of 2 gives Δ = 2 and x = −1. A loss of −1 then adds (−1 + 1) + 1/4, so x = −1/2.25.
    let mut learner = AdaFtrl::new(Setup::centred(crate::sets::ball(2.0, vec![0.0], 1.0).unwrap()));
    learner.observe(&[2.0], 1.0);
    assert_eq!(learner.decision(), [-1.0]);
    learner.observe(&[-1.0], 1.0);
    assert!((learner.decision()[0] + 1.0 / 2.25).abs() < 1e-15);
}
