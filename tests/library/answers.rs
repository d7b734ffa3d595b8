//! The answer to full precision. A game's is checked here from its payoffs, with none of the solver's own products.

use super::*;
use blackwell::formats::read;
use blackwell::problems::{Dataset, ExtensiveGame, Mdp, RobustLogistic, Robustness};
use blackwell::solver::{Answer, Method, Solver, Status, answer};

type Rows = Vec<Vec<f64>>;

fn table(rows: usize, columns: usize, cell: impl Fn(usize, usize) -> f64) -> Rows {
    (0..rows).map(|row| (0..columns).map(|column| cell(row, column)).collect()).collect()
}

/// Scattered over (−1, 1).
fn noise(a: usize, b: usize) -> f64 {
    (1e4 * ((a * 7919 + b * 104_729 + a * b) as f64).sin()).fract()
}

#[track_caller]
fn solved(rows: &Rows) -> Answer {
    let found = answer(game(rows)).unwrap();
    let all = rows.concat();
    let range = all.iter().copied().fold(f64::MIN, f64::max) - all.iter().copied().fold(f64::MAX, f64::min);
    let against = |column: usize| rows.iter().zip(&found.x).map(|(row, share)| row[column] * share).sum::<f64>();
    let secured = (0..rows[0].len()).map(against).fold(f64::MAX, f64::min);
    let conceded = rows.iter().map(|row| dot(row, &found.y)).fold(f64::MIN, f64::max);
    assert!(found.is_solved && conceded - secured <= 1.01e-12 * range, "the gap is {}", conceded - secured);
    assert_close(&[found.lower, found.upper], &[secured, conceded], 1e-12 * range);
    for mix in [&found.x, &found.y] {
        assert!(mix.iter().all(|&share| share >= 0.0) && (mix.iter().sum::<f64>() - 1.0).abs() < 1e-13);
    }
    found
}

fn csv(rows: &Rows) -> String {
    rows.iter().map(|row| row.iter().map(f64::to_string).collect::<Vec<_>>().join("\t") + "\n").collect()
}

fn splits(soldiers: i32, fields: usize) -> Vec<Vec<i32>> {
    if fields == 1 {
        return vec![vec![soldiers]];
    }
    let with_first =
        |first: i32| splits(soldiers - first, fields - 1).into_iter().map(move |rest| [vec![first], rest].concat());
    (0..=soldiers).flat_map(with_first).collect()
}

#[test]
fn hard_games_get_their_values() {
    for case in expected("hard-games") {
        let rows: Rows = serde_json::from_value(case["game"].clone()).unwrap();
        let found = solved(&rows);
        assert_close(&[found.lower], &[case["value"].as_f64().unwrap()], 1e-9);
    }
}

#[test]
fn large_degenerate_and_thin_games_are_finished() {
    let plans = splits(10, 5);
    let fields_won = |i: usize, j: usize| plans[i].iter().zip(&plans[j]).map(|(a, b)| (a - b).signum()).sum::<i32>();
    let beats = |i: usize, j: usize| noise(i.min(j), i.max(j)).signum() * (j as f64 - i as f64).clamp(-1.0, 1.0);
    // These three are the same for both players, so they are worth 0.
    for rows in [
        table(1001, 1001, |i, j| fields_won(i, j).into()),
        table(1001, 1001, |i, j| fields_won(i, j).signum().into()),
        table(201, 201, beats),
    ] {
        assert_close(&[solved(&rows).lower], &[0.0], 1e-11);
    }
    solved(&table(300, 300, noise));
    solved(&table(2000, 2, noise));
    solved(&table(2, 2000, noise));
    solved(&table(200, 240, |i, j| noise(i % 30, j % 40)));
}

#[test]
fn low_rank_and_ill_conditioned_games_are_finished() {
    let rank_five = |i: usize, j: usize| (0..5).map(|k| noise(i, k) * noise(k + 9, j)).sum::<f64>();
    solved(&table(300, 300, rank_five));
    solved(&table(120, 120, |i, j| (rank_five(i, j) * 1e6).round() / 1e6));
    solved(&table(60, 60, |i, j| if (i, j) == (3, 4) { -1e9 } else { noise(i, j) }));
    for size in [10, 30, 100] {
        solved(&table(size, size, |i, j| (-1.0_f64).powi((i + j) as i32) / (1 + i + j) as f64));
    }
}

#[test]
fn what_single_precision_cannot_see_still_decides_a_large_game() {
    // Each action has a twin, which is better by less than a single's last digit.
    let edge = |action: usize| 1e-9 * (action / 120) as f64;
    let found = solved(&table(240, 240, |i, j| noise(i % 120, j % 120) + edge(i) - edge(j)));
    assert!(found.x[..120].iter().chain(&found.y[..120]).all(|&share| share == 0.0));
    solved(&table(220, 220, |i, j| if (i, j) == (3, 4) { -1e9 } else { noise(i, j) }));
    solved(&table(220, 220, |i, j| if i == 0 { -1e20 } else { noise(i, j) }));
    solved(&table(220, 220, |i, j| 1e150 * noise(i, j)));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn small_games_full_of_ties_agree_with_exact_arithmetic(
        columns in 1..9_usize,
        cells in prop::collection::vec(-1..3_i8, 8..64),
    ) {
        let rows = table((cells.len() / columns).min(9), columns, |i, j| cells[i * columns + j].into());
        let found = solved(&rows);
        let import = read(format!("{rows:?}").as_bytes(), &Default::default()).unwrap();
        let game = import.game().unwrap();
        let exact = game.solve_exactly(Goal::Maximise).unwrap().value;
        let (top, bottom) = exact.split_once('/').unwrap_or((&exact, "1"));
        assert_close(&[found.lower], &[top.parse::<f64>().unwrap() / bottom.parse::<f64>().unwrap()], 1e-12);
        prop_assert_eq!(game.in_fractions(Goal::Maximise, &found).unwrap().value, exact);
    }
}

#[test]
fn short_fractions_are_proved_at_any_size_and_false_ones_are_not() {
    let fractions = |text: &str| {
        let import = read(text.as_bytes(), &Default::default()).unwrap();
        import.game().unwrap().in_fractions(Goal::Maximise, &answer(import.problem().unwrap()).unwrap())
    };
    // On a diagonal each share is in proportion to 1 over its payoff, and these add up to 30·(1 + 10/3).
    let diagonal = csv(&table(60, 60, |i, j| if i == j { [1.0, 0.3][i % 2] } else { 0.0 }));
    let exact = fractions(&diagonal).unwrap();
    assert_eq!([&exact.value, &exact.rows[0], &exact.columns[59]], ["1/130", "1/130", "1/39"]);
    assert_eq!(fractions(&diagonal.replacen('1', "1.00000000000000000001", 1)), None);
    assert_eq!(fractions(&csv(&table(40, 40, noise))), None);
}

#[test]
fn a_saddle_point_is_preferred_and_unused_actions_are_priced() {
    let found = solved(&vec![vec![4.0, 1.0, -3.0], vec![3.0, 2.0, 5.0], vec![0.0, 1.0, 6.0]]);
    assert_eq!([found.x, found.y], [[0.0, 1.0, 0.0]; 2]);
    assert_eq!(found.costs, [[1.0, 0.0, 1.0], [1.0, 0.0, 3.0]]);
}

#[test]
fn trees_reach_the_values_of_their_linear_programs() {
    let leduc = |ranks| ExtensiveGame::leduc(ranks).unwrap();
    for (tree, value) in
        [(ExtensiveGame::kuhn(), -1.0 / 18.0), (leduc(3), -0.085606424078), (ExtensiveGame::sheriff(), 0.75)]
    {
        let found = answer(Rc::new(tree)).unwrap();
        assert!(found.is_solved);
        assert_close(&[found.lower, found.upper], &[value; 2], 5e-11);
    }
    let mut discounted = Solver::new(Rc::new(leduc(3)), Method::Dcfr).unwrap();
    assert_eq!(discounted.solve(1e-3, 1000), Status::Solved);
    assert_close(&[discounted.report().lower], &[-0.085606424078], 1e-3);
}

#[test]
fn small_and_large_mdps_agree_with_value_iteration() {
    for states in [40, 700] {
        let outcome = |state: usize, action: usize| {
            (noise(state, action), vec![((7 * state + action) % states, 0.75), ((state + 3 * action) % states, 0.25)])
        };
        let mut values = vec![0.0; states];
        for _ in 0..400 {
            let worth = |(reward, next): (f64, Vec<(usize, f64)>)| {
                reward + 0.9 * next.iter().map(|&(state, chance)| chance * values[state]).sum::<f64>()
            };
            let best = |state| (0..3).map(|action| worth(outcome(state, action))).fold(f64::MIN, f64::max);
            values = (0..states).map(best).collect();
        }
        let mdp = Rc::new(Mdp::from_fn(states, 3, 0.9, outcome).unwrap());
        let found = answer(mdp.clone()).unwrap();
        assert!(found.is_solved);
        assert_close(&mdp.values(&found.x), &values, 1e-10);
        assert_close(&[found.lower], &[0.1 * values.iter().sum::<f64>() / states as f64], 1e-11);
    }
}

#[test]
fn the_ball_of_an_mdp_is_small_and_still_holds_its_values() {
    // Two states that never meet have values as far apart as can be.
    let apart = Mdp::from_fn(2, 1, 0.9, |state, _| (state as f64, vec![(state, 1.0)])).unwrap();
    let mut solver = Solver::new(Rc::new(apart.starting_in(&[(1, 1.0)]).unwrap()), Method::SpCbaPlusRestarted).unwrap();
    assert_eq!(solver.solve(1e-7, 100_000), Status::Solved);
    assert_close(&[solver.report().lower], &[1.0], 1e-7);
    // With the radius √n·r∞/(1 − λ), the gap here is 0.2 or more.
    let mut solver = Solver::new(Rc::new(Mdp::garnet(100, 50, 0.5, 0.95, 1).unwrap()), Method::SpCbaPlus).unwrap();
    assert_eq!(solver.solve(0.01, 1000), Status::Solved);
}

#[test]
fn unscaled_samples_reach_their_optimum() {
    let import = read(include_bytes!("../samples/unscaled.csv"), &Default::default()).unwrap();
    let found = answer(import.problem().unwrap()).unwrap();
    assert!(found.is_solved);
    assert_close(&[found.lower], &[0.591185915], 1e-9);
}

#[test]
fn a_ball_that_binds_is_respected() {
    let mut data = Dataset::new(1);
    for (is_positive, value) in [(true, -2.0), (false, 2.0)] {
        data.push(is_positive, &[(0, value)]).unwrap();
    }
    let mut robustness = Robustness::default();
    robustness.classifier_radius = 0.5;
    // The loss falls as x does, so x is at the ball's lower end, 1 − ½.
    let found = answer(Rc::new(RobustLogistic::new(&data, robustness).unwrap())).unwrap();
    assert_close(&[found.x[0], found.upper], &[0.5, (1.0 + 1.0_f64.exp()).ln() + 0.0125], 1e-10);
    assert!(found.is_solved);
}
