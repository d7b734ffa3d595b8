//! Blackwell's theorem, against an independent solver's margins and against its own guarantees.

use super::*;
use blackwell::approach::{Approach, Play, Rival, Round, Strategy as Seat, Target, VectorGame, Verdict};
use blackwell::learners::{Learner, RegretMatching, Variant};

const DIAGONAL: [[f64; 2]; 4] = [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]];
const BLACKWELLS: [[f64; 2]; 4] = [[0.0, 0.0], [0.0, 0.0], [1.0, 0.0], [1.0, 1.0]];
const SEATS: [Seat; 3] = [Seat::Blackwell, Seat::Regret, Seat::Fixed];

fn approach(columns: usize, cells: &[[f64; 2]], goal: &str) -> Rc<Approach> {
    Rc::new(Approach::new(
        VectorGame::new(cells.len() / columns, columns, cells.into()).unwrap(),
        goal.parse().unwrap(),
    ))
}

fn margin(approach: &Approach) -> f64 {
    if let Verdict::Excludable { margin, .. } = approach.verdict() { *margin } else { 0.0 }
}

fn rounds(approach: &Rc<Approach>, seat: Seat, rival: Rival, count: usize) -> Vec<Round> {
    let mut play = Play::new(approach.clone(), seat, rival).unwrap();
    let step = |_| {
        play.step();
        play.last().unwrap().clone()
    };
    (0..count).map(step).collect()
}

/// The cells and the goal of a case, with every length multiplied by `scale` and the whole moved by `shift`.
fn transformed(case: &Value, scale: f64, shift: f64) -> Rc<Approach> {
    let [across, up] = ["across", "up"].map(|key| serde_json::from_value::<Vec<Vec<f64>>>(case[key].clone()).unwrap());
    let place = |value: f64| value * scale + shift;
    let cells: Vec<_> = across.concat().into_iter().zip(up.concat()).map(|(x, y)| [place(x), place(y)]).collect();
    let (kind, text) = case["goal"].as_str().unwrap().split_once(':').unwrap();
    let numbers: Vec<f64> = text.split([',', ';']).map(|number| number.parse().unwrap()).collect();
    let points: Vec<[f64; 2]> = numbers.as_chunks::<2>().0.iter().map(|point| point.map(place)).collect();
    let target = match (kind, &numbers[..]) {
        ("disc", &[.., radius]) => Target::disc(points[0], radius * scale),
        ("halfplane", &[a, b, c]) => Target::half_plane([a, b], c * scale + (a + b) * shift),
        ("quadrant", _) => Target::quadrant(points[0]),
        _ => Target::polygon(&points),
    };
    Rc::new(Approach::new(VectorGame::new(across.len(), across[0].len(), cells).unwrap(), target.unwrap()))
}

#[test]
fn verdicts_margins_and_bounds_match_the_linear_programs_at_any_scale() {
    for case in expected("approachability") {
        for (scale, shift) in [(1.0, 0.0), (1e100, 0.0), (1e-100, 0.0), (1.0, 1e6)] {
            let approach = transformed(&case, scale, shift);
            assert_eq!(*approach.verdict() == Verdict::Approachable, case["verdict"] == "approachable", "{case}");
            let [wanted, size] = ["margin", "D"].map(|key| case[key].as_f64().unwrap());
            assert_close(&[margin(&approach) / scale], &[wanted], 1e-6);
            assert_close(&[approach.bound(4).unwrap() / scale], &[wanted + size / 2.0], 1e-5);
            assert!(approach.tolerance() / scale <= 2e-7 * size, "{case}");
            for seat in [Seat::Blackwell, Seat::Regret] {
                let distance = rounds(&approach, seat, Rival::Greedy, 400)[399].distance / scale;
                assert!(distance <= wanted + size / 10.0, "{case}: {seat:?} ends at {distance}");
            }
        }
    }
}

/// A verdict may be undecided, but the true margin must lie within what is claimed.
fn assert_agrees_with_margin(approach: &Approach, wanted: f64) {
    let found = margin(approach);
    assert!(found <= wanted + 1e-6 && wanted <= found + approach.tolerance() + 1e-6, "{wanted}: {approach:?}");
    assert!(*approach.verdict() != Verdict::Approachable || wanted == 0.0, "{wanted}: {approach:?}");
}

#[test]
fn a_huge_row_changes_no_verdict_that_it_has_no_bearing_on() {
    for huge in (0..=15).map(|power| 10f64.powi(power)) {
        // The second column keeps the second coordinate at 1 or more.
        let cells = [&DIAGONAL[..], &[[huge, huge]; 2]].concat();
        for goal in ["polygon:0.5,0.5", "polygon:0,0;0.5,0.5", "quadrant:0.5,0.5"] {
            assert_close(&[margin(&approach(2, &cells, goal))], &[0.5], 1e-7);
        }
        let diagonal = approach(2, &cells, "polygon:0,0;1,1");
        assert_eq!(diagonal.verdict(), &Verdict::Approachable, "{huge}");
        assert!(diagonal.tolerance() <= 2e-6, "{huge}");
        let regrets = [[0.0, -5.0], [0.0, 2.0 * huge], [5.0, 0.0], [-2.0 * huge, 0.0]];
        assert_eq!(approach(2, &regrets, "quadrant:0,0").verdict(), &Verdict::Approachable, "{huge}");
    }
}

#[test]
fn huge_and_distant_targets_get_no_false_verdict() {
    for huge in (0..=15).map(|power| 10f64.powi(power)) {
        // Against the second column every payoff is at height 1, and these two targets reach height ½.
        assert_close(&[margin(&approach(2, &DIAGONAL, &format!("polygon:-{huge},0.5;{huge},0.5")))], &[0.5], 1e-7);
        assert_agrees_with_margin(&approach(2, &DIAGONAL, &format!("disc:0.5,-{huge},{}", huge + 0.5)), 0.5);
        assert_agrees_with_margin(&approach(2, &DIAGONAL, &format!("polygon:-{huge},-{huge};{huge},{huge}")), 0.0);
        let moved = DIAGONAL.map(|[x, y]| [x + huge, y + huge]);
        assert_agrees_with_margin(&approach(2, &moved, &format!("polygon:{0},{0}", huge + 0.5)), 0.5);
        // Every payoff is on the diagonal, which passes (½, 0) at a distance of √2/4.
        let opposite = [[huge, huge], [-huge, -huge]];
        assert_agrees_with_margin(&approach(1, &opposite, "polygon:0.5,0"), 2f64.sqrt() / 4.0);
    }
}

#[test]
fn no_fixed_mix_holds_the_diagonal() {
    let diagonal = approach(2, &DIAGONAL, "polygon:0,0;1,1");
    let last = rounds(&diagonal, Seat::Fixed, Rival::Greedy, 50).pop().unwrap();
    assert_close(&[last.distance, last.plan.mix[0]], &[2f64.sqrt() / 4.0, 0.5], 1e-8);
    // The second column pays (p₂, 1), which at best is straight above the point.
    let point = approach(2, &DIAGONAL, "polygon:0.25,0");
    assert_close(&[rounds(&point, Seat::Fixed, Rival::Greedy, 9)[8].distance], &[1.0], 1e-7);
}

#[test]
fn a_union_gets_the_honest_verdict() {
    let lower = "polygon:0.5,0;0.5,0.25";
    let union = approach(2, &BLACKWELLS, &format!("{lower}|polygon:1,0.25;1,1"));
    assert_eq!((union.verdict(), union.bound(1)), (&Verdict::Undecided, None));

    let with_an_easy_part = approach(2, &DIAGONAL, "disc:0.5,0,0.1|polygon:0,0;1,1");
    assert_eq!(with_an_easy_part.verdict(), &Verdict::Approachable);
    assert!(rounds(&with_an_easy_part, Seat::Blackwell, Rival::Mix(vec![0.3, 0.7]), 1000)[999].distance < 0.01);

    // T(q) is the level line at height q₂. It is clear of both discs only halfway between them.
    let between = approach(2, &DIAGONAL, "disc:0.5,0,0.1|disc:0.5,1,0.3");
    let Verdict::Excludable { margin, mix } = between.verdict() else { panic!("{between:?}") };
    assert_close(&[*margin, mix[1]], &[0.3, 0.4], 1e-7);
}

#[test]
fn degenerate_games_have_their_obvious_margins() {
    let equal = [[2.0, 1.0]; 6];
    let collinear = [[0.0, 0.0], [2.0, 2.0], [3.0, 3.0], [1.0, 1.0]];
    for (columns, cells, goal, wanted) in [
        (3, &equal[..], "disc:2,1,0", 0.0),
        (3, &equal, "polygon:2,1;2,1", 0.0),
        (3, &equal, "disc:5,5,0", 5.0),
        (1, &[[0.0; 2]], "polygon:0,0", 0.0),
        // Along the diagonal this is the game 0 2; 3 1, whose value is 3/2.
        (2, &collinear, "polygon:0,0", 1.5 * 2f64.sqrt()),
        (2, &collinear, "polygon:1.5,1.5", 0.0),
        (2, &collinear, "halfplane:1,-1,0", 0.0),
        (2, &DIAGONAL, "disc:0,0,1e100", 0.0),
        (2, &DIAGONAL, "quadrant:1e100,0.25", 0.75),
        (2, &DIAGONAL, "halfplane:0,2,-8", 5.0),
    ] {
        let approach = approach(columns, cells, goal);
        assert_eq!(*approach.verdict() == Verdict::Approachable, wanted == 0.0, "{goal}");
        assert_close(&[margin(&approach)], &[wanted], 1e-9);
        for seat in SEATS {
            let last = rounds(&approach, seat, Rival::Excluding, 30).pop().unwrap();
            assert!(last.distance >= wanted - 1e-9 && last.distance.is_finite(), "{goal}, {seat:?}: {last:?}");
        }
    }
}

#[test]
fn bad_games_targets_and_mixes_say_why() {
    for (goal, cause) in [
        ("", "is not polygon, disc"),
        ("polygon:", "at least one point"),
        ("polygon:1,2;3", "“3” is not 2 numbers"),
        ("disc:0,0,-1", "radius must be 0 or more"),
        ("disc:0,x,1", "“x” is not a number"),
        ("halfplane:0,0,1", "a or b other than 0"),
        ("quadrant:1e200,0", "out of range"),
    ] {
        let error = goal.parse::<Target>().unwrap_err().to_string();
        assert!(error.contains(cause), "{goal}: {error}");
    }
    let error = VectorGame::new(1, 2, vec![[0.0; 2], [f64::NAN, 0.0]]).unwrap_err().to_string();
    assert!(error.starts_with("row 1, column 2: NaN is out of range"), "{error}");
    let diagonal = approach(2, &DIAGONAL, "quadrant:0,0");
    assert!(Play::new(diagonal.clone(), Seat::Blackwell, Rival::Mix(vec![0.5, 0.6])).is_err());
    let mut play = Play::new(diagonal, Seat::Blackwell, Rival::Greedy).unwrap();
    assert!(play.step_with(Some(&[1.0, 0.0]), Some(&[1.0])).is_err());
    assert!(play.last().is_none() && play.plan().mix == [0.5, 0.5]);
}

#[test]
fn bracketed_points_and_rounded_strategies_are_read() {
    let segment = Target::polygon(&[[0.0, 0.0], [1.0, -1.0]]).unwrap();
    for goal in ["polygon:(0,0), (1,−1)", "polygon:[(0, 0); (1, -1)]", "polygon:0,0;1,(1)"] {
        assert_eq!(goal.parse::<Target>().unwrap(), segment, "{goal}");
    }
    let one_row = approach(3, &[[3.0, 0.0], [0.0, 6.0], [0.0, 0.0]], "polygon:(1, 2)");
    assert_close(&rounds(&one_row, Seat::Blackwell, Rival::Mix(vec![0.33; 3]), 1)[0].payoff, &[1.0, 2.0], 1e-12);
    let error = Play::new(one_row, Seat::Blackwell, Rival::Mix(vec![0.3; 3])).unwrap_err().to_string();
    assert!(error.ends_with("these add up to 0.9"), "{error}");
}

#[test]
fn drawn_actions_follow_the_mixes_and_the_seed() {
    let averages = [7, 7, 8].map(|seed| {
        let play = Play::new(approach(2, &DIAGONAL, "polygon:0,0;1,1"), Seat::Blackwell, Rival::Mix(vec![0.3, 0.7]));
        let mut play = play.unwrap().with_chance(seed, true);
        for _ in 0..20_000 {
            play.step();
            let Round { drawn, payoff, .. } = *play.last().unwrap();
            assert_eq!(drawn.map(|(row, column)| [row as f64, column as f64]), Some(payoff));
        }
        play.last().unwrap().average
    });
    assert!(averages[0] == averages[1] && averages[1] != averages[2]);
    assert_close(&averages.concat(), &[0.7; 6], 0.015);
}

/// Small whole numbers, so that ties and degenerate games are common.
fn any_approach() -> impl Strategy<Value = Rc<Approach>> {
    let number = || (-4..=4_i32).prop_map(f64::from);
    let point = move || [number(), number()];
    let target = prop_oneof![
        prop::collection::vec(point(), 1..6).prop_map(|points| Target::polygon(&points)),
        (point(), 0..6_i32).prop_map(|(centre, radius)| Target::disc(centre, f64::from(radius))),
        (point(), number()).prop_map(|([a, b], level)| Target::half_plane([a + 0.5, b], level)),
        point().prop_map(Target::quadrant),
    ];
    let game = (1..7_usize, 1..7_usize).prop_flat_map(move |(rows, columns)| {
        prop::collection::vec(point(), rows * columns).prop_map(move |cells| VectorGame::new(rows, columns, cells))
    });
    (game, target).prop_map(|(game, target)| Rc::new(Approach::new(game.unwrap(), target.unwrap())))
}

fn rivals(approach: &Approach) -> [Rival; 4] {
    let columns = approach.game().shape().1;
    [Rival::Greedy, Rival::Random, Rival::Excluding, Rival::Mix(vec![1.0 / columns as f64; columns])]
}

/// The payoff of a mix against each column, worked out here.
fn against(game: &VectorGame, mix: &[f64]) -> Vec<[f64; 2]> {
    let columns = game.shape().1;
    let mut payoffs = vec![[0.0; 2]; columns];
    for (index, cell) in game.cells().iter().enumerate() {
        payoffs[index % columns][0] += mix[index / columns] * cell[0];
        payoffs[index % columns][1] += mix[index / columns] * cell[1];
    }
    payoffs
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_mix_forces_its_half_plane_and_the_bound_holds(approach in any_approach()) {
        for rival in rivals(&approach) {
            let rounds = rounds(&approach, Seat::Blackwell, rival, 100);
            for (before, round) in rounds.iter().zip(&rounds[1..]) {
                prop_assert!(round.distance <= approach.bound(round.number).unwrap() + 1e-9);
                let nearest = round.plan.nearest.unwrap();
                let away = minus(&before.average, &nearest);
                for payoff in against(approach.game(), &round.plan.mix) {
                    let excess = dot(&away, &minus(&payoff, &nearest));
                    prop_assert!(excess <= (margin(&approach) + 1e-8) * before.distance + 1e-11);
                }
            }
        }
    }

    /// For the negative quadrant, a row of positive payoffs is dominated by every row of the game.
    #[test]
    fn a_dominated_row_of_any_size_leaves_the_margin(
        small in any_approach(),
        row in prop::collection::vec([4.0..9.0_f64, 4.0..9.0_f64], 6),
        power in 0..=15_i32,
    ) {
        let columns = small.game().shape().1;
        let mut cells = small.game().cells().to_vec();
        let wanted = margin(&approach(columns, &cells, "quadrant:0,0"));
        cells.extend(row[..columns].iter().map(|cell| cell.map(|value| value * 10f64.powi(power))));
        assert_agrees_with_margin(&approach(columns, &cells, "quadrant:0,0"), wanted);
    }

    /// A further row can only help the learner, and a further column can only help the adversary.
    #[test]
    fn a_huge_row_or_column_moves_the_margin_one_way_only(
        small in any_approach(),
        line in prop::collection::vec([-4..=4_i32, -4..=4_i32], 6),
        power in 0..=15_i32,
    ) {
        let (rows, columns) = small.game().shape();
        let huge = |index: usize| line[index].map(|value| f64::from(value) * 10f64.powi(power));
        let decide = |rows, columns, cells| {
            Approach::new(VectorGame::new(rows, columns, cells).unwrap(), small.target().clone())
        };
        let cells = small.game().cells();
        let with_row = decide(rows + 1, columns, cells.iter().copied().chain((0..columns).map(huge)).collect());
        prop_assert!(margin(&with_row) <= margin(&small) + 1e-6);
        let widened = cells.chunks(columns).enumerate().flat_map(|(index, row)| [row, &[huge(index)]].concat());
        let with_column = decide(rows, columns + 1, widened.collect());
        prop_assert!(*with_column.verdict() != Verdict::Approachable || margin(&small) <= 1e-5);
    }

    #[test]
    fn the_excluding_mix_holds_every_learner_off(approach in any_approach()) {
        for seat in SEATS {
            for round in rounds(&approach, seat, Rival::Excluding, 40) {
                prop_assert!(round.distance >= margin(&approach) - 1e-9);
            }
        }
    }

    /// Theorem 2 bounds the chooser's regret by 2L√T, and no loss is longer than the plane that the test draws from.
    #[test]
    fn a_regret_minimiser_approaches_too(approach in any_approach()) {
        let last = rounds(&approach, Seat::Regret, Rival::Greedy, 900).pop().unwrap();
        prop_assert!(last.distance <= margin(&approach) + 2.0 * (128f64.sqrt() + 5.0) / 30.0);
    }

    #[test]
    fn the_best_fixed_mix_beats_every_other(
        approach in any_approach(),
        weights in prop::collection::vec(0.01..1.0, 6),
    ) {
        let worst = |mix: &[f64]| {
            let payoffs = against(approach.game(), mix).into_iter();
            payoffs.map(|payoff| approach.target().distance(payoff)).fold(0.0, f64::max)
        };
        let weights = &weights[..approach.game().shape().0];
        let other: Vec<f64> = weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect();
        let best = Play::new(approach.clone(), Seat::Fixed, Rival::Greedy).unwrap().plan().mix.clone();
        for share in [1.0, 0.01] {
            let blend: Vec<f64> = best.iter().zip(&other).map(|(best, other)| best + share * (other - best)).collect();
            prop_assert!(worst(&best) <= worst(&blend) + 1e-6);
        }
    }

    #[test]
    fn the_regret_game_reproduces_regret_matching(
        mut gains in prop::collection::vec([-9.0..9.0, -9.0..9.0], 2..6),
        seed in 0..1000_u32,
    ) {
        // Neither row is dominated.
        gains[0].sort_by(f64::total_cmp);
        gains[1].sort_by(|a, b| b.total_cmp(a));
        let regrets = |row: usize| gains.iter().map(move |gain| [gain[0] - gain[row], gain[1] - gain[row]]);
        let approach = approach(gains.len(), &regrets(0).chain(regrets(1)).collect::<Vec<_>>(), "quadrant:0,0");
        prop_assert_eq!(approach.verdict(), &Verdict::Approachable);
        let mut play = Play::new(approach, Seat::Blackwell, Rival::Random).unwrap().with_chance(seed, false);
        let mut matching = RegretMatching::new(2, Variant::Plain);
        for _ in 0..60 {
            assert_close(&play.plan().mix, matching.decision(), 1e-7);
            play.step();
            let column = play.last().unwrap().reply.iter().position(|&share| share == 1.0).unwrap();
            matching.observe(&gains[column].map(|gain| -gain), 1.0);
        }
    }
}
