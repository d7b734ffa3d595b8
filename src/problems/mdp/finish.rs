//! The exact finishing step for MDPs: policy iteration gives an optimal pair of the saddle-point problem.

use super::Mdp;
use crate::linalg::{mean, scale, shift, sum};

impl Mdp {
    /// Runs policy iteration from the policy that is greedy for `v`. Returns the resulting policy's values, centred on
    /// 0, and its occupancy measure μ.
    pub(super) fn by_policy_iteration(&self, v: &[f64], is_interrupted: &dyn Fn() -> bool) -> [Vec<f64>; 2] {
        let tables = &self.tables;
        let mut policy = self.policy(v);
        let (mut values, _) = tables.improve(&mut policy, &self.rewards, self.values(v), is_interrupted);
        let mut visits = tables.visits(&policy, is_interrupted);
        let total = sum(&visits);
        scale(&mut visits, 1.0 / total);
        let mut mu = vec![0.0; self.rewards.len()];
        for ((weights, &action), visits) in mu.chunks_mut(tables.actions).zip(&policy).zip(visits) {
            weights[action] = visits.max(0.0);
        }
        // Adding a constant to v does not change F, and the centred values lie in the ball.
        let centre = mean(&values);
        shift(&mut values, -centre);
        [values, mu]
    }
}
