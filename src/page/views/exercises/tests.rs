use super::answer::{Judgement, Question};
use super::exercise::{fraction, shares_below};
use super::set::problems;
use crate::named::Named;
use crate::page::views::learn::lesson::Chapter;

fn judged(question: &Question, texts: &[&str]) -> Judgement {
    question.judge(&texts.iter().map(|&text| text.into()).collect::<Vec<_>>())
}

fn hint(question: &Question, texts: &[&str]) -> String {
    let Judgement::Wrong(hint) = judged(question, texts) else { panic!("{texts:?} was not marked wrong") };
    hint
}

#[test]
fn fractions_and_decimals_are_accepted_and_slips_get_their_hints() {
    let question = Question::numbers("", &[2.0 / 3.0, -1.0]).slip(&[1.0 / 3.0, -1.0], "the other share");
    for first in ["2/3", "4/6", " 0.67", "0,667", "⅔", "66.7%"] {
        assert_eq!(judged(&question, &[first, "−1"]), Judgement::Right, "{first}");
    }
    assert_eq!(judged(&question, &["2/3", " "]), Judgement::Unanswered);
    assert_eq!(hint(&question, &["0.33", "-1"]), "the other share");
    assert!(hint(&question, &["0.7", "-1"]).starts_with("Nearly"));
    assert!(hint(&question, &["67/100", "-1"]).starts_with("Not yet"));
    assert!(hint(&question, &["two", ""]).contains("is not a number"));
    assert!(hint(&question, &["1/0", "1"]).contains("divides by zero"));
}

#[test]
fn a_vector_may_be_typed_in_percentages_or_as_the_working_prints_it() {
    let question = Question::numbers("", &[1.0 / 6.0, 0.5, 1.0 / 3.0]).slip(&[1.0, 3.0, 2.0], "the regrets");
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
    let question = Question::numbers("", &[-2.0]).slip(&[2.0], "the sign");
    assert_eq!(judged(&question, &["(−2)"]), Judgement::Right);
    assert_eq!(hint(&question, &["(2)"]), "the sign");
}

#[test]
fn a_slip_is_not_taken_for_a_rounded_answer() {
    let question = Question::numbers("", &[0.252]).slip(&[0.25], "the slip");
    assert_eq!(hint(&question, &["25%"]), "the slip");
}

#[test]
fn any_share_that_does_the_job_is_right() {
    // 6p ≤ 4, and 8(1 − p) ≤ 4.
    let question = Question::any_of("", shares_below([[6.0, 0.0], [0.0, 8.0]], 4.0));
    for (text, is_right) in [("1/2", true), ("0.6", true), ("2/3", true), ("0.49", false), ("3/4", false)] {
        assert_eq!(judged(&question, &[text]) == Judgement::Right, is_right, "{text}");
    }
}

#[test]
fn every_answer_is_a_short_fraction_that_the_working_gives() {
    for (set, &chapter) in (0..150).flat_map(|set| Chapter::ALL.iter().map(move |chapter| (set, chapter))) {
        for (id, exercise) in problems(chapter, set) {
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

/// A link names only its set, so these must never change. Each answer was checked by working its statement.
#[test]
fn set_1_is_as_released() {
    let mut lines = Vec::new();
    for (id, exercise) in Chapter::ALL.iter().flat_map(|&chapter| problems(chapter, 1)) {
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
