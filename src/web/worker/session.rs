//! The problem that a worker has loaded, and the race on it.

use super::details;
use crate::Result;
use crate::error::Error;
use crate::formats::import::read_or_ask;
use crate::formats::source::{Built, Source};
use crate::problems::{Domain, Player};
use crate::solver::Status;
use crate::solver::race::{Clock, Race};
use crate::web::messages::{Frame, Reply, Request, Watch};

/// How long the worker computes before it replies. Pausing does not wait for that, so it only sets how often the page redraws.
const SLICE_MILLISECONDS: f64 = 70.0;
/// The rounds of trail that a small learner gets.
const TRAIL_ROUNDS: u64 = 48;
const MOST_TRAILED_COORDINATES: usize = 12;
/// A larger learner's vectors are too many to send with every frame.
const MOST_TRACED_COORDINATES: usize = 20_000;

pub(super) struct Session {
    clock: Clock,
    loaded: Option<(Source, Built)>,
    race: Option<Race>,
}

impl Session {
    pub fn new(clock: Clock) -> Self {
        Self { clock, loaded: None, race: None }
    }

    pub fn answer(&mut self, request: Request, file: &[u8]) -> Result<Reply> {
        let clock = self.clock;
        let deadline = clock() + SLICE_MILLISECONDS;
        match request {
            Request::Import(reading) => Ok(Reply::Imported(read_or_ask(file, reading))),
            Request::Trial(trial) => trial.run(&self.build(trial.source.clone())?.1.problem(), clock).map(Reply::Trial),
            Request::Load(job) => {
                let (source, built) = self.build(job.source)?;
                let race = Race::new(&built.problem(), &job.entrants, clock)?;
                let details = details::of(source, built, &job.entrants, race.lead().report())?;
                self.race = Some(race);
                Ok(Reply::Loaded(Box::new(details)))
            }
            Request::Reference => {
                self.running().map(|(source, built, _)| Reply::Reference(details::reference(source, built)))
            }
            Request::Show { round, watch } => self.show(round, watch, None, deadline),
            Request::Run { from, limit, target, watch } => {
                let (_, built, race) = self.running()?;
                if !race.seek(from, deadline) {
                    return Ok(Reply::Replaying(race.round()));
                }
                let target = target.map(|share| share * built.problem().units().range);
                let mut reached =
                    target.is_some_and(|gap| race.lead().is_solved(gap)) || race.run(limit, target, deadline);
                if !reached {
                    // The rounds to be traced come after a checkpoint, so that only they are played twice.
                    race.remember();
                    reached = race.run(limit.min(race.round() + traced_rounds(built, watch)), target, f64::INFINITY);
                }
                let outcome = match () {
                    () if reached => Some(Status::Solved),
                    () if target.is_some() && race.lead().has_overflowed() => Some(Status::Diverged),
                    () => (race.round() >= limit).then_some(Status::RoundLimit),
                };
                let round = race.round();
                self.show(round, watch, outcome, f64::INFINITY)
            }
        }
    }

    fn build(&mut self, source: Source) -> Result<&(Source, Built)> {
        self.race = None;
        // The old problem goes before the new one is built, so that two large games are never held at once.
        let loaded = match self.loaded.take().filter(|(known, _)| *known == source) {
            Some(loaded) => loaded,
            None => source.build().map(|built| (source, built))?,
        };
        Ok(self.loaded.insert(loaded))
    }

    fn running(&mut self) -> Result<(&Source, &Built, &mut Race)> {
        let ((source, built), race) =
            self.loaded.as_ref().zip(self.race.as_mut()).ok_or_else(|| Error::new("no problem is loaded"))?;
        Ok((source, built, race))
    }

    fn show(&mut self, round: u64, watch: Watch, outcome: Option<Status>, deadline: f64) -> Result<Reply> {
        let (_, built, race) = self.running()?;
        let Some(moments) = race.watch(round, traced_rounds(built, watch), watch.player, watch.infoset, deadline)
        else {
            return Ok(Reply::Replaying(race.round()));
        };
        let report = race.lead().report();
        let (meaning, policy) = match built {
            Built::Logistic(problem, _) => (problem.margins(&report.x), Vec::new()),
            Built::Mdp(mdp) => (mdp.values(&report.x), mdp.policy(&report.x)),
            Built::Matrix(_) | Built::Tree(_) => Default::default(),
        };
        let decisions = Player::BOTH.map(|player| race.lead().decision(player).to_vec());
        let (curves, furthest) = (race.curves(), race.furthest());
        Ok(Reply::Frame(Box::new(Frame {
            watch,
            report,
            decisions,
            moments,
            curves,
            furthest,
            outcome,
            meaning,
            policy,
        })))
    }
}

fn traced_rounds(built: &Built, watch: Watch) -> u64 {
    let problem = built.problem();
    let [own, other] = [watch.player, watch.player.opponent()].map(|player| match problem.domain(player) {
        Domain::Set(set) => set.dim(),
        Domain::Tree(tree) => tree.sequences(),
    });
    match built {
        // On a tree the learner is that of one information set, but every round costs the whole tree.
        Built::Tree(_) if own + other <= 2000 => TRAIL_ROUNDS / 4,
        Built::Tree(_) => 1,
        _ if own > MOST_TRACED_COORDINATES => 0,
        _ if own <= MOST_TRAILED_COORDINATES && other <= 200 => TRAIL_ROUNDS,
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::document::{Document, link};
    use crate::solver::Solver;
    use crate::web::messages::Job;
    use std::cell::Cell;

    const WATCH: Watch = Watch { player: Player::First, infoset: 0 };

    /// Every look at the clock takes a tenth of a millisecond, so slices are short.
    fn hasty_clock() -> f64 {
        thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
        NOW.replace(NOW.get() + 0.1)
    }

    fn loaded(fragment: &str) -> (Session, Document) {
        let document = Document::from_pairs(&link::read(fragment).unwrap()).unwrap();
        let mut session = Session::new(hasty_clock);
        session.answer(Request::Load(Job { source: document.source(), entrants: document.entrants() }), &[]).unwrap();
        (session, document)
    }

    fn run_to_the_end(session: &mut Session, limit: u64, target: f64) -> Box<Frame> {
        let mut from = 0;
        loop {
            match session.answer(Request::Run { from, limit, target: Some(target), watch: WATCH }, &[]).unwrap() {
                Reply::Frame(frame) if frame.outcome.is_some() => return frame,
                Reply::Frame(frame) => from = frame.report.round,
                _ => {}
            }
        }
    }

    #[test]
    fn slices_end_on_the_round_where_one_long_solve_does() {
        for target in [1e-3, 1e-4, 1e-5, 1e-6] {
            let (mut session, document) = loaded("");
            let mut solver = Solver::new(document.source().build().unwrap().problem(), document.racing()[0]).unwrap();
            solver.solve(5.0 * target, u64::MAX);
            let frame = run_to_the_end(&mut session, 1 << 30, target);
            assert_eq!((frame.report, frame.outcome), (solver.report(), Some(Status::Solved)));
        }
    }

    #[test]
    fn a_run_says_when_it_meets_its_limit_or_diverges() {
        let frame = run_to_the_end(&mut loaded("methods=rm").0, 1234, 1e-9);
        assert_eq!((frame.report.round, frame.outcome), (1234, Some(Status::RoundLimit)));
        assert_eq!(
            run_to_the_end(&mut loaded("methods=omd&step=1e308").0, 1 << 30, 1e-9).outcome,
            Some(Status::Diverged)
        );
        let frame = run_to_the_end(&mut loaded("methods=sp-cba-plus,omd&step=1e308").0, 1 << 30, 1e-3);
        assert_eq!(frame.curves.iter().map(|curve| curve.last().unwrap().diverged).collect::<Vec<_>>(), [false, true]);
    }
}
