//! Howard's policy iteration: an MDP's exact finishing step, and the reference that a run is checked against.

use super::{Mdp, Tables};
use crate::linalg::{Sparse, add_scaled, argmax, dot, max_abs};

/// Up to this many states, a policy's linear system is solved by dense elimination, which takes about a tenth of a
/// second at this size.
const MOST_DENSE_STATES: usize = 600;
const MOST_POLICIES: usize = 100;
/// A larger system is solved by Gauss–Seidel sweeps, which visit about this many entries at most for each policy.
const MOST_SWEPT_ENTRIES: usize = 20_000_000;

impl Mdp {
    /// The optimal value of each state by policy iteration, for up to 600 states.
    pub fn optimal_values(&self) -> Option<Vec<f64>> {
        let tables = &self.tables;
        if tables.initial.len() > MOST_DENSE_STATES {
            return None;
        }
        let mut policy: Vec<usize> = tables.rewards.chunks(tables.actions).map(argmax).collect();
        let (values, is_optimal) = tables.improve(&mut policy, &tables.rewards, Vec::new(), &|| false);
        is_optimal.then_some(values)
    }
}

impl Tables {
    /// The Q-value r_sa + γ⟨P_sa, values⟩ of each state-action pair.
    pub(crate) fn action_values(&self, rewards: &[f64], values: &[f64]) -> Vec<f64> {
        let mut q_values = vec![0.0; rewards.len()];
        self.transitions.times(self.discount, values, &mut q_values);
        add_scaled(&mut q_values, 1.0, rewards);
        q_values
    }

    /// Improves `policy` until it is optimal, or a limit is reached. Returns the values, and whether it is optimal.
    /// `values` is the initial guess for an MDP that is too large to solve densely.
    pub(super) fn improve(
        &self,
        policy: &mut [usize],
        rewards: &[f64],
        mut values: Vec<f64>,
        is_interrupted: &dyn Fn() -> bool,
    ) -> (Vec<f64>, bool) {
        for _ in 0..MOST_POLICIES {
            let own_rewards: Vec<f64> = self.pairs(policy).map(|pair| rewards[pair]).collect();
            let has_converged = self.solve(&self.chain(policy, false), &own_rewards, &mut values);
            let tolerance = 1e-14 * max_abs(&values);
            let mut improved = false;
            for (action, q_values) in policy.iter_mut().zip(self.action_values(rewards, &values).chunks(self.actions)) {
                if q_values[argmax(q_values)] > q_values[*action] + tolerance {
                    *action = argmax(q_values);
                    improved = true;
                }
            }
            if has_converged && !improved {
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

    /// The index of the state-action pair that `policy` chooses in each state.
    fn pairs(&self, policy: &[usize]) -> impl Iterator<Item = usize> {
        policy.iter().enumerate().map(|(state, action)| state * self.actions + action)
    }

    /// The transition matrix of the Markov chain that `policy` induces, or its transpose.
    fn chain(&self, policy: &[usize], is_transposed: bool) -> Sparse {
        let mut lines = vec![Vec::new(); policy.len()];
        for (state, pair) in self.pairs(policy).enumerate() {
            for (next, probability) in self.transitions.row(pair) {
                let [line, column] = if is_transposed { [next, state] } else { [state, next] };
                lines[line].push((column, probability));
            }
        }
        let mut chain = Sparse::new(policy.len());
        for line in lines {
            chain.push_row(line);
        }
        chain
    }

    /// Solves (I − γP)v = r, and returns whether the solution converged.
    fn solve(&self, chain: &Sparse, right_side: &[f64], solution: &mut Vec<f64>) -> bool {
        if right_side.len() <= MOST_DENSE_STATES {
            *solution = self.eliminate(chain, right_side);
            return true;
        }
        for _ in 0..MOST_SWEPT_ENTRIES.div_ceil(chain.non_zeros()) {
            let mut largest_change = 0.0_f64;
            for (state, &right_side) in right_side.iter().enumerate() {
                let next = right_side
                    + self.discount * chain.row(state).map(|(at, probability)| probability * solution[at]).sum::<f64>();
                largest_change = largest_change.max((next - solution[state]).abs());
                solution[state] = next;
            }
            if largest_change <= 4.0 * f64::EPSILON * max_abs(solution) {
                return true;
            }
        }
        false
    }

    /// Solves the same system by Gaussian elimination. The matrix is diagonally dominant, so it needs no pivoting.
    fn eliminate(&self, chain: &Sparse, right_side: &[f64]) -> Vec<f64> {
        let n = right_side.len();
        let mut rows = vec![vec![0.0; n + 1]; n];
        for (state, row) in rows.iter_mut().enumerate() {
            row[state] = 1.0;
            row[n] = right_side[state];
            for (next, probability) in chain.row(state) {
                row[next] -= self.discount * probability;
            }
        }
        for step in 0..n {
            let (above, below) = rows.split_at_mut(step + 1);
            let pivot = &above[step][step..];
            for row in below.iter_mut().filter(|row| row[step] != 0.0) {
                let factor = row[step] / pivot[0];
                add_scaled(&mut row[step..], -factor, pivot);
            }
        }
        let mut values = vec![0.0; n];
        for (state, row) in rows.iter().enumerate().rev() {
            values[state] = (row[n] - dot(&row[state + 1..n], &values[state + 1..])) / row[state];
        }
        values
    }
}
