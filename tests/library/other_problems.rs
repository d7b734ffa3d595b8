use super::*;
use blackwell::problems::{Dataset, ExtensiveGame, Mdp, Problem, RobustLogistic, Robustness};
use blackwell::solver::{Method, Report, Settings, Solver, Status, StepSize};

fn solved(problem: Rc<dyn Problem>, method: Method, gap: f64) -> Report {
    let mut solver = Solver::new(problem, method).unwrap();
    assert_eq!(solver.solve(gap, 200_000), Status::Solved, "{method}");
    solver.report()
}

#[test]
fn built_in_trees_have_their_sizes_and_linear_programming_values() {
    for (game, infosets, sequences, leaves, value) in [
        (ExtensiveGame::kuhn(), [6, 6], [13, 13], 30, -1.0 / 18.0),
        (ExtensiveGame::leduc(3).unwrap(), [144, 144], [337, 337], 1116, -0.085606424078),
        (ExtensiveGame::leduc(5).unwrap(), [390, 390], [911, 911], 5500, -0.112768934481),
        (ExtensiveGame::sheriff(), [293, 292], [1173, 585], 2048, 0.75),
    ] {
        assert_eq!((game.infosets(), game.sequences(), game.leaves()), (infosets, sequences, leaves));
        let game = Rc::new(game);
        for method in [Method::SpCbaPlus, Method::RmPlus, Method::SpPcbaPlus] {
            let report = solved(game.clone(), method, 5e-4);
            assert!(report.lower - 1e-11 <= value && value <= report.upper + 1e-11, "{method}: {value}");
        }
    }
}

#[test]
fn any_simplex_learner_runs_on_a_tree() {
    for method in
        [Method::SpCba, Method::Rm, Method::PrmPlus, Method::SpCbaPlusRestarted, Method::AdaHedge, Method::Oomd]
    {
        assert_close(&[solved(Rc::new(ExtensiveGame::kuhn()), method, 1e-2).lower], &[-1.0 / 18.0], 1e-2);
    }
}

#[test]
fn cfr_plus_matches_open_spiel_on_leduc() {
    // OpenSpiel's CFRPlusSolver has gaps of 2.7e-2 and 5.0e-4 after these rounds. Its averaging differs by half a
    // round.
    let mut solver = Solver::new(Rc::new(ExtensiveGame::leduc(3).unwrap()), Method::RmPlus).unwrap();
    for (rounds, gap) in [(100, 2.7e-2), (1000, 5.0e-4)] {
        solver.solve(0.0, rounds);
        assert!((0.5..1.5).contains(&(solver.report().gap / gap)), "{}", solver.report().gap);
    }
}

#[test]
fn search_in_four_moves_leaves_the_attacker_no_exit() {
    // Only a straight run could arrive. The first patrol guards one row and then looks for a mark in another, so the
    // second always knows the row. The attacker's best is to enter, caught one time in three, and hide in the middle.
    let report = solved(Rc::new(ExtensiveGame::search(4).unwrap()), Method::SpPcbaPlus, 1e-4);
    assert_close(&[report.lower, report.upper], &[-1.0 / 3.0; 2], 1e-4);
}

#[test]
fn logistic_regression_finds_a_minimum_known_by_a_scan() {
    let samples = [(true, 1.0), (true, 2.0), (false, 0.5), (false, -1.0)];
    let mut data = Dataset::new(1);
    samples.iter().for_each(|&(label, value)| data.push(label, &[(0, value)]).unwrap());
    let worst_case = |x: f64| {
        let losses = samples.map(|(label, value)| (1.0 + (if label { -value * x } else { value * x }).exp()).ln());
        let mean = losses.iter().sum::<f64>() / 4.0;
        mean + losses.iter().map(|loss| (loss - mean).powi(2)).sum::<f64>().sqrt() / 8.0 + 0.05 * x * x
    };
    let optimum = (0..30_000).map(|step| worst_case(f64::from(step) * 1e-4)).fold(f64::MAX, f64::min);
    let problem = Rc::new(RobustLogistic::new(&data, Robustness::default()).unwrap());
    let report = solved(problem.clone(), Method::SpCbaPlus, 1e-8);
    assert_close(&[report.lower, report.upper], &[optimum; 2], 2e-8);
    for method in [Method::Omd, Method::Ftrl, Method::Oomd, Method::Oftrl] {
        let mut settings = Settings::new(method);
        settings.step_size = StepSize::Tuned;
        let mut solver = Solver::new(problem.clone(), settings).unwrap();
        assert_eq!(solver.solve(1e-3, 20_000), Status::Solved);
        assert!(solver.report().lower <= optimum && optimum <= solver.report().upper + 1e-8);
    }
}

#[test]
fn an_mdp_with_negative_rewards_has_the_value_worked_out_by_hand() {
    // Run when working and repair when broken: w = 2 + 0.9(0.8w + 0.2b) and b = −3 + 0.9w.
    let working = 1.46 / 0.118;
    let import = blackwell::formats::read(include_bytes!("../samples/machine.json"), &Default::default()).unwrap();
    let report = solved(import.problem().unwrap(), Method::SpCbaPlus, 1e-4);
    assert_close(&[report.lower, report.upper], &[0.1 * (working + 0.9 * working - 3.0) / 2.0; 2], 1e-4);
}

#[test]
fn a_restart_never_makes_the_reported_answer_worse() {
    let mdp = Rc::new(Mdp::garnet(20, 5, 0.5, 0.9, 3).unwrap());
    let mut solver = Solver::new(mdp.clone(), Method::SpCbaPlusRestarted).unwrap();
    let first_restart = 0.3 * solver.report().gap;
    solver.solve(first_restart, 100_000);
    let restarted_from = solver.report().gap;
    for _ in 0..200 {
        solver.step();
        let report = solver.report();
        let certified = mdp.bounds(&report.x, &report.y);
        assert!(report.gap <= restarted_from && (certified.lower, certified.upper) == (report.lower, report.upper));
    }
}

#[test]
fn garnet_values_and_policy_agree_with_policy_iteration() {
    let mdp = Rc::new(Mdp::garnet(20, 5, 0.5, 0.9, 3).unwrap());
    let optimal = mdp.optimal_values().unwrap();
    let report = solved(mdp.clone(), Method::SpCbaPlusRestarted, 1e-7);
    assert_close(&mdp.values(&report.x), &optimal, 1e-4);
    assert_eq!(mdp.policy(&report.x), mdp.policy(&optimal));
    assert_close(&[report.lower], &[0.1 * optimal.iter().sum::<f64>() / 20.0], 1e-7);
}
