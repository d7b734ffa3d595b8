//! The repeated game: the learner's algorithms, the adversaries, and the average payoff.

use super::Approach;
use super::directions::directions_of;
use super::fixed::best_fixed_strategy;
use super::game::weighted_sum;
use super::plane::{Vector, inner, minus, plus, times, unit};
use super::scalar::{pure_strategy, uniform_strategy};
use crate::Result;
use crate::error::require;
use crate::learners::{Cba, Learner, Variant};
use crate::linalg::sum;
use crate::number;
use crate::problems::random::Random;
use crate::sets::rounded::restored_probabilities;
use std::rc::Rc;

/// How the learner chooses its mixed strategy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Blackwell's algorithm: plays a minimax strategy of the scalar game ⟨w, v⟩, where the normal vector w points from
    /// the average payoff's projection onto the target to the average. In a union it steers for an approachable part,
    /// or else for whichever is nearest.
    Blackwell,
    /// Solves the same scalar game for a normal vector that CBA⁺ chooses (Abernethy, Bartlett and Hazan 2011). In a
    /// union it steers for the part with the least margin.
    Regret,
    /// Always plays the mixed strategy whose worst-case payoff is nearest to the target, or to that part.
    Fixed,
}

/// How the adversary chooses its mixed strategy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Rival {
    /// Sees the learner's mixed strategy, and takes the column that leaves the average furthest from the target.
    Greedy,
    /// Always plays this mixed strategy.
    Mix(Vec<f64>),
    /// Always plays the mixed strategy that excludes the target, or the one found nearest to doing so.
    Excluding,
    /// Takes a column at random.
    Random,
}

/// What the learner means to do in a round.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The projection of the average payoff onto the target. There is none before the first round.
    pub nearest: Option<[f64; 2]>,
    /// The half-plane ⟨w, v⟩ ≤ σ that contains the target and is to be forced, as its unit normal vector w and σ.
    /// `None` if the round has no normal vector, as when the average lies in the target.
    pub shield: Option<([f64; 2], f64)>,
    /// The learner's mixed strategy over the rows.
    pub mix: Vec<f64>,
}

/// A round that has been played.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Round {
    /// Counted from 1.
    pub number: u64,
    /// What the learner did.
    pub plan: Plan,
    /// The adversary's mixed strategy over the columns.
    pub reply: Vec<f64>,
    /// The row and the column, if they were sampled from the two strategies.
    pub drawn: Option<(usize, usize)>,
    /// The round's payoff.
    pub payoff: [f64; 2],
    /// The average payoff after the round.
    pub average: [f64; 2],
    /// Its distance from the target.
    pub distance: f64,
}

/// The repeated game between a learner and an adversary, for an [`Approach`]. Runs are deterministic, and a clone is a
/// checkpoint.
#[derive(Clone, Debug)]
pub struct Play {
    approach: Rc<Approach>,
    strategy: Strategy,
    rival: Rival,
    /// The regret minimiser that chooses the normal vectors of [`Strategy::Regret`].
    normal_learner: Option<Cba>,
    /// The first round's strategy, which [`Strategy::Fixed`] keeps.
    fixed_strategy: Rc<[f64]>,
    random: Random,
    draws_actions: bool,
    total: Vector,
    plan: Plan,
    last: Option<Round>,
}

/// Checks that `mix` is a mixed strategy over this many actions, and rescales it to add up to 1, because probabilities
/// that were written as decimals may have been rounded.
pub(crate) fn checked_strategy(mix: &[f64], actions: usize) -> Result<Vec<f64>> {
    require!(mix.len() == actions, "the strategy has {} probabilities, expected {actions}", mix.len());
    let are_all_nonnegative = mix.iter().all(|&probability| probability >= 0.0);
    require!(are_all_nonnegative, "a strategy's probabilities must be 0 or more and add up to 1");
    let total = sum(mix);
    require!(
        (total - 1.0).abs() <= 1e-6 || restored_probabilities(mix).is_some(),
        "a strategy's probabilities must add up to 1, but these add up to {}",
        number::write((total * 1e9).round() / 1e9)
    );
    Ok(mix.iter().map(|probability| probability / total).collect())
}

impl Play {
    /// Sets up the two players. Each round pays the expected payoff of their strategies, and the random seed is 1.
    pub fn new(approach: Rc<Approach>, strategy: Strategy, mut rival: Rival) -> Result<Self> {
        let (rows, columns) = approach.game().shape();
        if let Rival::Mix(mix) = &mut rival {
            *mix = checked_strategy(mix, columns).map_err(|error| error.at("the adversary"))?;
        }
        let part = approach.easiest_part();
        let mix = match strategy {
            Strategy::Fixed => best_fixed_strategy(approach.game(), part, approach.scale),
            Strategy::Blackwell | Strategy::Regret => uniform_strategy(rows),
        };
        Ok(Self {
            normal_learner: (strategy == Strategy::Regret).then(|| Cba::new(directions_of(part), Variant::Plus)),
            fixed_strategy: mix[..].into(),
            random: Random::new(1),
            draws_actions: false,
            total: [0.0; 2],
            plan: Plan { nearest: None, shield: None, mix },
            last: None,
            approach,
            strategy,
            rival,
        })
    }

    /// Seeds the random adversary and the sampling. With `draws_actions`, each round samples a row and a column from
    /// the two strategies, and pays their payoff vector.
    #[must_use]
    pub fn with_chance(self, seed: u32, draws_actions: bool) -> Self {
        Self { random: Random::new(seed), draws_actions, ..self }
    }

    /// What the learner will do in the coming round.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The last round; `None` before the first.
    pub fn last(&self) -> Option<&Round> {
        self.last.as_ref()
    }

    /// Plays one round.
    pub fn step(&mut self) {
        self.play(None);
    }

    /// Plays one round, with the given mixed strategies in place of the learner's (`mix`) or the adversary's (`reply`).
    pub fn step_with(&mut self, mix: Option<&[f64]>, reply: Option<&[f64]>) -> Result<()> {
        let (rows, columns) = self.approach.game().shape();
        let reply = reply.map(|reply| checked_strategy(reply, columns)).transpose()?;
        if let Some(mix) = mix {
            self.plan.mix = checked_strategy(mix, rows)?;
        }
        self.play(reply);
        Ok(())
    }

    fn play(&mut self, reply: Option<Vec<f64>>) {
        let number = self.last.as_ref().map_or(1, |last| last.number + 1);
        let payoffs = self.approach.game().against_mix(&self.plan.mix);
        let reply = reply.unwrap_or_else(|| self.reply_to(&payoffs, number));
        let drawn = self.draws_actions.then(|| (self.random.choose(&self.plan.mix), self.random.choose(&reply)));
        let payoff = match drawn {
            Some((row, column)) => self.approach.game().cells()[row * reply.len() + column],
            None => weighted_sum(&payoffs, &reply),
        };
        self.total = plus(self.total, payoff);
        let average = self.total.map(|total| total / number as f64);
        self.update_normal_learner(payoff);
        let next_plan = self.plan_for(average);
        let plan = std::mem::replace(&mut self.plan, next_plan);
        let distance = self.approach.target().distance(average);
        self.last = Some(Round { number, plan, reply, drawn, payoff, average, distance });
    }

    fn reply_to(&mut self, payoffs: &[Vector], round: u64) -> Vec<f64> {
        let columns = payoffs.len();
        match &self.rival {
            Rival::Mix(mix) => mix.clone(),
            Rival::Excluding => self.approach.excluding_strategy.clone(),
            Rival::Random => pure_strategy(columns, self.random.below(columns)),
            Rival::Greedy => {
                // Columns that do equally well take turns.
                let first = (round % columns as u64) as usize;
                let mut best = (first, f64::NEG_INFINITY);
                for column in (first..columns).chain(0..first) {
                    let average = times(plus(self.total, payoffs[column]), 1.0 / round as f64);
                    let distance = self.approach.target().distance(average);
                    if distance > best.1 + self.approach.noise / round as f64 {
                        best = (column, distance);
                    }
                }
                pure_strategy(columns, best.0)
            }
        }
    }

    /// Gives the round's loss to the regret minimiser that chooses w. It maximises ⟨w, v⟩ − σ(w), so its loss vector is
    /// the target's furthest point along w minus the payoff.
    fn update_normal_learner(&mut self, payoff: Vector) {
        let Some(normal_learner) = &mut self.normal_learner else { return };
        let part = self.approach.easiest_part();
        let direction = [normal_learner.decision()[0], normal_learner.decision()[1]];
        // If w is 0, every point of the target is equally far along it.
        let furthest = unit(direction).and_then(|direction| part.furthest(direction)).unwrap_or(part.nearest(payoff));
        let size = self.approach.scale.size;
        let loss = minus(furthest, payoff).map(|loss| if size > 0.0 { loss / size } else { 0.0 });
        normal_learner.observe(&loss, 1.0);
    }

    fn plan_for(&self, average: Vector) -> Plan {
        let approach = &self.approach;
        let part = match approach.steered_part() {
            None if self.strategy == Strategy::Blackwell => approach.target().nearest_part(average),
            _ => approach.easiest_part(),
        };
        let nearest = part.nearest(average);
        let shield = match &self.normal_learner {
            Some(normal_learner) => unit([normal_learner.decision()[0], normal_learner.decision()[1]])
                .map(|direction| (direction, part.support(direction)))
                .filter(|(_, support)| support.is_finite()),
            None if part.distance(average) <= 0.01 * approach.noise => None,
            None => part.normal_towards(average).map(|direction| (direction, inner(direction, nearest))),
        };
        let mix = match (self.strategy, shield) {
            (Strategy::Fixed, _) => self.fixed_strategy.to_vec(),
            (_, Some((direction, _))) => approach.along(direction).mix,
            (_, None) => uniform_strategy(approach.game().shape().0),
        };
        Plan { nearest: Some(nearest), shield, mix }
    }
}
