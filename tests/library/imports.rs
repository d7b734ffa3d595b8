//! What a program can learn from a file that was read, and what deserialising refuses.

use crate::{assert_close, read_as};
use blackwell::formats::{Game, Import, Reading, read};
use blackwell::problems::{Goal, Player};
use blackwell::solver::answer;
use serde_json::{Value, json};
use std::rc::Rc;

fn saved(state: Value) -> Import {
    read_as(json!({"format": "blackwell", "version": 1, "state": state}).to_string(), "").unwrap()
}

#[test]
fn every_choice_of_a_question_can_be_given_as_its_answer() {
    let file = b"1,234;2\n3;4";
    let error = read(file, &Reading::default()).unwrap_err();
    let question = error.question().unwrap();
    assert!(error.to_string().starts_with(&question.text));
    let first_payoff = |answer: &str| {
        assert!(question.choices.iter().any(|choice| choice.answer == answer && !choice.label.is_empty()));
        read(file, &Reading::default().answered(answer).unwrap()).unwrap().game().unwrap().payoffs()[0]
    };
    assert_eq!([first_payoff("decimal=comma"), first_payoff("decimal=point")], [1.234, 1234.0]);
    assert_eq!(read_as("1 2\n3", "").unwrap_err().question(), None);
}

#[test]
fn a_game_can_be_solved_as_costs() {
    let import = read_as("1 2\n3 4", "").unwrap();
    let value = |goal| answer(Rc::new(import.game().unwrap().problem(goal).unwrap())).unwrap().lower;
    assert_eq!([value(Goal::Maximise), value(Goal::Minimise)], [3.0, 2.0]);
}

#[test]
fn saved_work_gives_its_game_with_its_names_and_goal() {
    let (game, goal) =
        saved(json!({"game": "1,2", "row": "min", "column-names": r"a\,b,c"})).game_and_goal().unwrap().unwrap();
    assert_eq!((game.payoffs(), goal), (&[1.0, 2.0][..], Goal::Minimise));
    assert!(game.names(Player::First).is_empty() && game.names(Player::Second) == ["a,b", "c"]);
    let (preset, _) = saved(json!({"preset": "rps"})).game_and_goal().unwrap().unwrap();
    assert_eq!(preset.names(Player::First), ["Rock", "Paper", "Scissors"]);
    for state in [json!({"row-set": "l2"}), json!({"view": "trees"})] {
        assert_eq!(saved(state).game_and_goal(), Ok(None));
    }
}

#[test]
fn a_bad_value_in_a_key_that_the_problem_does_not_use_does_no_harm() {
    for (state, is_used) in [
        (json!({"view": "trees", "ranks": ""}), false),
        (json!({"view": "trees", "tree": "leduc", "ranks": ""}), true),
        (json!({"view": "mdp", "states": "x"}), false),
        (json!({"view": "logistic", "data": "normal", "points": "x"}), false),
    ] {
        assert_eq!(saved(state.clone()).problem().is_err(), is_used, "{state}");
    }
}

#[test]
fn samples_come_with_their_names() {
    let samples = read_as("age,income,label\n30,0,No\n41,2.5,Yes\n25,6,No", "").unwrap().samples().unwrap().unwrap();
    assert_eq!(
        (samples.feature_names.join(" "), samples.positive_class.as_str()),
        ("age income".into(), "label = Yes")
    );
    let rows: Vec<_> = samples.data.samples().take(2).collect();
    assert_eq!(rows, [(false, vec![(0, 30.0)]), (true, vec![(0, 41.0), (1, 2.5)])]);

    let rescaled = saved(json!({"view": "logistic", "data": "file", "libsvm": "1 1:8\n0 1:2", "rescale": "1"}));
    let samples = rescaled.samples().unwrap().unwrap();
    assert_eq!(samples.feature_names, ["feature 1 / 8"]);
    assert_eq!(samples.data.samples().last(), Some((false, vec![(0, 0.25)])));
    assert_eq!(read_as("1 2\n3 4", "").unwrap().samples(), Ok(None));
}

#[test]
fn an_answer_that_is_made_exact_is_one_solution_throughout() {
    // Both games have many solutions.
    for text in ["3 -1 4 2\n-2 4 1 5\n1 1 2 2\n0 -2 1 1", "0 2 -3 0\n-2 0 0 3\n3 0 0 -4\n0 -3 4 0"] {
        let import = read_as(text, "").unwrap();
        let game = import.game().unwrap();
        let mut found = answer(import.problem().unwrap()).unwrap();
        let exact = game.make_exact(Goal::Maximise, &mut found).unwrap();
        let decimal = |fraction: &String| {
            let (top, bottom) = fraction.split_once('/').unwrap_or((fraction, "1"));
            top.parse::<f64>().unwrap() / bottom.parse::<f64>().unwrap()
        };
        assert_eq!(found.x, exact.rows.iter().map(decimal).collect::<Vec<_>>());
        assert_eq!(found.y, exact.columns.iter().map(decimal).collect::<Vec<_>>());
        let shortfalls: Vec<f64> =
            game.payoffs().chunks(4).map(|row| found.lower - crate::dot(row, &found.y)).collect();
        assert_close(&found.costs[0], &shortfalls, 1e-14);
    }
}

#[test]
fn a_deserialised_game_is_checked() {
    let import = read_as("1/3 2\n3 4", "").unwrap();
    for (field, value, cause) in [
        ("columns", json!(0), "at least one row and one column"),
        ("columns", json!(3), "whole rows"),
        ("values", json!([]), "at least one row and one column"),
        ("values", json!([1.0 / 3.0, 2, 3, 1e301]), "±1e300"),
        ("typed", json!({"0": "1/2"}), "not the payoff"),
        ("typed", json!({"0": "1/0"}), "not the payoff"),
        ("typed", json!({"4": "1/3"}), "not the payoff"),
    ] {
        let mut whole = json!(import);
        let game = &mut whole["content"]["Game"];
        assert_eq!(serde_json::from_value::<Game>(game.clone()).ok().as_ref(), import.game());
        game["payoffs"][field] = value;
        assert!(serde_json::from_value::<Game>(game.clone()).unwrap_err().to_string().contains(cause), "{game}");
        assert!(serde_json::from_value::<Import>(whole).is_err());
    }
}

#[test]
fn a_deserialised_reading_is_checked() {
    for key in ["sheet", "label", "file", "table", "payoffs"] {
        assert!(serde_json::from_value::<Reading>(json!({key: 0})).unwrap_err().to_string().contains("from 1"));
    }
    let reading: Reading = "row-1=names,row-2=skip,rows=1-4".parse().unwrap();
    assert_eq!(serde_json::from_value::<Reading>(json!(reading)).unwrap(), reading);
    for (place, value) in
        [("/picks/lines/1/2", json!("Labels")), ("/picks/lines/1/2", json!("Names")), ("/picks/spans/0", json!([3, 0]))]
    {
        let mut changed = json!(reading);
        *changed.pointer_mut(place).unwrap() = value;
        assert!(serde_json::from_value::<Reading>(changed).is_err(), "{place}");
    }
}
