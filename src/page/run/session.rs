//! The worker's side of the protocol: the loaded problem, and the comparison of methods or the search for its answer.

use super::Sample;
use super::best_response::best_response;
use super::comparison::{Clock, Comparison, Recording, caveat};
use super::loaded::{LoadedProblem, Loader};
use super::messages::{AnswerReport, Budget, Frame, ProblemDetails, Reply, Request, SolverSnapshot, Watch, decode};
use crate::Result;
use crate::error::Error;
use crate::formats::spec::ProblemSpec;
use crate::problems::{Domain, Player, Problem};
use crate::solver::search::Search;
use crate::solver::{Answer, AnswerOptions, Settings, Solver, Status};
use std::rc::Rc;

/// How long the worker computes before it replies. Pausing does not wait for that, so it only sets how often the
/// page redraws.
const SLICE_MILLISECONDS: f64 = 70.0;
/// How long the worker searches for the answer before it reports its progress.
const ANSWER_MILLISECONDS: f64 = 150.0;
/// How many of a small learner's latest rounds are traced, so that they can be drawn as a trail.
const TRAIL_ROUNDS: u64 = 48;
const MOST_TRAILED_COORDINATES: usize = 12;
/// A learner with more coordinates is not traced, because its vectors are too long to send with every frame.
const MOST_TRACED_COORDINATES: usize = 20_000;

pub(crate) struct Session {
    clock: Clock,
    loader: Loader,
    loaded: Option<(ProblemSpec, Box<dyn LoadedProblem>)>,
    comparison: Option<Comparison>,
    search: Option<Search>,
}

impl Session {
    pub const fn new(clock: Clock, loader: Loader) -> Self {
        Self { clock, loader, loaded: None, comparison: None, search: None }
    }

    pub fn answer(&mut self, request: Request, attachment: &[u8]) -> Result<Reply> {
        let clock = self.clock;
        let deadline = clock() + SLICE_MILLISECONDS;
        match request {
            Request::Load { mut method_settings, script } => {
                for settings in &mut method_settings {
                    settings.script.clone_from(&script);
                }
                self.start_comparison(attachment, &method_settings)
            }
            Request::Reference => Ok(Reply::Reference(self.loaded_comparison()?.0.reference())),
            Request::Show { round, watch } => self.show(round, watch, None, deadline),
            Request::Run { from, limit, target, watch } => self.run(from, limit, target, watch, deadline),
            Request::StartAnswer { fixed: Some(fixed) } => {
                let loaded = self.load(attachment)?;
                let player = fixed.player;
                Ok(answer_reply(loaded, best_response(&loaded.problem(), fixed)?, Some(player), None))
            }
            Request::StartAnswer { fixed: None } => {
                self.search = Some(Search::new(self.load(attachment)?.problem(), AnswerOptions::default())?);
                self.continue_search(clock() + ANSWER_MILLISECONDS)
            }
            Request::ContinueAnswer => self.continue_search(clock() + ANSWER_MILLISECONDS),
            Request::Trial { settings, budget } => {
                let problem = self.load(attachment)?.problem();
                trial(&problem, settings, budget, clock).map(Reply::Trial)
            }
        }
    }

    fn load(&mut self, attachment: &[u8]) -> Result<&dyn LoadedProblem> {
        self.comparison = None;
        self.search = None;
        let spec: ProblemSpec = decode(attachment)?;
        // The old problem is dropped before the new one is built, so that two large games are never held at once.
        let loaded = match self.loaded.take().filter(|(old_spec, _)| *old_spec == spec) {
            Some(same) => same,
            None => (spec.clone(), (self.loader)(&spec)?),
        };
        Ok(&*self.loaded.insert(loaded).1)
    }

    fn start_comparison(&mut self, attachment: &[u8], method_settings: &[Settings]) -> Result<Reply> {
        let clock = self.clock;
        let loaded = self.load(attachment)?;
        let problem = loaded.problem();
        let comparison = Comparison::new(&problem, method_settings, clock)?;
        let with_caveat = |(index, settings)| Some((index, caveat(&*problem, settings)?.into()));
        let details = ProblemDetails {
            units: problem.units(),
            start: comparison.first_solver().report(),
            caveats: method_settings.iter().enumerate().filter_map(with_caveat).collect(),
            facts: loaded.facts(),
        };
        self.comparison = Some(comparison);
        Ok(Reply::Loaded(Box::new(details)))
    }

    fn continue_search(&mut self, deadline: f64) -> Result<Reply> {
        let both = self.loaded.as_ref().zip(self.search.as_mut());
        let ((_, loaded), search) = both.ok_or_else(|| Error::new("no problem is loaded"))?;
        let mut is_over = search.advance();
        while !is_over && (self.clock)() < deadline {
            is_over = search.advance();
        }
        Ok(answer_reply(&**loaded, search.best(), None, (!is_over).then(|| search.progress().fraction)))
    }

    fn loaded_comparison(&mut self) -> Result<(&dyn LoadedProblem, &mut Comparison)> {
        let both = self.loaded.as_ref().zip(self.comparison.as_mut());
        let ((_, loaded), comparison) = both.ok_or_else(|| Error::new("no problem is loaded"))?;
        Ok((&**loaded, comparison))
    }

    fn run(&mut self, from: u64, limit: u64, target: Option<f64>, watch: Watch, deadline: f64) -> Result<Reply> {
        let (loaded, comparison) = self.loaded_comparison()?;
        if !comparison.seek(from, deadline) {
            return Ok(Reply::Replaying(comparison.round()));
        }
        let problem = loaded.problem();
        let target = target.map(|fraction| fraction * problem.units().range);
        let mut reached = target.is_some_and(|gap| comparison.first_solver().is_solved(gap))
            || comparison.run(limit, target, deadline);
        if !reached {
            // Save a checkpoint just before the rounds that will be traced, so that only those rounds are replayed.
            comparison.save_recent_checkpoint();
            reached =
                comparison.run(limit.min(comparison.round() + traced_rounds(&*problem, watch)), target, f64::INFINITY);
        }
        let round = comparison.round();
        let outcome = if reached {
            Some(Status::Solved)
        } else if target.is_some() && comparison.first_solver().has_overflowed() {
            Some(Status::Diverged)
        } else {
            (round >= limit).then_some(Status::RoundLimit)
        };
        self.show(round, watch, outcome, f64::INFINITY)
    }

    fn show(&mut self, round: u64, watch: Watch, outcome: Option<Status>, deadline: f64) -> Result<Reply> {
        let (loaded, comparison) = self.loaded_comparison()?;
        let traced = traced_rounds(&*loaded.problem(), watch);
        let Some(Recording { recent_rounds, before }) = comparison.watch(round, traced, watch, deadline) else {
            return Ok(Reply::Replaying(comparison.round()));
        };
        Ok(Reply::Frame(Box::new(Frame {
            after: solver_snapshot(loaded, comparison.first_solver()),
            before: before.map(|before| solver_snapshot(loaded, &before)),
            curves: comparison.curves(),
            furthest: comparison.furthest(),
            watch,
            recent_rounds,
            outcome,
        })))
    }
}

fn answer_reply(loaded: &dyn LoadedProblem, answer: Answer, fixed: Option<Player>, progress: Option<f64>) -> Reply {
    let proved = answer.widened_for_rounding(&*loaded.problem());
    let mut found = AnswerReport { answer, proved, fixed, progress, explanation: None };
    if progress.is_none() {
        loaded.explain(&mut found);
    }
    Reply::Answer(Box::new(found))
}

fn solver_snapshot(loaded: &dyn LoadedProblem, solver: &Solver) -> SolverSnapshot {
    let report = solver.report();
    SolverSnapshot {
        evaluation: loaded.evaluate(&report),
        decisions: Player::BOTH.map(|player| solver.decision(player).to_vec()),
        average_payoff: solver.average_payoff(),
        report,
    }
}

/// How many of the latest rounds to trace for a frame. Larger problems get fewer.
fn traced_rounds(problem: &dyn Problem, watch: Watch) -> u64 {
    let size = |player| match problem.domain(player) {
        Domain::Set(set) => set.dim(),
        Domain::Tree(tree) => tree.sequences(),
    };
    let own = size(watch.player);
    let other = size(watch.player.opponent());
    match problem.domain(watch.player) {
        // Only one information set's learner is traced, but each traced round traverses the whole tree.
        Domain::Tree(_) if own + other <= 2000 => TRAIL_ROUNDS / 4,
        Domain::Tree(_) => 1,
        Domain::Set(_) if own > MOST_TRACED_COORDINATES => 0,
        Domain::Set(_) if own <= MOST_TRAILED_COORDINATES && other <= 200 => TRAIL_ROUNDS,
        Domain::Set(_) => 1,
    }
}

/// Runs one method until its budget is spent, and returns its samples.
pub(crate) fn trial(
    problem: &Rc<dyn Problem>,
    settings: Settings,
    budget: Budget,
    clock: Clock,
) -> Result<Vec<Sample>> {
    let start = || Comparison::new(problem, std::slice::from_ref(&settings), clock);
    let mut comparison = start()?;
    match budget {
        Budget::Rounds(rounds) => {
            comparison.run(rounds, None, f64::INFINITY);
        }
        Budget::Seconds(seconds) => {
            // Warm up first: browsers optimise hot code while it runs, which would penalise the first method timed.
            start()?.run(u64::MAX, None, clock() + 20.0);
            while comparison.seconds() < seconds && !comparison.first_solver().has_overflowed() {
                comparison.run(u64::MAX, None, clock() + 1000.0 * (seconds - comparison.seconds()));
            }
        }
    }
    Ok(comparison.curves().swap_remove(0))
}

#[cfg(test)]
pub(super) mod tests;
