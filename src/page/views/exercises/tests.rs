mod own_games;

use super::fractions::{fraction, probabilities_below};
use super::{Exercise, Judgement, Question, generate};
use crate::page::draw::formula::check_prose;

const RELEASED: [&str; 13] = [
    "average", "project", "force", "verdict", "regret", "rm-plus", "cone", "cba-plus", "gap", "optimal", "linear",
    "forecast", "swap",
];

fn check_texts(exercise: &Exercise) {
    let labels = exercise.questions.iter().map(|question| &question.label);
    for text in labels.chain(&exercise.working).chain([&exercise.statement]) {
        assert_eq!(check_prose(text), Ok(()), "{text}");
    }
}

fn judged(question: &Question, texts: &[&str]) -> Judgement {
    question.judge(&texts.iter().map(|&text| text.into()).collect::<Vec<_>>())
}

fn hint(question: &Question, texts: &[&str]) -> String {
    let Judgement::Wrong(hint) = judged(question, texts) else { panic!("{texts:?} was not marked wrong") };
    hint
}

#[test]
fn fractions_and_decimals_are_accepted_and_slips_get_their_hints() {
    let question = Question::numbers("", &[2.0 / 3.0, -1.0]).mistake(&[1.0 / 3.0, -1.0], "the other probability");
    for first in ["2/3", "4/6", " 0.67", "0,667", "⅔", "66.7%"] {
        assert_eq!(judged(&question, &[first, "−1"]), Judgement::Right, "{first}");
    }
    assert_eq!(judged(&question, &["2/3", " "]), Judgement::Unanswered);
    assert_eq!(hint(&question, &["0.33", "-1"]), "the other probability");
    assert!(hint(&question, &["0.7", "-1"]).starts_with("Nearly"));
    assert!(hint(&question, &["67/100", "-1"]).starts_with("Not yet"));
    assert!(hint(&question, &["two", ""]).contains("is not a number"));
    assert!(hint(&question, &["1/0", "1"]).contains("divides by zero"));
}

#[test]
fn a_vector_may_be_typed_in_percentages_or_as_the_working_prints_it() {
    let question = Question::numbers("", &[1.0 / 6.0, 0.5, 1.0 / 3.0]).mistake(&[1.0, 3.0, 2.0], "the regrets");
    for texts in [
        ["17%", "50%", "33%"],
        ["16.7 %", "50%", "33,3%"],
        ["0.166", "0.5", "0.3333"],
        ["(1/6,", "1/2,", "1/3)"],
        ["17%, 50%, 33%", "", ""],
        ["(1/6, 1/2, 1/3)", "", ""],
        ["[0.17,0.5,0.33]", "", ""],
        ["0,17; 0,5; 0,33", "", ""],
    ] {
        assert_eq!(judged(&question, &texts), Judgement::Right, "{texts:?}");
    }
    for first in ["16%", "18%", "0.2", "0.171", "17.1%"] {
        assert!(hint(&question, &[first, "50%", "33%"]).starts_with("Nearly"), "{first}");
    }
    assert!(hint(&question, &["17", "50", "33"]).starts_with("Not yet"));
    assert_eq!(hint(&question, &["(1, 3, 2)", "", ""]), "the regrets");
    assert!(hint(&question, &["(1/6, 1/2, 1/3)", "1", ""]).contains("4 numbers"));
}

#[test]
fn brackets_do_not_change_a_sign() {
    let question = Question::numbers("", &[-2.0]).mistake(&[2.0], "the sign");
    assert_eq!(judged(&question, &["(−2)"]), Judgement::Right);
    assert_eq!(hint(&question, &["(2)"]), "the sign");
}

#[test]
fn a_slip_is_not_taken_for_a_rounded_answer() {
    let question = Question::numbers("", &[0.252]).mistake(&[0.25], "the slip");
    assert_eq!(hint(&question, &["25%"]), "the slip");
}

#[test]
fn any_probability_that_does_the_job_is_right() {
    // 6p ≤ 4, and 8(1 − p) ≤ 4.
    let question = Question::any_of("", probabilities_below([[6.0, 0.0], [0.0, 8.0]], 4.0));
    for (text, is_right) in [("1/2", true), ("0.6", true), ("2/3", true), ("0.49", false), ("3/4", false)] {
        assert_eq!(judged(&question, &[text]) == Judgement::Right, is_right, "{text}");
    }
}

#[test]
fn every_answer_is_a_short_fraction_that_the_working_gives() {
    for set in 0..150 {
        for id in RELEASED {
            let exercise = generate(id, set).unwrap();
            check_texts(&exercise);
            let working = exercise.working.join(" ");
            for question in exercise.questions.iter().filter(|question| question.choices.is_empty()) {
                let texts: Vec<String> = question.right.iter().map(|range| fraction(range[0])).collect();
                assert_eq!(question.judge(&texts), Judgement::Right, "{id} of set {set}");
                assert!(
                    texts.iter().all(|text| text.chars().count() <= 7 && working.contains(text)),
                    "{texts:?}: {working}"
                );
            }
        }
    }
}

/// A link stores only the number of its exercise set, so these exercises must never change. Each answer was checked by
/// solving the exercise from its statement.
#[test]
fn set_1_is_as_released() {
    let mut lines = Vec::new();
    for id in RELEASED {
        let exercise = generate(id, 1).unwrap();
        let is_number = |letter: char| letter.is_ascii_digit() || matches!(letter, '−' | '/');
        let given = exercise.statement.split(|letter| !is_number(letter)).filter(|text| !text.is_empty());
        let cells = exercise.table.iter().flat_map(|table| table.cells.iter().chain(&table.notes)).map(String::as_str);
        let answers = exercise.questions.iter().flat_map(|question| &question.right).map(|range| fraction(range[0]));
        let [given, answers] = [given.chain(cells).map(String::from).collect(), answers.collect()]
            .map(|texts: Vec<String>| texts.join(" "));
        lines.push(format!("{id}: {given} → {answers}"));
    }
    assert_eq!(
        lines,
        [
            "average: 4 4 0 9 3 → 5 3/5",
            "project: 1 2 3 2 3 → 1 2",
            "force: 1 2 6 (3, 4) (1, 4) (0, 0) (4, 4) → 2/3",
            "verdict: 2 1 2 3 (0, 1) (1, 1) (4, 3) (0, 1) → 8/3 0",
            "regret: 3 4 0 1 4 2 1/2 1 0 → 1",
            "rm-plus: 4 1 2 1 4 3 → 4/7 1/7 2/7 1 −2 −1 5 0 1",
            "cone: −1 1 1 5 −6 → 11/2 −11/2 −1/2 −1/2",
            "cba-plus: 4 2 −2 → 1/2 −1 2 7/2 7/2",
            "gap: 3/4 1/4 3/4 1/4 0 3 −3 3 → −3/4 3/4 3/2",
            "optimal: 5 −1 −3 3 −3 2 → 5/7 −11/7",
            "linear: 1/4 0 0 → 1/24",
            "forecast: 0 50 100 1/4 1 1 5 1 1 3 → 1/2 0 3/4 1/4",
            "swap: 3 4 0 0 2/5 1/5 3/10 1/10 → −2 13/10 13/10"
        ]
    );
}

#[test]
fn an_unknown_id_is_refused_with_the_known_ones() {
    let error = generate("averages", 1).unwrap_err().to_string();
    assert!(error.contains("“averages”") && error.contains(&RELEASED.join(", ")), "{error}");
}

#[test]
fn a_printed_key_gives_fractions_ranges_and_the_ticked_choice() {
    assert_eq!(Question::numbers("", &[-0.75, 2.0]).printed_answers(), ["−3/4", "2"]);
    assert_eq!(Question::any_of("", [0.5, 2.0 / 3.0]).printed_answers(), ["1/2 to 2/3"]);
    assert_eq!(Question::authored("(-0.001, 4/7)", None).unwrap().printed_answers(), ["−0.001", "4/7"]);
    assert_eq!(Question::authored("no", Some("yes, no")).unwrap().printed_answers(), ["yes", "✓ no"]);
}

#[test]
fn an_authors_answer_is_judged_at_its_own_scale() {
    for (answer, right, wrong) in [
        ("1/7", ["2/14", "0.14", "14%"], ["0.15", "0.1", "14/100"]),
        ("1/8", ["0.125", "0.12", "0.13"], ["0.126", "0.11", "0"]),
        ("0.001", ["1/1000", "0.0010", "0.1%"], ["0.00", "0.004", "0.0011"]),
        ("1/3000", ["0.00033", "3.3e-4", "0.000333"], ["0.00", "0.000", "0.0004"]),
        ("1e-12", ["1e-12", "1.0e-12", "0.000000000001"], ["0", "2e-12", "-1e-12"]),
        ("0", ["0", "0.00", "0/3"], ["0.004", "1e-12", "1"]),
        ("1000000000000", ["1e12", "1000000000000", "2000000000000/2"], ["1000000000001", "1.1e12", "0"]),
    ] {
        let question = Question::authored(answer, None).unwrap();
        for text in right {
            assert_eq!(judged(&question, &[text]), Judgement::Right, "{text} for {answer}");
        }
        for text in wrong {
            assert!(matches!(judged(&question, &[text]), Judgement::Wrong(_)), "{text} for {answer}");
        }
    }
}

#[test]
fn a_drawn_exercise_takes_two_places_however_small_its_answer() {
    assert_eq!(judged(&Question::numbers("", &[1.0 / 72.0]), &["0.01"]), Judgement::Right);
}

#[test]
fn an_author_may_ask_for_a_vector_or_a_choice() {
    let vector = Question::authored("3/7, 4/7", None).unwrap();
    assert_eq!(judged(&vector, &["0.43", "4/7"]), Judgement::Right);
    assert!(hint(&vector, &["4/7", "3/7"]).starts_with("Not yet"));
    let choice = Question::authored("no", Some("yes, no")).unwrap();
    assert_eq!([judged(&choice, &["1"]), judged(&choice, &[""])], [Judgement::Right, Judgement::Unanswered]);
    assert!(hint(&choice, &["0"]).starts_with("Not yet"));
}

#[test]
fn a_faulty_answer_is_refused_with_its_cause() {
    for (answer, choices, cause) in [
        ("no", None, "“no” is not a number"),
        ("1, ", None, "is empty"),
        ("1/0", None, "divides by zero"),
        ("1,2,3,4,5,6,7,8,9,10,11,12,13", None, "13 numbers, but the limit is 12"),
        ("maybe", Some("yes, no"), "“maybe” is not one of the choices"),
        ("yes", Some("yes"), "at least two"),
        ("yes", Some("yes, no, yes"), "“yes” is listed twice"),
    ] {
        let error = Question::authored(answer, choices).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
