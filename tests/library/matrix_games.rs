use super::*;
use blackwell::problems::Player;
use blackwell::sets::{Simplex, ball, confidence_region};
use blackwell::solver::{Method, Report, Settings, Solver, Status, StepSize};

const PARAMETER_FREE: [Method; 9] = {
    use Method::*;
    [SpCbaPlus, RmPlus, SpCba, Rm, AdaHedge, AdaFtrl, SpCbaPlusRestarted, SpPcbaPlus, PrmPlus]
};
const FIRST_ORDER: [Method; 4] = [Method::Omd, Method::Ftrl, Method::Oomd, Method::Oftrl];

fn rows_of(case: &Value) -> Vec<Vec<f64>> {
    serde_json::from_value(case["game"].clone()).unwrap()
}

fn after(rounds: u64, game: Rc<MatrixGame>, settings: impl Into<Settings>) -> Solver {
    let mut solver = Solver::new(game, settings).unwrap();
    (0..rounds).for_each(|_| solver.step());
    solver
}

fn opening_game() -> Rc<MatrixGame> {
    game(&[vec![3.0, -1.0], vec![-2.0, 1.0]])
}

#[test]
fn trajectories_match_numpy() {
    for case in expected("trajectories") {
        let method: Method = case["method"].as_str().unwrap().parse().unwrap();
        let report = after(case["round"].as_u64().unwrap(), game(&rows_of(&case)), method).report();
        assert_close(&report.x, &numbers(&case["row"]), 1e-9);
        assert_close(&report.y, &numbers(&case["column"]), 1e-9);
        assert_close(&[report.gap], &[case["gap"].as_f64().unwrap()], 1e-9);
    }
}

#[test]
fn hard_games_are_solved_exactly_and_by_restarts() {
    for case in expected("hard-games") {
        let import = blackwell::formats::read(case["game"].to_string().as_bytes(), &Default::default()).unwrap();
        assert_eq!(
            import.game().unwrap().solve_exactly(Goal::Maximise).unwrap().value,
            case["exact"].as_str().unwrap()
        );
        let tolerance = 1e-8 * rows_of(&case).concat().iter().fold(0.0, |most, payoff| payoff.abs().max(most));
        let mut solver = Solver::new(import.problem().unwrap(), Method::SpCbaPlusRestarted).unwrap();
        assert_eq!(solver.solve(tolerance, 20_000), Status::Solved, "{case}");
        assert_close(&[solver.report().lower], &[case["value"].as_f64().unwrap()], tolerance + 1e-12);
    }
}

#[test]
fn exact_answers_take_decimals_as_typed_and_follow_the_goal() {
    let solve = |text: &str, goal| {
        let import = blackwell::formats::read(text.as_bytes(), &Default::default()).unwrap();
        let solution = import.game().unwrap().solve_exactly(goal).unwrap();
        format!("{}; {}; {}", solution.value, solution.rows.join(" "), solution.columns.join(" "))
    };
    assert_eq!(solve("3 -1\n-2 1", Goal::Maximise), "1/7; 3/7 4/7; 2/7 5/7");
    assert_eq!(solve("0.1 0\n0 1/3", Goal::Maximise), "1/13; 10/13 3/13; 10/13 3/13");
    assert_eq!(solve("1 2\n3 4", Goal::Minimise), "2; 1 0; 0 1");
    // A diagonal game's value is the reciprocal of the sum of reciprocals, here of the 12th harmonic number.
    let diagonal: Vec<Vec<usize>> = (1..=12).map(|i| (1..=12).map(|j| if i == j { i } else { 0 }).collect()).collect();
    assert!(solve(&format!("{diagonal:?}"), Goal::Maximise).starts_with("27720/86021;"));
}

#[test]
fn every_method_closes_in_on_the_value() {
    for &method in Method::all() {
        for step_size in [StepSize::Theoretical(1_000_000), StepSize::Tuned, StepSize::Fixed(0.005)] {
            let mut settings = Settings::new(method);
            settings.step_size = step_size;
            let mut solver = Solver::new(opening_game(), settings).unwrap();
            assert_eq!(solver.solve(2e-3, 2_000_000), Status::Solved, "{method}, {step_size:?}");
            // By hand, from the strategies alone: what the rows secure, and what the columns concede.
            let Report { x, y, .. } = solver.report();
            let secured = (3.0 * x[0] - 2.0 * x[1]).min(x[1] - x[0]);
            let conceded = (3.0 * y[0] - y[1]).max(y[1] - 2.0 * y[0]);
            assert_close(&[secured, conceded], &[1.0 / 7.0; 2], 2e-3);
            assert_close(&[x[0], y[0]], &[3.0 / 7.0, 2.0 / 7.0], 1e-3);
        }
    }
}

#[test]
fn degenerate_games_have_their_obvious_values() {
    let games = [
        (vec![vec![5.0]], 5.0),
        (vec![vec![4.0, -2.0, 7.0]], -2.0),
        (vec![vec![0.0; 3]; 2], 0.0),
        (vec![vec![0.1; 3]; 3], 0.1),
    ];
    for (rows, value) in games {
        for method in PARAMETER_FREE.into_iter().chain(FIRST_ORDER) {
            let tolerance = if rows[0].contains(&7.0) { 1e-3 } else { 0.0 };
            let mut solver = after(3000, game(&rows), method);
            solver.solve(tolerance, 1_000_000);
            let report = solver.report();
            assert_close(&[report.lower, report.upper], &[value; 2], tolerance);
        }
    }
}

#[test]
fn a_start_at_the_equilibrium_stays_put() {
    // None of these is exact in binary, so each round brings rounding noise.
    let biased = vec![vec![0.0, -0.1, 0.3], vec![0.1, 0.0, -0.1], vec![-0.3, 0.1, 0.0]];
    let cyclic = vec![vec![0.1, 0.7, 0.3], vec![0.3, 0.1, 0.7], vec![0.7, 0.3, 0.1]];
    for (rows, equilibrium) in [(biased, vec![0.2, 0.6, 0.2]), (cyclic, vec![1.0 / 3.0; 3])] {
        for method in PARAMETER_FREE {
            let mut settings = Settings::new(method);
            settings.starts = [Some(equilibrium.clone()), Some(equilibrium.clone())];
            let solver = after(5000, game(&rows), settings);
            assert_close(solver.decision(Player::First), &equilibrium, 1e-12);
            assert_close(solver.decision(Player::Second), &equilibrium, 1e-12);
        }
    }
}

#[test]
fn other_sets_reach_their_closed_form_values() {
    // Against the identity matrix on a simplex of rows, a unit ℓ_p ball of columns gets −2^(−1/p).
    for p in [1.0, 1.5, 2.0, 3.0, f64::INFINITY] {
        let columns = ball(p, vec![0.0; 2], 1.0).unwrap();
        let game = MatrixGame::on_sets(Rc::new(Simplex(2)), columns, vec![1.0, 0.0, 0.0, 1.0], Goal::Maximise).unwrap();
        let report = after(3000, Rc::new(game), Method::SpCbaPlus).report();
        assert_close(&[report.lower, report.upper], &[-(2f64.powf(-1.0 / p)); 2], 1e-4);
    }
    // With one column (1, 2, 6), the rows move from their centre by the radius along the payoffs.
    let sets = [
        (ball(2.0, vec![1.0, 1.0, 0.0], 2.0), 3.0 + 2.0 * 41f64.sqrt()),
        (confidence_region(vec![1.0 / 3.0; 3], 0.2), 3.0 + 0.2 * 14f64.sqrt()),
    ];
    for (set, value) in sets {
        let game = MatrixGame::on_sets(set.unwrap(), Rc::new(Simplex(1)), vec![1.0, 2.0, 6.0], Goal::Maximise).unwrap();
        assert_close(&[after(50, Rc::new(game), Method::SpCbaPlus).report().lower], &[value], 1e-9);
    }
}

#[test]
fn an_overflowing_step_is_reported_and_leaves_finite_numbers() {
    for method in FIRST_ORDER {
        let mut settings = Settings::new(method);
        settings.step_size = StepSize::Fixed(1e308);
        let mut solver = Solver::new(opening_game(), settings).unwrap();
        assert_eq!(solver.solve(1e-6, 100), Status::Diverged);
        assert_eq!(solver.report().gap, 1.0);
    }
}

#[test]
fn tuning_counts_its_fifty_rounds() {
    let mut settings = Settings::new(Method::Omd);
    settings.step_size = StepSize::Tuned;
    // Without alternation, the first round of a run averages only the start.
    for (round, is_fresh) in [(1, true), (11, true), (41, true), (51, true), (52, false), (61, false)] {
        assert_eq!(after(round, opening_game(), settings.clone()).report().x == [0.5, 0.5], is_fresh, "{round}");
    }
}

#[test]
fn bad_settings_are_refused_with_the_cause() {
    let mut settings = Settings::new(Method::SpCbaPlus);
    settings.starts[1] = Some(vec![0.9, 0.9]);
    let error = Solver::new(opening_game(), settings).err().unwrap().to_string();
    assert_eq!(error, "the second player's start: its probabilities must be 0 or more and add up to 1");
    let error = confidence_region(vec![0.5, 0.5], 0.8).err().unwrap().to_string();
    assert!(error.contains("from 0 to 0.7071"), "{error}");
    let error = MatrixGame::new(1, 2, vec![1.0, f64::NAN], Goal::Maximise).err().unwrap().to_string();
    assert!(error.starts_with("row 1, column 2"), "{error}");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn scale_and_shift_change_no_strategy(rows in prop::collection::vec(prop::collection::vec(-999..999_i32, 4), 3)) {
        let changed = |change: fn(f64) -> f64| {
            let changed_row = |row: &Vec<i32>| row.iter().map(|&payoff| change(payoff.into())).collect();
            game(&rows.iter().map(changed_row).collect::<Vec<_>>())
        };
        let changes: [fn(f64) -> f64; 3] = [|payoff| payoff * 1e150, |payoff| payoff * 1e-150, |payoff| payoff + 1e9];
        for method in PARAMETER_FREE {
            let plain = after(25, changed(|payoff| payoff), method).report();
            for change in changes {
                let report = after(25, changed(change), method).report();
                assert_close(&[report.x, report.y].concat(), &[&plain.x[..], &plain.y].concat(), 1e-8);
                prop_assert!((report.lower - change(plain.lower)).abs() <= 1e-8 * change(999.0));
            }
        }
    }

    #[test]
    fn the_exact_value_lies_in_the_solvers_interval(
        rows in prop::collection::vec(prop::collection::vec(-2..3, 7), 1..9),
    ) {
        let import = blackwell::formats::read(format!("{rows:?}").as_bytes(), &Default::default()).unwrap();
        let value = import.game().unwrap().solve_exactly(Goal::Maximise).unwrap().value;
        let (top, bottom) = value.split_once('/').unwrap_or((&value, "1"));
        let mut solver = Solver::new(import.problem().unwrap(), Method::SpCbaPlusRestarted).unwrap();
        prop_assert_eq!(solver.solve(1e-8, 50_000), Status::Solved);
        assert_close(&[solver.report().upper], &[top.parse::<f64>().unwrap() / bottom.parse::<f64>().unwrap()], 1.1e-8);
    }
}
