//! A wrapper through which the solver runs a learner that a user of the library wrote.

use super::Learner;
use crate::linalg::{all_finite, set_scaled};
use crate::sets::DecisionSet;
use std::rc::Rc;

/// A decision that lies this far outside its set, as a fraction of the set's size, is projected onto it. That allows
/// for a learner that computes in single precision.
const ROUNDING: f64 = 1e-6;

/// Gives the learner its losses in the user's units, and checks each of its decisions. A decision outside the set
/// would make the solver's bounds false, so it is never played, and the run ends as diverged.
#[derive(Clone)]
pub(crate) struct Checked {
    learner: Box<dyn Learner>,
    set: Rc<dyn DecisionSet>,
    /// The factor that converts the problem's losses to the user's units.
    scale: f64,
    scaled_loss: Vec<f64>,
    /// The last decision that was in the set.
    decision: Vec<f64>,
    has_left_the_set: bool,
}

impl Checked {
    pub fn new(learner: Box<dyn Learner>, set: Rc<dyn DecisionSet>, scale: f64) -> Self {
        let decision = set.centre();
        let mut checked =
            Self { learner, set, scale, scaled_loss: decision.clone(), decision, has_left_the_set: false };
        checked.take_decision();
        checked
    }

    fn take_decision(&mut self) {
        let decision = self.learner.decision();
        let is_inside = decision.len() == self.decision.len()
            && all_finite(decision)
            && self.set.distance(decision) <= ROUNDING * self.set.norm_bound();
        if is_inside {
            self.decision.copy_from_slice(decision);
            self.set.project(&mut self.decision);
        } else {
            self.has_left_the_set = true;
        }
    }
}

impl Learner for Checked {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        set_scaled(&mut self.scaled_loss, self.scale, loss);
        self.learner.observe(&self.scaled_loss, weight);
        self.take_decision();
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        self.learner.aggregate_payoff().iter().map(|entry| entry / self.scale).collect()
    }

    fn has_overflowed(&self) -> bool {
        self.has_left_the_set
    }
}
