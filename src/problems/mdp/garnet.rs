use super::{Mdp, Tables};
use crate::Result;
use crate::error::require;
use crate::problems::random::{Distribution, Random};

impl Mdp {
    /// A random Garnet instance (§5.4.1): each action leads to the fraction `branching` of the states, with
    /// probabilities cut at random from [0, 1], and has a reward from [0, 10].
    pub fn garnet(states: usize, actions: usize, branching: f64, discount: f64, seed: u32) -> Result<Self> {
        require!(branching > 0.0 && branching <= 1.0, "the branching must be above 0 and at most 1, not {branching}");
        let mut tables = Tables::new(states, actions, discount)?;
        let branches = ((branching * states as f64).round() as usize).max(1);
        Tables::check_size(branches * states * actions)?;
        let mut random = Random::new(seed);
        let mut deck: Vec<usize> = (0..states).collect();
        for _ in 0..states * actions {
            let mut cuts: Vec<f64> = (1..branches).map(|_| random.unit()).chain([0.0, 1.0]).collect();
            cuts.sort_unstable_by(f64::total_cmp);
            let chances = cuts.windows(2).map(|cut| cut[1] - cut[0]);
            let next_states: Vec<_> = random.sample(&mut deck, branches).iter().copied().zip(chances).collect();
            tables.push(10.0 * random.draw(Distribution::Uniform), &next_states)?;
        }
        Self::new(tables)
    }
}
