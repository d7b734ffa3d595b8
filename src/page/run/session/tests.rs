use super::*;
use crate::formats::Payoffs;
use crate::formats::spec::MatrixSpec;
use crate::page::run::loaded::load_matrix_only;
use crate::page::run::messages::encode;
use crate::problems::Goal;
use crate::solver::{Method, Solver, StepSize};
use std::cell::Cell;

pub const WATCH: Watch = Watch::of(Player::First);

pub fn game(payoffs: &str) -> MatrixSpec {
    MatrixSpec { payoffs: Rc::new(Payoffs::parse(payoffs).unwrap()), goal: Goal::Maximise, sets: Default::default() }
}

pub fn opening_game() -> ProblemSpec {
    ProblemSpec::Matrix(game("3,-1;-2,1"))
}

/// A session whose clock advances by 0.1 ms whenever it is read, so that each request computes only a few rounds.
pub fn fast_clock_session() -> Session {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    Session::new(|| NOW.replace(NOW.get() + 0.1), load_matrix_only)
}

fn run_to_the_end(method_settings: Vec<Settings>, limit: u64, target: f64) -> Box<Frame> {
    let mut session = fast_clock_session();
    session.answer(Request::Load { script: None, method_settings }, &encode(&opening_game())).unwrap();
    let mut from = 0;
    loop {
        match session.answer(Request::Run { from, limit, target: Some(target), watch: WATCH }, &[]).unwrap() {
            Reply::Frame(frame) if frame.outcome.is_some() => return frame,
            Reply::Frame(frame) => from = frame.after.report.round,
            _ => {}
        }
    }
}

#[test]
fn slices_end_on_the_round_where_one_long_solve_does() {
    for target in [1e-3, 1e-4, 1e-5, 1e-6] {
        let mut solver = Solver::new(opening_game().build().unwrap().problem(), Method::SpCbaPlus).unwrap();
        solver.solve(5.0 * target, u64::MAX);
        let frame = run_to_the_end(vec![Method::SpCbaPlus.into(), Method::Rm.into()], 1 << 30, target);
        assert_eq!((frame.after.report, frame.outcome), (solver.report(), Some(Status::Solved)));
    }
}

#[test]
fn a_run_says_when_it_meets_its_limit_or_diverges() {
    let frame = run_to_the_end(vec![Method::Rm.into()], 1234, 1e-9);
    assert_eq!((frame.after.report.round, frame.outcome), (1234, Some(Status::RoundLimit)));
    let reckless = Settings { step_size: StepSize::Fixed(1e308), ..Method::Omd.into() };
    assert_eq!(run_to_the_end(vec![reckless.clone()], 1 << 30, 1e-9).outcome, Some(Status::Diverged));
    let frame = run_to_the_end(vec![Method::SpCbaPlus.into(), reckless], 1 << 30, 1e-3);
    assert_eq!(frame.curves.iter().map(|curve| curve.last().unwrap().diverged).collect::<Vec<_>>(), [false, true]);
}
