//! The library through its public API, against answers from independent solvers and from the paper's theorems.

#![cfg(not(target_arch = "wasm32"))]

mod answers;
mod approaching;
mod controlling;
mod correlating;
mod forecasting;
mod gradients;
mod guards;
mod imports;
mod matrix_games;
mod other_problems;
mod own_problems;
mod projections;
mod public_data;
mod reading_code;
mod reading_doubts;
#[cfg(feature = "workbooks")]
mod reading_files;
mod reading_others;
mod reading_tables;
mod theorems;

use blackwell::problems::{Goal, MatrixGame, Player};
use proptest::prelude::*;
use serde_json::Value;
use std::rc::Rc;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn expected(name: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(format!("{}/tests/expected/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
    serde_json::from_str::<Value>(&text).unwrap()["cases"].as_array().unwrap().clone()
}

fn numbers(value: &Value) -> Vec<f64> {
    serde_json::from_value(value.clone()).unwrap()
}

fn game(rows: &[Vec<f64>]) -> Rc<MatrixGame> {
    Rc::new(MatrixGame::new(rows.len(), rows[0].len(), rows.concat(), Goal::Maximise).unwrap())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn minus(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

fn refusal(text: &str) -> String {
    blackwell::formats::read(text.as_bytes(), &Default::default())
        .map(|import| import.summary().to_string())
        .expect_err(text)
        .to_string()
}

fn read_as(bytes: impl AsRef<[u8]>, answers: &str) -> blackwell::Result<blackwell::formats::Import> {
    blackwell::formats::read(bytes.as_ref(), &answers.parse().unwrap())
}

/// The answers that a question lists. Any other outcome has none.
fn choices(bytes: impl AsRef<[u8]>, answers: &str) -> Vec<String> {
    let question = read_as(bytes, answers).err().and_then(|error| error.question().cloned());
    question.into_iter().flat_map(|question| question.choices).map(|choice| choice.answer).collect()
}

/// Each of `answers` must be on offer in its turn. The game is written as in a link, with any names after bars.
#[track_caller]
fn assert_reads(bytes: impl AsRef<[u8]>, answers: &[&str], expected: &str) -> String {
    let text = String::from_utf8_lossy(bytes.as_ref());
    for (turn, answer) in answers.iter().enumerate() {
        let earlier = answers[..turn].join(",");
        let outcome = read_as(&bytes, &earlier).map(|import| import.summary().to_string());
        assert!(
            choices(&bytes, &earlier).contains(&answer.to_string()),
            "{answer} is not offered: {outcome:?}\n{text}"
        );
    }
    let import = read_as(&bytes, &answers.join(",")).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(written(import.game().expect(&text), expected.contains('|')), expected, "{text}");
    import.summary().into()
}

fn written(game: &blackwell::formats::Game, with_names: bool) -> String {
    let row = |row: &[f64]| row.iter().map(f64::to_string).collect::<Vec<_>>().join(",");
    let rows: Vec<String> = game.payoffs().chunks(game.shape().1).map(row).collect();
    let names = [Player::First, Player::Second]
        .into_iter()
        .filter(|_| with_names)
        .map(|player| format!("|{}", game.names(player).join(",")));
    rows.join(";") + &names.collect::<String>()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    let close = found.len() == expected.len() && minus(found, expected).iter().all(|error| error.abs() <= tolerance);
    assert!(close, "found {found:?}, expected {expected:?}");
}
