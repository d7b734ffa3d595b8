//! Euclidean follow-the-regularised-leader, x = Π(x₀ − η·Σf), and its optimistic form (Appendix J.1).
//!
//! The optimistic form counts the last loss twice.

use super::{Learner, Rate, Setup, projected_step};
use crate::linalg::add_scaled;

#[derive(Clone)]
pub(crate) struct Ftrl {
    setup: Setup,
    rate: Rate,
    optimistic: bool,
    round: f64,
    overflowed: bool,
    losses: Vec<f64>,
    /// For the optimistic form, the summed losses with the last loss counted twice.
    forecast: Vec<f64>,
    decision: Vec<f64>,
}

impl Ftrl {
    pub fn new(setup: Setup, rate: Rate, optimistic: bool) -> Self {
        let (losses, decision) = (vec![0.0; setup.start.len()], setup.start.clone());
        Self { setup, rate, optimistic, round: 0.0, overflowed: false, forecast: losses.clone(), losses, decision }
    }
}

impl Learner for Ftrl {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        self.round += 1.0;
        add_scaled(&mut self.losses, weight, loss);
        if self.optimistic {
            self.forecast.copy_from_slice(&self.losses);
            add_scaled(&mut self.forecast, weight, loss);
        }
        let direction = if self.optimistic { &self.forecast } else { &self.losses };
        let Setup { set, start, .. } = &self.setup;
        self.overflowed |= !projected_step(&**set, start, self.rate.at(self.round), direction, &mut self.decision);
    }

    fn has_overflowed(&self) -> bool {
        self.overflowed
    }
}

#[test]
fn the_leader_remembers_what_the_projection_cut_off() {
    for (optimistic, expected) in [(false, -0.75), (true, -0.25)] {
        let interval = crate::sets::ball(2.0, vec![0.0], 1.0).unwrap();
        let mut learner = Ftrl::new(Setup::centred(interval), Rate::Constant(0.25), optimistic);
        learner.observe(&[5.0], 1.0);
        learner.observe(&[-2.0], 1.0);
        assert_eq!(learner.decision(), [expected]);
    }
}
