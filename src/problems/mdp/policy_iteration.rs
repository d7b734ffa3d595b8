//! Howard's policy iteration: the reference that the saddle-point answer is checked against.

use super::{Mdp, Tables};
use crate::linalg::{add_scaled, argmax, dot, max_abs};

/// Each evaluation solves a dense system, which takes about a tenth of a second at this size.
const MOST_STATES: usize = 600;

impl Mdp {
    /// The optimal value of each state by policy iteration, for up to 600 states.
    pub fn optimal_values(&self) -> Option<Vec<f64>> {
        let tables = &self.tables;
        if tables.initial.len() > MOST_STATES {
            return None;
        }
        let mut policy: Vec<usize> = tables.rewards.chunks(tables.actions).map(argmax).collect();
        for _ in 0..100 {
            let values = tables.evaluate(&policy);
            let (worths, tolerance) = (tables.action_values(&values), 1e-12 * max_abs(&values));
            let mut improved = false;
            for (action, worths) in policy.iter_mut().zip(worths.chunks(tables.actions)) {
                if worths[argmax(worths)] > worths[*action] + tolerance {
                    *action = argmax(worths);
                    improved = true;
                }
            }
            if !improved {
                return Some(values);
            }
        }
        None
    }
}

impl Tables {
    /// r_sa + λ⟨P_sa, values⟩ for each pair.
    pub(crate) fn action_values(&self, values: &[f64]) -> Vec<f64> {
        let mut worths = vec![0.0; self.rewards.len()];
        self.transitions.times(self.discount, values, &mut worths);
        add_scaled(&mut worths, 1.0, &self.rewards);
        worths
    }

    /// Solves (I − λP)v = r. The matrix is diagonally dominant, so elimination needs no pivoting.
    fn evaluate(&self, policy: &[usize]) -> Vec<f64> {
        let n = policy.len();
        let mut rows = vec![vec![0.0; n + 1]; n];
        for (state, row) in rows.iter_mut().enumerate() {
            let pair = state * self.actions + policy[state];
            row[state] = 1.0;
            row[n] = self.rewards[pair];
            self.transitions.row(pair).for_each(|(next, chance)| row[next] -= self.discount * chance);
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
