//! A run that reports every round to an observer.

use super::{Report, Solver, Status};
use crate::problems::{Domain, Player};
use serde::Serialize;
use std::ops::ControlFlow;

/// One round of a run, as an observer sees it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RoundRecord {
    /// The round's number, the average strategies after it, and what they certify.
    pub report: Report,
    /// What the first player and the second player did.
    pub players: [PlayerRecord; 2],
}

/// One player's part in a round. Regrets and aggregates are in the user's units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PlayerRecord {
    /// The strategy that the player had when the round began. On a tree it is in sequence form.
    pub decision: Vec<f64>,
    /// The average regret after the round, as [`Solver::regret`] gives it.
    pub regret: f64,
    /// On a simplex, the average regret for each action, of which `regret` is the largest. Otherwise it is empty.
    pub action_regrets: Vec<f64>,
    /// The learner's aggregate after the round: (ũ, û) for CBA, and each action's accumulated regret for regret
    /// matching. On a tree, those of the information sets follow one another. Other built-in methods have none.
    pub aggregate: Vec<f64>,
}

impl Solver {
    /// Like [`Solver::solve`], but shows every round to `observer`, which can end the run by returning `Break`.
    ///
    /// The gap is computed after every round, which makes a round about twice as slow. With a negative `target_gap`,
    /// the run goes on until round `round_limit`.
    ///
    /// ```
    /// use blackwell::problems::{Goal, MatrixGame};
    /// use blackwell::solver::{Method, Solver};
    /// use std::ops::ControlFlow;
    ///
    /// let game = MatrixGame::new(2, 2, vec![3.0, -1.0, -2.0, 1.0], Goal::Maximise)?;
    /// let mut solver = Solver::new(std::rc::Rc::new(game), Method::Rm)?;
    /// let mut regrets = Vec::new();
    /// solver.solve_observed(0.0, 100, |round| {
    ///     regrets.push(round.players[0].aggregate.clone());
    ///     ControlFlow::Continue(())
    /// });
    /// // Against the uniform strategy the rows pay 1 and −½, and their average is ¼.
    /// assert_eq!(regrets[0], [0.75, -0.75]);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn solve_observed(
        &mut self,
        target_gap: f64,
        round_limit: u64,
        mut observer: impl FnMut(&RoundRecord) -> ControlFlow<()>,
    ) -> Status {
        // A caller who goes on a round at a time should not pay for a gap that cannot end the run.
        let mut gap = if target_gap >= 0.0 { self.gap() } else { f64::INFINITY };
        loop {
            if self.overflowed {
                return Status::Diverged;
            } else if gap <= target_gap && gap.is_finite() {
                return Status::Solved;
            } else if self.round >= round_limit {
                return Status::RoundLimit;
            }
            let record = self.play_and_record();
            if observer(&record).is_break() {
                return Status::Cancelled;
            }
            gap = record.report.gap;
        }
    }

    fn play_and_record(&mut self) -> RoundRecord {
        // A restart changes the decisions, so they are read only once the round has begun.
        self.begin_round();
        let [x, y] = Player::BOTH.map(|player| self.decision(player).to_vec());
        self.update_learners(None);
        self.finish_if_due(&|| false);
        let players = [self.player_record(Player::First, x), self.player_record(Player::Second, y)];
        RoundRecord { report: self.report(), players }
    }

    fn player_record(&self, player: Player, decision: Vec<f64>) -> PlayerRecord {
        let state = &self.players[player as usize];
        let scale = self.problem.units().scale();
        let action_regret = |summed_loss: &f64| scale * (state.incurred - summed_loss) / self.theta_sum;
        let has_actions = matches!(self.problem.domain(player), Domain::Set(set) if set.is_simplex());
        PlayerRecord {
            decision,
            regret: self.regret(player),
            action_regrets: state
                .loss_sum
                .iter()
                .filter(|_| has_actions && self.rounds_averaged > 0)
                .map(action_regret)
                .collect(),
            aggregate: state.learner.aggregate_payoff().iter().map(|entry| scale * entry + 0.0).collect(),
        }
    }
}
