//! Counts allocations. It is a test program of its own because it replaces the allocator.

#![cfg(not(target_arch = "wasm32"))]

use blackwell::approach::forecast::{Forecaster, Rule};
use blackwell::approach::{VectorGame, correlated};
use blackwell::problems::{Dataset, ExtensiveGame, Goal, MatrixGame, Mdp, Problem, RobustLogistic};
use blackwell::sets::ball;
use blackwell::solver::{Method, Solver};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::rc::Rc;

thread_local! {
    static BYTES: Cell<usize> = const { Cell::new(0) };
    /// The bytes in use, and the most that have been.
    static HELD: Cell<[isize; 2]> = const { Cell::new([0; 2]) };
}

fn hold(change: isize) {
    let [now, most] = HELD.get();
    HELD.set([now + change, most.max(now + change)]);
}

struct Counting;

// SAFETY: every call goes straight to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BYTES.set(BYTES.get() + layout.size());
        hold(layout.size() as isize);
        unsafe { System.alloc(layout) }
    }
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        hold(-(layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn bytes_allocated_by(work: impl FnOnce()) -> usize {
    let before = BYTES.get();
    work();
    BYTES.get() - before
}

fn payoffs(count: u32) -> Vec<f64> {
    (0..count).map(|index| f64::from(index).powi(2).sin()).collect()
}

#[test]
fn a_round_allocates_nothing() {
    let mut data = Dataset::new(1);
    (0..9).for_each(|index| data.push(index % 3 == 0, &[(0, f64::from(index))]).unwrap());
    let balls = [1.0, 3.0].map(|p| ball(p, vec![0.5; 4], 2.0).unwrap());
    let problems: [Rc<dyn Problem>; 5] = [
        Rc::new(MatrixGame::new(9, 7, payoffs(63), Goal::Maximise).unwrap()),
        Rc::new(MatrixGame::on_sets(balls[0].clone(), balls[1].clone(), payoffs(16), Goal::Maximise).unwrap()),
        Rc::new(ExtensiveGame::kuhn()),
        Rc::new(RobustLogistic::new(&data, Default::default()).unwrap()),
        Rc::new(Mdp::garnet(5, 3, 0.5, 0.9, 1).unwrap()),
    ];
    let mut measured = 0;
    for (index, problem) in problems.into_iter().enumerate() {
        let is_on_simplexes = index == 0 || index == 2;
        for &method in Method::all() {
            let needs_simplexes =
                matches!(method, Method::Rm | Method::RmPlus | Method::PrmPlus | Method::Dcfr | Method::AdaHedge);
            if (needs_simplexes && !is_on_simplexes) || method == Method::SpCbaPlusFinished {
                continue;
            }
            let mut solver = Solver::new(problem.clone(), method).unwrap();
            // The general cone projection sizes its workspace in the first round.
            solver.step();
            assert_eq!(bytes_allocated_by(|| (0..300).for_each(|_| solver.step())), 0, "{method} on problem {index}");
            measured += 1;
        }
    }
    assert!(measured >= 53, "{measured}");
}

#[test]
fn a_solver_takes_little_more_than_twice_its_matrix() {
    let bytes = bytes_allocated_by(|| {
        let game = MatrixGame::new(500, 500, payoffs(250_000), Goal::Maximise).unwrap();
        Solver::new(Rc::new(game), Method::SpCbaPlusRestarted).unwrap().solve(0.0, 50);
    });
    assert!((250_000 * 8..=250_000 * 8 * 21 / 10).contains(&bytes), "{bytes}");
}

#[test]
fn a_million_rounds_of_forecasts_or_of_correlated_play_allocate_nothing() {
    let mut forecaster = Forecaster::new(8, Rule::Blackwell).unwrap();
    let cells = payoffs(18).chunks(2).map(|cell| [cell[0], cell[1]]).collect();
    let mut play = correlated::Play::new(VectorGame::new(3, 3, cells).unwrap(), correlated::Regret::Pairwise);
    let bytes = bytes_allocated_by(|| {
        for _ in 0..1_000_000 {
            forecaster.observe(forecaster.expected_forecast() < 0.5);
            play.step();
        }
    });
    assert_eq!(bytes, 0);
    assert!(forecaster.calibration() <= forecaster.bound(1_000_000) && play.swap_gain() <= play.bound(1_000_000));
}

#[test]
fn an_answer_takes_at_most_four_times_its_matrix() {
    // Every action is played, so the finish inverts the whole matrix.
    let diagonal = |cell: u32| if cell.is_multiple_of(301) { 1.0 } else { 0.0 };
    HELD.set([0; 2]);
    let game = MatrixGame::new(300, 300, (0..90_000).map(diagonal).collect(), Goal::Maximise).unwrap();
    assert!(blackwell::solver::answer(Rc::new(game)).unwrap().is_solved);
    assert!((3 * 720_000..=4 * 720_000).contains(&HELD.get()[1]), "{:?}", HELD.get());
}
