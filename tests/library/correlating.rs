use super::{assert_close, dot, expected, numbers, seeded};
use blackwell::approach::VectorGame;
use blackwell::approach::correlated::{Play, Regret, equilibrium_payoffs};
use blackwell::learners::{Learner, PairwiseMatching};
use blackwell::problems::Player;
use proptest::prelude::*;

fn game(columns: usize, row: &[f64], column: &[f64]) -> VectorGame {
    VectorGame::new(row.len() / columns, columns, row.iter().zip(column).map(|(&a, &b)| [a, b]).collect()).unwrap()
}

fn played(mut play: Play, rounds: usize) -> Play {
    for _ in 0..rounds {
        play.step();
    }
    play
}

fn small_games() -> impl Strategy<Value = VectorGame> {
    (1..6usize, 1..6usize, prop::sample::select(&[1.0, 1e100, 1e-100][..])).prop_flat_map(|(rows, columns, size)| {
        let cell = [-3..4, -3..4].prop_map(move |cell: [i32; 2]| cell.map(|value| f64::from(value) * size));
        prop::collection::vec(cell, rows * columns)
            .prop_map(move |cells| VectorGame::new(rows, columns, cells).unwrap())
    })
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_angle_is_right_and_swap_regret_is_bounded_against_any_losses(
        actions in 1..7usize,
        draws in prop::collection::vec(prop::array::uniform6(0..3u8), 300),
        is_adversarial: bool,
    ) {
        let mut learner = PairwiseMatching::new(actions);
        for (round, draw) in (1..).zip(&draws) {
            let mix = learner.decision().to_vec();
            assert_close(&[mix.iter().sum()], &[1.0], 1e-12);
            let flow = |from: usize, to: usize| mix[from] * learner.aggregate()[from * actions + to].max(0.0);
            for (state, &weight) in mix.iter().enumerate() {
                let balance: f64 = (0..actions).map(|other| flow(other, state) - flow(state, other)).sum();
                prop_assert!(balance.abs() < 1e-9 && weight >= 0.0);
            }
            let punishing = mix.iter().map(|&weight| f64::from(weight * actions as f64 >= 1.0));
            let random = draw[..actions].iter().map(|&loss| f64::from(loss) / 2.0);
            let loss: Vec<f64> = if is_adversarial && round > 1 { punishing.collect() } else { random.collect() };
            let before = learner.aggregate().to_vec();
            learner.observe(&loss, 1.0);
            let changes = before.iter().zip(learner.aggregate());
            let product: f64 = changes.map(|(old, new)| old.max(0.0) * (new - old)).sum();
            prop_assert!(product.abs() < 1e-9);
            let rows = learner.aggregate().chunks(actions);
            let swap: f64 = rows.map(|row| row.iter().copied().fold(0.0, f64::max)).sum();
            prop_assert!(swap <= ((actions * (actions - 1) * round) as f64).sqrt() + 1e-9);
        }
    }

    #[test]
    fn two_learners_keep_to_their_bounds_and_every_game_has_a_region(game in small_games()) {
        let mut play = Play::new(game.clone(), Regret::Pairwise);
        for round in 1..=300 {
            play.step();
            prop_assert!(play.swap_gain() <= play.bound(round) * (1.0 + 1e-9));
            prop_assert!(play.coarse_gain() <= play.swap_gain() + 1e-12 * play.bound(1));
        }
        for regret in [Regret::Rm, Regret::CbaPlus] {
            let play = played(Play::new(game.clone(), regret), 2000);
            prop_assert!(play.coarse_gain() <= 2.0 * play.bound(2000));
        }
        prop_assert!(!equilibrium_payoffs(&game).unwrap().is_empty());
    }
}

#[test]
fn regions_reach_as_far_as_highs_finds() {
    for case in expected("correlated") {
        let game = game(case["columns"].as_u64().unwrap() as usize, &numbers(&case["row"]), &numbers(&case["column"]));
        let corners = equilibrium_payoffs(&game).unwrap();
        let reach = |eighth: u32| {
            let angle = f64::from(eighth) * std::f64::consts::FRAC_PI_4;
            corners.iter().map(|corner| dot(corner, &[angle.cos(), angle.sin()])).fold(f64::MIN, f64::max)
        };
        let tolerance = if game.cells().len() <= 100 { 1e-6 } else { 0.01 };
        assert_close(&(0..8).map(reach).collect::<Vec<_>>(), &numbers(&case["reach"]), tolerance);
    }
}

#[test]
fn chickens_region_reaches_five_and_a_quarter_each() {
    let mut corners = equilibrium_payoffs(&game(2, &[6.0, 2.0, 7.0, 0.0], &[6.0, 7.0, 2.0, 0.0])).unwrap();
    corners.sort_by(|a, b| a[0].total_cmp(&b[0]));
    assert_close(corners.as_flattened(), &[2.0, 7.0, 3.6, 3.6, 5.25, 5.25, 7.0, 2.0], 1e-7);
}

#[test]
fn a_start_at_an_equilibrium_stays_and_another_can_be_set() {
    let shapley = game(3, &[0., 1., 0., 0., 0., 1., 1., 0., 0.], &[0., 0., 1., 1., 0., 0., 0., 1., 0.]);
    for regret in [Regret::Pairwise, Regret::Rm, Regret::CbaPlus] {
        let play = Play::new(shapley.clone(), regret);
        assert_close(&played(play.clone(), 1000).joint(), &[1.0 / 9.0; 9], 1e-12);
        let play = played(play.starting_at(Player::First, &[1.0, 0.0, 0.0]).unwrap(), 1);
        assert_close(&[play.swap_gain(), play.coarse_gain()], &[2.0 / 3.0; 2], 1e-12);
        assert!(play.starting_at(Player::Second, &[0.5, 0.5]).unwrap_err().to_string().contains("expected 3"));
    }
}
