//! When a run hands its averages to the problem's exact finishing step, and the best result of that step.

use super::schedule::GAP_CHECK_INTERVAL;
use crate::problems::{Bounds, F32Losses, Problem};
use std::rc::Rc;

const MOST_ATTEMPTS: u32 = 3;
/// The fewest rounds for which it pays to make a single-precision copy of the losses.
const ROUNDS_WORTH_F32_LOSSES: u64 = 100;

/// The pair of strategies that a finishing step found, with its certified bounds.
pub(super) struct FinishResult {
    pub pair: [Vec<f64>; 2],
    pub bounds: Bounds,
}

#[derive(Clone, Default)]
pub(super) struct Finishing {
    /// The round after which the next attempt is made, if there is to be one.
    pub next_attempt_round: Option<u64>,
    pub attempts: u32,
    pub best: Option<Rc<FinishResult>>,
    /// The faster single-precision losses, which the rounds use until the first attempt. Bounds never use them.
    pub f32_losses: Option<Rc<F32Losses>>,
}

impl Finishing {
    pub fn of(problem: &dyn Problem) -> Self {
        let rounds = problem.rounds_before_finish();
        let f32_losses = rounds.filter(|&rounds| rounds >= ROUNDS_WORTH_F32_LOSSES).and_then(|_| problem.f32_losses());
        Self {
            next_attempt_round: rounds.map(|rounds| rounds.next_multiple_of(GAP_CHECK_INTERVAL)),
            f32_losses: f32_losses.map(Rc::new),
            ..Self::default()
        }
    }

    pub fn gap(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.bounds.upper - best.bounds.lower)
    }

    /// Records an attempt's result. If the best gap is still above `precision` and attempts remain, the next one is
    /// scheduled for twice the round number.
    pub fn record(&mut self, found: Option<FinishResult>, precision: f64) {
        if let Some(found) = found.filter(|found| found.bounds.upper - found.bounds.lower < self.gap()) {
            self.best = Some(Rc::new(found));
        }
        self.attempts += 1;
        let will_retry = self.gap() > precision && self.attempts < MOST_ATTEMPTS;
        self.next_attempt_round = self.next_attempt_round.filter(|_| will_retry).map(|round| 2 * round);
    }
}

#[test]
fn a_finishing_step_that_is_interrupted_at_any_point_gives_strategies() {
    use crate::problems::random::{Distribution, Random};
    use crate::problems::{Dataset, Domain, Goal, MatrixGame, Mdp, Player, RobustLogistic};
    use std::cell::Cell;

    let payoffs = Random::new(1).draws(Distribution::Normal, 40 * 40);
    let samples = Dataset::synthetic(Distribution::Normal, 20, 3, 1).unwrap();
    let problems: [Box<dyn Problem>; 3] = [
        Box::new(MatrixGame::new(40, 40, payoffs, Goal::Maximise).unwrap()),
        Box::new(RobustLogistic::new(&samples, Default::default()).unwrap()),
        Box::new(Mdp::garnet(30, 5, 0.2, 0.9, 1).unwrap()),
    ];
    for problem in problems {
        let [Domain::Set(x_set), Domain::Set(y_set)] = Player::BOTH.map(|player| problem.domain(player)) else {
            panic!()
        };
        let gap_after = |checks: u32| {
            let checks_left = Cell::new(checks);
            let is_interrupted = || checks_left.replace(checks_left.get().saturating_sub(1)) == 0;
            let [x, y] = problem.finish([&x_set.centre(), &y_set.centre()], 0, &is_interrupted).unwrap();
            assert!(x_set.distance(&x) < 1e-9 && y_set.distance(&y) < 1e-9, "{problem:?} after {checks} checks");
            let Bounds { lower, upper } = problem.bounds(&x, &y);
            upper - lower
        };
        assert!((1..70).all(|checks| gap_after(checks) > -1e-12));
        assert!(gap_after(0) > 1e-6 && gap_after(u32::MAX) < 1e-10, "{problem:?}");
    }
}
