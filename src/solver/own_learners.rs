//! Self-play between learners that a user of the library supplies.

use super::{Settings, Solver};
use crate::Result;
use crate::error::require;
use crate::learners::{Cfr, Checked, Learner};
use crate::named::Named;
use crate::problems::{Domain, Player, Problem};
use crate::sets::{DecisionSet, Simplex};
use std::rc::Rc;

impl Solver {
    /// Lets learners of your own play `problem`.
    ///
    /// `make_learner` is called for each player, with that player's set. On a game tree it is called for each
    /// information set, with the simplex of its actions, and the learners observe counterfactual losses, as in CFR.
    /// Losses are in your units, except that one constant may have been subtracted from all of a game's payoffs.
    ///
    /// Of `settings`, only the alternation and the weights are used. If a learner's decision ever leaves its set, the
    /// run ends with [`Status::Diverged`](super::Status::Diverged).
    ///
    /// ```
    /// use blackwell::learners::Learner;
    /// use blackwell::problems::{Goal, MatrixGame};
    /// use blackwell::solver::{Method, Solver, Status};
    /// use std::rc::Rc;
    ///
    /// /// Multiplicative weights, with the learning rate 0.01.
    /// #[derive(Clone)]
    /// struct Hedge(Vec<f64>);
    ///
    /// impl Learner for Hedge {
    ///     fn decision(&self) -> &[f64] {
    ///         &self.0
    ///     }
    ///
    ///     fn observe(&mut self, loss: &[f64], weight: f64) {
    ///         for (probability, loss) in self.0.iter_mut().zip(loss) {
    ///             *probability *= (-0.01 * weight * loss).exp();
    ///         }
    ///         let total: f64 = self.0.iter().sum();
    ///         self.0.iter_mut().for_each(|probability| *probability /= total);
    ///     }
    /// }
    ///
    /// let game = Rc::new(MatrixGame::new(2, 2, vec![3.0, -1.0, -2.0, 1.0], Goal::Maximise)?);
    /// // The settings of RM⁺ are alternation and linear averaging.
    /// let mut solver = Solver::with_learners(game, Method::RmPlus, |_, set| {
    ///     Box::new(Hedge(vec![1.0 / set.dim() as f64; set.dim()]))
    /// })?;
    /// assert_eq!(solver.solve(0.01, 100_000), Status::Solved);
    /// assert!((solver.report().lower - 1.0 / 7.0).abs() <= 0.01);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn with_learners(
        problem: Rc<dyn Problem>,
        settings: impl Into<Settings>,
        mut make_learner: impl FnMut(Player, Rc<dyn DecisionSet>) -> Box<dyn Learner>,
    ) -> Result<Self> {
        let settings = settings.into();
        settings.check()?;
        let scale = problem.units().scale();
        let learners = Player::BOTH.map(|player| -> Box<dyn Learner> {
            let mut checked = |set: Rc<dyn DecisionSet>| Checked::new(make_learner(player, set.clone()), set, scale);
            match problem.domain(player) {
                Domain::Set(set) => Box::new(checked(set)),
                Domain::Tree(tree) => Box::new(Cfr::new(tree, |actions| checked(Rc::new(Simplex(actions))))),
            }
        });
        for (player, learner) in Player::BOTH.iter().zip(&learners) {
            let player = player.label().to_ascii_lowercase();
            require!(!learner.has_overflowed(), "the first decision of the {player}'s learner is not in its set");
        }
        let mut solver = Self::without_schedule(problem, settings, learners);
        solver.checks_learners = true;
        Ok(solver)
    }
}
