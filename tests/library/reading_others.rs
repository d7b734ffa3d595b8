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
