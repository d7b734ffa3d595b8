//! A program written against release 09d24b4, which uses all of its public API. It must keep compiling and passing.

#![cfg(not(target_arch = "wasm32"))]

use blackwell::formats::{Game, Import, Reading, read};
use blackwell::learners::{Cba, Learner, RegretMatching, Variant};
use blackwell::problems::{
    Bounds, Dataset, Domain, ExactSolution, ExtensiveGame, Goal, MatrixGame, Mdp, Player, Problem, RobustLogistic,
    Robustness,
};
use blackwell::sets::{DecisionSet, Polygon, Simplex, Workspace, ball, confidence_region};
use blackwell::solver::{Method, Report, Settings, Solver, Status, StepSize};
use blackwell::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::json;
use std::fmt::Debug;
use std::rc::Rc;

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-4, "found {found}, expected {expected}");
}

fn solved(problem: Rc<dyn Problem>) -> Report {
    let mut solver = Solver::new(problem, Method::SpCbaPlusRestarted).unwrap();
    assert_eq!(solver.solve(1e-6, 1_000_000), Status::Solved);
    solver.report()
}

#[track_caller]
fn assert_json<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned>(value: T, expected: serde_json::Value) {
    assert_eq!(serde_json::to_value(value.clone()).unwrap(), expected);
    assert_eq!(serde_json::from_value::<T>(expected).unwrap(), value);
}

/// The interval [−1, 1], with only the required methods.
struct Interval;

impl DecisionSet for Interval {
    fn dim(&self) -> usize {
        1
    }
    fn kappa(&self) -> f64 {
        1.0
    }
    fn project(&self, point: &mut [f64]) {
        point[0] = point[0].clamp(-1.0, 1.0);
    }
}

/// F(x, y) = (x − ½)² + xy, whose value is ¼.
struct Bowl;

impl Problem for Bowl {
    fn domain(&self, _: Player) -> Domain {
        Domain::Set(Rc::new(Interval))
    }
    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        loss[0] = match player {
            Player::First => 2.0 * x[0] - 1.0 + y[0],
            Player::Second => -x[0],
        };
    }
    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        Bounds { lower: y[0] / 2.0 - y[0] * y[0] / 4.0, upper: (x[0] - 0.5).powi(2) + x[0].abs() }
    }
    fn loss_bound(&self, _: Player) -> Option<f64> {
        Some(4.0)
    }
}

#[test]
fn sets() -> Result<()> {
    let sets: [(Rc<dyn DecisionSet>, f64); 4] = [
        (Rc::new(Simplex(Simplex(2).0)), 3.0),
        (Rc::new(Polygon::hull(&[[0.0, 0.0], [-1.0, 0.0], [0.0, 1.0]])?.clone()), -3.0),
        (ball(2.0, vec![0.0; 2], 2.0)?, -10.0),
        (confidence_region(vec![0.5; 2], 0.0)?, 3.5),
    ];
    for (set, least) in sets {
        assert_near(set.min_loss(&[3.0, 4.0]), least);
        let mut response = [3.0, 4.0];
        set.best_response(&mut response);
        set.project(&mut response);
        assert_near(3.0 * response[0] + 4.0 * response[1], least);
        assert!(set.dim() == 2 && set.kappa() == 1.0 && set.diameter() <= 4.0);
    }
    let mut u = [0.0, 2.0];
    Interval.project_cone(1.0, &mut u, &mut Workspace::default().clone());
    assert_near(u[0], 1.0);
    assert_near(u[1], 1.0);
    Ok(())
}

#[test]
fn learners() {
    for variant in [Variant::Plain, Variant::Plus, Variant::Predictive] {
        let conic = Cba::new(Rc::new(Simplex(2)), variant);
        let matching = RegretMatching::new(2, variant);
        assert_eq!((conic.aggregate(), matching.aggregate()), (&[0.0; 3][..], &[0.0; 2][..]));
        let learners: [Box<dyn Learner>; 2] = [Box::new(conic.clone()), Box::new(matching.clone())];
        for mut learner in learners.clone() {
            let (): () = learner.observe(&[0.0, 1.0], 1.0);
            assert_eq!(learner.decision(), [1.0, 0.0]);
        }
    }
}

#[test]
fn problems() -> Result<()> {
    assert_near(solved(Rc::new(Bowl)).upper, 0.25);
    assert!(matches!(Bowl.domain(Player::First).clone(), Domain::Set(set) if set.dim() == 1));

    let payoffs = vec![3.0, -1.0, -2.0, 1.0];
    assert_near(solved(Rc::new(MatrixGame::new(2, 2, payoffs.clone(), Goal::Maximise)?)).lower, 1.0 / 7.0);
    let on_sets = MatrixGame::on_sets(Rc::new(Simplex(2)), Rc::new(Simplex(2)), payoffs, Goal::Minimise)?;
    assert_near(solved(Rc::new(on_sets)).lower, 1.0 / 7.0);

    let kuhn = ExtensiveGame::kuhn();
    assert_eq!((kuhn.infosets(), kuhn.sequences(), kuhn.leaves()), ([6, 6], [13, 13], 30));
    assert_near(solved(Rc::new(kuhn)).lower, -1.0 / 18.0);
    assert_eq!((ExtensiveGame::leduc(3)?.leaves(), ExtensiveGame::sheriff().leaves()), (1116, 2048));
    assert!(ExtensiveGame::search(4).is_ok());

    // Two samples that contradict each other leave nothing better than a coin.
    let mut data = Dataset::new(1);
    data.push(true, &[(0, 2.0)])?;
    data.push(false, &[(0, 2.0)])?;
    assert!(data.shape() == (2, 1) && data.rescaled() != data.clone());
    let mut robustness = Robustness::default();
    robustness.classifier_radius = 5.0;
    robustness.weight_radius = Some(0.1);
    robustness.regularisation = 0.2;
    assert_near(solved(Rc::new(RobustLogistic::new(&data, robustness)?)).upper, std::f64::consts::LN_2);

    let mdp = Rc::new(Mdp::garnet(3, 2, 1.0, 0.5, 1)?);
    let report = solved(mdp.clone());
    let optimal: Vec<f64> = mdp.optimal_values().unwrap();
    assert_near(mdp.values(&report.x)[0], optimal[0]);
    let policy: Vec<usize> = mdp.policy(&report.x);
    assert_eq!(policy, mdp.policy(&optimal));
    Ok(())
}

#[test]
fn the_solver() -> Result<()> {
    let methods = [
        (Method::SpCbaPlus, "sp-cba-plus"),
        (Method::RmPlus, "rm-plus"),
        (Method::SpCba, "sp-cba"),
        (Method::Rm, "rm"),
        (Method::AdaHedge, "adahedge"),
        (Method::AdaFtrl, "adaftrl"),
        (Method::Omd, "omd"),
        (Method::Ftrl, "ftrl"),
        (Method::Oomd, "oomd"),
        (Method::Oftrl, "oftrl"),
        (Method::SpCbaPlusRestarted, "sp-cba-plus-restarted"),
        (Method::SpPcbaPlus, "sp-pcba-plus"),
        (Method::PrmPlus, "prm-plus"),
    ];
    for (method, id) in methods {
        assert_eq!((method.to_string().as_str(), id.parse::<Method>()?), (id, method));
        assert_eq!(Settings::from(method), Settings::new(method));
    }
    let game = Rc::new(MatrixGame::new(2, 2, vec![3.0, -1.0, -2.0, 1.0], Goal::Maximise)?);
    for step_size in [StepSize::Theoretical(10), StepSize::Tuned, StepSize::Fixed(0.1)] {
        let mut settings = Settings::new(Method::Omd);
        settings.method = Method::SpCbaPlus;
        settings.alternation = false;
        settings.payoff_power = 1.0;
        settings.decision_power = 1.0;
        settings.height = Some(2.0);
        settings.step_size = step_size;
        settings.starts = [Some(vec![1.0, 0.0]), None];
        let mut solver = Solver::new(game.clone(), settings)?.clone();
        assert_eq!(solver.decision(Player::First), [1.0, 0.0]);
        solver.step();
        // U against an even mix pays 1, and the column player could have had −1.
        let Report { round, lower, upper, gap, x, y, .. } = solver.report();
        assert_eq!((round, lower, upper, gap, x, y), (1, -1.0, 1.0, 2.0, vec![1.0, 0.0], vec![0.5, 0.5]));
        assert_eq!(solver.regret(Player::Second), 2.0);
        assert_eq!(solver.solve(0.0, 2), Status::RoundLimit);
    }
    Ok(())
}

#[test]
fn files() -> Result<()> {
    let reading: Reading = "top=names,left=names".parse()?;
    let import: Import = read(b",1,2\n1,3,-1\n2,-2,1", &reading)?.clone();
    assert_eq!(import.summary(), "2×2, commas, names from the first row and column");
    let game: &Game = import.game().unwrap();
    assert_eq!((game.shape(), game.payoffs()), ((2, 2), &[3.0, -1.0, -2.0, 1.0][..]));
    assert_eq!(game.names(Player::Second), ["1", "2"]);
    let ExactSolution { value, rows, columns, .. } = game.solve_exactly(Goal::Maximise).unwrap();
    assert_eq!([value, rows.join(" "), columns.join(" ")], ["1/7", "3/7 4/7", "2/7 5/7"]);
    assert_near(solved(import.problem()?).lower, 1.0 / 7.0);
    assert_eq!(serde_json::from_str::<Import>(&serde_json::to_string(&import).unwrap()).unwrap(), import);

    let saved = |state: &str| format!(r#"{{"format": "blackwell", "version": 1, "state": {{{state}}}}}"#);
    for (file, value) in [
        (include_str!("stored/saved-v1.json").to_string(), 1.0 / 3.0),
        (saved(""), 1.0 / 7.0),
        (saved(r#""preset": "blotto""#), 14.0 / 9.0),
        (saved(r#""view": "learn", "game": "1,2;3,4", "row": "min""#), 2.0),
        (saved(r#""game": "1,0;0,1", "column-set": "l2""#), -std::f64::consts::FRAC_1_SQRT_2),
        (saved(r#""random": "uniform,1,1", "seed": "42""#), 0.63031),
        (saved(r#""view": "trees""#), -1.0 / 18.0),
        (saved(r#""view": "logistic", "points": "1,1,1;1,1,-1""#), std::f64::consts::LN_2),
        (saved(r#""view": "mdp", "grid": "g""#), 1.0),
    ] {
        assert_near(solved(read(file.as_bytes(), &Reading::default())?.problem()?).lower, value);
    }
    Ok(())
}

#[test]
fn errors_and_serialised_forms() {
    let error: Error = read(b"1 2\n3", &Reading::default()).unwrap_err();
    fn is_shareable<T: std::error::Error + Eq + Send + Sync + 'static>(error: &T) -> String {
        error.to_string()
    }
    assert_eq!(is_shareable(&error), "row 2 has 1 entry, expected 2");
    assert_json(error, json!("row 2 has 1 entry, expected 2"));
    let question = read(b"1,234;2\n3;4", &Reading::default()).unwrap_err();
    assert!(question.to_string().contains("Choose a reading: decimal="));
    assert_json(question.clone(), json!(question.to_string()));

    assert_json([Status::Solved, Status::RoundLimit, Status::Diverged], json!(["solved", "round-limit", "diverged"]));
    assert_json((Player::First, Goal::Minimise, Variant::Plus), json!(["First", "Minimise", "Plus"]));
    assert_json(Bounds { lower: 0.5, upper: 1.5 }, json!({"lower": 0.5, "upper": 1.5}));
    assert_json(
        Robustness::default(),
        json!({"classifier_radius": 10.0, "weight_radius": null, "regularisation": 0.1}),
    );
    assert_json(
        Settings::new(Method::RmPlus),
        json!({
            "method": "RmPlus", "alternation": true, "payoff_power": 0.0, "decision_power": 1.0, "height": null,
            "step_size": {"Theoretical": 1000}, "starts": [null, null]
        }),
    );
    let game = Rc::new(MatrixGame::new(1, 1, vec![5.0], Goal::Maximise).unwrap());
    assert_json(solved(game), json!({"round": 0, "lower": 5.0, "upper": 5.0, "gap": 0.0, "x": [1.0], "y": [1.0]}));
}
