//! Problems that are given by their gradients, and boxes.

use crate::{assert_close, dot, minus, seeded};
use blackwell::problems::{GradientProblem, Problem};
use blackwell::sets::{Simplex, hyperrectangle};
use blackwell::solver::{AnswerOptions, Outcome, Status, answer_with};
use proptest::prelude::*;
use std::ops::ControlFlow;
use std::rc::Rc;

fn solved(problem: GradientProblem, tolerance: f64) -> Outcome {
    let mut options = AnswerOptions::default();
    options.tolerance = Some(tolerance);
    options.round_limit = Some(50_000);
    answer_with(Rc::new(problem), options, |_| ControlFlow::Continue(())).unwrap()
}

/// F(x, y) = factor · ((x − ½)² + xy) on [−1, 1]². Its value is factor/4, at x = 0 and y = 1.
fn bowl(factor: f64) -> GradientProblem {
    let interval = hyperrectangle(&[-1.0], &[1.0]).unwrap();
    GradientProblem::new(
        interval.clone(),
        interval,
        move |x, y, gradient| gradient[0] = factor * (2.0 * x[0] - 1.0 + y[0]),
        move |x, _, gradient| gradient[0] = factor * x[0],
    )
}

#[test]
fn gradients_certify_a_gap_but_only_the_objective_gives_a_value() {
    for factor in [1e-3, 1.0, 1e3] {
        let Outcome { answer, status, .. } = solved(bowl(factor), 1e-4 * factor);
        assert_eq!((status, answer.lower, answer.upper), (Status::Solved, f64::NEG_INFINITY, f64::INFINITY));
        assert_close(&[answer.x[0], answer.y[0]], &[0.0, 1.0], 0.03);

        let with_value = bowl(factor).with_objective(move |x, y| factor * ((x[0] - 0.5).powi(2) + x[0] * y[0]));
        let answer = solved(with_value, 1e-4 * factor).answer;
        assert!(answer.is_solved && (answer.lower..=answer.upper).contains(&(0.25 * factor)), "{answer:?}");
    }
}

#[test]
fn a_matrix_game_can_be_given_by_its_gradients() {
    let problem = GradientProblem::new(
        Rc::new(Simplex(2)),
        Rc::new(Simplex(2)),
        |_, y, gradient| gradient.copy_from_slice(&[dot(&[-3.0, 1.0], y), dot(&[2.0, -1.0], y)]),
        |x, _, gradient| gradient.copy_from_slice(&[dot(&[-3.0, 2.0], x), dot(&[1.0, -1.0], x)]),
    );
    let answer = solved(problem, 1e-10).answer;
    assert_close(&[answer.x[0], answer.y[0]], &[3.0 / 7.0, 2.0 / 7.0], 1e-9);
}

#[test]
fn a_box_far_from_the_origin_and_with_unequal_sides_is_no_obstacle() {
    // F = (x₁ − 1003)² + (x₂ − 1)² + x₂y − y², where x₂ ≤ ½ binds, and y = x₂/2.
    let problem = GradientProblem::new(
        hyperrectangle(&[1000.0, 0.0], &[1010.0, 0.5]).unwrap(),
        hyperrectangle(&[-1.0], &[1.0]).unwrap(),
        |x, y, gradient| gradient.copy_from_slice(&[2.0 * (x[0] - 1003.0), 2.0 * (x[1] - 1.0) + y[0]]),
        |x, y, gradient| gradient[0] = x[1] - 2.0 * y[0],
    );
    let Outcome { answer, status, .. } = solved(problem, 1e-6);
    assert_eq!(status, Status::Solved);
    assert_close(&[answer.x, answer.y].concat(), &[1003.0, 0.5, 0.25], 1e-5);
}

#[test]
fn one_huge_gradient_does_not_stall_the_search() {
    // F = eˣ − 2x + xy − y²/2. At its saddle point x = y and eˣ + x = 2, and the first step lands at the far end.
    for reach in [10.0, 20.0, 50.0] {
        let problem = GradientProblem::new(
            hyperrectangle(&[-reach], &[reach]).unwrap(),
            hyperrectangle(&[-10.0], &[10.0]).unwrap(),
            |x, y, gradient| gradient[0] += x[0].exp() - 2.0 + y[0],
            |x, y, gradient| gradient[0] += x[0] - y[0],
        );
        let Outcome { answer, status, .. } = solved(problem, 1e-6);
        assert_eq!(status, Status::Solved, "{reach}");
        assert_close(&[answer.x[0], answer.y[0]], &[0.442_854; 2], 1e-5);
    }
}

#[test]
fn a_large_value_does_not_swallow_the_gap() {
    let outcome = solved(bowl(1.0).with_objective(|_, _| 1e18), 1e-6);
    assert!(!outcome.answer.is_solved && outcome.answer.gap >= 128.0);
}

#[test]
fn a_gradient_that_is_not_finite_ends_the_search() {
    for player in [0, 1] {
        let interval = hyperrectangle(&[-1.0], &[1.0]).unwrap();
        // Both players leave 0 in the first round.
        let gradient = |own: usize| {
            move |x: &[f64], _: &[f64], out: &mut [f64]| {
                out[0] = if own == player && x[0] != 0.0 { f64::NAN } else { 1.0 }
            }
        };
        let Outcome { answer, status, rounds, .. } =
            solved(GradientProblem::new(interval.clone(), interval, gradient(0), gradient(1)), 1e-6);
        assert!(status == Status::Diverged && rounds <= 2, "{status:?} after {rounds}");
        assert!(!answer.gap.is_nan() && answer.x[0].is_finite() && answer.y[0].is_finite(), "{answer:?}");
    }
}

#[test]
fn a_box_names_its_faulty_coordinate() {
    let refusal = |lower: &[f64], upper: &[f64]| hyperrectangle(lower, upper).unwrap_err().to_string();
    assert_eq!(refusal(&[0.0, 2.0], &[1.0, 1.0]), "coordinate 2: the lower bound 2 is above the upper bound 1");
    assert!(refusal(&[f64::NAN], &[1.0]).contains("finite") && refusal(&[0.0], &[1.0, 2.0]).contains("2 upper"));
    assert!(refusal(&[], &[]).contains("at least one"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_gap_of_the_tangents_is_never_below_the_true_gap(x in -1.0..1.0_f64, y in -1.0..1.0_f64) {
        let true_gap = (x - 0.5).powi(2) + x.abs() - (y / 2.0 - y * y / 4.0);
        let bounds = bowl(1.0).bounds(&[x], &[y]);
        prop_assert!(bounds.upper - bounds.lower >= true_gap - 1e-15);
    }

    #[test]
    fn a_box_projects_by_clamping(sides in prop::collection::vec((-9.0..9.0_f64, 0.0..5.0_f64, -20.0..20.0_f64), 1..5)) {
        let lower: Vec<f64> = sides.iter().map(|side| side.0).collect();
        let upper: Vec<f64> = sides.iter().map(|side| side.0 + side.1).collect();
        let point: Vec<f64> = sides.iter().map(|side| side.2).collect();
        let set = hyperrectangle(&lower, &upper).unwrap();
        let mut nearest = point.clone();
        set.project(&mut nearest);
        let clamped: Vec<f64> = (0..sides.len()).map(|at| point[at].clamp(lower[at], upper[at])).collect();
        prop_assert!(minus(&nearest, &clamped).iter().all(|error| error.abs() < 1e-12));
        let least: f64 = (0..sides.len()).map(|at| (point[at] * lower[at]).min(point[at] * upper[at])).sum();
        prop_assert!((set.min_loss(&point) - least).abs() < 1e-11);
    }
}
