//! When a run hands its averages to the problem's exact finishing step, and the best result of that step.

use super::schedule::PERIOD;
use crate::problems::{Bounds, F32Losses, Problem};
use std::rc::Rc;

const MOST_ATTEMPTS: u32 = 3;
/// Fewer do not repay the copying.
const ROUNDS_WORTH_F32_LOSSES: u64 = 100;

pub(super) struct Finished {
    pub pair: [Vec<f64>; 2],
    pub bounds: Bounds,
}

#[derive(Clone, Default)]
pub(super) struct Finishing {
    /// The round that ends in the next attempt, if there is to be one.
    pub due: Option<u64>,
    pub attempts: u32,
    pub best: Option<Rc<Finished>>,
    /// Gives the losses until the first attempt. Bounds never come from it.
    pub f32_losses: Option<Rc<F32Losses>>,
}

impl Finishing {
    pub fn of(problem: &dyn Problem) -> Self {
        let rounds = problem.rounds_before_finish();
        let f32_losses = rounds.filter(|&rounds| rounds >= ROUNDS_WORTH_F32_LOSSES).and_then(|_| problem.f32_losses());
        Self {
            due: rounds.map(|rounds| rounds.next_multiple_of(PERIOD)),
            f32_losses: f32_losses.map(Rc::new),
            ..Self::default()
        }
    }

    pub fn gap(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.bounds.upper - best.bounds.lower)
    }

    /// Takes an attempt's result. Unless that has the gap `precision`, the next comes after twice as many rounds.
    pub fn record(&mut self, found: Option<Finished>, precision: f64) {
        if let Some(found) = found.filter(|found| found.bounds.upper - found.bounds.lower < self.gap()) {
            self.best = Some(Rc::new(found));
        }
        self.attempts += 1;
        let goes_on = self.gap() > precision && self.attempts < MOST_ATTEMPTS;
        self.due = self.due.filter(|_| goes_on).map(|round| 2 * round);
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
