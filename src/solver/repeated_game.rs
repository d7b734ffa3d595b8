use super::finishing::{Finished, Finishing};
use super::schedule::{PERIOD, RESTART_SHARE, Schedule, TRIALS};
use super::seat::{Seat, occupant};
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
    /// The rounds ran out first.
    RoundLimit,
    /// The method's numbers overflowed, a loss was not finite, or a learner of your own left its set. The run takes no
    /// further steps.
    Diverged,
    /// The time ran out first.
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
    /// The duality gap: the interval's width, never negative. Where the problem's bounds certify nothing, the
    /// interval is the whole line and the gap is infinite.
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
    pub(super) seats: [Seat; 2],
    pub(super) schedule: Schedule,
    pub(super) finishing: Finishing,
    pub(crate) round: u64,
    /// Rounds since the averages were last cleared.
    pub(crate) age: u64,
    /// Σθ and Σω² over those rounds.
    pub(crate) theta_sum: f64,
    pub(crate) omega_square_sum: f64,
    pub(crate) starting_gap: f64,
    pub(crate) overflowed: bool,
    /// Whether the learners are of a kind that can fail, and must be asked after each round.
    pub(super) checks_learners: bool,
    /// Whether the losses come from the user's own code, and so may not be finite.
    checks_losses: bool,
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
            let [first, second] = Player::BOTH.map(|player| occupant(&*problem, player, &settings, trial));
            Ok([first?, second?])
        };
        let mut solver = Self::without_schedule(problem.clone(), settings.clone(), pair(TRIALS[0])?);
        solver.checks_learners = settings.method.takes_step_size();
        if settings.method.restarts() {
            let pair = solver.averages.borrow().clone();
            solver.schedule = Schedule::Restarting { last_gap: solver.starting_gap, pair, bounds: None };
        } else if settings.method.takes_step_size() && settings.step_size == StepSize::Tuned {
            solver.schedule = Schedule::tuning(TRIALS.into_iter().map(pair).collect::<Result<_>>()?);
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
        let seats = learners.map(Seat::new);
        let Bounds { lower, upper } = problem.bounds(seats[0].learner.decision(), seats[1].learner.decision());
        Self {
            schedule: Schedule::Steady,
            finishing: Finishing::default(),
            averages: RefCell::new(seats.each_ref().map(|seat| seat.loss.clone())),
            settings: Rc::new(settings),
            round: 0,
            age: 0,
            theta_sum: 0.0,
            omega_square_sum: 0.0,
            starting_gap: if (upper - lower).is_nan() { f64::INFINITY } else { upper - lower },
            overflowed: false,
            checks_learners: false,
            checks_losses: problem.round_cost().is_none(),
            problem,
            seats,
        }
    }

    /// Plays one round.
    pub fn step(&mut self) {
        self.play(None);
    }

    /// Plays until the gap is at most `target_gap`, looking every ten rounds, or until round `round_limit`.
    pub fn solve(&mut self, target_gap: f64, round_limit: u64) -> Status {
        loop {
            if self.overflowed {
                return Status::Diverged;
            } else if self.has_reached(target_gap) {
                return Status::Solved;
            } else if self.round >= round_limit {
                return Status::RoundLimit;
            }
            self.advance_to(Self::next_look(self.round).min(round_limit));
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
        self.seats[player as usize].learner.decision()
    }

    /// `player`'s average regret against the best fixed decision, with the weights θ.
    pub fn regret(&self, player: Player) -> f64 {
        let regret = self.seats[player as usize].summed_regret(&self.problem.domain(player));
        if self.age == 0 { 0.0 } else { self.problem.units().scale() * regret / self.theta_sum }
    }

    /// What the rounds have paid on average, with the weights θ, in the user's sign and units. Only for a bilinear F.
    #[cfg(feature = "worker")]
    pub(crate) fn average_payoff(&self) -> Option<f64> {
        (self.age > 0).then(|| self.problem.units().payoff(self.seats[0].incurred / self.theta_sum))
    }

    pub(crate) fn gap(&self) -> f64 {
        self.width(self.bounds())
    }

    pub(crate) fn has_reached(&self, target_gap: f64) -> bool {
        let estimate = self.estimated_gap().unwrap_or(0.0).min(self.finishing.gap()) * self.problem.units().scale();
        // The estimate only spares the certified gap's two products, and is given room for its rounding.
        let may_have_reached = estimate <= 1.01 * target_gap + 1e-11 * self.problem.units().range;
        may_have_reached && self.gap() <= target_gap.min(f64::MAX)
    }

    pub(crate) fn next_look(round: u64) -> u64 {
        (round / PERIOD + 1) * PERIOD
    }

    pub(crate) fn advance_to(&mut self, round: u64) {
        while self.round < round {
            self.play(None);
        }
    }

    /// Plays one round. With `focus`, a player and on a tree an information set,
    /// it also records that learner's geometry.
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
        if !self.overflowed && self.age > 0 && self.age.is_multiple_of(PERIOD) {
            self.review();
        }
    }

    /// Shows each learner its loss, and adds the decisions to the averages.
    #[inline]
    pub(super) fn update_learners(&mut self, focus: Option<(Player, usize)>) -> Option<Trace> {
        if self.overflowed {
            return None;
        }
        let Settings { alternation, payoff_power, decision_power, .. } = *self.settings;
        let (omega, theta) = (weight(self.age + 1, payoff_power), weight(self.age + 1, decision_power));
        let focus_of = |player| focus.filter(|focus| focus.0 == player).map(|focus| focus.1);
        let [first, second] = &mut self.seats;
        // Returns whether the loss can be learned from.
        let compute_loss = |player, first: &mut Seat, second: &mut Seat| {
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
        self.age += 1;
        self.theta_sum += theta;
        self.omega_square_sum += omega * omega;
        first_trace.or(second_trace)
    }

    /// Tries the problem's exact finishing step, if this round is to end with one.
    #[inline]
    pub(super) fn finish_if_due(&mut self, is_interrupted: &dyn Fn() -> bool) {
        if self.finishing.due == Some(self.round) && !self.overflowed {
            self.attempt_finish(is_interrupted);
        }
    }

    fn attempt_finish(&mut self, is_interrupted: &dyn Fn() -> bool) {
        self.finishing.f32_losses = None;
        self.fill_averages();
        let [x, y] = &*self.averages.borrow();
        let found = self.problem.finish([x, y], self.finishing.attempts, is_interrupted);
        let found = found.map(|pair| Finished { bounds: self.certify(&pair[0], &pair[1]), pair });
        self.finishing.record(found, self.problem.units().precision());
    }

    /// Restarts or changes trial. That happens as a round begins, so a report never meets empty averages.
    fn review(&mut self) {
        match self.schedule {
            Schedule::Steady => {}
            Schedule::Restarting { last_gap, .. } => self.restart_if_due(last_gap),
            Schedule::Tuning { .. } => {
                let gap = self.gap();
                let learners = self.schedule.next_trial(gap).into_iter().flatten();
                for (seat, learner) in self.seats.iter_mut().zip(learners) {
                    seat.learner = learner;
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
        if gap >= RESTART_SHARE * last_gap || last_gap <= 0.0 {
            return;
        }
        let certified = certified.unwrap_or_else(|| self.bounds_of_averages());
        // An estimate that a sketch has had a part in may be too low ever to be beaten.
        let gap = if self.finishing.due.is_some() { certified.upper - certified.lower } else { gap };
        let averages = self.averages.get_mut();
        if let Schedule::Restarting { last_gap, pair, bounds } = &mut self.schedule {
            *last_gap = gap;
            *bounds = Some(certified);
            pair.clone_from(averages);
        }
        for (seat, average) in self.seats.iter_mut().zip(averages) {
            seat.learner.restart(average);
        }
        self.clear_averages();
    }

    fn clear_averages(&mut self) {
        self.seats.iter_mut().for_each(Seat::clear_sums);
        self.age = 0;
        self.theta_sum = 0.0;
        self.omega_square_sum = 0.0;
    }

    /// Whether the problem's own finish is still to be tried for the first time.
    pub(super) fn awaits_finish(&self) -> bool {
        self.finishing.due.is_some() && self.finishing.attempts == 0
    }

    fn estimated_gap(&self) -> Option<f64> {
        let summed = self.problem.gap_from_losses(self.seats.each_ref().map(|seat| &seat.losses[..]));
        summed.filter(|_| self.age > 0).map(|gap| gap / self.theta_sum)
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
