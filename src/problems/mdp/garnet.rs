//! Garnet instances: a standard family of random MDPs.

use super::{Mdp, Tables};
use crate::Result;
use crate::error::require;
use crate::problems::random::{Distribution, Random};

impl Mdp {
    /// A random Garnet instance (§5.4.1). Each state-action pair leads to the fraction `branching` of the states, with
    /// probabilities given by a random partition of [0, 1], and has a reward drawn uniformly from [0, 10].
    pub fn garnet(states: usize, actions: usize, branching: f64, discount: f64, seed: u32) -> Result<Self> {
        require!(branching > 0.0 && branching <= 1.0, "the branching must be above 0 and at most 1, not {branching}");
        let mut tables = Tables::new(states, actions, discount)?;
        let branches = ((branching * states as f64).round() as usize).max(1);
        Tables::check_size(branches * states * actions)?;
        let mut random = Random::new(seed);
        let mut all_states: Vec<usize> = (0..states).collect();
        for _ in 0..states * actions {
            let mut cuts: Vec<f64> = (1..branches).map(|_| random.unit()).chain([0.0, 1.0]).collect();
            cuts.sort_unstable_by(f64::total_cmp);
            let probabilities = cuts.windows(2).map(|cut| cut[1] - cut[0]);
            let next_states: Vec<_> =
                random.sample(&mut all_states, branches).iter().copied().zip(probabilities).collect();
            tables.push(10.0 * random.draw(Distribution::Uniform), &next_states)?;
        }
        Self::new(tables)
    }
}
