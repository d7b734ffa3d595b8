//! The search for an answer: restarted SP-CBA⁺, followed by the problem's exact finishing step.

use super::answer::costs;
use super::monitor::Monitor;
use super::schedule::GAP_CHECK_INTERVAL;
use super::stalls::SecondRun;
use super::{Answer, AnswerOptions, Method, Outcome, Progress, Report, Solver, Status};
use crate::Result;
use crate::error::require;
use crate::problems::{Bounds, Problem};
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

/// The total cost allowed for the rounds of one search, in nanoseconds as estimated by [`Problem::round_cost`].
const BUDGET: f64 = 1e10;
const FEWEST_ROUNDS: f64 = 200.0;
const MOST_ROUNDS: f64 = 300_000.0;
const TIME_FOR_OWN_PROBLEMS: Duration = Duration::from_secs(50);

/// Solves `problem` to full precision, or as nearly as the default limits of [`AnswerOptions`] allow, which is under a
/// minute's work on a laptop.
///
/// ```
/// use blackwell::problems::{Goal, MatrixGame};
///
/// let game = MatrixGame::new(3, 2, vec![3.0, -1.0, -2.0, 1.0, 0.0, 0.0], Goal::Maximise)?;
/// let answer = blackwell::solver::answer(std::rc::Rc::new(game))?;
/// assert!(answer.is_solved && (answer.lower - 1.0 / 7.0).abs() < 1e-12);
/// // The last row is not played, and would win 1/7 less.
/// assert!(answer.x[2] == 0.0 && (answer.costs[0][2] - 1.0 / 7.0).abs() < 1e-12);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub fn answer(problem: Rc<dyn Problem>) -> Result<Answer> {
    Ok(answer_with(problem, AnswerOptions::default(), |_| ControlFlow::Continue(()))?.answer)
}

/// Like [`answer`], with a tolerance and limits of your choice.
///
/// `on_progress` is called before the first round, and then about twenty times a second, also during the exact
/// finishing step. It cancels the search by returning `Break`. A search that is stopped still gives its best pair.
///
/// ```
/// use blackwell::problems::ExtensiveGame;
/// use blackwell::solver::{AnswerOptions, Status, answer_with};
/// use std::ops::ControlFlow;
/// use std::time::Duration;
///
/// let mut options = AnswerOptions::default();
/// options.tolerance = Some(1e-4);
/// options.time_limit = Some(Duration::from_secs(600));
/// let outcome = answer_with(std::rc::Rc::new(ExtensiveGame::kuhn()), options, |progress| {
///     eprintln!("round {}: the gap is {}", progress.round, progress.gap);
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(outcome.status, Status::Solved);
/// assert!((outcome.answer.lower + 1.0 / 18.0).abs() <= 1e-4);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub fn answer_with(
    problem: Rc<dyn Problem>,
    options: AnswerOptions,
    mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome> {
    let needs_a_time_limit = problem.round_cost().is_none() && options.round_limit.is_none() && Monitor::HAS_CLOCK;
    let time_limit = options.time_limit.or(needs_a_time_limit.then_some(TIME_FOR_OWN_PROBLEMS));
    let monitor = Monitor::start(time_limit, &mut on_progress)?;
    Ok(Search::new(problem, options)?.run(&RefCell::new(monitor)))
}

/// A search that the caller advances step by step. It never reads the clock; time limits are left to [`Monitor`].
pub(crate) struct Search {
    solver: Solver,
    /// Only [`answer_with`] has one, and only for a problem that calls the user's own code.
    second_run: Option<SecondRun>,
    options: AnswerOptions,
    tolerance: f64,
    round_limit: u64,
}

impl Search {
    pub fn new(problem: Rc<dyn Problem>, options: AnswerOptions) -> Result<Self> {
        let units = problem.units();
        let tolerance = options.tolerance.unwrap_or(units.precision() * units.scale());
        require!(
            tolerance >= 0.0 && tolerance.is_finite(),
            "the tolerance must be finite and 0 or more, not {tolerance}"
        );
        let affordable = problem.round_cost().map_or(MOST_ROUNDS, |cost| BUDGET / cost);
        let round_limit = options.round_limit.unwrap_or(affordable.clamp(FEWEST_ROUNDS, MOST_ROUNDS) as u64);
        Ok(Self {
            solver: Solver::new(problem, Method::SpCbaPlusFinished)?,
            second_run: None,
            options,
            tolerance,
            round_limit,
        })
    }

    /// Plays the rounds up to the next check of the gap. Returns whether the search is over.
    #[cfg(feature = "worker")]
    pub fn advance(&mut self) -> bool {
        self.solver.advance_to(self.solver.round + GAP_CHECK_INTERVAL);
        self.reason_to_stop().is_some()
    }

    fn run(mut self, monitor: &RefCell<Monitor>) -> Outcome {
        self.second_run = self.solver.problem.round_cost().is_none().then(|| SecondRun::new(&self.solver));
        let reason = loop {
            let interruption = monitor.borrow_mut().check(|| Some(self.progress()));
            if let Some(reason) = interruption.or_else(|| self.reason_to_stop()) {
                break reason;
            }
            self.solver.begin_round();
            self.solver.update_learners(None);
            self.solver.finish_if_due(&|| monitor.borrow_mut().check(|| None).is_some());
            if let Some(second_run) = &mut self.second_run {
                second_run.step(&self.solver);
            }
        };
        let answer = self.best();
        let [lower, upper] = answer.widened_for_rounding(&*self.solver.problem);
        let status = if answer.is_solved { Status::Solved } else { reason };
        Outcome { answer, status, rounds: self.solver.round, proved: Bounds { lower, upper } }
    }

    fn reason_to_stop(&self) -> Option<Status> {
        let round = self.solver.round;
        if self.solver.overflowed {
            return Some(Status::Diverged);
        } else if self.options.round_limit.is_some_and(|limit| round >= limit) {
            return Some(Status::RoundLimit);
        } else if round == 0 || !round.is_multiple_of(GAP_CHECK_INTERVAL) {
            return None;
        }
        // The finishing step gives a vertex, which is free of the tiny probabilities that an average leaves on unused
        // actions. So the search waits for that step, unless the caller has set a tolerance.
        let awaits_finish = self.solver.awaits_finish();
        if (!awaits_finish || self.options.tolerance.is_some()) && self.has_reached_tolerance() {
            return Some(Status::Solved);
        }
        (!awaits_finish && round >= self.round_limit).then_some(Status::RoundLimit)
    }

    fn has_reached_tolerance(&self) -> bool {
        self.solver.has_reached(self.tolerance) || self.second_run.iter().any(|run| run.has_reached(self.tolerance))
    }

    pub fn progress(&self) -> Progress {
        let (round, gap) = (self.solver.round, self.best_report().gap);
        let first_gap = self.solver.starting_gap * self.solver.problem.units().scale();
        let digits_fraction = (first_gap / gap).ln() / (first_gap / self.tolerance).ln();
        let rounds_fraction = round as f64 / self.round_limit.max(1) as f64;
        Progress { round, gap, fraction: rounds_fraction.max(digits_fraction).min(1.0) }
    }

    fn best_report(&self) -> Report {
        let report = self.solver.report();
        match &self.second_run {
            Some(second_run) => second_run.best_with(report),
            None => report,
        }
    }

    pub fn best(&self) -> Answer {
        let Report { lower, upper, gap, x, y, .. } = self.best_report();
        let costs = costs(&*self.solver.problem, [&x, &y]);
        Answer { lower, upper, gap, is_solved: gap <= self.tolerance, x, y, costs }
    }
}
