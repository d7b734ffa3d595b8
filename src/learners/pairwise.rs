//! Regret matching for internal regret (Hart and Mas-Colell 2000).

use super::Learner;
use crate::linalg::{assert_length, max_abs, scale, sum};

/// Minimises internal regret: for each two actions, the regret of not having played the second whenever the learner
/// played the first. The learner plays a stationary distribution of the Markov chain whose transition rates are the
/// positive regrets, which makes the average internal and swap regrets tend to 0.
#[derive(Clone, Debug)]
pub struct PairwiseMatching {
    regrets: Vec<f64>,
    decision: Vec<f64>,
    /// Regrets up to this are rounding error.
    noise: f64,
    /// A buffer for the Markov chain's transition rates.
    rates: Vec<f64>,
}

impl PairwiseMatching {
    /// A learner that starts with the uniform strategy.
    pub fn new(actions: usize) -> Self {
        Self::starting_at(vec![1.0 / actions as f64; actions])
    }

    pub(crate) fn starting_at(start: Vec<f64>) -> Self {
        let regrets = vec![0.0; start.len() * start.len()];
        Self { rates: regrets.clone(), regrets, decision: start, noise: 0.0 }
    }

    /// The aggregate regrets: a row for each action that was played, and a column for each to play in its place.
    pub fn aggregate(&self) -> &[f64] {
        &self.regrets
    }
}

impl Learner for PairwiseMatching {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        let actions = self.decision.len();
        assert_length("the loss", loss, actions);
        for played in 0..actions {
            for other in 0..actions {
                self.regrets[played * actions + other] += weight * self.decision[played] * (loss[played] - loss[other]);
            }
        }
        self.noise += 32.0 * f64::EPSILON * weight * max_abs(loss);
        for (rate, &regret) in self.rates.iter_mut().zip(&self.regrets) {
            *rate = if regret > self.noise { regret } else { 0.0 };
        }
        // If all the rates are 0, every distribution is stationary, so the current strategy is kept.
        if sum(&self.rates) > 0.0 {
            stationary_distribution(&mut self.rates, &mut self.decision);
        }
    }
}

/// Computes a stationary distribution by Grassmann, Taksar and Heyman's elimination, which is stable because it never
/// subtracts. It overwrites `rates`.
///
/// States are eliminated from the last to the first, and their rates are redistributed. A state with no transition to
/// an earlier state lies in a closed class, so on a reducible chain the result is that class's distribution.
fn stationary_distribution(rates: &mut [f64], distribution: &mut [f64]) {
    let states = distribution.len();
    let outflow = |rates: &[f64], state: usize| sum(&rates[state * states..][..state]);
    let mut root = states - 1;
    while outflow(rates, root) > 0.0 {
        let leaving = outflow(rates, root);
        for to in 0..root {
            let fraction = rates[root * states + to] / leaving;
            for from in 0..root {
                rates[from * states + to] += fraction * rates[from * states + root];
            }
        }
        root -= 1;
    }
    distribution.fill(0.0);
    distribution[root] = 1.0;
    for state in root + 1..states {
        let arriving: f64 = (root..state).map(|from| distribution[from] * rates[from * states + state]).sum();
        let leaving = outflow(rates, state);
        scale(&mut distribution[..state], leaving / (arriving + leaving));
        distribution[state] = arriving / (arriving + leaving);
    }
}

#[test]
fn the_stationary_mix_is_right_on_reducible_chains() {
    for (mut rates, expected) in [
        // Irreducible: 1·x₀ = 3·x₁.
        (vec![0.0, 1.0, 3.0, 0.0], vec![0.75, 0.25]),
        // One state absorbs: the first, the middle, the last.
        (vec![0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0], vec![1.0, 0.0, 0.0]),
        (vec![0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0], vec![0.0, 1.0, 0.0]),
        (vec![0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0], vec![0.0, 0.0, 1.0]),
        // The first state drains into a closed pair.
        (vec![0.0, 5.0, 0.0, 0.0, 0.0, 1.0, 0.0, 3.0, 0.0], vec![0.0, 0.75, 0.25]),
        // The ratio of these rates overflows an `f64`.
        (vec![0.0, 1e200, 1e-200, 0.0], vec![0.0, 1.0]),
    ] {
        let mut distribution = vec![0.0; expected.len()];
        stationary_distribution(&mut rates, &mut distribution);
        assert_eq!(distribution, expected);
    }
}
