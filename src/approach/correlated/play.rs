//! Two learners that play a game against each other, and their average joint play.

use super::side::PlayerView;
use crate::Result;
use crate::approach::VectorGame;
use crate::approach::play::checked_strategy;
use crate::approach::scalar::uniform_strategy;
use crate::learners::{Cba, Learner, PairwiseMatching, RegretMatching, Setup, Variant};
use crate::linalg::add_scaled;
use crate::problems::Player;
use crate::sets::Simplex;
use std::fmt;
use std::rc::Rc;

/// The regret that both players learn from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Regret {
    /// Regret matching on internal regret. The average joint play approaches the set of correlated equilibria.
    Pairwise,
    /// Regret matching, on external regret. The average joint play is only guaranteed to approach the larger set of
    /// coarse correlated equilibria.
    Rm,
    /// CBA⁺, on external regret, with the same guarantee.
    CbaPlus,
}

/// A repeated game between two learners. They move simultaneously, and each sees the expected winnings of each of its
/// actions. A clone is a checkpoint.
#[derive(Clone)]
pub struct Play {
    game: Rc<VectorGame>,
    regret: Regret,
    learners: [Box<dyn Learner>; 2],
    /// Each player's smallest and largest winnings.
    extremes: [[f64; 2]; 2],
    /// The sum over the rounds of the joint distribution xyᵀ of the two strategies.
    total: Vec<f64>,
    rounds: u64,
    /// A buffer for each player's loss vector.
    losses: [Vec<f64>; 2],
}

impl fmt::Debug for Play {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Play")
            .field("regret", &self.regret)
            .field("rounds", &self.rounds)
            .finish_non_exhaustive()
    }
}

fn learner(regret: Regret, start: Vec<f64>) -> Box<dyn Learner> {
    let setup = |start: Vec<f64>| Setup { set: Rc::new(Simplex(start.len())), start, magnitude: 1.0 };
    match regret {
        Regret::Pairwise => Box::new(PairwiseMatching::starting_at(start)),
        Regret::Rm => Box::new(RegretMatching::with(setup(start), Variant::Plain)),
        Regret::CbaPlus => Box::new(Cba::with(setup(start), Variant::Plus, None)),
    }
}

impl Play {
    /// Both players start with the uniform strategy.
    pub fn new(game: VectorGame, regret: Regret) -> Self {
        let sides = PlayerView::both(&game);
        Self {
            regret,
            learners: sides.map(|side| learner(regret, uniform_strategy(side.actions))),
            extremes: sides.map(|side| side.extremes()),
            total: vec![0.0; game.cells().len()],
            rounds: 0,
            losses: sides.map(|side| vec![0.0; side.actions]),
            game: Rc::new(game),
        }
    }

    /// Gives `player` a new learner, whose first strategy is `mix`.
    pub fn starting_at(mut self, player: Player, mix: &[f64]) -> Result<Self> {
        let start = checked_strategy(mix, self.mix(player).len())?;
        self.learners[player as usize] = learner(self.regret, start);
        Ok(self)
    }

    /// The game.
    pub fn game(&self) -> &VectorGame {
        &self.game
    }

    /// The mixed strategy that `player` will play in the coming round.
    pub fn mix(&self, player: Player) -> &[f64] {
        self.learners[player as usize].decision()
    }

    /// Plays a round.
    pub fn step(&mut self) {
        let mixes = self.learners.each_ref().map(|learner| learner.decision());
        for (row, &weight) in self.total.chunks_mut(mixes[1].len()).zip(mixes[0]) {
            add_scaled(row, weight, mixes[1]);
        }
        for (player, side) in PlayerView::both(&self.game).iter().enumerate() {
            // Losses are scaled to lie from 0 to 1, so that scaling or shifting the payoffs does not change the play.
            let [least, most] = self.extremes[player];
            let range = if most > least { most - least } else { 1.0 };
            for (action, loss) in self.losses[player].iter_mut().enumerate() {
                let replies = mixes[1 - player].iter().enumerate();
                *loss =
                    replies.map(|(reply, weight)| weight * (most - side.winnings(action, reply))).sum::<f64>() / range;
            }
        }
        for (learner, loss) in self.learners.iter_mut().zip(&self.losses) {
            learner.observe(loss, 1.0);
        }
        self.rounds += 1;
    }

    /// The number of rounds played.
    pub fn rounds(&self) -> u64 {
        self.rounds
    }

    /// The average joint play, row by row. Before the first round it is all 0.
    pub fn joint(&self) -> Vec<f64> {
        self.total.iter().map(|weight| weight / self.rounds.max(1) as f64).collect()
    }

    /// The larger of the two players' average swap regrets: the most that a player could gain by replacing each of its
    /// actions by another. It is 0 exactly when the average joint play is a correlated equilibrium.
    pub fn swap_gain(&self) -> f64 {
        let [row, column] = PlayerView::both(&self.game).map(|side| side.swap_gain(&self.joint()));
        row.max(column)
    }

    /// The larger of the two players' average external regrets, or 0 if both are negative: the most that a player could
    /// gain by always playing one action. It is 0 exactly at a coarse correlated equilibrium.
    pub fn coarse_gain(&self) -> f64 {
        let [row, column] = PlayerView::both(&self.game).map(|side| side.coarse_gain(&self.joint()));
        row.max(column).max(0.0)
    }

    /// The most that the average swap regret of [`Regret::Pairwise`] can be after T rounds: Δ·√(n(n − 1)/T), for a
    /// player with n actions whose winnings span Δ.
    pub fn bound(&self, rounds: u64) -> f64 {
        let of_player = |player: usize| {
            let [least, most] = self.extremes[player];
            let actions = self.losses[player].len() as f64;
            (most - least) * (actions * (actions - 1.0) / rounds.max(1) as f64).sqrt()
        };
        of_player(0).max(of_player(1))
    }
}
