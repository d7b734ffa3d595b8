//! The self-play loop: [`Solver`], which plays the rounds, averages the decisions, and restarts when that is due.

use super::finishing::{FinishResult, Finishing};
use super::player_state::{PlayerState, build_learner};
use super::schedule::{GAP_CHECK_INTERVAL, RESTART_FRACTION, Schedule, TUNING_MULTIPLIERS};
use super::{Method, Settings, StepSize};
use crate::Result;
use crate::learners::Learner;
use crate::learners::trace::Trace;
use crate::linalg::all_finite;
use crate::problems::{Bounds, Player, Problem};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// Why a run, or a search for an answer, stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// The gap is at most the target.
    Solved,
    /// The round limit was reached first.
    RoundLimit,
    /// The method's numbers overflowed, a loss was not finite, or a learner of your own left its set. The run takes no
    /// further steps.
    Diverged,
    /// The time limit was reached first.
    TimeLimit,
    /// The caller's observer ended it.
    Cancelled,
}

/// The average strategies and what they certify, in the user's sign and units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Rounds played.
    pub round: u64,
    /// The value is at least this.
    pub lower: f64,
    /// The value is at most this.
    pub upper: f64,
    /// The duality gap: the interval's width, never negative. If the problem's bounds certify nothing, the interval
    /// runs from −∞ to ∞ and the gap is infinite.
    pub gap: f64,
    /// The first player's average strategy.
    pub x: Vec<f64>,
    /// The second player's average strategy.
    pub y: Vec<f64>,
}

/// Two learners playing a problem against each other. Runs are deterministic, and a clone is a checkpoint.
#[derive(Clone)]
pub struct Solver {
    pub(crate) problem: Rc<dyn Problem>,
    pub(crate) settings: Rc<Settings>,
    pub(super) players: [PlayerState; 2],
    pub(super) schedule: Schedule,
    pub(super) finishing: Finishing,
    pub(crate) round: u64,
    /// Rounds since the averages were last cleared.
    pub(crate) rounds_averaged: u64,
    /// Σθ and Σω² over those rounds, where θ is the weight of a round's decision and ω that of its payoff.
    pub(crate) theta_sum: f64,
    pub(crate) omega_square_sum: f64,
    /// The duality gap of the first decisions, in the problem's internal units.
    pub(crate) starting_gap: f64,
    /// Whether the run has ended as [`Status::Diverged`].
    pub(crate) overflowed: bool,
    /// Whether the learners can fail, so that [`Learner::has_overflowed`] must be checked after each round.
    pub(super) checks_learners: bool,
    /// Whether the losses come from the user's own code, and so may not be finite.
    checks_losses: bool,
    /// A buffer for the pair of strategies to report. It is filled on demand, not in every round.
    pub(crate) averages: RefCell<[Vec<f64>; 2]>,
}

pub(crate) fn weight(round: u64, power: f64) -> f64 {
    match power {
        0.0 => 1.0,
        1.0 => round as f64,
        2.0 => round as f64 * round as f64,
        _ => (round as f64).powf(power),
    }
}

impl Solver {
    /// Sets up a learner for each player of `problem`. `settings` may be just a [`Method`].
    pub fn new(problem: Rc<dyn Problem>, settings: impl Into<Settings>) -> Result<Self> {
        let settings = settings.into();
        settings.check()?;
        let pair = |trial| {
            let [first, second] = Player::BOTH.map(|player| build_learner(&*problem, player, &settings, trial));
            Ok([first?, second?])
        };
        let mut solver = Self::without_schedule(problem.clone(), settings.clone(), pair(TUNING_MULTIPLIERS[0])?);
        solver.checks_learners = settings.method.takes_step_size();
        if settings.method.restarts() {
            let pair = solver.averages.borrow().clone();
            solver.schedule = Schedule::Restarting { last_gap: solver.starting_gap, pair, bounds: None };
        } else if settings.method.takes_step_size() && settings.step_size == StepSize::Tuned {
            solver.schedule = Schedule::tuning(TUNING_MULTIPLIERS.into_iter().map(pair).collect::<Result<_>>()?);
        }
        if settings.method == Method::SpCbaPlusFinished && settings.script.is_none() {
            solver.finishing = Finishing::of(&*problem);
        }
        Ok(solver)
    }

    /// A run with no restarts, no tuning of step sizes and no finishing step.
    pub(super) fn without_schedule(
        problem: Rc<dyn Problem>,
        settings: Settings,
        learners: [Box<dyn Learner>; 2],
    ) -> Self {
        let players = learners.map(PlayerState::new);
        let Bounds { lower, upper } = problem.bounds(players[0].learner.decision(), players[1].learner.decision());
        Self {
            schedule: Schedule::Steady,
            finishing: Finishing::default(),
            averages: RefCell::new(players.each_ref().map(|state| state.loss.clone())),
            settings: Rc::new(settings),
            round: 0,
            rounds_averaged: 0,
            theta_sum: 0.0,
            omega_square_sum: 0.0,
            starting_gap: if (upper - lower).is_nan() { f64::INFINITY } else { upper - lower },
            overflowed: false,
            checks_learners: false,
            checks_losses: problem.round_cost().is_none(),
            problem,
            players,
        }
    }

    /// Plays one round.
    pub fn step(&mut self) {
        self.play(None);
    }

    /// Plays until the gap is at most `target_gap`, checking it every ten rounds, or until round `round_limit`.
    pub fn solve(&mut self, target_gap: f64, round_limit: u64) -> Status {
        loop {
            if self.overflowed {
                return Status::Diverged;
            } else if self.has_reached(target_gap) {
                return Status::Solved;
            } else if self.round >= round_limit {
                return Status::RoundLimit;
            }
            self.advance_to(Self::next_gap_check(self.round).min(round_limit));
        }
    }

    /// The average strategies so far, with their certified interval.
    pub fn report(&self) -> Report {
        let (bounds, units) = (self.bounds(), self.problem.units());
        let Bounds { lower, upper } = units.for_user(bounds);
        let [x, y] = self.averages.borrow().clone();
        Report { round: self.round, lower, upper, gap: self.width(bounds), x, y }
    }

    /// What `player` will play in the next round.
    pub fn decision(&self, player: Player) -> &[f64] {
        self.players[player as usize].learner.decision()
    }

    /// `player`'s average regret against the best fixed decision, with the weights θ.
    pub fn regret(&self, player: Player) -> f64 {
        let regret = self.players[player as usize].summed_regret(&self.problem.domain(player));
        if self.rounds_averaged == 0 { 0.0 } else { self.problem.units().scale() * regret / self.theta_sum }
    }

    /// The average payoff of the rounds, with the weights θ, in the user's sign and units. Only for a bilinear F.
    #[cfg(feature = "worker")]
    pub(crate) fn average_payoff(&self) -> Option<f64> {
        (self.rounds_averaged > 0).then(|| self.problem.units().payoff(self.players[0].incurred / self.theta_sum))
    }

    pub(crate) fn gap(&self) -> f64 {
        self.width(self.bounds())
    }

    pub(crate) fn has_reached(&self, target_gap: f64) -> bool {
        let estimate = self.estimated_gap().unwrap_or(0.0).min(self.finishing.gap()) * self.problem.units().scale();
        // The certified gap costs two matrix-vector products, so it is computed only when the cheap estimate is near
        // the target. The margin allows for the estimate's rounding error.
        let may_have_reached = estimate <= 1.01 * target_gap + 1e-11 * self.problem.units().range;
        may_have_reached && self.gap() <= target_gap.min(f64::MAX)
    }

    pub(crate) fn next_gap_check(round: u64) -> u64 {
        (round / GAP_CHECK_INTERVAL + 1) * GAP_CHECK_INTERVAL
    }

    pub(crate) fn advance_to(&mut self, round: u64) {
        while self.round < round {
            self.play(None);
        }
    }

    /// Plays one round. If `focus` names a player (and, on a tree, an information set), it also returns the [`Trace`]
    /// of that player's learner.
    #[inline]
    pub(crate) fn play(&mut self, focus: Option<(Player, usize)>) -> Option<Trace> {
        self.begin_round();
        let trace = self.update_learners(focus);
        self.finish_if_due(&|| false);
        trace
    }

    #[inline]
    pub(super) fn begin_round(&mut self) {
        self.round += 1;
        if !self.overflowed && self.rounds_averaged > 0 && self.rounds_averaged.is_multiple_of(GAP_CHECK_INTERVAL) {
            self.apply_schedule();
        }
    }

    /// Shows each learner its loss, and adds the decisions to the averages.
    #[inline]
    pub(super) fn update_learners(&mut self, focus: Option<(Player, usize)>) -> Option<Trace> {
        if self.overflowed {
            return None;
        }
        let Settings { alternation, payoff_power, decision_power, .. } = *self.settings;
        let (omega, theta) =
            (weight(self.rounds_averaged + 1, payoff_power), weight(self.rounds_averaged + 1, decision_power));
        let focus_of = |player| focus.filter(|focus| focus.0 == player).map(|focus| focus.1);
        let [first, second] = &mut self.players;
        // Computes a player's loss. Returns false if the loss was checked and is not finite.
        let compute_loss = |player, first: &mut PlayerState, second: &mut PlayerState| {
            let (x, y) = (first.learner.decision(), second.learner.decision());
            let loss = if player == Player::First { &mut first.loss } else { &mut second.loss };
            match &self.finishing.f32_losses {
                Some(f32_losses) => f32_losses.loss(player, x, y, loss),
                None => self.problem.loss(player, x, y, loss),
            }
            !self.checks_losses || all_finite(loss)
        };

        if !compute_loss(Player::First, first, second) || !(alternation || compute_loss(Player::Second, first, second))
        {
            self.overflowed = true;
            return None;
        }
        if !alternation {
            first.add_decision(theta);
        }
        let first_trace = first.learn(omega, theta, focus_of(Player::First));
        if alternation {
            if !compute_loss(Player::Second, first, second) {
                self.overflowed = true;
                return None;
            }
            first.add_decision(theta);
        }
        second.add_decision(theta);
        let second_trace = second.learn(omega, theta, focus_of(Player::Second));
        self.overflowed = self.checks_learners && (first.learner.has_overflowed() || second.learner.has_overflowed());
        self.rounds_averaged += 1;
        self.theta_sum += theta;
        self.omega_square_sum += omega * omega;
        first_trace.or(second_trace)
    }

    /// Tries the problem's exact finishing step, if an attempt is scheduled for the end of this round.
    #[inline]
    pub(super) fn finish_if_due(&mut self, is_interrupted: &dyn Fn() -> bool) {
        if self.finishing.next_attempt_round == Some(self.round) && !self.overflowed {
            self.attempt_finish(is_interrupted);
        }
    }

    fn attempt_finish(&mut self, is_interrupted: &dyn Fn() -> bool) {
        self.finishing.f32_losses = None;
        self.fill_averages();
        let [x, y] = &*self.averages.borrow();
        let found = self.problem.finish([x, y], self.finishing.attempts, is_interrupted);
        let found = found.map(|pair| FinishResult { bounds: self.certify(&pair[0], &pair[1]), pair });
        self.finishing.record(found, self.problem.units().precision());
    }

    /// Restarts if that is due, or moves on to the next step size. Both clear the averages, so this is called at the
    /// start of a round: the averages are then never empty when a report is made.
    fn apply_schedule(&mut self) {
        match self.schedule {
            Schedule::Steady => {}
            Schedule::Restarting { last_gap, .. } => self.restart_if_due(last_gap),
            Schedule::Tuning { .. } => {
                let gap = self.gap();
                let learners = self.schedule.next_trial(gap).into_iter().flatten();
                for (state, learner) in self.players.iter_mut().zip(learners) {
                    state.learner = learner;
                }
                self.clear_averages();
            }
        }
    }

    fn restart_if_due(&mut self, last_gap: f64) {
        let mut certified = None;
        let gap = self.estimated_gap().unwrap_or_else(|| {
            let Bounds { lower, upper } = *certified.insert(self.bounds_of_averages());
            (upper - lower).max(0.0)
        });
        if gap >= RESTART_FRACTION * last_gap || last_gap <= 0.0 {
            return;
        }
        let certified = certified.unwrap_or_else(|| self.bounds_of_averages());
        // While the finishing step is pending, the estimate may come from single-precision losses. It could then be so
        // low that no later gap triggers a restart, so the certified gap is stored instead.
        let gap = if self.finishing.next_attempt_round.is_some() { certified.upper - certified.lower } else { gap };
        if let Schedule::Restarting { last_gap, pair, bounds } = &mut self.schedule {
            *last_gap = gap;
            *bounds = Some(certified);
            pair.clone_from(self.averages.get_mut());
        }
        self.restart_from_averages();
    }

    /// `averages` must be up to date.
    pub(super) fn restart_from_averages(&mut self) {
        for (state, average) in self.players.iter_mut().zip(self.averages.get_mut()) {
            state.learner.restart(average);
        }
        self.clear_averages();
    }

    fn clear_averages(&mut self) {
        self.players.iter_mut().for_each(PlayerState::clear_sums);
        self.rounds_averaged = 0;
        self.theta_sum = 0.0;
        self.omega_square_sum = 0.0;
    }

    /// Whether the first attempt at the exact finishing step is still to come.
    pub(super) fn awaits_finish(&self) -> bool {
        self.finishing.next_attempt_round.is_some() && self.finishing.attempts == 0
    }

    /// A cheap estimate of the averages' gap from the summed losses, if the problem offers one. It is in internal
    /// units.
    fn estimated_gap(&self) -> Option<f64> {
        let summed = self.problem.gap_from_losses(self.players.each_ref().map(|state| &state.loss_sum[..]));
        summed.filter(|_| self.rounds_averaged > 0).map(|gap| gap / self.theta_sum)
    }
}

impl std::fmt::Debug for Solver {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter
            .debug_struct("Solver")
            .field("settings", &self.settings)
            .field("round", &self.round)
            .finish_non_exhaustive()
    }
}
