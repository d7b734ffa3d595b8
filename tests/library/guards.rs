//! What must never pass silently.

use super::*;
use blackwell::ErrorKind;
use blackwell::formats::read;
use blackwell::learners::{Cba, Learner, RegretMatching, Variant};
use blackwell::problems::{Bounds, Dataset, Domain, ExtensiveGame, Mdp, Player, Problem, RobustLogistic};
use blackwell::sets::{DecisionSet, Polygon, Simplex, ball};
use blackwell::solver::{Method, Solver, Status};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A problem that always claims the same bounds.
struct Claims(f64, f64);

impl Problem for Claims {
    fn domain(&self, _: Player) -> Domain {
        Domain::Set(Rc::new(Simplex(2)))
    }
    fn loss(&self, _: Player, _: &[f64], _: &[f64], loss: &mut [f64]) {
        loss.copy_from_slice(&[1.0, 0.0]);
    }
    fn bounds(&self, _: &[f64], _: &[f64]) -> Bounds {
        Bounds { lower: self.0, upper: self.1 }
    }
}

#[test]
fn nan_and_inverted_bounds_certify_nothing() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    let claims = [(nan, 1.0), (1.0, nan), (nan, nan), (2.0, 1.0), (1e-6, 0.0), (infinity, infinity), (infinity, 0.0)];
    for (lower, upper) in claims {
        for method in [Method::SpCbaPlus, Method::SpCbaPlusRestarted] {
            let mut solver = Solver::new(Rc::new(Claims(lower, upper)), method).unwrap();
            assert_eq!(solver.solve(infinity, 50), Status::RoundLimit, "{lower}, {upper}");
            let report = solver.report();
            assert_eq!([report.lower, report.upper, report.gap], [-infinity, infinity, infinity]);
        }
    }
}

#[test]
fn bounds_crossed_by_rounding_have_a_gap_of_0() {
    for (lower, upper) in [(0.1 + 0.2, 0.3), (1e-17, -1e-17), (1e9 + 1e-6, 1e9)] {
        let mut solver = Solver::new(Rc::new(Claims(lower, upper)), Method::SpCbaPlus).unwrap();
        assert_eq!((solver.solve(0.0, 50), solver.report().gap), (Status::Solved, 0.0));
    }
}

#[track_caller]
fn assert_panics_on_length(work: impl FnOnce()) {
    let message = catch_unwind(AssertUnwindSafe(work)).unwrap_err().downcast::<String>().unwrap();
    assert!(message.contains("coordinates, expected"), "{message}");
}

#[test]
fn a_learner_refuses_a_loss_of_the_wrong_length() {
    let learners: [Box<dyn Learner>; 2] =
        [Box::new(Cba::new(Rc::new(Simplex(2)), Variant::Plus)), Box::new(RegretMatching::new(2, Variant::Plus))];
    for mut learner in learners {
        for loss in [&[][..], &[1.0], &[1.0, 2.0, 3.0]] {
            assert!(learner.try_observe(loss, 1.0).unwrap_err().to_string().ends_with("expected 2"));
            assert_panics_on_length(|| learner.observe(loss, 1.0));
        }
        assert!(learner.try_observe(&[f64::NAN, 0.0], 1.0).is_err() && learner.try_observe(&[1.0, 0.0], -1.0).is_err());
        assert_eq!(learner.decision(), [0.5, 0.5]);
        learner.try_observe(&[1.0, 0.0], 1.0).unwrap();
        assert_eq!(learner.decision(), [0.0, 1.0]);
    }
}

#[test]
fn sets_and_problems_refuse_vectors_of_the_wrong_length() {
    let sets: [Rc<dyn DecisionSet>; 3] =
        [Rc::new(Simplex(2)), ball(2.0, vec![0.0; 2], 1.0).unwrap(), Rc::new(Polygon::hull(&[[0.0; 2]]).unwrap())];
    for set in sets {
        assert_panics_on_length(|| _ = set.min_loss(&[1.0; 3]));
        assert_panics_on_length(|| set.best_response(&mut [1.0]));
    }
    let mut data = Dataset::new(1);
    data.push(true, &[(0, 1.0)]).unwrap();
    data.push(false, &[(0, 2.0)]).unwrap();
    let problems: [Rc<dyn Problem>; 4] = [
        game(&[vec![1.0, 2.0]]),
        Rc::new(ExtensiveGame::kuhn()),
        Rc::new(RobustLogistic::new(&data, Default::default()).unwrap()),
        Rc::new(Mdp::garnet(2, 2, 1.0, 0.5, 1).unwrap()),
    ];
    for problem in problems {
        let start = Solver::new(problem.clone(), Method::SpCbaPlus).unwrap().report();
        assert_panics_on_length(|| problem.loss(Player::First, &start.x, &start.y, &mut [0.0; 20]));
        assert_panics_on_length(|| _ = problem.bounds(&start.x, &start.y[1..]));
    }
}

#[test]
fn errors_have_kinds() {
    let wide = ["1"; 2500].join(",");
    for (text, kind) in [
        ("1 2\n3 x4", ErrorKind::Invalid),
        ("1,234;2\n3;4", ErrorKind::Ambiguous),
        (&wide, ErrorKind::TooLarge),
        ("NFG 1 R \"\" { \"a\" \"b\" } { 2 1 } 1 1 2 2", ErrorKind::Unsupported),
        ("NFG 1 R \"\" { \"a\" } { 1 } 1", ErrorKind::Unsupported),
        (r#"{"format": "blackwell", "version": 99, "state": {}}"#, ErrorKind::Unsupported),
    ] {
        assert_eq!(read(text.as_bytes(), &Default::default()).unwrap_err().kind(), kind, "{text}");
    }
    let mdp = Rc::new(Mdp::garnet(2, 2, 1.0, 0.5, 1).unwrap());
    assert_eq!(Solver::new(mdp, Method::Rm).unwrap_err().kind(), ErrorKind::Unsupported);
    assert_eq!(Mdp::garnet(20_000, 2, 1.0, 0.5, 1).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(ball(2.0, vec![0.0], -1.0).unwrap_err().kind(), ErrorKind::Invalid);
}
