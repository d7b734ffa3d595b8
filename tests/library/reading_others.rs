use super::*;
use blackwell::formats::read;
use blackwell::solver::{Method, Solver};

const BLUFF: &str = include_str!("../samples/bluff.efg");
const MACHINE: &str = include_str!("../samples/machine.json");

fn upper_bound(text: &str, reading: &str) -> f64 {
    let import = read(text.as_bytes(), &reading.parse().unwrap()).unwrap_or_else(|error| panic!("{error}\n{text}"));
    let mut solver = Solver::new(import.problem().unwrap(), Method::SpPcbaPlus).unwrap();
    solver.solve(1e-7, 100_000);
    solver.report().upper
}

#[test]
fn a_tree_with_omissions_and_inner_outcomes_has_its_textbook_value() {
    assert_close(&[upper_bound(BLUFF, "")], &[1.0 / 3.0], 1e-6);
}

#[test]
fn unsuitable_and_damaged_trees_say_why() {
    for (from, to, cause) in [
        ("\"Caller\"", "\"Caller\" \"Third\"", "three players"),
        ("{ -2, 2 }", "{ -2, 3 }", "not constant-sum"),
        ("p \"\" 2 1 0", "p \"\" 1 1 0", "line 11: the game has imperfect recall"),
        ("\"low\" 1/2", "\"low\" 1/3", "add up to 1"),
        (
            "p \"\" 2 1 0",
            "p \"\" 2 1 \"\" { \"a\" \"b\" } 0",
            "line 11: information set 1 of player 2 had other actions",
        ),
        ("t \"\" 2\n", "t \"\" 0 \"\" { 1 -1 }\n", "outcome 0 stands for no outcome"),
        ("t \"\" 2\n", "t \"\" 7\n", "outcome 7 is used before"),
        ("p \"\" 2 1 0", "p \"\" 2 5 0", "information set 5 of player 2 has no actions"),
        ("t \"\" 4 \"never\" { 99, -99 }\n", "", "ends before"),
    ] {
        let message = refusal(&BLUFF.replace(from, to));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn deep_trees_are_solved_or_refused_without_overflowing_the_stack() {
    let chain = |depth: usize| {
        let nodes: String = (1..=depth).map(|set| format!("p \"\" 1 {set} \"\" {{ \"on\" }} 0\n")).collect();
        format!("EFG 2 R \"\" {{ \"a\" \"b\" }}\n{nodes}t \"\" 1 \"\" {{ 4 -4 }}")
    };
    assert_eq!(upper_bound(&chain(10_000), ""), 4.0);
    assert!(refusal(&chain(200_000)).contains("more than 10000 moves deep"));
}

#[test]
fn samples_give_the_same_problem_in_every_form() {
    let expected = upper_bound("+1 1:1 2:2\n-1 1:2 2:1.5\n+1 2:3\n-1 1:-1\n", "");
    for (text, reading) in [
        ("# zero-based\r\n4 0:1 1:2\r\n\r\n2 1:1.5 0:2\r\n4.0 1:3\r\n2 0:-1 # last\r\n", ""),
        ("a,b,label\n1,2,1\n2,1.5,0\n0,3,1\n-1,0,0\n", ""),
        ("1;2;yes\n2;1,5;no\n0;3;Yes\n-1;0;no\n", ""),
        ("spam\t1\t2\nham\t2\t3/2\nspam\t0\t3\nham\t-1\t0\n", ""),
        ("1 1 2\n-1 2 1.5\n1 0 3\n-1 -1 0\n", "kind=samples"),
    ] {
        assert_close(&[upper_bound(text, reading)], &[expected], 1e-12);
    }
}

#[test]
fn bad_samples_and_mdps_say_where() {
    for (text, cause) in [
        ("1 1:1\n2 1:2\n3 1:3", "line 3: “3” is a third label"),
        ("1 1:1\n2 1:x", "line 2: feature 1: “x” is not a number"),
        ("1 1:1\n1 1:2", "two different labels"),
        ("1 1:1\n2 4000000000:1", "more than 100000 features"),
        ("a,class\n1,x\n2,y\n3,z\n4,x", "row 3: “z” is a third label"),
        (&MACHINE.replace("0.8, 0.2", "0.8, 0.1"), "state 0, action 0: the probabilities add up to 0.9, not 1"),
        (&MACHINE.replace("0.8, 0.2", "1.2, -0.2"), "state 0, action 0: the probability -0.2 is negative"),
        (&MACHINE.replace("{\"broken\"", "{\"lost\""), "state 1, action 0: there is no state “lost”"),
        (&MACHINE.replace("0.9,", "1,"), "the discount must be above 0 and below 1"),
        (&MACHINE.replace("[-1, -3]", "[-1]"), "rewards[1] has length 1, expected 2"),
        ("{\"format\": \"blackwell\", \"version\": 2}", "newer version"),
    ] {
        assert!(refusal(text).contains(cause), "{}", refusal(text));
    }
}

#[test]
fn chance_keeps_the_odds_that_it_first_declared() {
    let toss = |odds: &str| format!("c \"\" 1 \"\" {{ {odds} }} 0\nt \"\" 1 \"\" {{ 4 -4 }}\nt \"\" 0\n");
    let first = toss("\"h\" 1/4 \"t\" 3/4");
    let tree =
        |odds| format!("EFG 2 R \"\" {{ \"a\" \"b\" }}\np \"\" 1 1 \"\" {{ \"l\" \"r\" }} 0\n{first}{}", toss(odds));
    assert_close(&[upper_bound(&tree("\"h\" 0.25 \"t\" 0.75"), "")], &[1.0], 1e-9);
    for odds in ["\"h\" 1/2 \"t\" 1/2", "\"t\" 1/4 \"h\" 3/4"] {
        assert!(refusal(&tree(odds)).contains("line 6: chance's information set 1 had other"));
    }
}

#[test]
fn untidy_samples_give_the_tidy_problem_once_the_questions_are_answered() {
    let tidy = "+1 1:1 2:2\n-1 1:2 2:1.5\n+1 2:3\n-1 1:-1\n";
    let arff = "% made up\n@RELATION r\n@attribute 'a b' numeric\n@attribute c real\n@attribute k {no,yes}\n@data\n";
    for (text, answers, tidy) in [
        (&*format!("{arff}1,2,yes\n2, 1.5, no\n0,3,'yes'\n-1,0,no"), &[][..], tidy),
        (&format!("{arff}{{0 1, 1 2, 2 yes}}\n{{0 2,1 1.5}}\n{{1 3, 2 yes}}\n{{0 -1}}"), &[], tidy),
        ("a,b,label\n1,2,1\n2,1.5,0\n7,NA,0\n0,3,1\n5,5,\n-1,0,0", &["missing=skip"], tidy),
        ("a,b,label\n1,2,1\n2,1.5,0\n?,3,1\n-3,0,0", &["missing=mean"], "+1 1:1 2:2\n-1 1:2 2:1.5\n+1 2:3\n-1 1:-3\n"),
        ("a,PatientId,b,label\n1,71.0,2,1\n2,15,1.5,0\n0,33,3,1\n-1,9,0,0", &["ids=skip"], tidy),
        ("a,town,b,label\n1,x,2,1\n2,y,1.5,0\n0,z,3,1\n-1,x,0,0", &["words=skip"], tidy),
        (
            "plan,a,stays\nx,1,1\nx,2,0\ny,0,1\nx,-1,0",
            &["label=2", "words=encode"],
            "+1 1:1 3:1\n-1 1:1 3:2\n+1 2:1\n-1 1:1 3:-1\n",
        ),
    ] {
        for (turn, answer) in answers.iter().enumerate() {
            assert!(choices(text, &answers[..turn].join(",")).contains(&answer.to_string()), "{answer}: {text}");
        }
        assert_close(&[upper_bound(text, &answers.join(","))], &[upper_bound(tidy, "")], 1e-12);
    }
}

#[test]
fn arff_may_be_wider_than_a_table() {
    let attributes: String = (0..3000).map(|index| format!("@attribute f{index} numeric\n")).collect();
    let text = format!("@relation r\n{attributes}@attribute class {{a,b}}\n@data\n{{7 1}}\n{{2999 2, 3000 b}}");
    assert!(read_as(text, "").unwrap().summary().starts_with("2 samples with 3000 features"));
}

#[test]
fn an_mdp_is_read_in_the_order_that_its_shape_shows_or_that_the_user_gives() {
    let values = |text: &str, answers: &str| match read_as(text, answers).unwrap().typed_problem().unwrap() {
        blackwell::problems::AnyProblem::Mdp(mdp) => mdp.optimal_values().unwrap(),
        _ => panic!("not an MDP"),
    };
    // One action stays and the other swaps. Staying in the second state pays 1 a step, which is worth 2.
    let square = r#"{"discount": 0.5, "transitions": [[[1,0],[0,1]], [[0,1],[1,0]]], "rewards": [[0,0],[1,0]]}"#;
    assert!(
        read_as(square, "")
            .unwrap()
            .summary()
            .contains("by state, then action (the shape fits either order: order=action")
    );
    assert_close(&values(square, "order=action"), &[1.0, 2.0], 1e-12);
    // By action first, the reward is for leaving the first state, which can be done every other step.
    assert_close(&values(square, "order=all-action"), &[4.0 / 3.0, 2.0 / 3.0], 1e-12);
    // By state, nothing ever moves. By action, one action leads to each state, and going back from the second pays.
    let skew = r#"{"discount": 0.5, "transitions": [[[1,0],[1,0]], [[0,1],[0,1]]], "rewards": [[0,0],[1,0]]}"#;
    assert_close(&values(skew, ""), &[0.0, 2.0], 1e-12);
    assert_close(&values(skew, "order=action"), &[2.0 / 3.0, 4.0 / 3.0], 1e-12);
    for rewards in
        ["[[0,0,0],[1,0,0]]", "[[0,1],[0,0],[0,0]]", "[0,1]", "[[[0,0],[9,1]], [[0,0],[0,0]], [[0,0],[0,0]]]"]
    {
        let text = format!(r#"{{"gamma": 0.5, "P": [[[1,0],[0,1]], [[0,1],[1,0]], [[1,0],[1,0]]], "R": {rewards}}}"#);
        assert_close(&values(&text, ""), &[1.0, 2.0], 1e-12);
    }
}

#[test]
fn samples_that_are_mostly_bare_names_are_refused_with_the_row() {
    let error = read_as("a\nU,7\nD\nE", "kind=samples,left=names").unwrap_err();
    assert!(error.to_string().contains("row 2 has 0 entries"), "{error}");
}

#[test]
fn samples_may_be_all_words() {
    let text = format!("cap,smell,class\n{}", "flat,none,good\nbell,foul,bad\nflat,foul,bad\n".repeat(4));
    assert!(read_as(text, "words=encode").unwrap().summary().starts_with("12 samples with 4 features"));
}

#[test]
fn rewards_near_the_smallest_double_give_finite_bounds() {
    let text = r#"{"discount": 0.5, "transitions": [[[1, 0]], [[0, 1]]], "rewards": [[0], [1e-320]]}"#;
    assert_close(&[upper_bound(text, "")], &[0.0], 1e-190);
}
