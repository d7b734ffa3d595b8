//! Howard's policy iteration: an MDP's exact finishing step, and the reference that a run is checked against.

use super::{Mdp, Tables};
use crate::linalg::{Sparse, add_scaled, argmax, dot, max_abs};

/// Up to here a policy's system is solved as a dense one, which takes about a tenth of a second at this size.
const MOST_STATES: usize = 600;
const MOST_POLICIES: usize = 100;
/// A larger system gets sweeps over this many of its entries at most, for each policy.
const MOST_SWEPT: usize = 20_000_000;

impl Mdp {
    /// The optimal value of each state by policy iteration, for up to 600 states.
    pub fn optimal_values(&self) -> Option<Vec<f64>> {
        let tables = &self.tables;
        if tables.initial.len() > MOST_STATES {
            return None;
        }
        let mut policy: Vec<usize> = tables.rewards.chunks(tables.actions).map(argmax).collect();
        let (values, is_optimal) = tables.improve(&mut policy, &tables.rewards, Vec::new(), &|| false);
        is_optimal.then_some(values)
    }
}

impl Tables {
    /// r_sa + γ⟨P_sa, values⟩ for each pair.
    pub(crate) fn action_values(&self, rewards: &[f64], values: &[f64]) -> Vec<f64> {
        let mut worths = vec![0.0; rewards.len()];
        self.transitions.times(self.discount, values, &mut worths);
        add_scaled(&mut worths, 1.0, rewards);
        worths
    }

    /// Improves `policy` until nothing beats it. Returns its values, and whether that point was reached.
    /// `values` is a first guess, for an MDP too large to solve densely.
    pub(super) fn improve(
        &self,
        policy: &mut [usize],
        rewards: &[f64],
        mut values: Vec<f64>,
        is_interrupted: &dyn Fn() -> bool,
    ) -> (Vec<f64>, bool) {
        for _ in 0..MOST_POLICIES {
            let own_rewards: Vec<f64> = self.pairs(policy).map(|pair| rewards[pair]).collect();
            let is_settled = self.solve(&self.chain(policy, false), &own_rewards, &mut values);
            let tolerance = 1e-14 * max_abs(&values);
            let mut improved = false;
            for (action, worths) in policy.iter_mut().zip(self.action_values(rewards, &values).chunks(self.actions)) {
                if worths[argmax(worths)] > worths[*action] + tolerance {
                    *action = argmax(worths);
                    improved = true;
                }
            }
            if is_settled && !improved {
                return (values, true);
            } else if is_interrupted() {
                break;
            }
        }
        (values, false)
    }

    /// The discounted number of visits to each state.
    pub(super) fn visits(&self, policy: &[usize], is_interrupted: &dyn Fn() -> bool) -> Vec<f64> {
        let chain = self.chain(policy, true);
        let mut visits = self.initial.clone();
        for _ in 0..MOST_POLICIES {
            if self.solve(&chain, &self.initial, &mut visits) || is_interrupted() {
                break;
            }
        }
        visits
    }

    fn pairs(&self, policy: &[usize]) -> impl Iterator<Item = usize> {
        policy.iter().enumerate().map(|(state, action)| state * self.actions + action)
    }

    /// The transitions under a policy.
    fn chain(&self, policy: &[usize], is_transposed: bool) -> Sparse {
        let mut lines = vec![Vec::new(); policy.len()];
        for (state, pair) in self.pairs(policy).enumerate() {
            for (next, chance) in self.transitions.row(pair) {
                let [line, column] = if is_transposed { [next, state] } else { [state, next] };
                lines[line].push((column, chance));
            }
        }
        let mut chain = Sparse::new(policy.len());
        for line in lines {
            chain.push_row(line);
        }
        chain
    }

    /// Solves (I − γP)v = r, and returns whether it got there.
    fn solve(&self, chain: &Sparse, right: &[f64], solution: &mut Vec<f64>) -> bool {
        if right.len() <= MOST_STATES {
            *solution = self.eliminate(chain, right);
            return true;
        }
        for _ in 0..MOST_SWEPT.div_ceil(chain.non_zeros()) {
            let mut largest_change = 0.0_f64;
            for (state, &right) in right.iter().enumerate() {
                let next =
                    right + self.discount * chain.row(state).map(|(at, chance)| chance * solution[at]).sum::<f64>();
                largest_change = largest_change.max((next - solution[state]).abs());
                solution[state] = next;
            }
            if largest_change <= 4.0 * f64::EPSILON * max_abs(solution) {
                return true;
            }
        }
        false
    }

    /// The matrix is diagonally dominant, so elimination needs no pivoting.
    fn eliminate(&self, chain: &Sparse, right: &[f64]) -> Vec<f64> {
        let n = right.len();
        let mut rows = vec![vec![0.0; n + 1]; n];
        for (state, row) in rows.iter_mut().enumerate() {
            row[state] = 1.0;
            row[n] = right[state];
            for (next, chance) in chain.row(state) {
                row[next] -= self.discount * chance;
            }
        }
        for done in 0..n {
            let (above, below) = rows.split_at_mut(done + 1);
            let pivot = &above[done][done..];
            for row in below.iter_mut().filter(|row| row[done] != 0.0) {
                let factor = row[done] / pivot[0];
                add_scaled(&mut row[done..], -factor, pivot);
            }
        }
        let mut values = vec![0.0; n];
        for (state, row) in rows.iter().enumerate().rev() {
            values[state] = (row[n] - dot(&row[state + 1..n], &values[state + 1..])) / row[state];
        }
        values
    }
}
