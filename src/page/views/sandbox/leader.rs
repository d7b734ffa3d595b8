//! Follow the leader, which plays a best response to the summed losses. It is an example of a learner with no regret
//! guarantee.

use crate::learners::{Learner, Setup};
use crate::sets::DecisionSet;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct FollowTheLeader {
    set: Rc<dyn DecisionSet>,
    losses: Vec<f64>,
    decision: Vec<f64>,
}

impl FollowTheLeader {
    pub fn new(Setup { set, start, .. }: Setup) -> Self {
        Self { set, losses: vec![0.0; start.len()], decision: start }
    }
}

impl Learner for FollowTheLeader {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        crate::linalg::add_scaled(&mut self.losses, weight, loss);
        self.decision.copy_from_slice(&self.losses);
        self.set.best_response(&mut self.decision);
    }
}
