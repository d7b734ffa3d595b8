//! A program written against release 0253c48, which uses all that it added to the public API. It must keep compiling
//! and passing. The API of the release before it is in `released_api.rs`.

#![cfg(not(target_arch = "wasm32"))]

use blackwell::approach::correlated::{self, Regret, equilibrium_payoffs};
use blackwell::approach::forecast::{Forecaster, Rule, Tally};
use blackwell::approach::{Approach, Minimax, Plan, Play, Rival, Round, Strategy, Target, VectorGame, Verdict};
use blackwell::formats::{Reading, read};
use blackwell::learners::{Cba, Learner, PairwiseMatching, RegretMatching, Variant};
use blackwell::problems::{
    AnyProblem, Behaviour, Dataset, Domain, ExactSolution, ExtensiveGame, Goal, MatrixGame, Mdp, Node, Player, Problem,
    RobustLogistic, Robustness,
};
use blackwell::sets::{DecisionSet, Polygon, Simplex, Workspace};
use blackwell::solver::{Answer, Method, Solver, Status, answer};
use blackwell::{Error, ErrorKind, Result};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::json;
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::fmt::Debug;
use std::rc::Rc;

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64]) {
    let is_near = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-4);
    assert!(is_near && found.len() == expected.len(), "found {found:?}, expected {expected:?}");
}

#[track_caller]
fn assert_json<T: Debug + PartialEq + Serialize + DeserializeOwned>(value: &T, expected: serde_json::Value) {
    assert_eq!(serde_json::to_value(value).unwrap(), expected);
    assert_eq!(&serde_json::from_value::<T>(expected).unwrap(), value);
}

/// The game whose payoffs are the corners of the unit square: the row gives one coordinate and the column the other.
fn square() -> Result<VectorGame> {
    VectorGame::new(2, 2, vec![[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]])
}

fn diagonal() -> Result<Rc<Approach>> {
    Ok(Rc::new(Approach::new(square()?, Target::polygon(&[[0.0, 0.0], [1.0, 1.0]])?)))
}

#[test]
fn types_keep_their_traits() -> Result<()> {
    fn prints<T: Debug + ?Sized>() {}
    fn clones<T: Clone + Debug>() {}
    fn crosses_threads<T: Clone + Debug + Send + Sync>() {}
    fn compares<T: Clone + Debug + PartialEq + Send + Sync>() {}
    fn copies<T: Copy + Debug + PartialEq + Send + Sync>() {}
    fn is_a_choice<T: Copy + Debug + Eq + Send + Sync>() {}

    prints::<(MatrixGame, ExtensiveGame, RobustLogistic, Mdp)>();
    prints::<dyn DecisionSet>();
    prints::<dyn Learner>();
    prints::<dyn Problem>();
    clones::<(Solver, Domain, AnyProblem, Cba, Box<dyn Learner>, Play, correlated::Play)>();
    crosses_threads::<(Simplex, Polygon, Workspace, RegretMatching, PairwiseMatching, Approach, Forecaster)>();
    compares::<(Answer, Node, Behaviour, VectorGame, Minimax, Target, Verdict, Rival, Plan, Round)>();
    copies::<(Tally, Reading)>();
    is_a_choice::<(ErrorKind, Strategy, Rule, Regret)>();

    let problem: Rc<dyn Problem> = Rc::new(Mdp::garnet(3, 2, 1.0, 0.5, 1)?);
    assert_ne!(format!("{problem:?}"), "");
    Ok(())
}

#[test]
fn kinds_of_error() {
    let refusal =
        |file: &str| read(file.as_bytes(), &Reading::default()).and_then(|import| import.problem()).unwrap_err();
    let errors: [(Error, ErrorKind); 4] = [
        (refusal("1 2\n3"), ErrorKind::Invalid),
        (refusal("1,234;2\n3;4"), ErrorKind::Ambiguous),
        (VectorGame::new(21, 1, vec![[0.0; 2]; 21]).unwrap_err(), ErrorKind::TooLarge),
        (refusal("(3, 3) (0, 5)\n(5, 0) (1, 1)"), ErrorKind::Unsupported),
    ];
    for (error, kind) in errors {
        assert_eq!(error.kind(), kind, "{error}");
        assert_json(&error, json!(error.to_string()));
    }
}

#[test]
fn sets_and_learners() -> Result<()> {
    let triangle = Polygon::hull(&[[0.0, 0.0], [0.0, 4.0], [1.0, 1.0], [4.0, 0.0]])?;
    let mut corners: Vec<[f64; 2]> = triangle.corners().to_vec();
    let origin = corners.iter().position(|&corner| corner == [0.0, 0.0]).unwrap();
    corners.rotate_left(origin);
    assert_eq!(corners, [[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]);

    let mut pairwise = PairwiseMatching::new(2);
    assert_eq!(pairwise.decision(), [0.5, 0.5]);
    pairwise.observe(&[0.0, 1.0], 1.0);
    assert_eq!(pairwise.aggregate(), [0.0, -0.5, 0.5, 0.0]);

    let learners: [Box<dyn Learner>; 3] = [
        Box::new(PairwiseMatching::new(2)),
        Box::new(RegretMatching::new(2, Variant::Plus)),
        Box::new(Cba::new(Rc::new(Simplex(2)), Variant::Plus)),
    ];
    for mut learner in learners {
        assert!(learner.try_observe(&[0.0], 1.0).is_err());
        assert!(learner.try_observe(&[0.0, f64::NAN], 1.0).is_err());
        let (): () = learner.try_observe(&[0.0, 1.0], 1.0)?;
        assert_near(learner.decision(), &[1.0, 0.0]);
    }
    Ok(())
}

#[test]
fn methods() -> Result<()> {
    let all: &'static [Method] = Method::all();
    let ids: Vec<String> = all[..15].iter().map(Method::to_string).collect();
    assert_eq!(
        ids.join(" "),
        "sp-cba-plus rm-plus sp-cba rm adahedge adaftrl omd ftrl oomd oftrl sp-cba-plus-restarted sp-pcba-plus \
         prm-plus sp-cba-plus-finished dcfr"
    );
    let name: &'static str = Method::SpCbaPlus.name();
    assert_eq!(name, "SP-CBA⁺");
    assert_json(&[Method::SpCbaPlusFinished, Method::Dcfr], json!(["SpCbaPlusFinished", "Dcfr"]));

    let game = Rc::new(MatrixGame::new(2, 2, vec![3.0, -1.0, -2.0, 1.0], Goal::Maximise)?);
    for (method, id) in [(Method::SpCbaPlusFinished, "sp-cba-plus-finished"), (Method::Dcfr, "dcfr")] {
        assert_eq!(id.parse::<Method>()?, method);
        let mut solver = Solver::new(game.clone(), method)?;
        assert_eq!(solver.solve(5e-5, 1_000_000), Status::Solved);
        assert_near(&[solver.report().lower], &[1.0 / 7.0]);
    }
    Ok(())
}

#[test]
fn answers() -> Result<()> {
    let import = read(b"3 -1\n-2 1\n-1 0", &Reading::default())?;
    let found: Answer = answer(import.problem()?)?;
    let Answer { lower, upper, gap, is_solved, x, y, costs, .. } = found.clone();
    assert!(is_solved);
    assert_near(&[lower, upper, gap], &[1.0 / 7.0, 1.0 / 7.0, 0.0]);
    assert_near(&x, &[3.0 / 7.0, 4.0 / 7.0, 0.0]);
    assert_near(&y, &[2.0 / 7.0, 5.0 / 7.0]);
    // Against y the last row wins −2/7, which is 3/7 less than the value.
    let [row_costs, column_costs]: &[Vec<f64>; 2] = &costs;
    assert_near(row_costs, &[0.0, 0.0, 3.0 / 7.0]);
    assert_near(column_costs, &[0.0, 0.0]);
    assert_json(
        &found,
        json!({"lower": lower, "upper": upper, "gap": gap, "is_solved": true, "x": x, "y": y, "costs": costs}),
    );

    let exact: ExactSolution = import.game().unwrap().in_fractions(Goal::Maximise, &found).unwrap();
    assert_json(&exact, json!({"value": "1/7", "rows": ["3/7", "4/7", "0"], "columns": ["2/7", "5/7"]}));
    Ok(())
}

#[test]
fn a_tree_of_your_own() -> Result<()> {
    // The second player guesses in which hand a coin is hidden. A wrong guess costs 1 or 3, so the value is ¾.
    let guess = |left: f64, right: f64| {
        Node::decision(Player::Second, "guess", [("left", Node::Leaf(left)), ("right", Node::Leaf(right))])
    };
    let hide = Node::Decision {
        player: Player::Second.opponent(),
        infoset: String::from("hide"),
        actions: vec![(String::from("left"), guess(0.0, 1.0)), (String::from("right"), guess(3.0, 0.0))],
    };
    let game = Rc::new(ExtensiveGame::from_tree(&Node::Chance(vec![(0.5, hide), (0.5, Node::Leaf(0.25))]))?);
    let found = answer(game.clone())?;
    assert_near(&[found.lower], &[0.5]);

    let hider: Vec<Behaviour> = game.behaviour(Player::First, &found.x)?;
    let Behaviour { infoset, actions, .. } = hider[0].clone();
    let (names, probabilities): (Vec<String>, Vec<f64>) = actions.into_iter().unzip();
    assert_eq!([infoset, names.join(" ")], ["hide", "left right"]);
    assert_near(&probabilities, &[0.75, 0.25]);
    assert_eq!((hider[0].probability("left"), hider[0].probability("neither")), (Some(probabilities[0]), None));
    Ok(())
}

#[test]
fn an_mdp_of_your_own_and_a_classifier() -> Result<()> {
    // Action 0 stays, and action 1 changes state. Only staying in state 1 pays.
    let mut calls = 0;
    let mdp = Mdp::from_fn(2, 2, 0.5, |state: usize, action: usize| {
        calls += 1;
        (if (state, action) == (1, 0) { 1.0 } else { 0.0 }, vec![((state + action) % 2, 1.0)])
    })?;
    assert_eq!(calls, 4);
    assert_near(&mdp.optimal_values().unwrap(), &[1.0, 2.0]);
    assert_near(&[answer(Rc::new(mdp.starting_in(&[(0, 1.0)])?))?.lower], &[0.5]);

    let mut data = Dataset::new(1);
    data.push(true, &[(0, 2.0)])?;
    data.push(false, &[(0, 3.0)])?;
    let margins: Vec<f64> = RobustLogistic::new(&data, Robustness::default())?.margins(&[0.5]);
    assert_near(&margins, &[1.0, -1.5]);
    Ok(())
}

#[test]
fn a_file_gives_a_problem_of_its_own_type() -> Result<()> {
    let typed = |file: &str| read(file.as_bytes(), &Reading::default())?.typed_problem();

    let matrix = typed("3 -1\n-2 1")?;
    let problem: Rc<dyn Problem> = matrix.problem();
    assert_near(&[answer(problem)?.lower], &[1.0 / 7.0]);
    let AnyProblem::Matrix(game) = matrix else { panic!("not a matrix game") };
    let _: Rc<MatrixGame> = game;

    let efg = r#"EFG 2 R "" { "a" "b" } p "" 1 1 "" { "x" "y" } 0 t "" 1 "" { 1 -1 } t "" 2 "" { 0 0 }"#;
    let AnyProblem::Tree(tree) = typed(efg)? else { panic!("not a tree") };
    assert_eq!(tree.leaves(), 2);

    let AnyProblem::Logistic(regression) = typed("+1 1:2\n-1 1:3\n")? else { panic!("not samples") };
    assert_near(&regression.margins(&[1.0]), &[2.0, -3.0]);

    let json = r#"{"discount": 0.5, "rewards": [[1, 3]], "transitions": [[[1], [1]]]}"#;
    let AnyProblem::Mdp(mdp) = typed(json)? else { panic!("not an MDP") };
    assert_near(&mdp.optimal_values().unwrap(), &[6.0]);
    Ok(())
}

#[test]
fn every_answer_to_a_question_of_the_reader_parses() -> Result<()> {
    for (key, values) in [
        ("separator", "tab semicolon bar comma space semicolon-rows"),
        ("decimal", "point comma pairs"),
        ("top", "names numbers skip"),
        ("left", "names numbers skip"),
        ("row-2", "numbers names skip"),
        ("column-2", "numbers names skip labels"),
        ("rows", "2-7"),
        ("columns", "2-7"),
        ("blocks", "one two"),
        ("sheet", "2"),
        ("file", "2"),
        ("table", "2"),
        ("hidden", "skip keep"),
        ("totals", "skip numbers"),
        ("blank", "0.5"),
        ("mirror", "100 same"),
        ("splits", "first share fractions"),
        ("brackets", "before inside"),
        ("kind", "game transposed samples pairings"),
        ("payoffs", "3"),
        ("label", "3"),
        ("ids", "skip keep"),
        ("words", "encode skip"),
        ("missing", "skip mean"),
        ("order", "state action all-action"),
    ] {
        for value in values.split(' ') {
            let reading: Reading = format!("{key}={value}").parse()?;
            assert_ne!(reading, Reading::default(), "{key}={value}");
        }
    }

    let serialised = json!({
        "separator": "Semicolon", "decimal": "Comma", "top": "Names", "left": "Numbers", "totals": "Skipped",
        "kind": "Transposed", "sheet": 2, "label": 3, "blocks": "One", "file": 4, "table": 5, "payoffs": 6,
        "blank": 0.5, "mirror": {"Sum": 100.0}, "splits": "Share", "brackets": "Inside", "hidden": "Kept",
        "ids": "Skipped", "missing": "Mean", "words": "Encoded", "order": "AllAction"
    });
    let written = "separator=semicolon,decimal=comma,top=names,left=numbers,totals=skip,kind=transposed,sheet=2,\
        label=3,blocks=one,file=4,table=5,payoffs=6,blank=0.5,mirror=100,splits=share,brackets=inside,hidden=keep,\
        ids=skip,missing=mean,words=encode,order=all-action";
    assert_eq!(serde_json::from_value::<Reading>(serialised).unwrap(), written.parse::<Reading>()?);
    Ok(())
}

#[test]
fn vector_games_and_targets() -> Result<()> {
    let game = square()?;
    assert_eq!((game.shape(), game.cells()[1]), ((2_usize, 2_usize), [0.0, 1.0]));
    let payoffs: [Vec<[f64; 2]>; 2] = [game.against_mix(&[0.25, 0.75]), game.against_reply(&[0.25, 0.75])];
    assert_eq!(payoffs, [[[0.75, 0.0], [0.75, 1.0]], [[0.0, 0.75], [1.0, 0.75]]]);
    // Along (2, −1) the losses are 0, −1; 2, 1, with a saddle point in the first cell.
    let Minimax { value, mix, reply, .. } = game.along([2.0, -1.0]);
    assert_near(&[vec![value], mix, reply].concat(), &[0.0, 1.0, 0.0, 1.0, 0.0]);

    let disc = Target::disc([0.0, 0.0], 1.0)?;
    let half_plane = Target::half_plane([0.0, 2.0], 2.0)?;
    for (target, text, distance) in [
        (Target::polygon(&[[0.0, 2.0], [6.0, 2.0]])?, "polygon:0,2;6,2", 2.0),
        (Target::quadrant([0.0, 0.0])?, "quadrant:0,0", 5.0),
        (disc.clone(), "disc:0,0,1", 4.0),
        (half_plane.clone(), "halfplane:0,2,2", 3.0),
        (disc.union(half_plane)?, "disc:0,0,1|halfplane:0,2,2", 3.0),
    ] {
        let parsed: Result<Target> = text.parse();
        assert_eq!(parsed?, target);
        assert_near(&[target.distance([3.0, 4.0])], &[distance]);
    }
    Ok(())
}

#[test]
fn verdicts() -> Result<()> {
    let approach = diagonal()?;
    assert_eq!((approach.game(), approach.target()), (&square()?, &"polygon:0,0;1,1".parse::<Target>()?));
    assert_eq!(approach.verdict(), &Verdict::Approachable);
    assert_near(&[approach.tolerance()], &[0.0]);
    // The cells' diameter is √2, and the furthest is 1/√2 from the target.
    assert_near(&[approach.bound(100_u64).unwrap()], &[(SQRT_2 + FRAC_1_SQRT_2) / 10.0]);

    // The second column keeps the second coordinate at 1, and the target's is at most ½.
    let half = Approach::new(square()?, "polygon:0,0;0.5,0.5".parse()?);
    let Verdict::Excludable { margin, mix } = half.verdict().clone() else { panic!("not excludable") };
    assert_near(&[vec![margin], mix].concat(), &[0.5, 0.0, 1.0]);

    // Blackwell's own example of a set that is neither approachable nor excludable.
    let game = VectorGame::new(2, 2, vec![[0.0, 0.0], [0.0, 0.0], [1.0, 0.0], [1.0, 1.0]])?;
    let union = Approach::new(game, "polygon:0.5,0;0.5,0.25|polygon:1,0.25;1,1".parse()?);
    assert_eq!((union.verdict(), union.bound(100)), (&Verdict::Undecided, None));
    Ok(())
}

#[test]
fn rounds_of_approaching() -> Result<()> {
    let mut play = Play::new(diagonal()?, Strategy::Blackwell, Rival::Mix(vec![0.0, 1.0]))?;
    assert!(play.last().is_none());
    let (): () = play.step();
    let Round { number, plan, reply, drawn, payoff, average, distance, .. } = play.last().unwrap().clone();
    assert_eq!((plan.nearest, plan.shield, plan.mix), (None, None, vec![0.5, 0.5]));
    assert_eq!((number, reply, drawn, payoff, average), (1_u64, vec![0.0, 1.0], None, [0.5, 1.0], [0.5, 1.0]));
    assert_near(&[distance], &[FRAC_1_SQRT_2 / 2.0]);

    // The average is above the diagonal, so the learner plays the row that moves it to the right.
    let Plan { nearest, shield, mix, .. } = play.plan().clone();
    let (normal, level): ([f64; 2], f64) = shield.unwrap();
    assert_near(&nearest.unwrap(), &[0.75, 0.75]);
    assert_near(&[normal[0], normal[1], level], &[-FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0.0]);
    assert_near(&mix, &[0.0, 1.0]);

    let first: &[f64] = &[1.0, 0.0];
    let (): () = play.step_with(Some(first), Some(first))?;
    assert_eq!(play.last().unwrap().average, [0.25, 0.5]);

    let mut sampled = play.with_chance(7_u32, true);
    sampled.step_with(Some(first), None)?;
    assert_eq!(sampled.last().unwrap().drawn, Some((0_usize, 1_usize)));
    Ok(())
}

#[test]
fn strategies_and_adversaries() -> Result<()> {
    let distance = |strategy: Strategy, adversary: Rival| -> Result<f64> {
        let mut play = Play::new(diagonal()?, strategy, adversary)?;
        for _ in 0..1000 {
            play.step();
        }
        Ok(play.last().unwrap().distance)
    };
    for adversary in [Rival::Greedy, Rival::Mix(vec![0.3, 0.7]), Rival::Excluding, Rival::Random] {
        assert!(distance(Strategy::Blackwell, adversary.clone())? < 0.07);
        assert!(distance(Strategy::Regret, adversary)? < 0.2);
    }
    // The best fixed strategy is (½, ½), and either column keeps it 1/√8 from the diagonal.
    assert_near(&[distance(Strategy::Fixed, Rival::Greedy)?], &[FRAC_1_SQRT_2 / 2.0]);
    Ok(())
}

#[test]
fn forecasts() -> Result<()> {
    // It says ½ and the sun shines. Then it says 0 and it rains.
    let mut forecaster = Forecaster::new(2_usize, Rule::Frequency)?;
    assert_eq!(forecaster.mix(), [0.0, 1.0, 0.0]);
    let (): () = forecaster.observe(false);
    assert_eq!((forecaster.share_of_rain(), forecaster.expected_forecast()), (0.0, 0.0));
    forecaster.observe(true);
    assert_eq!((forecaster.calibration(), forecaster.brier()), (0.75, 0.625));
    let tallies: &[Tally] = forecaster.tallies();
    let Tally { forecast, days, error, .. } = tallies[1];
    assert_eq!([forecast, days, error, tallies[1].excess(), tallies[1].deficit()], [0.5, 1.0, -0.5, -0.75, 0.25]);

    let mut calibrated = Forecaster::new(8, Rule::Blackwell)?;
    for _ in 0..5000 {
        calibrated.observe(calibrated.expected_forecast() < 0.5);
    }
    assert!(calibrated.calibration() <= calibrated.bound(5000_u64) && calibrated.bound(5000) < 0.13);
    Ok(())
}

#[test]
fn correlated_play() -> Result<()> {
    let chicken = VectorGame::new(2, 2, vec![[6.0, 6.0], [2.0, 7.0], [7.0, 2.0], [0.0, 0.0]])?;
    let corners: Vec<[f64; 2]> = equilibrium_payoffs(&chicken)?;
    for [row, column] in [[7.0_f64, 2.0], [5.25, 5.25], [2.0, 7.0], [3.6, 3.6]] {
        assert!(corners.iter().any(|corner| (corner[0] - row).hypot(corner[1] - column) < 1e-3), "{corners:?}");
    }

    for regret in [Regret::Pairwise, Regret::Rm, Regret::CbaPlus] {
        let mut play = correlated::Play::new(chicken.clone(), regret).starting_at(Player::First, &[1.0, 0.0])?;
        assert_eq!(play.game(), &chicken);
        assert_near(play.mix(Player::Second), &[0.5, 0.5]);
        let (): () = play.step();
        let joint: Vec<f64> = play.joint();
        assert_eq!(play.rounds(), 1_u64);
        assert_near(&joint, &[0.5, 0.5, 0.0, 0.0]);
        // The column player yielded half of the time, and would then have won 1 more by daring.
        assert_near(&[play.swap_gain(), play.coarse_gain()], &[0.5, 0.5]);
        assert_near(&[play.bound(100_u64)], &[0.7 * SQRT_2]);
    }
    Ok(())
}
