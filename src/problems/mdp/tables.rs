//! An MDP's rewards, transition probabilities and names, validated as they are added.

use crate::Result;
use crate::error::require;
use crate::linalg::{Sparse, min, sum};

pub(crate) const MOST_STATES: usize = 10_000;
const MOST_PAIRS: usize = 200_000;
const MOST_TRANSITIONS: usize = 10_000_000;
/// How far the sum of a distribution's probabilities may be from 1.
const SUM_TOLERANCE: f64 = 1e-6;

/// An MDP as its author gave it. The pair (s, a) has index `s·actions + a`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tables {
    pub actions: usize,
    pub discount: f64,
    pub rewards: Vec<f64>,
    pub transitions: Sparse,
    pub initial: Vec<f64>,
    pub state_names: Vec<String>,
    pub action_names: Vec<String>,
}

impl Tables {
    /// Tables with no pairs yet, and a uniform initial distribution.
    pub fn new(states: usize, actions: usize, discount: f64) -> Result<Self> {
        require!(states > 0 && actions > 0, "an MDP takes at least one state and one action");
        require!(states <= MOST_STATES, TooLarge: "an MDP takes at most {MOST_STATES} states, not {states}");
        let pairs = states.saturating_mul(actions);
        require!(pairs <= MOST_PAIRS, TooLarge: "an MDP takes at most {MOST_PAIRS} state-action pairs");
        let numbered = |count| (0..count).map(|index: usize| index.to_string()).collect();
        Ok(Self {
            rewards: Vec::new(),
            transitions: Sparse::new(states),
            initial: vec![1.0 / states as f64; states],
            state_names: numbered(states),
            action_names: numbered(actions),
            actions,
            discount,
        })
    }

    /// Adds the next pair, in the order (0, 0), (0, 1), ….
    pub fn push(&mut self, reward: f64, next_states: &[(usize, f64)]) -> Result<()> {
        let pair = self.rewards.len();
        let place = || format!("state {}, action {}", pair / self.actions, pair % self.actions);
        require!(reward.abs() <= 1e100, "{}: the reward must be within ±1e100", place());
        Self::check_size(self.transitions.non_zeros() + next_states.len())?;
        let total = self.distribution_total(next_states).map_err(|error| error.at(place()))?;
        self.rewards.push(reward);
        self.transitions.push_row(next_states.iter().map(|&(state, probability)| (state, probability / total)));
        Ok(())
    }

    pub fn set_initial(&mut self, probabilities: &[(usize, f64)]) -> Result<()> {
        let total = self.distribution_total(probabilities)?;
        self.initial.fill(0.0);
        for &(state, probability) in probabilities {
            self.initial[state] += probability / total;
        }
        Ok(())
    }

    pub fn check_size(transitions: usize) -> Result<()> {
        require!(transitions <= MOST_TRANSITIONS, TooLarge: "an MDP takes at most {MOST_TRANSITIONS} transitions");
        Ok(())
    }

    pub(super) fn check(&self) -> Result<()> {
        let discount = self.discount;
        require!(discount > 0.0 && discount < 1.0, "the discount must be above 0 and below 1, not {discount}");
        Ok(())
    }

    fn distribution_total(&self, entries: &[(usize, f64)]) -> Result<f64> {
        for &(state, _) in entries {
            require!(state < self.initial.len(), "there is no state {state}");
        }
        let probabilities: Vec<f64> = entries.iter().map(|entry| entry.1).collect();
        require!(min(&probabilities) >= 0.0, "the probability {} is negative", min(&probabilities));
        let total = sum(&probabilities);
        require!((total - 1.0).abs() <= SUM_TOLERANCE, "the probabilities add up to {}, not 1", total as f32);
        Ok(total)
    }
}
