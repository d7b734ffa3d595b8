//! Tolerances, limits, cancellation, observers, and learners of one's own.

use crate::{assert_close, game};
use blackwell::learners::{Cba, Learner, RegretMatching, Variant};
use blackwell::problems::{ExtensiveGame, GradientProblem, MatrixGame, Player, Problem};
use blackwell::sets::hyperrectangle;
use blackwell::solver::{AnswerOptions, Method, Outcome, RoundRecord, Solver, Status, answer_with};
use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;
use std::time::Duration;

/// OpenSpiel's value of Leduc poker, to the digits given.
const LEDUC: f64 = -0.085_606_424;

fn leduc_with(set: impl FnOnce(&mut AnswerOptions)) -> Outcome {
    let mut options = AnswerOptions::default();
    set(&mut options);
    let outcome = answer_with(Rc::new(ExtensiveGame::leduc(3).unwrap()), options, |_| Continue(())).unwrap();
    assert!(outcome.proved.lower <= LEDUC + 1e-9 && LEDUC - 1e-9 <= outcome.proved.upper, "{:?}", outcome.proved);
    outcome
}

fn opening_game() -> Rc<MatrixGame> {
    game(&[vec![3.0, -1.0], vec![-2.0, 1.0]])
}

fn records(mut solver: Solver, rounds: u64) -> Vec<RoundRecord> {
    let mut records = Vec::new();
    let status = solver.solve_observed(-1.0, rounds, |record| {
        records.push(record.clone());
        Continue(())
    });
    assert_eq!((status, records.len() as u64), (Status::RoundLimit, rounds));
    records
}

#[test]
fn a_search_stops_at_its_tolerance_or_limit_with_a_valid_interval() {
    let loose = leduc_with(|options| options.tolerance = Some(1e-3));
    assert!(loose.status == Status::Solved && loose.answer.is_solved && (1e-5..=1e-3).contains(&loose.answer.gap));
    let short = leduc_with(|options| options.round_limit = Some(7));
    assert_eq!((short.status, short.rounds, short.answer.is_solved), (Status::RoundLimit, 7, false));
    let hurried = leduc_with(|options| options.time_limit = Some(Duration::ZERO));
    assert_eq!((hurried.status, hurried.rounds), (Status::TimeLimit, 0));
}

#[test]
fn a_tolerance_must_be_a_finite_number_of_0_or_more() {
    for tolerance in [-1.0, f64::NAN, f64::INFINITY] {
        let mut options = AnswerOptions::default();
        options.tolerance = Some(tolerance);
        assert!(answer_with(opening_game(), options, |_| Continue(())).unwrap_err().to_string().contains("tolerance"));
    }
}

/// F(x, y) = |x − ⅓| − y², on which the gap of the tangents never closes. Each gradient takes a millisecond.
fn slow_problem() -> Rc<dyn Problem> {
    let interval = hyperrectangle(&[-1.0], &[1.0]).unwrap();
    let slope = |x: &[f64], _: &[f64], gradient: &mut [f64]| {
        std::thread::sleep(Duration::from_millis(1));
        gradient[0] = (x[0] - 1.0 / 3.0).signum();
    };
    Rc::new(GradientProblem::new(interval.clone(), interval, slope, |_, y, gradient| gradient[0] = -2.0 * y[0]))
}

#[test]
fn progress_grows_until_the_caller_cancels() {
    let mut reports = Vec::new();
    let outcome = answer_with(slow_problem(), AnswerOptions::default(), |progress| {
        reports.push(*progress);
        if reports.len() < 4 { Continue(()) } else { Break(()) }
    });
    let Outcome { status, rounds, .. } = outcome.unwrap();
    assert_eq!((status, reports.len(), reports[0].round, reports[3].round), (Status::Cancelled, 4, 0, rounds));
    assert!(reports.is_sorted_by(|a, b| a.round < b.round && a.fraction <= b.fraction));
    // Unless the caller sets a limit, such a problem gets 50 seconds. Three pauses of 50 ms have used some of them.
    assert!((0.15 / 50.0..=1.0).contains(&reports[3].fraction), "{reports:?}");
}

#[test]
fn an_observer_sees_two_rounds_of_regret_matching_as_worked_by_hand() {
    let rounds = records(Solver::new(opening_game(), Method::Rm).unwrap(), 2);
    // Round 1 is uniform. The rows pay 1 and −½, the columns concede ½ and 0, and the payoff is ¼.
    let [rows, columns] = &rounds[0].players;
    assert_eq!([&rows.decision[..], &rows.aggregate, &columns.aggregate], [[0.5, 0.5], [0.75, -0.75], [-0.25, 0.25]]);
    // Round 2 plays the first row against the second column, for −1. The second row would have paid 1, and the first
    // column would have conceded 3.
    let [rows, columns] = &rounds[1].players;
    assert_eq!([&rows.decision[..], &columns.decision], [[1.0, 0.0], [0.0, 1.0]]);
    assert_eq!([&rows.aggregate[..], &columns.aggregate], [[0.75, 1.25], [-4.25, 0.25]]);
    assert_eq!((&rows.action_regrets[..], rows.regret), (&[0.375, 0.625][..], 0.625));
    assert_eq!((&rounds[1].report.x[..], rounds[1].report.gap), (&[0.75, 0.25][..], 0.75));
}

#[test]
fn observing_does_not_change_a_run() {
    for &method in Method::all() {
        let solver = Solver::new(Rc::new(ExtensiveGame::kuhn()), method).unwrap();
        let mut plain = solver.clone();
        (0..45).for_each(|_| plain.step());
        assert_eq!(records(solver, 45)[44].report, plain.report(), "{method}");
    }
}

#[test]
fn the_recorded_decisions_are_those_that_were_averaged_also_after_a_restart() {
    let rounds = records(Solver::new(opening_game(), Method::SpCbaPlusRestarted).unwrap(), 40);
    // CBA⁺ plays û/ũ. A restart turns the aggregate, so the next decision differs from the last round's û/ũ.
    let is_restart = |pair: &[RoundRecord]| {
        let aggregate = &pair[0].players[1].aggregate;
        (aggregate[1] / aggregate[0] - pair[1].players[1].decision[0]).abs() > 1e-9
    };
    let restart = rounds.windows(2).find(|pair| is_restart(pair)).expect("a restart");
    assert_close(&restart[1].players[1].decision, &restart[0].report.y, 1e-12);
}

#[test]
fn an_observer_can_cancel() {
    let mut solver = Solver::new(opening_game(), Method::Rm).unwrap();
    let status =
        solver.solve_observed(0.0, 100, |record| if record.report.round < 3 { Continue(()) } else { Break(()) });
    assert_eq!((status, solver.report().round), (Status::Cancelled, 3));
}

#[test]
fn ones_own_regret_matching_on_a_tree_is_cfr() {
    let kuhn = Rc::new(ExtensiveGame::kuhn());
    let mut players = Vec::new();
    let own = Solver::with_learners(kuhn.clone(), Method::RmPlus, |player, set| {
        players.push(player);
        Box::new(RegretMatching::new(set.dim(), Variant::Plus))
    });
    assert_eq!(players, [[Player::First; 6], [Player::Second; 6]].concat());
    let [own, built_in] =
        [own, Solver::new(kuhn, Method::RmPlus)].map(|solver| records(solver.unwrap(), 30).remove(29));
    assert_close(&own.report.x, &built_in.report.x, 1e-12);
    assert_close(&own.players[1].aggregate, &built_in.players[1].aggregate, 1e-12);
}

#[test]
fn the_smallest_losses_give_no_infinite_decision() {
    for variant in [Variant::Plain, Variant::Plus, Variant::Predictive] {
        let conic = Cba::new(hyperrectangle(&[0.0, 0.0], &[1.0, 1.0]).unwrap(), variant);
        let learners: [Box<dyn Learner>; 2] = [Box::new(conic), Box::new(RegretMatching::new(2, variant))];
        for mut learner in learners {
            learner.observe(&[1e-320, 0.0], 1.0);
            assert_eq!(learner.decision(), [0.5, 0.5]);
        }
    }
}

/// Gradient descent that forgets to project.
#[derive(Clone)]
struct Careless(Vec<f64>);

impl Learner for Careless {
    fn decision(&self) -> &[f64] {
        &self.0
    }

    fn observe(&mut self, loss: &[f64], _: f64) {
        self.0.iter_mut().zip(loss).for_each(|(probability, loss)| *probability -= loss);
    }
}

#[test]
fn a_learner_that_leaves_its_set_cannot_spoil_the_bounds() {
    let careless = |start: Vec<f64>| {
        Solver::with_learners(opening_game(), Method::RmPlus, |_, _| Box::new(Careless(start.clone())))
    };
    for start in [vec![1.0], vec![0.7, 0.7], vec![f64::NAN, 1.0]] {
        assert!(careless(start).unwrap_err().to_string().contains("first player's learner is not in its set"));
    }
    let mut solver = careless(vec![0.5, 0.5]).unwrap();
    assert_eq!(solver.solve(0.0, 100), Status::Diverged);
    assert_eq!((solver.report().lower, solver.report().upper), (0.0, 1.0));
}

#[test]
fn an_mdp_whose_rewards_are_all_equal_is_solved() {
    let outcome = |state: usize, action: usize| (-1.0, vec![((state + action) % 5, 0.3), ((2 * state + 1) % 5, 0.7)]);
    let answer =
        blackwell::solver::answer(Rc::new(blackwell::problems::Mdp::from_fn(5, 3, 0.9, outcome).unwrap())).unwrap();
    assert!(answer.is_solved && answer.lower == -1.0, "{answer:?}");
}
