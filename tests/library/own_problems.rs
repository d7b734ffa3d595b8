//! MDPs and trees that are built in code, and answers that are read by name.

use super::*;
use blackwell::problems::Player::{First, Second};
use blackwell::problems::{ExtensiveGame, Mdp, Node, Problem};
use blackwell::solver::{Method, Report, Solver, Status};

fn solved(problem: Rc<dyn Problem>) -> Report {
    let mut solver = Solver::new(problem, Method::SpCbaPlusRestarted).unwrap();
    assert_eq!(solver.solve(1e-7, 1_000_000), Status::Solved);
    solver.report()
}

#[test]
fn a_machine_is_run_until_it_breaks_and_then_repaired() {
    let outcome = |state, action| match (state, action) {
        (0, 0) => (2.0, vec![(0, 0.8), (1, 0.2)]),
        (0, _) => (0.0, vec![(0, 1.0)]),
        (_, 0) => (-1.0, vec![(1, 1.0)]),
        _ => (-3.0, vec![(0, 1.0)]),
    };
    let mdp = Rc::new(Mdp::from_fn(2, 2, 0.9, outcome).unwrap().starting_in(&[(0, 1.0)]).unwrap());
    let report = solved(mdp.clone());
    // w = 2 + 0.9·(0.8w + 0.2b) and b = −3 + 0.9w.
    assert_close(&[report.upper], &[0.1 * 1.46 / 0.118], 1e-6);
    assert_eq!(mdp.policy(&report.x), [0, 1]);
}

#[test]
fn a_bad_mdp_is_refused_with_the_place() {
    for (next_states, cause) in [
        (vec![(2, 1.0)], "state 0, action 0: there is no state 2"),
        (vec![(0, 0.5)], "state 0, action 0: the probabilities add up to 0.5, not 1"),
        (vec![(0, f64::NAN)], "state 0, action 0: the probabilities add up to NaN, not 1"),
    ] {
        assert_eq!(Mdp::from_fn(2, 1, 0.9, |_, _| (0.0, next_states.clone())).unwrap_err().to_string(), cause);
    }
    let mdp = Mdp::from_fn(1, 1, 0.9, |_, _| (0.0, vec![(0, 1.0)])).unwrap();
    assert_eq!(mdp.starting_in(&[(1, 1.0)]).unwrap_err().to_string(), "the start: there is no state 1");
}

#[test]
fn a_bluff_has_its_textbook_answer_by_name() {
    let hand = |card, showdown| {
        let answer = Node::decision(Second, "raised", [("call", Node::Leaf(showdown)), ("fold", Node::Leaf(1.0))]);
        (0.5, Node::decision(First, card, [("raise", answer), ("give up", Node::Leaf(-1.0))]))
    };
    let game = Rc::new(ExtensiveGame::from_tree(&Node::Chance(vec![hand("high", 2.0), hand("low", -2.0)])).unwrap());
    let report = solved(game.clone());
    let holder = game.behaviour(First, &report.x).unwrap();
    let caller = game.behaviour(Second, &report.y).unwrap();
    assert_eq!([&holder[0].infoset, &holder[1].infoset, &caller[0].infoset], ["high", "low", "raised"]);
    let found = [holder[0].probability("raise"), holder[1].probability("raise"), caller[0].probability("call")];
    assert_close(&found.map(Option::unwrap), &[1.0, 1.0 / 3.0, 2.0 / 3.0], 1e-5);
    assert_close(&[report.lower], &[1.0 / 3.0], 1e-6);
    assert!(holder[0].probability("call").is_none() && game.behaviour(Second, &report.x).is_err());
}

#[test]
fn a_bad_tree_is_refused_with_the_cause() {
    let pick = |names: [&str; 2]| Node::decision(First, "here", names.map(|name| (name, Node::Leaf(0.0))));
    let forgetful = Node::decision(First, "before", [("a", pick(["x", "y"])), ("b", pick(["x", "y"]))]);
    for (tree, cause) in [
        (Node::Leaf(f64::NAN), "a payoff must be"),
        (Node::Chance(vec![(0.7, Node::Leaf(0.0))]), "add up to 1, not 0.7"),
        (Node::decision(First, "here", []), "“here”: it has no actions"),
        (pick(["x", "x"]), "two actions named “x”"),
        (Node::Chance(vec![(0.5, pick(["x", "y"])), (0.5, pick(["y", "x"]))]), "its nodes list different actions"),
        (forgetful, "imperfect recall"),
    ] {
        let error = ExtensiveGame::from_tree(&tree).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
