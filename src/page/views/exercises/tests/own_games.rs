//! The exercises on a lecturer's own game. The expected values were worked out by hand.

use super::{check_texts, hint, judged};
use crate::approach::Approach;
use crate::page::draw::formula::literal;
use crate::page::views::approach::state::ApproachState;
use crate::page::views::exercises::{Exercise, Judgement, Question, check_game, from_game, vector_game};
use crate::page::views::tests::open;
use crate::problems::random::Random;

fn exercise(link: &str) -> Exercise {
    from_game(&open(link).unwrap()).unwrap_or_else(|error| panic!("{link}: {error}"))
}

fn key(exercise: &Exercise) -> Vec<String> {
    exercise.questions.iter().map(|question| question.printed_answers().join(" ")).collect()
}

fn is_right(question: &Question, text: &str) -> bool {
    judged(question, &[text]) == Judgement::Right
}

fn assert_says(exercise: &Exercise, phrases: &[&str]) {
    let working = exercise.working.join("\n");
    for phrase in phrases {
        assert!(working.contains(phrase), "{phrase} is not in:\n{working}");
    }
}

#[test]
fn a_two_by_two_game_is_solved_by_its_indifference_equations() {
    let exercise = exercise("game=3,-1;-2,1");
    assert_eq!(key(&exercise), ["3/7 4/7", "2/7 5/7", "1/7"]);
    assert_says(
        &exercise,
        &[
            "row minima are $(−1, −2)$",
            "column maxima are $(3, 1)$",
            "no saddle point",
            "$3x_1 − 2x_2 = v$",
            "$−x_1 + x_2 = v$",
            "$3y_1 − y_2 = v$",
            "$x_1 + x_2 = 1$",
            "$x = (3/7, 4/7)$",
            "$(1/7, 1/7)$",
        ],
    );
    assert!(!exercise.working.concat().contains("simplex"));
}

#[test]
fn a_wrong_strategy_is_told_its_best_response_and_its_slip() {
    let questions = exercise("game=3,-1;-2,1").questions;
    for (question, text, phrase) in [
        (0, "1/2, 1/2", "is C2, which holds the expected payoff down to 0."),
        (1, "1/2, 1/2", "is R1, which holds the expected payoff up to 1."),
        (0, "2/7, 5/7", "optimal for the column player"),
        (0, "1, 0", "safest single row"),
        (0, "3, 4", "add up to 7"),
        (0, "0, 0", "add up to 0"),
        (0, "2, -1", "cannot be negative"),
        (2, "-1", "safest single row"),
        (2, "-0.14", "sign"),
    ] {
        let hint = hint(&questions[question], &[text]);
        assert!(hint.contains(phrase), "{text}: {hint}");
    }
}

#[test]
fn the_goal_decides_the_saddle_point() {
    assert_eq!(key(&exercise("game=1,2;3,4")), ["0 1", "1 0", "3"]);
    let costs = exercise("game=1,2;3,4&row=min");
    assert_eq!(key(&costs), ["1 0", "0 1", "2"]);
    assert_says(&costs, &["row maxima are $(2, 4)$", "row R1 and column C2 form a", "R2 is strictly dominated by R1"]);
}

#[test]
fn every_optimal_strategy_of_a_degenerate_game_is_right() {
    // The first row guarantees 2. The column player concedes no more while both probabilities are at most 2/3.
    let exercise = exercise("game=2,2;0,3;3,0");
    assert_says(&exercise, &["simplex method", "degenerate"]);
    for text in ["1/3, 2/3", "1/2, 1/2", "0.6, 0.4", "0.67, 0.33", "33%, 67%"] {
        assert!(is_right(&exercise.questions[1], text), "{text}");
    }
    for text in ["0.68, 0.32", "67/100, 33/100", "0.5, 0.48", "1, 0"] {
        assert!(!is_right(&exercise.questions[1], text), "{text}");
    }
}

#[test]
fn rounded_probabilities_need_not_add_up_to_1() {
    let questions = exercise("game=1,0,0;0,1,0;0,0,1").questions;
    assert!(is_right(&questions[0], "0.33, 0.33, 0.33"));
    assert!(!is_right(&questions[0], "0.34, 0.33, 0.33"));
}

#[test]
fn the_size_of_the_payoffs_lets_no_wrong_answer_pass() {
    let huge = exercise("game=3,-1,1e15;-2,1,1e15").questions;
    assert!(is_right(&huge[0], "0.43, 0.57") && is_right(&huge[1], "0.29, 0.71, 0.00") && is_right(&huge[2], "0.14"));
    assert!(!is_right(&huge[0], "0.44, 0.56") && !is_right(&huge[1], "0.5, 0.5, 0.00") && !is_right(&huge[2], "0.2"));
    let tiny = exercise("game=3e-12,-1e-12;-2e-12,1e-12").questions;
    assert!(is_right(&tiny[0], "0.43, 0.57") && is_right(&tiny[2], "1.4e-13"));
    assert!(!is_right(&tiny[0], "0.5, 0.5") && !is_right(&tiny[2], "0.00"));
}

#[test]
fn names_stay_text() {
    let exercise = exercise("game=3,-1;-2,1&row-names=%24a,*b*&column-names=%5Cfrac%7B,c%24");
    check_texts(&exercise);
    assert_says(&exercise, &[&literal("$a"), &literal("*b*")]);
    assert_eq!(exercise.table.unwrap().rows, ["$a", "*b*"]);
}

fn starting_from(keys: &str, average: [f64; 2]) -> Exercise {
    let state = open(&format!("view=approach&{keys}")).unwrap().of::<ApproachState>();
    let approach = Approach::new(state.game().unwrap(), state.target.clone());
    vector_game::starting_from(&state, &approach, average).unwrap()
}

#[test]
fn each_kind_of_target_has_its_projection_and_scalar_game() {
    // The payoffs are the corners of the unit square: the learner picks the first coordinate, the adversary the second.
    for (goal, average, expected) in [
        ("polygon:0,0;1,1", [0.0, 1.0], ["✓ approachable excludable", "0", "1/2 1/2", "0"]),
        ("polygon:0,0;0.5,0.5", [0.5, 1.0], ["approachable ✓ excludable", "1/2", "1/2 1/2", "1/2"]),
        ("quadrant:0,1/3", [1.0, 1.0], ["approachable ✓ excludable", "2/3", "0 1/3", "2/3"]),
        ("halfplane:1,2,2", [1.0, 1.0], ["✓ approachable excludable", "0", "4/5 3/5", "2/5"]),
        ("disc:0,0,0.5", [1.0, 1.0], ["approachable ✓ excludable", "1/2", "≈ 0.3536 ≈ 0.3536", "≈ 0.6464"]),
    ] {
        assert_eq!(key(&starting_from(&format!("goal={goal}"), average)), expected, "{goal}");
    }
}

#[test]
fn the_working_shows_the_excluding_strategy_or_says_what_was_checked() {
    let excludable = exercise("view=approach&goal=polygon:0,0;0.5,0.5");
    assert_says(
        &excludable,
        &["no strategy forces", "= (0, 1)$ in every round", "$(0, 1)$ for R1; $(1, 1)$ for R2", "is $1/2$"],
    );
    assert_says(&exercise("view=approach"), &["*forces*", "numerically", "margin is 0"]);
}

#[test]
fn an_irrational_margin_is_rounded() {
    // Along (1, 3) the value is 4, and the corner gives 3.6, so the margin is 0.4/√10.
    let exercise = exercise("view=approach&across=4,4;0,0;2,-2&up=0,0;4,4;-2,2&goal=quadrant:0.9,0.9");
    let margin = &exercise.questions[1];
    assert_eq!(margin.printed_answers(), ["≈ 0.1265"]);
    assert!(is_right(margin, "0.13") && is_right(margin, "0.12649") && !is_right(margin, "0.12"));
}

#[test]
fn an_unsuitable_game_is_refused_with_what_would_work() {
    for (link, remedy) in [
        ("view=trees", "Matrix game or Approach a set"),
        ("game=1,2,3,4,5,6,7,8,9", "up to 8 actions"),
        ("view=approach&across=1,2,3,4,5,6,7,8,9&up=1,2,3,4,5,6,7,8,9", "up to 8 actions"),
        ("row-set=l2:1", "the simplex"),
        ("view=approach&goal=disc:0,0,1|disc:3,3,1", "one of its parts"),
    ] {
        let document = open(link).unwrap();
        let error = check_game(&document).unwrap_err();
        assert!(error.to_string().contains(remedy), "{error}");
        assert_eq!(from_game(&document).unwrap_err(), error);
    }
}

/// Payoffs in the notation of links. Few distinct values make ties, and so degenerate games, common.
fn random_payoffs(random: &mut Random, [rows, columns]: [usize; 2], unit: &str) -> String {
    let mut cell = || format!("{}{unit}", random.below(7) as i32 - 3);
    let rows: Vec<String> = (0..rows).map(|_| (0..columns).map(|_| cell()).collect::<Vec<_>>().join(",")).collect();
    rows.join(";")
}

fn assert_sound(link: &str) {
    let exercise = exercise(link);
    check_texts(&exercise);
    let working = exercise.working.concat();
    for question in exercise.questions.iter().filter(|question| question.choices.is_empty()) {
        let answers = question.printed_answers();
        assert_eq!(question.judge(&answers), Judgement::Right, "{link}: {answers:?}");
        assert!(answers.iter().all(|answer| working.contains(answer.trim_start_matches("≈ "))), "{link}: {working}");
    }
}

#[test]
fn the_workings_own_answers_are_right_in_random_games() {
    const TARGETS: [&str; 6] = [
        "polygon:-1,0;1,2;2,-1",
        "polygon:0,0;1,1",
        "polygon:1,0",
        "disc:0.5,0,1.5",
        "halfplane:1,-2,0",
        "quadrant:0,1",
    ];
    let mut random = Random::new(1);
    for case in 0..120 {
        let shape = [(); 2].map(|()| 1 + random.below(8));
        let payoffs = random_payoffs(&mut random, shape, ["", "/3", ".123456789", "e-30", "e40"][case % 5]);
        assert_sound(&format!("game={payoffs}&row={}", ["max", "min"][case % 2]));
    }
    for target in TARGETS.iter().cycle().take(48) {
        let shape = [(); 2].map(|()| 1 + random.below(4));
        let [across, up] = [(); 2].map(|()| random_payoffs(&mut random, shape, ""));
        assert_sound(&format!("view=approach&across={across}&up={up}&goal={target}"));
    }
}
