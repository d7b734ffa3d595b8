//! Discounted Markov decision processes as the saddle-point problem (20) of §5.4:
//! F(v, μ) = (1 − γ)⟨p₀,v⟩ + Σ μ_sa·(r_sa + γ⟨P_sa,v⟩ − v_s). The paper writes λ for the discount factor γ.

mod finish;
mod garnet;
pub(crate) mod grid_world;
mod policy_iteration;
mod tables;

pub(crate) use tables::Tables;

use super::{Bounds, Domain, Player, Problem, Units, assert_pair};
use crate::Result;
use crate::linalg::{Matrix, add_scaled, argmax, assert_length, dot, max, min, norm, shift, sum};
use crate::sets::{DecisionSet, Simplex, ball};
use std::cell::RefCell;
use std::rc::Rc;

/// The first player chooses state values v, and the second a distribution μ over state-action pairs.
/// The problem's value is (1 − γ) times the best expected discounted reward.
pub struct Mdp {
    pub(crate) tables: Tables,
    transitions: Matrix,
    /// The rewards, shifted up so that none is negative.
    rewards: Vec<f64>,
    radius: f64,
    sets: [Rc<dyn DecisionSet>; 2],
    units: Units,
    loss_buffers: RefCell<[Vec<f64>; 2]>,
}

/// The radius of the first player's ball. The ball need only contain v* minus a constant, and (1 − γ)v* lies between
/// the minimum and the maximum of the states' best rewards. A larger ball would slow the solver in proportion.
fn radius(rewards: &[f64], tables: &Tables) -> f64 {
    const MARGIN: f64 = 1.05;
    let best: Vec<f64> = rewards.chunks(tables.actions).map(max).collect();
    let spread = (max(&best) - min(&best)).max(1e-3 * max(&best)).max(1e-200);
    MARGIN * (best.len() as f64).sqrt() * spread / (2.0 * (1.0 - tables.discount))
}

impl Mdp {
    /// An MDP of your own, which starts in a uniformly random state. For a state and an action, both counted from 0,
    /// `outcome` gives the reward and the next states with their probabilities.
    ///
    /// ```
    /// // Action 0 stays put, and action 1 changes state. Only staying in state 1 pays.
    /// let mdp = blackwell::problems::Mdp::from_fn(2, 2, 0.5, |state, action| {
    ///     let reward = if (state, action) == (1, 0) { 1.0 } else { 0.0 };
    ///     (reward, vec![((state + action) % 2, 1.0)])
    /// })?;
    /// assert_eq!(mdp.optimal_values().unwrap(), [1.0, 2.0]);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn from_fn(
        states: usize,
        actions: usize,
        discount: f64,
        mut outcome: impl FnMut(usize, usize) -> (f64, Vec<(usize, f64)>),
    ) -> Result<Self> {
        let mut tables = Tables::new(states, actions, discount)?;
        for state in 0..states {
            for action in 0..actions {
                let (reward, next_states) = outcome(state, action);
                tables.push(reward, &next_states)?;
            }
        }
        Self::new(tables)
    }

    /// The same MDP, starting in these states with these probabilities.
    pub fn starting_in(mut self, states: &[(usize, f64)]) -> Result<Self> {
        self.tables.set_initial(states).map_err(|error| error.at("the start"))?;
        Ok(self)
    }

    pub(crate) fn new(tables: Tables) -> Result<Self> {
        tables.check()?;
        let (pairs, states) = tables.transitions.shape();
        let offset = min(&tables.rewards).min(0.0);
        // A learner divides by the norm of its losses, which would overflow for the very smallest doubles.
        let shifted = |reward: &f64| if reward - offset < 1e-300 { 0.0 } else { reward - offset };
        let rewards: Vec<f64> = tables.rewards.iter().map(shifted).collect();
        let radius = radius(&rewards, &tables);
        // With equal rewards the ball still has a tiny radius, so a gap of exactly 0 cannot be asked for.
        let range = max(&rewards).max(1e-180);
        Ok(Self {
            transitions: Matrix::new(&tables.transitions),
            sets: [ball(2.0, vec![0.0; states], radius)?, Rc::new(Simplex(pairs))],
            units: Units { offset, range, ..Units::default() },
            loss_buffers: RefCell::new([vec![0.0; states], vec![0.0; pairs]]),
            tables,
            rewards,
            radius,
        })
    }

    /// The name of each state. Unless a file gave names, they are the numbers from 0.
    pub fn state_names(&self) -> &[String] {
        &self.tables.state_names
    }

    /// The name of each action. Unless a file gave names, they are the numbers from 0.
    pub fn action_names(&self) -> &[String] {
        &self.tables.action_names
    }

    /// The value function that the first player's strategy `v` stands for, in the user's units.
    ///
    /// Adding a constant to v does not change F, so v itself is not a value function. The result is v plus the smallest
    /// constant for which no action's reward plus discounted next value exceeds the value of its state.
    pub fn values(&self, v: &[f64]) -> Vec<f64> {
        let slacks = &mut self.loss_buffers.borrow_mut()[1];
        self.slacks(v, slacks);
        let mut values = v.to_vec();
        shift(&mut values, (self.units.offset - min(slacks)) / (1.0 - self.tables.discount));
        values
    }

    /// The greedy policy for `v`: the best action in each state.
    pub fn policy(&self, v: &[f64]) -> Vec<usize> {
        let slacks = &mut self.loss_buffers.borrow_mut()[1];
        self.slacks(v, slacks);
        crate::linalg::scale(slacks, -1.0);
        slacks.chunks(self.tables.actions).map(argmax).collect()
    }

    /// Writes the slack of the Bellman inequality, v_s − r_sa − γ⟨P_sa,v⟩, for each state-action pair.
    fn slacks(&self, v: &[f64], out: &mut [f64]) {
        assert_length("v", v, self.tables.initial.len());
        self.transitions.times(-self.tables.discount, v, out);
        add_scaled(out, -1.0, &self.rewards);
        out.chunks_mut(self.tables.actions).zip(v).for_each(|(state, &value)| shift(state, value));
    }
}

impl Problem for Mdp {
    fn domain(&self, player: Player) -> Domain {
        Domain::Set(self.sets[player as usize].clone())
    }

    fn loss(&self, player: Player, v: &[f64], mu: &[f64], loss: &mut [f64]) {
        assert_pair([v, mu], self.sets.each_ref().map(|set| set.dim()), player, loss);
        if player == Player::Second {
            return self.slacks(v, loss);
        }
        self.transitions.transposed_times(self.tables.discount, mu, loss);
        add_scaled(loss, 1.0 - self.tables.discount, &self.tables.initial);
        loss.iter_mut().zip(mu.chunks(self.tables.actions)).for_each(|(loss, state)| *loss -= sum(state));
    }

    fn bounds(&self, v: &[f64], mu: &[f64]) -> Bounds {
        let [imbalance, slacks] = &mut *self.loss_buffers.borrow_mut();
        self.loss(Player::First, v, mu, imbalance);
        self.slacks(v, slacks);
        Bounds {
            lower: dot(mu, &self.rewards) + self.sets[0].min_loss(imbalance),
            upper: (1.0 - self.tables.discount) * dot(&self.tables.initial, v) - min(slacks),
        }
    }

    /// The bounds from the paper's Appendix K.
    fn loss_bound(&self, player: Player) -> Option<f64> {
        let spread = self.tables.actions as f64 * (self.tables.discount * self.sets[0].dim() as f64 + 1.0);
        Some(if player == Player::First { 2.0 } else { norm(&self.rewards) + self.radius * spread })
    }

    fn round_cost(&self) -> Option<f64> {
        Some(2.0 * self.tables.transitions.non_zeros() as f64 + 10.0 * self.rewards.len() as f64)
    }

    fn rounds_before_finish(&self) -> Option<u64> {
        Some(1)
    }

    fn finish(&self, [v, _]: [&[f64]; 2], _: u32, is_interrupted: &dyn Fn() -> bool) -> Option<[Vec<f64>; 2]> {
        Some(self.by_policy_iteration(v, is_interrupted))
    }

    fn units(&self) -> Units {
        self.units
    }
}

impl std::fmt::Debug for Mdp {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Tables { initial, actions, discount, .. } = &self.tables;
        let mut fields = formatter.debug_struct("Mdp");
        fields.field("states", &initial.len()).field("actions", actions).field("discount", discount);
        fields.finish_non_exhaustive()
    }
}
