//! Runs several methods on one problem in step. It keeps a bounded history, and can replay to any round.

mod checkpoints;
mod fixed_player_game;
mod guarantee;
mod sampling;
mod solver_queries;

pub(crate) use fixed_player_game::value_at;
pub(crate) use guarantee::caveat;

use super::messages::Watch;
use super::sample::next_sampled_round;
use super::{Sample, TracedRound};
use crate::Result;
use crate::error::require;
use crate::problems::{Player, Problem};
use crate::solver::settings::Script;
use crate::solver::{Settings, Solver};
use checkpoints::Checkpoints;
use fixed_player_game::FixedPlayerGame;
use guarantee::Guarantee;
use std::rc::Rc;

/// Returns the time in milliseconds since an arbitrary fixed origin.
pub(crate) type Clock = fn() -> f64;

/// The first method's latest rounds, traced for drawing.
pub(crate) struct Recording {
    /// Each player's records, one for each round. A player who is not watched has none.
    pub recent_rounds: [Vec<TracedRound>; 2],
    /// The first method's solver at the start of the last of those rounds.
    pub before: Option<Solver>,
}

pub(crate) struct Comparison {
    solvers: Vec<Solver>,
    guarantee: Option<Guarantee>,
    checkpoints: Checkpoints,
    clock: Clock,
    /// Each method's samples, up to the furthest round played.
    samples: Vec<Vec<Sample>>,
    /// Each method's time spent on rounds up to the furthest one. Replays and sampling are not counted.
    seconds: Vec<f64>,
    furthest: u64,
    /// The number of rounds between two readings of the clock. It adapts to how long a round takes.
    batch_rounds: u64,
}

impl Comparison {
    pub fn new(problem: &Rc<dyn Problem>, method_settings: &[Settings], clock: Clock) -> Result<Self> {
        require!(!method_settings.is_empty(), "choose at least one method");
        let problem = match method_settings[0].script.as_ref().and_then(Script::fixed_player) {
            Some(player) => Rc::new(FixedPlayerGame { game: problem.clone(), player }),
            None => problem.clone(),
        };
        let solvers: Vec<_> = method_settings
            .iter()
            .map(|settings| Solver::new(problem.clone(), settings.clone()))
            .collect::<Result<_>>()?;
        Ok(Self {
            guarantee: Guarantee::of(&solvers[0]),
            checkpoints: Checkpoints::new(&solvers),
            samples: vec![Vec::new(); solvers.len()],
            seconds: vec![0.0; solvers.len()],
            furthest: 0,
            batch_rounds: 1,
            solvers,
            clock,
        })
    }

    /// The solver of the first method, which is the one that the readouts and the pictures show.
    pub fn first_solver(&self) -> &Solver {
        &self.solvers[0]
    }

    pub fn round(&self) -> u64 {
        self.first_solver().round()
    }

    /// The time that the first method has computed for.
    pub fn seconds(&self) -> f64 {
        self.seconds[0]
    }

    pub fn furthest(&self) -> u64 {
        self.furthest
    }

    /// Moves forwards or backwards to `round`, stopping early at `deadline`. Returns whether it arrived.
    pub fn seek(&mut self, round: u64, deadline: f64) -> bool {
        let nearest = self.checkpoints.latest_up_to(round);
        if round < self.round() || nearest[0].round() > self.round() {
            self.solvers = nearest.to_vec();
        }
        self.run(round, None, deadline);
        self.round() == round
    }

    /// Plays until round `limit`, until the `deadline`, or until the first method reaches `target_gap`. Returns whether
    /// it has reached the target.
    pub fn run(&mut self, limit: u64, target_gap: Option<f64>, deadline: f64) -> bool {
        while self.round() < limit {
            let (from, started) = (self.round(), (self.clock)());
            let mut to = limit.min(from + self.batch_rounds).min(self.checkpoints.next_due(from));
            to = to.min(if from < self.furthest { self.furthest } else { next_sampled_round(from) });
            let reached = self.play_to(to, target_gap);
            let now = (self.clock)();
            if now - started > 4.0 {
                self.batch_rounds = (self.batch_rounds / 2).max(1);
            } else if now - started < 1.0 && to - from == self.batch_rounds {
                self.batch_rounds *= 2;
            }
            if reached || now >= deadline {
                return reached;
            }
        }
        false
    }

    /// Saves a checkpoint at the current round, because a replay will soon start from it.
    pub fn save_recent_checkpoint(&mut self) {
        self.checkpoints.save_recent_checkpoint(&self.solvers);
    }

    fn play_to(&mut self, mut to: u64, target_gap: Option<f64>) -> bool {
        let (from, mut reached) = (self.round(), false);
        for (index, solver) in self.solvers.iter_mut().enumerate() {
            let started = (self.clock)();
            while let Some(target) =
                target_gap.filter(|_| index == 0 && !reached && Solver::next_gap_check(solver.round()) <= to)
            {
                solver.advance_to(Solver::next_gap_check(solver.round()));
                reached = solver.has_reached(target);
                if reached {
                    to = solver.round();
                }
            }
            solver.advance_to(to);
            if to > self.furthest {
                self.seconds[index] += ((self.clock)() - started) / 1000.0;
            }
        }
        if to > self.furthest && to == next_sampled_round(from) {
            for index in 0..self.solvers.len() {
                let sample = self.sample(index, self.seconds[index]);
                self.samples[index].push(sample);
            }
        }
        self.furthest = self.furthest.max(to);
        self.checkpoints.save_if_due(&self.solvers);
        reached
    }

    fn sample(&self, index: usize, seconds: f64) -> Sample {
        Sample::of(&self.solvers[index], seconds, self.guarantee.as_ref().filter(|_| index == 0))
    }

    /// Each method's samples so far. The last sample is always of the current round.
    pub fn curves(&self) -> Vec<Vec<Sample>> {
        let round = self.round();
        let curve = |(index, samples): (usize, &Vec<Sample>)| {
            let mut curve = samples[..samples.partition_point(|sample| sample.round <= round)].to_vec();
            let last = curve.last().map_or((0, 0.0), |sample| (sample.round, sample.seconds));
            if last.0 < round {
                curve.push(self.sample(index, if round == self.furthest { self.seconds[index] } else { last.1 }));
            }
            curve
        };
        self.samples.iter().enumerate().map(curve).collect()
    }

    /// Moves to `round` like [`Comparison::seek`], and records up to `count` rounds that end there.
    pub fn watch(&mut self, round: u64, count: u64, watch: Watch, deadline: f64) -> Option<Recording> {
        let from = round.saturating_sub(count);
        if !self.seek(from, deadline) {
            return None;
        }
        self.save_recent_checkpoint();
        let mut recent_rounds = [Vec::new(), Vec::new()];
        for player in Player::BOTH.into_iter().filter(|&player| watch.both || player == watch.player) {
            recent_rounds[player as usize] = self.record(round, player, watch.infoset);
        }
        let before = (from < round).then(|| {
            self.run(round - 1, None, f64::INFINITY);
            self.first_solver().clone()
        });
        self.run(round, None, f64::INFINITY);
        Some(Recording { recent_rounds, before })
    }

    /// Traces `player`'s learner from the current round up to `round`. On a tree, the learner is that of `infoset`.
    fn record(&self, round: u64, player: Player, infoset: usize) -> Vec<TracedRound> {
        // A copy is traced, so that tracing costs the first method none of its measured time.
        let mut watched = self.first_solver().clone();
        let recent_rounds = (self.round()..round).map(|_| {
            let trace = watched.play(Some((player, infoset)));
            let decision = <[f64; 3]>::try_from(watched.decision(player)).ok();
            let decision_and_average = decision
                .and_then(|decision| Some([decision, watched.averages()[player as usize][..].try_into().ok()?]));
            TracedRound { trace, decision_and_average }
        });
        recent_rounds.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problems::{Goal, MatrixGame};
    use crate::solver::Method;

    fn opening_game() -> Rc<dyn Problem> {
        Rc::new(MatrixGame::new(2, 2, vec![3.0, -1.0, -2.0, 1.0], Goal::Maximise).unwrap())
    }

    fn comparison() -> Comparison {
        Comparison::new(&opening_game(), &[Method::SpCbaPlus.into(), Method::Rm.into()], || 0.0).unwrap()
    }

    #[test]
    fn scrubbing_gives_the_same_bits_as_playing_straight() {
        let mut comparison = comparison();
        for round in [50_000, 3, 0, 49_999, 777, 60_001, 60_000] {
            let [recent_rounds, _] =
                comparison.watch(round, 5, Watch::of(Player::First), f64::INFINITY).unwrap().recent_rounds;
            let mut straight = Solver::new(opening_game(), Method::SpCbaPlus).unwrap();
            straight.advance_to(round);
            assert_eq!(comparison.first_solver().report(), straight.report());
            assert_eq!(recent_rounds.len() as u64, round.min(5));
            assert_eq!(comparison.curves()[1].last().map_or(0, |sample| sample.round), round);
        }
    }

    #[test]
    fn history_stays_small_over_millions_of_rounds() {
        let mut comparison = comparison();
        comparison.run(2_000_000, None, f64::INFINITY);
        assert!(comparison.samples[0].len() < 600 && comparison.checkpoints.len() <= 64);
    }

    #[test]
    fn a_run_stops_where_solve_does() {
        let (mut comparison, mut solver) = (comparison(), Solver::new(opening_game(), Method::SpCbaPlus).unwrap());
        assert!(comparison.run(1_000_000, Some(1e-4), f64::INFINITY));
        solver.solve(1e-4, 1_000_000);
        assert_eq!((comparison.round(), comparison.solvers[1].round()), (solver.round(), solver.round()));
    }

    #[test]
    fn the_gap_stays_under_the_papers_bound() {
        let mut comparison = comparison();
        comparison.run(5000, None, f64::INFINITY);
        assert!(comparison.curves()[0].iter().all(|sample| sample.gap <= sample.bound.unwrap()));
        // After one round the bound is 2κL for each player, with L the longest column and row: √13 and √10.
        assert!((comparison.curves()[0][0].bound.unwrap() - 2.0 * (13f64.sqrt() + 10f64.sqrt())).abs() < 1e-12);
    }
}
